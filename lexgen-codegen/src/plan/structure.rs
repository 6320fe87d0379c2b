//! Arranges a graph as nested blocks and loops, so that each edge is a real jump.
//!
//! Rust has no `goto`, but `break` leaves any enclosing block and `continue` restarts any enclosing
//! loop (Ramsey, "Beyond Relooper", 2022). So the graph is split into strongly connected components,
//! in an order in which edges only go forward. A component with a cycle becomes a loop, whose body
//! is the same component without the edges into its head, arranged in the same way.
//! A loop has one way in, so a component with several is copied for each, while the budget lasts.

use super::graph::{Graph, NodeId};
use lexgen_automata::sorted::{SortedMap, SortedSet};

const MOST_NESTED_LOOPS: usize = 8;
const SPARE_COPIES: usize = 64;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct InstanceId(pub(crate) usize);

#[derive(Clone, Copy)]
pub(crate) enum Jump {
    Forward(InstanceId),
    /// To the head of an enclosing loop.
    Back(InstanceId),
    /// The table takes the token.
    Cold,
}

/// One copy of a node.
pub(crate) struct Instance {
    pub(crate) node: NodeId,
    /// Where each of the node's edges goes.
    pub(crate) jumps: Vec<Jump>,
    /// If it is the head of a loop, the other instances in that loop, in order.
    pub(crate) body: Option<Vec<InstanceId>>,
    /// How many forward jumps lead to it.
    pub(crate) uses: usize,
}

pub(crate) struct Structure {
    pub(crate) instances: Vec<Instance>,
    /// The shared root, and then the root of each context.
    pub(crate) roots: Vec<InstanceId>,
    /// The instances outside any loop but for the roots, in order.
    pub(crate) body: Vec<InstanceId>,
}

/// How to reach each node from some place in the code.
type Scope = SortedMap<NodeId, Jump>;

impl Structure {
    pub(super) fn of(graph: &Graph) -> Self {
        let mut structure = Self { instances: Vec::new(), roots: Vec::new(), body: Vec::new() };
        structure.roots = [graph.shared_root]
            .iter()
            .chain(&graph.roots)
            .map(|&root| structure.add_instance(root))
            .collect();
        let others: SortedSet<NodeId> =
            (graph.roots.len()..graph.shared_root.0).map(NodeId).collect();
        structure.body =
            structure.arrange(graph, &structure.roots.clone(), &others, Scope::new(), 0);
        structure.count_uses();
        structure
    }

    pub(crate) fn instance(&self, id: InstanceId) -> &Instance {
        &self.instances[id.0]
    }

    /// Arranges `members`, which are entered from `heads`, and connects the heads to them.
    fn arrange(
        &mut self,
        graph: &Graph,
        heads: &[InstanceId],
        members: &SortedSet<NodeId>,
        mut scope: Scope,
        depth: usize,
    ) -> Vec<InstanceId> {
        let components = components(graph, members);
        let mut entered: SortedSet<NodeId> =
            heads.iter().flat_map(|&head| graph.node(self.instance(head).node).targets()).collect();
        let mut placed: Vec<(InstanceId, &SortedSet<NodeId>)> = Vec::new();
        let mut planned = self.instances.len() + members.len();
        for component in &components {
            let entries = component.iter().filter(|node| entered.contains(node));
            for (copy, &entry) in entries.enumerate() {
                planned += if copy > 0 { component.len() } else { 0 };
                if copy > 0 && planned > 2 * graph.nodes.len() + SPARE_COPIES {
                    scope.insert(entry, Jump::Cold);
                    continue;
                }
                let instance = self.add_instance(entry);
                scope.insert(entry, Jump::Forward(instance));
                placed.push((instance, component));
            }
            entered.extend(component.iter().flat_map(|&node| graph.node(node).targets()));
        }

        heads.iter().for_each(|&head| self.connect(graph, head, &scope));
        for &(instance, component) in &placed {
            if graph
                .node(self.instance(instance).node)
                .targets()
                .any(|target| component.contains(&target))
            {
                self.arrange_loop(graph, instance, component.clone(), scope.clone(), depth + 1);
            } else {
                self.connect(graph, instance, &scope);
            }
        }
        placed.into_iter().map(|(instance, _)| instance).collect()
    }

    fn arrange_loop(
        &mut self,
        graph: &Graph,
        head: InstanceId,
        mut members: SortedSet<NodeId>,
        mut scope: Scope,
        depth: usize,
    ) {
        scope.extend(members.iter().map(|&member| (member, Jump::Cold)));
        members.remove(&self.instance(head).node);
        if depth > MOST_NESTED_LOOPS {
            return self.connect(graph, head, &scope);
        }
        scope.insert(self.instance(head).node, Jump::Back(head));
        self.instances[head.0].body = Some(self.arrange(graph, &[head], &members, scope, depth));
    }

    fn add_instance(&mut self, node: NodeId) -> InstanceId {
        self.instances.push(Instance { node, jumps: Vec::new(), body: None, uses: 0 });
        InstanceId(self.instances.len() - 1)
    }

    fn connect(&mut self, graph: &Graph, instance: InstanceId, scope: &Scope) {
        let edges = &graph.node(self.instance(instance).node).edges;
        self.instances[instance.0].jumps =
            edges.iter().map(|&(_, to)| to.map_or(Jump::Cold, |to| scope[&to])).collect();
    }

    fn count_uses(&mut self) {
        let mut pending = self.roots.clone();
        while let Some(instance) = pending.pop() {
            for jump in self.instance(instance).jumps.clone() {
                let Jump::Forward(target) = jump else { continue };
                self.instances[target.0].uses += 1;
                if self.instance(target).uses == 1 {
                    pending.push(target);
                }
            }
        }
    }
}

/// The strongly connected components of `members`, each before those that it leads to (Kosaraju).
fn components(graph: &Graph, members: &SortedSet<NodeId>) -> Vec<SortedSet<NodeId>> {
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
        SortedSet::from_iter(component)
    });
    components.filter(|component| !component.is_empty()).collect()
}

/// A depth-first search that lists each node once it is done with it.
fn visit(
    node: NodeId,
    neighbours: &dyn Fn(NodeId) -> Vec<NodeId>,
    unseen: &mut SortedSet<NodeId>,
    finished: &mut Vec<NodeId>,
) {
    if unseen.remove(&node) {
        neighbours(node).into_iter().for_each(|next| visit(next, neighbours, unseen, finished));
        finished.push(node);
    }
}
