//! The forms that an option takes: `name`, `name = value` and `name(list)`.

use proc_macro2::{TokenStream, TokenTree};
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream, Parser};
use syn::punctuated::Punctuated;
use syn::{Error, Ident, Token};

/// An argument that begins with a name.
pub(crate) struct Named {
    pub(crate) name: Ident,
    pub(crate) rest: TokenStream,
}

impl Named {
    pub(crate) fn of(item: &TokenStream) -> Option<Self> {
        let parse = |input: ParseStream<'_>| {
            Ok(Self { name: Ident::parse_any(input)?, rest: input.parse()? })
        };
        parse.parse2(item.clone()).ok()
    }

    pub(crate) fn has_value(&self) -> bool {
        matches!(self.rest.clone().into_iter().next(), Some(TokenTree::Punct(punct)) if punct.as_char() == '=')
    }

    /// What stands in the parentheses of `name(..)`.
    pub(crate) fn arguments(&self) -> Option<TokenStream> {
        match &self.rest.clone().into_iter().collect::<Vec<TokenTree>>()[..] {
            [TokenTree::Group(group)]
                if group.delimiter() == proc_macro2::Delimiter::Parenthesis =>
            {
                Some(group.stream())
            }
            _ => None,
        }
    }

    /// The value of `name = value`. `example` is a value to show if there is none.
    pub(crate) fn value<T: Parse>(&self, example: &str) -> syn::Result<T> {
        let value: TokenStream = self.rest.clone().into_iter().skip(1).collect();
        if !self.has_value() || value.is_empty() {
            return Err(self.expected(&format!(" = {example}")));
        }
        let misfit =
            |error: Error| Error::new(error.span(), self.expected(&format!(" = {example}")));
        syn::parse2(value).map_err(misfit)
    }

    /// The names in `name(A, B)`.
    pub(crate) fn names(&self, example: &str) -> syn::Result<Vec<Ident>> {
        self.list(example)
    }

    /// The items in `name(A, B)`.
    pub(crate) fn list<T: Parse>(&self, example: &str) -> syn::Result<Vec<T>> {
        let names = self
            .arguments()
            .and_then(|list| Punctuated::<T, Token![,]>::parse_terminated.parse2(list).ok());
        let names = names
            .filter(|names| !names.is_empty())
            .ok_or_else(|| self.expected(&format!("({example})")))?;
        Ok(names.into_iter().collect())
    }

    /// The error for an option that should have gone on as `form` does.
    pub(crate) fn expected(&self, form: &str) -> Error {
        Error::new(self.name.span(), format!("expected something like `{}{form}`", self.name))
    }

    /// Stores an option that can be given only once.
    pub(crate) fn once<T>(&self, slot: &mut Option<T>, value: T) -> syn::Result<()> {
        match slot.replace(value) {
            None => Ok(()),
            Some(_) => Err(Error::new(
                self.name.span(),
                format!("`{}` is given twice; remove one", self.name),
            )),
        }
    }
}
