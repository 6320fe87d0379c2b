//! A diagram in Graphviz's language.

use super::{edge_label, start_label, state_lines};
use crate::diagram::Diagram;

pub(super) fn render(diagram: &Diagram) -> String {
    let mut lines: Vec<String> = vec![
        "rankdir=LR".into(),
        "node [shape=circle, fontname=monospace]".into(),
        "edge [fontname=monospace]".into(),
    ];
    for (number, state) in diagram.numbered() {
        let label: Vec<String> = state_lines(diagram, number).iter().map(|it| escape(it)).collect();
        let shape = match (state.accepts, state.outcomes.iter().any(|name| name.len() > 10)) {
            (true, false) => ", shape=doublecircle",
            (true, true) => ", shape=ellipse, peripheries=2",
            (false, _) => "",
        };
        lines.push(format!("{number} [label=\"{}\"{shape}]", label.join("\\n")));
    }
    for (place, start) in diagram.starts.iter().enumerate() {
        let label = escape(&start_label(start));
        lines.push(format!("start{place} [label=\"{label}\", shape=plaintext]"));
        lines.push(format!("start{place} -> {}", start.state));
    }
    for (from, edge) in diagram.edges() {
        lines.push(format!("{from} -> {} [label=\"{}\"]", edge.to, escape(&edge_label(edge))));
    }
    format!("digraph lexer {{\n    {};\n}}", lines.join(";\n    "))
}

/// Graphviz reads HTML entities even in a quoted string.
fn escape(text: &str) -> String {
    text.replace('\\', r"\\").replace('"', r#"\""#).replace('&', "&amp;")
}
