//! The calls of each front end and adaptor. A function makes some, and hands on what it was given.

use std::io;
use std::panic::{AssertUnwindSafe, catch_unwind};

use fastrand::Rng;
use lexgen::{
    Checkpoint, Cursor, Error, ErrorKind, Indented, Lexer, Reader, Scanner, Span, Stream,
    StreamError, TokenSource, Unit,
};
use lexgen_oracle::{Cuts, Flaky, Input, effort};

use super::{IS_TEXT, Text, Token, TokenMode};
use crate::model::{Item, Model, item, program};
use crate::raw;

type Scan<'a> = Scanner<'a, Token>;
type Read<'a> = Reader<Token, Flaky<'a>>;
type Next = Option<(Result<Token, Error>, Span)>;

const DIALECTS: [TokenMode; 4] =
    [TokenMode::Main, TokenMode::Lossless, TokenMode::Greedy, TokenMode::Free];

#[test]
fn any_calls_agree_with_the_model() {
    let (runs, mut done) = (360 * effort(), 0);
    for seed in 0..runs as u64 {
        let text = program(&mut Rng::with_seed(seed));
        let is_done = catch_unwind(AssertUnwindSafe(|| run(&text, seed)));
        done += usize::from(is_done.unwrap_or_else(|_| panic!("with seed {seed}, on {text:?}")));
    }
    assert!(done > runs / 3, "only {done} of {runs} runs compared all their items");
}

/// Makes one sequence of calls, and says whether it compared every item of `text`.
fn run(text: &str, seed: u64) -> bool {
    let mut rng = Rng::with_seed(!seed);
    let (is_indented, meddles, mode) = (rng.bool(), rng.u8(..5) < 2, DIALECTS[rng.usize(..4)]);
    let mut scan = Token::lexer(Text::of(text.as_bytes()));
    scan.switch_mode(mode);
    let expected = match is_indented {
        true => scan.clone().indented().spanned().map(shown).collect(),
        false => scan.clone().spanned().map(shown).collect(),
    };
    let (expected, is_stream, calls_left) = (Some(expected), rng.u8(..4) > 0, 400);
    let (is_done, last_error) = (false, None);
    let m = &mut Model { rng, text, expected, meddles, is_stream, calls_left, is_done, last_error };
    if !is_stream {
        if is_indented {
            scan = indented_scanner(m, scan.indented()).into_inner();
            m.expected = None;
        }
        while m.calls_left > 0 {
            scan = scanner(m, scan);
        }
        return m.is_done;
    }

    // A lexer of bytes would take the spoilt byte for input.
    let is_spoilt = IS_TEXT && m.rng.u8(..4) == 0 && m.meddle();
    let input = [text.as_bytes(), if is_spoilt { b"\xE9 a" } else { b"" }].concat();
    let mut read = Token::reader(Flaky(&input, Cuts::any(seed)));
    read.switch_mode(mode);
    read.set_token_limit(m.token_limit());
    if m.rng.u8(..4) == 0 {
        let (mut input, mut fed) = read.into_parts();
        if is_indented {
            fed = indented_stream(m, fed.indented(), &mut input).into_inner();
            m.expected = None;
        }
        while m.calls_left > 0 {
            fed = stream(m, fed, &mut input);
        }
        return m.is_done;
    }
    if is_indented {
        read = indented_reader(m, read.indented()).into_inner();
        m.expected = None;
    }
    while m.calls_left > 0 {
        read = reader(m, read);
    }
    m.is_done
}

#[test]
fn an_adaptor_goes_on_after_tokens_that_were_taken_past_it() {
    for seed in 0..100 {
        let (text, mut rng) = (program(&mut Rng::with_seed(seed)), Rng::with_seed(!seed));
        let mut read = Token::reader(Flaky(text.as_bytes(), Cuts::any(seed))).indented();
        let mut open_blocks = 0;
        loop {
            for _ in 0..rng.usize(..60).saturating_sub(45) {
                drop(Read::next_token(&mut read));
            }
            assert!(read.position_in(Unit::Byte) <= read.end_position_in(Unit::Byte));
            assert!(raw(read.slice()).len() <= text.len());
            let Ok(next) = read.next_spanned() else { continue };
            let Some((token, span)) = next else { break };
            assert_eq!(raw(read.slice()), &text.as_bytes()[span], "with seed {seed}");
            open_blocks +=
                i32::from(token == Ok(Token::Indent)) - i32::from(token == Ok(Token::Dedent));
        }
        assert_eq!(open_blocks, 0, "with seed {seed}");
    }
}

fn shown((token, span): (Result<Token, Error>, Span)) -> (Item, Span) {
    (item(token.as_ref()), span)
}

