//! Arranges a graph as nested blocks and loops, so that each edge is a real jump.
//!
//! Rust has no `goto`, but `break` leaves any enclosing block and `continue` restarts any enclosing
//! loop (Ramsey, "Beyond Relooper", 2022). So the graph is split into strongly connected components,
//! in an order in which edges only go forward. A component with a cycle becomes a loop, whose body
//! is the same component without the edges into its head, arranged in the same way.
//! A loop has one way in, so a component with several is copied for each, while the budget lasts.

use std::collections::{BTreeMap, BTreeSet};

use super::graph::{Graph, NodeId};

const MOST_NESTED_LOOPS: usize = 8;
const SPARE_COPIES: usize = 64;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct UnitId(pub(crate) usize);

#[derive(Clone, Copy)]
pub(crate) enum Jump {
    Forward(UnitId),
    /// To the head of an enclosing loop.
    Back(UnitId),
    /// The table takes the token.
    Cold,
}

/// One copy of a node.
pub(crate) struct Unit {
    pub(crate) node: NodeId,
    /// Where each of the node's edges goes.
    pub(crate) jumps: Vec<Jump>,
    /// If it is the head of a loop, the other units in that loop, in order.
    pub(crate) body: Option<Vec<UnitId>>,
    /// How many forward jumps lead to it.
    pub(crate) uses: usize,
}

pub(crate) struct Structure {
    pub(crate) units: Vec<Unit>,
    pub(crate) roots: Vec<UnitId>,
    /// The units outside any loop but for the roots, in order.
    pub(crate) body: Vec<UnitId>,
}

/// How to reach each node from some place in the code.
type Scope = BTreeMap<NodeId, Jump>;

impl Structure {
    pub(super) fn of(graph: &Graph) -> Self {
        let mut structure = Self { units: Vec::new(), roots: Vec::new(), body: Vec::new() };
        structure.roots = graph.roots.iter().map(|&root| structure.add_unit(root)).collect();
        let others: BTreeSet<NodeId> = (graph.roots.len()..graph.nodes.len()).map(NodeId).collect();
        structure.body =
            structure.arrange(graph, &structure.roots.clone(), &others, Scope::new(), 0);
        structure.count_uses();
        structure
    }

    pub(crate) fn unit(&self, id: UnitId) -> &Unit {
        &self.units[id.0]
    }

    /// Arranges `members`, which are entered from `heads`, and connects the heads to them.
    fn arrange(
        &mut self,
        graph: &Graph,
        heads: &[UnitId],
        members: &BTreeSet<NodeId>,
        mut scope: Scope,
        depth: usize,
    ) -> Vec<UnitId> {
        let components = components(graph, members);
        let mut entered: BTreeSet<NodeId> =
            heads.iter().flat_map(|&head| graph.node(self.unit(head).node).targets()).collect();
        let mut placed: Vec<(UnitId, &BTreeSet<NodeId>)> = Vec::new();
        let mut planned = self.units.len() + members.len();
        for component in &components {
            for (copy, &entry) in component.intersection(&entered).enumerate() {
                planned += if copy > 0 { component.len() } else { 0 };
                if copy > 0 && planned > 2 * graph.nodes.len() + SPARE_COPIES {
                    scope.insert(entry, Jump::Cold);
                    continue;
                }
                let unit = self.add_unit(entry);
                scope.insert(entry, Jump::Forward(unit));
                placed.push((unit, component));
            }
            entered.extend(component.iter().flat_map(|&node| graph.node(node).targets()));
        }

        heads.iter().for_each(|&head| self.connect(graph, head, &scope));
        for &(unit, component) in &placed {
            if graph.node(self.unit(unit).node).targets().any(|target| component.contains(&target))
            {
                self.arrange_loop(graph, unit, component.clone(), scope.clone(), depth + 1);
            } else {
                self.connect(graph, unit, &scope);
            }
        }
        placed.into_iter().map(|(unit, _)| unit).collect()
    }

    fn arrange_loop(
        &mut self,
        graph: &Graph,
        head: UnitId,
        mut members: BTreeSet<NodeId>,
        mut scope: Scope,
        depth: usize,
    ) {
        scope.extend(members.iter().map(|&member| (member, Jump::Cold)));
        members.remove(&self.unit(head).node);
        if depth > MOST_NESTED_LOOPS {
            return self.connect(graph, head, &scope);
        }
        scope.insert(self.unit(head).node, Jump::Back(head));
        self.units[head.0].body = Some(self.arrange(graph, &[head], &members, scope, depth));
    }

    fn add_unit(&mut self, node: NodeId) -> UnitId {
        self.units.push(Unit { node, jumps: Vec::new(), body: None, uses: 0 });
        UnitId(self.units.len() - 1)
    }

    fn connect(&mut self, graph: &Graph, unit: UnitId, scope: &Scope) {
        let edges = &graph.node(self.unit(unit).node).edges;
        self.units[unit.0].jumps =
            edges.iter().map(|&(_, to)| to.map_or(Jump::Cold, |to| scope[&to])).collect();
    }

    fn count_uses(&mut self) {
        let mut pending = self.roots.clone();
        while let Some(unit) = pending.pop() {
            for jump in self.unit(unit).jumps.clone() {
                let Jump::Forward(target) = jump else { continue };
                self.units[target.0].uses += 1;
                if self.unit(target).uses == 1 {
                    pending.push(target);
                }
            }
        }
    }
}

/// The strongly connected components of `members`, each before those that it leads to (Kosaraju).
fn components(graph: &Graph, members: &BTreeSet<NodeId>) -> Vec<BTreeSet<NodeId>> {
    let mut sources: Vec<Vec<NodeId>> = vec![Vec::new(); graph.nodes.len()];
    for &node in members {
        graph.node(node).targets().for_each(|target| sources[target.0].push(node));
    }
    let (mut unseen, mut finished) = (members.clone(), Vec::new());
    for &node in members {
        visit(node, &|node| graph.node(node).targets().collect(), &mut unseen, &mut finished);
    }

    let mut unseen = members.clone();
    let components = finished.into_iter().rev().map(|node| {
        let mut component: Vec<NodeId> = Vec::new();
        visit(node, &|node| sources[node.0].clone(), &mut unseen, &mut component);
        BTreeSet::from_iter(component)
    });
    components.filter(|component| !component.is_empty()).collect()
}

/// A depth-first search that lists each node once it is done with it.
fn visit(
    node: NodeId,
    neighbours: &dyn Fn(NodeId) -> Vec<NodeId>,
    unseen: &mut BTreeSet<NodeId>,
    finished: &mut Vec<NodeId>,
) {
    if unseen.remove(&node) {
        neighbours(node).into_iter().for_each(|next| visit(next, neighbours, unseen, finished));
        finished.push(node);
    }
}
