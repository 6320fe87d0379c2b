//! The Markdown pages: their links lead somewhere, and they read the same in every viewer.

use std::fs;
use std::path::{Path, PathBuf};

fn root() -> &'static Path {
    Path::new(concat!(env!("CARGO_MANIFEST_DIR"), "/.."))
}

fn pages_in(folder: &str) -> Vec<PathBuf> {
    let paths = fs::read_dir(root().join(folder)).unwrap().map(|entry| entry.unwrap().path());
    let pages: Vec<PathBuf> = paths.filter(|it| it.extension() == Some("md".as_ref())).collect();
    assert!(!pages.is_empty(), "{folder}");
    pages
}

/// Each line of a page, with the language of the code block that it is in.
fn lines(page: &Path) -> Vec<(Option<String>, String)> {
    let mut language: Option<String> = None;
    let mut lines = Vec::new();
    for line in fs::read_to_string(page).unwrap().lines() {
        match line.trim_start().strip_prefix("```") {
            Some(name) => language = language.is_none().then(|| name.to_owned()),
            None => lines.push((language.clone(), line.to_owned())),
        }
    }
    lines
}

fn prose(page: &Path) -> impl Iterator<Item = String> + use<> {
    lines(page).into_iter().filter(|(language, _)| language.is_none()).map(|(_, line)| line)
}

fn anchors(page: &Path) -> Vec<String> {
    let anchor = |heading: String| {
        let words = heading.trim_start_matches('#').trim().to_lowercase().replace(' ', "-");
        words.chars().filter(|&it| it.is_alphanumeric() || "-_".contains(it)).collect()
    };
    prose(page).filter(|line| line.starts_with('#')).map(anchor).collect()
}

/// The targets of the links in `line`. What looks like one between backquotes is code.
fn targets(line: &str) -> Vec<String> {
    let text: String = line.split('`').step_by(2).collect();
    text.split("](").skip(1).filter_map(|rest| Some(rest.split_once(')')?.0.to_owned())).collect()
}

#[test]
fn every_link_leads_to_a_file_and_a_heading() {
    let (mut links, mut broken) = (0, Vec::new());
    for page in ["", "docs", "examples"].into_iter().flat_map(pages_in) {
        for target in prose(&page).flat_map(|line| targets(&line)).filter(|it| !it.contains("://"))
        {
            let (file, anchor) = target.split_once('#').unwrap_or((&target, ""));
            let file = if file.is_empty() { page.clone() } else { page.with_file_name(file) };
            links += 1;
            if !file.exists() || !anchor.is_empty() && !anchors(&file).contains(&anchor.into()) {
                broken.push(format!("{}: {target}", page.display()));
            }
        }
    }
    assert!(links > 0 && broken.is_empty(), "{broken:#?}");
}

#[test]
fn no_sample_has_a_hidden_line() {
    for page in ["", "docs"].into_iter().flat_map(pages_in) {
        for (language, line) in lines(&page) {
            let is_rust = language.is_some_and(|it| it.is_empty() || it.starts_with("rust"));
            let is_hidden = line.split_whitespace().next() == Some("#");
            assert!(!(is_rust && is_hidden), "{}: {line}", page.display());
        }
    }
}

#[test]
fn every_page_is_in_the_api_docs_and_in_the_readme() {
    let manual = fs::read_to_string(root().join("src/manual.rs")).unwrap();
    let readme = fs::read_to_string(root().join("README.md")).unwrap();
    for page in pages_in("docs") {
        let name = page.file_stem().unwrap().to_str().unwrap();
        let is_listed = |line: &str| line.trim().split([',', ' ']).next() == Some(name);
        assert!(manual.lines().any(is_listed), "src/manual.rs lacks `{name}`");
        assert!(readme.contains(&format!("(docs/{name}.md)")), "README.md lacks `{name}`");
    }
}
