//! A diagram as a Mermaid flowchart.

use super::{edge_label, start_label, state_lines};
use crate::diagram::Diagram;

pub(super) fn render(diagram: &Diagram) -> String {
    let mut lines: Vec<String> = vec!["flowchart LR".into()];
    for (number, state) in diagram.numbered() {
        let label: Vec<String> = state_lines(diagram, number).iter().map(|it| escape(it)).collect();
        let (open, close) = if state.accepts { ("(((", ")))") } else { ("((", "))") };
        lines.push(format!("s{number}{open}\"{}\"{close}", label.join("<br>")));
    }
    for (place, start) in diagram.starts.iter().enumerate() {
        lines.push(format!(
            "start{place}[\"{}\"] --> s{}",
            escape(&start_label(start)),
            start.state
        ));
        lines.push(format!("style start{place} fill:none,stroke:none"));
    }
    for (from, edge) in diagram.edges() {
        lines.push(format!("s{from} -->|\"{}\"| s{}", escape(&edge_label(edge)), edge.to));
    }
    lines.join("\n    ")
}

/// Mermaid reads a label as HTML and as Markdown, so punctuation goes as entity codes.
fn escape(text: &str) -> String {
    let is_plain = |(place, character): (usize, char)| {
        !character.is_ascii_punctuation()
            || "[]^,".contains(character)
            || character == '-' && place > 0
    };
    let escaped = text.char_indices().map(|at @ (_, character)| {
        if is_plain(at) { character.to_string() } else { format!("#{};", u32::from(character)) }
    });
    escaped.collect()
}
