//! `indented()` on a scanner, a stream and a reader, and the cursors over it.

use std::cell::RefCell;

use fastrand::Rng;
use lexgen::{Layout, Role};
use lexgen_oracle::{Kind, derived, effort, source};

use crate::case::Case;
use crate::drivers::FrontEnd;
use crate::offside::{Rules, error, token};

const COMMENTS: &[&str] = &["#", "/*"];

/// Derives a lexer with the layout that `Rules` expects, and gives the enum as text.
macro_rules! with_layout {
    ($source:ident: $token:ty = $token_enum:tt) => {
        derived!($token_enum);
        let $source = source!($token_enum);

        impl Layout for $token {
            const NEWLINE: Self = Self::Newline;
            const INDENT: Self = Self::Indent;
            const DEDENT: Self = Self::Dedent;
            const COMMENTS: &'static [&'static str] = COMMENTS;

            fn role(&self) -> Role {
                match self {
                    Self::Open => Role::Open,
                    Self::Close => Role::Close,
                    Self::Comment => Role::Comment,
                    _ => Role::Code,
                }
            }
        }
    };
}

#[test]
fn tabs_of_no_agreed_width() {
    with_layout!(source: Token = {
        #[lexer(skip r"[ \t\f]+", skip r"#[^\r\n]*")]
        enum Token {
            #[regex("[a-zé]+")] Name,
            #[token("if")] #[token("else")] Keyword,
            #[regex("'[^']*'")] Text,
            #[regex(r"/\*(?s:.)*?\*/")] Comment,
            #[token("(")] Open,
            #[token(")")] Close,
            #[regex(r"\r\n?|\n")] Newline,
            Indent,
            Dedent,
        }
    });
    let front_ends = front_ends!([.indented()] scanner stream reader cursor reader_cursor);
    let kinds = check(source, front_ends, [8, 1]);
    assert!(kinds.contains(&error("InconsistentTabs")));
}

#[test]
fn fixed_tabs_with_modes_borrowed_text_and_an_end_token() {
    with_layout!(source: Token<'_> = {
        #[lexer(skip r"[ \t\f]", modes(Text), recover = run)]
        enum Token<'s> {
            #[regex("[a-zé]+", |scan| scan.slice())] Name(&'s str),
            #[token("'", push = Text)] #[token("'", mode = Text, pop)] Quote,
            #[regex("[^']+", mode = Text)] Words(&'s str),
            #[regex(r"#[^\r\n]*")] #[regex(r"/\*(?s:.)*?\*/")] Comment,
            #[token("(")] Open,
            #[token(")")] Close,
            #[regex(r"\r\n?|\n")] Newline,
            #[end] End,
            Indent,
            Dedent,
        }
    });
    let front_ends = front_ends!([.indented().tab_width(4)] scanner stream reader cursor);
    check(source, front_ends, [4, 4]);
}

/// Runs the usual inputs and random programs, and gives every kind of item that they held.
fn check(source: &str, front_ends: Vec<FrontEnd>, tab: [usize; 2]) -> Vec<Kind> {
    let kinds: RefCell<Vec<Kind>> = RefCell::default();
    let mut case = Case::new(source, front_ends);
    case.model = Box::new(|input, items| {
        let items = Rules { comments: COMMENTS, tab }.apply(input, items);
        kinds.borrow_mut().extend(items.iter().map(|item| item.kind.clone()));
        items
    });
    case.run();
    let rng = &mut Rng::with_seed(1);
    case.run_on((0..100 * effort()).map(|index| program(rng, index % 40)));
    // Several buffers of a reader.
    case.run_on([program(rng, 20_000)]);

    let kinds = kinds.take();
    let errors = ["UnmatchedDedent", "CodeAfterComment", "UnclosedBracket"].map(error);
    for kind in errors.into_iter().chain(["Indent", "Dedent"].map(token)) {
        assert!(kinds.contains(&kind), "no input has {kind:?}");
    }
    kinds
}

fn program(rng: &mut Rng, lines: usize) -> Vec<u8> {
    let margins = ["", "", "  ", "  ", "    ", "        ", "\t", "  \t", "\t ", " \x0C "];
    let code = ["", "a", "if é", "f(a,\n  b)", "'a\n b'", "# (", "/* a\n */", "/**/ a", "a)", "?"];
    let mut text = String::from(if rng.u8(..8) == 0 { "\u{FEFF}" } else { "" });
    for _ in 0..lines {
        text += margins[rng.usize(..margins.len())];
        text += code[rng.usize(..code.len())];
        text += ["\n", "\n", "\r\n", "\r", " "][rng.usize(..5)];
    }
    text += ["", "", "  ", " a", "(a\n"][rng.usize(..5)];
    text.into_bytes()
}
