//! A rule's pattern: a regular expression, and the context that it needs around it.

mod closer;
mod error;
mod forbidden;
mod guard;
mod language;
mod left;
mod look;
mod respell;
mod set_algebra;
mod set_text;
mod stop;
mod word;

use regex_syntax::ParserBuilder;
use regex_syntax::hir::{Hir, HirKind};

pub use closer::{BODY, Backreference, Closer};
pub use error::PatternError;
pub use forbidden::Forbidden;
pub(crate) use forbidden::{ContextFilter, Pair, Product};
pub use guard::{CharSet, Guard};
pub use language::Language;
pub use left::LookBehind;
pub use respell::{fold_ascii_case, make_greedy};
pub use word::Letter;

use crate::limits;

/// How to read a pattern.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Syntax {
    /// As if the pattern began with `(?i)`.
    pub ignore_case: bool,
    /// Classes hold characters. If false they hold bytes, as under `(?-u)`.
    pub unicode: bool,
    /// The input is UTF-8, so a pattern that could match anything else is an error.
    pub utf8: bool,
}

impl Default for Syntax {
    fn default() -> Self {
        Self { ignore_case: false, unicode: true, utf8: true }
    }
}

/// How to find where a token ends and its trailing context begins.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Cut {
    /// The token always has this many bytes.
    Keep(usize),
    /// The context always has this many bytes.
    GiveBack(usize),
    /// Both vary: the longest token that leaves a whole context.
    Longest,
    /// Both vary and the token has a lazy repeat: the shortest such token.
    Shortest,
}

/// A parsed pattern.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pattern {
    pub(crate) body: Hir,
    pub(crate) trailing: Option<Hir>,
    pub(crate) context_filter: Option<ContextFilter>,
    at_line_start: bool,
    look_behind: Vec<LookBehind>,
    guard: Guard,
    is_opener: bool,
}

impl Pattern {
    /// Parses the syntax of the `regex` crate, with `^` allowed at the start, `$` and `\b` at the end.
    pub fn parse(text: &str, syntax: Syntax) -> Result<Self, PatternError> {
        let (rest, guard) = look::strip_guard(parse_hir(text, syntax)?);
        let pattern = Self { guard, ..Self::with_left_anchors(rest) };
        if let Some(anchor) = pattern.look_behind.first() {
            return Err(PatternError::new(if *anchor == LookBehind::InputStart {
                "`\\A` and `\\z` are not supported; `^` and `$` match at the ends of a line, \
                 and an `#[end]` variant marks the end of input"
            } else {
                "a pattern cannot begin with `\\b`; remove it, since a token always begins where \
                 the longest match before it ended"
            }));
        }
        look::refuse_assertions(&pattern.body)?;
        pattern.stop()?;
        Ok(pattern)
    }

    /// The pattern for exactly `text`, or for any case of it. Without `unicode`, only ASCII has case.
    pub fn literal(text: &[u8], syntax: Syntax) -> Result<Self, PatternError> {
        if syntax.utf8 && str::from_utf8(text).is_err() {
            return Err(PatternError::not_utf8());
        }
        if !syntax.ignore_case {
            return Ok(Self::of_body(Hir::literal(text)));
        }
        match str::from_utf8(text) {
            Ok(text) if syntax.unicode => Self::parse(&regex_syntax::escape(text), syntax),
            _ => {
                let escaped: String = text.iter().map(|byte| format!("\\x{byte:02X}")).collect();
                Self::parse(&escaped, Syntax { unicode: false, utf8: false, ..syntax })
            }
        }
    }

    fn of_body(body: Hir) -> Self {
        Self {
            body,
            trailing: None,
            context_filter: None,
            at_line_start: false,
            look_behind: Vec::new(),
            guard: Guard::default(),
            is_opener: false,
        }
    }

    /// Adds trailing context, which counts towards the longest match and is then given back.
    pub fn followed_by(self, text: &str, syntax: Syntax) -> Result<Self, PatternError> {
        if !self.guard.is_none() {
            return Err(PatternError::new(
                "`followed_by` cannot go with `$` or `\\b` at the end of the pattern; \
                 say all that must follow in `followed_by`",
            ));
        }
        let (trailing, guard) = look::strip_guard(parse_hir(text, syntax)?);
        look::refuse_assertions(&trailing)?;
        let pattern = Self { trailing: Some(trailing), guard, ..self };
        pattern.stop()?;
        Ok(pattern)
    }

    /// Forbids the characters of the class `text` right after the match.
    pub fn not_followed_by(mut self, text: &str, syntax: Syntax) -> Result<Self, PatternError> {
        let class = CharSet::of_one_character(&parse_hir(text, syntax)?).ok_or_else(|| {
            PatternError::new(
                "`not_followed_by` looks at one character, so it takes a class such as `[a-z]`",
            )
        })?;
        self.guard.not_before = Some(class);
        self.stop()?;
        Ok(self)
    }

