//! A lexer under test, with its types erased so that the checks are compiled once.

use std::fmt::Debug;
use std::io::{self, Read};

use lexgen::__private::{Action, Interpreted, Table, group_span};
use lexgen::{
    Error, Lexer, Position, Reader, Scanner, Source, Span, Stream, StreamError, Streamable, Unit,
};
use lexgen_grammar::table::{Actions, PackedTable};
use lexgen_grammar::{Automata, Errors, Grammar, compile};

use crate::captures::Shape;

/// A token as `Debug` shows it, or an error, and its span.
pub type Lexed = (Result<String, Error>, Span);

/// The sound rules of the enum in `source`. Its mistakes go to `errors`.
pub fn parse_enum(source: &str, errors: &mut Errors) -> Grammar {
    Grammar::from_derive_input(&syn::parse_str(source).expect("an enum"), errors)
}

/// Whether the derive would take the enum in `source`.
pub fn check_enum(source: &str) -> bool {
    let mut errors = Errors::default();
    let grammar = parse_enum(source, &mut errors);
    errors.count() == 0 && compile(&grammar, &mut errors).is_some() && errors.count() == 0
}

/// The table of `grammar`, which is never freed.
pub fn leaked_table(grammar: &Grammar, automata: &Automata) -> &'static Table {
    PackedTable::new(grammar, automata).leak()
}

/// A scanner or a reader.
pub trait Cursor {
    /// The next item.
    fn advance(&mut self) -> io::Result<Option<Lexed>>;
    /// The span and the text of the current item.
    fn current(&self) -> (Span, Vec<u8>);
    /// Where the current item starts and ends.
    fn bounds(&mut self, unit: Unit) -> [Position; 2];
}

/// A reader, and the stream under it.
pub trait Buffered: Cursor {
    /// Feeds the stream, or finishes it.
    fn push(&mut self, bytes: Option<&[u8]>);
    /// The stream's next item, with no reading.
    fn poll(&mut self) -> Result<Option<Lexed>, StreamError>;
}

/// Shows a token, given its text. A reader gives that only once the token is gone.
type Words = Box<dyn FnOnce(&[u8]) -> String>;
type Scan = dyn for<'a> Fn(&'a [u8]) -> Box<dyn Cursor + 'a> + Send + Sync;
type Open = dyn for<'a> Fn(Box<dyn Read + 'a>) -> Box<dyn Buffered + 'a> + Send + Sync;

/// Some lexer.
pub struct Subject {
    /// What failures call it.
    pub name: &'static str,
    scan: Box<Scan>,
    open: Box<Open>,
}

impl Subject {
    /// A derived lexer.
    pub fn derived<T>(name: &'static str) -> Self
    where
        T: Streamable<Input: Input, State: Default> + Lexer<'static> + 'static,
        for<'b> T::Token<'b>: Lexer<'b, Error = Error> + Debug,
    {
        Self::new::<T>(name, Default::default, |token| {
            let shown = format!("{token:?}");
            Box::new(|_| shown)
        })
    }

    /// The interpreter on the table of `grammar`, which is never freed.
    pub fn interpreted(grammar: &Grammar, automata: &Automata) -> Self {
        let (table, is_text) = (leaked_table(grammar, automata), !grammar.settings.bytes);
        let outcomes = Actions::of(grammar).outcomes.into_iter();
        let shapes =
            outcomes.map(|it| it.variant(grammar).map(|it| Shape::of(grammar.variant(it))));
        let shapes: &[Option<Shape>] = Vec::from_iter(shapes).leak();
        let show = move |action: Action| -> Words {
            Box::new(move |text| {
                let group = |name: &str| group_span(table, action, text, name).map(|at| &text[at]);
                let shape = shapes[action.0 as usize].as_ref();
                shape.map_or_else(|| table.rule_name(action).into(), |it| it.show(is_text, group))
            })
        };
        if is_text {
            Self::new::<Interpreted<str>>("interpreter", move || table, move |it| show(it.0))
        } else {
            Self::new::<Interpreted<[u8]>>("interpreter", move || table, move |it| show(it.0))
        }
    }

    fn new<T>(
        name: &'static str,
        extras: impl Fn() -> T::State + Copy + Send + Sync + 'static,
        show: impl Fn(T::Token<'_>) -> Words + Copy + Send + Sync + 'static,
    ) -> Self
    where
        T: Streamable<Input: Input> + Lexer<'static> + 'static,
        for<'b> T::Token<'b>: Lexer<'b, Error = Error>,
    {
        Self {
            name,
            scan: Box::new(move |bytes| {
                let scanner = T::Token::lexer_with_extras(T::Input::of(bytes), extras());
                Box::new(Shown(scanner, show))
            }),
            open: Box::new(move |input| {
                Box::new(Shown(T::reader_with_extras(input, extras()), show))
            }),
        }
    }

    /// A scanner over `input`.
    pub fn scanner<'a>(&self, input: &'a [u8]) -> Box<dyn Cursor + 'a> {
        (self.scan)(input)
    }

