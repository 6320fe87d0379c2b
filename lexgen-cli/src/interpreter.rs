//! Runs a grammar on the runtime's own interpreter and reader.

use std::io::{self, Read};

use lexgen_automata::RuleId;
use lexgen_grammar::table::{Outcome, PackedTable};
use lexgen_grammar::{Automata, Grammar, ModeChange, ModeId, RuleKind, VariantId};
use lexgen_runtime::__private::{Action, Interpreted, Table};
use lexgen_runtime::{
    DEFAULT_TOKEN_LIMIT, Error, Lexer, Position, Reader, Repair, Source, Span, Stream,
};

use crate::failure::Failure;
use crate::grammar::Loaded;
use crate::input::InputName;

/// A kind of token, by its place in [`Interpreter::kinds`].
#[derive(Clone, Copy)]
pub struct KindId(pub usize);

/// What a rule, `#[fallback]` or `#[end]` gives.
pub struct Kind {
    pub name: String,
    pub rule: Option<RuleId>,
    pub variant: Option<VariantId>,
    pub is_skipped: bool,
}

/// A group's name, and its span if it takes part in the match.
pub type Group = (&'static str, Option<Span>);

/// Where the reader stands. Nothing is computed unless it is asked for.
pub trait Current {
    fn span(&self) -> Span;
    fn text(&self) -> &[u8];
    fn position(&self) -> Position;
    /// The named groups of the token, which is of `kind`.
    fn groups(&self, kind: KindId) -> Vec<Group>;
    /// The input in memory, and its offset.
    fn buffered(&self) -> (usize, &[u8]);
    /// The name of the mode for the next token.
    fn mode(&self) -> &'static str;
    /// How many modes are pushed.
    fn mode_depth(&self) -> usize;
    /// The repairs for the error just found, best first. It may read to the end of the line.
    fn repairs(&mut self, error: &Error) -> Vec<Repair>;
}

/// Takes what a scan finds, skipped text included.
pub trait Sink {
    fn token(&mut self, kind: KindId, current: &impl Current) -> io::Result<()>;
    fn error(&mut self, error: &Error, current: &mut impl Current) -> io::Result<()>;
    /// The scan is about to wait for input.
    fn pause(&mut self) -> io::Result<()>;
}

pub struct Interpreter {
    pub kinds: Vec<Kind>,
    pub token_limit: usize,
    table: &'static Table,
    reads_bytes: bool,
}

impl Interpreter {
    pub fn new(loaded: &Loaded, mut automata: Automata) -> Self {
        let mut grammar = loaded.grammar.clone();
        start_in(loaded.mode.unwrap_or(ModeId::MAIN), &mut grammar, &mut automata);
        // The runtime would drop skipped text, which some outputs show.
        for rule in grammar.rules.iter_mut().filter(|rule| rule.kind == RuleKind::Skip) {
            rule.kind = RuleKind::Regex;
        }
        let mut packed = PackedTable::new(&grammar, &automata);
        let kind = |(outcome, name): (&Outcome, String)| Kind {
            name: outcome.rule().map_or(name, |rule| loaded.name(rule)),
            rule: outcome.rule(),
            variant: outcome.variant(&grammar),
            is_skipped: outcome.variant(&grammar).is_none(),
        };
        let kinds: Vec<Kind> =
            packed.actions.outcomes.iter().zip(packed.rule_names.clone()).map(kind).collect();

        packed.rule_names = kinds.iter().map(|kind| kind.name.clone()).collect();
        let table = packed.leak();
        Self { kinds, token_limit: DEFAULT_TOKEN_LIMIT, table, reads_bytes: grammar.settings.bytes }
    }

    pub fn run(
        &self,
        name: &InputName,
        input: impl Read,
        sink: &mut impl Sink,
    ) -> Result<(), Failure> {
        if self.reads_bytes {
            self.run_on::<[u8]>(name, input, sink)
        } else {
            self.run_on::<str>(name, input, sink)
        }
    }

    fn run_on<S: Source + ?Sized>(
        &self,
        name: &InputName,
        input: impl Read,
        sink: &mut impl Sink,
    ) -> Result<(), Failure> {
        let mut reader = Interpreted::<S>::reader_with_extras(input, self.table);
        reader.set_token_limit(self.token_limit);
        loop {
            // The stream alone never reads, and a fault in it comes again from the reader.
            let lexed = match Stream::next_token(&mut reader) {
                Ok(Some(lexed)) => lexed,
                _ => {
                    sink.pause()?;
                    let next = reader.next_token().map_err(|error| name.failure(&error))?;
                    let Some(lexed) = next else { return Ok(()) };
                    lexed
                }
            };
            match lexed {
                Ok(token) => sink.token(KindId(token.0.0 as usize), &reader)?,
                Err(error) => sink.error(&error, &mut reader)?,
            }
        }
    }
}

/// Swaps `mode` with the one in which the runtime starts.
fn start_in(mode: ModeId, grammar: &mut Grammar, automata: &mut Automata) {
    grammar.modes.swap(ModeId::MAIN.0, mode.0);
    automata.starts.swap(ModeId::MAIN.0, mode.0);
    for change in grammar.rules.iter_mut().filter_map(|rule| rule.mode_change.as_mut()) {
        match change {
            ModeChange::Push(to) | ModeChange::Switch(to) if *to == mode => *to = ModeId::MAIN,
            ModeChange::Push(to) | ModeChange::Switch(to) if *to == ModeId::MAIN => *to = mode,
            _ => {}
        }
    }
}

impl<S: Source + ?Sized, R: Read> Current for Reader<Interpreted<S>, R> {
    fn span(&self) -> Span {
        Stream::span(self)
    }

    fn text(&self) -> &[u8] {
        self.slice().as_ref()
    }

    fn position(&self) -> Position {
        Stream::position(self)
    }

    fn groups(&self, kind: KindId) -> Vec<Group> {
        self.__groups(Action(kind.0 as u32))
    }

    fn buffered(&self) -> (usize, &[u8]) {
        let (offset, buffered) = Stream::buffered(self);
        (offset, buffered.as_ref())
    }

    fn mode(&self) -> &'static str {
        self.extras().mode_name(Stream::mode(self))
    }

    fn mode_depth(&self) -> usize {
        Stream::mode_depth(self)
    }

    fn repairs(&mut self, error: &Error) -> Vec<Repair> {
        // If the input has failed, the next read says so.
        Reader::repairs(self, error).unwrap_or_default()
    }
}
