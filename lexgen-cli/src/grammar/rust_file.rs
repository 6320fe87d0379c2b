//! A grammar from the enum in a Rust file.

use std::path::Path;

use lexgen_grammar::{Errors, Grammar};
use proc_macro2::{TokenStream, TokenTree};
use syn::visit::Visit;
use syn::{DeriveInput, ItemEnum, Meta};

use super::{Loaded, unknown, unusable};
use crate::failure::Failure;
use crate::input::Input;
use crate::terminal::{Snippet, Terminal};

pub(super) struct RustFile {
    name: String,
    text: String,
}

pub(super) fn load(
    path: &Path,
    enum_name: Option<&str>,
    terminal: &mut Terminal,
) -> Result<Loaded, Failure> {
    let input = Input::open(path, None)?;
    let name = input.name.to_string();
    // As the compiler does, so that a line break inside a literal is the same on every system.
    let file = RustFile { name, text: input.into_string()?.replace("\r\n", "\n") };
    let syntax = syn::parse_file(&file.text).map_err(|error| {
        file.show(&error, terminal);
        Failure::fault(format!("{} is not valid Rust", file.name)).help(
            "GRAMMAR is a Rust file with a #[derive(Lexer)] enum, and comes before FILE or TEXT",
        )
    })?;
    let mut lexers = Lexers::default();
    lexers.visit_file(&syntax);

    let mut errors = Errors::default();
    let grammar = Grammar::from_derive_input(&lexers.choose(enum_name, &file.name)?, &mut errors);
    if errors.count() > 0 {
        // The derive reports every mistake at once, and these are the rest.
        lexgen_grammar::compile(&grammar, &mut errors);
        return Err(unusable(file.report(errors, terminal)));
    }
    Ok(Loaded { grammar, mode: None, file: Some(file) })
}

impl RustFile {
    /// Shows each error at its place, and says how many there are.
    pub(super) fn report(&self, errors: Errors, terminal: &mut Terminal) -> usize {
        let mut errors: Vec<syn::Error> =
            errors.into_result().err().into_iter().flatten().collect();
        errors.sort_by_key(|error| error.span().start());
        errors.iter().for_each(|error| self.show(error, terminal));
        errors.len()
    }

    fn show(&self, error: &syn::Error, terminal: &mut Terminal) {
        // By line and column, since byte ranges leave out a `#!` line.
        let [start, end] = [error.span().start(), error.span().end()].map(|place| {
            let lines_before = self.text.split_inclusive('\n').take(place.line.saturating_sub(1));
            let line_start: usize = lines_before.map(str::len).sum();
            let columns = self.text[line_start..].chars().take(place.column);
            line_start + columns.map(char::len_utf8).sum::<usize>()
        });
        let snippet = Snippet::within(&self.name, &self.text, start..end.max(start));
        terminal.error(&error.to_string(), Some(snippet), None);
    }
}

/// The enums that derive `Lexer`, in modules and functions too.
#[derive(Default)]
struct Lexers<'a>(Vec<&'a ItemEnum>);

impl<'a> Visit<'a> for Lexers<'a> {
    fn visit_item_enum(&mut self, item: &'a ItemEnum) {
        let derives_lexer = item.attrs.iter().any(|attribute| match &attribute.meta {
            Meta::List(list) => {
                let may_derive = list.path.is_ident("derive") || list.path.is_ident("cfg_attr");
                list.path.is_ident("lexer") || may_derive && names_lexer(list.tokens.clone())
            }
            _ => false,
        });
        self.0.extend(derives_lexer.then_some(item));
    }
}

fn names_lexer(tokens: TokenStream) -> bool {
    tokens.into_iter().any(|token| match token {
        TokenTree::Ident(name) => name == "Lexer",
        TokenTree::Group(group) => names_lexer(group.stream()),
        _ => false,
    })
}

impl Lexers<'_> {
    /// Where several have one name, `Token:2` is the second of them.
    fn names(&self) -> Vec<String> {
        let name = |(place, item): (usize, &&ItemEnum)| match self.0[..place]
            .iter()
            .filter(|earlier| earlier.ident == item.ident)
            .count()
        {
            0 => item.ident.to_string(),
            earlier => format!("{}:{}", item.ident, earlier + 1),
        };
        self.0.iter().enumerate().map(name).collect()
    }

    fn choose(&self, name: Option<&str>, file: &str) -> Result<DeriveInput, Failure> {
        let names = self.names();
        let place = match (names.len(), name) {
            (0, _) => Err(Failure::wrong_use(format!("{file} has no enum with #[derive(Lexer)]"))),
            (1, None) => Ok(0),
            (_, None) => Err(Failure::wrong_use(format!("{file} has several lexers"))
                .help(format!("choose one with `--enum`: {}", names.join(", ")))),
            (_, Some(name)) => names
                .iter()
                .position(|known| known == name)
                .ok_or_else(|| unknown("lexer", name, &names)),
        };
        Ok(self.0[place?].clone().into())
    }
}
