//! `not_followed_by` with a pattern of bounded length, alone or beside trailing context.
//!
//! Alone it is a guard. Beside trailing context it applies where the token ends, which a guard can
//! find only if the context has one length. So the context is run in step with the forbidden pattern,
//! and dies where that matches. A context that can end before this is decided is taken length by length.

use regex_syntax::hir::Hir;

use super::{CharSet, Pattern, PatternError, Syntax, has_lazy_repeat, parse_hir};
use crate::sorted::SortedSet;
use crate::{Dfa, DfaStateId, Entry, LimitError, Nfa, determinize, limits, minimize};

/// A pattern that may not match at some distance before the end of a match.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Forbidden {
    /// The pattern.
    pub pattern: Box<Pattern>,
    /// How many bytes of trailing context lie between the token and the end of the match.
    pub back: usize,
}

impl Forbidden {
    /// The most bytes that the pattern can match.
    pub fn max_len(&self) -> usize {
        self.pattern.body.properties().maximum_len().unwrap_or(0)
    }

    /// Whether it rules out a match that ends at offset `at` of `text`.
    pub(super) fn applies(&self, text: &[u8], at: usize) -> bool {
        let nfa = Nfa::new(std::slice::from_ref(&self.pattern));
        nfa.is_ok_and(|nfa| nfa.longest_match_at(Entry::FIRST, text, at - self.back).is_some())
    }
}

/// Narrows trailing context to some lengths, and to the texts that do not begin with a forbidden one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct ContextFilter {
    pub(crate) forbidden: Hir,
    pub(crate) min_len: usize,
    /// Whether `min_len` is the only length.
    pub(crate) is_exact: bool,
}

impl Pattern {
    /// Forbids a match of `text`, which must be of bounded length, right after the token.
    ///
    /// Call it after [`followed_by`](Self::followed_by). The result is then one pattern or several,
    /// which together match what is asked. Of those that match one text, the first has the longest token.
    pub fn forbid_after(mut self, text: &str, syntax: Syntax) -> Result<Vec<Self>, PatternError> {
        if self.trailing.is_none() && CharSet::of_one_character(&parse_hir(text, syntax)?).is_some()
        {
            return Ok(vec![self.not_followed_by(text, syntax)?]);
        }
        let forbidden = Forbidden { pattern: Box::new(bounded(text, syntax)?), back: 0 };
        let patterns = match self.trailing.clone() {
            None => {
                self.guard.forbidden = Some(forbidden);
                vec![self]
            }
            Some(trailing) => self.beside_context(&trailing, forbidden)?,
        };
        patterns.iter().try_for_each(|pattern| pattern.stop().map(drop))?;
        Ok(patterns)
    }

    fn beside_context(
        mut self,
        context: &Hir,
        forbidden: Forbidden,
    ) -> Result<Vec<Self>, PatternError> {
        if forbidden.pattern.has_context() || has_lazy_repeat(context) {
            let back = super::fixed_len(context).ok_or_else(|| {
                PatternError::new(
                    "beside a `followed_by` that varies in length, `not_followed_by` can hold no \
                     assertion, and `followed_by` no lazy repeat",
                )
            })?;
            self.guard.forbidden = Some(Forbidden { back, ..forbidden });
            return Ok(vec![self]);
        }
        let product = Product::new(context, &forbidden.pattern.body)
            .map_err(|error| PatternError::new(format!("the context is too large: {error}")))?;
        if !product.accepts_some_text() {
            return Err(PatternError::new(
                "this forbids every text that `followed_by` allows, so the rule could never match; \
                 both look at what comes right after the token",
            ));
        }
        let narrowed = |min_len: usize, is_exact: bool| {
            let filter =
                ContextFilter { forbidden: forbidden.pattern.body.clone(), min_len, is_exact };
            let mut pattern = Self { context_filter: Some(filter), ..self.clone() };
            pattern.guard.forbidden =
                is_exact.then(|| Forbidden { back: min_len, ..forbidden.clone() });
            pattern
        };
        let short = product.short_lens();
        let mut patterns: Vec<Self> = short.iter().map(|&len| narrowed(len, true)).collect();
        let min_len = short.last().map_or(0, |len| len + 1);
        if context.properties().maximum_len().is_none_or(|max| max >= min_len) {
            patterns.push(narrowed(min_len, false));
        }
        Ok(patterns)
    }
}

