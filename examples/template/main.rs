//! Lists the tokens of a template. It shows nested interpolation by modes.
//!
//! `cargo run --example template -- examples/template/letter.txt`

#[path = "../common/listing.rs"]
mod listing;
mod template;

fn main() -> std::process::ExitCode {
    listing::run(listing::list::<template::Token>)
}
