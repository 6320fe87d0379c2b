//! The examples whose rules read ahead, and a callback that does. A failed `read_ahead` counts all that it was given.

#[path = "../../examples/fortran/fortran.rs"]
mod fortran;
#[path = "../../examples/rust/rust.rs"]
mod rust;
#[path = "../../examples/template/template.rs"]
mod template;

use std::io::Read;

use lexgen::{Lexer, Scanner};

use crate::assert_linear;
use crate::ways::{assert_all_linear, derived};

const UNCLOSED: [&str; 4] = ["«r#\" »", "«br##\"#»", "r«#»", "r«#»\"«\"#»"];

/// Raw strings whose closer a callback searches for.
#[derive(Lexer, Clone, Copy, Debug, PartialEq)]
enum Searched {
    #[regex(r#"b?r#*""#, close_raw_string)]
    RawString,
    #[regex("(?s:.)")]
    Other,
}

fn close_raw_string(scan: &mut Scanner<'_, Searched>) -> Option<()> {
    let closer = format!("\"{}", scan.slice().trim_matches(|mark| mark != '#'));
    let Some(len) = scan.read_ahead(|rest| rest.find(&closer)) else {
        // Taking the rest keeps each later opener from searching it again.
        scan.bump(scan.read_ahead(|rest| Some(rest.len()))?);
        return None;
    };
    scan.bump(len + closer.len());
    Some(())
}

#[test]
fn raw_strings_and_comments_of_rust_that_never_close() {
    let mut ways = derived::<rust::Token>();
    // Each chunk may search the whole input once, and threads take only a few chunks each.
    ways.retain(|way| way.0 != "many chunks");
    for shape in UNCLOSED.into_iter().chain(["«/* »", "«/*»«*/»"]) {
        assert_all_linear(&ways, shape);
    }
}

#[test]
fn raw_strings_that_never_close() {
    // The runs of one callback are spaced out only after a megabyte, so small pieces have their own
    // test. Each chunk may search the whole input once, and threads take only a few chunks each.
    let others = ["small reads", "a stream that is fed before each token", "many chunks"];
    let mut ways = derived::<Searched>();
    ways.retain(|way| !others.contains(&way.0));
    for shape in UNCLOSED {
        assert_all_linear(&ways, shape);
    }
}

#[test]
fn a_raw_string_that_trickles_in() {
    struct Trickle<'a>(&'a [u8]);
    impl Read for Trickle<'_> {
        fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
            self.0.read(&mut buffer[..4])
        }
    }
    assert_linear("raw strings", 1000, |times| {
        let text = "r#\" ".repeat(times);
        assert_eq!(Searched::reader(Trickle(text.as_bytes())).spanned().count(), 1);
    });
}

#[test]
fn trailing_context_that_holds_more_keywords() {
    let ways = derived::<fortran::Token>();
    for shape in ["«DO1A=»1,", "«DO1»A=1,", "«IF(»A«)»A", "«IF(A)»", "«GOTO1»", "1« 1».EQ."]
    {
        assert_all_linear(&ways[..1], shape);
    }
}

#[test]
fn dollars_and_comments_in_a_template() {
    let ways = derived::<template::Token>();
    for shape in ["«$»{", "«a$»{", "${«/* »", "${«'\\»"] {
        assert_all_linear(&ways[..1], shape);
    }
}
