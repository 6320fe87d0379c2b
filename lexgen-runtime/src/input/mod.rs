//! Input that arrives in pieces: its buffer, its decoding, and the window that a callback has on it.

#[cfg(feature = "alloc")]
mod buffer;
#[cfg(feature = "alloc")]
mod decode;
#[cfg(feature = "alloc")]
mod hold;
mod window;

#[cfg(feature = "alloc")]
pub(crate) use buffer::Buffer;
#[cfg(feature = "alloc")]
pub use buffer::DEFAULT_TOKEN_LIMIT;
#[cfg(feature = "alloc")]
pub use decode::Decoder;
#[cfg(feature = "alloc")]
pub use hold::Excerpt;
pub(crate) use window::{Want, Window};
