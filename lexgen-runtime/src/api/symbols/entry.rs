//! What a symbol table knows of one name.

use alloc::boxed::Box;

use crate::base::{Position, Span};

/// The id of a name. It has a meaning only in the [`Symbols`](super::Symbols) that gave it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Symbol(u32);

impl Symbol {
    pub(super) fn at(index: usize) -> Self {
        Self(index.try_into().expect("a symbol table holds at most 2^32 names"))
    }

    /// Its number. A table counts from 0 and leaves no gaps.
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// Where a name stands in the input.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Occurrence {
    /// Its bytes.
    pub span: Span,
    /// The line and column of its start, in characters.
    pub position: Position,
}

/// A name in a [`Symbols`](super::Symbols).
#[derive(Clone, Debug)]
pub struct SymbolEntry<K = (), D = ()> {
    /// Your own data, such as a type or a count. It begins as the default.
    pub data: D,
    name: Box<str>,
    pub(super) keyword: Option<K>,
    pub(super) reserved: bool,
    pub(crate) first: Option<Occurrence>,
}

impl<K, D> SymbolEntry<K, D> {
    pub(super) fn new(name: &str) -> Self
    where
        D: Default,
    {
        Self { data: D::default(), name: name.into(), keyword: None, reserved: false, first: None }
    }

    /// The name, spelled as when it was added.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The keyword that this name is, or may be.
    pub fn keyword(&self) -> Option<&K> {
        self.keyword.as_ref()
    }

    /// Whether it is a keyword that can never be a name.
    pub fn is_reserved(&self) -> bool {
        self.reserved
    }

    /// Where a lexer first met it, if one has.
    pub fn first_occurrence(&self) -> Option<&Occurrence> {
        self.first.as_ref()
    }
}
