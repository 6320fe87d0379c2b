//! `lexgen graph`: a transition diagram.

mod dot;
mod mermaid;
mod placement;
mod svg;

use std::io::Write;

use clap::{Args, ValueEnum};

use crate::diagram::{Applies, Diagram, Edge, Number, Stage, Start};
use crate::failure::{Failure, Outcome, Verdict};
use crate::grammar::ViewArgs;
use crate::terminal::{Terminal, shorten};

/// The most characters in a label. `lexgen table` gives the whole.
const LABEL_LENGTH: usize = 40;

#[derive(Args)]
pub struct GraphArgs {
    #[command(flatten)]
    view: ViewArgs,
    /// The automaton to draw
    #[arg(long, value_enum, default_value_t = Stage::Minimal)]
    stage: Stage,
    /// The language of the diagram
    #[arg(long, value_enum, default_value_t = Format::Dot)]
    format: Format,
    /// Refuse a diagram with more states than this, or with four times as many edges
    #[arg(long, value_name = "N", default_value_t = 100)]
    max_states: usize,
}

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    /// For Graphviz
    Dot,
    /// For Markdown on GitHub and elsewhere
    Mermaid,
    /// A finished picture
    Svg,
}

pub fn run(args: &GraphArgs, terminal: &mut Terminal) -> Outcome {
    let diagram = Diagram::new(&args.view.automata(terminal)?, args.stage);
    let (states, edges) = (diagram.states.len(), diagram.edges().count());
    let (most_states, most_edges) = (args.max_states, args.max_states.saturating_mul(4));
    if states > most_states || edges > most_edges {
        return Err(Failure::fault(format!(
            "a diagram of {states} states and {edges} edges is too large to read; \
             the limit is {most_states} states and {most_edges} edges"
        ))
        .help("narrow it with `--rule NAME`, use `lexgen table`, or raise `--max-states`"));
    }
    let text = match args.format {
        Format::Dot => dot::render(&diagram),
        Format::Mermaid => mermaid::render(&diagram),
        Format::Svg => svg::render(&diagram),
    };
    writeln!(terminal.out, "{text}")?;
    Ok(Verdict::Clean)
}

/// A state's number, and under it the rules that it accepts.
fn state_lines(diagram: &Diagram, state: Number) -> Vec<String> {
    let outcomes = diagram.states[state.0].outcomes.iter();
    let outcomes = outcomes.map(|outcome| shorten(outcome, LABEL_LENGTH));
    std::iter::once(state.to_string()).chain(outcomes).collect()
}

fn edge_label(edge: &Edge) -> String {
    shorten(&edge.label(), LABEL_LENGTH)
}

fn start_label(start: &Start) -> String {
    match &start.applies {
        Applies::Otherwise => "start".into(),
        Applies::AtLineStart => "line start".into(),
        Applies::Only(places) => shorten(&format!("start {places}"), LABEL_LENGTH),
    }
}
