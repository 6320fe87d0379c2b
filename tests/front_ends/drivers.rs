//! Each way to take tokens from a lexer, written as a user would write it.

use std::fmt::Debug;
use std::io::{self, ErrorKind, Read};

use fastrand::Rng;
use lexgen::{Cursor, Error, Position, Span, TokenSource, Tokens, Unit};
use lexgen_oracle::{Cuts, Flaky, Input, Lexed, naive_position, random_edit};

/// A front end of one lexer, with its types erased.
pub struct FrontEnd {
    pub name: &'static str,
    pub run: fn(&mut Run<'_>),
}

/// The named front ends of the `Token` in scope. What is in the brackets is called on each, as an adaptor.
macro_rules! front_ends {
    ($adaptor:tt $($name:ident)*) => {
        vec![$(crate::drivers::FrontEnd {
            name: concat!(stringify!($name), stringify!($adaptor)),
            run: |run| {
                #[allow(unused_imports, reason = "not every driver needs both")]
                use {lexgen::Lexer, lexgen_oracle::Input};
                drive!($name run $adaptor);
            },
        }),*]
    };
}

macro_rules! drive {
    (scanner $run:ident [$($adaptor:tt)*]) => {
        let mut scanner = Token::lexer(Input::of($run.input)) $($adaptor)*;
        while let Some(token) = scanner.next() {
            $run.record(&token, scanner.span());
            $run.check_current(scanner.slice().as_ref(), &mut |unit| scanner.position_in(unit));
        }
    };
    (stream $run:ident [$($adaptor:tt)*]) => {
        let mut stream = Token::stream() $($adaptor)*;
        for piece in $run.pieces() {
            match piece {
                Some(bytes) => stream.feed(bytes),
                None => stream.finish(),
            }
            while let Some((token, span)) = stream.next_spanned().unwrap() {
                $run.record(&token, span);
                $run.check_current(stream.slice().as_ref(), &mut |unit| stream.position_in(unit));
            }
        }
    };
    (reader $run:ident [$($adaptor:tt)*]) => {
        let mut reader = Token::reader($run.flaky()) $($adaptor)*;
        loop {
            match reader.next_spanned() {
                Ok(Some((token, span))) => $run.record(&token, span),
                Ok(None) => break,
                Err(error) if error.kind() == std::io::ErrorKind::WouldBlock => continue,
                Err(error) => panic!("{error}"),
            }
            $run.check_current(reader.slice().as_ref(), &mut |unit| reader.position_in(unit));
        }
    };
    (cursor $run:ident [$($adaptor:tt)*]) => {
        $run.parse(Token::lexer(Input::of($run.input)) $($adaptor)* .cursor());
    };
    (reader_cursor $run:ident [$($adaptor:tt)*]) => {
        let input = crate::drivers::Blocking($run.flaky());
        $run.parse(Token::reader(input) $($adaptor)* .cursor());
    };
    (tokenize $run:ident []) => {
        $run.record_all(&Token::tokenize(Input::of($run.input)));
    };
    (parallel $run:ident []) => {
        let source = Input::of($run.input);
        let tokens = if $run.input.len() >= lexgen_oracle::THREADED_LEN {
            lexgen_oracle::on_threads(|| Token::par_tokenize(source))
        } else {
            // So short an input would stay on one thread, and no chunks would be joined.
            lexgen::__private::tokenize_in_chunks::<Token>(source, (), $run.rng.usize(1..200))
        };
        $run.record_all(&tokens);
    };
    (resumed $run:ident []) => {
        let mut scanner = Token::lexer(Input::of($run.input));
        while let Some(token) = scanner.next() {
            $run.record(&token, scanner.span());
            // A new scanner knows of no failed scans, so a long input could take quadratic time.
            if $run.rng.usize(..=$run.input.len() / 2000) == 0 {
                let (offset, snapshot) = (scanner.span().end, scanner.snapshot());
                scanner = lexgen::Scanner::resume(scanner.source(), offset, snapshot);
            }
        }
    };
    (document $run:ident []) => {
        let mut document = lexgen::Document::<Token>::__in_chunks(Default::default(), (), 4);
        for (range, bytes) in $run.edits() {
            document.edit(range, Input::of(&bytes));
        }
        document.iter().for_each(|(token, span)| $run.items.push((crate::drivers::shown(token), span)));
    };
}

/// One input on its way through one front end.
pub struct Run<'a> {
    pub input: &'a [u8],
    pub rng: Rng,
    pub items: Vec<Lexed>,
    /// The input, if it is UTF-8.
    text: Option<&'a str>,
}

