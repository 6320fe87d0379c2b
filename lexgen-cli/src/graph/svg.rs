//! A diagram as a picture.

use layout::core::geometry::Point;
use unicode_width::UnicodeWidthStr;

use super::placement::{Link, Route, place};
use super::{edge_label, start_label, state_lines};
use crate::diagram::Diagram;

const CHARACTER_WIDTH: f64 = 8.0;
const LINE_HEIGHT: f64 = 15.0;
const LOOP_HEIGHT: f64 = 24.0;
const STEEP: f64 = 110.0;
const MARGIN: f64 = 14.0;

const PRELUDE: &str = r##"<style>
text { font: 13px ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace; text-anchor: middle; white-space: pre; fill: #1f2328 }
ellipse { fill: #f6f8fa; stroke: #57606a; stroke-width: 1.2 }
.accepting { fill: #ddf4ff; stroke: #0969da }
.edge { fill: none; stroke: #57606a; stroke-width: 1.2; marker-end: url(#arrow) }
</style>
<marker id="arrow" markerWidth="8" markerHeight="6" refX="7" refY="3" orient="auto"><path d="M0 0L8 3L0 6z" fill="#57606a"/></marker>"##;

/// A state, or the word at the tail of a start arrow.
struct Node {
    lines: Vec<String>,
    rings: usize,
    own_loop: Option<String>,
}

impl Node {
    fn radii(&self) -> Point {
        let width = self.lines.iter().map(|line| text_width(line)).fold(0.0, f64::max);
        let height = self.lines.len() as f64 * LINE_HEIGHT;
        match self.rings {
            0 => Point::new(width / 2.0 + 4.0, height),
            _ if self.lines.len() == 1 => Point::splat((width / 2.0 + 6.0).max(16.0)),
            _ => Point::new((width * 0.6 + 10.0).max(height / 2.0 + 11.0), height / 2.0 + 11.0),
        }
    }

    /// The room that it needs, which is the same below as above so that it stays in line.
    fn size(&self) -> Point {
        let size = self.radii().scale(2.0);
        let Some(label) = &self.own_loop else { return size };
        Point::new(size.x.max(text_width(label)), size.y + 2.0 * (LOOP_HEIGHT + LINE_HEIGHT))
    }

    /// A curve from `outside` to its outline. It turns beside the node, clear of those above and below.
    fn approach(&self, middle: Point, outside: Point) -> [Point; 3] {
        let radii = self.radii();
        let side = middle.add(Point::new(radii.x.copysign(outside.x - middle.x), 0.0));
        let turn = halfway(outside, side);
        // A steep curve aims nearer to the middle, but no two aim at one point.
        let drop = outside.y - middle.y;
        let aim = Point::new(turn.x, middle.y + drop / (1.0 + drop.abs() / STEEP));
        [turn, aim, self.rim(middle, aim)]
    }

    /// Where the way from its `middle` to `goal` crosses its outline.
    fn rim(&self, middle: Point, goal: Point) -> Point {
        let (way, radii) = (goal.sub(middle), self.radii());
        middle.add(way.scale(1.0 / (way.x / radii.x).hypot(way.y / radii.y)))
    }
}

pub(super) fn render(diagram: &Diagram) -> String {
    let (nodes, links, labels) = parts(diagram);
    let mut canvas = Canvas::default();
    if !nodes.is_empty() {
        let placement = place(&nodes.iter().map(Node::size).collect::<Vec<Point>>(), &links);
        for ((link, route), label) in links.iter().zip(&placement.routes).zip(&labels) {
            let end = |node: usize| (&nodes[node], placement.boxes[node]);
            canvas.edge(end(link.from), route, end(link.to));
            canvas.text(route.label.sub(Point::new(0.0, LINE_HEIGHT * 0.6)), label);
        }
        nodes.iter().zip(placement.boxes).for_each(|(node, middle)| canvas.node(node, middle));
    }
    canvas.finish()
}

/// The nodes, the links between them, and the label of each link.
fn parts(diagram: &Diagram) -> (Vec<Node>, Vec<Link>, Vec<String>) {
    let states = diagram.numbered().map(|(number, state)| Node {
        lines: state_lines(diagram, number),
        rings: if state.accepts { 2 } else { 1 },
        own_loop: state.edges.iter().find(|edge| edge.to == number).map(edge_label),
    });
    let mut nodes: Vec<Node> = states.collect();
    let mut edges: Vec<(usize, usize, String)> = Vec::new();
    for start in &diagram.starts {
        edges.push((nodes.len(), start.state.0, String::new()));
        nodes.push(Node { lines: vec![start_label(start)], rings: 0, own_loop: None });
    }
    let between_states = diagram.edges().filter(|(from, edge)| *from != edge.to);
    edges.extend(between_states.map(|(from, edge)| (from.0, edge.to.0, edge_label(edge))));
    let links = edges.into_iter().map(|(from, to, label)| {
        let label_size = Point::new(text_width(&label).max(1.0), 1.6 * LINE_HEIGHT);
        (Link { from, to, label_size }, label)
    });
    let (links, labels) = links.unzip();
    (nodes, links, labels)
}

/// The point level with `from` that is halfway across to `to`.
fn halfway(from: Point, to: Point) -> Point {
    Point::new((from.x + to.x) / 2.0, from.y)
}

fn text_width(text: &str) -> f64 {
    text.width() as f64 * CHARACTER_WIDTH
}

#[derive(Default)]
struct Canvas {
    elements: Vec<String>,
    /// Points that the picture must hold.
    extremes: Vec<Point>,
}

impl Canvas {
    fn node(&mut self, node: &Node, middle: Point) {
        let radii = node.radii();
        let class = if node.rings == 2 { r#" class="accepting""# } else { "" };
        for ring in 0..node.rings {
            let (Point { x, y }, Point { x: rx, y: ry }) =
                (middle, radii.sub(Point::splat(3.0 * ring as f64)));
            self.elements.push(format!(
                r#"<ellipse{class} cx="{x:.1}" cy="{y:.1}" rx="{rx:.1}" ry="{ry:.1}"/>"#
            ));
        }
        self.extremes.extend([middle.sub(radii), middle.add(radii)]);
        for (place, line) in node.lines.iter().enumerate() {
            let below_middle = place as f64 - (node.lines.len() - 1) as f64 / 2.0;
            self.text(middle.add(Point::new(0.0, below_middle * LINE_HEIGHT)), line);
        }
        if let Some(label) = &node.own_loop {
            let above = |x: f64, y: f64| middle.add(Point::new(x, -radii.y - y));
            let [from, to] = [-9.0, 9.0].map(|x| node.rim(middle, above(x, 0.0)));
            let [up, down] = [-22.0, 22.0].map(|x| above(x, LOOP_HEIGHT * 1.3));
            self.arrow(from, &[[up, down, to]]);
            self.text(above(0.0, LOOP_HEIGHT + LINE_HEIGHT * 0.55), label);
        }
    }

    /// Level through each column on its way, and curved between them.
    fn edge(&mut self, (from, tail): (&Node, Point), route: &Route, (to, head): (&Node, Point)) {
        let points = route.stretches.as_flattened();
        let (first, last) = (points[0], points[points.len() - 1]);
        let (leaving, arriving) = (from.approach(tail, first), to.approach(head, last));
        let mut curves: Vec<[Point; 3]> = vec![[leaving[1], leaving[0], first]];
        curves.extend(
            points.windows(2).map(|it| [halfway(it[0], it[1]), halfway(it[1], it[0]), it[1]]),
        );
        curves.push(arriving);
        self.extremes.extend(points);
        self.arrow(leaving[2], &curves);
    }

    fn arrow(&mut self, start: Point, curves: &[[Point; 3]]) {
        let pair = |point: &Point| format!("{:.1},{:.1}", point.x, point.y);
        let curves: Vec<String> = curves.as_flattened().iter().map(pair).collect();
        self.elements.push(format!(
            r#"<path class="edge" d="M{} C{}"/>"#,
            pair(&start),
            curves.join(" ")
        ));
    }

    fn text(&mut self, middle: Point, text: &str) {
        if text.is_empty() {
            return;
        }
        let half = Point::new(text_width(text), LINE_HEIGHT).scale(0.5);
        self.extremes.extend([middle.sub(half), middle.add(half)]);
        let escaped = text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
        let (x, baseline) = (middle.x, middle.y + 4.5);
        self.elements.push(format!(r#"<text x="{x:.1}" y="{baseline:.1}">{escaped}</text>"#));
    }

    fn finish(self) -> String {
        let extent = |along: fn(&Point) -> f64| {
            let values = self.extremes.iter().map(along);
            let least = values.clone().reduce(f64::min).unwrap_or(0.0);
            ((least - MARGIN).floor(), (values.fold(least, f64::max) - least + 2.0 * MARGIN).ceil())
        };
        let ((x, width), (y, height)) = (extent(|point| point.x), extent(|point| point.y));
        let size = format!(r#"width="{width}" height="{height}""#);
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" {size} viewBox=\"{x} {y} {width} {height}\">\n\
             {PRELUDE}\n<rect x=\"{x}\" y=\"{y}\" {size} rx=\"6\" fill=\"white\"/>\n{}\n</svg>",
            self.elements.join("\n")
        )
    }
}
