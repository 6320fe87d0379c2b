//! Makes a user's text safe to show: none of it may move the cursor, set a colour or hide.

use std::borrow::Cow;

use unicode_width::UnicodeWidthStr;

/// Control characters, and those that take no room or turn the text round.
fn is_hidden(character: char) -> bool {
    character.is_control()
        || matches!(character, '\u{AD}' | '\u{61C}' | '\u{200B}' | '\u{200E}' | '\u{200F}')
        || matches!(character, '\u{2028}'..='\u{202E}' | '\u{2060}'..='\u{2069}')
        || matches!(character, '\u{FEFF}' | '\u{FFFE}' | '\u{FFFF}')
}

/// `text` with its hidden characters written as escapes.
pub fn visible(text: &str) -> Cow<'_, str> {
    if text.contains(is_hidden) { escape(text.as_bytes(), is_hidden).into() } else { text.into() }
}

/// The same for a line of input, which keeps its tabs and need not be UTF-8.
pub fn visible_line(line: &[u8]) -> String {
    escape(line, |character| character != '\t' && is_hidden(character))
}

/// `text` as a string literal.
pub fn quoted(text: &[u8]) -> String {
    format!("\"{}\"", escape(text, |it| matches!(it, '"' | '\\') || is_hidden(it)))
}

/// `text` with escapes for the characters that `needs_escape`, and for bytes that are not UTF-8.
fn escape(text: &[u8], needs_escape: impl Fn(char) -> bool) -> String {
    let mut escaped = String::with_capacity(text.len());
    for chunk in text.utf8_chunks() {
        for character in chunk.valid().chars() {
            if needs_escape(character) {
                escaped.extend(character.escape_default());
            } else {
                escaped.push(character);
            }
        }
        escaped.extend(chunk.invalid().escape_ascii().map(char::from));
    }
    escaped
}

/// `value` as JSON on one line. JSON itself would let most hidden characters stand.
pub fn json_text(value: &serde_json::Value) -> String {
    let text = value.to_string();
    if !text.contains(is_hidden) {
        return text;
    }
    let escape =
        |it: char| if is_hidden(it) { format!("\\u{:04x}", u32::from(it)) } else { it.into() };
    text.chars().map(escape).collect()
}

/// At most `length` characters of `text`, the last being `…` if some are left out.
pub fn shorten(text: &str, length: usize) -> String {
    match text.chars().nth(length) {
        Some(_) => text.chars().take(length - 1).chain(['…']).collect(),
        None => text.into(),
    }
}

/// `1 state`, `2 states`.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// `text`, with spaces after it to fill `width` columns of a terminal.
pub fn padded(text: &str, width: usize) -> String {
    format!("{text}{}", " ".repeat(width.saturating_sub(text.width())))
}
