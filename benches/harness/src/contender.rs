//! A contender: one tool doing one job.

use std::hint::black_box;
use std::time::{Duration, Instant};

use crate::programs::ProgramId;
use crate::{Checksum, Token};

/// What is to be done with an input.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Job {
    /// Give every token of the named grammar.
    Lex(&'static str),
    /// Lex each [`SHORT_INPUT`](crate::SHORT_INPUT) bytes as C, with a new lexer.
    ShortInputs,
    /// Build the tree of a JSON document.
    ParseJson,
    /// Give every occurrence of this many words, in any order.
    Find(usize),
    /// Give the tokens of one of the [programs](crate::programs).
    Program(ProgramId),
}

/// A result, and the time that it took.
pub struct Timed<T> {
    /// The result.
    pub value: T,
    /// The time.
    pub elapsed: Duration,
}

impl<T> Timed<T> {
    /// Works on the result off the clock.
    pub fn map<U>(self, convert: impl FnOnce(T) -> U) -> Timed<U> {
        Timed { value: convert(self.value), elapsed: self.elapsed }
    }
}

/// Times `work`. It is never inlined, so a profiler can be told to count this function alone.
#[inline(never)]
pub fn timed<T>(work: impl FnOnce() -> T) -> Timed<T> {
    let start = Instant::now();
    let value = black_box(black_box(work)());
    Timed { value, elapsed: start.elapsed() }
}

type Pass<S> = Box<dyn Fn(&str) -> Timed<S>>;

/// One tool doing one job.
pub struct Contender {
    /// The heading of its column.
    pub name: &'static str,
    /// Its job, or `None` if it takes any input.
    pub job: Option<Job>,
    /// The pass that is timed.
    pub run: Pass<Checksum>,
    /// The same pass, keeping its tokens. A contender that only shows a limit has none.
    pub list: Option<Pass<Vec<Token>>>,
}

/// Makes a [`Contender`] of a pass that is generic over its [`Sink`](crate::Sink).
#[macro_export]
macro_rules! contender {
    ($name:expr, $job:expr, $pass:expr) => {
        $crate::Contender {
            name: $name,
            job: Some($job),
            run: Box::new($pass),
            list: Some(Box::new($pass)),
        }
    };
}
