//! Repairs against brute force: every edit of every stretch, handed to the lexer itself.

use std::collections::BTreeMap;

use lexgen::{Error, ErrorKind, Lexer};

use crate::random_text;

const ALPHABET: [&str; 7] = ["a", "b", "é", "<", "=", "→", " "];

#[derive(Lexer, Debug)]
enum Token {
    #[token("abéa")]
    Word,
    #[token("<=→")]
    Arrow,
    #[token("=a<b")]
    Mixed,
    #[regex("<[ab ]*é<")]
    Bracketed,
    #[regex("b(→=)+", not_followed_by = "[=a]")]
    Guarded,
}

/// A character, and whether it is one of the original text's.
type Marked = Vec<(char, bool)>;

/// All that one edit makes of `text`.
fn edits_of(text: &Marked) -> Vec<Marked> {
    let spliced = |at: usize, len: usize, new: &[(char, bool)]| {
        Some([&text[..at], new, text.get(at + len..)?].concat())
    };
    let mut edited: Vec<Marked> = Vec::new();
    for at in 0..=text.len() {
        edited.extend(spliced(at, 1, &[]));
        edited.extend(text.get(at..at + 2).and_then(|pair| spliced(at, 2, &[pair[1], pair[0]])));
        for new in ALPHABET.concat().chars() {
            edited.extend([0, 1].into_iter().filter_map(|len| spliced(at, len, &[(new, false)])));
        }
    }
    edited
}

/// The rule that matches exactly `text` before `rest`. Only a guard may see `rest`.
fn rule_of(text: &str, rest: &str) -> Option<String> {
    let forbids = rest.starts_with(['=', 'a']);
    let source = format!("{text}{}", if forbids { "a" } else { "" });
    let (token, span) = Token::lexer(&source).spanned().next()?;
    token.ok().filter(|_| span.end == text.len()).map(|token| format!("{token:?}"))
}

/// Each token within `most` edits of `source[..end]` that keeps enough of it, with its fewest edits.
fn brute_force(source: &str, end: usize, most: usize) -> BTreeMap<(String, String), usize> {
    let mut found: BTreeMap<(String, String), usize> = BTreeMap::new();
    let mut texts: Vec<Marked> = vec![source[..end].chars().map(|c| (c, true)).collect()];
    for edits in 1..=most {
        texts = texts.iter().flat_map(edits_of).collect();
        for marked in &texts {
            let kept = marked.iter().filter(|&&(c, is_old)| is_old && c != ' ').count();
            let text: String = marked.iter().map(|&(c, _)| c).collect();
            if let Some(rule) = rule_of(&text, &source[end..]).filter(|_| kept >= edits) {
                found.entry((rule, text)).or_insert(edits);
            }
        }
    }
    found
}

/// The end of the error and of what the failed scan read, and then of the word there.
fn core_end(source: &str, error: &Error) -> usize {
    let read = match *error.kind() {
        ErrorKind::Unterminated { stopped_at, .. } | ErrorKind::WrongContext { stopped_at, .. } => {
            stopped_at
        }
        _ => error.span().end,
    };
    let in_word = source[..read].ends_with(char::is_alphabetic);
    source.len() - source[read..].trim_start_matches(|c: char| in_word && c.is_alphabetic()).len()
}

#[test]
fn repairs_are_tokens_and_none_takes_fewer_edits() {
    let mut random = fastrand::Rng::with_seed(2);
    let mut by_edits = [0; 3];
    for _ in 0..300 {
        let source = random_text(&mut random, &ALPHABET, 5);
        let Some(Err(error)) = Token::lexer(&source).next() else { continue };
        let repairs = error.repairs(&source);
        let edits = repairs.first().map_or(0, |best| best.edits());
        by_edits[edits] += 1;

        for repair in &repairs {
            let key = (repair.rule().to_owned(), repair.text().into_owned());
            let fewest = brute_force(&source, repair.span().end, edits).get(&key).copied();
            assert_eq!((fewest, repair.edits()), (Some(edits), edits), "{source:?}: {repair:?}");
        }
        let most = if edits == 0 { 2 } else { edits };
        for ((rule, text), fewest) in brute_force(&source, core_end(&source, &error), most) {
            let is_offered = repairs.iter().any(|repair| repair.rule() == rule);
            assert!(fewest == edits && is_offered, "{source:?}: missed {text:?}");
        }
    }
    assert!(by_edits.iter().all(|&cases| cases >= 10), "too few cases of a kind: {by_edits:?}");
}
