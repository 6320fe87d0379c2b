//! Where features meet: runs of blanks, `morph`, the cursor and indentation.

use lexgen::__private::CARRIED_SCANS;
use lexgen::{Layout, Lexer, Role, Unit};

use crate::assert_linear;
use crate::ways::{
    Steady, Way, assert_all_linear, cursors, derived, flaky, locate, parsers, revisit,
};

#[derive(Lexer, Clone)]
#[lexer(skip r"[ \t\r\n]", __tuning(debug_vectors))]
enum OneByOne {
    #[regex("[a-z]+")]
    Word,
    #[end]
    End,
}

#[derive(Lexer, Clone)]
#[lexer(skip r"[ \t]+", skip r"\r?\n", skip "#.*", __tuning(debug_vectors))]
enum SeveralSkips {
    #[regex("[a-z]+")]
    Word,
    #[token("(", push = Main)]
    Open,
}

#[test]
fn a_run_of_blanks_that_is_many_matches() {
    for ways in [derived::<OneByOne>(), derived::<SeveralSkips>()] {
        for shape in ["a« \n»", "a« \n»b", "(«\r\n»", "«\t#\n»?"] {
            assert_all_linear(&ways, shape);
        }
    }
}

#[derive(Lexer, PartialEq)]
#[lexer(skip " +", skip r"/\*([^*]|\*+[^*/])*\*+/")]
enum Code {
    #[regex("[/*<a]")]
    Mark,
    #[regex("(a{4})+b")]
    Fours,
    #[token("\"")]
    Quote,
}

#[derive(Lexer, PartialEq)]
enum Quoted {
    #[regex("<[^>]*>")]
    Tag,
    #[regex("[^\"]")]
    Character,
    #[token("\"")]
    Quote,
}

#[test]
fn morphing_keeps_the_failed_scans_of_both_lexers() {
    let at_quotes = Way::new("morphing at quotes", |input| {
        let mut code = Code::lexer(str::from_utf8(input).unwrap());
        while code.any(|token| token == Ok(Code::Quote)) {
            let mut quoted = code.morph::<Quoted>();
            quoted.any(|token| token == Ok(Quoted::Quote));
            code = quoted.morph();
        }
    });
    for shape in ["«/* \"\" »", "«\"<\"»", "«/* \"<\" »"] {
        assert_all_linear(std::slice::from_ref(&at_quotes), shape);
    }

    // Each of the first `a`s begins a scan that meets none of the others.
    const { assert!(CARRIED_SCANS >= 4) };
    let at_each_token = Way::new("morphing at each token", |input| {
        let mut code = Code::lexer(str::from_utf8(input).unwrap());
        while code.next().is_some() {
            code = code.morph::<Quoted>().morph();
        }
    });
    assert_all_linear(&[at_each_token], "«a»");
}

#[test]
fn a_cursor_goes_anywhere_in_long_lines_and_in_many() {
    for shape in ["«name é »", "«name\r\n»", "«a»« b»"] {
        assert_all_linear(&cursors::<OneByOne>(()), shape);
    }
}

#[test]
fn a_cursor_goes_anywhere_in_text_that_has_left_the_buffer() {
    for rewinds in [false, true] {
        assert_linear("tokens before a long gap", 500, |times| {
            let text = "name\n".repeat(times) + &" ".repeat(12 * times) + &"name\n".repeat(times);
            let mut reader = OneByOne::reader(Steady(flaky(text.as_bytes(), 40)));
            reader.set_token_limit(100);
            let mut tokens = reader.cursor();
            tokens.nth(50);
            if rewinds { revisit(tokens) } else { locate(tokens) }
        });
    }
}

/// Its line break takes any blank lines that follow, and it keeps form feeds.
#[derive(Lexer, Clone)]
#[lexer(skip r"[ \t]|\\\n|#.*|/\*(?s:.)*?\*/", __tuning(debug_vectors))]
enum Block {
    #[regex("[a-z/*]")]
    Letter,
    #[token("\x0C")]
    FormFeed,
    #[token("(")]
    Open,
    #[regex(r"\n|\r\n[\r\n ]*")]
    Newline,
    Indent,
    Dedent,
}

impl Layout for Block {
    const NEWLINE: Self = Self::Newline;
    const INDENT: Self = Self::Indent;
    const DEDENT: Self = Self::Dedent;
    const COMMENTS: &'static [&'static str] = &["#", "/*"];

    fn role(&self) -> Role {
        match self {
            Self::Open => Role::Open,
            Self::FormFeed => Role::Comment,
            _ => Role::Code,
        }
    }
}

fn indented() -> Vec<Way> {
    let text = |input: &[u8]| -> String { String::from_utf8(input.into()).unwrap() };
    let mut ways = vec![
        Way::new("an indented scanner", move |input| {
            let text = text(input);
            let mut scan = Block::lexer(&text).indented();
            while scan.next().is_some() {
                _ = (scan.position(), scan.end_position_in(Unit::Utf16));
            }
        }),
        Way::new("an indented reader", |input| {
            let mut reader = Block::reader(Steady(flaky(input, 3))).indented();
            while reader.next_located(Unit::Char).unwrap().is_some() {
                reader.end_position_in(Unit::Byte);
            }
        }),
    ];
    ways.extend(parsers!("a scanner", |input| Block::lexer(&text(input)).indented().cursor()));
    ways.extend(parsers!("a reader", |input| {
        Block::reader(Steady(flaky(input, 40))).indented().cursor()
    }));
    ways
}

#[test]
fn margins_of_any_length_and_number() {
    let margins = ["a\n« »b", "a\n« \x0C»b", "a\n«\\\n» b", "a\n«  \\\n»\n", "a«\r\n »b"];
    let lines = ["a« \n»", "«a\n b\n»", "«/*\n »", "(« \n»"];
    for shape in margins.into_iter().chain(lines) {
        assert_all_linear(&indented(), shape);
    }
}

#[test]
fn many_blocks_that_end_at_a_long_margin() {
    for (way, piece) in indented().iter().flat_map(|way| [(way, "\\\n"), (way, "\r\n")]) {
        way.assert_linear(&format!("dedents after {piece:?}"), |len| {
            let blocks = (0..len.isqrt()).map(|depth| format!("\n{:depth$}a", ""));
            (blocks.collect::<String>() + "\r\n" + &piece.repeat(len / 2) + "a").into_bytes()
        });
    }
}
