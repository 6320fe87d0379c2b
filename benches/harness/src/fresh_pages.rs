//! Racing the table `ways` in a child process, in which every large list gets fresh pages.
//!
//! glibc reuses freed blocks up to a size that grows with what the process has freed. So one
//! contender's list may take no page fault while another's does, which can double their ratio.
//! A fixed threshold makes each pay what it would in a program that lexes one file.

use std::env;
use std::process::Command;

use anyhow::{Context, Result, ensure};

/// Set in the child alone.
const MARK: &str = "RACE_FRESH_PAGES";

/// glibc's threshold at the start of a process. Other allocators ignore the variable.
const THRESHOLD: (&str, &str) = ("MALLOC_MMAP_THRESHOLD_", "131072");

pub fn is_child() -> bool {
    env::var_os(MARK).is_some()
}

/// Runs the same command line in the child, which races `ways` and prints it.
pub fn run_child() -> Result<()> {
    let mut command = Command::new(env::current_exe()?);
    command.args(env::args_os().skip(1)).envs([(MARK, "1"), THRESHOLD]);
    let status = command.status().context("cannot start the process for `ways`")?;
    ensure!(status.success(), "the table `ways` failed");
    Ok(())
}
