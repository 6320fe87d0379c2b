//! Writes an expression in the syntax of the `regex` crate.

use std::collections::HashMap;

use super::PatternTooLarge;
use super::expression::{Expression, Repeat, Shape};
use crate::analysis::Unit;
use crate::{CharSet, limits};

type Printed = Result<String, PatternTooLarge>;

/// The pattern for `expression`, or for no text at all.
pub(super) fn pattern(expression: Option<&Expression>, unit: Unit) -> Printed {
    let flags = if unit == Unit::Byte { "(?-u)" } else { "" };
    let nothing = Expression::class(CharSet::new([], unit == Unit::Byte));
    let expression = expression.unwrap_or(&nothing);
    if expression.nests_too_deep() {
        return Err(PatternTooLarge);
    }
    within_limit(format!("{flags}{}", Printer::default().print(expression)?))
}

#[derive(Default)]
struct Printer<'a> {
    /// Finding the names for a large class is slow, and the same ones come again and again.
    classes: HashMap<&'a CharSet, String>,
}

impl<'a> Printer<'a> {
    fn print(&mut self, expression: &'a Expression) -> Printed {
        match expression.shape() {
            Shape::Class(set) => {
                Ok(self.classes.entry(set).or_insert_with(|| set.to_string()).clone())
            }
            Shape::Sequence(parts) => self.join(parts, ""),
            Shape::Choice(arms) => self.join(arms, "|"),
            Shape::Repeat(repeat) => self.repeat(repeat),
        }
    }

    fn join(&mut self, parts: &'a [Expression], separator: &str) -> Printed {
        let mut texts: Vec<String> = Vec::new();
        let mut length = 0;
        for part in parts {
            let text = self.print(part)?;
            length += text.chars().count();
            if length > limits::PATTERN_LENGTH {
                return Err(PatternTooLarge);
            }
            let grouped = separator.is_empty() && matches!(part.shape(), Shape::Choice(_));
            texts.push(if grouped { format!("({text})") } else { text });
        }
        if !separator.is_empty() {
            texts.sort();
        }
        Ok(texts.join(separator))
    }

    fn repeat(&mut self, Repeat { body, min, max }: &'a Repeat) -> Printed {
        let text = self.print(body)?;
        let atom = if matches!(body.shape(), Shape::Class(_)) { text } else { format!("({text})") };
        Ok(match (*min, *max) {
            (0, None) => format!("{atom}*"),
            (1, None) => format!("{atom}+"),
            (0, Some(1)) => format!("{atom}?"),
            (min, None) => format!("{atom}{{{min},}}"),
            (min, Some(max)) if min < max => format!("{atom}{{{min},{max}}}"),
            (count, _) if atom.len() * count <= 4 => atom.repeat(count),
            (count, _) => format!("{atom}{{{count}}}"),
        })
    }
}

fn within_limit(text: String) -> Printed {
    if text.chars().count() > limits::PATTERN_LENGTH { Err(PatternTooLarge) } else { Ok(text) }
}
