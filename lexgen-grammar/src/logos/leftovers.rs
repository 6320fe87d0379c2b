//! The attributes of logos that are left on an enum that now derives `Lexer`.
//!
//! The derive does not claim these attributes, so the compiler refuses any that no other derive knows.
//! An enum may rightly have both derives, so the advice here is a warning beside the compiler's error.

use proc_macro2::Span;
use syn::spanned::Spanned;
use syn::{Data, DeriveInput, Meta};

use crate::attributes::items::{self, Holds};
use crate::attributes::option::Named;

/// The options that an enum with both derives has for both.
const SHARED_OPTIONS: [&str; 3] = ["skip", "subpattern", "utf8"];

/// What to write for each attribute of logos that seems to be left over, and where it stands.
pub fn leftovers_of_logos(input: &DeriveInput) -> Vec<(Span, &'static str)> {
    let mut advice: Vec<(Span, &str)> = Vec::new();
    // A derive cannot see its neighbours, so it goes by whether its own attribute says the same.
    let (ours, theirs) = (option_names(input, "lexer"), option_names(input, "logos"));
    let is_missing =
        |name: &&str| theirs.iter().any(|it| it == name) && !ours.iter().any(|it| it == name);
    if ours.is_empty() || SHARED_OPTIONS.iter().any(is_missing) {
        for attribute in input.attrs.iter().filter(|it| it.path().is_ident("logos")) {
            let message = "`Lexer` does not read `#[logos(..)]`; write `#[lexer(..)]`\n\
                           priorities and errors differ from those of logos, and `lexgen migrate` \
                           rewrites an enum that derives `Logos` so that its tokens stay the same";
            advice.push((attribute.path().span(), message));
        }
    }

    let Data::Enum(data) = &input.data else { return advice };
    for attribute in data.variants.iter().flat_map(|variant| &variant.attrs) {
        if matches!(&attribute.meta, Meta::Path(path) if path.is_ident("error")) {
            let message = "there is no `#[error]`; write `#[fallback]` to make unmatched text this \
                           variant, or remove the attribute to get an `Err`";
            advice.push((attribute.path().span(), message));
        }
    }
    advice
}

/// The names of the options in the enum's attributes of the name `attribute`.
fn option_names(input: &DeriveInput, attribute: &str) -> Vec<String> {
    let attributes = input.attrs.iter().filter(|it| it.path().is_ident(attribute));
    let lists = attributes.filter_map(|it| it.meta.require_list().ok());
    let items = lists.flat_map(|list| items::split(list.tokens.clone(), Holds::Types));
    items.filter_map(|item| Named::of(&item)).map(|option| option.name.to_string()).collect()
}
