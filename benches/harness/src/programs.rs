//! The programs of the tables `ways`, `features`, `real` and `scanners`.
//!
//! A program is a grammar and the code that takes its tokens. Each has its own copy of the enum,
//! since the compiler inlines `next()` by how many callers it has, and a user has one way to call it.

use std::env;
use std::ops::RangeInclusive;

use crate::generate::{self, Layout};
use crate::grammar::Grammar;
use crate::grammar::rust::Derive;
use crate::grammar::written as sources;
use crate::inputs::{Input, SQLITE};

/// A program's place in [`all`].
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct ProgramId(pub usize);

pub(crate) struct Program {
    pub table: &'static str,
    /// In `ways` it is `WAY/LANGUAGE`.
    pub name: String,
    pub input: Input,
    /// The share of its tokens that must be errors.
    pub errors: RangeInclusive<f64>,
    grammar: Source,
    /// The macros that define its `pass`, for lexgen and for logos.
    calls: [&'static str; 2],
}

#[derive(Clone, Copy)]
enum Source {
    /// The name of a description, and a change to it.
    Described(&'static str, fn(Grammar) -> Grammar),
    /// Rust source, in parts.
    Written(&'static [&'static str]),
}

pub(crate) const NO_ERRORS: RangeInclusive<f64> = 0.0..=0.0;
/// The grammars leave out a few things that real source has.
pub(crate) const FEW_ERRORS: RangeInclusive<f64> = 0.0..=0.02;

/// The ways that collect whole results. They are kept out of the overall mean.
pub(crate) const WHOLE_RESULTS: [&str; 2] = ["results-default", "results-unit"];

pub(crate) fn all() -> Vec<Program> {
    [ways(), features(), real(), scanners()].into_iter().flatten().collect()
}

fn ways() -> Vec<Program> {
    let unchanged: fn(Grammar) -> Grammar = |grammar| grammar;
    let ways = [
        ("bare", unchanged, ["bare"; 2]),
        ("trivia", Grammar::with_trivia, ["bare"; 2]),
        ("text", Grammar::with_text, ["bare"; 2]),
        ("tokenize", unchanged, ["tokenize", "compact_list"]),
        ("from-reader", unchanged, ["from_reader", "bare"]),
        ("cursor", unchanged, ["cursor", "peekable"]),
        ("boxed", unchanged, ["boxed"; 2]),
        ("per-line", unchanged, ["per_line"; 2]),
        ("collected", unchanged, ["collected"; 2]),
        ("peek-by-clone", unchanged, ["peek_by_clone"; 2]),
        ("peekable", unchanged, ["peekable"; 2]),
        ("position", unchanged, ["position", "counted_lines"]),
        (WHOLE_RESULTS[0], unchanged, ["whole_results"; 2]),
        (WHOLE_RESULTS[1], Grammar::with_unit_error, ["whole_results"; 2]),
    ];
    let mut programs = Vec::new();
    for (way, change, calls) in ways {
        for language in ["json", "c", "python"] {
            programs.push(Program {
                table: "ways",
                name: format!("{way}/{language}"),
                input: input_of(way, language),
                errors: if language == "json" { NO_ERRORS } else { FEW_ERRORS },
                grammar: Source::Described(language, change),
                calls,
            });
        }
    }
    programs
}

fn input_of(way: &str, language: &str) -> Input {
    match (way, language) {
        // A given JSON file may be one long line.
        ("per-line", "json") => Input::Generated(generate::JSON, Layout::Indented),
        ("per-line", _) => Input::WholeLines(Box::new(input_of("bare", language))),
        (_, "json") => Input::MixedJson,
        (_, "c") => Input::Source(SQLITE),
        _ => Input::Python,
    }
}

/// A bare loop over a grammar that is written in Rust, on a generated input.
fn written(
    table: &'static str,
    name: &str,
    source: &'static [&'static str],
    recipe: &'static str,
) -> Program {
    Program {
        table,
        name: name.to_owned(),
        input: Input::Generated(recipe, Layout::Indented),
        errors: NO_ERRORS,
        grammar: Source::Written(source),
        calls: ["bare"; 2],
    }
}

