//! The named fields of a variant, and the check that its rules have a group for each.

use lexgen_automata::tags::{NamedGroup, named_groups};
use syn::{Fields, GenericArgument, PathArguments, Type};

use crate::errors::{nearest, show_regex};
use crate::{Errors, NamedField, Rule};

pub(super) fn named(fields: &Fields) -> Vec<NamedField> {
    let field = |field: &syn::Field| {
        let inner = inside_option(&field.ty);
        let value = inner.unwrap_or(&field.ty).clone();
        Some(NamedField { name: field.ident.clone()?, value, is_optional: inner.is_some() })
    };
    fields.iter().filter_map(field).collect()
}

/// The `T` of a type that is written `Option<T>`, with or without a path.
fn inside_option(written: &Type) -> Option<&Type> {
    let last = match written {
        Type::Group(fragment) => return inside_option(&fragment.elem),
        Type::Paren(inner) => return inside_option(&inner.elem),
        Type::Path(path) => path.path.segments.last().filter(|last| last.ident == "Option")?,
        _ => return None,
    };
    let PathArguments::AngleBracketed(list) = &last.arguments else { return None };
    match list.args.first()? {
        GenericArgument::Type(inner) if list.args.len() == 1 => Some(inner),
        _ => None,
    }
}

/// Reports each of `fields` that `rules`, which are all those of one variant, cannot fill.
pub(super) fn check(fields: &[NamedField], rules: &[&Rule], errors: &mut Errors) {
    let groups: Vec<Vec<NamedGroup>> = rules.iter().map(|it| named_groups(&it.pattern)).collect();
    let names: Vec<&str> = groups.iter().flatten().map(|group| group.name.as_str()).collect();
    for field in fields {
        let name = field.group_name();
        if !names.contains(&name.as_str()) {
            let remedy = nearest(&name, &names).map_or_else(
                || format!("mark its text in a `#[regex]` as `(?<{name}>..)`"),
                |near| format!("did you mean `{near}`?"),
            );
            errors
                .at(&field.name, format!("the field `{name}` has no group of its name; {remedy}"));
            continue;
        }
        let lack = rules.iter().zip(&groups).find_map(|(rule, groups)| {
            match groups.iter().find(|group| group.name == name) {
                None => Some(format!("is not in the rule {}", show_regex(&rule.text.as_regex()))),
                Some(group) => group.is_optional.then(|| "may take no part in a match".to_owned()),
            }
        });
        if let Some(lack) = lack.filter(|_| !field.is_optional) {
            errors
                .at(&field.value, format!("the group `{name}` {lack}; make this an `Option<..>`"));
        }
    }
}
