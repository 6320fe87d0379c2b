//! Where inputs come from: files, published crates and generators.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use crate::generate::{self, Layout};
use crate::options::Options;
use crate::scratch::Scratch;

/// How much shorter an unoptimised build's inputs are.
const SHRINK: usize = if cfg!(debug_assertions) { 10 } else { 1 };

/// Far too much text for a branch predictor to learn.
const GENERATED_SIZE: usize = 4_000_000 / SHRINK;

pub const SQLITE: &str = "sqlite3.c";
pub const TOKIO: &str = "tokio.rs";

#[derive(Clone)]
pub enum Input {
    /// A file that is used whole.
    File(PathBuf),
    /// [`SQLITE`] or [`TOKIO`].
    Source(&'static str),
    /// A generated input of about this many bytes.
    Small(&'static str, usize),
    Generated(&'static str, Layout),
    ShortInputs,
}

impl Input {
    pub fn load(&self, options: &Options) -> Result<String> {
        Ok(match *self {
            Self::File(ref path) => read(path)?,
            Self::Source(name) => {
                let path = options.inputs.join(name);
                if !path.exists() {
                    assemble(&options.inputs).context("cannot assemble the inputs")?;
                }
                shrink(read(&path)?)
            }
            Self::Small(recipe, size) => generate::text(recipe, Layout::Indented, size),
            Self::Generated(recipe, layout) => generate::text(recipe, layout, GENERATED_SIZE),
            Self::ShortInputs => generate::short_inputs(1_000_000 / SHRINK),
        })
    }
}

/// The JSON inputs and their names: those given, else those in the inputs directory, else a generated one.
pub fn json(options: &Options) -> Result<Vec<(String, Input)>> {
    let mut paths = options.json.clone();
    if paths.is_empty() && options.inputs.exists() {
        paths = entries(&options.inputs)?;
        paths.retain(|path| has_extension(path, "json"));
    }
    if paths.is_empty() {
        return Ok(vec![(
            "generated.json".to_owned(),
            Input::Generated(generate::JSON, Layout::Indented),
        )]);
    }
    let name = |path: &Path| path.file_name().unwrap_or_default().to_string_lossy().into_owned();
    Ok(paths.into_iter().map(|path| (name(&path), Input::File(path))).collect())
}

fn shrink(mut text: String) -> String {
    text.truncate(text.floor_char_boundary(text.len() / SHRINK));
    text
}

/// Fetches SQLite's and tokio's source through cargo, and writes whichever `directory` lacks.
fn assemble(directory: &Path) -> Result<()> {
    eprintln!("fetching SQLite and tokio into {}", directory.display());
    let scratch = Scratch::new("corpus", "libsqlite3-sys = \"=0.30.1\"\ntokio = \"=1.40.0\"")?;
    scratch.cargo(&["vendor"])?;
    let vendor = scratch.path().join("vendor");

    let mut tokio = rust_files(&vendor.join("tokio"))?;
    tokio.sort_by(|one, other| one.as_os_str().cmp(other.as_os_str()));
    let sqlite = vec![vendor.join("libsqlite3-sys/sqlite3/sqlite3.c")];

    fs::create_dir_all(directory)?;
    for (name, files) in [(SQLITE, sqlite), (TOKIO, tokio)] {
        let path = directory.join(name);
        if !path.exists() {
            fs::write(path, files.iter().map(|file| read(file)).collect::<Result<String>>()?)?;
        }
    }
    Ok(())
}

fn rust_files(directory: &Path) -> Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for path in entries(directory)? {
        if path.is_dir() {
            files.extend(rust_files(&path)?);
        } else if has_extension(&path, "rs") {
            files.push(path);
        }
    }
    Ok(files)
}

fn entries(directory: &Path) -> Result<Vec<PathBuf>> {
    let listing =
        fs::read_dir(directory).with_context(|| format!("cannot list {}", directory.display()))?;
    let mut paths = listing.map(|entry| Ok(entry?.path())).collect::<Result<Vec<_>>>()?;
    paths.sort();
    Ok(paths)
}

fn has_extension(path: &Path, extension: &str) -> bool {
    path.extension().is_some_and(|found| found == extension)
}

fn read(path: &Path) -> Result<String> {
    fs::read_to_string(path).with_context(|| format!("cannot read {}", path.display()))
}
