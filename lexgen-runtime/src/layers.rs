//! Checks that each layer imports only from those above it.

use std::path::Path;
use std::string::String;
use std::{format, fs};

const LAYERS: [&str; 6] = ["base", "dfa", "error", "driver", "input", "api"];

/// The code of every file in `folder`, without its comments, which may link to anything.
fn code_in(folder: &Path) -> String {
    let files = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let code = |text: String| text.lines().filter(|line| !line.trim().starts_with("//")).collect();
    files
        .map(|it| if it.is_dir() { code_in(&it) } else { code(fs::read_to_string(it).unwrap()) })
        .collect()
}

#[test]
fn imports_point_one_way() {
    for (index, layer) in LAYERS.into_iter().enumerate() {
        let code = code_in(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(layer));
        for path in code.split("crate::").skip(1) {
            let is_allowed = LAYERS[..=index].iter().any(|it| path.starts_with(&format!("{it}::")));
            assert!(is_allowed, "`{layer}` uses `crate::{path:.40}`");
        }
    }
}
