//! Texts and patterns as messages show them.

use lexgen_automata::PatternError;

/// How many characters of a long text are shown.
const SHOWN: usize = 60;

/// A text as a Rust literal, shortened if it is long.
pub fn show_text(text: &[u8]) -> String {
    let (literal, len) = match str::from_utf8(text) {
        Ok(text) => {
            (format!("{:?}", text.chars().take(SHOWN).collect::<String>()), text.chars().count())
        }
        Err(_) => (format!("b\"{}\"", text[..text.len().min(SHOWN)].escape_ascii()), text.len()),
    };
    if len > SHOWN { format!("{literal}... ({} bytes)", text.len()) } else { literal }
}

/// A pattern in quotes, shortened if it is long. Its backslashes stand as they are written.
pub(crate) fn show_regex(pattern: &str) -> String {
    let characters = visible(pattern);
    let more = if characters.len() > SHOWN { "..." } else { "" };
    format!("\"{}\"{more}", String::from_iter(characters.iter().take(SHOWN)))
}

/// The message of `error`, above the pattern with its faulty part marked.
///
/// A stable compiler cannot point inside a literal, so the message does.
pub(crate) fn show_place(pattern: &str, error: &PatternError) -> String {
    const CONTEXT: usize = 40;
    let parts = error.place.clone().and_then(|place| {
        Some((pattern.get(..place.start)?, pattern.get(place.clone())?, pattern.get(place.end..)?))
    });
    let Some((before, faulty, after)) = parts else { return error.message.clone() };

    let (mut before, faulty, after) = (visible(before), visible(faulty), visible(after));
    if before.len() > CONTEXT {
        before.splice(..before.len() - CONTEXT, ['.'; 3]);
    }
    let mut rest = [faulty.as_slice(), &after].concat();
    if rest.len() > CONTEXT {
        rest.splice(CONTEXT.., ['.'; 3]);
    }
    let line: String = before.iter().chain(&rest).collect();
    let marks = "^".repeat(faulty.len().clamp(1, CONTEXT));
    format!("{}\n  {line}\n  {}{marks}", error.message, " ".repeat(before.len()))
}

/// The characters of `text`, with an escape for each control character.
fn visible(text: &str) -> Vec<char> {
    let shown = |c: char| if c.is_control() { c.escape_debug().collect() } else { vec![c] };
    text.chars().flat_map(shown).collect()
}
