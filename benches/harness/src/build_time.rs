//! What a lexer costs to build: time and machine code, measured in scratch crates.

use std::process::Command;
use std::time::Duration;

use anyhow::{Context, Result, bail, ensure};

use crate::grammar::Grammar;
use crate::grammar::rust::Derive;
use crate::options::Options;
use crate::report::{figure, markdown};
use crate::scratch::{EMPTY, Scratch};

const PARTS: [&str; 4] = ["clean", "rebuild", "size", "keywords"];
const GRAMMARS: [&str; 2] = ["c", "rust"];
const PROFILES: [&str; 2] = ["debug", "release"];
const DERIVES: [Derive; 2] = [Derive::Lexgen, Derive::Logos];
const KEYWORDS: [usize; 2] = [300, 3000];
const ROUNDS: usize = 3;

/// The user's side of a lexer: one loop over its tokens.
const USE: &str = "
fn checksum(text: &str) -> u64 {
    let (mut lexer, mut sum) = (Token::lexer(text), 0u64);
    while let Some(token) = lexer.next() {
        let span = lexer.span();
        sum = sum.rotate_left(5) ^ token.map_or(0, Token::code) ^ (span.start + span.end) as u64;
    }
    sum
}";

/// A row's name, and its figure for each of [`DERIVES`].
type Row = (String, [Option<f64>; 2]);

pub fn run(options: &Options) -> Result<()> {
    let known = [&PARTS[..], &GRAMMARS, &PROFILES].concat();
    if let Some(word) = options.words.iter().find(|word| !known.contains(&word.as_str())) {
        bail!("`{word}` is none of {}", known.join(", "));
    }
    options.check_only(&DERIVES.map(Derive::name))?;
    let projects =
        DERIVES.into_iter().filter(|derive| options.admits(derive.name())).map(Project::new);
    let bench = Bench { options, projects: projects.collect::<Result<_>>()? };
    for part in options.chosen(&PARTS) {
        match part {
            "clean" => print("First build, with all dependencies (seconds)", &bench.clean()?),
            "rebuild" => print("Rebuild of a crate with one lexer (seconds)", &bench.rebuild()?),
            "size" => print("Release program, less an empty one (kB)", &bench.size()?),
            _ => print("Rebuild with many keywords (seconds)", &bench.keywords()?),
        }
    }
    Ok(())
}

fn print(title: &str, rows: &[Row]) {
    let mut lines = vec![["", "lexgen", "logos", "lexgen / logos"].map(str::to_owned).to_vec()];
    for &(ref name, [lexgen, logos]) in rows {
        let ratio = lexgen.zip(logos).map(|(lexgen, logos)| lexgen / logos);
        lines.push(vec![name.clone(), figure(lexgen, 2), figure(logos, 2), figure(ratio, 2)]);
    }
    println!("{}", markdown(title, &lines));
}

struct Bench<'a> {
    options: &'a Options,
    projects: Vec<Project>,
}

