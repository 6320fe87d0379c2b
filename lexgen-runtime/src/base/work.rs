//! Counts the work of this thread, so that tests can show it to be linear without timing it.
//!
//! Without the feature `__count_work`, which only lexgen's own tests set, this compiles to nothing.

/// Who does the work. Its unit is about one byte read, or one token moved.
#[derive(Clone, Copy, Debug)]
pub enum Work {
    /// The generated code.
    Machine,
    /// The table.
    Interpreter,
    /// Anything else: counting lines, moving buffers, keeping tokens.
    Bookkeeping,
}

#[cfg(feature = "__count_work")]
std::thread_local! {
    static COUNTS: [core::cell::Cell<u64>; 3] = const { [const { core::cell::Cell::new(0) }; 3] };
}

impl Work {
    #[inline(always)]
    pub(crate) fn add(self, _amount: usize) {
        #[cfg(feature = "__count_work")]
        COUNTS.with(|counts| counts[self as usize].update(|count| count + _amount as u64));
    }

    /// How much of it this thread has done.
    #[cfg(feature = "__count_work")]
    pub fn done(self) -> u64 {
        COUNTS.with(|counts| counts[self as usize].get())
    }
}
