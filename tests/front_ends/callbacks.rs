//! Lexers whose callbacks refuse, move, steer and count.
//!
//! The reference runs no callbacks, so it reads a twin of each enum that says the same with patterns
//! alone. A twin's variant `ErrorX` stands for an error of the kind `X`.

use lexgen::{Filter, Lexer, Scanner, Unit};
use lexgen_oracle::{Expected, Kind, naive_position};

use crate::case::Case;

fn with_errors(_: &[u8], mut items: Vec<Expected>) -> Vec<Expected> {
    for item in &mut items {
        if let Kind::Token(name) = &item.kind
            && let Some(kind) = name.strip_prefix("Error")
        {
            item.kind = Kind::OtherError(kind.into());
        }
    }
    items
}

#[test]
fn callbacks_that_refuse_and_move() {
    #[derive(Lexer, Clone, Debug)]
    #[lexer(skip r"[ \r\n]+")]
    #[allow(dead_code, reason = "only `Debug` reads the fields")]
    enum Token<'s> {
        #[regex("[a-zé]+", |scan| if scan.slice() == "if" { Token::If } else { Token::Name(scan.slice()) })]
        Name(&'s str),
        If,
        #[regex("[0-9]+", |scan| scan.slice().parse())]
        Byte(u8),
        #[token("[[", long_string)]
        Long(&'s str),
        #[regex("[A-Z]+!", |scan| scan.retract(1))]
        Macro,
        #[token("!")]
        Bang,
        #[regex("#.*", |scan| if scan.slice().starts_with("##") { Filter::Emit(()) } else { Filter::Skip })]
        Doc,
    }

    fn long_string<'s>(scan: &mut Scanner<'s, Token<'s>>) -> Option<&'s str> {
        scan.bump(scan.read_ahead(|rest| rest.find("]]"))? + 2);
        Some(scan.slice())
    }

    let twin = r###"#[lexer(skip r"[ \r\n]+", skip "#.*")] enum Token {
        #[regex("[a-zé]+")] Name,
        #[token("if")] If,
        #[regex("0*(1?[0-9]?[0-9]|2[0-4][0-9]|25[0-5])")] Byte,
        #[regex("[0-9]+")] ErrorParseInt,
        #[regex(r"\[\[(?s:.)*?\]\]")] Long,
        #[token("[[")] ErrorRejected,
        #[regex("[A-Z]+", followed_by = "!")] Macro,
        #[token("!")] Bang,
        #[regex("##.*", priority = 1)] Doc,
    }"###;
    let mut case = Case::new(twin, front_ends!([] scanner stream reader cursor tokenize parallel));
    case.model = Box::new(with_errors);
    case.field = |variant, _, text| {
        let text = str::from_utf8(text).unwrap();
        Some(if variant == "Byte" {
            text.parse::<u8>().unwrap().to_string()
        } else {
            format!("{text:?}")
        })
    };
    case.run_short();
    // One lexer gets the long input in debug too, where overflow is checked.
    case.run_long();
}

#[test]
fn callbacks_that_change_modes() {
    #[derive(Lexer, Clone, Debug)]
    #[lexer(skip " +", modes(Text, Raw))]
    enum Token {
        #[regex("[a-z]+")]
        Name,
        #[token("`", |scan| scan.push_mode(TokenMode::Text))]
        #[token("${", mode = Text, push = Main)]
        Open,
        #[token("}", |scan| scan.pop_mode())]
        #[token("`", mode(Text, Raw), pop)]
        Close,
        #[token("!", |scan| scan.switch_mode(TokenMode::Raw), mode = Text)]
        Verbatim,
        #[regex(r"[^`$!]+|\$", mode = Text)]
        #[regex("[^`]+", mode = Raw)]
        Words,
        #[end]
        End,
    }

    let twin = r#"#[lexer(skip " +", modes(Text, Raw))] enum Token {
        #[regex("[a-z]+")] Name,
        #[token("`", push = Text)] #[token("${", mode = Text, push = Main)] Open,
        #[token("}", pop)] #[token("`", mode(Text, Raw), pop)] Close,
        #[token("!", mode = Text, switch = Raw)] Verbatim,
        #[regex(r"[^`$!]+|\$", mode = Text)] #[regex("[^`]+", mode = Raw)] Words,
        #[end] End,
    }"#;
    Case::new(twin, front_ends!([] scanner stream reader cursor reader_cursor tokenize parallel))
        .run();
}

/// The counts are right only if each callback runs once, and in order.
#[test]
fn callbacks_that_count_in_extras() {
    #[derive(Default)]
    struct Counts {
        line_feeds: usize,
        tags: usize,
    }

    #[derive(Lexer, Clone, Debug)]
    #[lexer(extras = Counts, skip "[ \r]+", skip("\n", |scan| scan.extras.line_feeds += 1))]
    #[allow(dead_code, reason = "only `Debug` reads the fields")]
    enum Token {
        #[regex("[a-zé]+")]
        Name(String),
        #[token("<", tag)]
        Tag(usize),
        #[token("@", |scan| scan.extras.line_feeds)]
        LineFeeds(usize),
        #[token("%", |scan| scan.position().line)]
        Line(usize),
    }

    /// Takes the capitals after a `<`, and numbers the tag from 1.
    fn tag(scan: &mut Scanner<'_, Token>) -> usize {
        match scan.read_ahead(|rest| rest.find(|next: char| !next.is_ascii_uppercase())) {
            Some(len) => scan.bump(len),
            None if scan.is_complete() => scan.bump(scan.remainder().len()),
            None => return 0,
        }
        scan.extras.tags += 1;
        scan.extras.tags
    }

    let twin = r#"#[lexer(skip "[ \r]+", skip "\n")] enum Token {
        #[regex("[a-zé]+")] Name,
        #[regex("<[A-Z]*")] Tag,
        #[token("@")] LineFeeds,
        #[token("%")] Line,
    }"#;
    let mut case =
        Case::new(twin, front_ends!([] scanner stream reader cursor reader_cursor tokenize));
    case.field = |variant, before, text| {
        let [before, text] = [before, text].map(|bytes| str::from_utf8(bytes).unwrap());
        Some(match variant {
            "Tag" => (before.matches('<').count() + 1).to_string(),
            "LineFeeds" => before.matches('\n').count().to_string(),
            "Line" => naive_position(before, before.len(), Unit::Char).line.to_string(),
            _ => format!("{text:?}"),
        })
    };
    // Counting from the start for each token rules out the long input.
    case.run_short();
}
