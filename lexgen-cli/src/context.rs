//! Left context: the kinds of place at which different rules compete, and how to say them in words.

use std::collections::BTreeSet;

use lexgen_automata::{Entry, RuleId, StartId};
use lexgen_grammar::{Choice, Question, Variant, VariantId};

use crate::diagram::label;
use crate::terminal::shorten;

/// A question about the place where a token begins, and its answer.
pub type Answer = (Question, bool);

/// One kind of place: a leaf of a decision tree.
pub struct Context {
    /// The answers that lead to it.
    pub answers: Vec<Answer>,
    /// The rules that compete there.
    pub rules: Vec<RuleId>,
    pub start: StartId,
}

/// Where a token begins.
#[derive(Clone, Copy)]
pub struct Place<'a> {
    pub text: &'a [u8],
    pub at: usize,
    pub previous: Option<VariantId>,
    /// Whether a leading byte-order mark is no part of the input.
    pub skips_mark: bool,
}

impl Place<'_> {
    /// Whether `question` has that answer here.
    pub fn gives(&self, (question, answer): &Answer) -> bool {
        let (before, after) = self.text.split_at(self.at);
        let is_after_mark = before == "\u{FEFF}".as_bytes();
        *answer
            == match question {
                Question::LineStart => {
                    Entry::FIRST.start_at(self.text, self.at) == Entry::FIRST.line_start
                }
                Question::InputStart => before.is_empty() || is_after_mark,
                Question::WordBoundary(word) => word.ends(before) != word.begins(after),
                Question::Preceded(class) => {
                    class.ends(before) && !(self.skips_mark && is_after_mark)
                }
                Question::After(list) => self.previous.is_some_and(|it| list.contains(&it)),
            }
    }
}

/// Each leaf of `tree` with the answers that lead to it, from that for no to every question on.
pub fn paths<Leaf>(tree: &Choice<Leaf>) -> Vec<(Vec<Answer>, &Leaf)> {
    let (question, branches) = match tree {
        Choice::Leaf(leaf) => return vec![(Vec::new(), leaf)],
        Choice::Ask(question, branches) => (question, branches),
    };
    let mut all: Vec<(Vec<Answer>, &Leaf)> = Vec::new();
    for (branch, answer) in branches.iter().zip([false, true]) {
        for (mut answers, leaf) in paths(branch) {
            answers.insert(0, (question.clone(), answer));
            all.push((answers, leaf));
        }
    }
    all
}

/// The places that give all `answers`, such as "after Name or Int, at a word boundary".
pub fn in_words(answers: &[Answer], variants: &[Variant]) -> String {
    let lists = |wanted: bool| {
        answers.iter().filter_map(move |(question, answer)| match question {
            Question::After(list) if *answer == wanted => {
                Some(list.iter().copied().collect::<BTreeSet<VariantId>>())
            }
            _ => None,
        })
    };
    // All that is known of the previous token makes one list.
    let excluded: BTreeSet<VariantId> = lists(false).flatten().collect();
    let previous: Option<Answer> = match lists(true).reduce(|all, list| &all & &list) {
        Some(allowed) => {
            Some((Question::After(allowed.difference(&excluded).copied().collect()), true))
        }
        None => (!excluded.is_empty())
            .then_some((Question::After(excluded.into_iter().collect()), false)),
    };
    let others = answers.iter().filter(|(question, _)| !matches!(question, Question::After(_)));
    let mut parts: Vec<&Answer> = previous.iter().chain(others).collect();
    parts.sort_by_key(|(_, answer)| !answer);
    Vec::from_iter(parts.into_iter().map(|it| answer_in_words(it, variants))).join(", ")
}

fn answer_in_words((question, answer): &Answer, variants: &[Variant]) -> String {
    let place = match question {
        Question::LineStart => "at the start of a line".to_owned(),
        Question::InputStart => "at the start of input".to_owned(),
        Question::WordBoundary(_) => "at a word boundary".to_owned(),
        Question::Preceded(class) => format!("preceded by {}", shorten(&label(Some(class)), 60)),
        Question::After(list) => {
            let names = list.iter().map(|variant| variants[variant.0].plain_name());
            format!("after {}", Vec::from_iter(names).join(" or "))
        }
    };
    if *answer { place } else { format!("not {place}") }
}
