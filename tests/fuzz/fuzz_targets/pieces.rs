//! Lexing in pieces gives what the scanner gives: by a reader, by a stream, and in parallel.

#![no_main]

use lexgen::{StreamError, StreamErrorKind};
use lexgen_fuzz::{Case, Trial};
use lexgen_oracle::{Cuts, Flaky, Lexed, THREADED_LEN, assert_on_all, drain, streams_agree};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Some(trial) = Trial::of(data) else { return };
    let (case, input, seed) = (trial.case, trial.input(), u64::from(trial.seed));
    assert_on_all(case.name, [input.clone()], |input| streams_agree(&case.subject, input, seed));
    assert_parallel(case, &input, Some(usize::from(trial.seed % 97)));
    // So much input is slow, so only one trial in a thousand gets it.
    if data.iter().fold(0, |hash, &byte| (hash * 31 + usize::from(byte)) % 1009) == 1 {
        let line = [&input[..], b"\n?\n"].concat();
        assert_parallel(case, &line.repeat(THREADED_LEN.div_ceil(line.len())), None);
    }
    if case.reference.is_text() {
        assert_decoded(case, trial.raw, seed);
    }
});

fn assert_parallel(case: &Case, input: &[u8], chunk_len: Option<usize>) {
    let agrees = (case.in_parallel)(input, chunk_len) == case.subject.lex(input);
    assert!(agrees, "{} in chunks of {chunk_len:?}", case.name);
}

/// A reader of any bytes gives the tokens of their text, or else the offset of the first bad one.
fn assert_decoded(case: &Case, raw: &[u8], seed: u64) {
    let found: Result<Vec<Lexed>, usize> =
        drain(&mut *case.subject.reader(Flaky(raw, Cuts::any(seed)))).map_err(|error| {
            let error: StreamError = error.downcast().expect("a `StreamError`");
            assert!(matches!(error.kind(), StreamErrorKind::Encoding(_)), "{error}");
            error.offset()
        });
    assert_eq!(found, decode(raw).map(|text| case.subject.lex(text.as_bytes())), "{}", case.name);
}

fn decode(raw: &[u8]) -> Result<String, usize> {
    let unit = match raw {
        [0xFF, 0xFE, 0, 0, ..] => return Err(0),
        [0xFF, 0xFE, ..] => u16::from_le_bytes,
        [0xFE, 0xFF, ..] => u16::from_be_bytes,
        _ => return str::from_utf8(raw).map(String::from).map_err(|error| error.valid_up_to()),
    };
    let units = raw.as_chunks().0.iter().copied().map(unit);
    let text: String = char::decode_utf16(units).map_while(Result::ok).collect();
    let valid_len = 2 * text.encode_utf16().count();
    if valid_len == raw.len() { Ok(text) } else { Err(valid_len) }
}
