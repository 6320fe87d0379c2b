//! The race: check the contenders against each other, then time them in turn.

use std::fs;
use std::time::Duration;

use anyhow::{Context, Result, bail, ensure};

use crate::cases::{self, Case, Shape, Table};
use crate::options::Options;
use crate::report::{Results, Row};
use crate::{Checksum, Contender, ERROR, Job, Token, chart, check, fresh_pages};

const ROUNDS: usize = if cfg!(debug_assertions) { 5 } else { 15 };

/// A sample takes passes until it has covered this many bytes, so that the clock can resolve it.
const SAMPLE_BYTES: usize = 500_000;

pub fn run(contenders: &[Contender], options: &Options) -> Result<()> {
    let mut names: Vec<&str> = contenders.iter().map(|contender| contender.name).collect();
    names.sort_unstable();
    names.dedup();
    options.check_only(&names)?;

    let rounds = options.rounds_or(ROUNDS);
    let mut tables = cases::selected(options)?;
    for table in &mut tables {
        let subject = table.contenders[0];
        table.cases.retain(|case| find(contenders, subject, case.job).is_some());
    }
    tables.retain(|table| !table.cases.is_empty());
    ensure!(!tables.is_empty(), "this build has none of the selected cases: see RACE_BUILD");
    if fresh_pages::is_child() {
        for table in tables.iter().filter(|table| table.shape == Shape::Ways) {
            let results = race_table(table, contenders, options, rounds)?;
            if !results.rows.is_empty() {
                println!("{results}");
            }
        }
        return Ok(());
    }

    let summary = if options.fastest { "fastest" } else { "median" };
    let build = if cfg!(debug_assertions) { "Debug" } else { "Release" };
    println!(
        "{build} build. Speeds are in MB/s, each the {summary} of {rounds} interleaved rounds.\n"
    );
    let mut all = Vec::new();
    for table in tables {
        if table.shape == Shape::Ways {
            fresh_pages::run_child()?;
            continue;
        }
        let mut results = race_table(&table, contenders, options, rounds)?;
        if results.rows.is_empty() {
            continue;
        }
        let absent: Vec<&str> =
            table.contenders.iter().copied().filter(|name| !names.contains(name)).collect();
        if !absent.is_empty() {
            let why = if cfg!(debug_assertions) {
                "Left out of debug builds"
            } else {
                "Not installed at build time"
            };
            results.notes.push(format!("{why}: {}.", absent.join(", ")));
        }
        println!("{results}");
        all.push(results);
    }
    if let Some(path) = &options.chart {
        fs::write(path, chart::draw(&all)?)
            .with_context(|| format!("cannot write {}", path.display()))?;
    }
    Ok(())
}

/// One pass of one contender over one input.
pub fn once(contenders: &[Contender], options: &Options) -> Result<()> {
    let [name, part] = options.words.as_slice() else {
        bail!("`once` takes a contender and a case")
    };
    // The very name wins. Otherwise it is the shortest name in the first table that has one.
    let tables = cases::all(options)?;
    let cases = tables.iter().enumerate().flat_map(|(place, table)| {
        table.cases.iter().filter(|case| case.name.contains(part)).map(move |case| (place, case))
    });
    let case = cases.min_by_key(|&(place, case)| (case.name != *part, place, case.name.len()));
    let (_, case) = case.with_context(|| format!("no case has `{part}` in its name"))?;
    let contender = find(contenders, name, case.job)
        .with_context(|| format!("no `{name}` runs {}", case.name))?;
    let text = case.input.load(options)?;
    let pass = (contender.run)(&text);
    println!(
        "{name} on {}: {} bytes in {:.2?}, checksum {:016x}",
        case.name,
        text.len(),
        pass.elapsed,
        pass.value.0
    );
    Ok(())
}

fn find<'a>(contenders: &'a [Contender], name: &str, job: Job) -> Option<&'a Contender> {
    contenders
        .iter()
        .find(|contender| contender.name == name && contender.job.is_none_or(|own| own == job))
}

/// The contenders of one case, checked and ready.
struct Heat<'a> {
    case: &'a Case,
    text: String,
    interlude: Option<String>,
    lanes: Vec<Lane<'a>>,
}

struct Lane<'a> {
    contender: &'a Contender,
    /// What every timed pass must give: the checksum of the tokens that were compared.
    checksum: Option<Checksum>,
    samples: Vec<Duration>,
}

