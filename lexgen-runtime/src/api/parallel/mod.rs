//! Lexes on all cores, with the very result that one core gives.
//!
//! The calling thread lexes from the start, so what it finds is true. Meanwhile the other threads take
//! chunks from the end backwards, and lex each by speculation. On reaching such a chunk, the caller
//! stops its speculation and looks for a snapshot that both have in common. From there on the two can
//! only find the same, so it takes over those tokens. If there is none it just lexes on, and has lost nothing.

mod speculation;

use alloc::vec::Vec;
use core::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::sync::{Mutex, PoisonError};

use self::speculation::{Place, Segment};
use super::lexer::Lexer;
use super::scanner::Scanner;
use super::tokens::Tokens;
use crate::base::{Sealed, Span};

/// On less input, waking another thread can take as long as it saves.
const MIN_INPUT: usize = 512 * 1024;
const MIN_CHUNK: usize = 64 * 1024;
/// Enough to even out the threads' shares.
const CHUNKS_PER_THREAD: usize = 16;

/// The extras of a lexer that has none.
#[diagnostic::on_unimplemented(
    message = "`par_tokenize` cannot run a lexer that has extras",
    label = "its extras are `{Self}`",
    note = "extras carry state from one token to the next, which a chunk in the middle cannot know",
    note = "use `tokenize`, or drop `extras = ..` and work that state out from the list afterwards"
)]
pub trait NoExtras: Clone + Default + Sync {}

#[diagnostic::do_not_recommend]
impl NoExtras for () {}

pub(super) fn tokenize<'s, T>(source: &'s T::Source) -> Tokens<T, T::Error>
where
    T: Lexer<'s, Extras: NoExtras, Error: Send> + Send,
{
    let len = source.raw().len();
    // Asking for the number of threads starts them.
    let threads = if len < MIN_INPUT { 1 } else { rayon_core::current_num_threads() };
    if threads == 1 {
        return T::tokenize(source);
    }
    let chunk_len = len.div_ceil(threads * CHUNKS_PER_THREAD).max(MIN_CHUNK);
    let job = Job::<T>::new(source, T::Extras::default(), chunk_len);
    rayon_core::in_place_scope(|scope| {
        for _ in 1..threads.min(job.chunks.len()) {
            scope.spawn(|_| job.speculate_from_the_end());
        }
        job.lex_from_the_start(len / threads)
    })
}

/// What `par_tokenize` gives if every chunk of `chunk_len` bytes has been lexed by speculation in full. For tests.
///
/// Callbacks must leave `extras` as they are.
pub fn tokenize_in_chunks<'s, T: Lexer<'s, Extras: Clone>>(
    source: &'s T::Source,
    extras: T::Extras,
    chunk_len: usize,
) -> Tokens<T, T::Error> {
    let job = Job::<T>::new(source, extras, chunk_len.max(1));
    job.speculate_from_the_end();
    job.lex_from_the_start(0)
}

struct Chunk<'s, T: Lexer<'s>> {
    span: Span,
    /// Tells its speculation that the true sequence has arrived.
    stop: AtomicBool,
    /// Locked while the speculation runs.
    segments: Mutex<Vec<Segment<'s, T>>>,
}

struct Job<'s, T: Lexer<'s>> {
    source: &'s T::Source,
    extras: T::Extras,
    /// Each stretch of input but the first, which needs no speculation.
    chunks: Vec<Chunk<'s, T>>,
    /// How many of them have been taken from the end.
    taken: AtomicUsize,
}

impl<'s, T: Lexer<'s, Extras: Clone>> Job<'s, T> {
    fn new(source: &'s T::Source, extras: T::Extras, chunk_len: usize) -> Self {
        let chunk = |start: usize| Chunk {
            span: start..start.saturating_add(chunk_len),
            stop: AtomicBool::new(false),
            segments: Mutex::default(),
        };
        let chunks = (chunk_len..source.raw().len()).step_by(chunk_len).map(chunk).collect();
        Self { source, extras, chunks, taken: AtomicUsize::new(0) }
    }

    fn scanner(&self) -> Scanner<'s, T> {
        T::lexer_with_extras(self.source, self.extras.clone())
    }

    fn speculate_from_the_end(&self) {
        while let Some(chunk) =
            self.chunks.iter().nth_back(self.taken.fetch_add(1, Ordering::Relaxed))
        {
            let mut segments = chunk.segments.lock().unwrap_or_else(PoisonError::into_inner);
            if chunk.stop.load(Ordering::Relaxed) {
                return;
            }
            speculation::run(|| self.scanner(), chunk.span.clone(), &chunk.stop, &mut segments);
        }
    }

    /// This thread is expected to lex the first `share` bytes itself.
    fn lex_from_the_start(&self, share: usize) -> Tokens<T, T::Error> {
        let mut scanner = self.scanner();
        let mut tokens = Tokens::for_input(share);
        for chunk in &self.chunks {
            lex_to(chunk.span.start, share, &mut scanner, &mut tokens);
            chunk.stop.store(true, Ordering::Relaxed);
            let mut segments = chunk.segments.lock().unwrap_or_else(PoisonError::into_inner);
            for segment in segments.drain(..) {
                lex_to(segment.from.offset, share, &mut scanner, &mut tokens);
                if Place::of(&scanner.state) == segment.from {
                    tokens.append(segment.tokens);
                    segment.to.state.restore(&mut scanner.state, segment.to.offset);
                }
            }
        }
        lex_to(usize::MAX, share, &mut scanner, &mut tokens);
        tokens.trim();
        tokens
    }
}

/// Lexes until a token ends at `offset` or past it.
#[inline(never)]
fn lex_to<'s, T: Lexer<'s>>(
    offset: usize,
    share: usize,
    scanner: &mut Scanner<'s, T>,
    tokens: &mut Tokens<T, T::Error>,
) {
    let end = offset.clamp(share, scanner.source.raw().len());
    while scanner.state.bounds.end < offset && tokens.push_next(scanner, end) {}
}
