//! From the texts of a rule to its parsed pattern, with its context.

use lexgen_automata::{Pattern, PatternError, Syntax};

use super::PatternText;
use super::rule::RuleArguments;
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
    let syntax = Syntax { ignore_case: options.ignore_case, unicode: !text.is_bytes, utf8 };
    let body = if kind == RuleKind::Token {
        Pattern::literal(&text.value, syntax).map_err(|error| errors.at_span(text.span, error)).ok()
    } else {
        subpatterns.parse(text, syntax, errors, parse_regex)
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
        let extend = |text: &str, syntax: Syntax| add(pattern.clone(), text, syntax);
        match subpatterns.parse(context, syntax, errors, extend) {
            Some(extended) => pattern = extended,
            None => sound = false,
        }
    }
    sound.then_some(pattern)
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
