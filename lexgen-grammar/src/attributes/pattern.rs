//! From the texts of a rule to its parsed pattern, with its context.

use lexgen_automata::{Pattern, PatternError, Syntax, fold_ascii_case};

use super::PatternText;
use super::rule::{Case, RuleArguments};
use crate::subpatterns::Subpatterns;
use crate::{Errors, RuleKind};

type AddContext = fn(Pattern, &str, Syntax) -> Result<Pattern, PatternError>;

/// The pattern of a rule, unless it or one of its contexts has a mistake.
pub(super) fn of_rule(
    kind: RuleKind,
    RuleArguments { text, options, .. }: &RuleArguments,
    utf8: bool,
    subpatterns: &mut Subpatterns,
    errors: &mut Errors,
) -> Option<Pattern> {
    let case = options.case;
    let syntax = Syntax { ignore_case: case == Case::Any, unicode: !text.is_bytes, utf8 };
    let body = if kind == RuleKind::Token {
        let literal = Pattern::literal(&text.value, case.of_literal(syntax));
        literal.map_err(|error| errors.at_span(text.span, error)).ok()
    } else {
        let parse = |text: &str, syntax: Syntax| in_case(case, text, |it| parse_regex(it, syntax));
        subpatterns.parse(text, syntax, errors, parse)
    };
    if body.as_ref().is_some_and(Pattern::matches_empty) {
        refuse_empty(kind, text, errors);
    }

    // A context is checked also when the body is faulty, on a stand-in.
    let mut sound = body.as_ref().is_some_and(|body| !body.matches_empty());
    let mut pattern = body.or_else(|| Pattern::literal(b"_", syntax).ok())?;
    let contexts: [(&Option<PatternText>, AddContext); 2] = [
        (&options.not_followed_by, Pattern::not_followed_by),
        (&options.followed_by, Pattern::followed_by),
    ];
    for (context, add) in contexts {
        let Some(context) = context else { continue };
        let extend =
            |text: &str, syntax: Syntax| in_case(case, text, |it| add(pattern.clone(), it, syntax));
        match subpatterns.parse(context, syntax, errors, extend) {
            Some(extended) => pattern = extended,
            None => sound = false,
        }
    }
    sound.then_some(pattern)
}

/// Parses `text` for `ignore(ascii_case)` if that is the `case`. A mistake is found in the text as written.
fn in_case(
    case: Case,
    text: &str,
    parse: impl Fn(&str) -> Result<Pattern, PatternError>,
) -> Result<Pattern, PatternError> {
    let written = parse(text)?;
    if case == Case::Ascii { parse(&fold_ascii_case(text)) } else { Ok(written) }
}

fn refuse_empty(kind: RuleKind, text: &PatternText, errors: &mut Errors) {
    let remedy = match kind {
        RuleKind::Token => "give it some text",
        RuleKind::Regex | RuleKind::Skip => "make some part required, as with `+` for `*`",
    };
    let message = "this rule can match the empty string, so lexing would never move on";
    errors.at_span(text.span, format!("{message}; {remedy}"));
}

fn parse_regex(text: &str, syntax: Syntax) -> Result<Pattern, PatternError> {
    Pattern::parse(text, syntax).map_err(|mut error| {
        let looks_like_an_operator =
            text.len() <= 3 && text.bytes().all(|byte| byte.is_ascii_punctuation());
        if looks_like_an_operator {
            error.message += "; to match these very characters, use `#[token(..)]` or escape them";
        }
        error
    })
}