/// Asks any stack about its current token.
macro_rules! inspect {
    ($m:ident, $stack:ident) => {{
        let (span, unit) = ($stack.span(), $m.unit());
        $m.assert_slice(span.clone(), raw(&*$stack.slice()));
        match $m.rng.u8(..8) {
            0 => $m.assert_position(span.start, Unit::Char, $stack.position()),
            1 => $m.assert_position(span.start, unit, $stack.position_in(unit)),
            2 => $m.assert_position(span.end, unit, $stack.end_position_in(unit)),
            3 => assert!(format!("{:?}", $stack).contains("span")),
            _ => {}
        }
    }};
}

/// Changes the mode of a scanner or a stream.
macro_rules! change_mode {
    ($m:ident, $lexer:ident) => {{
        let (mode, depth) = (DIALECTS[$m.rng.usize(..4)], $lexer.mode_depth());
        match $m.rng.u8(..3) {
            0 => assert_eq!(($lexer.push_mode(mode), $lexer.mode_depth()), (Ok(()), depth + 1)),
            1 => assert_eq!($lexer.pop_mode().is_ok(), depth > 0),
            _ => $lexer.switch_mode(mode),
        }
    }};
}

/// Takes an item from a stream or a reader, in one of three ways.
macro_rules! take {
    ($m:ident, $stack:ident) => {{
        let unit = $m.unit();
        match $m.rng.u8(..3) {
            0 => $stack.next_token().map(|next| next.map(|token| (token, $stack.span()))),
            1 => $stack.next_spanned(),
            _ => $stack.next_located(unit).map(|next| {
                let (token, span, position) = next?;
                $m.assert_position(span.start, unit, position);
                Some((token, span))
            }),
        }
    }};
}

/// The calls that can be made on a scanner beneath any adaptor.
fn steer_scanner(m: &mut Model, scan: &mut Scan) {
    let span = scan.span();
    assert_eq!(raw(scan.remainder()), &m.text.as_bytes()[span.end..]);
    let end = m.rng.usize(span.start..=m.text.len().min(span.end + 9));
    match m.rng.u8(..5) {
        0 => inspect!(m, scan),
        _ if !m.meddle() => *scan = scan.clone(),
        1 => change_mode!(m, scan),
        2 => *scan = scan.clone().morph(),
        _ if !m.text.is_char_boundary(end) => {}
        _ if end < span.end => scan.retract(span.end - end),
        _ => scan.bump(end - span.end),
    }
}

/// The calls that can be made on a stream beneath any adaptor.
fn steer_stream(m: &mut Model, fed: &mut Stream<Token>) {
    let (base, buffered) = fed.buffered();
    m.assert_slice(base..base + raw(buffered).len(), raw(buffered));
    match m.rng.u8(..20) {
        0..4 => inspect!(m, fed),
        4..14 => fed.set_token_limit(m.token_limit()),
        _ if !m.meddle() => {}
        14 => fed.__limit_input(m.rng.usize(..500)),
        _ => change_mode!(m, fed),
    }
}

fn steer_reader(m: &mut Model, read: &mut Read) {
    match m.last_error.clone().filter(|_| m.rng.u8(..30) == 0) {
        Some(error) => {
            let repairs = read.repairs(&error).unwrap_or_default();
            assert!(repairs.iter().all(|repair| repair.span().start == error.span().start));
        }
        None => steer_stream(m, read),
    }
}

fn scanner<'a>(m: &mut Model, mut scan: Scan<'a>) -> Scan<'a> {
    while let Some(call) = m.call(30) {
        match call {
            0 => {
                let steer = |m: &mut Model, it: &mut Scan| match m.rng.u8(..4) == 0 && m.meddle() {
                    true => _ = it.next(),
                    false => steer_scanner(m, it),
                };
                scan = cursor(m, scan.cursor(), steer, |_| false).into_inner();
            }
            1 if m.meddle() => scan = indented_scanner(m, scan.indented()).into_inner(),
            2..6 => {
                let mut spanned = scan.spanned();
                m.took(spanned.next().map(shown));
                steer_scanner(m, &mut spanned);
                scan = Scan::clone(&spanned);
            }
            6..12 => steer_scanner(m, &mut scan),
            _ => m.took(scan.next().map(|token| shown((token, scan.span())))),
        }
        inspect!(m, scan);
    }
    scan
}

fn indented_scanner<'a>(m: &mut Model, mut scan: Indented<Scan<'a>>) -> Indented<Scan<'a>> {
    while let Some(call) = m.call(20) {
        match call {
            0 | 1 => {
                let steer = |m: &mut Model, it: &mut Indented<Scan>| steer_scanner(m, it);
                scan = cursor(m, scan.cursor(), steer, |_| false).into_inner();
            }
            2 => scan = scan.clone(),
            3 if m.meddle() => scan = scan.tab_width([1, 4, usize::MAX][m.rng.usize(..3)]),
            4..8 => steer_scanner(m, &mut scan),
            _ => m.took(scan.next().map(|token| shown((token, scan.span())))),
        }
        inspect!(m, scan);
    }
    scan
}

