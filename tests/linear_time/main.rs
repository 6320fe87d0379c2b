//! Ten times the input takes ten times the work. The runtime counts that work, so nothing is timed.

#[expect(dead_code, reason = "only the lexer is needed here")]
#[path = "../streams/language.rs"]
mod language;
mod overshoot;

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
