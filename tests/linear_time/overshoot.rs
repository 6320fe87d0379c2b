//! Rules that read far past their last match and fail, again and again.

use fastrand::Rng;
use lexgen::__private::{Work, tokenize_in_chunks};
use lexgen::Lexer;
use lexgen_oracle::{Cursor, Cuts, Flaky, RandomLexer, Subject, Texts, drain, effort};

use crate::{language, work, work_of};

/// The same rules under each way to recover.
macro_rules! overshooting {
    ($name:ident, $recover:ident) => {
        #[derive(Lexer, Debug)]
        #[lexer(skip " ", recover = $recover, __tuning(debug_vectors))]
        enum $name {
            #[regex(r#""([^"\\]|\\.)*""#)]
            Text,
            #[regex("<!--(?s:.)*?-->")]
            Lazy,
            #[regex("(aa)+b|(aaa)+c|(a{5})+d|[ae]+f")]
            Loops,
            #[regex("x+$")]
            Guarded,
            #[regex(r"é[é語]*!")]
            BeyondAscii,
            #[regex("y+", followed_by = "!")]
            FixedContext,
            #[regex("[ey]")]
            Single,
        }
    };
}

overshooting!(ByCharacter, char);
overshooting!(ByRun, run);

fn steps(mut cursor: Box<dyn Cursor + '_>) -> u64 {
    work(|| while !matches!(cursor.advance(), Ok(None)) {})
}

/// The steps from a string, and from a reader that gives up to `longest_read` bytes at once.
fn both_steps(subject: &Subject, input: &[u8], longest_read: usize) -> [u64; 2] {
    let reader = subject.reader(Flaky(input, Cuts::up_to(longest_read, 0)));
    [steps(subject.scanner(input)), steps(reader)]
}

#[track_caller]
fn assert_linear(subject: &Subject, unit: &str, times: usize, longest_read: usize) {
    let [short, long] = [times / 10, times]
        .map(|times| both_steps(subject, (unit.repeat(times) + "?").as_bytes(), longest_read));
    for (short, long) in short.into_iter().zip(long) {
        let is_counted = long >= times as u64;
        assert!(is_counted && long <= 11 * short, "{unit:?}: {short} steps, then {long}");
    }
}

#[test]
fn comments_that_never_close() {
    assert_linear(&language::subject(), "/* ", 100_000, 50_000);
}

#[test]
fn one_stray_quote_leaves_the_rest_to_the_machine() {
    let input = format!("\"{}", "e ".repeat(5000));
    let steps = work_of(&[Work::Interpreter], || _ = ByCharacter::lexer(&input).count());
    assert!(steps < input.len() as u64 + 100, "{steps} steps");
}

#[test]
fn strings_loops_and_guards_that_never_finish() {
    let subjects = [Subject::derived::<ByCharacter>("char"), Subject::derived::<ByRun>("run")];
    for subject in &subjects {
        for unit in [r#"\" "#, "<!--", "a", "e", "ae", "x", "é語", "y", r#"\"<!--aaaaaaaa"#] {
            assert_linear(subject, unit, 4000, 1);
            assert_linear(subject, unit, 4000, 300);
        }
    }
}

#[test]
fn a_long_token_or_run_that_arrives_a_byte_at_a_time() {
    const LEN: usize = 50_000;
    let cases = [(language::subject(), "x"), (Subject::derived::<ByRun>("run"), "?")];
    for (subject, unit) in cases {
        let input = unit.repeat(LEN);
        assert_eq!(subject.lex(input.as_bytes()).len(), 1);
        let mut reader = subject.reader(Flaky(input.as_bytes(), Cuts::up_to(1, 0)));
        let steps = work(|| _ = drain(&mut *reader));
        assert!((LEN..4 * LEN).contains(&(steps as usize)), "{steps} steps on {unit:?}");
    }
}

#[test]
fn random_lexers_on_repeated_pieces() {
    for seed in 0..150 * effort() as u64 {
        // Trailing context of unbounded length is the one exception.
        let lexer = RandomLexer::new(seed).filter(|it| !it.source.contains(" followed_by"));
        let Some(RandomLexer { source, subject, reference }) = lexer else { continue };
        let text = String::from_utf8_lossy(&Texts::new(&reference, seed).text(30)).into_owned();
        let mut rng = Rng::with_seed(seed);
        for _ in 0..2 {
            let unit: String = text.chars().skip(rng.usize(..20)).take(rng.usize(1..4)).collect();
            // A mode stack fills up within the shorter input, and the rest is then alike.
            let [short, long] = [300, 1200]
                .map(|times| steps(subject.scanner((unit.repeat(times) + "\0").as_bytes())));
            assert!(long <= 6 * short, "{source}on {unit:?}: {short} steps, then {long}");
        }
    }
}

#[test]
fn speculations_that_overshoot() {
    // Each `<!--` begins a comment that fails only at the end of input.
    let [short, long] = [1500, 15_000].map(|times| {
        let text = "<!--e".repeat(times);
        work(|| _ = tokenize_in_chunks::<ByCharacter>(&text, (), 5003))
    });
    assert!(long < 12 * short, "{short} steps, then {long}");
}
