//! A grammar as the rules of a re2c or flex scanner, whose actions are `TOKEN(kind)` and `SKIP`.

use regex_syntax::ParserBuilder;
use regex_syntax::hir::{Class, Hir, HirKind};

use super::{Form, Grammar, Rule};

impl Grammar {
    /// Whether the patterns need characters. The others go by bytes, as a C programmer's would.
    fn needs_unicode(&self) -> bool {
        self.rules.iter().any(|rule| rule.pattern.contains(r"\p{"))
    }

    /// One rule a line, in the syntax that re2c and flex share. Only re2c reads Unicode classes.
    /// No rule takes the byte 0xFF, which is left to serve as a sentinel.
    pub fn c_rules(&self) -> String {
        let unicode = self.needs_unicode();
        let line = |rule: &Rule| {
            let action = self.kind(rule).map_or("SKIP".to_owned(), |kind| format!("TOKEN({kind})"));
            format!("{} {{ {action}; }}\n", spell(&parse(rule, unicode)))
        };
        let character = if unicode { "[^]" } else { r"[\xc0-\xfe][\x80-\xbf]*|[\x00-\xfe]" };
        let rules: String = self.by_precedence().map(line).collect();
        format!("{rules}{character} {{ TOKEN(ERROR); }}\n")
    }
}

fn parse(rule: &Rule, unicode: bool) -> Hir {
    let pattern =
        if rule.is_literal() { regex_syntax::escape(&rule.pattern) } else { rule.pattern.clone() };
    ParserBuilder::new()
        .unicode(unicode)
        .utf8(false)
        .case_insensitive(rule.form == Form::AnyCase)
        .build()
        .parse(&pattern)
        .unwrap_or_else(|error| panic!("{error}"))
}

fn spell(hir: &Hir) -> String {
    match hir.kind() {
        HirKind::Empty => "\"\"".to_owned(),
        HirKind::Literal(literal) => {
            let text = String::from_utf8_lossy(&literal.0);
            format!("\"{}\"", text.chars().map(escape).collect::<String>())
        }
        HirKind::Class(Class::Bytes(class)) => spell_class(
            class.iter().map(|range| (range.start().into(), range.end().min(0xfe).into())),
        ),
        HirKind::Class(Class::Unicode(class)) => {
            spell_class(class.iter().map(|range| (range.start(), range.end())))
        }
        HirKind::Repetition(repeat) => {
            let count = match (repeat.min, repeat.max) {
                (0, None) => "*".to_owned(),
                (1, None) => "+".to_owned(),
                (min, None) => format!("{{{min},}}"),
                (min, Some(max)) => format!("{{{min},{max}}}"),
            };
            format!("({}){count}", spell(&repeat.sub))
        }
        HirKind::Capture(group) => spell(&group.sub),
        HirKind::Concat(parts) => parts.iter().map(spell).collect(),
        HirKind::Alternation(parts) => {
            format!("({})", parts.iter().map(spell).collect::<Vec<_>>().join("|"))
        }
        HirKind::Look(look) => panic!("{look:?} has no spelling that re2c and flex share"),
    }
}

fn spell_class(ranges: impl Iterator<Item = (char, char)>) -> String {
    let ranges: String =
        ranges.map(|(first, last)| format!("{}-{}", escape(first), escape(last))).collect();
    format!("[{ranges}]")
}

fn escape(character: char) -> String {
    match u32::from(character) {
        byte @ ..=0xff => format!(r"\x{byte:02x}"),
        code => format!(r"\U{code:08x}"),
    }
}
