//! The off-side rule as a state machine around the token step.

use alloc::collections::VecDeque;
use core::iter::repeat_n;
use core::mem::discriminant;

use lexgen_format::{ModeId, Table};

use super::levels::Levels;
use super::margin::{Margin, Width, continuation_len, is_blank};
use super::{Layout, Role};
use crate::api::lexer::Lexer;
use crate::base::{Input, Sealed, Span};
use crate::driver::{FrontEnd, Halt, step};
use crate::error::{Error, ErrorKind};

/// What indentation knows between two tokens.
#[derive(Clone)]
pub struct Offside {
    /// The span of the token last given.
    pub(super) span: Span,
    /// Where the lexer's own token began after the last step.
    lexed_at: usize,
    /// The most that has been read to measure one margin, and the end of the last one.
    pub(super) longest_margin: usize,
    pub(super) measured_to: usize,
    table: &'static Table,
    tab: Width,
    levels: Levels,
    line: Line,
    open_brackets: usize,
    outermost_bracket_at: usize,
    due: VecDeque<(Due, Span)>,
}

/// What is known of the current logical line.
#[derive(Clone, Debug)]
enum Line {
    /// It begins after this token.
    After(Span),
    Measuring(Margin),
    /// It has no code so far.
    Blank(Width),
    Code,
    PastTheEnd,
}

/// A token or an error that the adaptor has yet to give.
#[derive(Clone, Debug)]
enum Due {
    Newline,
    Indent,
    Dedent,
    End,
    Error(ErrorKind),
}

impl Offside {
    /// The state for a lexer whose current token is at `span`.
    pub(super) fn new(table: &'static Table, span: Span) -> Self {
        Self {
            line: Line::After(span.clone()),
            longest_margin: 0,
            measured_to: span.end,
            lexed_at: span.start,
            span,
            table,
            tab: Width::UNAGREED_TAB,
            levels: Levels::default(),
            open_brackets: 0,
            outermost_bracket_at: 0,
            due: VecDeque::new(),
        }
    }

    pub(super) fn fix_tab_width(&mut self, columns: usize) {
        self.tab = Width { columns, cross_check: columns };
    }

    pub(super) fn has_ended(&self) -> bool {
        matches!(self.line, Line::PastTheEnd)
    }

    /// The span of the token last given, or the lexer's `own` if that has moved on by itself.
    #[inline]
    pub(super) fn current(&self, own: Span) -> Span {
        if own.start == self.lexed_at { self.span.clone() } else { own }
    }

    /// Goes on after the token at `span`, which was taken from the lexer itself. The text before it may be gone.
    #[cold]
    fn catch_up(&mut self, span: Span) {
        if let Line::After(_) | Line::Measuring(_) = self.line {
            self.line = Line::After(span.clone());
        }
        self.due.iter_mut().for_each(|(_, place)| *place = span.end..span.end);
        (self.lexed_at, self.measured_to, self.span) = (span.start, span.end, span);
    }

    /// The next token of `front` or of the layout, and its span.
    #[inline]
    pub(crate) fn next<'s, T: Lexer<'s> + Layout>(
        &mut self,
        front: &mut impl FrontEnd<Item = Result<T, T::Error>>,
    ) -> Result<(Result<T, T::Error>, Span), Halt> {
        let (state, input) = front.parts();
        if state.span(input.base).start != self.lexed_at {
            self.catch_up(state.span(input.base));
        }
        loop {
            let (state, input) = front.parts();
            if !self.measure(input, state.mode(), T::COMMENTS) {
                let is_too_long = input.bytes.len() - state.bounds.end > input.limit;
                return Err(if is_too_long { Halt::TooLong } else { Halt::Starved });
            }
            let item = match self.take_due() {
                None if self.has_ended() => return Err(Halt::Done),
                None => self.lex(front)?,
                due => due,
            };
            if let Some(item) = item {
                return Ok((item, self.span.clone()));
            }
        }
    }

    /// Takes one token from `front`, and says what to give for it.
    #[inline]
    fn lex<'s, T: Lexer<'s> + Layout>(
        &mut self,
        front: &mut impl FrontEnd<Item = Result<T, T::Error>>,
    ) -> Result<Option<Result<T, T::Error>>, Halt> {
        let next = step(front, |_, next| next);
        let (state, input) = front.parts();
        self.span = state.span(input.base);
        self.lexed_at = self.span.start;
        match next {
            Ok(lexed) => Ok(self.admit(lexed)),
            Err(Halt::Done) => {
                self.end();
                Ok(None)
            }
            Err(halt) => Err(halt),
        }
    }

