//! A grammar from the enum in a Rust file.

use std::path::Path;

use lexgen_grammar::{Errors, Grammar};
use proc_macro2::{TokenStream, TokenTree};
use syn::spanned::Spanned;
use syn::visit::{self, Visit};
use syn::{Attribute, ItemEnum, Meta};

use super::cfg::{CfgArgs, Omission};
use super::{Loaded, recovery, unknown, unusable};
use crate::failure::Failure;
use crate::input::Input;
use crate::terminal::{Snippet, Terminal};

pub struct RustFile {
    name: String,
    text: String,
}

/// An enum that derives `Lexer` or `Logos`.
#[derive(Clone)]
pub struct TokenEnum {
    /// What `--enum` calls it. Where several have one name, `Token:2` is the second of them.
    pub name: String,
    pub item: ItemEnum,
    /// Whether it derives only `Logos`.
    pub is_for_logos: bool,
    /// The attributes of the modules and functions around it.
    enclosing: Vec<Attribute>,
}

pub(super) fn load(
    path: &Path,
    enum_name: Option<&str>,
    cfg: &CfgArgs,
    terminal: &mut Terminal,
) -> Result<Loaded, Failure> {
    let (file, enums) = RustFile::open(path, enum_name, terminal)?;
    let chosen = file.configured(enums, enum_name, cfg, terminal)?;
    let grammar = file.grammar(&chosen, terminal)?;
    Ok(Loaded { grammar, mode: None, file: Some(file) })
}

impl RustFile {
    /// The file and its token enums, those that derive `Lexer` first. Only the `wanted` one need be sound.
    pub fn open(
        path: &Path,
        wanted: Option<&str>,
        terminal: &mut Terminal,
    ) -> Result<(Self, Vec<TokenEnum>), Failure> {
        let input = Input::open(path, None)?;
        let name = input.name.to_string();
        // As the compiler does, so that a line break inside a literal is the same on every system.
        let text = input.into_string(false)?.replace("\r\n", "\n");
        // Where lines end in a lone CR, the first `//` would hide the rest of the file.
        let file =
            Self { name, text: if text.contains('\n') { text } else { text.replace('\r', "\n") } };
        let mut found = Enums::default();
        match syn::parse_file(&file.text) {
            Ok(syntax) => found.visit_file(&syntax),
            Err(error) => found.items = file.recover(&error, wanted, terminal)?,
        }
        let is_wanted = |name: &str| wanted.is_none_or(|wanted| wanted == name);
        let enums = found.token_enums();
        match found.in_macros.iter().find(|(name, _)| is_wanted(name) || name.starts_with('$')) {
            Some((name, place)) if !enums.iter().any(|it| is_wanted(&it.name)) => {
                let message = format!(
                    "the enum `{name}` is inside {place} of {}, and macros are not expanded",
                    file.name
                );
                let help = "copy the enum to a file of its own, with any `$` arguments filled in";
                Err(Failure::wrong_use(message).help(help))
            }
            _ => Ok((file, enums)),
        }
    }

    /// The enums of a file that has the syntax `error`, unless one that may be `wanted` has one itself.
    fn recover(
        &self,
        error: &syn::Error,
        wanted: Option<&str>,
        terminal: &mut Terminal,
    ) -> Result<Vec<(ItemEnum, Vec<Attribute>)>, Failure> {
        let recovered = recovery::enums(&self.text);
        let is_lexer = |item: &ItemEnum| derives(item, "Lexer") || derives(item, "Logos");
        let is_wanted = |name: &String| wanted.is_none_or(|wanted| wanted == name);
        if !recovered.sound.iter().any(is_lexer) || recovered.broken.iter().any(is_wanted) {
            self.show(error, terminal);
            let failure = Failure::fault(format!("{} is not valid Rust", self.name));
            return Err(if recovered.broken.is_empty() {
                failure.help("GRAMMAR is a Rust file with a #[derive(Lexer)] enum, and comes before FILE or TEXT")
            } else {
                failure
            });
        }
        let (name, line) = (&self.name, error.span().start().line);
        terminal
            .note(&format!("{name} has a syntax error at line {line}, so only its enums are read"));
        Ok(recovered.sound.into_iter().map(|item| (item, Vec::new())).collect())
    }

