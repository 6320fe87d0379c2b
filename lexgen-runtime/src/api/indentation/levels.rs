//! The stack of open blocks.

use alloc::vec::Vec;

use super::margin::Width;
use crate::error::ErrorKind;

/// The margins of the open blocks, the innermost last. The outermost level, of width 0, is left out.
#[derive(Clone, Debug, Default)]
pub(super) struct Levels(Vec<Width>);

/// What a line of code does to the open blocks.
#[derive(Default)]
pub(super) struct Shift {
    pub(super) fault: Option<ErrorKind>,
    pub(super) opens: bool,
    pub(super) closes: usize,
}

impl Levels {
    pub(super) fn current(&self) -> Width {
        self.0.last().copied().unwrap_or_default()
    }

    /// Opens or closes blocks so that the innermost has the margin `line`.
    pub(super) fn shift_to(&mut self, line: Width) -> Shift {
        let current = self.current();
        if line.columns > current.columns {
            self.0.push(line);
            let fault = line.cross_check <= current.cross_check;
            let fault = fault.then_some(ErrorKind::InconsistentTabs);
            return Shift { fault, opens: true, closes: 0 };
        }

        let depth = self.0.len();
        let mut last_closed = None;
        while let Some(closed) = self.0.pop_if(|level| level.columns > line.columns) {
            last_closed = Some(closed);
        }
        let outer = self.current();
        let fault = match last_closed {
            Some(inner) if outer.columns < line.columns => {
                // The block that it fell out of goes on at this margin, so one slip is one error.
                self.0.push(line);
                let (found, outer, inner) = (line.columns, outer.columns, inner.columns);
                Some(ErrorKind::UnmatchedDedent { found, outer, inner })
            }
            _ => (outer != line).then_some(ErrorKind::InconsistentTabs),
        };
        Shift { fault, opens: false, closes: depth - self.0.len() }
    }
}
