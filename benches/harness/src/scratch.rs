//! Throwaway crates under `target/scratch`.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::{Duration, Instant};
use std::{env, fs};

use anyhow::{Context, Result, ensure};

/// A program that reads a file, so that what is added to it cannot be optimised away.
const PROGRAM: &str = r#"
fn main() {
    let text = std::fs::read_to_string(std::env::args().nth(1).unwrap()).unwrap();
    println!("{}", checksum(&text));
}
"#;

/// The source that makes the program do nothing with its file.
pub const EMPTY: &str = "fn checksum(text: &str) -> u64 { text.len() as u64 }";

pub struct Scratch {
    directory: PathBuf,
}

impl Scratch {
    /// A crate with these lines under `[dependencies]`, at the versions that the benchmark has locked.
    pub fn new(name: &str, dependencies: &str) -> Result<Self> {
        let directory = crate::workspace().join("target/scratch").join(name);
        fs::create_dir_all(directory.join("src"))?;
        let package = "[package]\nname = \"scratch\"\nedition = \"2024\"\n\n[workspace]";
        fs::write(
            directory.join("Cargo.toml"),
            format!("{package}\n\n[dependencies]\n{dependencies}\n"),
        )?;
        fs::copy(crate::workspace().join("Cargo.lock"), directory.join("Cargo.lock"))?;
        let scratch = Self { directory };
        scratch.write(EMPTY)?;
        Ok(scratch)
    }

    pub fn path(&self) -> &Path {
        &self.directory
    }

    /// Makes `source`, which defines `checksum`, the program.
    pub fn write(&self, source: &str) -> Result<()> {
        let program = format!("{source}{PROGRAM}");
        Ok(fs::write(self.directory.join("src/main.rs"), program)?)
    }

    /// Runs cargo with no cache to help it, and gives the time that it took.
    pub fn cargo(&self, arguments: &[&str]) -> Result<Duration> {
        let mut command = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()));
        command.args(arguments).current_dir(&self.directory);
        command.envs([
            ("CARGO_INCREMENTAL", "0"),
            ("CARGO_TARGET_DIR", "target"),
            ("RUSTC_WRAPPER", ""),
        ]);
        let start = Instant::now();
        let output = command.output().context("cannot run cargo")?;
        let elapsed = start.elapsed();
        let (place, messages) = (self.directory.display(), String::from_utf8_lossy(&output.stderr));
        ensure!(
            output.status.success(),
            "`cargo {}` failed in {place}:\n{messages}",
            arguments.join(" ")
        );
        Ok(elapsed)
    }
}
