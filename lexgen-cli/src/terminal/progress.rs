//! A progress bar that appears once an input has proved long.

use std::io::{self, IsTerminal, Read};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

use super::Terminal;

const PATIENCE: Duration = Duration::from_millis(500);

/// Counts the bytes that are read from its input.
pub struct Progress<R> {
    input: R,
    bar: ProgressBar,
    may_appear: bool,
}

impl Terminal {
    /// Watches `input`, of `len` bytes if that is known. If the command `prints_as_it_goes` to the
    /// terminal, that is progress enough.
    pub fn watch<R>(&self, input: R, len: Option<u64>, prints_as_it_goes: bool) -> Progress<R> {
        let template = match len {
            Some(_) => "{wide_bar} {bytes} of {total_bytes}, {bytes_per_sec}",
            None => "{bytes}, {bytes_per_sec}",
        };
        self.bar.set_style(ProgressStyle::with_template(template).expect("a valid template"));
        self.bar.set_length(len.unwrap_or(0));
        let in_the_way = prints_as_it_goes && io::stdout().is_terminal();
        Progress { input, bar: self.bar.clone(), may_appear: !in_the_way }
    }
}

impl<R: Read> Read for Progress<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let len = self.input.read(buffer)?;
        if self.may_appear && self.bar.elapsed() > PATIENCE {
            // This target stays hidden unless it is a terminal.
            self.bar.set_draw_target(ProgressDrawTarget::stderr());
            self.may_appear = false;
        }
        match len {
            0 => self.bar.finish_and_clear(),
            _ => self.bar.inc(len as u64),
        }
        Ok(len)
    }
}

impl<R> Drop for Progress<R> {
    fn drop(&mut self) {
        self.bar.finish_and_clear();
    }
}