impl Bench<'_> {
    fn clean(&self) -> Result<Vec<Row>> {
        let row = |profile: &str| {
            self.row(profile.to_owned(), |project| {
                project.scratch.write(EMPTY)?;
                project.scratch.cargo(&["clean", "--profile", cargo_profile(profile)])?;
                project.build(profile).map(Some)
            })
        };
        self.options.chosen(&PROFILES).into_iter().map(row).collect()
    }

    fn rebuild(&self) -> Result<Vec<Row>> {
        let mut rows = Vec::new();
        for name in self.options.chosen(&GRAMMARS) {
            rows.extend(self.rebuilds(name, &Grammar::named(name), &DERIVES)?);
        }
        Ok(rows)
    }

    fn keywords(&self) -> Result<Vec<Row>> {
        let [few, many] =
            KEYWORDS.map(|count| (format!("{count} keywords"), Grammar::with_keywords(count)));
        // The larger grammar shows how lexgen scales. logos has a function for each of its thousands of states.
        Ok([
            self.rebuilds(&few.0, &few.1, &DERIVES)?,
            self.rebuilds(&many.0, &many.1, &[Derive::Lexgen])?,
        ]
        .concat())
    }

    fn rebuilds(&self, name: &str, grammar: &Grammar, derives: &[Derive]) -> Result<Vec<Row>> {
        let row = |profile| {
            self.row(format!("{name}, {profile}"), |project| {
                derives
                    .contains(&project.derive)
                    .then(|| project.rebuild(grammar, profile))
                    .transpose()
            })
        };
        self.options.chosen(&PROFILES).into_iter().map(row).collect()
    }

    fn size(&self) -> Result<Vec<Row>> {
        let mut rows = Vec::new();
        for name in self.options.chosen(&GRAMMARS) {
            let mut sections =
                [".text", ".rodata"].map(|section| (format!("{name}, {section}"), [None; 2]));
            for project in &self.projects {
                let empty = project.sections(EMPTY)?;
                let full = project.sections(&project.source(&Grammar::named(name)))?;
                for (index, (_, figures)) in sections.iter_mut().enumerate() {
                    figures[project.column()] = Some((full[index] - empty[index]) / 1e3);
                }
            }
            rows.extend(sections);
        }
        Ok(rows)
    }

    /// The projects take turns, so that a slow spell of the machine hits both.
    fn row(
        &self,
        name: String,
        time: impl Fn(&Project) -> Result<Option<Duration>>,
    ) -> Result<Row> {
        let mut times: [Vec<Duration>; 2] = Default::default();
        for _ in 0..self.options.rounds_or(ROUNDS) {
            for project in &self.projects {
                times[project.column()].extend(time(project)?);
            }
        }
        Ok((name, times.map(|times| (!times.is_empty()).then(|| self.options.summary(times)))))
    }
}

/// A user's crate that depends on one of the two libraries, with its default features.
struct Project {
    derive: Derive,
    scratch: Scratch,
}

impl Project {
    fn new(derive: Derive) -> Result<Self> {
        let dependency = match derive {
            Derive::Lexgen => {
                format!("lexgen-rs = {{ path = {:?} }}", crate::workspace().join(".."))
            }
            Derive::Logos => "logos = \"=0.16.2\"".to_owned(),
        };
        let scratch = Scratch::new(derive.name(), &dependency)?;
        scratch.cargo(&["fetch"])?;
        Ok(Self { derive, scratch })
    }

    fn column(&self) -> usize {
        usize::from(self.derive != DERIVES[0])
    }

    fn source(&self, grammar: &Grammar) -> String {
        format!("use {};\n{}{USE}", self.derive.path(), self.derive.source(grammar))
    }

    fn build(&self, profile: &str) -> Result<Duration> {
        self.scratch.cargo(&["build", "--offline", "--profile", cargo_profile(profile)])
    }

    /// The time to build a lexer into the program, with the dependencies built.
    fn rebuild(&self, grammar: &Grammar, profile: &str) -> Result<Duration> {
        self.scratch.write(EMPTY)?;
        self.build(profile)?;
        self.scratch.write(&self.source(grammar))?;
        self.build(profile)
    }

    /// The bytes of `.text` and `.rodata` in a release build of `source`.
    fn sections(&self, source: &str) -> Result<[f64; 2]> {
        self.scratch.write(source)?;
        self.build("release")?;
        let program = self.scratch.path().join("target/release/scratch");
        let output = Command::new("size")
            .arg("-A")
            .arg(&program)
            .output()
            .context("cannot run binutils' `size`")?;
        ensure!(output.status.success(), "`size` cannot read {}", program.display());
        let listing = String::from_utf8_lossy(&output.stdout);
        let bytes = |section| {
            let size = listing.split_whitespace().skip_while(|&word| word != section).nth(1);
            size.and_then(|size| size.parse().ok())
                .with_context(|| format!("the program has no {section}: is it ELF?"))
        };
        Ok([bytes(".text")?, bytes(".rodata")?])
    }
}

fn cargo_profile(profile: &str) -> &str {
    if profile == "debug" { "dev" } else { profile }
}
