//! Lists the tokens of a Python 3.11 file, as the module `tokenize` does. It shows indentation.
//!
//! `cargo run --release --example python -- FILE`

#[path = "../common/listing.rs"]
#[expect(dead_code, reason = "this example has its own `list`")]
mod listing;
mod python;

fn main() -> std::process::ExitCode {
    listing::run(python::list)
}
