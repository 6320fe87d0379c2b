//! An automaton as it is shown: numbered states, and edges on whole characters.
//!
//! `graph`, `table` and `trace` all number states through here, so their numbers agree.

use std::collections::BTreeMap;
use std::fmt;

use clap::ValueEnum;
use lexgen_automata::{CharSet, Dfa, DfaStateId, Entry, NfaState, NfaStateId};

use crate::automata::Automata;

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
    /// Whether a scan begins here only at the start of a line.
    pub anchored: bool,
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
        let starts = nfa.start(Entry::FIRST.line_start).iter();
        let anchored =
            |&state: &NfaStateId| automata.rule(nfa.owner(state)).pattern.at_line_start();
        Self::explore(starts.map(|state| (state.index(), anchored(state))), |index, numbering| {
            let id = NfaStateId::new(index);
            let steps = nfa.steps(id, automata.unit).into_iter();
            let edges = steps.map(|step| numbering.edge(Some(step.on), step.to.index())).collect();
            let mut state = State { index, outcomes: Vec::new(), accepts: false, edges };
            match nfa.state(id) {
                NfaState::Split(targets) => {
                    state.edges.extend(targets.iter().map(|to| numbering.edge(None, to.index())));
                }
                NfaState::Accept => {
                    (state.outcomes, state.accepts) = (vec![automata.outcome(nfa.owner(id))], true);
                }
                NfaState::Prune => state.outcomes.push("lazy stop".into()),
                _ => {}
            }
            state
        })
    }

    fn of_dfa(automata: &Automata, dfa: &Dfa) -> Self {
        let (line_start, mid_line) = (Entry::FIRST.line_start, Entry::FIRST.mid_line);
        let mut starts = vec![(dfa.start(mid_line), false), (dfa.start(line_start), true)];
        starts.dedup_by_key(|(state, _)| *state);
        starts.retain(|(state, _)| !state.is_dead());
        Self::explore(
            starts.into_iter().map(|(state, it)| (state.index(), it)),
            |index, numbering| {
                let id = DfaStateId::new(index);
                let rules = dfa.candidates(id);
                let steps = dfa.steps(id, automata.unit).into_iter();
                State {
                    index,
                    outcomes: rules.iter().map(|&rule| automata.outcome(rule)).collect(),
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
        entries: impl Iterator<Item = (usize, bool)>,
        describe: impl Fn(usize, &mut Numbering) -> State,
    ) -> Self {
        let (mut states, mut starts, mut numbering) =
            (Vec::new(), Vec::new(), Numbering::default());
        for (start, anchored) in entries {
            starts.push(Start { state: numbering.of(start), anchored });
            while let Some(&index) = numbering.indexes.get(states.len()) {
                states.push(describe(index, &mut numbering));
            }
        }
        Self { states, starts, numbers: numbering.numbers }
    }
}
