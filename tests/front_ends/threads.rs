//! The long inputs, here and in the fuzz target `pieces`, do reach other threads.

use std::sync::{Condvar, Mutex};
use std::thread::{self, ThreadId};
use std::time::Duration;

use lexgen::Lexer;
use lexgen_oracle::{THREADED_LEN, on_threads};

static THREADS: Mutex<Vec<ThreadId>> = Mutex::new(Vec::new());
static ARRIVAL: Condvar = Condvar::new();

#[derive(Lexer)]
enum Token {
    #[regex("a+\n", |_| meet_another_thread())]
    Line,
}

/// Holds up the first thread, which could otherwise finish before a second has woken.
fn meet_another_thread() {
    let mut threads = THREADS.lock().unwrap();
    if !threads.contains(&thread::current().id()) {
        threads.push(thread::current().id());
        ARRIVAL.notify_all();
        // The limit only turns a hang into a failure.
        drop(ARRIVAL.wait_timeout_while(threads, Duration::from_secs(60), |it| it.len() < 2));
    }
}

#[test]
fn the_threaded_length_is_lexed_on_several_threads() {
    let text = "aaaaaaa\n".repeat(THREADED_LEN / 8);
    assert_eq!(on_threads(|| Token::par_tokenize(&text)).len(), THREADED_LEN / 8);
    assert!(THREADS.lock().unwrap().len() > 1);
}
