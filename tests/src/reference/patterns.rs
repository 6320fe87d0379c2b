//! Some patterns side by side, and their longest match at one place.

use lexgen_automata::{
    Cut, Match, Nfa, NfaBuilder, NfaState, NfaStateId, Pattern, RuleId, StartId,
};

/// A list of patterns, of which the earlier wins a tie.
pub(crate) struct Patterns {
    pub(crate) list: Vec<Pattern>,
    pub(crate) nfa: Nfa,
    all: StartId,
    /// For each pattern with trailing context, the starts of its token and of its context.
    parts: Vec<Option<[StartId; 2]>>,
    /// For each state, whether some text leads from it to a match. An empty class can bar the way.
    can_match: Vec<bool>,
    is_text: bool,
}

/// What came of following some patterns from one place.
pub(crate) struct Scan {
    pub(crate) longest: Option<Match>,
    /// For each pattern, the end of the last whole character up to which it could still match.
    pub(crate) stopped_at: Vec<usize>,
    /// How many bytes of the input it took to tell.
    pub(crate) looked_to: usize,
}

/// What the caller of a scan knows about the patterns.
pub(crate) trait Judge {
    /// Whether `rule` is in the contest, now that `longest` is the best match.
    fn competes(&self, rule: RuleId, longest: Option<Match>) -> bool;

    /// Whether a match of `rule` may end at `end`, and how far it had to look to tell.
    fn allows(&self, _rule: RuleId, _end: usize) -> (bool, usize) {
        (true, 0)
    }

    /// Whether `rule` beats all of which this is not true, whatever their lengths.
    fn is_opener(&self, _rule: RuleId) -> bool {
        false
    }
}

impl<F: Fn(RuleId) -> bool> Judge for F {
    fn competes(&self, rule: RuleId, _: Option<Match>) -> bool {
        self(rule)
    }
}

impl Patterns {
    pub(super) fn new(list: impl IntoIterator<Item = Pattern>, is_text: bool) -> Self {
        let (list, mut builder) = (Vec::from_iter(list), NfaBuilder::default());
        let ids = list.iter().map(|it| builder.add_rule(it).expect("a rule within the limits"));
        let ids: Vec<RuleId> = ids.collect();
        let all = builder.add_start_of(&ids);
        let parts = ids.iter().zip(&list).map(|(&id, pattern)| {
            pattern.cut().map(|_| builder.add_parts(id, pattern).expect("parts within the limits"))
        });
        let (parts, nfa) = (parts.collect(), builder.finish());
        Self { can_match: can_match(&nfa), list, nfa, all, parts, is_text }
    }

    /// The first state of each pattern.
    pub(crate) fn firsts(&self) -> &[NfaStateId] {
        self.nfa.start(self.all)
    }

    pub(super) fn can_split(&self, input: &[u8], at: usize) -> bool {
        !self.is_text || input.get(at).is_none_or(|byte| byte & 0xC0 != 0x80)
    }

    /// The offset after the character at `at`, or after the byte.
    pub(super) fn after_unit(&self, input: &[u8], at: usize) -> usize {
        (at + 1..).find(|&end| self.can_split(input, end)).expect("the input ends")
    }

    /// Follows the patterns from `start` for as long as one goes on.
    pub(crate) fn scan(&self, input: &[u8], start: usize, judge: &impl Judge) -> Scan {
        let (nfa, mut run) = (&self.nfa, self.nfa.run(self.all));
        let stopped_at = vec![start; self.list.len()];
        let mut scan = Scan { longest: None, stopped_at, looked_to: start };
        for at in start..=input.len() {
            let accepted = nfa.accepted(run.states());
            let mut rules: Vec<RuleId> =
                accepted.filter(|&it| judge.competes(it, scan.longest)).collect();
            rules.sort_by_key(|&rule| !judge.is_opener(rule));
            for rule in rules {
                let guard = self.list[rule.index()].guard();
                if !guard.is_none() {
                    scan.looked_to = scan.looked_to.max(after_character(input, at));
                }
                let (is_allowed, looked_to) = judge.allows(rule, at);
                scan.looked_to = scan.looked_to.max(looked_to);
                if is_allowed && guard.holds(input, at) {
                    scan.longest = Some(Match { rule, end: at });
                    break;
                }
            }

            let mut goes_on = false;
            for &state in run.states() {
                if !judge.competes(nfa.owner(state), scan.longest) {
                    continue;
                }
                goes_on |= self.can_match[state.index()];
                if self.can_match[state.index()] && self.can_split(input, at) {
                    scan.stopped_at[nfa.owner(state).index()] = at;
                }
                if matches!(nfa.state(state), NfaState::Bytes(_)) {
                    scan.looked_to = scan.looked_to.max(self.after_unit(input, at));
                }
            }
            match input.get(at) {
                Some(&byte) if goes_on => run.step(byte),
                _ => break,
            }
        }
        scan
    }

    /// Each offset at which the token of a match from `start` to `end` can end, the preferred first.
    pub(super) fn splits(
        &self,
        rule: RuleId,
        input: &[u8],
        start: usize,
        end: usize,
    ) -> impl Iterator<Item = usize> {
        let (parts, text) = (self.parts[rule.index()], &input[..end]);
        let mut splits = parts.map_or(vec![end], |[token, _]| self.ends(token, text, start));
        if self.list[rule.index()].cut() != Some(Cut::Shortest) {
            splits.reverse();
        }
        splits.into_iter().filter(move |&at| {
            parts.is_none_or(|[_, context]| self.ends(context, text, at).last() == Some(&end))
        })
    }

    /// The end of every match of `part` that begins at `start`.
    fn ends(&self, part: StartId, text: &[u8], start: usize) -> Vec<usize> {
        let (mut run, mut ends) = (self.nfa.run(part), Vec::new());
        for at in start..=text.len() {
            ends.extend(self.nfa.accepted(run.states()).next().map(|_| at));
            match text.get(at) {
                Some(&byte) if !run.states().is_empty() => run.step(byte),
                _ => break,
            }
        }
        ends
    }
}

/// How far an assertion at `at` may look. Among bytes too, it may ask for a whole character.
pub(super) fn after_character(input: &[u8], at: usize) -> usize {
    at + input.get(at).map_or(0, |byte| byte.leading_ones() as usize).clamp(1, 4)
}

fn can_match(nfa: &Nfa) -> Vec<bool> {
    let mut known = vec![false; nfa.state_count()];
    let mut changed = true;
    while std::mem::take(&mut changed) {
        for index in 0..known.len() {
            let can = match nfa.state(NfaStateId::new(index)) {
                NfaState::Bytes(edges) => edges.iter().any(|edge| known[edge.to.index()]),
                NfaState::Split(targets) => targets.iter().any(|to| known[to.index()]),
                other => *other == NfaState::Accept,
            };
            changed |= std::mem::replace(&mut known[index], can) != can;
        }
    }
    known
}
