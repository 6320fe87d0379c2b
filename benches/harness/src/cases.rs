//! The tables of the benchmark: who races whom, and on what.

use std::ops::RangeInclusive;

use anyhow::{Result, bail};

use crate::Job;
use crate::generate::{self, Layout};
use crate::inputs::{self, Input, SQLITE, TOKIO};
use crate::options::Options;
use crate::programs::{self, FEW_ERRORS, NO_ERRORS, ProgramId};

/// The word that selects each table.
pub const TABLES: [&str; 10] = [
    "main", "further", "reader", "parallel", "finder", "groups", "ways", "features", "real",
    "scanners",
];
use crate::words::SEARCH_SIZES;

/// A row of a table.
#[derive(Clone)]
pub struct Case {
    pub name: String,
    pub job: Job,
    pub input: Input,
    /// The share of its tokens that must be errors.
    pub errors: RangeInclusive<f64>,
    /// A long input that is lexed before each pass, so that the branch predictor forgets a short one.
    pub interlude: Option<Input>,
}

/// How a table's figures are shown.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shape {
    /// A line for each case, in MB/s.
    Speeds,
    /// A line for each way, with a column for each language.
    Ways,
    /// A line for each case, in nanoseconds for a step. A pass takes one step for each byte.
    Steps,
}

pub struct Table {
    /// The word that selects it.
    pub key: &'static str,
    pub title: &'static str,
    /// The first is the subject. Each of `rivals` gets a column of the subject's speed over its own.
    pub contenders: &'static [&'static str],
    pub rivals: &'static [&'static str],
    pub cases: Vec<Case>,
    pub shape: Shape,
}

fn case(name: &str, job: Job, input: Input) -> Case {
    let errors = match (job, &input) {
        // Any code is a word's in a search.
        (Job::Find(_), _) => 0.0..=1.0,
        (_, Input::Source(_)) => FEW_ERRORS,
        _ => NO_ERRORS,
    };
    Case { name: name.to_owned(), job, input, errors, interlude: None }
}

fn generated(name: &str, grammar: &'static str, recipe: &'static str) -> Case {
    case(name, Job::Lex(grammar), Input::Generated(recipe, Layout::Indented))
}

/// Every table, with every case.
pub fn all(options: &Options) -> Result<Vec<Table>> {
    let json = inputs::json(options)?;
    let main = main_cases(&json);
    let small = case("small-16kB", Job::Lex("json"), Input::Small(generate::JSON, 16_000));
    let prose = Input::Generated(generate::PROSE, Layout::Indented);
    let searches =
        SEARCH_SIZES.map(|count| case(&format!("{count}-words"), Job::Find(count), prose.clone()));
    let table = |key, title, contenders, rivals, cases| Table {
        key,
        title,
        contenders,
        rivals,
        cases,
        shape: Shape::Speeds,
    };
    let of_programs = |key, title, shape| -> Result<Table> {
        let cases = program_cases(key, options)?;
        Ok(Table { shape, ..table(key, title, &["lexgen", "logos"][..], &["logos"][..], cases) })
    };
    Ok(vec![
        table(
            "main",
            "`next()` on the main inputs",
            &["lexgen", "logos", "re2c", "flex", "simd-json", "read-only"],
            &["logos", "re2c"],
            main.clone(),
        ),
        table(
            "further",
            "`next()` on other grammars and uses",
            &["lexgen", "logos", "simd-json", "read-only"],
            &["logos"],
            further_cases(&json),
        ),
        table(
            "reader",
            "A reader against a string",
            &["reader", "lexgen"],
            &["lexgen"],
            main.clone(),
        ),
        table(
            "parallel",
            "All tokens into a list, on every core and on one",
            &["par_tokenize", "tokenize"],
            &["tokenize"],
            [main, vec![small]].concat(),
        ),
        table(
            "finder",
            "Overlapping search",
            &["find_all", "aho-corasick", "aho-corasick-dfa"],
            &["aho-corasick", "aho-corasick-dfa"],
            searches.into(),
        ),
        table(
            "groups",
            "Log lines into typed fields",
            &["lexgen", "logos+regex", "re2c"],
            &["logos+regex", "re2c"],
            vec![
                generated("access-log", "access_log", generate::ACCESS),
                generated("service-log", "service_log", generate::LOG),
                generated("metric-log", "metric_log", generate::METRICS),
            ],
        ),
        of_programs(
            "ways",
            "How the tokens are taken: lexgen / logos, and both speeds",
            Shape::Ways,
        )?,
        of_programs("features", "What the grammar has", Shape::Speeds)?,
        of_programs("real", "Grammars in the style of real projects", Shape::Speeds)?,
        of_programs("scanners", "Making, cloning and morphing a scanner", Shape::Steps)?,
    ])
}

fn main_cases(json: &[(String, Input)]) -> Vec<Case> {
    let documents = json.iter().map(|(name, input)| case(name, Job::Lex("json"), input.clone()));
    let sources = [(SQLITE, "c"), (TOKIO, "rust")]
        .map(|(name, grammar)| case(name, Job::Lex(grammar), Input::Source(name)));
    documents.chain(sources).collect()
}

fn further_cases(json: &[(String, Input)]) -> Vec<Case> {
    let mut cases = vec![
        generated("sql-any-case", "sql", generate::SQL),
        generated("log", "log", generate::LOG),
        generated("csv", "csv", generate::CSV),
        case("minified-json", Job::Lex("json"), Input::Generated(generate::JSON, Layout::Minified)),
        generated("cyrillic-cjk", "rust", generate::UNICODE),
        case("20-byte-inputs", Job::ShortInputs, Input::ShortInputs),
        generated("callbacks", "script", generate::SCRIPT),
    ];
    cases.extend(
        json.iter()
            .map(|(name, input)| case(&format!("parse-{name}"), Job::ParseJson, input.clone())),
    );
    cases
}

fn program_cases(table: &str, options: &Options) -> Result<Vec<Case>> {
    let mut cases = Vec::new();
    for (id, program) in programs::all().into_iter().enumerate() {
        if program.table != table {
            continue;
        }
        let (name, job, input) = (program.name, Job::Program(ProgramId(id)), program.input);
        cases.push(Case { errors: program.errors, ..case(&name, job, input.clone()) });
        let files = if table == "real" { inputs::files(options, &name)? } else { Vec::new() };
        if !files.is_empty() {
            let case = case(&format!("{name}-files"), job, Input::Files(files));
            cases.push(Case { errors: FEW_ERRORS, interlude: Some(input), ..case });
        }
    }
    Ok(cases)
}

/// The tables and cases that the words on the command line select.
pub fn selected(options: &Options) -> Result<Vec<Table>> {
    let mut tables = all(options)?;
    let chosen = options.chosen(&TABLES);
    tables.retain(|table| chosen.contains(&table.key));

    let parts: Vec<&str> =
        options.words.iter().map(String::as_str).filter(|word| !TABLES.contains(word)).collect();
    for part in &parts {
        if !tables.iter().flat_map(|table| &table.cases).any(|case| case.name.contains(part)) {
            bail!(
                "`{part}` is neither a table ({}) nor in the name of a selected case",
                TABLES.join(", ")
            );
        }
    }
    for table in &mut tables {
        table
            .cases
            .retain(|case| parts.is_empty() || parts.iter().any(|part| case.name.contains(part)));
    }
    tables.retain(|table| !table.cases.is_empty());
    Ok(tables)
}
