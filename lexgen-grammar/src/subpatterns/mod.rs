//! Replaces each `(?&name)` in a pattern by the subpattern of that name.

mod references;

use std::ops::Range;

use lexgen_automata::sorted::SortedMap;
use lexgen_automata::{Pattern, PatternError, Syntax, limits};
use syn::Ident;

use self::references::{Reference, references};
use crate::errors::{show_place, unknown};
use crate::{Errors, PatternText};

/// How long a pattern may grow as its subpatterns are written out.
pub(crate) const EXPANDED_LEN: usize = 1 << 20;

/// The subpatterns of an enum.
#[derive(Default)]
pub(crate) struct Subpatterns {
    declared: SortedMap<String, PatternText>,
    /// `None` for one whose mistake is reported, so that its users add no more.
    expanded: SortedMap<String, Option<String>>,
    /// The subpatterns being expanded, the outermost first.
    open: Vec<String>,
}

/// A pattern with its subpatterns written out.
struct Expansion {
    text: String,
    /// For each reference, its place as expanded and its place as written.
    references: Vec<(Range<usize>, Range<usize>)>,
}

impl Subpatterns {
    pub(crate) fn new(
        declarations: Vec<(Ident, PatternText)>,
        utf8: bool,
        errors: &mut Errors,
    ) -> Self {
        let mut subpatterns = Self::default();
        for (name, text) in &declarations {
            if subpatterns.declared.insert(name.to_string(), text.clone()).is_some() {
                errors.at(name, format!("the subpattern `{name}` is declared twice; rename one"));
            }
        }
        for (name, _) in &declarations {
            subpatterns.resolve(&name.to_string(), utf8, errors);
        }
        subpatterns
    }

    /// Expands `text` and hands it to `parse`. An error is shown in the pattern as it was written.
    pub(crate) fn parse<T>(
        &mut self,
        text: &PatternText,
        syntax: Syntax,
        errors: &mut Errors,
        parse: impl FnOnce(&str, Syntax) -> Result<T, PatternError>,
    ) -> Option<T> {
        let written = text.as_regex();
        let expansion = self.expand(&written, text, syntax.utf8, errors)?;
        let parsed = parse(&expansion.text, Syntax { unicode: !text.is_bytes, ..syntax });
        let report = |mut error: PatternError| {
            error.place = error.place.map(|place| expansion.place_as_written(place));
            errors.at_span(text.span, show_place(&written, &error));
        };
        parsed.map_err(report).ok()
    }

    fn resolve(&mut self, name: &str, utf8: bool, errors: &mut Errors) -> Option<String> {
        if let Some(known) = self.expanded.get(name) {
            return known.clone();
        }
        let text = self.declared[name].clone();
        self.open.push(name.to_owned());
        // Only what has a place is this subpattern's own fault: an anchor may suit where it is used.
        let check = |expanded: &str, syntax: Syntax| match Pattern::parse(expanded, syntax) {
            Err(error) if error.place.is_some() => Err(error),
            _ => Ok(expanded.to_owned()),
        };
        let expanded = self.parse(&text, Syntax { utf8, ..Syntax::default() }, errors, check);
        self.open.pop();
        self.expanded.insert(name.to_owned(), expanded.clone());
        expanded
    }

    fn expand(
        &mut self,
        written: &str,
        text: &PatternText,
        utf8: bool,
        errors: &mut Errors,
    ) -> Option<Expansion> {
        let mut expansion = Expansion { text: String::new(), references: Vec::new() };
        let (mut copied, mut sound) = (0, true);
        for reference in references(written) {
            if let Some(message) = self.fault_of(&reference, expansion.text.len()) {
                errors.at_span(
                    text.span,
                    show_place(written, &PatternError::at(message, reference.place)),
                );
                return None;
            }
            let Some(body) = self.resolve(reference.name, utf8, errors) else {
                sound = false;
                continue;
            };
            let flags = match (text.is_bytes, self.declared[reference.name].is_bytes) {
                (true, false) => "u",
                (false, true) => "-u",
                _ => "",
            };
            expansion.text.push_str(&written[copied..reference.place.start]);
            let start = expansion.text.len();
            // This ends a `(?x)` comment that would swallow the bracket, and otherwise matches nothing.
            let line_break = if body.contains('#') { "(?x)\n" } else { "" };
            expansion.text.push_str(&format!("(?{flags}:{body}{line_break})"));
            copied = reference.place.end;
            expansion.references.push((start..expansion.text.len(), reference.place));
        }
        expansion.text.push_str(&written[copied..]);
        sound.then_some(expansion)
    }

    fn fault_of(&self, reference: &Reference<'_>, expanded_len: usize) -> Option<String> {
        let name = reference.name;
        Some(if reference.in_class {
            format!(
                "a subpattern cannot be used inside a class; write out what `{name}` holds, \
                 or use it outside the brackets"
            )
        } else if !self.declared.contains_key(name) {
            unknown("subpattern", name, &self.declared.keys().collect::<Vec<&String>>())
        } else if let Some(first) = self.open.iter().position(|open| open == name) {
            format!(
                "the subpattern `{name}` is circular: {} -> {name}; for text that nests, use a mode",
                self.open[first..].join(" -> ")
            )
        } else if self.open.len() > limits::NESTING as usize {
            format!("subpatterns nest deeper than the limit of {} levels", limits::NESTING)
        } else if expanded_len > EXPANDED_LEN {
            format!(
                "with its subpatterns written out, this passes the limit of {EXPANDED_LEN} bytes"
            )
        } else {
            return None;
        })
    }
}

impl Expansion {
    fn place_as_written(&self, place: Range<usize>) -> Range<usize> {
        let start = self.offset_as_written(place.start, |reference| reference.start);
        start..self.offset_as_written(place.end, |reference| reference.end)
    }

    /// An offset inside a subpattern stands for the `bound` of its reference.
    fn offset_as_written(&self, offset: usize, bound: fn(&Range<usize>) -> usize) -> usize {
        match self.references.iter().rfind(|(expanded, _)| expanded.start < offset) {
            Some((expanded, written)) if offset < expanded.end => bound(written),
            Some((expanded, written)) => written.end + (offset - expanded.end),
            None => offset,
        }
    }
}
