//! Lists the tokens of a Rust file. It shows nested comments, raw strings and context.
//!
//! `cargo run --release --example rust -- FILE`

#[path = "../common/listing.rs"]
mod listing;
mod rust;

fn main() -> std::process::ExitCode {
    listing::run(listing::list::<rust::Token>)
}
