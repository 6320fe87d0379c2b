//! The elimination itself.

use std::collections::{BTreeMap, BTreeSet};

use super::PatternTooLarge;
use super::expression::Expression;
use super::machine::Machine;
use super::simplify::{either, repeat, sequence};
use crate::limits;

/// An automaton with expressions on its edges. The last two nodes are the source and the sink.
pub(super) struct Graph {
    nodes: Vec<Node>,
    /// The size of all labels together. Each ends up in the result, so this tells early of a blow-up.
    size: usize,
}

#[derive(Clone, Default)]
struct Node {
    out: BTreeMap<usize, Expression>,
    sources: BTreeSet<usize>,
    /// The sizes of the labels that come in and go out, a loop apart.
    size_in: usize,
    size_out: usize,
    own_loop: Option<Expression>,
}

impl Node {
    /// How much the labels grow if this node goes (Delgado and Morais, 2004).
    fn weight(&self) -> usize {
        let (ways_in, ways_out) = (self.sources.len(), self.out.len());
        let loop_size = self.own_loop.as_ref().map_or(0, Expression::size);
        self.size_in * ways_out.saturating_sub(1)
            + self.size_out * ways_in.saturating_sub(1)
            + loop_size * (ways_in * ways_out).saturating_sub(1)
    }
}

impl Graph {
    pub(super) fn new(machine: &Machine) -> Self {
        let (source, sink) = (machine.state_count, machine.state_count + 1);
        let mut graph = Self { nodes: vec![Node::default(); sink + 1], size: 0 };
        for edge in &machine.edges {
            graph.add(edge.from, Expression::class(edge.on.clone()), edge.to);
        }
        machine.starts.iter().for_each(|&start| graph.add(source, sequence([]), start));
        machine.accepting.iter().for_each(|&state| graph.add(state, sequence([]), sink));
        graph
    }

    /// Removes every state, the cheapest first. It gives `None` if no text is accepted.
    pub(super) fn eliminate_all(mut self) -> Result<Option<Expression>, PatternTooLarge> {
        let (source, sink) = (self.nodes.len() - 2, self.nodes.len() - 1);
        let mut weights: Vec<usize> = self.nodes.iter().map(Node::weight).collect();
        let mut queue: BTreeSet<(usize, usize)> = (0..source).map(|n| (weights[n], n)).collect();
        // Among equals the last goes first, which folds `a(a(a)?)?` from the inside.
        while let Some(&(least, _)) = queue.first() {
            let Some(&(_, state)) = queue.range(..(least + 1, 0)).next_back() else { break };
            queue.remove(&(least, state));
            for neighbour in self.eliminate(state)? {
                if queue.remove(&(weights[neighbour], neighbour)) {
                    weights[neighbour] = self.nodes[neighbour].weight();
                    queue.insert((weights[neighbour], neighbour));
                }
            }
        }
        Ok(self.take(source, sink))
    }

    /// Removes `state`, and gives the nodes whose edges have changed.
    fn eliminate(&mut self, state: usize) -> Result<Vec<usize>, PatternTooLarge> {
        let sources: Vec<usize> = self.nodes[state].sources.iter().copied().collect();
        let targets: Vec<usize> = self.nodes[state].out.keys().copied().collect();
        let around = self.take(state, state).map(|label| repeat(label, 0, None));
        let ways_out: Vec<Expression> =
            targets.iter().filter_map(|&target| self.take(state, target)).collect();
        for &source in &sources {
            let way_in = self.take(source, state);
            for (&target, way_out) in targets.iter().zip(&ways_out) {
                let path = sequence(way_in.iter().chain(&around).chain([way_out]).cloned());
                if path.nests_too_deep() || self.size > 2 * limits::PATTERN_LENGTH {
                    return Err(PatternTooLarge);
                }
                self.add(source, path, target);
            }
        }
        Ok([sources, targets].concat())
    }

    /// Adds an edge, or an alternative to the one that is there.
    fn add(&mut self, from: usize, label: Expression, to: usize) {
        let label = match self.take(from, to) {
            Some(earlier) => either(earlier, label),
            None => label,
        };
        self.size += label.size();
        if from == to {
            self.nodes[from].own_loop = Some(label);
            return;
        }
        self.nodes[to].sources.insert(from);
        self.nodes[to].size_in += label.size();
        self.nodes[from].size_out += label.size();
        self.nodes[from].out.insert(to, label);
    }

    fn take(&mut self, from: usize, to: usize) -> Option<Expression> {
        let node = &mut self.nodes[from];
        let label = if from == to { node.own_loop.take() } else { node.out.remove(&to) }?;
        self.size -= label.size();
        if from != to {
            self.nodes[from].size_out -= label.size();
            self.nodes[to].size_in -= label.size();
            self.nodes[to].sources.remove(&from);
        }
        Some(label)
    }
}
