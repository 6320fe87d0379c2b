//! Writes the enums that lexgen derives from.

use std::path::PathBuf;
use std::{env, fs, io};

use bench_harness::grammar::rust::{Derive, finder_source};
use bench_harness::words::{SEARCH_SIZES, search_terms};

fn main() -> io::Result<()> {
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    println!("cargo::rerun-if-changed=build.rs");
    for count in SEARCH_SIZES {
        fs::write(out.join(format!("words_{count}.rs")), finder_source(&search_terms(count)))?;
    }
    Derive::Lexgen.write_all(&out)
}
