//! Writes the logos lexers, and generates and compiles those of re2c and flex where they are installed.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs, io};

use bench_harness::grammar::Grammar;
use bench_harness::grammar::rust::Derive;

/// A C scanner, and how it is generated.
struct Scanner {
    tool: &'static str,
    grammar: &'static str,
    flags: &'static [&'static str],
}

/// re2c gets the faster of its two code shapes for each grammar. flex has no Unicode classes for Rust.
const SCANNERS: [Scanner; 5] = [
    Scanner { tool: "re2c", grammar: "json", flags: &["--nested-ifs"] },
    Scanner { tool: "re2c", grammar: "c", flags: &["--bit-vectors"] },
    Scanner { tool: "re2c", grammar: "rust", flags: &["--bit-vectors", "--utf-8"] },
    Scanner { tool: "flex", grammar: "json", flags: &["-Cf"] },
    Scanner { tool: "flex", grammar: "c", flags: &["-Cf"] },
];

/// The log lines, whose rules are written by hand.
const TAGS: Scanner =
    Scanner { tool: "re2c", grammar: "groups", flags: &["--bit-vectors", "--tags"] };

fn main() -> io::Result<()> {
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    println!("cargo::rerun-if-changed=c");
    Derive::Logos.write_all(&out, |_, _| true)?;

    // Unoptimised C says nothing about a Rust user's debug build.
    let optimised = env::var("OPT_LEVEL").is_ok_and(|level| level != "0");
    let mut list = String::new();
    for scanner in SCANNERS.iter().filter(|scanner| optimised && scanner.has_tool()) {
        let Scanner { tool, grammar, .. } = scanner;
        let symbol = format!("{tool}_{grammar}");
        scanner.compile(&symbol, &out)?;
        list += &format!("scanner!({tool:?}, {grammar:?}, {symbol}),\n");
    }
    println!("cargo::rustc-check-cfg=cfg(re2c_tags)");
    if optimised && TAGS.has_tool() {
        TAGS.generate(Path::new("c/groups.re2c"), "re2c_groups", &out)?;
        println!("cargo::rustc-cfg=re2c_tags");
    }
    fs::write(out.join("c_scanners.rs"), format!("vec![{list}]"))
}

impl Scanner {
    fn has_tool(&self) -> bool {
        Command::new(self.tool).arg("--version").output().is_ok()
    }

    fn compile(&self, symbol: &str, out: &Path) -> io::Result<()> {
        let frame = fs::read_to_string(format!("c/scanner.{}", self.tool))?;
        let rules = Grammar::named(self.grammar).c_rules();
        let source = out.join(symbol).with_extension(self.tool);
        fs::write(&source, frame.replace("@NAME@", symbol).replace("@RULES@", &rules))?;
        self.generate(&source, symbol, out)
    }

    fn generate(&self, source: &Path, symbol: &str, out: &Path) -> io::Result<()> {
        let generated = out.join(symbol).with_extension("c");
        let mut command = Command::new(self.tool);
        if !command.args(self.flags).arg("-o").arg(&generated).arg(source).status()?.success() {
            return Err(io::Error::other(format!("{} refused {}", self.tool, source.display())));
        }
        cc::Build::new().file(generated).include("c").warnings(false).compile(symbol);
        Ok(())
    }
}
