//! The states of one mode that become code.

use lexgen_automata::sorted::SortedMap;
use lexgen_automata::{Dfa, DfaStateId, RuleId, StartId};

use super::ByteSet;

/// States beyond this many, or further from the start than this, stay in the table: code costs build time.
pub(super) const MOST_NODES: usize = 256;
const MOST_DEPTH: usize = 48;
/// How many nodes may be copied so that their retractions are fixed.
const MOST_COPIES: usize = 16;
const MOST_SHORT_LOOP_BYTES: u32 = 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct NodeId(pub(crate) usize);

pub(crate) struct Graph {
    pub(crate) nodes: Vec<Node>,
    /// The nodes where a token can begin, which are the first. No edge leads to them.
    pub(crate) roots: Vec<NodeId>,
    /// The root for each leaf of the mode's decision tree.
    pub(crate) root_of_leaf: Vec<NodeId>,
    /// The edges on which the roots agree, which need no look at the context. The roots keep the others.
    pub(crate) shared_root: NodeId,
}

pub(crate) struct Node {
    /// The bytes on which the state loops on itself.
    pub(crate) self_loop: ByteSet,
    /// Whether that loop is likely to end within two bytes.
    pub(crate) short_loop: bool,
    /// If the state is accelerated, the bytes that it passes over, up to the last of them.
    /// It then has no `self_loop`, but an edge to itself.
    pub(crate) accelerated: ByteSet,
    /// The other edges. `None` hands the token over to the table.
    pub(crate) edges: Vec<(ByteSet, Option<NodeId>)>,
    pub(crate) exit: Exit,
}

/// What it means when no edge fits.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Exit {
    Accept(RuleId),
    /// Look-ahead assertions decide between these rules.
    Conditional(Vec<RuleId>),
    /// Every way here passed a match of this rule this many bytes ago.
    Retract(RuleId, usize),
    /// No way here passed a match, and none is long.
    Unmatched,
    /// The interpreter must decide.
    Stuck,
}

impl Graph {
    /// The first `most_nodes` states of `dfa` from `starts` on, breadth first.
    pub(super) fn new(dfa: &Dfa, starts: &[StartId], cold_rule: RuleId, most_nodes: usize) -> Self {
        let mut states: Vec<(DfaStateId, usize)> = Vec::new();
        let root_of = |&start: &StartId| {
            let known = states.iter().position(|&(state, _)| state == dfa.start(start));
            states.extend(known.is_none().then_some((dfa.start(start), 0)));
            NodeId(known.unwrap_or(states.len() - 1))
        };
        let root_of_leaf: Vec<NodeId> = starts.iter().map(root_of).collect();
        let roots: Vec<NodeId> = (0..states.len()).map(NodeId).collect();
        let mut graph = Self { nodes: Vec::new(), shared_root: roots[0], roots, root_of_leaf };
        let mut ids: SortedMap<DfaStateId, NodeId> = SortedMap::new();

        while let Some(&(state, depth)) = states.get(graph.nodes.len()) {
            let mut bytes_to: SortedMap<Option<NodeId>, ByteSet> = SortedMap::new();
            for (class, target) in dfa.edges(state) {
                let fits = states.len() < most_nodes
                    && depth < MOST_DEPTH
                    && dfa.winner(target) != Some(cold_rule);
                if fits && !ids.contains_key(&target) {
                    ids.insert(target, NodeId(states.len()));
                    states.push((target, depth + 1));
                }
                *bytes_to.or_default(ids.get(&target).copied()) |=
                    ByteSet::of_range(dfa.alphabet().bytes(class));
            }
            let self_loop = bytes_to.remove(&Some(NodeId(graph.nodes.len()))).unwrap_or_default();
            let exit = match (dfa.winner(state), dfa.candidates(state)) {
                (Some(rule), _) => Exit::Accept(rule),
                (None, []) if depth == 0 => Exit::Unmatched,
                (None, []) => Exit::Stuck,
                (None, rules) => Exit::Conditional(rules.to_vec()),
            };
            let edges = bytes_to.into_iter().map(|(to, bytes)| (bytes, to));
            graph.nodes.push(Node::new(self_loop, edges.collect(), exit));
        }
        graph
    }

    pub(crate) fn node(&self, id: NodeId) -> &Node {
        &self.nodes[id.0]
    }

    /// Takes the `blanks` off the roots, and moves the edges on which they all agree to the shared root.
    pub(super) fn share_first_bytes(&mut self, blanks: ByteSet) {
        let mut shared = self.node(self.roots[0]).edges.clone();
        for (bytes, target) in &mut shared {
            for &root in &self.roots {
                let alike = self.node(root).edges.iter().find(|(_, other)| other == target);
                *bytes = *bytes & !blanks & alike.map(|&(bytes, _)| bytes).unwrap_or_default();
            }
        }
        shared.retain(|(bytes, _)| !bytes.is_empty());
        let taken = shared.iter().fold(blanks, |taken, &(bytes, _)| taken | bytes);
        for root in &self.roots {
            self.nodes[root.0].edges.retain_mut(|(bytes, _)| {
                *bytes = *bytes & !taken;
                !bytes.is_empty()
            });
        }
        self.shared_root = NodeId(self.nodes.len());
        self.nodes.push(Node::new(ByteSet::default(), shared, Exit::Unmatched));
    }

