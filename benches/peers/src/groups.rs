//! Log lines into typed fields: logos finds each line, and the regex crate then finds its groups.

use std::net::Ipv4Addr;
use std::sync::LazyLock;

use bench_harness::{Code, Contender, ERROR, Job, Sink, Timed, contender, timed};
use logos::Logos;
use regex::{CaptureLocations, Regex};

/// A type that is made from a group as lexgen makes it.
pub trait Field<'s>: Sized {
    /// The field for the text of a group, if that has taken part.
    fn of(text: Option<&'s str>) -> Option<Self>;
}

impl<'s> Field<'s> for &'s str {
    #[inline(always)]
    fn of(text: Option<&'s str>) -> Option<Self> {
        text
    }
}

impl<'s, F: Field<'s>> Field<'s> for Option<F> {
    #[inline(always)]
    fn of(text: Option<&'s str>) -> Option<Self> {
        if text.is_some() { F::of(text).map(Some) } else { Some(None) }
    }
}

macro_rules! parsed {
    ($($type:ty),*) => {$(
        impl Field<'_> for $type {
            #[inline(always)]
            fn of(text: Option<&str>) -> Option<Self> {
                text?.parse().ok()
            }
        }
    )*};
}

parsed!(u8, u16, u64, i64, Ipv4Addr);

macro_rules! lexers {
    ($($format:ident $pattern:tt { $($field:ident: $type:ty),* })*) => {
        vec![$({
            #[derive(Logos)]
            enum Token {
                #[regex($pattern, allow_greedy = true)]
                Line,
            }

            static REGEX: LazyLock<Regex> =
                LazyLock::new(|| Regex::new(concat!("^", $pattern, "$")).expect("a sound pattern"));

            /// This is the crate's quickest way: groups by number, into memory that is reused.
            #[inline(always)]
            fn code<'s>(line: &'s str, regex: &Regex, groups: &mut CaptureLocations) -> Option<u64> {
                regex.captures_read(groups, line)?;
                let mut texts = (1..).map(|group| groups.get(group).map(|(start, end)| &line[start..end]));
                Some(($(<$type>::of(texts.next()?)?),*).code())
            }

            fn pass<S: Sink>(text: &str) -> Timed<S> {
                let (regex, mut groups) = (&*REGEX, REGEX.capture_locations());
                timed(|| {
                    let mut sink = S::default();
                    for (token, span) in Token::lexer(text).spanned() {
                        let code = token.ok().and_then(|_| code(&text[span.clone()], regex, &mut groups));
                        sink.token(code.unwrap_or(ERROR), span.start as u64, span.end as u64);
                    }
                    sink
                })
            }
            contender!("logos+regex", Job::Lex(stringify!($format)), pass)
        }),*]
    };
}

pub fn contenders() -> Vec<Contender> {
    bench_harness::log_formats!(lexers)
}
