//! The enum of a lexer's modes.

use lexgen_grammar::Grammar;
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{format_ident, quote};
use syn::DeriveInput;

use super::number;

/// The type of the modes, and its declaration. The lexer `Token` gets `TokenMode`.
pub(super) fn mode_enum(
    input: &DeriveInput,
    grammar: &Grammar,
    krate: &TokenStream,
) -> (TokenStream, TokenStream) {
    let modes: &[Ident] = &grammar.modes;
    if modes.len() == 1 {
        return (quote!(()), TokenStream::new());
    }
    let name = format_ident!("{}Mode", input.ident, span = Span::call_site());
    let visibility = &input.vis;
    let doc = format!("The modes of the lexer `{}`.", input.ident);
    let mode_docs = modes.iter().map(|mode| format!("The mode `{mode}`."));
    let numbers: Vec<Literal> = (0..modes.len()).map(number).collect();
    let declaration = quote! {
        #[doc = #doc]
        #[derive(
            ::core::clone::Clone, ::core::marker::Copy, ::core::fmt::Debug,
            ::core::cmp::PartialEq, ::core::cmp::Eq, ::core::hash::Hash,
        )]
        #visibility enum #name {
            #(#[doc = #mode_docs] #modes,)*
        }

        #[automatically_derived]
        impl #krate::__private::Mode for #name {
            #[inline]
            fn id(self) -> #krate::__private::ModeId {
                #krate::__private::ModeId(match self { #(Self::#modes => #numbers,)* })
            }

            #[inline]
            fn from_id(__id: #krate::__private::ModeId) -> Self {
                match __id.0 { #(#numbers => Self::#modes,)* _ => Self::Main }
            }
        }
    };
    (quote!(#name), declaration)
}
