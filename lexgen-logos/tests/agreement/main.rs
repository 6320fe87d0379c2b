//! Grammars that are derived with logos 0.16.2 and with the drop-in agree on every token, span and error.

use std::fmt::Debug;

use fastrand::Rng;
use logos::Span;

/// Makes a test of each grammar. Its texts are made of the pieces in the brackets.
macro_rules! grammars {
    ($($name:ident $pieces:tt { $(#[$($option:tt)*])* enum Token { $($variants:tt)* } })*) => {$(
        #[test]
        fn $name() {
            mod ours {
                #[derive(logos::Logos, Debug)]
                $(#[$($option)*])*
                pub enum Token { $($variants)* }
            }
            mod theirs {
                use real_logos as logos;
                #[derive(logos::Logos, Debug)]
                #[logos(crate = real_logos)]
                $(#[$($option)*])*
                pub enum Token { $($variants)* }
            }
            let source = stringify!($(#[$($option)*])* $($variants)*);
            crate::compare::<ours::Token, theirs::Token, _>(&$pieces, source);
        }
    )*};
}

mod random;
mod shaped;
mod writer;

const TEXTS: u64 = 1500;

/// What each call of `next` gave and the span after it, up to the first `None`.
type Listing = Vec<(String, Span)>;

macro_rules! listing {
    ($lexer:expr) => {{
        let (mut lexer, mut listing) = ($lexer, Listing::new());
        while listing.last().is_none_or(|(item, _)| item != "None") {
            listing.push((format!("{:?}", lexer.next()), lexer.span()));
        }
        listing
    }};
}

trait Input: logos::Source + real_logos::Source + Debug + 'static {
    fn of(bytes: &[u8]) -> Option<&Self>;
}

impl Input for str {
    fn of(bytes: &[u8]) -> Option<&Self> {
        str::from_utf8(bytes).ok()
    }
}

impl Input for [u8] {
    fn of(bytes: &[u8]) -> Option<&Self> {
        Some(bytes)
    }
}

fn compare<Ours, Theirs, S: Input + ?Sized>(pieces: &[&str], grammar: &str)
where
    Ours: for<'s> logos::Logos<'s, Source = S, Extras = ()> + Debug,
    Theirs: for<'s> real_logos::Logos<'s, Source = S, Extras = ()> + Debug,
{
    // Logos takes the end of a prefix for the end of input where a rule asks for nothing else.
    let compares_prefixes = !grammar.contains('$') && !grammar.contains(r"\z");
    let mut tokens = 0;
    for seed in 0..TEXTS {
        let bytes = text(&mut Rng::with_seed(seed), pieces);
        let Some(text) = S::of(&bytes) else { continue };
        let expected = listing!(real_logos::Lexer::<Theirs>::new(text));
        assert_eq!(listing!(logos::Lexer::<Ours>::new(text)), expected, "on {text:?}");
        tokens += expected.iter().filter(|(item, _)| item.starts_with("Some(Ok")).count();
        if compares_prefixes {
            let expected = listing!(real_logos::Lexer::<Theirs>::new_partial(text));
            let listing = listing!(logos::Lexer::<Ours>::new_partial(text));
            assert_eq!(listing, expected, "on the prefix {text:?}");
        }
    }
    assert!(tokens > 0, "no text reached a rule");
}

/// Mostly a short text, with some pieces cut off. Long ones reach the vector paths and the failure memo.
fn text(rng: &mut Rng, pieces: &[&str]) -> Vec<u8> {
    const STRAYS: [&str; 8] = [" ", "\n", "\r", "_", "è", "₭", "\u{FEFF}", "?"];
    let (len, choices) = match rng.u8(..16) {
        0 => (rng.usize(..200), pieces.len()),
        1 => (rng.usize(..200), 2),
        _ => (rng.usize(..9), pieces.len()),
    };
    let (mut text, first) = (Vec::new(), rng.usize(..pieces.len()));
    for _ in 0..len {
        let piece = match rng.u8(..12) {
            0 => STRAYS[rng.usize(..STRAYS.len())],
            _ => pieces[(first + rng.usize(..choices)) % pieces.len()],
        };
        let ends: Vec<usize> = (1..=piece.len()).filter(|&it| piece.is_char_boundary(it)).collect();
        let end = if rng.u8(..8) == 0 { ends[rng.usize(..ends.len())] } else { piece.len() };
        text.extend(&piece.as_bytes()[..end]);
    }
    if rng.u8(..16) == 0 {
        text.insert(rng.usize(..=text.len()), rng.u8(0x80..));
    }
    text
}
