//! The lists of variants in `after(..)` and `not_after(..)`.

use lexgen_automata::sorted::SortedSet;
use syn::ext::IdentExt;
use syn::{Data, DeriveInput, Ident};

use super::option::Named;
use crate::errors::{nearest, unknown};
use crate::{Errors, Variant, VariantId};

/// The names of an enum's variants.
#[derive(Default)]
pub(super) struct VariantNames {
    names: Vec<String>,
    /// Each mention in a list.
    mentions: Vec<(Ident, VariantId)>,
}

impl VariantNames {
    pub(super) fn of(input: &DeriveInput) -> Self {
        let Data::Enum(data) = &input.data else { return Self::default() };
        let names = data.variants.iter().map(|variant| variant.ident.unraw().to_string());
        Self { names: names.collect(), mentions: Vec::new() }
    }

    /// Whether `option` has a list of variants, and is not the call of a function that makes a callback.
    pub(super) fn are_listed_in(&self, option: &Named) -> bool {
        let is_variant = |name: &Ident| {
            let name = name.unraw().to_string();
            let is_camel_case =
                name.starts_with(char::is_uppercase) && name.contains(char::is_lowercase);
            self.names.contains(&name)
                || is_camel_case
                || name.starts_with(char::is_uppercase) && nearest(&name, &self.names).is_some()
        };
        option.names("").is_ok_and(|names| names.iter().any(is_variant))
    }

    /// The variants of a list, unless some are unknown.
    pub(super) fn find(
        &mut self,
        list: &[Ident],
        errors: &mut Errors,
    ) -> Option<SortedSet<VariantId>> {
        let find = |written: &Ident| {
            let name = written.unraw().to_string();
            let found = self.names.iter().position(|known| *known == name).map(VariantId);
            match found {
                Some(variant) => self.mentions.push((written.clone(), variant)),
                None => errors.at(written, unknown("variant", &name, &self.names)),
            }
            found
        };
        list.iter().map(find).collect::<Vec<Option<VariantId>>>().into_iter().collect()
    }

    pub(super) fn refuse_trivia(&self, variants: &[Variant], errors: &mut Errors) {
        for (name, _) in self.mentions.iter().filter(|(_, variant)| variants[variant.0].is_trivia) {
            errors.at(name, format!("`{name}` is trivia, which is never the previous token; use `preceded_by` to look at the character before"));
        }
    }
}
