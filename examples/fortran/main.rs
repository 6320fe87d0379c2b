//! Lists the tokens of fixed-form FORTRAN. It shows trailing context.
//!
//! `cargo run --example fortran -- examples/fortran/sum.f`

mod fortran;
#[path = "../common/listing.rs"]
mod listing;

fn main() -> std::process::ExitCode {
    listing::run(listing::list::<fortran::Token>)
}
