//! From the texts of a rule to its parsed pattern, with its context and its closer.

use lexgen_automata::{Closer, Pattern, PatternError, Syntax, fold_ascii_case};

use super::PatternText;
use super::rule::{Case, RuleArguments, RuleOptions};
use crate::subpatterns::Subpatterns;
use crate::{Errors, RuleKind, Until};

type AddContext = fn(Pattern, &str, Syntax) -> Result<Pattern, PatternError>;

/// What a rule matches.
pub(super) struct Matching {
    /// Mostly one. A `not_followed_by` beside trailing context may take several.
    pub(super) patterns: Vec<Pattern>,
    pub(super) until: Option<Until>,
}

/// What a rule matches, unless one of its texts has a mistake.
pub(super) fn of_rule(
    kind: RuleKind,
    RuleArguments { text, options, .. }: &RuleArguments,
    utf8: bool,
    subpatterns: &mut Subpatterns,
    errors: &mut Errors,
) -> Option<Matching> {
    let syntax = Syntax { ignore_case: options.case == Case::Any, unicode: !text.is_bytes, utf8 };
    let mut parser = Parser { case: options.case, syntax, subpatterns, errors, is_sound: true };
    // The other texts are checked also when the body is faulty, on a stand-in.
    let body = parser.body(kind, text);
    let has_body = body.is_some();
    let mut pattern = body.or_else(|| Pattern::literal(b"_", syntax).ok())?;

    let contexts: [(&Option<PatternText>, AddContext); 3] = [
        (&options.preceded_by, Pattern::preceded_by),
        (&options.not_preceded_by, Pattern::not_preceded_by),
        (&options.followed_by, Pattern::followed_by),
    ];
    for (context, add) in contexts {
        let extend = |text: &str, syntax: Syntax| add(pattern.clone(), text, syntax);
        pattern = context.as_ref().and_then(|it| parser.parse(it, extend)).unwrap_or(pattern);
    }
    let forbid = |text: &str, syntax: Syntax| pattern.clone().forbid_after(text, syntax);
    let patterns = options.not_followed_by.as_ref().and_then(|it| parser.parse(it, forbid));
    let mut matching =
        Matching { patterns: patterns.unwrap_or_else(|| vec![pattern]), until: None };
    if let Some(until) = options.until.as_ref().filter(|_| has_body) {
        matching = parser.with_closer(matching.patterns.into_iter().next()?, until, options)?;
    }
    parser.is_sound.then_some(matching)
}

struct Parser<'a> {
    case: Case,
    syntax: Syntax,
    subpatterns: &'a mut Subpatterns,
    errors: &'a mut Errors,
    is_sound: bool,
}

impl Parser<'_> {
    fn body(&mut self, kind: RuleKind, text: &PatternText) -> Option<Pattern> {
        let body = if kind == RuleKind::Token {
            let literal = Pattern::literal(&text.value, self.case.of_literal(self.syntax));
            literal.map_err(|error| self.refuse(text, error)).ok()?
        } else {
            self.parse(text, parse_regex)?
        };
        if body.matches_empty() {
            let remedy = match kind {
                RuleKind::Token => "give it some text",
                RuleKind::Regex | RuleKind::Skip => "make some part required, as with `+` for `*`",
            };
            let message = "this rule can match the empty string, so lexing would never move on";
            self.refuse(text, format!("{message}; {remedy}"));
        }
        Some(body)
    }

    fn with_closer(
        &mut self,
        pattern: Pattern,
        text: &PatternText,
        options: &RuleOptions,
    ) -> Option<Matching> {
        let respell: fn(&str) -> String =
            if self.case == Case::Ascii { fold_ascii_case } else { str::to_owned };
        let parse = |text: &str, syntax: Syntax| {
            Closer::parse(text, syntax, &pattern)?;
            Closer::parse_respelt(text, syntax, &pattern, respell)
        };
        let closer = self.subpatterns.parse(text, self.syntax, self.errors, parse)?;
        if options.is_nested && closer.backreference.is_some() {
            let message = "`nested` cannot go with `\\k`, since a scanner has no room for the tags \
                           of any depth; push a mode for each opener, and keep the tags in `extras`";
            self.refuse(text, message);
        }
        let nested = options.is_nested.then(|| pattern.clone());
        let opener = pattern.into_opener().map_err(|error| self.refuse(text, error)).ok()?;
        Some(Matching {
            patterns: vec![opener],
            until: Some(Until { text: text.clone(), closer, nested }),
        })
    }

    /// Parses `text`. Under `ignore(ascii_case)`, a mistake is first looked for in the text as written.
    fn parse<T>(
        &mut self,
        text: &PatternText,
        parse: impl Fn(&str, Syntax) -> Result<T, PatternError>,
    ) -> Option<T> {
        let case = self.case;
        let in_case = |text: &str, syntax: Syntax| {
            let written = parse(text, syntax)?;
            if case == Case::Ascii { parse(&fold_ascii_case(text), syntax) } else { Ok(written) }
        };
        let parsed = self.subpatterns.parse(text, self.syntax, self.errors, in_case);
        self.is_sound &= parsed.is_some();
        parsed
    }

    fn refuse(&mut self, text: &PatternText, message: impl std::fmt::Display) {
        self.errors.at_span(text.span, message);
        self.is_sound = false;
    }
}

fn parse_regex(text: &str, syntax: Syntax) -> Result<Pattern, PatternError> {
    Pattern::parse_anchored(text, syntax).map_err(|mut error| {
        let looks_like_an_operator =
            text.len() <= 3 && text.bytes().all(|byte| byte.is_ascii_punctuation());
        if looks_like_an_operator {
            error.message += "; to match these very characters, use `#[token(..)]` or escape them";
        }
        error
    })
}
