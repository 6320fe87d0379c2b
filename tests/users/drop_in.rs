//! A user of the drop-in for logos, with neither `std` nor `alloc`. `.ci/users` builds this file.

#![no_std]
#![forbid(unsafe_code)]
#![deny(warnings, clippy::all, clippy::pedantic, clippy::nursery)]
#![deny(future_incompatible, let_underscore, rust_2018_idioms, unused_qualifications)]

use logos::{Lexer, Logos};

#[derive(Logos)]
#[logos(extras = usize, error(usize, callback = |lex| lex.span().start))]
enum Token<'a> {
    #[regex(" +", logos::skip)]
    Blank,
    #[regex("[a-z]+")]
    Name(&'a str),
    #[token("\n", line)]
    Line,
}

const fn line<'a>(lex: &mut Lexer<'a, Token<'a>>) {
    lex.extras += 1;
}

/// The length of the first name.
///
/// # Errors
/// If the text begins with anything else.
#[expect(clippy::result_unit_err, reason = "the inference of `()` is what is tested")]
pub fn name_len(text: &str) -> Result<usize, ()> {
    // This builds only while nothing but `()` converts into `()`.
    let first = Token::lexer(text).next().ok_or_else(Default::default)?;
    if let Ok(Token::Name(name)) = first { Ok(name.len()) } else { Err(()) }
}

#[cfg(panic = "abort")]
#[panic_handler]
fn halt(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {
        core::hint::spin_loop();
    }
}
