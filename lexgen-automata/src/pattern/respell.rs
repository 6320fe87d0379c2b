//! Edits the text of a pattern, and leaves the rest of it as it was written.
//!
//! These functions serve lexgen's own crates, and may change in any release.
//! They return a pattern unchanged if it cannot be parsed.

use std::convert::Infallible;
use std::ops::Range;

use regex_syntax::ast::{self, Ast, ClassSetItem, Flag, Span, Visitor};

use super::{CharSet, Syntax, parse_hir};

/// A pattern in which each ASCII letter also matches in its other case, except under `(?-i)`.
#[doc(hidden)]
pub fn fold_ascii_case(pattern: &str) -> String {
    edited(pattern, CaseFolder { pattern, is_on: true, outer: Vec::new(), edits: Vec::new() })
}

/// A pattern without the `?` that makes a repeat lazy.
#[doc(hidden)]
pub fn make_greedy(pattern: &str) -> String {
    edited(pattern, LazyMarks(Vec::new()))
}

/// Some bytes of a pattern, and what takes their place.
type Edit = (Range<usize>, String);

/// `finder` must give its edits from left to right.
fn edited(pattern: &str, finder: impl Visitor<Output = Vec<Edit>, Err = Infallible>) -> String {
    let mut text = pattern.to_owned();
    if let Ok(ast) = ast::parse::Parser::new().parse(pattern) {
        let Ok(edits) = ast::visit(&ast, finder);
        edits.into_iter().rev().for_each(|(place, new)| text.replace_range(place, &new));
    }
    text
}

struct LazyMarks(Vec<Edit>);

impl Visitor for LazyMarks {
    type Output = Vec<Edit>;
    type Err = Infallible;

    fn finish(self) -> Result<Vec<Edit>, Infallible> {
        Ok(self.0)
    }

    fn visit_post(&mut self, ast: &Ast) -> Result<(), Infallible> {
        if let Ast::Repetition(repeat) = ast
            && !repeat.greedy
        {
            let end = repeat.op.span.end.offset;
            self.0.push((end - 1..end, String::new()));
        }
        Ok(())
    }
}

struct CaseFolder<'a> {
    pattern: &'a str,
    is_on: bool,
    /// The same for each group around this one.
    outer: Vec<bool>,
    edits: Vec<Edit>,
}

impl CaseFolder<'_> {
    /// Folds one character, range or named class. As with `(?i)`, that comes before any negation.
    fn fold(&mut self, span: &Span, is_negated: bool) {
        let place = span.start.offset..span.end.offset;
        let item = &self.pattern[place.clone()];
        // A range may begin with a character that would mean something else first in a class.
        let escape = if item.starts_with(['^', '-', ']']) { "\\" } else { "" };
        let class = parse_hir(&format!("[{escape}{item}]"), Syntax::default()).ok();
        let Some(set) = class.as_ref().and_then(CharSet::of_one_character) else { return };
        let is_named = |letter: u8| set.contains(letter.into()) != is_negated;
        let letters = (b'A'..=b'Z').chain(b'a'..=b'z');
        let others = letters.filter(|&letter| !is_named(letter) && is_named(letter ^ b' '));
        let others: String = others.map(char::from).collect();
        if self.is_on && !others.is_empty() {
            let operator = if is_negated { "--" } else { "" };
            self.edits.push((place, format!("[{escape}{item}{operator}{others}]")));
        }
    }

    fn take(&mut self, flags: Option<&ast::Flags>) {
        let state = flags.and_then(|flags| flags.flag_state(Flag::CaseInsensitive));
        self.is_on = state.unwrap_or(self.is_on);
    }
}

impl Visitor for CaseFolder<'_> {
    type Output = Vec<Edit>;
    type Err = Infallible;

    fn finish(self) -> Result<Vec<Edit>, Infallible> {
        Ok(self.edits)
    }

    fn visit_pre(&mut self, ast: &Ast) -> Result<(), Infallible> {
        match ast {
            Ast::Literal(literal) if literal.c.is_ascii_alphabetic() => {
                self.fold(&literal.span, false)
            }
            Ast::ClassUnicode(class) => self.fold(&class.span, class.is_negated()),
            Ast::Flags(set) => self.take(Some(&set.flags)),
            Ast::Group(group) => {
                self.outer.push(self.is_on);
                self.take(group.flags());
            }
            _ => {}
        }
        Ok(())
    }

    fn visit_post(&mut self, ast: &Ast) -> Result<(), Infallible> {
        if let Ast::Group(_) = ast {
            self.is_on = self.outer.pop().unwrap_or(true);
        }
        Ok(())
    }

    fn visit_class_set_item_pre(&mut self, item: &ClassSetItem) -> Result<(), Infallible> {
        match item {
            ClassSetItem::Literal(_) | ClassSetItem::Range(_) => self.fold(item.span(), false),
            ClassSetItem::Ascii(class) => self.fold(&class.span, class.negated),
            ClassSetItem::Unicode(class) => self.fold(&class.span, class.is_negated()),
            _ => {}
        }
        Ok(())
    }
}
