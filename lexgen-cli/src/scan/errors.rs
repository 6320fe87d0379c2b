//! Reports lexical errors, each with its line and a repair.

use lexgen_runtime::Error;

use crate::input::InputName;
use crate::interpreter::Current;
use crate::terminal::{Snippet, Terminal, counted, error_text};

pub(super) struct ErrorLog {
    pub(super) count: usize,
    name: String,
    most_shown: usize,
    /// Reports that wait for the end, since they would break into the middle of a line of results.
    held: Option<String>,
}

impl ErrorLog {
    pub(super) fn new(name: &InputName, most_shown: usize, holds_back: bool) -> Self {
        Self { count: 0, name: name.to_string(), most_shown, held: holds_back.then(String::new) }
    }

    pub(super) fn add(
        &mut self,
        error: &Error,
        current: &mut impl Current,
        terminal: &mut Terminal,
    ) {
        self.count += 1;
        if self.count > self.most_shown {
            return;
        }
        let help = current.repairs(error).first().map(ToString::to_string);
        let ((offset, text), span) = (current.buffered(), current.span());
        let mark = span.start - offset..span.end - offset;
        let snippet = Snippet { name: &self.name, position: current.position(), text, mark };
        let report = error_text(&error.kind().to_string(), Some(snippet), help.as_deref());
        match &mut self.held {
            Some(held) => held.push_str(&report),
            None => terminal.say(&report),
        }
    }

    pub(super) fn release(&mut self, terminal: &mut Terminal) {
        terminal.say(&self.held.take().unwrap_or_default());
    }

    pub(super) fn sum_up(&self, terminal: &mut Terminal) {
        if self.count > self.most_shown {
            let (all, shown) = (counted(self.count, "error"), self.most_shown);
            let message = format!("{} has {all}, of which {shown} are shown", self.name);
            terminal.error(&message, None, Some("`--max-errors` shows more"));
        }
    }
}
