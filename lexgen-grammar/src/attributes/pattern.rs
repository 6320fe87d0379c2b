//! From the texts of a rule to its parsed pattern, with its context and its closer.

use lexgen_automata::{Closer, Pattern, PatternError, Syntax, fold_ascii_case};

use super::PatternText;
use super::rule::{Case, RuleArguments, RuleOptions};
use crate::subpatterns::Subpatterns;
use crate::{Errors, RuleKind, RuleParts, Until};

type AddContext = fn(Pattern, &str, Syntax) -> Result<Pattern, PatternError>;

/// What a rule matches.
pub(super) struct Matching {
    /// Mostly one. A `not_followed_by` beside trailing context may take several.
    pub(super) patterns: Vec<Pattern>,
    pub(super) until: Option<Until>,
    pub(super) parts: Option<Box<RuleParts>>,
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
    let (mut patterns, mut until) = (patterns.unwrap_or_else(|| vec![pattern.clone()]), None);
    if let Some(closer) = options.until.as_ref().filter(|_| has_body) {
        let opener = parser.opener(&patterns[0], text, options);
        until = Some(parser.until(&patterns[0], closer, options)?);
        patterns = vec![opener?];
    }
    parser.is_sound.then(|| Matching { patterns, until, parts: parser.parts(pattern, options) })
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

    /// `pattern` as an opener. A mistake is shown at the text that causes it.
    fn opener(
        &mut self,
        pattern: &Pattern,
        body: &PatternText,
        options: &RuleOptions,
    ) -> Option<Pattern> {
        let forbidden = pattern.guard().forbidden.as_ref().and(options.not_followed_by.as_ref());
        let cause = options.followed_by.as_ref().or(forbidden).unwrap_or(body);
        pattern.clone().into_opener().map_err(|error| self.refuse(cause, error)).ok()
    }

    fn until(
        &mut self,
        pattern: &Pattern,
        text: &PatternText,
        options: &RuleOptions,
    ) -> Option<Until> {
        let respell: fn(&str) -> String =
            if self.case == Case::Ascii { fold_ascii_case } else { str::to_owned };
        let parse = |text: &str, syntax: Syntax| {
            Closer::parse(text, syntax, pattern).map_err(|error| {
                with_hint(error, text, "`until` takes a pattern, so escape these characters")
            })?;
            Closer::parse_respelt(text, syntax, pattern, respell)
        };
        let closer = self.subpatterns.parse(text, self.syntax, self.errors, parse)?;
        if options.is_nested && closer.backreference.is_some() {
            let message = "`nested` cannot go with `\\k`, since a scanner has no room for the tags \
                           of any depth; push a mode for each opener, and keep the tags in `extras`";
            self.refuse(text, message);
        }
        let nested = options.is_nested.then(|| pattern.clone());
        Some(Until { text: text.clone(), closer, nested })
    }

    fn parts(&mut self, pattern: Pattern, options: &RuleOptions) -> Option<Box<RuleParts>> {
        let [not_followed_by, until] = [&options.not_followed_by, &options.until].map(|text| {
            let keep = |text: &str, syntax: Syntax| Ok((text.to_owned(), syntax));
            self.subpatterns.parse(text.as_ref()?, self.syntax, self.errors, keep)
        });
        (not_followed_by.is_some() || until.is_some())
            .then(|| Box::new(RuleParts { pattern, not_followed_by, until, case: self.case }))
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
    Pattern::parse_anchored(text, syntax).map_err(|error| {
        with_hint(error, text, "to match these very characters, use `#[token(..)]` or escape them")
    })
}

/// Adds `hint` to an error in a `text` that looks like an operator.
fn with_hint(mut error: PatternError, text: &str, hint: &str) -> PatternError {
    if text.len() <= 3 && text.bytes().all(|byte| byte.is_ascii_punctuation()) {
        error.message += &format!("; {hint}");
    }
    error
}
