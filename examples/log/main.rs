//! Prints the fields of a web server's access log: `cargo run --release --example log -- FILE`.

#[path = "../common/listing.rs"]
#[allow(dead_code)]
mod listing;
mod log;

fn main() -> std::process::ExitCode {
    listing::run(log::list)
}
