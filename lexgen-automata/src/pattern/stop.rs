//! Where a lazy pattern stops, and an opener commits: at the first match that its guard allows.
//!
//! The automaton must know that place to drop the other paths. So here, and only here, a guard is
//! turned into an expression for the text that follows.

use regex_syntax::hir::{
    Class, ClassBytes, ClassBytesRange, ClassUnicode, ClassUnicodeRange, Hir, HirKind,
};

use super::{CharSet, Guard, PatternError, Syntax, is_nullable, parse_hir};

/// The bytes that show a text to begin with no character.
const MALFORMED: &str = r"(?x-u)
      [\x80-\xC1 \xF5-\xFF]
    | \xE0 [\x80-\x9F] | \xED [\xA0-\xBF] | \xF0 [\x80-\x8F] | \xF4 [\x90-\xBF]
    | (?: [\xC2-\xF4] | [\xE0-\xF4] [\x80-\xBF] | [\xF0-\xF4] [\x80-\xBF]{2} ) [^\x80-\xBF]";

/// What must come after a match of `hir` for `guard` to hold; the empty text if it always does.
///
/// Errors call the pattern `subject`.
pub(super) fn allowed_after(hir: &Hir, guard: &Guard, subject: &str) -> Result<Hir, PatternError> {
    if guard.is_none() {
        return Ok(Hir::empty());
    }
    if guard.forbidden.is_some() {
        return Err(PatternError::new(format!(
            "{subject} must be decided one character after its match, \
             so its `not_followed_by` takes a class such as `[a-z]`"
        )));
    }
    let last = last_atoms(hir);
    let one_byte_decides = one_byte_decides(guard, &last, subject)?;
    let mut allowed = ClassUnicode::new([ClassUnicodeRange::new('\0', char::MAX)]);
    if guard.line_end {
        allowed = ClassUnicode::new(['\n', '\r'].map(|c| ClassUnicodeRange::new(c, c)));
    }
    // Malformed UTF-8 is in no set, so the guard holds before it unless a member must come next.
    let mut needs_member = guard.line_end;
    if let Some(set) = &guard.not_before {
        allowed.difference(&set.to_class());
    }
    if let Some(word) = guard.word_boundary.as_ref().map(CharSet::to_class) {
        if ends_in_word(&last, &word, subject)? {
            allowed.difference(&word);
        } else {
            allowed.intersect(&word);
            needs_member = true;
        }
    }
    if one_byte_decides {
        return Ok(Hir::class(Class::Bytes(as_bytes(&allowed))));
    }
    let characters = Hir::class(Class::Unicode(allowed));
    // A pattern that reads only UTF-8 ends at malformed input by itself.
    if needs_member || hir.properties().is_utf8() {
        return Ok(characters);
    }
    let malformed = parse_hir(MALFORMED, Syntax { utf8: false, ..Syntax::default() })?;
    Ok(Hir::alternation(vec![characters, malformed]))
}

/// Whether `guard` can do with the next byte. If it needs a whole character, no longer match may end
/// while that is being read.
fn one_byte_decides(guard: &Guard, last: &[&Hir], subject: &str) -> Result<bool, PatternError> {
    let sets = guard.not_before.iter().chain(&guard.word_boundary);
    let beyond_ascii = sets.filter(|set| set.ranges.iter().any(|&(_, last)| last > 0x7F));
    let (of_bytes, of_characters): (Vec<&CharSet>, Vec<&CharSet>) =
        beyond_ascii.partition(|set| set.of_bytes);
    if of_characters.is_empty() {
        return Ok(true);
    }
    if !of_bytes.is_empty() {
        return Err(PatternError::new(format!(
            "{subject} cannot have both a Unicode `\\b` and bytes beyond ASCII \
             in `not_followed_by`; write `(?-u:\\b)`"
        )));
    }
    if last.iter().any(|atom| ends_in_bare_byte(atom)) {
        return Err(PatternError::new(format!(
            "{subject} that may end inside a character cannot look at \
             a Unicode character next; put the `\\b` or the `not_followed_by` class in `(?-u:..)`"
        )));
    }
    Ok(false)
}

/// The literals and classes in which a match may end.
fn last_atoms(hir: &Hir) -> Vec<&Hir> {
    let parts: &[Hir] = match hir.kind() {
        HirKind::Literal(_) | HirKind::Class(_) => return vec![hir],
        HirKind::Concat(parts) => {
            &parts[parts.iter().rposition(|part| !is_nullable(part)).unwrap_or(0)..]
        }
        other => other.subs(),
    };
    parts.iter().flat_map(last_atoms).collect()
}

fn ends_in_bare_byte(atom: &Hir) -> bool {
    match atom.kind() {
        HirKind::Literal(literal) => {
            literal.0.utf8_chunks().last().is_some_and(|chunk| !chunk.invalid().is_empty())
        }
        _ => !atom.properties().is_utf8(),
    }
}

/// Whether the atoms in `last` always end in a `word` character, or never do.
fn ends_in_word(last: &[&Hir], word: &ClassUnicode, subject: &str) -> Result<bool, PatternError> {
    let mut characters = ClassUnicode::empty();
    last.iter().for_each(|atom| characters.union(&last_characters(atom)));
    let mut in_word = characters.clone();
    in_word.intersect(word);
    if in_word == characters || in_word.ranges().is_empty() {
        return Ok(in_word == characters);
    }
    Err(PatternError::new(format!(
        "before `\\b`, {subject} must always end in a word character, \
         or never; use `not_followed_by` to say what may not come next"
    )))
}

fn last_characters(atom: &Hir) -> ClassUnicode {
    match atom.kind() {
        HirKind::Literal(literal) => {
            let character = String::from_utf8_lossy(&literal.0).chars().next_back();
            ClassUnicode::new(character.map(|c| ClassUnicodeRange::new(c, c)))
        }
        HirKind::Class(class) => CharSet::of_class(class).to_class(),
        _ => ClassUnicode::empty(),
    }
}

/// A set of bytes stands in a class as the characters with those numbers.
fn as_bytes(class: &ClassUnicode) -> ClassBytes {
    ClassBytes::new(class.iter().filter_map(|range| {
        let first = u8::try_from(range.start()).ok()?;
        Some(ClassBytesRange::new(first, u8::try_from(range.end()).unwrap_or(u8::MAX)))
    }))
}
