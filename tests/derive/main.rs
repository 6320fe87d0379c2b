//! The derive as its users see it: every attribute, callback and scanner method.

mod attributes;
mod callbacks;
mod closers;
mod context;
mod describe;
mod drop_in;
mod errors;
mod generics;
mod groups;
mod hygiene;
mod left_context;
mod matching;
mod modes;
mod positions;
mod resources;
mod scanner;
mod support;
mod traits;