/// Feeds the next piece, or finishes the stream.
fn feed(fed: &mut Stream<Token>, Flaky(input, cuts): &mut Flaky) -> bool {
    let is_finished = input.is_empty();
    if is_finished {
        fed.finish()
    } else {
        fed.feed(cuts.take(input, usize::MAX))
    }
    is_finished
}

/// Takes in the answer of a stream, and says whether it asks for more input.
fn polled(m: &mut Model, next: Result<Next, StreamError>, is_finished: bool) -> bool {
    match next {
        Ok(None) if !is_finished => return true,
        Ok(next) => m.took(next.map(shown)),
        Err(error) => m.stopped(*error.kind()),
    }
    false
}

/// The calls on a stream, indented or not.
macro_rules! feed_and_take {
    ($m:ident, $fed:ident, $input:ident) => {{
        let mut is_finished = false;
        while let Some(call) = $m.call(8) {
            match call {
                0 => steer_stream($m, &mut $fed),
                1 => is_finished = feed(&mut $fed, $input),
                _ => loop {
                    let next = take!($m, $fed);
                    if !polled($m, next, is_finished) {
                        break;
                    }
                    is_finished = feed(&mut $fed, $input);
                },
            }
            inspect!($m, $fed);
        }
        $fed
    }};
}

fn stream(m: &mut Model, mut fed: Stream<Token>, input: &mut Flaky) -> Stream<Token> {
    if m.meddle() {
        fed = indented_stream(m, fed.indented(), input).into_inner();
    }
    feed_and_take!(m, fed, input)
}

fn indented_stream(
    m: &mut Model,
    mut fed: Indented<Stream<Token>>,
    input: &mut Flaky,
) -> Indented<Stream<Token>> {
    feed_and_take!(m, fed, input)
}

/// Takes in the answer of a reader.
fn was_read(m: &mut Model, next: io::Result<Next>) {
    match next.map_err(io::Error::downcast::<StreamError>) {
        Ok(next) => m.took(next.map(shown)),
        Err(Ok(error)) => m.stopped(*error.kind()),
        Err(Err(error)) => assert_eq!(error.kind(), io::ErrorKind::WouldBlock),
    }
}

fn reader<'a>(m: &mut Model, mut read: Read<'a>) -> Read<'a> {
    while let Some(call) = m.call(20) {
        match call {
            0 | 1 => {
                let retry = |it: &mut Cursor<Read>| it.take_io_error().is_some();
                let steer = |m: &mut Model, it: &mut Read| match m.rng.u8(..4) == 0 && m.meddle() {
                    true => _ = it.next_token(),
                    false => steer_reader(m, it),
                };
                read = cursor(m, read.cursor(), steer, retry).into_inner();
            }
            2 if m.meddle() => read = indented_reader(m, read.indented()).into_inner(),
            3..6 => steer_reader(m, &mut read),
            _ => {
                let next = take!(m, read);
                was_read(m, next);
            }
        }
        inspect!(m, read);
    }
    read
}

fn indented_reader<'a>(m: &mut Model, mut read: Indented<Read<'a>>) -> Indented<Read<'a>> {
    while let Some(call) = m.call(20) {
        match call {
            0 | 1 => {
                let steer = |m: &mut Model, it: &mut Indented<Read>| steer_reader(m, it);
                let retry = |it: &mut Cursor<Indented<Read>>| it.take_io_error().is_some();
                read = cursor(m, read.cursor(), steer, retry).into_inner();
            }
            2..5 => steer_reader(m, &mut read),
            _ => {
                let next = take!(m, read);
                was_read(m, next);
            }
        }
        inspect!(m, read);
    }
    read
}

/// The model of a cursor: a list of all that it has lexed, and an index into that list.
#[derive(Default)]
struct List {
    /// A span is `None` until it is taken, unless the model expects one.
    items: Vec<(Item, Option<Span>)>,
    taken: usize,
    has_failed: bool,
}

