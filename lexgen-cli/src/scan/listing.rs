//! The formats with a line for each token.

use std::io::{self, Write};

use lexgen_runtime::__private::{Action, Table, find_groups};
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
    table: &'static Table,
}

impl JsonLines {
    pub(super) fn new(kinds: &[Kind], table: &'static Table) -> Self {
        let names = kinds.iter().map(|kind| json_text(&kind.name.as_str().into()));
        Self { names: names.collect(), table }
    }

    /// The member `groups`, if the token's rule has named ones.
    fn groups(&self, kind: KindId, current: &impl Current, out: &mut Out) -> io::Result<()> {
        let (action, bytes, base) = (Action(kind.0 as u32), current.text(), current.span().start);
        let Some(groups) = self.table.groups(action) else { return Ok(()) };
        let mut spans: Vec<Option<Span>> = vec![None; groups.list.len()];
        find_groups(self.table, action, bytes, &mut |index, span| spans[index] = Some(span));

        for (index, (group, span)) in groups.list.iter().zip(spans).enumerate() {
            let opening = if index == 0 { r#","groups":{"# } else { "," };
            write!(out, "{opening}{}:", json_text(&group.name.into()))?;
            let Some(Span { start, end }) = span else {
                write!(out, "null")?;
                continue;
            };
            write!(out, r#"{{"start":{},"end":{},"#, base + start, base + end)?;
            text_members(&bytes[start..end], out)?;
            write!(out, "}}")?;
        }
        write!(out, "}}")
    }
}

impl Printer for JsonLines {
    fn token(&mut self, kind: KindId, current: &impl Current, out: &mut Out) -> io::Result<()> {
        let (Span { start, end }, Position { line, column }) = (current.span(), current.position());
        let token = &self.names[kind.0];
        write!(out, r#"{{"token":{token},"start":{start},"end":{end},"#)?;
        write!(out, r#""line":{line},"column":{column},"#)?;
        text_members(current.text(), out)?;
        self.groups(kind, current, out)?;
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
