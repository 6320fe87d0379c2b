//! The tables of the benchmark: who races whom, and on what.

use anyhow::{Result, bail};

use crate::Job;
use crate::generate::{self, Layout};
use crate::inputs::{self, Input, SQLITE, TOKIO};
use crate::options::Options;
use crate::words::SEARCH_SIZES;

/// A row of a table.
#[derive(Clone)]
pub struct Case {
    pub name: String,
    pub job: Job,
    pub input: Input,
}

pub struct Table {
    /// The word that selects it.
    pub key: &'static str,
    pub title: &'static str,
    /// The first is the subject. Each of `rivals` gets a column of the subject's speed over its own.
    pub contenders: &'static [&'static str],
    pub rivals: &'static [&'static str],
    pub cases: Vec<Case>,
}

fn case(name: &str, job: Job, input: Input) -> Case {
    Case { name: name.to_owned(), job, input }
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
    let table =
        |key, title, contenders, rivals, cases| Table { key, title, contenders, rivals, cases };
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

/// The tables and cases that the words on the command line select.
pub fn selected(options: &Options) -> Result<Vec<Table>> {
    let mut tables = all(options)?;
    let keys: Vec<&str> = tables.iter().map(|table| table.key).collect();
    let chosen = options.chosen(&keys);
    tables.retain(|table| chosen.contains(&table.key));

    let parts: Vec<&str> =
        options.words.iter().map(String::as_str).filter(|word| !keys.contains(word)).collect();
    for part in &parts {
        if !tables.iter().flat_map(|table| &table.cases).any(|case| case.name.contains(part)) {
            bail!(
                "`{part}` is neither a table ({}) nor in the name of a selected case",
                keys.join(", ")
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
