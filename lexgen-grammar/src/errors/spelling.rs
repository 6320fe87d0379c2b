//! Offers the known name that an unknown one was meant to be.

/// The message for an unknown `name`, which offers the nearest of `known` or else lists them.
pub(crate) fn unknown(what: &str, name: &str, known: &[impl AsRef<str>]) -> String {
    let quoted: Vec<String> = known.iter().map(|known| format!("`{}`", known.as_ref())).collect();
    match nearest(name, known) {
        Some(near) => format!("unknown {what} `{name}`; did you mean `{near}`?"),
        None if known.is_empty() => format!("unknown {what} `{name}`; none is declared"),
        None => format!("unknown {what} `{name}`; expected one of {}", quoted.join(", ")),
    }
}

/// The one of `known` that `name` is most likely a misspelling of.
pub(crate) fn nearest<'a>(name: &str, known: &'a [impl AsRef<str>]) -> Option<&'a str> {
    let name = name.to_lowercase();
    let scored = known
        .iter()
        .map(|known| (edit_distance(&name, &known.as_ref().to_lowercase()), known.as_ref()));
    let (distance, near) = scored.min_by_key(|&(distance, _)| distance)?;
    let extends =
        near.len() >= 3 && name.len() >= 3 && (name.starts_with(near) || near.starts_with(&name));
    (extends || distance <= name.len().div_ceil(3).min(near.len() / 2)).then_some(near)
}

/// Levenshtein's distance. A crate for it would be one more for every user to build.
fn edit_distance(left: &str, right: &str) -> usize {
    let mut row: Vec<usize> = (0..=right.len()).collect();
    for (done, l) in left.bytes().enumerate() {
        let mut diagonal = std::mem::replace(&mut row[0], done + 1);
        for (column, r) in right.bytes().enumerate() {
            let best =
                (diagonal + usize::from(l != r)).min(row[column] + 1).min(row[column + 1] + 1);
            diagonal = std::mem::replace(&mut row[column + 1], best);
        }
    }
    row[right.len()]
}
