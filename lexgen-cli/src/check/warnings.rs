//! The traps: rules that the derive accepts, and that seldom do what their author meant.

use lexgen_automata::analysis::{LazyCut, ShortestTexts, lazy_cut};
use lexgen_automata::{Dfa, DfaStateId, Letter, RuleId};
use lexgen_grammar::{Automata, Grammar, ModeId, Rule, RuleKind};
use serde_json::json;

use super::sentence::{Citer, Finding, lossy, shown};
use crate::grammar::{Loaded, mentions};

/// The methods by which a callback takes more input than its match.
const READING_ON: [&str; 3] = ["bump", "read_ahead", "morph"];

/// The warnings about the rules of `modes`, in the order of their attributes.
pub(super) fn warnings(loaded: &Loaded, automata: &Automata, modes: &[ModeId]) -> Vec<Finding> {
    // The subset DFA, because only its states still know which rules matched and lost.
    let (grammar, dfa) = (&loaded.grammar, &automata.subsets.dfa);
    let starts = modes.iter().flat_map(|mode| automata.starts[mode.0].leaves());
    let starts: Vec<DfaStateId> = starts.map(|&start| dfa.start(start)).collect();
    let search = Search {
        citer: Citer(loaded),
        grammar,
        automata,
        texts: ShortestTexts::new(dfa, starts.clone()),
        ascii_texts: ShortestTexts::new(&on_ascii(dfa), starts),
    };
    let mut rules: Vec<RuleId> = modes.iter().flat_map(|&mode| grammar.rules_in(mode)).collect();
    rules.sort_by_key(|&rule| (grammar.rule(rule).written, rule));
    rules.dedup_by_key(|rule| grammar.rule(*rule).written);
    let traps = |rule: RuleId| {
        [search.cut_short(rule), search.taken_away(rule), search.only_non_ascii(rule)]
    };
    rules.into_iter().flat_map(traps).flatten().collect()
}

/// `dfa` without its edges on the bytes beyond ASCII.
fn on_ascii(dfa: &Dfa) -> Dfa {
    let (mut narrowed, alphabet) = (dfa.clone(), dfa.alphabet());
    for class in alphabet.classes().filter(|&class| !alphabet.bytes(class).start().is_ascii()) {
        dfa.states().for_each(|state| narrowed.set_next(state, class, DfaStateId::DEAD));
    }
    narrowed
}

struct Search<'a> {
    citer: Citer<'a>,
    grammar: &'a Grammar,
    automata: &'a Automata,
    texts: ShortestTexts,
    ascii_texts: ShortestTexts,
}

impl Search<'_> {
    fn cut_short(&self, rule: RuleId) -> Option<Finding> {
        let LazyCut { text, taken, .. } = lazy_cut(&self.grammar.rule(rule).pattern)?;
        let sentence = format!(
            "takes only {} of {}, which another of its alternatives matches whole: a lazy repeat makes \
             the first alternative that matches win; put the longer one first, or give each a rule",
            shown(&text[..taken]),
            shown(&text)
        );
        Some(self.warning("lazy_cut", rule, &text, &sentence))
    }

    /// A longer match is the ordinary way of things, as with `=` and `==`. It is a trap where the
    /// callback is to read the rest of a token, and some pattern takes more by accident.
    fn taken_away(&self, rule: RuleId) -> Option<Finding> {
        let (own, dfa) = (self.grammar.rule(rule), &self.automata.subsets.dfa);
        own.callback.as_ref().filter(|_| own.until.is_none() && is_opening(own))?;
        let takes_away = |&other: &RuleId| {
            let other = self.grammar.rule(other);
            let is_deliberate = other.kind == RuleKind::Token
                || other.pattern.as_word().is_some()
                || other.until.is_some()
                || other.written == own.written
                || other.variant.is_some() && other.variant == own.variant
                || reads_on(other);
            !is_deliberate
        };
        let is_word = |byte: u8| byte.is_ascii_alphanumeric() || byte == b'_';
        let (text, longer, taker) = self.won(&self.texts, rule).find_map(|state| {
            let (text, further) = (self.texts.text(state), ShortestTexts::new(dfa, [state]));
            further.states()[1..].iter().find_map(|&end| {
                let (taker, more) =
                    (dfa.candidates(end).first().copied().filter(takes_away)?, further.text(end));
                // A keyword is meant to lose to a longer name.
                let is_longer_word = is_word(*text.last()?) && is_word(more[0]);
                (!is_longer_word).then(|| (text.clone(), [&text[..], &more].concat(), taker))
            })
        })?;
        let sentence = format!(
            "has a callback for {}, which does not run on {}: {} takes that as a longer match; \
             narrow that rule, or use `until`, whose opener beats a longer match",
            shown(&text),
            shown(&longer),
            self.citer.with_line(taker)
        );
        Some(self.warning("callback_taken_away", rule, &longer, &sentence))
    }

    fn only_non_ascii(&self, rule: RuleId) -> Option<Finding> {
        let Automata { nfa, subsets, .. } = self.automata;
        if self.won(&self.ascii_texts, rule).next().is_some() {
            return None;
        }
        let won = self.texts.text(self.won(&self.texts, rule).next()?);
        let matches =
            |state: &&DfaStateId| nfa.accepted(&subsets.sets[state.index()]).any(|it| it == rule);
        let &lost = self.ascii_texts.states().iter().find(matches)?;
        let (winner, text) = (*subsets.dfa.candidates(lost).last()?, self.ascii_texts.text(lost));
        let sentence = format!(
            "wins only on text that is not ASCII, such as {}: it loses {} to {}, which {}; \
             give it a higher `priority`, or take ASCII out of its pattern",
            shown(&won),
            shown(&text),
            self.citer.with_line(winner),
            self.grammar.rule(winner).tie_reason(self.grammar.rule(rule))
        );
        Some(self.warning("only_non_ascii", rule, &text, &sentence))
    }

    /// Those states of `texts` in which the attribute of `rule` can win.
    fn won(&self, texts: &ShortestTexts, rule: RuleId) -> impl Iterator<Item = DfaStateId> {
        let is_own = move |&other: &RuleId| {
            self.grammar.rule(other).written == self.grammar.rule(rule).written
        };
        let dfa = &self.automata.subsets.dfa;
        texts
            .states()
            .iter()
            .copied()
            .filter(move |&state| dfa.candidates(state).iter().any(is_own))
    }

    fn warning(&self, kind: &str, rule: RuleId, example: &[u8], predicate: &str) -> Finding {
        let sentence = format!("{} {predicate}", self.citer.with_line(rule));
        let fields = json!({
            "kind": kind,
            "rule": self.citer.0.name(rule),
            "example": lossy(example),
            "message": sentence,
        });
        let fields = self.citer.finding(&[rule], String::new(), fields).fields;
        Finding { sentence, fields, family: None }
    }
}

/// Whether the match of `rule` seems only to begin its token. A callback that is a function cannot be
/// looked into, so a fixed sign of several characters, such as `/*`, counts too.
fn is_opening(rule: &Rule) -> bool {
    let is_sign = |word: Vec<Letter>| {
        word.len() > 1 && word.last().is_some_and(|last| last.byte.is_ascii_punctuation())
    };
    reads_on(rule) || rule.pattern.as_word().is_some_and(is_sign)
}

fn reads_on(rule: &Rule) -> bool {
    rule.callback
        .as_ref()
        .is_some_and(|code| READING_ON.iter().any(|it| mentions(code.clone(), it)))
}
