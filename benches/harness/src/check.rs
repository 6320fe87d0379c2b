//! Whether two contenders give the same tokens.
//!
//! They must, but for one licence: where no rule matches, logos's error covers all that it had
//! read, and everyone else's covers one character. After such an error the two lists may differ
//! until they next share a token. That is counted and reported, and must stay too rare to matter.

use anyhow::{Result, bail, ensure};

use crate::{ERROR, Token};

/// At most one token in this many may differ after errors.
const RARITY: usize = 1000;

/// Compares two lists, and gives the number of tokens of `expected` that differ after errors.
pub fn compare(expected: &[Token], found: &[Token], long_errors: bool) -> Result<usize> {
    let (mut left, mut right, mut differing) = (expected, found, 0);
    loop {
        let shared = left.iter().zip(right).take_while(|(one, other)| one == other).count();
        (left, right) = (&left[shared..], &right[shared..]);
        match (left.first(), right.first()) {
            (None, None) => break,
            (Some(one), Some(other)) if long_errors && is_same_error(one, other) => {
                let before = left.len();
                (left, right) = rejoin(left, right);
                differing += before - left.len();
            }
            (one, other) => bail!("{} against {}", describe(one), describe(other)),
        }
    }
    ensure!(
        differing <= expected.len() / RARITY,
        "{differing} of {} tokens differ after errors, so the work is not the same",
        expected.len()
    );
    Ok(differing)
}

fn is_same_error(one: &Token, other: &Token) -> bool {
    one.code == ERROR && other.code == ERROR && one.start == other.start
}

/// Both lists from the first token that they share.
fn rejoin<'a>(mut left: &'a [Token], mut right: &'a [Token]) -> (&'a [Token], &'a [Token]) {
    while let (Some(one), Some(other)) = (left.first(), right.first()) {
        match one.cmp(other) {
            std::cmp::Ordering::Less => left = &left[1..],
            std::cmp::Ordering::Greater => right = &right[1..],
            std::cmp::Ordering::Equal => return (left, right),
        }
    }
    (&[], &[])
}

fn describe(token: Option<&Token>) -> String {
    match token {
        Some(Token { start, end, code: ERROR }) => format!("an error at {start}..{end}"),
        Some(Token { start, end, code }) => format!("code {code} at {start}..{end}"),
        None => "the end of input".to_owned(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn tokens(count: u64) -> Vec<Token> {
        (0..count).map(|start| Token { start, end: start + 1, code: start % 7 }).collect()
    }

    /// A list with a one-character error, and one whose error also covers the next two tokens.
    fn with_errors(count: u64) -> (Vec<Token>, Vec<Token>) {
        let mut short = tokens(count);
        short[5].code = ERROR;
        let mut long = short.clone();
        long.splice(5..8, [Token { start: 5, end: 8, code: ERROR }]);
        (short, long)
    }

    #[test]
    fn another_kind_span_or_count_is_refused() {
        let changes: [fn(&mut Vec<Token>); 3] =
            [|list| list[3].code += 1, |list| list[3].end += 1, |list| list.truncate(4999)];
        for change in changes {
            let mut changed = tokens(5000);
            change(&mut changed);
            assert!(compare(&tokens(5000), &changed, true).is_err());
        }
    }

    #[test]
    fn a_long_error_is_counted_only_where_it_is_allowed_and_rare() {
        let (short, long) = with_errors(5000);
        assert_eq!(compare(&short, &long, true).unwrap(), 3);
        assert!(compare(&short, &long, false).is_err());
        let (short, long) = with_errors(100);
        assert!(compare(&short, &long, true).is_err());
    }

    #[test]
    fn a_difference_after_a_long_error_is_still_found() {
        let (short, mut long) = with_errors(5000);
        long[20].code += 1;
        assert!(compare(&short, &long, true).is_err());
    }
}
