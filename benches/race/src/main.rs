//! lexgen's contenders, and the benchmark's command. `build.rs` says which tables are built.
#![forbid(unsafe_code)]

#[macro_use]
mod calls;
#[cfg(table = "groups")]
mod groups;
#[cfg(table = "finder")]
mod search;

mod programs {
    include!(concat!(env!("OUT_DIR"), "/programs.rs"));
}

use std::process::ExitCode;

use bench_harness::Contender;
#[allow(unused_imports, reason = "a build may leave out any table")]
use lexgen::{Error as DefaultError, Scanner, Spanned};

#[cfg(any(table = "main", table = "further", table = "reader", table = "parallel"))]
bench_harness::derived_lexers!("lexgen", lexgen::Lexer);

/// The contenders that take the tokens of the main grammars as the macro `$call` does.
#[cfg(any(table = "reader", table = "parallel"))]
macro_rules! on_main_grammars {
    ($name:literal, $call:item) => {
        on_main_grammars!($name, $call, json c rust)
    };
    ($name:literal, $call:item, $($grammar:ident)+) => {
        vec![$({
            use {crate::$grammar::Token, lexgen::Lexer};
            $call
            bench_harness::contender!($name, bench_harness::Job::Lex(stringify!($grammar)), pass)
        }),+]
    };
}

fn main() -> ExitCode {
    bench_harness::main(contenders)
}

fn contenders() -> Vec<Contender> {
    let groups = [
        #[cfg(any(table = "main", table = "further", table = "reader", table = "parallel"))]
        derived_lexers(),
        #[cfg(table = "reader")]
        on_main_grammars!("reader", from_reader!();),
        #[cfg(table = "parallel")]
        on_main_grammars!("tokenize", tokenize!();),
        #[cfg(table = "parallel")]
        on_main_grammars!("par_tokenize", tokenize!(par_tokenize);),
        #[cfg(table = "finder")]
        search::contenders(),
        #[cfg(table = "groups")]
        groups::contenders(),
        programs::contenders(),
        bench_peers::contenders(),
    ];
    groups.into_iter().flatten().collect()
}
