//! The `Logos` impl of the drop-in for logos. Its machine and its arms are those of a `Lexer`.

use lexgen_grammar::table::Actions;
use lexgen_grammar::{Grammar, InputLifetime, LogosEnum};
use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::{DeriveInput, Generics, Type};

use super::fragments::keep_grouping;
use super::rewrite::replace;
use super::tokens::token_makers;
use super::values::local;
use super::{Signature, with_machine};

/// Everything that the derive adds. `machine` holds the impl of `Machine`.
pub(crate) fn logos(
    input: &DeriveInput,
    grammar: &Grammar,
    actions: &Actions,
    machine: &TokenStream,
) -> TokenStream {
    let grammar = &respelled(grammar.clone(), &input.generics);
    let written_path = grammar.settings.crate_path.as_ref();
    let krate = &written_path.map_or_else(|| quote!(::logos), ToTokens::to_token_stream);
    let signature = &Signature::new(input, grammar, krate);
    let Signature { enum_type, input_lifetime, parameters, where_clause, .. } = signature;
    let Signature { added_lifetime, source, extras, error, .. } = signature;

    let [action, lexer, text] = ["action", "scanner", "source"].map(local);
    let lexer_type = quote!(&mut #krate::Lexer<#input_lifetime, Self>);
    let (makers, callbacks) = token_makers(grammar, actions, signature, krate, "__");
    let logos = grammar.settings.logos.as_ref();
    let skipped = logos.map(|logos| skipped_variants(grammar, logos));
    let make_error = logos.and_then(|logos| logos.error_callback.clone()).map(|callback| {
        let callback = keep_grouping(callback);
        quote! {
            #[inline]
            fn __error(#lexer: #lexer_type) -> #error {
                ::core::convert::Into::into(#krate::__private::call(#lexer, #callback))
            }
        }
    });
    let impls = quote! {
        // Logos has the trait in scope for callbacks.
        use #krate::Logos;

        #[automatically_derived]
        impl<#added_lifetime #parameters> Logos<#input_lifetime> for #enum_type #where_clause {
            type Source = #source;
            type Extras = #extras;
            type Error = #error;
            type __Machine = __LexgenMachine;

            #[inline(always)]
            fn __bytes(#text: &#input_lifetime #source) -> &#input_lifetime [::core::primitive::u8] {
                ::core::convert::AsRef::as_ref(#text)
            }

            #makers

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn __run_callback(
                #action: #krate::__private::Action,
                #lexer: #lexer_type,
            ) -> #krate::__private::Verdict<Self, #error> {
                #skipped
                match #action.0 { #callbacks }
            }

            #make_error
        }
    };
    with_machine(krate, machine, &impls)
}

/// Names each variant whose callback only skips, or the compiler would call it dead code.
fn skipped_variants(grammar: &Grammar, logos: &LogosEnum) -> TokenStream {
    let rules = logos.rules.iter().filter(|rule| rule.only_skips);
    let variants = rules.filter_map(|rule| rule.variant).map(|id| grammar.variant(id));
    let uses = variants.map(|variant| match (&variant.name, &variant.field) {
        (name, None) => quote!(let _ = || Self::#name {};),
        (name, Some(_)) => quote!(let _ = Self::#name;),
    });
    uses.collect()
}

/// `grammar` with its types and callbacks written so that they mean here what they mean in logos.
fn respelled(mut grammar: Grammar, generics: &Generics) -> Grammar {
    let settings = &mut grammar.settings;
    // Unless `lifetime` is set, logos calls the input's lifetime `'s`, whatever the enum calls it.
    let is_implicit = matches!(settings.lifetime, InputLifetime::First);
    let names: Vec<&Ident> = generics.lifetimes().map(|it| &it.lifetime.ident).collect();
    let own = names.first().filter(|_| is_implicit && names.len() == 1);
    let renamed = |tokens: TokenStream| {
        replace(tokens, &|word, is_lifetime| {
            own.filter(|_| is_lifetime && word == "s").map(ToTokens::to_token_stream)
        })
    };
    for written in [&mut settings.extras, &mut settings.error].into_iter().flatten() {
        *written = Type::Verbatim(renamed(written.to_token_stream()));
    }
    // It then also puts that lifetime in the place of every other in `type T = ..`.
    for (_, fixed) in settings.fixed_types.iter_mut().filter(|_| is_implicit) {
        let elided = |_: &Ident, is_lifetime: bool| is_lifetime.then(|| quote!(_));
        *fixed = Type::Verbatim(replace(fixed.to_token_stream(), &elided));
    }
    let of_errors = settings.logos.as_mut().map(|logos| &mut logos.error_callback);
    let callbacks = grammar.rules.iter_mut().map(|rule| &mut rule.callback).chain(of_errors);
    for callback in callbacks.flatten() {
        *callback = as_closure(renamed(callback.clone()));
    }
    grammar
}

/// Logos pastes a callback into its code. So a function may take its lexer by `&`, and the body of a
/// closure may be several statements with no braces.
fn as_closure(callback: TokenStream) -> TokenStream {
    let is = |token: &TokenTree, c: char| matches!(token, TokenTree::Punct(p) if p.as_char() == c);
    match &callback.clone().into_iter().collect::<Vec<TokenTree>>()[..] {
        [TokenTree::Group(fragment)] if fragment.delimiter() == Delimiter::None => {
            as_closure(fragment.stream())
        }
        [bar, name, _, body @ ..] if is(bar, '|') && body.iter().any(|it| is(it, ';')) => {
            quote!(|#name| { #(#body)* })
        }
        [first, ..] if is(first, '|') || first.to_string() == "move" => callback,
        tokens => {
            let lexer = local("scanner");
            let place = |token: &TokenTree| lexer.span().located_at(token.span());
            let [first, last] =
                [tokens.first(), tokens.last()].map(|token| token.map_or(lexer.span(), place));
            let (parameter, argument) =
                (quote_spanned!(first=> |#lexer|), quote_spanned!(last=> (#lexer)));
            quote!(#parameter #callback #argument)
        }
    }
}
