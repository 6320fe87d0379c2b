//! Each thing that a callback can learn from its scanner, under random edits.

use lexgen::{Error, Filter, Lexer, Position, Scanner, Span, Unit};
use lexgen_oracle::document;

use crate::edit_at_random;

/// A test of a lexer that has words, blanks and the given variants, on texts of the given pieces.
macro_rules! test {
    ($name:ident ($($option:tt)*) { $($variants:tt)* } $pieces:literal $($items:item)*) => {
        #[test]
        fn $name() {
            #[derive(Lexer, Clone, Debug, PartialEq)]
            #[lexer(skip r"\s+", $($option)*)]
            enum Token {
                #[regex("[a-zé]+")]
                Word,
                $($variants)*
            }
            $($items)*

            let open = |text: &[u8], weight| document::<Token>(text, Default::default(), weight);
            edit_at_random(open, concat!("ab |c|é|\n|\r\n| de fg |?|", $pieces));
        }
    };
}

test!(reading_ahead (extras = u8) { #[token("[[", long_string)] Long(u8), } "[[|]|😀😀😀😀😀😀😀😀"
    fn long_string(scan: &mut Scanner<'_, Token>) -> Option<u8> {
        // A stream would not undo this, but a document does.
        scan.extras = (scan.extras + 1) % 3;
        let len = scan.read_ahead(|rest| rest.find("]]]"))?;
        scan.bump(len + 3);
        Some(scan.extras)
    }
);

test!(reading_ahead_without_taking () { #[token("<", distance)] Distance(usize), } "<|>>|          "
    fn distance(scan: &mut Scanner<'_, Token>) -> usize {
        let end = |rest: &str| scan.is_complete().then_some(rest.len());
        scan.read_ahead(|rest| rest.find(">>>>>").or(end(rest))).unwrap_or(0)
    }
);

test!(the_remainder () { #[token("$", |scan| scan.remainder().len())] Left(usize), } "$");

test!(the_source () { #[token("$", |scan| scan.source().matches('c').count())] Count(usize), } "$");

test!(spans () { #[token("$", |scan| scan.span())] At(Span), } "$");

test!(group_spans () { #[regex("@(?<n>[0-9])", |scan| scan.group_span("n"))] At(Span), } "@1|@");

test!(positions () { #[token("$", |scan| scan.position_in(Unit::Utf16))] At(Position), } "$|\r|😀");

test!(bumping_a_clone () { #[token("$", next_bytes)] Next(Vec<u8>), } "$"
    fn next_bytes(scan: &mut Scanner<'_, Token>) -> Vec<u8> {
        let mut clone = scan.clone();
        for _ in 0..40 {
            let Some(next) = clone.read_ahead(|rest| rest.chars().next()) else { break };
            clone.bump(next.len_utf8());
        }
        clone.slice().into()
    }
);

test!(retracting () { #[regex("#[^#]*#", first_byte)] Hash(usize), } "#"
    fn first_byte(scan: &mut Scanner<'_, Token>) -> usize {
        let len = scan.slice().len();
        scan.retract(len - 1);
        len
    }
);

test!(peeking_by_clone () { #[token("$", fifth)] Fifth(String), #[regex("'[^']*'")] Quoted, } "$|'"
    fn fifth(scan: &mut Scanner<'_, Token>) -> String {
        let mut clone = scan.clone().morph::<Plain>();
        format!("{:?}", clone.nth(4))
    }

    #[derive(Lexer, Debug)]
    enum Plain {
        #[regex(r"\w+|\s+|'[^']*'")]
        Any,
    }
);

test!(lexing_on (modes(Inner)) {
        #[token("!", |scan| scan.take(3).count())] Swallowed(usize),
        #[token("{", mode(Main, Inner), push = Inner)] Open,
        #[token("}", mode(Main, Inner), pop)] Close,
        #[end] End,
    } "!|{|}"
);

test!(morphing () { #[token("'", quoted)] Quoted(String), } r"'|\'|\"
    fn quoted(scan: &mut Scanner<'_, Token>) -> Result<String, Error> {
        let (mut inner, mut text) = (scan.clone().morph::<Piece>(), String::new());
        while let Some(Piece::Text) = inner.next().transpose()? {
            text += inner.slice();
        }
        *scan = inner.morph();
        Ok(text)
    }

    #[derive(Lexer, Clone)]
    enum Piece {
        #[regex(r"[^'\\]+|\\['a-z]")]
        Text,
        #[token("'")]
        Close,
    }
);

test!(extras_and_modes (extras = Vec<usize>, modes(Inner)) {
        #[regex(r"\(+", open)] Open,
        #[token(")", mode(Main, Inner), close)] Close(usize),
        #[regex(r"[^)]", mode = Inner, |scan| keep(scan.slice()))] Inside,
    } "(|)|))"
    fn open(scan: &mut Scanner<'_, Token>) -> Result<(), Error> {
        scan.extras.push(scan.slice().len());
        scan.push_mode(TokenMode::Inner)
    }

    fn close(scan: &mut Scanner<'_, Token>) -> Result<usize, Error> {
        scan.pop_mode()?;
        Ok(scan.extras.pop().unwrap_or(0))
    }

    fn keep(text: &str) -> Filter<()> {
        if text == "c" { Filter::Emit(()) } else { Filter::Skip }
    }
);

test!(errors_of_callbacks_and_fields () {
        #[regex("[0-9]+", |scan| scan.slice().parse())] Small(u8),
        #[regex("=[0-9]+", |scan| scan.slice().len() < 3)] Short,
        #[regex("@(?<value>[0-9]+)")] Field { value: u8 },
    } "1|99|=|@"
);

test!(errors_as_strings (error = String) { #[regex("'[^']*'")] Quoted, } "'");

test!(errors_as_units (error = (), recover = token) { #[regex("'[^']*'")] Quoted, } "'");
