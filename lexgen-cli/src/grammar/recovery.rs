//! Finds the enums in a file that is not valid Rust as a whole.
//!
//! One stray quote or bracket leaves such a file with no tokens at all. So each enum is cut out of
//! the text, from its first attribute to its closing brace, and is parsed by itself.

use syn::ItemEnum;

/// The enums that could be cut out of a file.
#[derive(Default)]
pub(super) struct Recovered {
    pub(super) sound: Vec<ItemEnum>,
    /// The names of the token enums that have a syntax error themselves.
    pub(super) broken: Vec<String>,
}

pub(super) fn enums(text: &str) -> Recovered {
    let (mut recovered, mut floor) = (Recovered::default(), 0);
    let attributes: Vec<usize> = in_code(text, "#[").collect();
    for keyword in in_code(text, "enum ") {
        let marks: Vec<usize> =
            attributes.iter().copied().filter(|at| (floor..keyword).contains(at)).collect();
        let begins_header = |&at: &usize| {
            syn::parse_str::<ItemEnum>(&format!("{} enum E {{}}", &text[at..keyword])).is_ok()
        };
        let (before, own) =
            marks.split_at(marks.iter().position(begins_header).unwrap_or(marks.len()));
        let is_ours = |&at: &usize| {
            let line = text[at..keyword].lines().next().unwrap_or("").to_lowercase();
            line.contains("lexer") || line.contains("logos")
        };
        // An option that is left out unnoticed would give other tokens.
        let start = own.first().filter(|_| !before.last().is_some_and(is_ours));
        if let Some((item, end)) = start.and_then(|&start| whole(text, start, keyword)) {
            recovered.sound.push(item);
            floor = end;
        } else if marks.iter().any(is_ours) {
            let mut words = text[keyword..].split(|it: char| !it.is_alphanumeric() && it != '_');
            recovered.broken.push(words.nth(1).unwrap_or("").into());
            floor = keyword;
        }
    }
    recovered
}

/// The enum that begins at `start`, and its end. Its spans have the lines and columns of `text`.
fn whole(text: &str, start: usize, keyword: usize) -> Option<(ItemEnum, usize)> {
    let blanks: String =
        text[..start].chars().map(|it| if it == '\n' { it } else { ' ' }).collect();
    for (brace, _) in text[keyword..].match_indices('}') {
        let end = keyword + brace + 1;
        if syn::parse_str::<ItemEnum>(&text[start..end]).is_ok() {
            return Some((syn::parse_str(&(blanks + &text[start..end])).ok()?, end));
        }
        // A brace at the margin ends an item, and the rest of the file need not be tried.
        if text[..end].ends_with("\n}") && text[end..].starts_with('\n') {
            break;
        }
    }
    None
}

/// The offsets of `word`, but for those on a line that is a comment.
fn in_code<'a>(text: &'a str, word: &'a str) -> impl Iterator<Item = usize> {
    text.match_indices(word).map(|(at, _)| at).filter(|&at| {
        let line = text[..at].rsplit('\n').next().unwrap_or("");
        !line.trim_start().starts_with("//")
    })
}
