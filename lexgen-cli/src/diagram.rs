//! An automaton as it is shown: numbered states, and edges on whole characters.
//!
//! `graph`, `table` and `trace` all number states through here, so their numbers agree.

use std::collections::BTreeMap;
use std::fmt;

use clap::ValueEnum;
use lexgen_automata::{CharSet, Dfa, DfaStateId, NfaState, NfaStateId};
use lexgen_grammar::Question;

use crate::automata::Automata;
use crate::context::{Answer, Context};

/// A stage of the pipeline.
#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Stage {
    /// The NFA, by Thompson's construction
    Nfa,
    /// The DFA, by the subset construction
    Dfa,
    /// The minimal DFA, by Hopcroft's algorithm
    Minimal,
}

/// A state's number as it is shown, which is its place in [`Diagram::states`].
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Number(pub usize);

impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// Numbers states as they are met, by their indexes in their automaton.
#[derive(Default)]
struct Numbering {
    numbers: BTreeMap<usize, Number>,
    indexes: Vec<usize>,
}

impl Numbering {
    fn of(&mut self, index: usize) -> Number {
        *self.numbers.entry(index).or_insert_with(|| {
            self.indexes.push(index);
            Number(self.indexes.len() - 1)
        })
    }

    fn edge(&mut self, on: Option<CharSet>, to: usize) -> Edge {
        Edge { on, to: self.of(to) }
    }
}

pub struct Diagram {
    pub states: Vec<State>,
    pub starts: Vec<Start>,
    numbers: BTreeMap<usize, Number>,
}

pub struct Start {
    pub state: Number,
    pub applies: Applies,
}

/// Where a scan begins at a start.
pub enum Applies {
    /// Wherever no other start applies. In an NFA, everywhere.
    Otherwise,
    AtLineStart,
    /// At the places that these words describe.
    Only(String),
}

impl Applies {
    /// At each place that gives one of `cases`.
    fn to<'a>(cases: impl IntoIterator<Item = &'a Vec<Answer>>, automata: &Automata) -> Self {
        let cases: Vec<&[Answer]> = cases.into_iter().map(Vec::as_slice).collect();
        match cases[..] {
            [[]] => Self::Otherwise,
            [[(Question::LineStart, true)]] => Self::AtLineStart,
            _ => {
                Self::Only(Vec::from_iter(cases.iter().map(|it| automata.places(it))).join("; or "))
            }
        }
    }
}

pub struct State {
    /// The state's index in its automaton.
    pub index: usize,
    /// What happens here: the rules that accept, best first.
    pub outcomes: Vec<String>,
    pub accepts: bool,
    pub edges: Vec<Edge>,
}

pub struct Edge {
    /// `None` is ε.
    pub on: Option<CharSet>,
    pub to: Number,
}

impl Edge {
    pub fn label(&self) -> String {
        label(self.on.as_ref())
    }
}

/// A class as a pattern, spelled so that it cannot be taken for ε or for a full stop.
pub fn label(on: Option<&CharSet>) -> String {
    match on.map(CharSet::to_string).as_deref() {
        None => "ε".into(),
        Some("ε") => "[ε]".into(),
        Some(".") => r"[^\n]".into(),
        Some(class) => class.into(),
    }
}

impl Diagram {
    pub fn new(automata: &Automata, stage: Stage) -> Self {
        match stage {
            Stage::Nfa => Self::of_nfa(automata),
            Stage::Dfa => Self::of_dfa(automata, &automata.subsets.dfa),
            Stage::Minimal => Self::of_dfa(automata, &automata.minimal.dfa),
        }
    }

    /// The number of the state at `index` in its automaton. The dead state has none, nor has one
    /// that lies inside a character.
    pub fn number(&self, index: usize) -> Option<Number> {
        self.numbers.get(&index).copied()
    }

    /// The states at `indexes`, as `{1, 4, 5}`.
    pub fn set_text(&self, indexes: impl IntoIterator<Item = usize>) -> String {
        let mut numbers: Vec<Number> =
            indexes.into_iter().filter_map(|it| self.number(it)).collect();
        numbers.sort_unstable();
        let numbers: Vec<String> = numbers.iter().map(Number::to_string).collect();
        format!("{{{}}}", numbers.join(", "))
    }

