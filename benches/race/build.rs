//! Writes the enums that lexgen derives from.

use std::path::PathBuf;
use std::{env, io};

use bench_grammars::rust::Derive;

fn main() -> io::Result<()> {
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    println!("cargo::rerun-if-changed=build.rs");
    Derive::Lexgen.write_all(&out)
}