    /// The first bytes whose meaning depends on the context.
    pub(crate) fn contextual_bytes(&self) -> ByteSet {
        self.roots.iter().fold(ByteSet::default(), |all, &root| all | self.node(root).live_bytes())
    }

    /// Marks the self-loops on few bytes that can lead to another self-loop, like the digits before a point.
    ///
    /// Two vector steps in a row make the next token wait twice, and the first such loop is mostly short.
    pub(super) fn find_short_loops(&mut self) {
        let (mut leads, mut follows) =
            (vec![false; self.nodes.len()], vec![false; self.nodes.len()]);
        for (index, node) in
            self.nodes.iter().enumerate().filter(|(_, node)| !node.self_loop.is_empty())
        {
            let two_on = node.targets().flat_map(|next| self.node(next).targets());
            for next in
                node.targets().chain(two_on).filter(|&next| !self.node(next).self_loop.is_empty())
            {
                (leads[index], follows[next.0]) = (true, true);
            }
        }
        for (index, node) in self.nodes.iter_mut().enumerate() {
            node.short_loop =
                leads[index] && !follows[index] && node.self_loop.len() <= MOST_SHORT_LOOP_BYTES;
        }
    }

    /// Turns each `Stuck` into a `Retract` or an `Unmatched` where the way there tells, as after `1.` in `1..2`.
    ///
    /// A node whose ways in disagree is copied for each, while the budget lasts. A node on a cycle
    /// never has all its sources decided, and stays stuck.
    pub(super) fn find_fixed_retractions(&mut self) {
        let most_nodes = self.nodes.len() + MOST_COPIES;
        let mut changed = true;
        while std::mem::take(&mut changed) {
            let mut sources: Vec<Vec<NodeId>> = vec![Vec::new(); self.nodes.len()];
            for (source, node) in self.nodes.iter().enumerate() {
                node.targets().for_each(|target| sources[target.0].push(NodeId(source)));
            }
            for (id, sources) in (0..).map(NodeId).zip(&sources) {
                let Some(ways) = self.ways_into(id, sources) else { continue };
                if self.nodes.len() + ways.len() - 1 > most_nodes {
                    continue;
                }
                changed = true;
                let has_copies = ways.len() > 1;
                self.split(id, ways);
                // The copies are new sources of the nodes after them.
                if has_copies {
                    break;
                }
            }
        }
    }

    /// The exits that a stuck node would have after its `sources`, each with those sources.
    fn ways_into(&self, id: NodeId, sources: &[NodeId]) -> Option<SortedMap<Exit, Vec<NodeId>>> {
        if self.node(id).exit != Exit::Stuck || !self.node(id).self_loop.is_empty() {
            return None;
        }
        let mut ways: SortedMap<Exit, Vec<NodeId>> = SortedMap::new();
        for &source in sources {
            let exit = match self.node(source).exit {
                Exit::Accept(rule) => Exit::Retract(rule, 1),
                Exit::Retract(rule, len) => Exit::Retract(rule, len + 1),
                Exit::Unmatched => Exit::Unmatched,
                Exit::Conditional(_) | Exit::Stuck => return None,
            };
            ways.or_default(exit).push(source);
        }
        Some(ways).filter(|ways| !ways.is_empty())
    }

    /// Gives `id` the exit of the first way, and leads each other way to a copy with its own exit.
    fn split(&mut self, id: NodeId, ways: SortedMap<Exit, Vec<NodeId>>) {
        for (index, (exit, sources)) in ways.into_iter().enumerate() {
            if index == 0 {
                self.nodes[id.0].exit = exit;
                continue;
            }
            let copy = NodeId(self.nodes.len());
            self.nodes.push(Node::new(ByteSet::default(), self.node(id).edges.clone(), exit));
            for source in sources {
                let edges = self.nodes[source.0].edges.iter_mut();
                edges.filter(|edge| edge.1 == Some(id)).for_each(|edge| edge.1 = Some(copy));
            }
        }
    }
}

impl Node {
    fn new(self_loop: ByteSet, edges: Vec<(ByteSet, Option<NodeId>)>, exit: Exit) -> Self {
        Self { self_loop, short_loop: false, accelerated: ByteSet::default(), edges, exit }
    }

    pub(super) fn targets(&self) -> impl Iterator<Item = NodeId> {
        self.edges.iter().filter_map(|&(_, target)| target)
    }

    /// The bytes that lead anywhere.
    pub(super) fn live_bytes(&self) -> ByteSet {
        self.edges.iter().fold(self.self_loop, |live, &(bytes, _)| live | bytes)
    }

    pub(crate) fn is_leaf(&self) -> bool {
        self.live_bytes().is_empty()
    }
}
