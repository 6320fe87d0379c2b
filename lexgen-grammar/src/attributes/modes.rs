//! The modes of a lexer: their names, and whether each has rules.

use proc_macro2::Span;
use syn::Ident;
use syn::ext::IdentExt;

use super::rule::WrittenChange;
use crate::errors::unknown;
use crate::{Errors, ModeChange, ModeId};

pub(super) struct Modes {
    pub(super) names: Vec<Ident>,
    has_rules: Vec<bool>,
    /// A rule whose mode is in doubt may be the one that an empty mode lacks.
    pub(super) in_doubt: bool,
}

impl Modes {
    pub(super) fn new(declared: Vec<Ident>, errors: &mut Errors) -> Self {
        let mut names = vec![Ident::new("Main", Span::call_site())];
        for name in declared {
            if name == "Main" {
                errors.at(name, "`Main` is always there and needs no declaring");
            } else if names.iter().any(|known| known.unraw() == name.unraw()) {
                errors.at(&name, format!("the mode `{name}` is declared twice; remove one"));
            } else {
                names.push(name);
            }
        }
        Self { has_rules: vec![false; names.len()], names, in_doubt: false }
    }

    /// The modes of a rule that names `written`. Naming none means `Main`.
    pub(super) fn of_rule(
        &mut self,
        written: &[Ident],
        errors: &mut Errors,
    ) -> Option<Vec<ModeId>> {
        let mut modes: Vec<Option<ModeId>> =
            written.iter().map(|name| self.find(name, errors)).collect();
        if modes.is_empty() {
            modes.push(Some(ModeId::MAIN));
        }
        for mode in &modes {
            match mode {
                Some(mode) => self.has_rules[mode.0] = true,
                None => self.in_doubt = true,
            }
        }
        modes.into_iter().collect()
    }

    pub(super) fn change(
        &self,
        written: &WrittenChange,
        errors: &mut Errors,
    ) -> Option<ModeChange> {
        match written {
            WrittenChange::Push(name) => self.find(name, errors).map(ModeChange::Push),
            WrittenChange::Switch(name) => self.find(name, errors).map(ModeChange::Switch),
            WrittenChange::Pop => Some(ModeChange::Pop),
        }
    }

    pub(super) fn refuse_empty(&self, lexer: &Ident, errors: &mut Errors) {
        let empty = self
            .names
            .iter()
            .zip(&self.has_rules)
            .filter(|&(_, &has_rules)| !has_rules && !self.in_doubt);
        for (name, _) in empty {
            if name != "Main" {
                errors.at(name, format!("the mode `{name}` has no rules; give one `mode = {name}`, or remove the mode"));
            } else if self.has_rules.contains(&true) {
                errors.at(lexer, "the mode `Main`, where scanning starts, has no rules; a rule without `mode` belongs to it");
            } else {
                errors.at(lexer, "this lexer has no rules; put `#[token(\"..\")]` or `#[regex(\"..\")]` on a variant");
            }
        }
    }

    fn find(&self, name: &Ident, errors: &mut Errors) -> Option<ModeId> {
        let found = self.names.iter().position(|known| known.unraw() == name.unraw()).map(ModeId);
        if found.is_none() {
            let known: Vec<String> = self.names.iter().map(Ident::to_string).collect();
            let message = unknown("mode", &name.to_string(), &known);
            errors.at(
                name,
                format!("{message}\nmodes are declared on the enum: `#[lexer(modes(..))]`"),
            );
        }
        found
    }
}