impl List {
    /// Takes in what the cursor says is `ahead` places after the current item.
    fn saw(&mut self, m: &mut Model, ahead: usize, found: Option<Item>) {
        if let Some((known, _)) = self.items.get(self.taken + ahead) {
            return assert_eq!(found.as_ref(), Some(known));
        }
        let Some(found) = found else {
            return if !self.has_failed {
                m.ended()
            };
        };
        assert!(!self.has_failed, "{found:?} comes after a failure");
        let span = match found.as_ref().map_err(|error| (error.kind(), error.span())) {
            Err((kind @ (ErrorKind::Io(_) | ErrorKind::Stream(_)), span)) => {
                if let ErrorKind::Stream(kind) = kind {
                    m.stopped(*kind);
                }
                self.has_failed = true;
                Some(span)
            }
            _ => m.lexed(&found),
        };
        self.items.push((found, span));
    }

    fn next(&self) -> Option<&Item> {
        self.items.get(self.taken).map(|(item, _)| item)
    }

    /// Moves on to the next item, which the cursor says is at `span`.
    fn take(&mut self, span: Span) {
        assert_eq!(*self.items[self.taken].1.get_or_insert(span.clone()), span);
        self.taken += 1;
    }
}

fn cursor<S: TokenSource<Token = Token, Error = Error, Source = Text>>(
    m: &mut Model,
    mut tokens: Cursor<S>,
    steer: fn(&mut Model, &mut S),
    retry: fn(&mut Cursor<S>) -> bool,
) -> Cursor<S> {
    let (mut list, first) = (List::default(), tokens.span());
    let mut saved: Vec<(Checkpoint, usize)> = Vec::new();
    let (makes_checkpoints, leaves_one_in) = (m.rng.bool(), [10, 250][m.rng.usize(..2)]);
    while let Some(call) = m.call(30).filter(|_| m.rng.u8(..leaves_one_in) > 0) {
        match call {
            0 | 1 if makes_checkpoints => saved.push((tokens.checkpoint(), list.taken)),
            2 | 3 if !saved.is_empty() => drop(saved.remove(m.rng.usize(..saved.len()))),
            4 if !saved.is_empty() => {
                let (checkpoint, taken) = &saved[m.rng.usize(..saved.len())];
                tokens.rewind(checkpoint);
                list.taken = *taken;
            }
            5 | 6 => {
                let furthest = m.rng.usize(..8);
                tokens.peek_nth(furthest);
                (0..=furthest).for_each(|n| list.saw(m, n, tokens.peek_nth(n).map(item)));
            }
            7..10 => {
                let (offset, unit) = (m.rng.usize(..m.text.len() + 3), m.unit());
                match tokens.position_of(offset, unit) {
                    Some(found) => m.assert_position(offset, unit, found),
                    None => assert!(m.is_stream || offset > m.text.len(), "none at {offset}"),
                }
            }
            10..14 => steer(m, tokens.get_mut()),
            14..20 => assert_eq!(retry(&mut tokens), std::mem::take(&mut list.has_failed)),
            20..24 => {
                list.saw(m, 0, tokens.peek().map(item));
                expect(m, &mut tokens, &mut list);
            }
            _ => {
                let next = tokens.next().map(|token| item(token.as_ref()));
                list.saw(m, 0, next.clone());
                next.inspect(|_| list.take(tokens.span()));
            }
        }
        let current = list.items[..list.taken].last().and_then(|(_, span)| span.clone());
        assert_eq!(tokens.span(), current.unwrap_or(first.clone()));
        inspect!(m, tokens);
    }
    tokens
}

/// One of the calls that test the next item, which has been peeked.
fn expect<S: TokenSource<Token = Token, Error = Error, Source = Text>>(
    m: &mut Model,
    tokens: &mut Cursor<S>,
    list: &mut List,
) {
    let (span, next) = (tokens.peek_span(), list.next().cloned());
    let position = tokens.position_of(span.start, Unit::Byte).expect("the next item is in memory");
    m.assert_position(span.start, Unit::Byte, position);

    let is_semicolon = next == Some(item(Ok(&Token::Semicolon)));
    assert_eq!(tokens.at(Token::Semicolon), is_semicolon);
    let pick = |token: &Token| (*token == Token::Semicolon).then_some(());
    let (result, is_wanted) = match m.rng.u8(..5) {
        0 => (tokens.expect(Token::Semicolon).map(|found| assert_eq!(found, span)), is_semicolon),
        1 => (tokens.expect_map("`;`", pick), is_semicolon),
        2 if tokens.eat(Token::Semicolon) => (Ok(()), is_semicolon),
        3 => (tokens.expect_end(), next.is_none()),
        _ => (Err(tokens.unexpected("nothing")), false),
    };
    assert_eq!(result.is_ok(), is_wanted);
    match (result, next) {
        (Ok(()), None) => {}
        (Ok(()), Some(_)) => list.take(span),
        (Err(error), Some(Err(lexical))) => {
            assert_eq!(error, lexical);
            list.take(span);
        }
        (Err(error), _) => assert_eq!(error.span(), span),
    }
}
