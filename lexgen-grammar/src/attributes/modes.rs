//! The modes of a lexer: their names, what they inherit, and whether each has rules.

use proc_macro2::Span;
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream};
use syn::{Ident, Token};

use super::rule::WrittenChange;
use crate::errors::unknown;
use crate::{Errors, ModeChange, ModeId};

/// `A`, or `A: B` for a mode that has every rule of `B` too.
pub(super) struct DeclaredMode {
    name: Ident,
    parent: Option<Ident>,
}

impl Parse for DeclaredMode {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        let name: Ident = input.parse()?;
        let parent = input.parse::<Option<Token![:]>>()?.map(|_| input.parse()).transpose()?;
        Ok(Self { name, parent })
    }
}

pub(super) struct Modes {
    pub(super) names: Vec<Ident>,
    parents: Vec<Option<ModeId>>,
    has_rules: Vec<bool>,
    /// A rule whose mode is in doubt may be the one that an empty mode lacks.
    pub(super) in_doubt: bool,
}

impl Modes {
    pub(super) fn new(declared: Vec<DeclaredMode>, errors: &mut Errors) -> Self {
        let mut names = vec![Ident::new("Main", Span::call_site())];
        let mut heirs: Vec<(ModeId, Ident)> = Vec::new();
        for DeclaredMode { name, parent } in declared {
            if name == "Main" {
                errors.at(name, "`Main` is always there and needs no declaring");
            } else if names.iter().any(|known| known.unraw() == name.unraw()) {
                errors.at(&name, format!("the mode `{name}` is declared twice; remove one"));
            } else if names.len() == lexgen_format::ModeId::MOST {
                errors.at(name, format!("a lexer has at most {} modes", names.len()));
            } else {
                heirs.extend(parent.map(|parent| (ModeId(names.len()), parent)));
                names.push(name);
            }
        }
        let (parents, has_rules) = (vec![None; names.len()], vec![false; names.len()]);
        let mut modes = Self { names, parents, has_rules, in_doubt: false };
        for (heir, written) in heirs {
            let mut parent = modes.find(&written, errors);
            if parent.take_if(|parent| modes.ancestors(*parent).any(|it| it == heir)).is_some() {
                errors.at(
                    &written,
                    format!("the mode `{}` would inherit from itself", modes.names[heir.0]),
                );
            }
            modes.in_doubt |= parent.is_none();
            modes.parents[heir.0] = parent;
        }
        modes
    }

    /// `mode`, and each mode whose rules it inherits.
    fn ancestors(&self, mode: ModeId) -> impl Iterator<Item = ModeId> {
        std::iter::successors(Some(mode), |mode| self.parents[mode.0])
    }

    /// The modes of a rule that names `written`, and their heirs. Naming none means `Main`.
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
        let all = (0..self.names.len()).map(ModeId);
        let inherits = |&mode: &ModeId| {
            !modes.contains(&Some(mode)) && self.ancestors(mode).any(|it| modes.contains(&Some(it)))
        };
        let heirs: Vec<ModeId> = all.filter(inherits).collect();
        modes.extend(heirs.into_iter().map(Some));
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
            WrittenChange::PopLenient => Some(ModeChange::PopLenient),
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
