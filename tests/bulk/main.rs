//! What takes a whole input at once: `find_all`, `tokenize` and `par_tokenize`.

mod finder;
#[cfg(feature = "rayon")]
mod parallel;
mod tokens;
mod word_search;
