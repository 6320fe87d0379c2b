//! A grammar from the enum in a Rust file.

use std::path::Path;

use lexgen_grammar::{Errors, Grammar};
use proc_macro2::{TokenStream, TokenTree};
use syn::visit::Visit;
use syn::{ItemEnum, Meta};

use super::{Loaded, unknown, unusable};
use crate::failure::Failure;
use crate::input::Input;
use crate::terminal::{Snippet, Terminal};

pub struct RustFile {
    name: String,
    text: String,
}

/// An enum that derives `Lexer` or `Logos`.
pub struct TokenEnum {
    /// What `--enum` calls it. Where several have one name, `Token:2` is the second of them.
    pub name: String,
    pub item: ItemEnum,
    /// Whether it derives only `Logos`.
    pub is_for_logos: bool,
}

pub(super) fn load(
    path: &Path,
    enum_name: Option<&str>,
    terminal: &mut Terminal,
) -> Result<Loaded, Failure> {
    let (file, enums) = RustFile::open(path, terminal)?;
    let grammar = file.grammar(file.choose(&enums, enum_name)?, terminal)?;
    Ok(Loaded { grammar, mode: None, file: Some(file) })
}

impl RustFile {
    /// The file and its token enums, those that derive `Lexer` first.
    pub fn open(path: &Path, terminal: &mut Terminal) -> Result<(Self, Vec<TokenEnum>), Failure> {
        let input = Input::open(path, None)?;
        let name = input.name.to_string();
        // As the compiler does, so that a line break inside a literal is the same on every system.
        let file = Self { name, text: input.into_string()?.replace("\r\n", "\n") };
        let syntax = syn::parse_file(&file.text).map_err(|error| {
            file.show(&error, terminal);
            Failure::fault(format!("{} is not valid Rust", file.name)).help(
                "GRAMMAR is a Rust file with a #[derive(Lexer)] enum, and comes before FILE or TEXT",
            )
        })?;
        let mut enums = Enums::default();
        enums.visit_file(&syntax);
        Ok((file, enums.token_enums()))
    }

    pub fn name(&self) -> &str {
        &self.name
    }

    /// The enum called `name`, or else the only one. Enums for logos count only if there are no others.
    pub fn choose<'a>(
        &self,
        enums: &'a [TokenEnum],
        name: Option<&str>,
    ) -> Result<&'a TokenEnum, Failure> {
        let (file, names) = (&self.name, Vec::from_iter(enums.iter().map(|it| it.name.clone())));
        match (enums, name) {
            ([], _) => Err(Failure::wrong_use(format!(
                "{file} has no enum with #[derive(Lexer)] or #[derive(Logos)]"
            ))),
            ([only], None) => Ok(only),
            ([first, second, ..], None) if first.is_for_logos != second.is_for_logos => Ok(first),
            (_, None) => Err(Failure::wrong_use(format!("{file} has several lexers"))
                .help(format!("choose one with `--enum`: {}", names.join(", ")))),
            (_, Some(name)) => enums
                .iter()
                .find(|it| it.name == name)
                .ok_or_else(|| unknown("lexer", name, &names)),
        }
    }

    /// Reads an enum by the rules of its derive, and reports its mistakes.
    pub fn grammar(&self, chosen: &TokenEnum, terminal: &mut Terminal) -> Result<Grammar, Failure> {
        let read = if chosen.is_for_logos {
            Grammar::from_logos_input
        } else {
            Grammar::from_derive_input
        };
        let mut errors = Errors::default();
        let grammar = read(&chosen.item.clone().into(), &mut errors);
        if errors.count() > 0 {
            // The derive reports every mistake at once, and these are the rest.
            lexgen_grammar::compile(&grammar, &mut errors);
            return Err(unusable(self.report(errors, terminal)));
        }
        Ok(grammar)
    }

    /// Shows each error at its place, and says how many there are.
    pub fn report(&self, errors: Errors, terminal: &mut Terminal) -> usize {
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

/// The enums of a file, in modules and functions too.
#[derive(Default)]
struct Enums<'a>(Vec<&'a ItemEnum>);

impl<'a> Visit<'a> for Enums<'a> {
    fn visit_item_enum(&mut self, item: &'a ItemEnum) {
        self.0.push(item);
    }
}

impl Enums<'_> {
    fn token_enums(self) -> Vec<TokenEnum> {
        let (ours, others): (Vec<&ItemEnum>, Vec<&ItemEnum>) =
            self.0.into_iter().partition(|item| derives(item, "Lexer"));
        let for_logos = others.into_iter().filter(|item| derives(item, "Logos"));
        let all: Vec<&ItemEnum> = ours.iter().copied().chain(for_logos).collect();
        let token_enum = |(place, &item): (usize, &&ItemEnum)| TokenEnum {
            name: match all[..place].iter().filter(|earlier| earlier.ident == item.ident).count() {
                0 => item.ident.to_string(),
                earlier => format!("{}:{}", item.ident, earlier + 1),
            },
            item: item.clone(),
            is_for_logos: place >= ours.len(),
        };
        all.iter().enumerate().map(token_enum).collect()
    }
}

/// Whether `item` names the derive, or has its attribute, which is the same word in lower case.
fn derives(item: &ItemEnum, derive: &str) -> bool {
    item.attrs.iter().any(|attribute| match &attribute.meta {
        Meta::List(list) => {
            let may_derive = list.path.is_ident("derive") || list.path.is_ident("cfg_attr");
            list.path.is_ident(&derive.to_lowercase())
                || may_derive && mentions(list.tokens.clone(), derive)
        }
        _ => false,
    })
}

/// Whether `word` is among `tokens`, at any depth.
fn mentions(tokens: TokenStream, word: &str) -> bool {
    tokens.into_iter().any(|token| match token {
        TokenTree::Ident(name) => name == word,
        TokenTree::Group(group) => mentions(group.stream(), word),
        _ => false,
    })
}