fn bounded(text: &str, syntax: Syntax) -> Result<Pattern, PatternError> {
    let pattern = Pattern::with_left_anchors(parse_hir(text, syntax)?).with_guard()?;
    pattern.check_nullable_stop()?;
    let most = limits::FORBIDDEN_LENGTH;
    if pattern.body.properties().maximum_len().is_none_or(|len| len > most) {
        return Err(PatternError::new(format!(
            "`not_followed_by` takes a pattern that matches at most {most} bytes; \
             leave out a repeat at its end, and give any other a bound, as in ` {{0,8}}`"
        )));
    }
    if !pattern.look_behind.is_empty() {
        return Err(PatternError::new(
            "`not_followed_by` cannot begin with `\\b` or `\\A`; name the characters that may not follow",
        ));
    }
    if pattern.matches_empty() && !pattern.has_context() {
        return Err(PatternError::new(
            "`not_followed_by` matches the empty string here, so the rule could never match; \
             make some part required",
        ));
    }
    Ok(pattern)
}

/// The DFA of a trailing context, run in step with that of a forbidden pattern.
pub(crate) struct Product([Dfa; 2]);

/// A state of each. Once that of the forbidden pattern is dead, the context is free to go on.
pub(crate) type Pair = [DfaStateId; 2];

impl Product {
    pub(crate) fn new(context: &Hir, forbidden: &Hir) -> Result<Self, LimitError> {
        let dfa = |hir: &Hir| {
            let nfa = Nfa::new(&[Pattern::of_body(hir.clone())])?;
            Ok(minimize(&determinize(&nfa)?.dfa).dfa)
        };
        Ok(Self([dfa(context)?, dfa(forbidden)?]))
    }

    pub(crate) fn start(&self) -> Pair {
        self.0.each_ref().map(|dfa| dfa.start(Entry::FIRST.mid_line))
    }

    /// Where `byte` leads, unless it ends the context or completes the forbidden text.
    pub(crate) fn next(&self, pair: Pair, byte: u8) -> Option<Pair> {
        let [context, forbidden] = [0, 1].map(|side| self.0[side].next(pair[side], byte));
        let goes_on = !context.is_dead() && self.0[1].candidates(forbidden).is_empty();
        goes_on.then_some([context, forbidden])
    }

    pub(crate) fn accepts(&self, [context, _]: Pair) -> bool {
        !self.0[0].candidates(context).is_empty()
    }

    fn accepts_some_text(&self) -> bool {
        let (mut seen, mut stack) = (SortedSet::of(self.start()), vec![self.start()]);
        while let Some(pair) = stack.pop() {
            if self.accepts(pair) {
                return true;
            }
            let steps = (0..=u8::MAX).filter_map(|byte| self.next(pair, byte));
            stack.extend(steps.filter(|&next| seen.insert(next)));
        }
        false
    }

    /// The lengths of the contexts, up to that of the longest which can end undecided.
    fn short_lens(&self) -> Vec<usize> {
        let is_undecided = |pair: &Pair| !pair[1].is_dead();
        let (mut lens, mut short): (Vec<usize>, usize) = (Vec::new(), 0);
        let (mut level, mut len) = (SortedSet::of(self.start()), 0);
        while level.iter().any(is_undecided) {
            let ends: Vec<Pair> = level.iter().copied().filter(|&it| self.accepts(it)).collect();
            lens.extend((!ends.is_empty()).then_some(len));
            if ends.iter().any(is_undecided) {
                short = lens.len();
            }
            let steps = |pair: Pair| (0..=u8::MAX).filter_map(move |byte| self.next(pair, byte));
            (level, len) = (level.into_iter().flat_map(steps).collect(), len + 1);
        }
        lens.truncate(short);
        lens
    }
}
