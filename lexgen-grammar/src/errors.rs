//! Collects mistakes, so that one build reports them all.

use std::fmt::Display;

use lexgen_automata::PatternError;
use proc_macro2::Span;
use quote::ToTokens;

/// The mistakes found so far.
#[derive(Clone, Debug, Default)]
pub struct Errors(Vec<syn::Error>);

impl Errors {
    /// Records a mistake at `tokens`.
    pub fn at(&mut self, tokens: impl ToTokens, message: impl Display) {
        self.0.push(syn::Error::new_spanned(tokens, message));
    }

    /// Records a mistake at `span`.
    pub fn at_span(&mut self, span: Span, message: impl Display) {
        self.0.push(syn::Error::new(span, message));
    }

    /// The value of `result`, whose error is recorded.
    pub fn keep<T>(&mut self, result: syn::Result<T>) -> Option<T> {
        result.map_err(|error| self.0.push(error)).ok()
    }

    /// How many there are.
    pub fn count(&self) -> usize {
        self.0.len()
    }

    /// All of them as one error, if there are any.
    pub fn into_result(self) -> syn::Result<()> {
        let combined = self.0.into_iter().reduce(|mut all, error| {
            all.combine(error);
            all
        });
        combined.map_or(Ok(()), Err)
    }
}

/// A text as a Rust literal, shortened if it is long.
pub fn show_text(text: &[u8]) -> String {
    const SHOWN: usize = 60;
    let (literal, len) = match str::from_utf8(text) {
        Ok(text) => {
            (format!("{:?}", text.chars().take(SHOWN).collect::<String>()), text.chars().count())
        }
        Err(_) => (format!("b\"{}\"", text[..text.len().min(SHOWN)].escape_ascii()), text.len()),
    };
    if len > SHOWN { format!("{literal}... ({} bytes)", text.len()) } else { literal }
}

/// The message of `error`, above the pattern with its faulty part marked.
///
/// A stable compiler cannot point inside a literal, so the message does.
pub(crate) fn show_place(pattern: &str, error: &PatternError) -> String {
    const CONTEXT: usize = 40;
    let parts = error.place.clone().and_then(|place| {
        Some((pattern.get(..place.start)?, pattern.get(place.clone())?, pattern.get(place.end..)?))
    });
    let Some((before, faulty, after)) = parts else { return error.message.clone() };

    let visible = |text: &str| -> Vec<char> {
        let shown = |c: char| if c.is_control() { c.escape_debug().collect() } else { vec![c] };
        text.chars().flat_map(shown).collect()
    };
    let (mut before, faulty, after) = (visible(before), visible(faulty), visible(after));
    if before.len() > CONTEXT {
        before.splice(..before.len() - CONTEXT, ['.'; 3]);
    }
    let mut rest = [faulty.as_slice(), &after].concat();
    if rest.len() > CONTEXT {
        rest.splice(CONTEXT.., ['.'; 3]);
    }
    let line: String = before.iter().chain(&rest).collect();
    let marks = "^".repeat(faulty.len().clamp(1, CONTEXT));
    format!("{}\n  {line}\n  {}{marks}", error.message, " ".repeat(before.len()))
}

/// The message for an unknown `name`, which offers the nearest of `known` or else lists them.
pub(crate) fn unknown(what: &str, name: &str, known: &[impl AsRef<str>]) -> String {
    let quoted: Vec<String> = known.iter().map(|known| format!("`{}`", known.as_ref())).collect();
    match nearest(name, known) {
        Some(near) => format!("unknown {what} `{name}`; did you mean `{near}`?"),
        None if known.is_empty() => format!("unknown {what} `{name}`; none is declared"),
        None => format!("unknown {what} `{name}`; expected one of {}", quoted.join(", ")),
    }
}

/// The one of `known` that `name` is most likely a misspelling of.
pub(crate) fn nearest<'a>(name: &str, known: &'a [impl AsRef<str>]) -> Option<&'a str> {
    let name = name.to_lowercase();
    let scored = known
        .iter()
        .map(|known| (edit_distance(&name, &known.as_ref().to_lowercase()), known.as_ref()));
    let (distance, near) = scored.min_by_key(|&(distance, _)| distance)?;
    let extends =
        near.len() >= 3 && name.len() >= 3 && (name.starts_with(near) || near.starts_with(&name));
    (extends || distance <= name.len().div_ceil(3).min(near.len() / 2)).then_some(near)
}

/// Levenshtein's distance. A crate for it would be one more for every user to build.
fn edit_distance(left: &str, right: &str) -> usize {
    let mut row: Vec<usize> = (0..=right.len()).collect();
    for (done, l) in left.bytes().enumerate() {
        let mut diagonal = std::mem::replace(&mut row[0], done + 1);
        for (column, r) in right.bytes().enumerate() {
            let best =
                (diagonal + usize::from(l != r)).min(row[column] + 1).min(row[column + 1] + 1);
            diagonal = std::mem::replace(&mut row[column + 1], best);
        }
    }
    row[right.len()]
}
