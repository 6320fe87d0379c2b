//! Where a lazy repeat costs a pattern the matches of another of its alternatives.
//!
//! One lazy repeat makes a whole pattern prefer its alternatives in order, so an earlier one that
//! matches a prefix ends the scan. Run beside the whole, the later one alone shows what is lost.

use regex_syntax::hir::{Hir, HirKind};

use super::ShortestTexts;
use crate::{DfaStateId, Entry, Nfa, Pattern, RuleId, determinize};

/// A text that one alternative of a pattern matches, and the pattern does not.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct LazyCut {
    /// A shortest such text.
    pub text: Vec<u8>,
    /// How many of its bytes the pattern takes.
    pub taken: usize,
}

/// What the lazy repeats of `pattern` cut short. There is nothing too if the search passes a limit.
pub fn lazy_cut(pattern: &Pattern) -> Option<LazyCut> {
    if !pattern.is_lazy() {
        return None;
    }
    alternatives(&pattern.body).into_iter().find_map(|body| {
        let mut alone = pattern.clone();
        alone.body = body;
        first_loss(pattern, alone)
    })
}

fn first_loss(whole: &Pattern, alone: Pattern) -> Option<LazyCut> {
    let nfa = Nfa::new(&[whole.clone(), alone]).ok()?;
    let (dfa, whole) = (determinize(&nfa).ok()?.dfa, RuleId::new(0));
    let start = dfa.start(Entry::FIRST.line_start);
    let texts = ShortestTexts::new(&dfa, [start]);
    let winner = |state: DfaStateId| dfa.candidates(state).first().copied();
    let is_lost = |state: &&DfaStateId| winner(**state).is_some_and(|rule| rule != whole);
    let text = texts.text(*texts.states().iter().find(is_lost)?);
    let (mut state, mut taken) = (start, 0);
    for (offset, &byte) in text.iter().enumerate() {
        state = dfa.next(state, byte);
        if winner(state) == Some(whole) {
            taken = offset + 1;
        }
    }
    Some(LazyCut { text, taken })
}

/// `hir` narrowed to each arm of each alternation that no repeat encloses.
fn alternatives(hir: &Hir) -> Vec<Hir> {
    match hir.kind() {
        HirKind::Capture(group) => alternatives(&group.sub),
        HirKind::Alternation(arms) => {
            arms.iter().cloned().chain(arms.iter().flat_map(alternatives)).collect()
        }
        HirKind::Concat(parts) => {
            let narrow_at = |place: usize| {
                alternatives(&parts[place]).into_iter().map(move |narrowed| {
                    Hir::concat([&parts[..place], &[narrowed], &parts[place + 1..]].concat())
                })
            };
            (0..parts.len()).flat_map(narrow_at).collect()
        }
        _ => Vec::new(),
    }
}
