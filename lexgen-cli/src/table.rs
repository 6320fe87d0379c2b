//! `lexgen table`: an automaton as a transition matrix or as edge lists.

use std::io::Write;

use clap::{Args, ValueEnum};
use lexgen_automata::CharSet;

use crate::automata::Automata;
use crate::diagram::{Applies, Diagram, Number, Stage, State, label};
use crate::failure::{Outcome, Verdict};
use crate::grammar::ViewArgs;
use crate::terminal::Terminal;

/// A matrix with more columns than this is shown only on request.
const READABLE_COLUMNS: usize = 16;

#[derive(Args)]
pub struct TableArgs {
    #[command(flatten)]
    view: ViewArgs,
    /// The automaton to list
    #[arg(long, value_enum, default_value_t = Stage::Minimal)]
    stage: Stage,
    /// The layout [default: a matrix if it has at most 16 columns of input]
    #[arg(long, value_enum)]
    format: Option<Format>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Format {
    /// A row for each state and a column for each class of input
    Matrix,
    /// The edges that leave each state
    Edges,
}

/// A heading, and a cell for each state.
type Column = Vec<String>;

pub fn run(args: &TableArgs, terminal: &mut Terminal) -> Outcome {
    let automata = args.view.automata(terminal)?;
    let diagram = Diagram::new(&automata, args.stage);
    let classes = input_classes(&diagram);
    let fits = classes.len() <= READABLE_COLUMNS;
    let is_matrix = args.format.map_or(fits, |format| format == Format::Matrix);

    let mut columns: Vec<Column> =
        vec![column(&diagram, "state", |number, _| name(&diagram, number))];
    if is_matrix {
        columns.extend(classes.iter().map(|class| targets(&diagram, class.as_ref())));
    }
    columns.push(column(&diagram, "accepts", |_, state| state.outcomes.join(", ")));
    columns.extend(origins(&automata, &diagram, args.stage));
    if !is_matrix {
        columns.push(column(&diagram, "edges", |_, state| edge_list(state)));
    }
    let row = |place: usize| columns.iter().map(|column| column[place].clone()).collect();
    terminal.grid(&(0..=diagram.states.len()).map(row).collect::<Vec<Vec<String>>>())?;
    for start in &diagram.starts {
        if let Applies::Only(places) = &start.applies {
            writeln!(terminal.out, "? {} is the start {places}", start.state)?;
        }
    }
    Ok(Verdict::Clean)
}

fn column(diagram: &Diagram, heading: &str, cell: impl Fn(Number, &State) -> String) -> Column {
    let cells = diagram.numbered().map(|(number, state)| cell(number, state));
    std::iter::once(heading.to_owned()).chain(cells).collect()
}

fn name(diagram: &Diagram, number: Number) -> String {
    match diagram.starts.iter().find(|start| start.state == number).map(|start| &start.applies) {
        Some(Applies::Otherwise) => format!("> {number}"),
        Some(Applies::AtLineStart) => format!("^ {number}"),
        Some(Applies::Only(_)) => format!("? {number}"),
        None => format!("  {number}"),
    }
}

/// The fewest sets of characters that no edge tells apart, and `None` if there are ε-edges.
fn input_classes(diagram: &Diagram) -> Vec<Option<CharSet>> {
    let mut labels: Vec<&CharSet> =
        diagram.edges().filter_map(|(_, edge)| edge.on.as_ref()).collect();
    labels.sort_by_key(|label| &label.ranges);
    labels.dedup();
    let mut classes: Vec<CharSet> = Vec::new();
    for label in labels {
        let unseen = classes.iter().fold(label.clone(), |rest, class| rest.minus(class));
        let halves = classes.iter().flat_map(|class| {
            let outside = class.minus(label);
            [class.minus(&outside), outside]
        });
        classes = halves.chain([unseen]).filter(|class| !class.is_empty()).collect();
    }
    classes.sort_by_key(|class| class.ranges[0]);
    let epsilon = diagram.edges().any(|(_, edge)| edge.on.is_none()).then_some(None);
    classes.into_iter().map(Some).chain(epsilon).collect()
}

fn targets(diagram: &Diagram, class: Option<&CharSet>) -> Column {
    let holds_class = |on: Option<&CharSet>| match (class, on) {
        (Some(class), Some(on)) => on.contains(class.ranges[0].0),
        (class, on) => class.is_none() && on.is_none(),
    };
    column(diagram, &label(class), |_, state| {
        let edges = state.edges.iter().filter(|edge| holds_class(edge.on.as_ref()));
        let targets: Vec<String> = edges.map(|edge| edge.to.to_string()).collect();
        if targets.is_empty() { "-".into() } else { targets.join(",") }
    })
}

fn edge_list(state: &State) -> String {
    let edges = state.edges.iter().map(|edge| format!("{} -> {}", edge.label(), edge.to));
    edges.collect::<Vec<String>>().join("   ")
}

/// What each state stands for in the stage before.
fn origins(automata: &Automata, diagram: &Diagram, stage: Stage) -> Option<Column> {
    match stage {
        Stage::Nfa => None,
        Stage::Dfa => {
            let nfa = Diagram::new(automata, Stage::Nfa);
            Some(column(diagram, "NFA states", |_, state| {
                nfa.set_text(automata.subsets.sets[state.index].iter().map(|member| member.index()))
            }))
        }
        Stage::Minimal => {
            let dfa = Diagram::new(automata, Stage::Dfa);
            let mut merged: Vec<Vec<usize>> = automata.minimal.dfa.per_state(Vec::new());
            for (index, &into) in automata.minimal.merged_into.iter().enumerate() {
                merged[into.index()].push(index);
            }
            Some(column(diagram, "DFA states", |_, state| {
                dfa.set_text(merged[state.index].clone())
            }))
        }
    }
}
