//! Lists the tokens of a PL/I program with their entries in a symbol table.
//!
//! `cargo run --features symbols --example symbols -- examples/symbols/choose.pli`

#[path = "../common/listing.rs"]
#[expect(dead_code, reason = "this example has its own `list`")]
mod listing;
mod symbols;

fn main() -> std::process::ExitCode {
    listing::run(symbols::list)
}
