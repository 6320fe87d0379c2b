//! A token that borrows, together with its position.

use lexgen::{Lexer, LineIndex, Position, Scanner, Unit};
use lexgen_oracle::{Cuts, Flaky};

use crate::language::{Token, WORDS, text_of};

#[test]
fn a_reader_gives_the_scanners_tokens_at_the_positions_of_an_index() {
    for seed in 0..200 {
        let text = text_of(WORDS, 150, seed);
        let (index, unit) = (LineIndex::new(&*text), [Unit::Char, Unit::Utf16][seed as usize % 2]);
        let mut reader = Token::reader(Flaky(text.as_bytes(), Cuts::up_to(1 << (seed % 9), seed)));
        let mut expected = Token::lexer(&text).spanned().map(|(token, span)| {
            let position = index.position(span.start, unit);
            (token, span, position)
        });
        loop {
            let located = match reader.next_located(unit) {
                Err(error) if error.kind() == std::io::ErrorKind::WouldBlock => continue,
                other => other.unwrap(),
            };
            assert_eq!(located, expected.next(), "{text:?}");
            if located.is_none() {
                break;
            }
        }
    }
}

#[test]
fn the_position_follows_a_callback_that_lexes_on() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip r"\s")]
    enum Quoting<'s> {
        #[regex("[a-z]+")]
        #[token("'", next_word)]
        Word(&'s str),
    }

    fn next_word<'s>(scan: &mut Scanner<'s, Quoting<'s>>) -> Option<&'s str> {
        scan.next().map(|_| scan.slice())
    }

    let mut stream = Quoting::stream();
    stream.feed(b"'\n  a");
    assert_eq!(stream.next_located(Unit::Char), Ok(None));
    stream.feed(b"b ");
    let expected = (Ok(Quoting::Word("ab")), 4..6, Position { line: 2, column: 3 });
    assert_eq!(stream.next_located(Unit::Char), Ok(Some(expected)));
}
