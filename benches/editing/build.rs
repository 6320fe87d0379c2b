//! Writes the enum of the C grammar that the races use.

use std::path::PathBuf;
use std::{env, fs, io};

use bench_harness::grammar::Grammar;
use bench_harness::grammar::rust::Derive;

fn main() -> io::Result<()> {
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    let source = Derive::Lexgen.source(&Grammar::named("c"));
    fs::write(out.join("c.rs"), format!("#[derive(PartialEq)]\n{source}"))
}
