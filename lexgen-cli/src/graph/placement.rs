//! Places boxes in columns from left to right, and finds a way for the links between them.

use layout::adt::dag::NodeHandle;
use layout::backends::svg::SVGWriter;
use layout::core::base::Orientation;
use layout::core::geometry::{Point, Position};
use layout::core::style::StyleAttr;
use layout::std_shapes::shapes::{Arrow, Element, ShapeKind};
use layout::topo::layout::VisualGraph;

const GAP: Point = Point { x: 32.0, y: 10.0 };
/// Past this many links, the search for fewer crossings takes seconds and helps little.
const MOST_LINKS_UNTANGLED: usize = 100;

/// A link between two different boxes.
pub(super) struct Link {
    pub(super) from: usize,
    pub(super) to: usize,
    pub(super) label_size: Point,
}

/// The middles of the boxes, and the way of each link.
pub(super) struct Placement {
    pub(super) boxes: Vec<Point>,
    pub(super) routes: Vec<Route>,
}

pub(super) struct Route {
    pub(super) label: Point,
    /// The ends of a level stretch through each column on the way, in the link's direction.
    pub(super) stretches: Vec<[Point; 2]>,
}

pub(super) fn place(sizes: &[Point], links: &[Link]) -> Placement {
    let mut graph = VisualGraph::new(Orientation::LeftToRight);
    let boxes: Vec<NodeHandle> = sizes.iter().map(|&size| add_box(&mut graph, size)).collect();
    let rank = ranks(sizes.len(), links);
    let leads_back = |link: &Link| rank[link.from] > rank[link.to];
    // A label is a box of its own in the middle of its link, so that it is given room.
    let labels: Vec<NodeHandle> = links
        .iter()
        .map(|link| {
            let (left, right) =
                if leads_back(link) { (link.to, link.from) } else { (link.from, link.to) };
            let label = add_box(&mut graph, link.label_size);
            graph.add_edge(Arrow::simple(""), boxes[left], label);
            graph.add_edge(Arrow::simple(""), label, boxes[right]);
            label
        })
        .collect();
    // The crate lays out only on its way to drawing. Its picture has no proper loops, and is dropped.
    graph.do_it(false, links.len() > MOST_LINKS_UNTANGLED, false, &mut SVGWriter::new());

    let routes =
        links.iter().zip(labels).map(|(link, label)| route(&graph, label, leads_back(link)));
    Placement {
        routes: routes.collect(),
        boxes: boxes.iter().map(|&it| graph.pos(it).center()).collect(),
    }
}

fn add_box(graph: &mut VisualGraph, size: Point) -> NodeHandle {
    let (shape, look) = (ShapeKind::new_box(""), StyleAttr::simple());
    let mut element = Element::create(shape, look, Orientation::LeftToRight, size);
    element.pos = Position::new(Point::zero(), size, Point::zero(), GAP);
    graph.add_node(element)
}

/// An order in which only links that close a cycle lead back: that of a depth-first search, reversed.
fn ranks(count: usize, links: &[Link]) -> Vec<usize> {
    let mut unvisited: Vec<Vec<usize>> = vec![Vec::new(); count];
    links.iter().for_each(|link| unvisited[link.from].push(link.to));
    let (mut rank, mut seen, mut next_rank) = (vec![0; count], vec![false; count], count);
    for root in 0..count {
        let mut path = Vec::from_iter((!std::mem::replace(&mut seen[root], true)).then_some(root));
        while let Some(&node) = path.last() {
            match unvisited[node].pop() {
                Some(target) if !std::mem::replace(&mut seen[target], true) => path.push(target),
                Some(_) => {}
                None => {
                    next_rank -= 1;
                    rank[node] = next_rank;
                    path.pop();
                }
            }
        }
    }
    rank
}

/// Follows the connectors that the layout has put on either side of `label`.
fn route(graph: &VisualGraph, label: NodeHandle, leads_back: bool) -> Route {
    let mut nodes: Vec<NodeHandle> = vec![label];
    while let Some(&node) = graph.preds(nodes[0]).iter().find(|&&it| graph.is_connector(it)) {
        nodes.insert(0, node);
    }
    while let Some(&node) =
        graph.succ(nodes[nodes.len() - 1]).iter().find(|&&it| graph.is_connector(it))
    {
        nodes.push(node);
    }
    let mut stretches: Vec<[Point; 2]> = nodes.iter().map(|&node| stretch(graph, node)).collect();
    if leads_back {
        stretches.as_flattened_mut().reverse();
    }
    Route { label: graph.pos(label).center(), stretches }
}

fn stretch(graph: &VisualGraph, node: NodeHandle) -> [Point; 2] {
    let column = graph.dag.row(graph.dag.level(node)).iter().filter(|&&it| !graph.is_connector(it));
    let width = column.map(|&it| graph.pos(it).size(false).x).fold(0.0, f64::max);
    let middle = graph.pos(node).center();
    [-width / 2.0, width / 2.0].map(|offset| Point::new(middle.x + offset, middle.y))
}
