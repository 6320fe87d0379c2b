//! `lexgen trace`: a scan, step by step.
//!
//! The runtime decides each token. The automata are then walked over it again, to show why.

mod explain;
mod walk;

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;
use std::ffi::OsString;
use std::io::{self, Write};

use clap::Args;
use lexgen_grammar::{Grammar, ModeId, VariantId};
use lexgen_runtime::{Error, Span};

use self::walk::Walker;
use crate::automata::Automata;
use crate::context::Place;
use crate::diagram::Stage;
use crate::failure::{Failure, Outcome, Verdict};
use crate::grammar::GrammarArgs;
use crate::input::InputName;
use crate::interpreter::{Current, Group, Interpreter, Kind, KindId, Sink};
use crate::terminal::{Terminal, quoted, shorten, visible};

#[derive(Args)]
pub struct TraceArgs {
    #[command(flatten)]
    grammar: GrammarArgs,
    /// The text to scan; put -- before one that begins with a hyphen
    #[arg(allow_negative_numbers = true)]
    text: Option<OsString>,
    /// The automaton whose states are shown, numbered as in `graph` and `table`
    #[arg(long, value_enum, default_value_t = Stage::Minimal)]
    stage: Stage,
}

/// A token or an error, and the modes before and after it.
struct Event {
    lexed: Result<KindId, Error>,
    span: Span,
    modes: [String; 2],
    /// How many modes were pushed before it.
    depth_before: usize,
    groups: Vec<Group>,
}

impl Event {
    /// The previous token after this event, if that before it was `previous`.
    fn leaves(
        &self,
        previous: Option<VariantId>,
        kinds: &[Kind],
        grammar: &Grammar,
    ) -> Option<VariantId> {
        let variant = kinds[self.lexed.as_ref().ok()?.0].variant;
        variant.filter(|&it| !grammar.variant(it).is_trivia).or(previous)
    }
}

pub fn run(args: &TraceArgs, terminal: &mut Terminal) -> Outcome {
    let (loaded, text) = args.grammar.load_before((args.text.as_deref(), "TEXT"), terminal)?;
    let (text, grammar) = (text.as_encoded_bytes(), &loaded.grammar);
    // The reader would decode UTF-16, and its spans would then not be those of `text`.
    if let (false, Err(error)) = (grammar.settings.bytes, str::from_utf8(text)) {
        let offset = error.valid_up_to();
        return Err(Failure::fault(format!("TEXT: at byte {offset}: not valid UTF-8")));
    }
    let mut compiled = loaded.compile(terminal)?;
    compiled.automata.groups.find_all(grammar);
    let interpreter = Interpreter::new(&loaded, compiled.automata);
    let mode = grammar.mode_name(loaded.mode.unwrap_or(ModeId::MAIN));
    let mut recording = Recording { events: Vec::new(), mode, depth: 0 };
    interpreter.run(&InputName("TEXT".into()), text, &mut recording)?;

    let mut walkers: BTreeMap<&str, Walker> = BTreeMap::new();
    let mut previous: Option<VariantId> = None;
    for (index, event) in recording.events.iter().enumerate() {
        let walker = match walkers.entry(&event.modes[0]) {
            Entry::Occupied(known) => known.into_mut(),
            Entry::Vacant(new) => {
                let rules = grammar.rules_in(loaded.mode_named(new.key())?);
                new.insert(Walker::new(Automata::build(&loaded, &rules)?, args.stage))
            }
        };
        let gap = if index == 0 { "" } else { "\n" };
        let mode =
            if grammar.modes.len() > 1 { format!(" in {}", event.modes[0]) } else { String::new() };
        terminal.heading(&format!("{gap}{}{mode}", title(event, &interpreter.kinds, text)))?;
        let skips_mark = !grammar.settings.keeps_mark;
        let place = Place { text, at: event.span.start, previous, skips_mark };
        write_steps(event, walker, place, terminal)?;
        previous = event.leaves(previous, &interpreter.kinds, grammar);
    }

    let tokens = recording.events.iter().filter_map(|event| event.lexed.as_ref().ok());
    let errors = recording.events.len() - tokens.clone().count();
    loaded.note_callbacks(tokens.filter_map(|kind| interpreter.kinds[kind.0].rule), terminal);
    Ok(Verdict::of(compiled.mistakes + errors))
}

fn title(event: &Event, kinds: &[Kind], text: &[u8]) -> String {
    let name = event.lexed.as_ref().map_or("error", |kind| &kinds[kind.0].name);
    let slice = shorten(&quoted(&text[event.span.clone()]), 60);
    format!("{} {slice} at {:?}", visible(name), event.span)
}

fn write_steps(
    event: &Event,
    walker: &Walker,
    place: Place,
    terminal: &mut Terminal,
) -> io::Result<()> {
    let mut sentences: Vec<String> = Vec::new();
    if !event.span.is_empty() {
        let walk = walker.walk(place);
        terminal.grid(&explain::rows(&walk, walker, place.text))?;
        sentences = explain::kept_out(walker, place);
        sentences.extend(explain::sentences(&walk, &walker.automata, place.text, event));
    }
    sentences.extend(event.lexed.as_ref().err().map(|error| format!("error: {}", error.kind())));
    sentences.extend(
        (event.modes[0] != event.modes[1]).then(|| format!("the mode is now {}", event.modes[1])),
    );
    sentences.iter().try_for_each(|sentence| writeln!(terminal.out, "  {}", visible(sentence)))
}

struct Recording {
    events: Vec<Event>,
    mode: String,
    depth: usize,
}

impl Recording {
    fn record(&mut self, lexed: Result<KindId, Error>, current: &impl Current) -> io::Result<()> {
        let before = std::mem::replace(&mut self.mode, current.mode().into());
        self.events.push(Event {
            groups: lexed.as_ref().map_or(Vec::new(), |&kind| current.groups(kind)),
            lexed,
            span: current.span(),
            modes: [before, self.mode.clone()],
            depth_before: std::mem::replace(&mut self.depth, current.mode_depth()),
        });
        Ok(())
    }
}

impl Sink for Recording {
    fn token(&mut self, kind: KindId, current: &impl Current) -> io::Result<()> {
        self.record(Ok(kind), current)
    }

    fn error(&mut self, error: &Error, current: &mut impl Current) -> io::Result<()> {
        self.record(Err(error.clone()), current)
    }

    fn pause(&mut self) -> io::Result<()> {
        Ok(())
    }
}
