//! Results on standard output, and messages on standard error.

mod progress;
mod snippet;
mod text;

use std::io::{self, BufWriter, StdoutLock, Write};

use anstream::{AutoStream, ColorChoice};
use anstyle::{AnsiColor, Style};
use indicatif::ProgressBar;
use unicode_width::UnicodeWidthStr;

pub use snippet::Snippet;
pub use text::{counted, json_text, padded, quoted, shorten, visible, visible_line};

const HEADING: Style = Style::new().bold();
const ERROR: Style = AnsiColor::Red.on_default().bold();
const NOTE: Style = AnsiColor::Yellow.on_default().bold();
const GUTTER: Style = AnsiColor::Blue.on_default().bold();

/// A cell wider than this does not widen its column.
const WIDEST_COLUMN: usize = 48;

/// Where results go.
pub type Out = BufWriter<AutoStream<StdoutLock<'static>>>;

pub struct Terminal {
    pub out: Out,
    /// Whether results are coloured.
    colour: bool,
    choice: ColorChoice,
    bar: ProgressBar,
}

impl Terminal {
    pub fn new(choice: clap::ColorChoice) -> Self {
        let choice = match choice {
            clap::ColorChoice::Auto => ColorChoice::Auto,
            clap::ColorChoice::Always => ColorChoice::Always,
            clap::ColorChoice::Never => ColorChoice::Never,
        };
        let colour = AutoStream::new(io::stdout(), choice).current_choice() != ColorChoice::Never;
        // Results hold no colour unless it is wanted, so the slow pass that strips it is not needed.
        let unstripped = if colour { ColorChoice::Always } else { ColorChoice::AlwaysAnsi };
        let out =
            BufWriter::with_capacity(64 << 10, AutoStream::new(io::stdout().lock(), unstripped));
        Self { out, colour, choice, bar: ProgressBar::hidden() }
    }

    /// `style`, if results are coloured.
    pub fn style(&self, style: Style) -> Style {
        if self.colour { style } else { Style::new() }
    }

    pub fn heading(&mut self, text: &str) -> io::Result<()> {
        let style = self.style(HEADING);
        writeln!(self.out, "{style}{text}{style:#}")
    }

    /// Writes `rows` in aligned columns. The first has the headings.
    pub fn grid(&mut self, rows: &[Vec<String>]) -> io::Result<()> {
        let width = |column: usize| {
            let widths = rows.iter().map(|row| row[column].width());
            widths.filter(|&width| width <= WIDEST_COLUMN).max().unwrap_or(0)
        };
        let widths: Vec<usize> = (0..rows[0].len()).map(width).collect();
        let mut lines = rows.iter().map(|row| -> String {
            row.iter().zip(&widths).map(|(cell, &width)| padded(cell, width) + "  ").collect()
        });
        lines.next().map_or(Ok(()), |headings| self.heading(headings.trim_end()))?;
        lines.try_for_each(|line| writeln!(self.out, "{}", line.trim_end()))
    }

    pub fn note(&mut self, message: &str) {
        self.say(&format!("{NOTE}note{NOTE:#}: {}\n", visible(message)));
    }

    pub fn error(&mut self, message: &str, snippet: Option<Snippet>, help: Option<&str>) {
        self.say(&error_text(message, snippet, help));
    }

    /// Results so far go out first, to keep the order. If that fails, the next write of them will too.
    pub fn say(&mut self, text: &str) {
        let _ = self.out.flush();
        let mut messages = AutoStream::new(io::stderr(), self.choice);
        let _ = self.bar.suspend(|| messages.write_all(text.as_bytes()));
    }
}

/// An error, ready for [`Terminal::say`].
pub fn error_text(message: &str, snippet: Option<Snippet>, help: Option<&str>) -> String {
    let lines: Vec<_> = message.lines().map(visible).collect();
    let mut text = format!("{ERROR}error{ERROR:#}: {}\n", lines.join("\n       "));
    if let Some(snippet) = snippet {
        let (Snippet { name, position, .. }, (line, mark)) = (&snippet, snippet.lines());
        let number = position.line.to_string();
        let blank = " ".repeat(number.len());
        text += &format!("{blank}{GUTTER}-->{GUTTER:#} {}:{position}\n", visible(name));
        text += &format!("{GUTTER}{number} |{GUTTER:#} {line}\n");
        text += &format!("{GUTTER}{blank} |{GUTTER:#} {ERROR}{mark}{ERROR:#}\n");
    }
    if let Some(help) = help {
        text += &format!("{GUTTER}help{GUTTER:#}: {}\n", visible(help));
    }
    text
}
