//! Passes that give no tokens, but show how fast a lexer could hope to be.

use std::cell::Cell;

use bench_harness::{Checksum, Contender, Job, Timed, timed};
use simd_json::{Buffers, Tape};

pub fn contenders() -> Vec<Contender> {
    // Unoptimised, they are no limit to anything.
    if cfg!(debug_assertions) {
        return Vec::new();
    }
    let memory = Cell::new(None);
    let tape = Box::new(move |text: &str| fill_tape(text, &memory));
    vec![
        Contender { name: "read-only", job: None, run: Box::new(read_bytes), list: None },
        Contender { name: "simd-json", job: Some(Job::Lex("json")), run: tape, list: None },
    ]
}

fn read_bytes(text: &str) -> Timed<Checksum> {
    timed(|| Checksum(text.bytes().fold(0, u8::wrapping_add).into()))
}

/// simd-json at its best: its memory is reused, and the copy that it writes into is off the clock.
fn fill_tape(text: &str, memory: &Cell<Option<(Buffers, Tape<'static>)>>) -> Timed<Checksum> {
    let mut copy = text.as_bytes().to_vec();
    let (mut buffers, tape) = memory.take().unwrap_or_else(|| (Buffers::default(), Tape::null()));
    let mut tape = tape.reset();
    let input = copy.as_mut_slice();
    let result = timed(|| simd_json::fill_tape(input, &mut buffers, &mut tape));
    let nodes = tape.0.len() as u64;
    memory.set(Some((buffers, tape.reset())));
    result.map(|result| match result {
        Ok(()) => Checksum(nodes),
        Err(error) => panic!("simd-json refuses this input: {error}"),
    })
}
