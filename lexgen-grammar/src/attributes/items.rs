//! Splits an attribute's arguments at their commas, so that a mistake in one does not hide the others.
//!
//! Callbacks stay plain tokens. Parsing them would need syn's `full` feature, which doubles its build time.

use proc_macro2::{Delimiter, Spacing, TokenStream, TokenTree};
use syn::{Attribute, Meta};

/// Whether a `<` in the arguments is always a bracket, or may be an operator.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Holds {
    Types,
    Expressions,
}

/// The arguments of `attribute`. `example` shows how it is written.
pub(crate) fn of_attribute(
    attribute: &Attribute,
    holds: Holds,
    example: &str,
) -> syn::Result<Vec<TokenStream>> {
    let items = match &attribute.meta {
        Meta::List(list) => split(list.tokens.clone(), holds),
        _ => Vec::new(),
    };
    if items.is_empty() {
        let message = format!("expected arguments in parentheses, as in `{example}`");
        return Err(syn::Error::new_spanned(attribute, message));
    }
    Ok(items)
}

pub(crate) fn split(tokens: TokenStream, holds: Holds) -> Vec<TokenStream> {
    let mut items: Vec<Vec<TokenTree>> = vec![Vec::new()];
    let mut nesting = Nesting::default();
    for token in tokens {
        let item = items.last_mut().expect("there is always an item");
        if is_punct(&token, ',') && nesting.angles == 0 && !nesting.in_parameters {
            items.push(Vec::new());
            nesting = Nesting::default();
        } else {
            nesting.take(&token, item.last(), holds);
            item.push(token);
        }
    }
    items.into_iter().filter(|item| !item.is_empty()).map(unwrapped).collect()
}

/// An item without the invisible brackets that `macro_rules!` puts around a fragment.
fn unwrapped(item: Vec<TokenTree>) -> TokenStream {
    match &item[..] {
        [TokenTree::Group(group)] if group.delimiter() == Delimiter::None => {
            unwrapped(group.stream().into_iter().collect())
        }
        _ => TokenStream::from_iter(item),
    }
}

/// The brackets that token trees do not group: `<..>`, and the `|..|` of a closure.
#[derive(Default)]
struct Nesting {
    angles: usize,
    in_parameters: bool,
    /// After `as` or `->`, while the tokens form a path.
    in_type: bool,
}

impl Nesting {
    fn take(&mut self, token: &TokenTree, previous: Option<&TokenTree>, holds: Holds) {
        let begins_operand = match previous {
            None => true,
            Some(TokenTree::Punct(punct)) => {
                punct.as_char() == ':'
                    || punct.spacing() == Spacing::Alone && !"?>".contains(punct.as_char())
            }
            Some(TokenTree::Ident(word)) => word == "move",
            Some(_) => false,
        };
        let TokenTree::Punct(punct) = token else {
            self.in_type = matches!(token, TokenTree::Ident(word) if self.in_type || word == "as");
            return;
        };
        match punct.as_char() {
            '|' if self.in_parameters || begins_operand => self.in_parameters = !self.in_parameters,
            '<' if begins_operand || self.in_type || self.angles > 0 || holds == Holds::Types => {
                self.angles += 1
            }
            '>' if previous.is_some_and(|previous| is_punct(previous, '-')) => self.in_type = true,
            '>' => (self.angles, self.in_type) = (self.angles.saturating_sub(1), false),
            // The `<` of `x as u8 <= y` was no bracket after all.
            '=' if previous.is_some_and(|previous| is_punct(previous, '<')) => {
                (self.angles, self.in_type) = (0, false)
            }
            ':' | '&' | '\'' => {}
            _ => self.in_type = false,
        }
    }
}

fn is_punct(token: &TokenTree, character: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == character)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_callback_is_one_item_whatever_commas_it_has() {
        for callback in [
            "|s| s.slice().len() < 3",
            "|s| s.a << 2 > 1 || s.b < 1",
            "|s| s.a | s.b",
            "|s| s.a as usize <= 3",
            "|s| s.get()? < 1",
            "move |s: &mut Scanner<'_, T<A, B>>| f(s, 1)",
            "|s| -> Result<Vec<u8>, E> { f(s) }",
            "|s| s.slice().parse::<Pair<A, B>>().ok()",
            "|s| <Pair<A, B> as Make<C, D>>::make(s)",
            "<A as Make<C, D>>::make",
            "callback = |s| s.f as Alias<A, B>",
        ] {
            let arguments = format!("\"a\", {callback}, priority = 1,").parse().unwrap();
            assert_eq!(split(arguments, Holds::Expressions).len(), 3, "{callback}");
        }
    }
}
