//! Where inputs come from: files, published crates and generators.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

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
    /// These files, end to end.
    Files(Vec<PathBuf>),
    /// The JSON files end to end, and generated JSON if they are short.
    MixedJson,
    /// The `*.py` files among the inputs, or else the local Python's library, and generated Python if that is short.
    Python,
    /// Those lines of an input that leave no quote open.
    WholeLines(Box<Input>),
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
            Self::Files(ref paths) => join(paths)?,
            Self::MixedJson => fill(join(&json_files(options)?)?, generate::JSON),
            Self::Python => {
                let given = files(options, "py")?;
                let paths = if given.is_empty() { &*PYTHON_LIBRARY } else { &given };
                fill(join(&paths[..paths.len().div_ceil(SHRINK)])?, generate::PYTHON)
            }
            Self::WholeLines(ref input) => {
                let text = input.load(options)?;
                text.split_inclusive('\n').filter(|line| closes_its_quotes(line)).collect()
            }
        })
    }
}

/// The JSON inputs and their names: those given, else those in the inputs directory, else a generated one.
pub fn json(options: &Options) -> Result<Vec<(String, Input)>> {
    let paths = json_files(options)?;
    if paths.is_empty() {
        return Ok(vec![(
            "generated.json".to_owned(),
            Input::Generated(generate::JSON, Layout::Indented),
        )]);
    }
    let name = |path: &Path| path.file_name().unwrap_or_default().to_string_lossy().into_owned();
    Ok(paths.into_iter().map(|path| (name(&path), Input::File(path))).collect())
}

fn json_files(options: &Options) -> Result<Vec<PathBuf>> {
    let mut paths = options.json.clone();
    if paths.is_empty() && options.inputs.exists() {
        paths = entries(&options.inputs)?;
        paths.retain(|path| has_extension(path, "json"));
    }
    Ok(paths)
}

/// The files with this extension, at any depth in the inputs directory.
pub fn files(options: &Options, extension: &str) -> Result<Vec<PathBuf>> {
    if options.inputs.exists() { files_under(&options.inputs, extension) } else { Ok(Vec::new()) }
}

/// The modules at the top of the standard library of `python3`, or none if it is not installed.
static PYTHON_LIBRARY: LazyLock<Vec<PathBuf>> = LazyLock::new(|| {
    let script = "import sysconfig; print(sysconfig.get_path('stdlib'), end='')";
    let output = Command::new("python3").args(["-c", script]).output();
    let directory = output.ok().and_then(|output| String::from_utf8(output.stdout).ok());
    let mut paths = directory.and_then(|path| entries(Path::new(&path)).ok()).unwrap_or_default();
    paths.retain(|path| has_extension(path, "py"));
    paths
});

fn join(paths: &[PathBuf]) -> Result<String> {
    paths.iter().map(|path| Ok(read(path)? + "\n")).collect()
}

/// Adds generated text to `text` until a branch predictor cannot learn it.
fn fill(text: String, recipe: &'static str) -> String {
    match GENERATED_SIZE.saturating_sub(text.len()) {
        0 => text,
        missing => text + &generate::text(recipe, Layout::Indented, missing),
    }
}

/// An open quote is an error whose length logos and lexgen disagree on.
fn closes_its_quotes(line: &str) -> bool {
    let (mut bytes, mut open) = (line.bytes(), None);
    while let Some(byte) = bytes.next() {
        match (open, byte) {
            (None, b'"' | b'\'') => open = Some(byte),
            (Some(_), b'\\') => _ = bytes.next(),
            (Some(quote), _) if quote == byte => open = None,
            _ => {}
        }
    }
    open.is_none()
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

    let mut tokio = files_under(&vendor.join("tokio"), "rs")?;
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

fn files_under(directory: &Path, extension: &str) -> Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for path in entries(directory)? {
        if path.is_dir() {
            files.extend(files_under(&path, extension)?);
        } else if has_extension(&path, extension) {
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
