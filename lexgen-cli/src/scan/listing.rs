//! The formats with a line for each token.

use std::io::{self, Write};

use lexgen_runtime::{Position, Span};

use super::Printer;
use crate::interpreter::{Current, Kind, KindId};
use crate::terminal::{Out, Terminal, json_text, padded, quoted, visible};

/// The columns have fixed widths, since rows go out before the next are known.
pub(super) struct Rows {
    names: Vec<String>,
}

impl Rows {
    pub(super) fn begin(kinds: &[Kind], terminal: &mut Terminal) -> io::Result<Self> {
        let lengths =
            kinds.iter().filter(|kind| !kind.is_skipped).map(|kind| kind.name.chars().count());
        let width = lengths.max().unwrap_or(0).clamp("token".len(), 24);
        terminal
            .heading(&format!("{:<10} {:<14} {:<width$}  text", "position", "bytes", "token"))?;
        Ok(Self { names: kinds.iter().map(|kind| padded(&visible(&kind.name), width)).collect() })
    }
}

impl Printer for Rows {
    fn token(&mut self, kind: KindId, current: &impl Current, out: &mut Out) -> io::Result<()> {
        let (position, span) = (current.position().to_string(), format!("{:?}", current.span()));
        writeln!(
            out,
            "{position:<10} {span:<14} {}  {}",
            self.names[kind.0],
            quoted(current.text())
        )
    }
}

pub(super) struct JsonLines {
    names: Vec<String>,
}

impl JsonLines {
    pub(super) fn new(kinds: &[Kind]) -> Self {
        Self { names: kinds.iter().map(|kind| json_text(&kind.name.as_str().into())).collect() }
    }
}

impl Printer for JsonLines {
    fn token(&mut self, kind: KindId, current: &impl Current, out: &mut Out) -> io::Result<()> {
        let (Span { start, end }, Position { line, column }) = (current.span(), current.position());
        let token = &self.names[kind.0];
        write!(out, r#"{{"token":{token},"start":{start},"end":{end},"#)?;
        write!(out, r#""line":{line},"column":{column},"#)?;
        text_members(current.text(), out)?;
        groups_member(kind, current, out)?;
        writeln!(out, "}}")
    }
}

/// The member `text`, and also `bytes` if those are not UTF-8.
fn text_members(bytes: &[u8], out: &mut Out) -> io::Result<()> {
    write!(out, r#""text":{}"#, json_text(&String::from_utf8_lossy(bytes).into()))?;
    if str::from_utf8(bytes).is_err() {
        write!(out, r#","bytes":{}"#, json_text(&bytes.into()))?;
    }
    Ok(())
}

/// The member `groups`, if the token's rule has named ones.
fn groups_member(kind: KindId, current: &impl Current, out: &mut Out) -> io::Result<()> {
    let (groups, token_start) = (current.groups(kind), current.span().start);
    for (index, (name, span)) in groups.iter().enumerate() {
        let opening = if index == 0 { r#","groups":{"# } else { "," };
        write!(out, "{opening}{}:", json_text(&(*name).into()))?;
        let Some(Span { start, end }) = span else {
            write!(out, "null")?;
            continue;
        };
        write!(out, r#"{{"start":{start},"end":{end},"#)?;
        text_members(&current.text()[start - token_start..end - token_start], out)?;
        write!(out, "}}")?;
    }
    if groups.is_empty() { Ok(()) } else { write!(out, "}}") }
}
