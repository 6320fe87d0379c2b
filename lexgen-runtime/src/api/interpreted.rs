//! A lexer made at run time: the ordinary scanner and stream, with the table as their only machine.

use alloc::vec::Vec;
use core::marker::PhantomData;

use arrayvec::ArrayVec;
use lexgen_format::{Action, ModeId, Previous, Settings, StartCondition, Table};

use super::callback::Verdict;
use super::lexer::{Editable, Lexer, Streamable};
use super::scanner::Scanner;
use crate::base::{Source, Span};
use crate::dfa::{BlockHolder, Bounds, FailedScan, scan_table};
use crate::driver::{Body, Frame, MAX_MODE_DEPTH, Machine};
use crate::error::Error;

/// A token that is just its action. The table is passed as the extras, and callbacks are not run.
#[derive(Debug, PartialEq, Eq)]
pub struct Interpreted<S: ?Sized>(pub Action, PhantomData<S>);

impl<S: ?Sized> Clone for Interpreted<S> {
    fn clone(&self) -> Self {
        Self(self.0, PhantomData)
    }
}

#[derive(Clone, Copy)]
pub struct Interpreter(&'static Table);

impl Machine for Interpreter {
    type Frames = ArrayVec<Frame, MAX_MODE_DEPTH>;
    type FailedScans = Vec<FailedScan>;
    type Matched = ();
    type Body = Option<Body>;

    #[inline]
    fn settings(self) -> &'static Settings {
        &self.0.settings
    }

    #[inline]
    fn table(self) -> &'static Table {
        self.0
    }

    #[inline]
    fn scan<'b>(
        self,
        condition: StartCondition,
        bytes: &'b [u8],
        bounds: &mut Bounds,
        _: &mut impl BlockHolder<'b>,
    ) -> Action {
        bounds.start = bounds.end;
        if bounds.start >= bytes.len() {
            return Action::END;
        }
        bounds.take(scan_table(self.0, condition, bytes, bounds.start))
    }
}

impl<'s, S: Source + ?Sized> Lexer<'s> for Interpreted<S> {
    type Source = S;
    type Extras = &'static Table;
    type Error = Error;
    type Mode = ModeId;
    type Machine = Interpreter;

    fn describe(&self) -> &'static str {
        "token"
    }

    fn machine(table: &Self::Extras) -> Interpreter {
        Interpreter(table)
    }

    fn unit_token(action: Action) -> Self {
        Self(action, PhantomData)
    }

    fn plain_token(action: Action, _: &'s S, _: Span) -> Option<Self> {
        Some(Self::unit_token(action))
    }

    fn run_callback(action: Action, _: &mut Scanner<'s, Self>) -> Verdict<Self, Error> {
        Verdict::Emit(Self::unit_token(action))
    }

    fn locate_error(error: Error, _: Span) -> Error {
        error
    }

    fn __as_previous(&self, table: &Table) -> Option<Previous> {
        *table.previous.get(self.0.0 as usize)?
    }
}

impl<S: Source + ?Sized> Streamable for Interpreted<S> {
    type Token<'b> = Self;
    type Input = S;
    type State = &'static Table;
    type Modes = ModeId;
    type Automaton = Interpreter;
}

impl<S: Source + ?Sized> Editable for Interpreted<S> {
    type Failure = Error;
}
