//! Regular expressions as trees that share their parts.

use std::rc::Rc;

use crate::{CharSet, limits};

/// An expression. It is cheap to clone, and to tell from one of another size.
#[derive(Clone, PartialEq, Eq)]
pub(super) struct Expression {
    size: usize,
    /// The levels that it takes in a pattern, at most, as the parser counts them.
    nesting: u32,
    shape: Rc<Shape>,
}

#[derive(PartialEq, Eq)]
pub(super) enum Shape {
    Class(CharSet),
    /// With no parts, the empty text.
    Sequence(Vec<Expression>),
    Choice(Vec<Expression>),
    Repeat(Repeat),
}

#[derive(Clone, PartialEq, Eq)]
pub(super) struct Repeat {
    pub(super) body: Expression,
    pub(super) min: usize,
    pub(super) max: Option<usize>,
}

impl Expression {
    /// The expression as it stands, not simplified.
    pub(super) fn new(shape: Shape) -> Self {
        let (parts, own_size, own_nesting): (&[Self], usize, u32) = match &shape {
            Shape::Class(_) => (&[], 1, 4),
            Shape::Sequence(parts) => (parts, 0, 1),
            Shape::Choice(arms) => (arms, arms.len(), 2),
            Shape::Repeat(repeat) => (std::slice::from_ref(&repeat.body), 1, 2),
        };
        let size = own_size + parts.iter().map(Self::size).sum::<usize>();
        let nesting = own_nesting + parts.iter().map(|part| part.nesting).max().unwrap_or(0);
        Self { size, nesting, shape: Rc::new(shape) }
    }

    pub(super) fn class(set: CharSet) -> Self {
        Self::new(Shape::Class(set))
    }

    pub(super) fn shape(&self) -> &Shape {
        &self.shape
    }

    /// The number of classes and operators.
    pub(super) fn size(&self) -> usize {
        self.size
    }

    pub(super) fn nests_too_deep(&self) -> bool {
        self.nesting > limits::NESTING
    }

    /// The expression as a sequence, if only of itself.
    pub(super) fn parts(&self) -> &[Self] {
        match self.shape() {
            Shape::Sequence(parts) => parts,
            _ => std::slice::from_ref(self),
        }
    }

    /// The expression as a repeat, if only once.
    pub(super) fn as_repeat(&self) -> Repeat {
        match self.shape() {
            Shape::Repeat(repeat) => repeat.clone(),
            _ => Repeat { body: self.clone(), min: 1, max: Some(1) },
        }
    }
}
