//! Writes the enums that lexgen derives from, for the tables and programs that `RACE_BUILD` names.

use std::path::PathBuf;
use std::{env, fs, io};

use bench_harness::grammar::rust::{Derive, finder_source};
use bench_harness::words::{SEARCH_SIZES, search_terms};
use bench_harness::{TABLES, programs};

fn main() -> io::Result<()> {
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    println!("cargo::rerun-if-env-changed=RACE_BUILD");
    let words = env::var("RACE_BUILD").unwrap_or_default();
    let (tables, parts): (Vec<&str>, Vec<&str>) =
        words.split_whitespace().partition(|word| TABLES.contains(word));
    if let Some(part) = parts.iter().find(|part| !programs::is_named(part)) {
        let tables = TABLES.join(", ");
        println!(
            "cargo::error=RACE_BUILD: `{part}` is neither a table ({tables}) nor in the name of a program"
        );
    }

    println!("cargo::rustc-check-cfg=cfg(table, values(\"{}\"))", TABLES.join("\", \""));
    for table in if words.trim().is_empty() { &TABLES[..] } else { &tables } {
        println!("cargo::rustc-cfg=table=\"{table}\"");
    }
    for count in SEARCH_SIZES {
        fs::write(out.join(format!("words_{count}.rs")), finder_source(&search_terms(count)))?;
    }
    Derive::Lexgen.write_all(&out, |table, name| {
        (tables.is_empty() || tables.contains(&table))
            && (parts.is_empty() || parts.iter().any(|part| name.contains(part)))
    })
}