    /// The chosen enum as a derive would see it. One that `cfg` leaves out counts only if no other would do.
    fn configured(
        &self,
        enums: Vec<TokenEnum>,
        name: Option<&str>,
        cfg: &CfgArgs,
        terminal: &mut Terminal,
    ) -> Result<TokenEnum, Failure> {
        let unmet = |it: &TokenEnum| cfg.unmet(&[&it.enclosing[..], &it.item.attrs].concat());
        let may_do = |it: &&TokenEnum| {
            name.is_none_or(|name| it.name == name || it.item.ident == name)
                && matches!(unmet(it), Ok(None))
        };
        let compiled: Vec<TokenEnum> = enums.iter().filter(may_do).cloned().collect();
        let mut chosen = match (&compiled[..], name) {
            ([], _) => self.choose(&enums, name)?,
            ([first, ..], Some(_)) => first,
            (_, None) => self.choose(&compiled, None)?,
        }
        .clone();

        let outcome =
            unmet(&chosen).and_then(|unmet| Ok((unmet, cfg.configure(&mut chosen.item)?)));
        let (unmet, omissions) = outcome.map_err(|error| {
            self.show(&error, terminal);
            unusable(1)
        })?;
        if let Some(condition) = unmet {
            let name = &chosen.name;
            terminal.note(&format!(
                "`{name}` is read, although it is compiled only under `{condition}`"
            ));
        }
        note_omissions(&omissions, terminal);
        Ok(chosen)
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

/// A note for each condition that has left something out.
fn note_omissions(omissions: &[Omission], terminal: &mut Terminal) {
    for (place, Omission { condition, .. }) in omissions.iter().enumerate() {
        let is_alike = |other: &&Omission| other.condition == *condition;
        if omissions[..place].iter().any(|other| is_alike(&other)) {
            continue;
        }
        let all =
            Vec::from_iter(omissions.iter().filter(is_alike).map(|it| it.what.as_str())).join(", ");
        let option = if condition.contains("feature") { "--features" } else { "--cfg" };
        terminal.note(&format!("left out, as `{condition}` does not hold (see `{option}`): {all}"));
    }
}

/// The enums of a file, in modules and functions too.
#[derive(Default)]
struct Enums {
    /// Each enum, with the attributes of what encloses it.
    items: Vec<(ItemEnum, Vec<Attribute>)>,
    enclosing: Vec<Attribute>,
    /// The name of each token enum inside a macro, and the words for that macro.
    in_macros: Vec<(String, String)>,
}

impl Visit<'_> for Enums {
    fn visit_item(&mut self, item: &syn::Item) {
        let outer = self.enclosing.len();
        match item {
            syn::Item::Enum(item) => self.items.push((item.clone(), self.enclosing.clone())),
            syn::Item::Mod(item) => self.enclosing.extend_from_slice(&item.attrs),
            syn::Item::Fn(item) => self.enclosing.extend_from_slice(&item.attrs),
            _ => {}
        }
        visit::visit_item(self, item);
        self.enclosing.truncate(outer);
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        if ["Lexer", "Logos", "token", "regex"].iter().any(|it| mentions(call.tokens.clone(), it)) {
            let name = call.path.segments.last().map(|it| it.ident.to_string()).unwrap_or_default();
            let place = format!("the macro `{name}!` at line {}", call.span().start().line);
            let names = enum_names(call.tokens.clone());
            self.in_macros.extend(names.into_iter().map(|name| (name, place.clone())));
        }
    }
}

impl Enums {
    fn token_enums(&self) -> Vec<TokenEnum> {
        let (ours, others): (Vec<_>, Vec<_>) =
            self.items.iter().partition(|(item, _)| derives(item, "Lexer"));
        let for_logos = others.into_iter().filter(|(item, _)| derives(item, "Logos"));
        let mut enums: Vec<TokenEnum> = Vec::new();
        for (item, enclosing) in ours.iter().copied().chain(for_logos) {
            let name = match enums.iter().filter(|earlier| earlier.item.ident == item.ident).count()
            {
                0 => item.ident.to_string(),
                earlier => format!("{}:{}", item.ident, earlier + 1),
            };
            let (item, enclosing) = (item.clone(), enclosing.clone());
            enums.push(TokenEnum {
                name,
                item,
                is_for_logos: enums.len() >= ours.len(),
                enclosing,
            });
        }
        enums
    }
}

/// What follows each `enum` among `tokens`, at any depth.
fn enum_names(tokens: TokenStream) -> Vec<String> {
    let tokens: Vec<TokenTree> = tokens.into_iter().collect();
    let names_at = |place: usize| match &tokens[place..] {
        [TokenTree::Group(group), ..] => enum_names(group.stream()),
        [TokenTree::Ident(word), TokenTree::Ident(name), ..] if word == "enum" => {
            vec![name.to_string()]
        }
        [TokenTree::Ident(word), sign, name, ..] if word == "enum" => vec![format!("{sign}{name}")],
        _ => Vec::new(),
    };
    (0..tokens.len()).flat_map(names_at).collect()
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
pub fn mentions(tokens: TokenStream, word: &str) -> bool {
    tokens.into_iter().any(|token| match token {
        TokenTree::Ident(name) => name == word,
        TokenTree::Group(group) => mentions(group.stream(), word),
        _ => false,
    })
}