    /// A reader of `input`.
    pub fn reader<'a>(&self, input: impl Read + 'a) -> Box<dyn Buffered + 'a> {
        (self.open)(Box::new(input))
    }

    /// All that a scanner gives for `input`.
    pub fn lex(&self, input: &[u8]) -> Vec<Lexed> {
        crate::drain(&mut *self.scanner(input)).expect("a scanner does no I/O")
    }
}

/// Text or bytes.
pub trait Input: Source + AsRef<[u8]> {
    /// `bytes` as this kind of input.
    fn of(bytes: &[u8]) -> &Self;
}

impl Input for str {
    fn of(bytes: &[u8]) -> &str {
        str::from_utf8(bytes).expect("UTF-8 for a lexer of text")
    }
}

impl Input for [u8] {
    fn of(bytes: &[u8]) -> &[u8] {
        bytes
    }
}

/// A scanner or a reader, and how to show its tokens.
struct Shown<L, F>(L, F);

fn in_words(item: Option<(Result<Words, Error>, Span)>, text: &[u8]) -> Option<Lexed> {
    item.map(|(token, span)| (token.map(|words| words(text)), span))
}

impl<'s, T, F> Cursor for Shown<Scanner<'s, T>, F>
where
    T: Lexer<'s, Source: Input, Error = Error>,
    F: Fn(T) -> Words,
{
    fn advance(&mut self) -> io::Result<Option<Lexed>> {
        let next = self.0.next().map(|token| (token.map(&self.1), self.0.span()));
        Ok(in_words(next, self.0.slice().as_ref()))
    }

    fn current(&self) -> (Span, Vec<u8>) {
        (self.0.span(), self.0.slice().as_ref().to_vec())
    }

    fn bounds(&mut self, unit: Unit) -> [Position; 2] {
        [self.0.position_in(unit), self.0.end_position_in(unit)]
    }
}

impl<T: Streamable<Input: Input>, R: Read, F> Cursor for Shown<Reader<T, R>, F>
where
    for<'b> T::Token<'b>: Lexer<'b, Error = Error>,
    F: Fn(T::Token<'_>) -> Words,
{
    fn advance(&mut self) -> io::Result<Option<Lexed>> {
        let next = self.0.next_spanned()?.map(|(token, span)| (token.map(&self.1), span));
        Ok(in_words(next, Stream::slice(&self.0).as_ref()))
    }

    fn current(&self) -> (Span, Vec<u8>) {
        let stream: &Stream<T> = &self.0;
        (stream.span(), stream.slice().as_ref().to_vec())
    }

    fn bounds(&mut self, unit: Unit) -> [Position; 2] {
        let stream: &Stream<T> = &self.0;
        [stream.position_in(unit), stream.end_position_in(unit)]
    }
}

impl<T: Streamable<Input: Input>, R: Read, F> Buffered for Shown<Reader<T, R>, F>
where
    for<'b> T::Token<'b>: Lexer<'b, Error = Error>,
    F: Fn(T::Token<'_>) -> Words,
{
    fn push(&mut self, bytes: Option<&[u8]>) {
        match bytes {
            Some(bytes) => Stream::feed(&mut self.0, bytes),
            None => Stream::finish(&mut self.0),
        }
    }

    fn poll(&mut self) -> Result<Option<Lexed>, StreamError> {
        let next =
            Stream::next_spanned(&mut self.0)?.map(|(token, span)| (token.map(&self.1), span));
        Ok(in_words(next, Stream::slice(&self.0).as_ref()))
    }
}
