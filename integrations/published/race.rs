//! Times a published parser on its own logos and on the drop-in, in turns, and prints the ratios.
//!
//! The argument is the parser's name, and standard input lists its input files. `run` builds this.

use std::hint::black_box;
use std::time::{Duration, Instant};

const ROUNDS: usize = 41;
/// One side's share of a round.
const TURN: Duration = Duration::from_millis(10);

/// Lexes or parses a text, and sums up the result in a number.
type Probe = fn(&str) -> usize;

fn main() {
    let name = std::env::args().nth(1).expect("the parser's name");
    let read = |path: String| std::fs::read_to_string(path).expect("an input in UTF-8");
    let texts: Vec<String> = std::io::stdin().lines().map_while(Result::ok).map(read).collect();
    let (lexer, lexed) = race(own::probe::lex, drop_in::probe::lex, &texts);
    let (parser, parsed) = race(own::probe::parse, drop_in::probe::parse, &texts);
    let kilobytes = texts.iter().map(String::len).sum::<usize>() / 1000;
    println!(
        "{name:22} lexer {lexer:.2} ({lexed:4.0} MB/s)  parser {parser:.2} ({parsed:4.0} MB/s)  \
         on {kilobytes} kB"
    );
}

/// How many times as fast the drop-in is, and its speed in MB/s, each as the median of all rounds.
fn race(own: Probe, drop_in: Probe, texts: &[String]) -> (f64, f64) {
    for text in texts {
        assert_eq!(own(text), drop_in(text), "the two sides differ on {text:.200}");
    }
    let (mut ratios, mut speeds): (Vec<f64>, Vec<f64>) = (0..ROUNDS)
        .map(|_| (speed(own, texts), speed(drop_in, texts)))
        .map(|(own, drop_in)| (drop_in / own, drop_in))
        .unzip();
    ratios.sort_by(f64::total_cmp);
    speeds.sort_by(f64::total_cmp);
    (ratios[ROUNDS / 2], speeds[ROUNDS / 2])
}

fn speed(probe: Probe, texts: &[String]) -> f64 {
    let (start, mut bytes) = (Instant::now(), 0);
    while start.elapsed() < TURN {
        for text in texts {
            black_box(probe(black_box(text)));
            bytes += text.len();
        }
    }
    bytes as f64 / start.elapsed().as_secs_f64() / 1e6
}