impl<'a> Run<'a> {
    pub fn new(input: &'a [u8], seed: u64) -> Self {
        Self {
            input,
            rng: Rng::with_seed(seed),
            items: Vec::new(),
            text: str::from_utf8(input).ok(),
        }
    }

    /// The input in random pieces, and then `None`.
    pub fn pieces(&mut self) -> Vec<Option<&'a [u8]>> {
        let (mut cuts, mut rest, mut pieces) = (self.cuts(), self.input, Vec::new());
        while !rest.is_empty() {
            pieces.push(Some(cuts.take(&mut rest, usize::MAX)));
        }
        pieces.push(None);
        pieces
    }

    /// Edits that lead from nothing to a spoilt copy of the input, and from there to the input.
    pub fn edits(&mut self) -> Vec<(Span, Vec<u8>)> {
        let (mut text, mut edits) = (self.input.to_vec(), Vec::new());
        for _ in 0..8 {
            let (range, bytes) = random_edit(&text, &mut self.rng, || b" ".into());
            let inserted = range.start..range.start + bytes.len();
            edits.push((inserted, text.splice(range, bytes).collect()));
        }
        edits.push((0..0, text));
        edits.reverse();
        edits
    }

    pub fn flaky(&mut self) -> Flaky<'a> {
        Flaky(self.input, self.cuts())
    }

    /// A long input comes in pieces that can fill a reader's buffer.
    fn cuts(&mut self) -> Cuts {
        let seed = self.rng.u64(..);
        if self.input.len() > 10_000 { Cuts::up_to(100_000, seed) } else { Cuts::any(seed) }
    }

    pub fn record(&mut self, token: &Result<impl Debug, Error>, span: Span) {
        self.items.push((shown(token.as_ref()), span));
    }

    pub fn record_all(&mut self, tokens: &Tokens<impl Debug, Error>) {
        self.items.extend(tokens.iter().map(|(token, span)| (shown(token), span)));
    }

    /// Checks the text of the last item, and now and then its position, which is slow to count.
    pub fn check_current(&mut self, slice: &[u8], position_in: &mut dyn FnMut(Unit) -> Position) {
        let (_, span) = self.items.last().expect("an item");
        assert_eq!(slice, &self.input[span.clone()], "the text at {span:?}");
        if let Some(text) = self.text.filter(|text| text.is_char_boundary(span.start))
            && self.rng.usize(..4 + text.len() / 20) == 0
        {
            let unit = [Unit::Char, Unit::Byte, Unit::Utf16][self.rng.usize(..3)];
            assert_eq!(position_in(unit), naive_position(text, span.start, unit), "at {span:?}");
        }
    }

    /// Takes every token as a parser would, with peeks and rewinds on the way.
    pub fn parse<S>(&mut self, mut cursor: Cursor<S>)
    where
        S: TokenSource<Token: Clone + Debug, Error = Error, Source: Input>,
    {
        let mut peeks: Vec<(usize, Option<Result<String, Error>>)> = Vec::new();
        loop {
            let distance = self.rng.usize(..6);
            match self.rng.u8(..16) {
                0 => {
                    peeks.push((self.items.len() + distance, cursor.peek_nth(distance).map(shown)))
                }
                1 => {
                    let checkpoint = cursor.checkpoint();
                    cursor.nth(distance);
                    cursor.rewind(checkpoint);
                }
                _ => {}
            }
            let Some(token) = cursor.next() else { break };
            self.record(&token, cursor.span());
            let slice: Vec<u8> = cursor.slice().as_ref().to_vec();
            self.check_current(&slice, &mut |unit| cursor.position_in(unit));
        }
        for (index, peeked) in peeks {
            assert_eq!(peeked.as_ref(), self.items.get(index).map(|(token, _)| token), "a peek");
        }
    }
}

pub fn shown(token: Result<&impl Debug, &Error>) -> Result<String, Error> {
    token.map(|token| format!("{token:?}")).map_err(Error::clone)
}

/// Tries again after `WouldBlock`, which a cursor would give to its parser as an error.
pub struct Blocking<R>(pub R);

impl<R: Read> Read for Blocking<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            match self.0.read(buffer) {
                Err(error) if error.kind() == ErrorKind::WouldBlock => {}
                other => return other,
            }
        }
    }
}