    /// Whether the pattern begins with `^`.
    pub fn at_line_start(&self) -> bool {
        self.at_line_start
    }

    /// What must hold where a match ends.
    pub fn guard(&self) -> &Guard {
        &self.guard
    }

    /// Whether the pattern looks at anything outside its token.
    pub fn has_context(&self) -> bool {
        self.at_line_start
            || !self.look_behind.is_empty()
            || self.trailing.is_some()
            || !self.guard.is_none()
            || self.is_opener
    }

    /// Whether the token could be empty.
    pub fn matches_empty(&self) -> bool {
        is_nullable(&self.body)
    }

    /// Whether it has a lazy repeat, and so prefers its alternatives in order as `regex` does.
    pub fn is_lazy(&self) -> bool {
        has_lazy_repeat(&self.body) || self.trailing.as_ref().is_some_and(has_lazy_repeat)
    }

    /// How to give back the trailing context, if there is one.
    pub fn cut(&self) -> Option<Cut> {
        let trailing = self.trailing.as_ref()?;
        let exact = self.context_filter.as_ref().filter(|it| it.is_exact).map(|it| it.min_len);
        Some(match (exact.or(fixed_len(trailing)), fixed_len(&self.body)) {
            (Some(len), _) => Cut::GiveBack(len),
            (None, Some(len)) => Cut::Keep(len),
            (None, None) if has_lazy_repeat(&self.body) => Cut::Shortest,
            (None, None) => Cut::Longest,
        })
    }

    /// The one ASCII word that the pattern matches, if there is just one up to case.
    pub fn as_word(&self) -> Option<Vec<Letter>> {
        if self.has_context() { None } else { word::letters(&self.body) }
    }

    /// The ASCII words that the pattern matches, if it matches nothing else and there are at most `most`.
    pub fn as_words(&self, most: usize) -> Option<Vec<Vec<Letter>>> {
        if self.has_context() { None } else { word::words(&self.body, most) }
    }

    /// The token's expression, so that tests can give it to another engine.
    #[doc(hidden)]
    pub fn __body(&self) -> &Hir {
        &self.body
    }

    /// Checks that a pattern which may match the empty text, as a closer may, knows where to stop.
    fn check_nullable_stop(&self) -> Result<(), PatternError> {
        // After an empty match, which side of `\b` is the word depends on text outside the pattern.
        if self.is_lazy() && self.matches_empty() && self.guard.word_boundary.is_some() {
            return Err(PatternError::new(
                "before `\\b`, a lazy repeat must match some text; make a part of it required, \
                 as with `+?` for `*?`",
            ));
        }
        self.stop().map(drop)
    }

    /// For a lazy pattern or an opener, what must come after a match for that to be certain.
    pub(crate) fn stop(&self) -> Result<Option<Hir>, PatternError> {
        if !self.is_lazy() && !self.is_opener {
            return Ok(None);
        }
        let whole = Hir::concat(
            [Some(&self.body), self.trailing.as_ref()].into_iter().flatten().cloned().collect(),
        );
        let subject = if self.is_lazy() { "a pattern with a lazy repeat" } else { "an opener" };
        stop::allowed_after(&whole, &self.guard, subject).map(Some)
    }
}

fn parse_hir(text: &str, syntax: Syntax) -> Result<Hir, PatternError> {
    parser(syntax).build().parse(text).map_err(|error| PatternError::from_syntax(&error))
}

fn parser(Syntax { ignore_case, unicode, utf8 }: Syntax) -> ParserBuilder {
    let mut parser = ParserBuilder::new();
    parser.case_insensitive(ignore_case).unicode(unicode).utf8(utf8);
    parser.multi_line(true).nest_limit(limits::NESTING);
    parser
}

/// `Properties::minimum_len` would do, but it gives up on a pattern with an empty class anywhere.
pub(crate) fn is_nullable(hir: &Hir) -> bool {
    match hir.kind() {
        HirKind::Empty | HirKind::Look(_) => true,
        HirKind::Literal(_) | HirKind::Class(_) => false,
        HirKind::Repetition(repeat) => repeat.min == 0 || is_nullable(&repeat.sub),
        HirKind::Capture(group) => is_nullable(&group.sub),
        HirKind::Concat(parts) => parts.iter().all(is_nullable),
        HirKind::Alternation(arms) => arms.iter().any(is_nullable),
    }
}

fn has_lazy_repeat(hir: &Hir) -> bool {
    matches!(hir.kind(), HirKind::Repetition(repeat) if !repeat.greedy)
        || hir.kind().subs().iter().any(has_lazy_repeat)
}

pub(crate) fn fixed_len(hir: &Hir) -> Option<usize> {
    let len = hir.properties().minimum_len()?;
    (hir.properties().maximum_len() == Some(len)).then_some(len)
}
