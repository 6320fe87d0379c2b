//! What a user holds: the trait that the derive implements, the front ends, and their adaptors.
//!
//! The trait makes the front ends, and each front end makes its adaptors, so these name each other.

pub(crate) mod callback;
#[cfg(feature = "alloc")]
pub(crate) mod cursor;
#[cfg(feature = "alloc")]
pub(crate) mod document;
pub(crate) mod finder;
pub(crate) mod groups;
#[cfg(feature = "alloc")]
pub(crate) mod indentation;
#[cfg(feature = "alloc")]
pub(crate) mod interpreted;
pub(crate) mod lexer;
#[cfg(feature = "alloc")]
pub(crate) mod line_index;
pub(crate) mod matcher;
#[cfg(feature = "rayon")]
pub(crate) mod parallel;
#[cfg(feature = "std")]
pub(crate) mod reader;
pub(crate) mod scanner;
#[cfg(feature = "alloc")]
pub(crate) mod snapshot;
pub(crate) mod spanned;
#[cfg(feature = "alloc")]
pub(crate) mod stream;
#[cfg(feature = "symbols")]
pub(crate) mod symbols;
#[cfg(feature = "alloc")]
pub(crate) mod tokens;
