//! Prints a JSON document minified: `cargo run --release --example json -- FILE`.

mod json;
#[path = "../common/listing.rs"]
#[allow(dead_code)]
mod listing;
mod minify;

fn main() -> std::process::ExitCode {
    listing::run(minify::minify)
}
