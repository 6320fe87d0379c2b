//! The other contenders: logos, re2c, flex, simd-json and aho-corasick.
#![deny(unsafe_code)]

#[allow(unsafe_code, reason = "calls into C")]
mod c_scanners;
mod limits;
mod search;

use bench_harness::Contender;
use logos::Lexer as Scanner;

bench_harness::derived_lexers!("logos", logos::Logos);

/// Every contender but lexgen's.
pub fn contenders() -> Vec<Contender> {
    let groups =
        [derived_lexers(), c_scanners::contenders(), limits::contenders(), search::contenders()];
    groups.into_iter().flatten().collect()
}
