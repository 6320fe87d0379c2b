//! The text itself, coloured by token.

use std::io::{self, Write};

use anstyle::{AnsiColor, Style};

use super::Printer;
use crate::interpreter::{Current, Kind, KindId};
use crate::terminal::{Out, Terminal, visible_line};

/// Red is kept for errors.
const PALETTE: [AnsiColor; 5] =
    [AnsiColor::Blue, AnsiColor::Green, AnsiColor::Magenta, AnsiColor::Cyan, AnsiColor::Yellow];
const UNMATCHED: Style = AnsiColor::Red.on_default().invert();

pub(super) struct Painted {
    styles: Vec<Style>,
    unmatched: Style,
    /// Whether a CR is held back. Alone it ends a line too, but a terminal needs an LF for that.
    after_cr: bool,
    mid_line: bool,
}

impl Painted {
    pub(super) fn new(kinds: &[Kind], terminal: &Terminal) -> Self {
        let style = |kind: &Kind| {
            let place = kinds.iter().position(|first| first.name == kind.name).unwrap_or(0);
            let colour = PALETTE[place % PALETTE.len()].on_default();
            terminal.style(match place / PALETTE.len() % 2 {
                _ if kind.is_skipped => Style::new().dimmed(),
                0 => colour,
                _ => colour.bold(),
            })
        };
        let styles = kinds.iter().map(style).collect();
        Self { styles, unmatched: terminal.style(UNMATCHED), after_cr: false, mid_line: false }
    }

    fn paint(&mut self, text: &[u8], style: Style, out: &mut Out) -> io::Result<()> {
        let mut whole: Vec<u8> = Vec::from_iter(self.after_cr.then_some(b'\r'));
        whole.extend(text);
        self.after_cr = whole.pop_if(|last| *last == b'\r').is_some();
        for at in 0..whole.len() {
            if whole[at] == b'\r' && whole.get(at + 1) != Some(&b'\n') {
                whole[at] = b'\n';
            }
        }
        // A colour that ends with each line survives a pager.
        for line in whole.split_inclusive(|&byte| byte == b'\n') {
            let (body, end) = match line {
                [body @ .., b'\r', b'\n'] => (body, "\r\n"),
                [body @ .., b'\n'] => (body, "\n"),
                body => (body, ""),
            };
            let body = visible_line(body);
            write!(out, "{style}{body}{style:#}{end}")?;
            self.mid_line = end.is_empty();
        }
        Ok(())
    }
}

impl Printer for Painted {
    fn token(&mut self, kind: KindId, current: &impl Current, out: &mut Out) -> io::Result<()> {
        self.paint(current.text(), self.styles[kind.0], out)
    }

    fn unmatched(&mut self, text: &[u8], out: &mut Out) -> io::Result<()> {
        self.paint(text, self.unmatched, out)
    }

    fn finish(&mut self, out: &mut Out) -> io::Result<()> {
        if self.mid_line || self.after_cr { self.paint(b"\n", Style::new(), out) } else { Ok(()) }
    }
}
