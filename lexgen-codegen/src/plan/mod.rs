//! From the minimal DFA to a plan for its code. Each pass is derived from the DFA, and none knows a language.

mod acceleration;
mod blanks;
mod byte_set;
mod filter;
mod graph;
mod hot;
mod keywords;
mod perfect_hash;
mod structure;
mod tuning;
mod vector_test;

use lexgen_automata::sorted::SortedSet;
use lexgen_automata::{RuleId, StartId, minimize};
use lexgen_grammar::table::PackedTable;
use lexgen_grammar::{Automata, Grammar, GroupAutomata, ModeId};

pub(crate) use byte_set::ByteSet;
pub(crate) use filter::BlockFilter;
pub(crate) use graph::{Exit, Graph, Node};
pub(crate) use perfect_hash::{KeywordTable, Word};
pub(crate) use structure::{InstanceId, Jump, Structure};
pub(crate) use tuning::Tuning;
pub(crate) use vector_test::VectorTest;

use self::hot::HotDfa;
use self::keywords::Keywords;

/// A token step of up to so many states is copied to every call of `next`.
const MOST_STATES_IN_CALLER: usize = 48;
/// Each front end has a token step of its own, and a very long function is slow to compile.
const MOST_STATES_IN_STEP: usize = 400;

pub(crate) struct Plan {
    pub(crate) modes: Vec<ModePlan>,
    /// The rules whose matches may be keywords.
    pub(crate) identifiers: SortedSet<RuleId>,
    pub(crate) groups: GroupAutomata,
    pub(crate) tuning: Tuning,
}

pub(crate) struct ModePlan {
    pub(crate) id: ModeId,
    pub(crate) graph: Graph,
    pub(crate) structure: Structure,
    pub(crate) keywords: Option<KeywordTable>,
    pub(crate) blanks: ByteSet,
    pub(crate) filter: Option<BlockFilter>,
}

impl Plan {
    pub(crate) fn new(
        grammar: &Grammar,
        automata: &Automata,
        table: &PackedTable,
        tuning: Tuning,
    ) -> Self {
        let exact = &automata.minimal.dfa;
        let mut keywords = Keywords::default();
        if tuning.keywords {
            let subsets = &automata.subsets.dfa;
            let ascii_states = hot::reachable(subsets, &automata.starts_in(subsets), 0x7F);
            keywords = Keywords::find(grammar, automata, &table.actions, &ascii_states);
        }

        let starts = automata.starts_in(exact);
        let mut hot = HotDfa::new(exact, &starts);
        if tuning.widening && !grammar.settings.bytes {
            hot.widen(exact);
        }
        hot.drop_large_classes(&starts);
        keywords.remove_from(&mut hot, exact);
        let dfa = minimize(&hot.dfa).dfa;

        let identifiers = keywords.identifiers();
        let mut tables = keywords.tables.into_iter();
        let modes = grammar.mode_ids().zip(&automata.starts).map(|(id, choice)| {
            let starts: Vec<StartId> = choice.leaves().into_iter().copied().collect();
            let most_nodes = if tuning.machine { graph::MOST_NODES } else { 0 };
            let graph = Graph::new(&dfa, &starts, hot.cold_rule, most_nodes);
            let blanks = tuning.blanks.then(|| blanks::blanks(grammar, exact, &starts));
            ModePlan::new(
                id,
                grammar,
                graph,
                tables.next().flatten(),
                blanks.unwrap_or_default(),
                tuning,
            )
        });
        Self { modes: modes.collect(), identifiers, groups: automata.groups.clone(), tuning }
    }

    /// The most bytes by which a state of the machine steps back.
    pub(crate) fn longest_retraction(&self) -> usize {
        let nodes = self.modes.iter().flat_map(|mode| &mode.graph.nodes);
        nodes
            .map(|node| if let Exit::Retract(_, len) = node.exit { len } else { 0 })
            .max()
            .unwrap_or(0)
    }

    /// Whether all filters cut a block into the same pieces, so that it outlasts a change of mode.
    pub(crate) fn shares_block(&self) -> bool {
        let filters = self.modes.iter().filter_map(|mode| mode.filter.as_ref());
        filters.is_sorted_by(|one, next| one.classes() == next.classes())
    }

    /// Whether a mode's function goes into the token step. With a filter, few tokens reach it.
    pub(crate) fn is_inlined(&self, mode: &ModePlan) -> bool {
        mode.filter.is_none() && self.unfiltered_states() <= MOST_STATES_IN_STEP
    }

    /// Whether the token step is too large to copy into every call of `next`.
    pub(crate) fn is_large(&self) -> bool {
        (MOST_STATES_IN_CALLER + 1..=MOST_STATES_IN_STEP).contains(&self.unfiltered_states())
    }

    fn unfiltered_states(&self) -> usize {
        let unfiltered = self.modes.iter().filter(|mode| mode.filter.is_none());
        unfiltered.map(|mode| mode.structure.instances.len()).sum()
    }
}

impl ModePlan {
    /// Runs the passes that work on the graph of one mode.
    fn new(
        id: ModeId,
        grammar: &Grammar,
        mut graph: Graph,
        keywords: Option<KeywordTable>,
        blanks: ByteSet,
        tuning: Tuning,
    ) -> Self {
        if tuning.retraction {
            graph.find_fixed_retractions();
        }
        if tuning.short_loops {
            graph.find_short_loops();
        }
        let filter = tuning.filter.then(|| BlockFilter::of(grammar, &graph, blanks)).flatten();
        graph.share_first_bytes(blanks);
        if tuning.acceleration {
            graph.accelerate();
        }
        Self { id, structure: Structure::of(&graph), graph, keywords, blanks, filter }
    }
}

#[cfg(test)]
mod tests;
