//! The other contenders: logos, regex, re2c, flex, simd-json and aho-corasick.
#![deny(unsafe_code)]

#[allow(unsafe_code, reason = "calls into C")]
mod c_scanners;
#[macro_use]
mod calls;
mod groups;
mod limits;
#[cfg(re2c_tags)]
#[allow(unsafe_code, reason = "calls into C")]
mod re2c_tags;
mod search;

mod programs {
    include!(concat!(env!("OUT_DIR"), "/programs.rs"));
}

use bench_harness::Contender;
use logos::{Lexer as Scanner, SpannedIter as Spanned};

type DefaultError = ();

bench_harness::derived_lexers!("logos", logos::Logos);

/// Every contender but lexgen's.
pub fn contenders() -> Vec<Contender> {
    let groups = [
        derived_lexers(),
        programs::contenders(),
        c_scanners::contenders(),
        groups::contenders(),
        #[cfg(re2c_tags)]
        re2c_tags::contenders(),
        limits::contenders(),
        search::contenders(),
    ];
    groups.into_iter().flatten().collect()
}
