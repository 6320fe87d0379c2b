//! Every way to take the tokens of an input.

use std::cell::Cell;
use std::io::{self, Read};

use fastrand::Rng;
use lexgen::__private::{Interpreted, Recovery, Settings, Table, tokenize_in_chunks};
use lexgen::{Cursor, Error, Lexer, Reader, Scanner, StreamError, Streamable, TokenSource, Unit};
use lexgen_oracle::{Cuts, Flaky, Input};

use crate::assert_linear;

type Run = dyn Fn(&[u8]);

/// A way's name, and what it does with an input.
pub struct Way(pub &'static str, pub Box<Run>);

impl Way {
    pub fn new(name: &'static str, run: impl Fn(&[u8]) + 'static) -> Self {
        Self(name, Box::new(run))
    }

    /// Panics unless this way is linear on the inputs that `input` makes for each length.
    #[track_caller]
    pub fn assert_linear(&self, what: &str, input: impl Fn(usize) -> Vec<u8>) {
        assert_linear(&format!("{what}, by {}", self.0), 800, |len| self.1(&input(len)));
    }
}

/// Panics unless all `ways` are linear on `shape`, in which each piece between `«` and `»` is pumped.
#[track_caller]
pub fn assert_all_linear(ways: &[Way], shape: &str) {
    let pumped = |len: usize| {
        let times = len / shape.split(['«', '»']).skip(1).step_by(2).map(str::len).sum::<usize>();
        let pieces = shape.split(['«', '»']).zip([1, times].into_iter().cycle());
        pieces.flat_map(|(piece, times)| piece.repeat(times).into_bytes()).collect()
    };
    ways.iter().for_each(|way| way.assert_linear(&format!("{shape:?}"), pumped));
}

pub fn flaky(input: &[u8], longest_read: usize) -> Flaky<'_> {
    Flaky(input, Cuts::up_to(longest_read, 0))
}

/// The front ends, which each run the lexer's machine in their own way.
pub fn front_ends<T>(extras: T::State) -> Vec<Way>
where
    T: Streamable<Input: Input, State: Copy + 'static> + Lexer<'static> + 'static,
{
    let reader = move |input: &[u8], longest_read: usize, limit: usize| {
        let mut reader = T::reader_with_extras(flaky(input, longest_read), extras);
        reader.set_token_limit(limit);
        read_all(&mut reader);
    };
    vec![
        Way::new("a scanner", move |input| scanner::<T>(input, extras).for_each(drop)),
        Way::new("a scanner that gives positions", move |input| {
            let mut scan = scanner::<T>(input, extras);
            while scan.next().is_some() {
                _ = (scan.end_position_in(Unit::Utf16), scan.position_in(Unit::Char));
            }
        }),
        Way::new("a scanner that peeks by cloning", move |input| {
            let mut scan = scanner::<T>(input, extras);
            while scan.clone().next().and(scan.next()).is_some() {}
        }),
        Way::new("a scanner that morphs into itself", move |input| {
            let mut scan = scanner::<T>(input, extras);
            while scan.next().is_some() && scan.span().end < input.len() {
                scan = scan.morph();
            }
        }),
        Way::new("small reads", move |input| reader(input, 3, usize::MAX)),
        Way::new("large reads", move |input| reader(input, input.len() / 2 + 1, usize::MAX)),
        Way::new("a reader with a limit", move |input| reader(input, usize::MAX, input.len() / 4)),
        Way::new("a stream that is fed before each token", move |mut input| {
            let (mut stream, mut cuts) = (T::stream_with_extras(extras), Cuts::up_to(12, 0));
            while !input.is_empty() {
                stream.feed(cuts.take(&mut input, usize::MAX));
                stream.next_token().unwrap();
            }
            stream.finish();
            while stream.next_token().unwrap().is_some() {}
        }),
        Way::new("one chunk", move |input| {
            tokenize_in_chunks::<T::Token<'_>>(T::Input::of(input), extras, usize::MAX);
        }),
        Way::new("many chunks", move |input| {
            tokenize_in_chunks::<T::Token<'_>>(T::Input::of(input), extras, 16);
        }),
    ]
}

/// The front ends of a lexer that has no extras, and so `tokenize` too.
pub fn derived<T>() -> Vec<Way>
where
    T: Streamable<Input: Input, State = ()> + Lexer<'static> + 'static,
{
    let tokenize = Way::new("tokenize", |input| _ = T::Token::tokenize(T::Input::of(input)));
    front_ends::<T>(()).into_iter().chain([tokenize]).collect()
}

fn scanner<T: Streamable<Input: Input>>(
    input: &[u8],
    extras: T::State,
) -> Scanner<'_, T::Token<'_>> {
    T::Token::lexer_with_extras(T::Input::of(input), extras)
}

/// Takes every token with its position. A token that is too long lifts the limit.
fn read_all<T: Streamable>(reader: &mut Reader<T, impl Read>) {
    loop {
        match reader.next_located(Unit::Char).map(|next| next.is_some()) {
            Ok(true) => {}
            Ok(false) => return,
            Err(error) if error.kind() == io::ErrorKind::WouldBlock => {}
            Err(error) => {
                let kind = *error.downcast::<StreamError>().unwrap().kind();
                assert!(matches!(kind, lexgen::StreamErrorKind::TokenTooLong { .. }), "{kind}");
                reader.set_token_limit(usize::MAX);
            }
        }
    }
}

