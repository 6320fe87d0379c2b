//! lexgen's contenders, and the benchmark's command.
#![forbid(unsafe_code)]

mod lists;
mod reader;
mod search;

use std::process::ExitCode;

use bench_harness::Contender;
use lexgen::Scanner;

bench_harness::derived_lexers!("lexgen", lexgen::Lexer);

fn main() -> ExitCode {
    bench_harness::main(contenders)
}

fn contenders() -> Vec<Contender> {
    let groups = [
        derived_lexers(),
        reader::contenders(),
        lists::contenders(),
        search::contenders(),
        bench_peers::contenders(),
    ];
    groups.into_iter().flatten().collect()
}
