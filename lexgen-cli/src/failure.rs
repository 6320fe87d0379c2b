//! How a command ends.

use std::io;

/// What a command that ran to its end has found.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Verdict {
    Clean,
    /// Faults, which it has reported.
    Faults,
}

impl Verdict {
    pub fn of(faults: usize) -> Self {
        if faults == 0 { Self::Clean } else { Self::Faults }
    }
}

/// Why a command stopped.
pub struct Failure {
    pub cause: Cause,
    pub message: String,
    pub help: Option<String>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Cause {
    /// Something is wrong with the grammar or the input.
    Fault,
    /// The command line asks for what cannot be done.
    WrongUse,
    /// Whoever read the output has seen enough.
    ClosedPipe,
}

pub type Outcome = Result<Verdict, Failure>;

impl Failure {
    pub fn fault(message: impl Into<String>) -> Self {
        Self { cause: Cause::Fault, message: message.into(), help: None }
    }

    pub fn wrong_use(message: impl Into<String>) -> Self {
        Self { cause: Cause::WrongUse, ..Self::fault(message) }
    }

    pub fn help(self, help: impl Into<String>) -> Self {
        Self { help: Some(help.into()), ..self }
    }
}

/// For errors of the output. Those of an input go through `Input::failure`, which names it.
impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        let is_closed = error.kind() == io::ErrorKind::BrokenPipe;
        let cause = if is_closed { Cause::ClosedPipe } else { Cause::WrongUse };
        Self { cause, ..Self::fault(format!("cannot write the output: {error}")) }
    }
}
