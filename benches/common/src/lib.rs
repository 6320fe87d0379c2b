//! What every contender shares: the checksum, the timed loops and the JSON parser.
#![forbid(unsafe_code)]

mod contender;
pub mod json;
mod lexers;
mod sink;

pub use contender::{Contender, Job, Timed, timed};
pub use sink::{Checksum, ERROR, Payload, Sink, Token};

/// The length in bytes of each input of [`Job::ShortInputs`].
pub const SHORT_INPUT: usize = 20;