/// What parsers do with the cursor that `$open` makes of `$input`.
macro_rules! parsers {
    ($source:literal, |$input:ident| $open:expr) => {{
        use crate::ways::{Way, backtrack, locate, peek, revisit};
        vec![
            Way::new(concat!("peeking on ", $source), move |$input| peek($open)),
            Way::new(concat!("backtracking on ", $source), move |$input| backtrack($open)),
            Way::new(concat!("far rewinds on ", $source), move |$input| revisit($open)),
            Way::new(concat!("positions in any order on ", $source), move |$input| locate($open)),
        ]
    }};
}
pub(crate) use parsers;

/// The cursors of a lexer whose tokens do not borrow.
pub fn cursors<T>(extras: T::State) -> Vec<Way>
where
    T: for<'b> Streamable<Token<'b> = T, Input: Input, State: Copy + 'static>,
    T: for<'b> Lexer<'b, Error = Error> + Clone + 'static,
{
    let mut ways = parsers!("a scanner", |input| scanner::<T>(input, extras).cursor());
    ways.extend(parsers!("a reader", |input| {
        <T as Lexer>::reader_with_extras(Steady(flaky(input, 40)), extras).cursor()
    }));
    ways.push(Way::new("a new cursor for each token", move |input| {
        let mut scan = scanner::<T>(input, extras);
        loop {
            let (start, mut tokens) = (scan.span().end, scan.cursor());
            let Some(_) = tokens.next() else { break };
            _ = (
                tokens.end_position_in(Unit::Char),
                tokens.position_of(start, Unit::Char).unwrap(),
            );
            scan = tokens.into_inner();
        }
    }));
    ways
}

/// Gives its input in pieces, and never fails.
pub struct Steady<'a>(pub Flaky<'a>);

impl Read for Steady<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let Self(Flaky(input, cuts)) = self;
        cuts.take(input, buffer.len()).read(buffer)
    }
}

/// A source whose cursor can make checkpoints.
pub trait Rewindable: TokenSource<Token: Clone, Error = Error> {}

impl<S: TokenSource<Token: Clone, Error = Error>> Rewindable for S {}

/// Peeks ever further ahead, and asks where the next token and the current one are.
pub fn peek(mut tokens: Cursor<impl Rewindable>) {
    for taken in 0.. {
        tokens.peek_nth(taken);
        let next = tokens.peek_span();
        tokens.position_of(next.end, Unit::Char).unwrap();
        tokens.position_in(Unit::Char);
        let Some(_) = tokens.next() else { break };
    }
}

/// Tries three tokens at each, and keeps every other checkpoint.
pub fn backtrack(mut tokens: Cursor<impl Rewindable>) {
    let mut kept = Vec::new();
    for taken in 0.. {
        let start = tokens.checkpoint();
        tokens.nth(2);
        tokens.rewind(&start);
        kept.extend((taken % 2 == 0).then_some(start));
        let Some(_) = tokens.next() else { break };
    }
}

/// Notes where each token is, and then goes back to each in a random order.
pub fn revisit(mut tokens: Cursor<impl Rewindable>) {
    let mut starts = vec![tokens.checkpoint()];
    while tokens.next().is_some() {
        starts.push(tokens.checkpoint());
    }
    Rng::with_seed(1).shuffle(&mut starts);
    for start in starts {
        tokens.rewind(start);
        tokens.next();
        tokens.position_in(Unit::Char);
    }
}

/// At each token, asks for the position of a random earlier one.
pub fn locate(mut tokens: Cursor<impl Rewindable>) {
    let (_start, mut rng, mut starts) = (tokens.checkpoint(), Rng::with_seed(1), Vec::new());
    while tokens.next().is_some() {
        starts.push(tokens.span().start);
        tokens.end_position_in(Unit::Char);
        tokens.position_of(starts[rng.usize(..starts.len())], Unit::Char).unwrap();
    }
}

/// Takes an item, and says whether there was one.
///
/// The match that ends a run of unmatched text has been read already, so it is taken too.
fn take<S: Input + ?Sized>(scan: &mut Scanner<'_, Interpreted<S>>) -> bool {
    let Settings { recovery, fallback, .. } = scan.extras.settings;
    scan.any(|item| recovery != Recovery::Run || item.is_ok_and(|token| Some(token.0) != fallback))
}

/// Takes a token with each of `tables` in turn.
pub fn morphing<S: Input + ?Sized>(tables: Vec<&'static Table>) -> Way {
    Way::new("morphing in turn", move |input| {
        let mut scan = Interpreted::<S>::lexer_with_extras(S::of(input), tables[0]);
        for &table in tables.iter().cycle() {
            scan = scan.morph_with_extras(table);
            if !take(&mut scan) || scan.span().end == input.len() {
                break;
            }
        }
    })
}

thread_local! {
    /// The lexer that `Host` runs. With extras, a stream would not run a callback that lexes on.
    static GUEST: Cell<Option<&'static Table>> = const { Cell::new(None) };
}

/// Each of its tokens is one character, and then a token of the guest.
#[derive(Lexer)]
enum Host {
    #[regex("(?s:.)", lex_on)]
    Both,
}

fn lex_on<'s>(scan: &mut Scanner<'s, Host>) {
    let mut guest = scan.clone().morph_with_extras::<Interpreted<str>>(GUEST.get().unwrap());
    take(&mut guest);
    *scan = guest.morph_default_extras();
}

/// Runs the lexer of text in `table` from a callback.
pub fn callbacks(table: &'static Table) -> [Way; 2] {
    [
        Way::new("a callback that lexes on", move |input| {
            GUEST.set(Some(table));
            Host::lexer(str::of(input)).for_each(drop);
        }),
        Way::new("a callback that lexes on in a stream", move |input| {
            GUEST.set(Some(table));
            read_all(&mut Host::reader(flaky(input, input.len() / 4 + 1)));
        }),
    ]
}
