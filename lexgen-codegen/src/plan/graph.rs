//! The states of one mode that become code.

use std::collections::BTreeMap;

use lexgen_automata::{Dfa, DfaStateId, Entry, RuleId};

use super::ByteSet;

/// States beyond this many, or further from the start than this, stay in the table: code costs build time.
pub(super) const MOST_NODES: usize = 256;
const MOST_DEPTH: usize = 48;
const MOST_SHORT_RUN_BYTES: u32 = 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct NodeId(pub(crate) usize);

pub(crate) struct Graph {
    pub(crate) nodes: Vec<Node>,
    /// The node where a token begins, after one for the start of a line if that differs. No edge leads to them.
    pub(crate) roots: Vec<NodeId>,
}

pub(crate) struct Node {
    /// The bytes on which it loops on itself.
    pub(crate) run: ByteSet,
    /// Whether the run is likely to end within two bytes.
    pub(crate) short_run: bool,
    /// The bytes that it can pass over up to the last of them. It then has no `run`, but an edge to itself.
    pub(crate) leap: ByteSet,
    /// Its other edges. `None` hands the token over to the table.
    pub(crate) edges: Vec<(ByteSet, Option<NodeId>)>,
    pub(crate) stop: Stop,
}

/// What it means when no edge fits.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Stop {
    Accept(RuleId),
    Guarded(Vec<RuleId>),
    /// Every way here passed a match of this rule this many bytes ago.
    Retract(RuleId, usize),
    /// The interpreter must decide.
    Stuck,
}

impl Graph {
    /// The first `most_nodes` states of `dfa` from `entry` on, breadth first.
    pub(super) fn new(dfa: &Dfa, entry: Entry, cold_rule: RuleId, most_nodes: usize) -> Self {
        let mut states: Vec<(DfaStateId, usize)> =
            vec![(dfa.start(entry.line_start), 0), (dfa.start(entry.mid_line), 0)];
        states.dedup();
        let mut graph = Self { nodes: Vec::new(), roots: (0..states.len()).map(NodeId).collect() };
        let mut ids: BTreeMap<DfaStateId, NodeId> = BTreeMap::new();

        while let Some(&(state, depth)) = states.get(graph.nodes.len()) {
            let mut bytes_to: BTreeMap<Option<NodeId>, ByteSet> = BTreeMap::new();
            for (class, target) in dfa.edges(state) {
                let fits = states.len() < most_nodes
                    && depth < MOST_DEPTH
                    && dfa.winner(target) != Some(cold_rule);
                if fits && !ids.contains_key(&target) {
                    ids.insert(target, NodeId(states.len()));
                    states.push((target, depth + 1));
                }
                *bytes_to.entry(ids.get(&target).copied()).or_default() |=
                    ByteSet::of_range(dfa.alphabet().bytes(class));
            }
            let run = bytes_to.remove(&Some(NodeId(graph.nodes.len()))).unwrap_or_default();
            let stop = match (dfa.winner(state), dfa.candidates(state)) {
                (Some(rule), _) => Stop::Accept(rule),
                (None, []) => Stop::Stuck,
                (None, guarded) => Stop::Guarded(guarded.to_vec()),
            };
            graph.nodes.push(Node {
                run,
                short_run: false,
                leap: ByteSet::default(),
                edges: bytes_to.into_iter().map(|(to, bytes)| (bytes, to)).collect(),
                stop,
            });
        }
        graph
    }

    pub(crate) fn node(&self, id: NodeId) -> &Node {
        &self.nodes[id.0]
    }

    /// Takes `dropped` off the edges from the roots, for bytes that are dealt with before those.
    pub(super) fn drop_first_bytes(&mut self, dropped: ByteSet) {
        for root in &self.roots {
            self.nodes[root.0].edges.retain_mut(|(bytes, _)| {
                *bytes = *bytes & !dropped;
                !bytes.is_empty()
            });
        }
    }

    /// Marks the runs over few bytes that can lead to another run, like the digits before a point.
    ///
    /// Two vector steps in a row make the next token wait twice, and the first such run is mostly short.
    pub(super) fn find_short_runs(&mut self) {
        let (mut leads, mut follows) =
            (vec![false; self.nodes.len()], vec![false; self.nodes.len()]);
        for (index, node) in self.nodes.iter().enumerate().filter(|(_, node)| !node.run.is_empty())
        {
            let two_on = node.targets().flat_map(|next| self.node(next).targets());
            for next in node.targets().chain(two_on).filter(|&next| !self.node(next).run.is_empty())
            {
                (leads[index], follows[next.0]) = (true, true);
            }
        }
        for (index, node) in self.nodes.iter_mut().enumerate() {
            node.short_run =
                leads[index] && !follows[index] && node.run.len() <= MOST_SHORT_RUN_BYTES;
        }
    }

    /// Turns each `Stuck` into a `Retract` where that is the same on every way there, as after `1.` in `1..2`.
    pub(super) fn find_fixed_retractions(&mut self) {
        let mut sources: Vec<Vec<NodeId>> = vec![Vec::new(); self.nodes.len()];
        for (source, node) in self.nodes.iter().enumerate() {
            node.targets().for_each(|target| sources[target.0].push(NodeId(source)));
        }
        // A node on a cycle never has all its sources settled, and stays stuck.
        let mut changed = true;
        while std::mem::take(&mut changed) {
            for (index, sources) in sources.iter().enumerate() {
                let mut stops = sources.iter().map(|&source| match self.node(source).stop {
                    Stop::Accept(rule) => Stop::Retract(rule, 1),
                    Stop::Retract(rule, len) => Stop::Retract(rule, len + 1),
                    _ => Stop::Stuck,
                });
                let agreed = stops
                    .next()
                    .filter(|first| *first != Stop::Stuck && stops.all(|stop| stop == *first));
                let node = &mut self.nodes[index];
                if let Some(stop) =
                    agreed.filter(|_| node.stop == Stop::Stuck && node.run.is_empty())
                {
                    (node.stop, changed) = (stop, true);
                }
            }
        }
    }
}

impl Node {
    pub(super) fn targets(&self) -> impl Iterator<Item = NodeId> {
        self.edges.iter().filter_map(|&(_, target)| target)
    }

    /// The bytes that lead anywhere.
    pub(super) fn live_bytes(&self) -> ByteSet {
        self.edges.iter().fold(self.run, |live, &(bytes, _)| live | bytes)
    }

    pub(crate) fn is_leaf(&self) -> bool {
        self.live_bytes().is_empty()
    }
}
