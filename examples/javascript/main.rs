//! Lists the tokens of a JavaScript file. It shows left context and modes that inherit.
//!
//! `cargo run --release --example javascript -- FILE`

mod javascript;
#[path = "../common/listing.rs"]
mod listing;

fn main() -> std::process::ExitCode {
    listing::run(listing::list::<javascript::Token>)
}
