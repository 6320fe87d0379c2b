//! Spells the pattern of a rule of logos so that `#[derive(Lexer)]` takes it for the same texts.

use lexgen_automata::analysis::{Unit, to_pattern};
use lexgen_automata::{Dfa, Entry, Guard, Nfa, Pattern, determinize, make_greedy, minimize};
use lexgen_grammar::{Case, LogosRule, RuleKind};
use proc_macro2::TokenStream;

use super::compare::Winners;
use super::{Original, compiled};
use crate::diagram::label;

/// The arguments of a rule that say what it matches.
pub(super) struct Spelling {
    pub(super) literal: String,
    pub(super) options: Vec<String>,
}

/// The `subpattern` options, if they are all valid here. Otherwise their users have them written out.
pub(super) fn subpatterns<'a>(original: &Original<'a>) -> &'a [TokenStream] {
    let all = &original.logos.subpatterns;
    if compiled(&trial_enum(original, all, "#[token(\"a\")] A")).is_ok() { all } else { &[] }
}

/// The nearest spelling to that of `rule` that matches the same, or else one for each of its `patterns`.
pub(super) fn spellings(
    original: &Original,
    rule: &LogosRule,
    patterns: &[&Pattern],
    subpatterns: &[TokenStream],
) -> Vec<Spelling> {
    let case = match rule.case {
        Case::Exact => None,
        Case::Ascii => Some("ignore(ascii_case)".to_owned()),
        Case::Any => Some("ignore(case)".to_owned()),
    };
    let spelling = |literal: String| Spelling { literal, options: Vec::from_iter(case.clone()) };
    let written = || spelling(rule.text.span.source_text().unwrap_or_default());
    if rule.kind == RuleKind::Token && !rule.only_skips {
        return vec![written()];
    }

    let greedy = spelling(literal(&make_greedy(&rule.regex), rule.text.is_bytes));
    let expected = minimal_dfa(patterns).map(|dfa| Winners::of_dfa(&dfa, |_| 0));
    let matches_the_same = |spelling: &Spelling| {
        let variant = format!("#[regex({}, {})] A", spelling.literal, spelling.options.join(", "));
        let Ok((grammar, automata)) = compiled(&trial_enum(original, subpatterns, &variant)) else {
            return false;
        };
        // `$` and `\b` also look back, which a comparison of states cannot judge.
        !grammar.rules[0].pattern.has_context()
            && expected.as_ref().is_some_and(|expected| {
                expected.differences(&Winners::new(&grammar, &automata, |_| 0), 1).is_empty()
            })
    };
    if let Some(spelling) = [written(), greedy].into_iter().find(matches_the_same) {
        return vec![spelling];
    }
    let reads_bytes = original.grammar.settings.bytes;
    let derived: Option<Vec<Spelling>> =
        patterns.iter().map(|pattern| from_dfa(pattern, reads_bytes)).collect();
    derived.unwrap_or_else(|| vec![written()])
}

fn trial_enum(original: &Original, subpatterns: &[TokenStream], variant: &str) -> String {
    let options: String = subpatterns.iter().map(|option| format!(", {option}")).collect();
    format!("#[lexer(utf8 = {}{options})] enum T {{ {variant} }}", !original.grammar.settings.bytes)
}

fn minimal_dfa(patterns: &[&Pattern]) -> Option<Dfa> {
    let patterns: Vec<Pattern> = patterns.iter().copied().cloned().collect();
    Some(minimize(&determinize(&Nfa::new(&patterns).ok()?).ok()?.dfa).dfa)
}

/// A spelling that is made from the automaton of `pattern`, unless it would be too long.
fn from_dfa(pattern: &Pattern, reads_bytes: bool) -> Option<Spelling> {
    let unit = if reads_bytes { Unit::Byte } else { Unit::Character };
    let regex = to_pattern(&minimal_dfa(&[pattern])?, Entry::FIRST.mid_line, unit).ok()?;
    let barred = barred(pattern.guard(), reads_bytes);
    let option = barred.map(|class| format!("not_followed_by = {}", literal(&class, false)));
    Some(Spelling { literal: literal(&regex, false), options: Vec::from_iter(option) })
}

/// The class of what `guard` does not allow next. It treats all bytes beyond ASCII alike.
fn barred(guard: &Guard, reads_bytes: bool) -> Option<String> {
    let mut set = guard.not_before.clone()?;
    if !reads_bytes {
        set.of_bytes = false;
        let beyond_ascii = set.ranges.last_mut().filter(|(_, last)| *last > 0x7F);
        beyond_ascii.into_iter().for_each(|(_, last)| *last = char::MAX.into());
    }
    let class = label(Some(&set));
    Some(if reads_bytes { format!("(?-u){class}") } else { class })
}

/// `regex` as a Rust literal, which is a raw one if that is easier to read.
fn literal(regex: &str, is_bytes: bool) -> String {
    let prefix = if is_bytes && regex.is_ascii() { "b" } else { "" };
    let regex = if is_bytes && !regex.is_ascii() { &format!("(?-u){regex}") } else { regex };
    if regex.contains(char::is_control) || !regex.contains(['\\', '"']) {
        return match prefix {
            "b" => format!("b\"{}\"", regex.as_bytes().escape_ascii()),
            _ => format!("{regex:?}"),
        };
    }
    let is_enough = |hashes: &String| !regex.contains(&format!("\"{hashes}"));
    let hashes = (0..).map(|count| "#".repeat(count)).find(is_enough).unwrap_or_default();
    format!("{prefix}r{hashes}\"{regex}\"{hashes}")
}
