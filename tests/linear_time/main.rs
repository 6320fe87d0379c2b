//! Ten times the input takes ten times the work. The runtime counts that work, so nothing is timed.
//!
//! `LEXGEN_EFFORT=20` tries twenty times as many inputs and grammars.

mod adaptors;
mod closers;
mod drop_in;
mod edits;
mod examples;
mod grammars;
mod groups;
#[expect(dead_code, reason = "only the lexer is needed here")]
#[path = "../streams/language.rs"]
mod language;
mod overshoot;
mod ways;

use lexgen::__private::Work;

/// How much work of the given kinds `run` does on this thread.
fn work_of(kinds: &[Work], run: impl FnOnce()) -> u64 {
    let done = || kinds.iter().map(|kind| kind.done()).sum::<u64>();
    let before = done();
    run();
    done() - before
}

/// How much work of any kind `run` does on this thread.
fn work(run: impl FnOnce()) -> u64 {
    work_of(&[Work::Machine, Work::Interpreter, Work::Bookkeeping], run)
}

/// Panics unless the work of `run` is linear in its argument, which starts at `size`.
///
/// Four times the size may take five times the work. A cost that is bounded, such as that of a full
/// stack of modes, may still be growing at first, so only growth that goes on is a failure.
#[track_caller]
fn assert_linear(what: &str, size: usize, run: impl Fn(usize)) {
    let mut counts = vec![work(|| run(size))];
    for size in [4 * size, 16 * size, 64 * size] {
        let (before, now) = (counts[counts.len() - 1], work(|| run(size)));
        assert!(before > 0, "{what}: no work was counted");
        if now <= 5 * before {
            return;
        }
        counts.push(now);
        // Nothing that is bounded grows so fast twice, and the last size would take long.
        if counts.len() == 3 && now > 12 * before {
            break;
        }
    }
    panic!("{what}: the work grows as {counts:?}");
}
