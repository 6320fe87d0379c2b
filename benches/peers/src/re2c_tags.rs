//! Log lines by re2c's tags. C finds a line and its groups, and Rust makes the fields as it does for the others.

use bench_harness::{Code, Contender, ERROR, Job, Sink, Timed, contender, timed};

use crate::groups::Field;

/// Room for the start and the end of each group. The longest format in `c/groups.re2c` has 7.
type Tags = [[*const u8; 2]; 8];

macro_rules! scanners {
    ($($format:ident $pattern:tt { $($field:ident: $type:ty),* })*) => {
        vec![$({
            unsafe extern "C" {
                /// The end of the line at `start`, or null if there is none.
                fn $format(start: *const u8, tags: &mut Tags) -> *const u8;
            }

            #[inline(always)]
            fn code<'s>(text: &'s str, tags: &Tags) -> Option<u64> {
                let offset = |tag: *const u8| tag.addr() - text.as_ptr().addr();
                let group = |&[start, end]: &[*const u8; 2]| {
                    (!start.is_null()).then(|| &text[offset(start)..offset(end)])
                };
                let mut texts = tags.iter().map(group);
                Some(($(<$type>::of(texts.next()?)?),*).code())
            }

            fn pass<S: Sink>(text: &str) -> Timed<S> {
                // No rule takes the sentinel, so re2c needs no bounds checks. The copy is off the clock.
                let text = format!("{text}\0");
                timed(|| {
                    let (mut sink, mut tags, mut start) = (S::default(), Tags::default(), 0);
                    loop {
                        // SAFETY: the scanner stops at the sentinel, and writes only within `tags`.
                        let end = unsafe { $format(text[start..].as_ptr(), &mut tags) };
                        let Some(end) = end.addr().checked_sub(text.as_ptr().addr()) else { return sink };
                        sink.token(code(&text, &tags).unwrap_or(ERROR), start as u64, end as u64);
                        start = end;
                    }
                })
            }
            contender!("re2c", Job::Lex(stringify!($format)), pass)
        }),*]
    };
}

pub fn contenders() -> Vec<Contender> {
    bench_harness::log_formats!(scanners)
}