    /// Measures the margin, if a line has just begun. It is `false` if that takes more input.
    #[inline]
    fn measure(&mut self, input: Input<'_>, mode: ModeId, comments: &[&str]) -> bool {
        if let Line::After(token) = &self.line {
            self.line = Margin::after(token.clone(), input)
                .map_or(Line::Blank(self.levels.current()), Line::Measuring);
        }
        let Line::Measuring(margin) = &mut self.line else { return true };
        if self.table.settings.is_text {
            margin.pass_byte_order_mark(input);
        }
        let blank = loop {
            let rest = margin.read(input, self.tab);
            let Some(blank) = is_blank(rest, input.complete, comments) else { return false };
            if blank || !rest.starts_with(b"\\") {
                break blank;
            }
            match continuation_len(rest, input.complete, self.table, mode) {
                None => return false,
                Some(0) => break false,
                Some(len) => margin.pass_continuation(len),
            }
        };
        let margin = margin.clone();
        self.longest_margin = self.longest_margin.max(margin.read.len());
        self.measured_to = margin.span.end;
        if blank {
            self.line = Line::Blank(margin.width);
        } else {
            self.line = Line::Code;
            self.shift_to(margin);
        }
        true
    }

    /// The next token that the adaptor makes itself.
    #[inline]
    fn take_due<'s, T: Lexer<'s> + Layout>(&mut self) -> Option<Result<T, T::Error>> {
        let due;
        (due, self.span) = self.due.pop_front()?;
        match due {
            Due::Newline => Some(Ok(T::NEWLINE)),
            Due::Indent => Some(Ok(T::INDENT)),
            Due::Dedent => Some(Ok(T::DEDENT)),
            Due::End => self.end_token().map(Ok),
            Due::Error(kind) => Some(Err(self.error(kind).into())),
        }
    }

    /// What to give for a token of the lexer. `None` drops it.
    #[inline]
    fn admit<'s, T: Lexer<'s> + Layout>(
        &mut self,
        lexed: Result<T, T::Error>,
    ) -> Option<Result<T, T::Error>> {
        let Ok(token) = &lexed else { return Some(lexed) };
        let is_token = |other: T| discriminant(&other) == discriminant(token);
        if self.span.is_empty() && self.end_token().is_some_and(is_token) {
            self.end();
            None
        } else if is_token(T::NEWLINE) {
            self.break_line().then_some(lexed)
        } else {
            Some(self.note(token.role()).map_or_else(|error| Err(error.into()), |()| lexed))
        }
    }

    /// Closes the last line and all blocks, as the input has ended after the current token.
    fn end(&mut self) {
        let at = self.span.end;
        if self.open_brackets > 0 {
            let kind = ErrorKind::UnclosedBracket { opened_at: self.outermost_bracket_at };
            self.due.push_back((Due::Error(kind), at..at));
        }
        if let Line::Code = self.line {
            self.due.push_back((Due::Newline, at..at));
        }
        self.shift_to(Margin::empty(at));
        self.due.push_back((Due::End, at..at));
        self.line = Line::PastTheEnd;
    }

    fn shift_to(&mut self, Margin { span, width, .. }: Margin) {
        let shift = self.levels.shift_to(width);
        self.due.extend(shift.fault.map(|kind| (Due::Error(kind), span.clone())));
        self.due.extend(shift.opens.then(|| (Due::Indent, span.clone())));
        self.due.extend(repeat_n((Due::Dedent, span.end..span.end), shift.closes));
    }

    /// Takes in a line break, and says whether it ends a line of code.
    fn break_line(&mut self) -> bool {
        if self.open_brackets > 0 {
            return false;
        }
        let ended = core::mem::replace(&mut self.line, Line::After(self.span.clone()));
        matches!(ended, Line::Code)
    }

    /// Takes in any other token.
    #[inline]
    fn note(&mut self, role: Role) -> Result<(), Error> {
        match role {
            Role::Comment => return Ok(()),
            Role::Code => {}
            Role::Open => {
                if self.open_brackets == 0 {
                    self.outermost_bracket_at = self.span.start;
                }
                self.open_brackets += 1;
            }
            // A stray bracket is for the parser to report.
            Role::Close => self.open_brackets = self.open_brackets.saturating_sub(1),
        }
        match core::mem::replace(&mut self.line, Line::Code) {
            Line::Blank(width) if width != self.levels.current() => {
                Err(self.error(ErrorKind::CodeAfterComment))
            }
            _ => Ok(()),
        }
    }

    /// The `#[end]` token, if the lexer has one.
    fn end_token<'s, T: Lexer<'s>>(&self) -> Option<T> {
        let action = self.table.settings.end?;
        T::plain_token(action, T::Source::EMPTY, 0..0).or_else(|| Some(T::unit_token(action)))
    }

    fn error(&self, kind: ErrorKind) -> Error {
        Error::new(kind, self.span.clone())
    }
}

impl core::fmt::Debug for Offside {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Offside")
            .field("span", &self.span)
            .field("levels", &self.levels)
            .field("open_brackets", &self.open_brackets)
            .finish_non_exhaustive()
    }
}