fn race_table(
    table: &Table,
    contenders: &[Contender],
    options: &Options,
    rounds: usize,
) -> Result<Results> {
    let mut notes = Vec::new();
    let mut heats = Vec::new();
    for case in &table.cases {
        let names = table.contenders.iter().filter(|name| options.admits(name));
        let entrants: Vec<&Contender> =
            names.filter_map(|name| find(contenders, name, case.job)).collect();
        if !entrants.is_empty() {
            heats.push(Heat::check(case, options, &entrants, &mut notes)?);
        }
    }
    // Rounds are outermost, so a spell of noise costs every case a few samples and none its median.
    for round in 0..rounds {
        for heat in &mut heats {
            heat.sample(round)?;
        }
    }
    Ok(Results::new(table, heats.into_iter().map(|heat| heat.finish(options)).collect(), notes))
}

impl<'a> Heat<'a> {
    fn check(
        case: &'a Case,
        options: &Options,
        entrants: &[&'a Contender],
        notes: &mut Vec<String>,
    ) -> Result<Self> {
        let text = case.input.load(options)?;
        let interlude = case.interlude.as_ref().map(|input| input.load(options)).transpose()?;
        ensure!(!text.is_empty(), "{} is empty", case.name);
        let mut reference: Option<(&str, Vec<Token>)> = None;
        let mut lanes = Vec::new();
        for &contender in entrants {
            let tokens = contender.list.as_ref().map(|list| list(&text).value);
            lanes.push(Lane {
                contender,
                checksum: tokens.as_deref().map(Checksum::of),
                samples: Vec::new(),
            });
            let Some(mut tokens) = tokens else { continue };
            if let Job::Find(_) = case.job {
                tokens.sort_unstable();
            }
            match &reference {
                Some((name, expected)) => {
                    notes.extend(compare(case, (name, expected), (contender.name, &tokens))?)
                }
                None => {
                    check_fit(case, &tokens)?;
                    reference = Some((contender.name, tokens));
                }
            }
        }
        Ok(Self { case, text, interlude, lanes })
    }

    fn sample(&mut self, round: usize) -> Result<()> {
        let passes = SAMPLE_BYTES.div_ceil(self.text.len()) as u32;
        let count = self.lanes.len();
        for turn in 0..count {
            let lane = &mut self.lanes[(round + turn) % count];
            let mut total = Duration::ZERO;
            for _ in 0..passes {
                if let Some(interlude) = &self.interlude {
                    (lane.contender.run)(interlude);
                }
                // No contender must be the one to pull the input into the cache.
                std::hint::black_box(self.text.bytes().step_by(64).max());
                let pass = (lane.contender.run)(&self.text);
                let is_as_checked = lane.checksum.is_none_or(|checked| checked == pass.value);
                ensure!(
                    is_as_checked,
                    "{}: {} gave other tokens when timed",
                    self.case.name,
                    lane.contender.name
                );
                total += pass.elapsed;
            }
            lane.samples.push(total / passes);
        }
        Ok(())
    }

    fn finish(self, options: &Options) -> Row {
        let megabytes = self.text.len() as f64 / 1e6;
        let speed = |lane: Lane| (lane.contender.name, megabytes / options.summary(lane.samples));
        Row {
            name: self.case.name.clone(),
            megabytes,
            speeds: self.lanes.into_iter().map(speed).collect(),
        }
    }
}

/// Refuses an input on which the contenders would agree without doing the job.
fn check_fit(case: &Case, tokens: &[Token]) -> Result<()> {
    ensure!(!tokens.is_empty(), "{} has no tokens", case.name);
    let errors = || tokens.iter().filter(|token| token.code == ERROR);
    let share = errors().count() as f64 / tokens.len() as f64;
    if !case.errors.contains(&share) {
        let first = errors().next().map(|error| format!(", the first at byte {}", error.start));
        bail!(
            "{} does not fit its grammar: {share:.4} of its tokens are errors{}, and {:.4?} should be",
            case.name,
            first.unwrap_or_default(),
            case.errors
        );
    }
    Ok(())
}

/// Compares two contenders' tokens, and gives a note if they differ within what is allowed.
fn compare(
    case: &Case,
    (first, expected): (&str, &[Token]),
    (second, found): (&str, &[Token]),
) -> Result<Option<String>> {
    let differing = check::compare(expected, found, [first, second].contains(&"logos"))
        .with_context(|| format!("{}: {first} and {second} disagree", case.name))?;
    Ok((differing > 0).then(|| {
        let (name, total) = (&case.name, expected.len());
        format!("{name}: {differing} of {total} tokens differ between {first} and {second}, since logos's errors are longer.")
    }))
}
