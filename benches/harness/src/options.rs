//! The command line.

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::time::Duration;

use anyhow::{Context, Result, bail};
use lexopt::prelude::*;

pub const USAGE: &str = "\
race run [TABLE..] [CASE..]   check that the tokens agree, then print the tables
    TABLE                     main, further, reader, parallel, finder, groups, ways, features,
                              real or scanners
    CASE                      a part of a case's name, such as `sqlite` or `json`
    --chart FILE              draw the ratios to logos as SVG
race once CONTENDER CASE      one pass and no check, for a profiler
race build-time [PART..]      time builds in scratch crates
    PART                      rebuild, size, keywords or clean; c or rust; debug or release

    --rounds N                samples behind each median
    --fastest                 take the fastest sample, which a busy machine moves less than the median
    --only NAME,NAME          these contenders alone
    --inputs DIR              where sqlite3.c, tokio.rs and any *.json, *.py, *.graphql, *.proto,
                              *.toml and *.wit are (default: benches/inputs)
    --json FILE               a JSON input, in place of those in DIR; may be repeated
";

pub enum Command {
    Run,
    Once,
    BuildTime,
    Help,
}

pub struct Options {
    pub command: Command,
    /// The arguments after the command that are not options.
    pub words: Vec<String>,
    pub rounds: Option<NonZeroUsize>,
    pub fastest: bool,
    pub only: Vec<String>,
    pub inputs: PathBuf,
    pub json: Vec<PathBuf>,
    pub chart: Option<PathBuf>,
}

impl Options {
    pub fn from_env() -> Result<Self> {
        let mut parser = lexopt::Parser::from_env();
        let command = match parser.next()? {
            None => Command::Run,
            Some(Value(name)) if name == "run" => Command::Run,
            Some(Value(name)) if name == "once" => Command::Once,
            Some(Value(name)) if name == "build-time" => Command::BuildTime,
            Some(Short('h') | Long("help")) => Command::Help,
            Some(_) => bail!("the first argument must be a command:\n\n{USAGE}"),
        };
        let mut options = Self {
            command,
            words: Vec::new(),
            rounds: None,
            fastest: false,
            only: Vec::new(),
            inputs: crate::workspace().join("inputs"),
            json: Vec::new(),
            chart: None,
        };
        while let Some(argument) = parser.next()? {
            match argument {
                Value(word) => options.words.push(word.string()?),
                Long("rounds") => {
                    options.rounds = Some(
                        parser.value()?.parse().ok().context("--rounds takes a positive number")?,
                    )
                }
                Long("fastest") => options.fastest = true,
                Long("only") => {
                    options.only.extend(parser.value()?.string()?.split(',').map(str::to_owned))
                }
                Long("inputs") => options.inputs = parser.value()?.into(),
                Long("json") => options.json.push(parser.value()?.into()),
                Long("chart") => options.chart = Some(parser.value()?.into()),
                Short('h') | Long("help") => options.command = Command::Help,
                other => return Err(other.unexpected().into()),
            }
        }
        Ok(options)
    }

    pub fn rounds_or(&self, default: usize) -> usize {
        self.rounds.map_or(default, NonZeroUsize::get)
    }

    /// The one sample that is reported, in seconds.
    pub fn summary(&self, mut samples: Vec<Duration>) -> f64 {
        samples.sort();
        samples[if self.fastest { 0 } else { samples.len() / 2 }].as_secs_f64()
    }

    pub fn admits(&self, contender: &str) -> bool {
        self.only.is_empty() || self.only.iter().any(|name| name == contender)
    }

    /// Those of `choices` that the words name, or all of them if the words name none.
    pub fn chosen<'a>(&self, choices: &[&'a str]) -> Vec<&'a str> {
        let is_named = |choice: &&str| self.words.iter().any(|word| word == choice);
        let named: Vec<&str> = choices.iter().copied().filter(is_named).collect();
        if named.is_empty() { choices.to_vec() } else { named }
    }

    /// Refuses a name in `--only` that is none of `known`.
    pub fn check_only(&self, known: &[&str]) -> Result<()> {
        match self.only.iter().find(|name| !known.contains(&name.as_str())) {
            Some(name) => bail!("no contender is named `{name}`; there are {}", known.join(", ")),
            None => Ok(()),
        }
    }
}
