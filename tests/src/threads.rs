//! What it takes for `par_tokenize` to use threads.

use rayon_core::ThreadPoolBuilder;

/// The shortest input that `par_tokenize` shares among threads.
pub const THREADED_LEN: usize = 512 * 1024;

/// Runs `work` in a pool of its own with several threads, even on a machine with one core.
pub fn on_threads<R: Send>(work: impl FnOnce() -> R + Send) -> R {
    ThreadPoolBuilder::new().num_threads(4).build().expect("threads").install(work)
}
