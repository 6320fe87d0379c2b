//! Keeps the grouping of `macro_rules!` fragments, such as an `$e:expr` inside a callback.
//!
//! A fragment reaches the derive in invisible brackets, which the compiler ignores on the way back.
//! So `x * $e` would become `x * 1 + 1`. Real parentheses take their place wherever those are allowed.

use proc_macro2::{Delimiter, Group, Spacing, TokenStream, TokenTree};
use syn::Type;

use super::rewrite::regrouped;

/// The words that begin a statement, an item or a visibility, none of which can stand in parentheses.
const DECLARATIONS: &str = "async const enum extern fn impl let macro_rules mod pub static struct trait type union unsafe use";

/// `tokens`, with parentheses around each fragment whose neighbours could pull it apart.
pub(super) fn keep_grouping(tokens: TokenStream) -> TokenStream {
    let tokens: Vec<TokenTree> = tokens.into_iter().collect();
    let keep = |(index, token): (usize, &TokenTree)| {
        let TokenTree::Group(group) = token else { return token.clone() };
        let contents = keep_grouping(group.stream());
        let (before, after) = (tokens[..index].last(), tokens.get(index + 1));
        if group.delimiter() == Delimiter::None && needs_parentheses(&contents, before, after) {
            Group::new(Delimiter::Parenthesis, contents).into()
        } else {
            regrouped(group, contents).into()
        }
    };
    tokens.iter().enumerate().map(keep).collect()
}

fn needs_parentheses(
    fragment: &TokenStream,
    before: Option<&TokenTree>,
    after: Option<&TokenTree>,
) -> bool {
    let is_separator = |token: Option<&TokenTree>| token.is_none_or(|token| is_one_of(token, ",;"));
    if is_separator(before) && is_separator(after) {
        return false;
    }
    match &fragment.clone().into_iter().collect::<Vec<TokenTree>>()[..] {
        [] | [_] => false,
        // In a range pattern a negative number cannot have parentheses. Only a method call needs them.
        [sign, TokenTree::Literal(_)] if is_one_of(sign, "-") => {
            matches!(after, Some(TokenTree::Punct(dot)) if dot.as_char() == '.' && dot.spacing() == Spacing::Alone)
        }
        [tick, _] if is_one_of(tick, "'") => false,
        [hash, ..] if is_one_of(hash, "#") => false,
        [TokenTree::Ident(word), ..] if DECLARATIONS.split(' ').any(|it| word == it) => false,
        _ => !matches!(syn::parse2(fragment.clone()), Ok(Type::Path(_) | Type::Macro(_))),
    }
}

fn is_one_of(token: &TokenTree, characters: &str) -> bool {
    matches!(token, TokenTree::Punct(punct) if characters.contains(punct.as_char()))
}