fn features() -> Vec<Program> {
    let feature = |name, source, recipe| written("features", name, source, recipe);
    vec![
        feature("cyrillic-names", sources::CYRILLIC, generate::CYRILLIC),
        feature("second-lexer", sources::SECOND_LEXER, generate::STRINGS),
        feature("most-callbacks", sources::CALLBACKS, generate::SCRIPT),
        feature("line-start", sources::LINE_START, generate::DIRECTIVES),
        Program {
            errors: 1.0 / 17.0..=1.0 / 13.0,
            ..feature("some-errors", sources::PLAIN, generate::STRAYS)
        },
        Program {
            calls: ["bare", "morphing"],
            ..feature("pushed-mode", sources::MODES, generate::STRINGS)
        },
        Program {
            errors: 0.95..=1.0,
            ..feature("all-errors", sources::UNESCAPER, generate::ESCAPES)
        },
        feature("all-fallback", sources::FALLBACK, generate::ESCAPES),
    ]
}

/// Each name is also the extension of that language's files.
fn real() -> Vec<Program> {
    vec![
        written("real", "graphql", sources::GRAPHQL, generate::GRAPHQL),
        written("real", "proto", sources::PROTO, generate::PROTO),
        written("real", "toml", sources::TOML, generate::TOML),
        written("real", "wit", sources::WIT, generate::WIT),
    ]
}

fn scanners() -> Vec<Program> {
    let mut programs = Vec::new();
    for (step, call) in [("make", "making"), ("clone", "cloning"), ("morph", "morphing_back")] {
        for (kind, source) in [("plain", sources::SECOND_LEXER), ("modes", sources::MODES)] {
            programs.push(Program {
                input: Input::Small(generate::STRINGS, 500_000),
                calls: [call; 2],
                ..written("scanners", &format!("{step}-{kind}"), source, generate::STRINGS)
            });
        }
    }
    programs
}

impl Program {
    /// The items of its module.
    fn source(&self, derive: Derive) -> String {
        let grammar = match self.grammar {
            Source::Described(name, change) => derive.source(&change(Grammar::named(name))),
            Source::Written(parts) => sources::spell(parts, derive),
        };
        format!("{grammar}\n{}!();\n", self.calls[usize::from(derive == Derive::Logos)])
    }
}

/// Rust source with a module for each program that `is_wanted` by its table and its name, and the
/// function `contenders`. Programs whose source is the same share a module.
pub(crate) fn source(derive: Derive, is_wanted: impl Fn(&str, &str) -> bool) -> String {
    // Copies of the large grammars would add a minute to every debug build and every check.
    let is_optimised = env::var("OPT_LEVEL").is_ok_and(|level| level != "0");
    let is_large = |program: &Program| program.table == "ways" && !program.name.ends_with("/json");
    let mut modules: Vec<(String, String)> = Vec::new();
    let mut contenders = String::new();
    for (id, program) in all().iter().enumerate() {
        if !is_wanted(program.table, &program.name) || (is_large(program) && !is_optimised) {
            continue;
        }
        let items = program.source(derive);
        let index = modules.iter().position(|(_, known)| *known == items).unwrap_or_else(|| {
            modules.push((program.name.replace(['-', '/'], "_"), items));
            modules.len() - 1
        });
        contenders += &format!(
            "bench_harness::contender!({:?}, bench_harness::Job::Program(bench_harness::programs::ProgramId({id})), {}::pass),\n",
            derive.name(),
            modules[index].0,
        );
    }
    let module = |(name, items): &(String, String)| {
        format!(
            "#[allow(dead_code, unused_imports, clippy::identity_op)]\nmod {name} {{\nuse {{{}, bench_harness::*, crate::Scanner}};\n{items}}}\n",
            derive.path()
        )
    };
    let modules: String = modules.iter().map(module).collect();
    format!(
        "{modules}pub fn contenders() -> Vec<bench_harness::Contender> {{\nvec![{contenders}]\n}}\n"
    )
}

/// Whether `part` is in the name of some program.
pub fn is_named(part: &str) -> bool {
    all().iter().any(|program| program.name.contains(part))
}