    pub fn numbered(&self) -> impl Iterator<Item = (Number, &State)> {
        (0..).map(Number).zip(&self.states)
    }

    /// Each edge, with the state that it leaves.
    pub fn edges(&self) -> impl Iterator<Item = (Number, &Edge)> {
        self.numbered().flat_map(|(from, state)| state.edges.iter().map(move |edge| (from, edge)))
    }

    fn of_nfa(automata: &Automata) -> Self {
        let nfa = &automata.nfa;
        let mut firsts: Vec<NfaStateId> =
            nfa.starts().flat_map(|it| nfa.start(it)).copied().collect();
        firsts.sort_by_key(|&state| nfa.owner(state));
        firsts.dedup();
        let applies = |state: NfaStateId| {
            Applies::to([&automata.rule(nfa.owner(state)).requirements()], automata)
        };
        Self::explore(
            firsts.into_iter().map(|state| (state.index(), applies(state))),
            |index, numbering| {
                let id = NfaStateId::new(index);
                let steps = nfa.steps(id, automata.unit).into_iter();
                let edges =
                    steps.map(|step| numbering.edge(Some(step.on), step.to.index())).collect();
                let mut state = State { index, outcomes: Vec::new(), accepts: false, edges };
                match nfa.state(id) {
                    NfaState::Split(targets) => {
                        state
                            .edges
                            .extend(targets.iter().map(|to| numbering.edge(None, to.index())));
                    }
                    NfaState::Accept => {
                        (state.outcomes, state.accepts) =
                            (vec![automata.outcome(nfa.owner(id))], true);
                    }
                    NfaState::Prune => state.outcomes.push("lazy stop".into()),
                    NfaState::Commit => state.outcomes.push("only openers go on".into()),
                    _ => {}
                }
                state
            },
        )
    }

    fn of_dfa(automata: &Automata, dfa: &Dfa) -> Self {
        let mut starts: Vec<(DfaStateId, Vec<&Context>)> = Vec::new();
        for context in &automata.contexts {
            match starts.iter_mut().find(|(state, _)| *state == dfa.start(context.start)) {
                Some((_, contexts)) => contexts.push(context),
                None => starts.push((dfa.start(context.start), vec![context])),
            }
        }
        // The dead state is not shown, so "otherwise" would seem to cover its places too.
        let is_total = starts.iter().all(|(state, _)| !state.is_dead());
        let applies = |place: usize, contexts: &[&Context]| match place {
            0 if is_total => Applies::Otherwise,
            _ => Applies::to(contexts.iter().map(|context| &context.answers), automata),
        };
        let live = starts.iter().enumerate().filter(|(_, (state, _))| !state.is_dead());
        Self::explore(
            live.map(|(place, (state, contexts))| (state.index(), applies(place, contexts))),
            |index, numbering| {
                let id = DfaStateId::new(index);
                let rules = dfa.candidates(id);
                let steps = dfa.steps(id, automata.unit).into_iter();
                let mut outcomes: Vec<String> =
                    rules.iter().map(|&it| automata.outcome(it)).collect();
                outcomes.dedup();
                State {
                    index,
                    outcomes,
                    accepts: !rules.is_empty(),
                    edges: steps
                        .map(|step| numbering.edge(Some(step.on), step.to.index()))
                        .collect(),
                }
            },
        )
    }

    /// Numbers states breadth first from each start in turn.
    fn explore(
        entries: impl Iterator<Item = (usize, Applies)>,
        describe: impl Fn(usize, &mut Numbering) -> State,
    ) -> Self {
        let (mut states, mut starts, mut numbering) =
            (Vec::new(), Vec::new(), Numbering::default());
        for (start, applies) in entries {
            starts.push(Start { state: numbering.of(start), applies });
            while let Some(&index) = numbering.indexes.get(states.len()) {
                states.push(describe(index, &mut numbering));
            }
        }
        Self { states, starts, numbers: numbering.numbers }
    }
}
