//! Lists the tokens of a C file: `cargo run --release --example c -- FILE`.

mod c;
#[path = "../common/listing.rs"]
#[allow(dead_code)]
mod listing;

fn main() -> std::process::ExitCode {
    listing::run(c::list)
}
