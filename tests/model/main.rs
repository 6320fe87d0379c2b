//! Random sequences of calls over every stack of adaptors. None may panic, or disagree with a simple model.
//!
//! `LEXGEN_EFFORT=20` tries twenty times as many sequences.

#![expect(clippy::duplicate_mod, reason = "the same calls are made on two lexers")]

mod model;

/// Declares `Token`. Each mode but `Quoted` is a dialect of its own, in which a run may begin.
macro_rules! language {
    ([$($setting:tt)*] $($variant:tt)*) => {
        use lexgen::{Layout, Lexer, Role, Scanner};

        #[derive(Lexer, Clone, Debug, PartialEq)]
        #[lexer(modes(Lossless, Greedy, Free, Quoted), extras = usize, $($setting)*)]
        #[lexer(skip(r"[ \t\f]+"), skip(" ", mode = Greedy), skip(r"[ \t\r\n]", mode = Free))]
        #[lexer(skip(r"\\(\r\n?|\n)|#[^\r\n]*|/\*[^/]*\*/", mode(Main, Lossless, Greedy, Free)))]
        enum Token {
            /// Its line, and how many callbacks have run, so that a second run would show.
            #[regex("[a-z]+", |scan| { scan.extras += 1; (scan.position().line, scan.extras) }, mode(*))]
            Word((usize, usize)),
            #[token(";", mode(*))]
            Semicolon,
            #[token("[[", long_bracket, mode(*))]
            Long,
            #[token("'", mode(Main, Lossless, Greedy, Free), push = Quoted)]
            #[token("'", mode = Quoted, pop)]
            Quote,
            #[token("(", mode(*))]
            Open,
            #[token(")", mode(*))]
            Close,
            #[regex(r"[ \t\f]+", mode(Lossless, Quoted))]
            Blank,
            #[regex(r"\r\n?|\n", mode(Main, Lossless))]
            #[regex(r"[\r\n][\r\n ]*", mode = Greedy)]
            Newline,
            Indent,
            Dedent,
            $($variant)*
        }

        fn long_bracket(scan: &mut Scanner<'_, Token>) -> Option<()> {
            let len = scan.read_ahead(|rest| crate::raw(rest).iter().position(|&it| it == b']'))?;
            scan.bump(len + 1);
            Some(())
        }

        impl Layout for Token {
            const NEWLINE: Self = Self::Newline;
            const INDENT: Self = Self::Indent;
            const DEDENT: Self = Self::Dedent;
            const COMMENTS: &'static [&'static str] = &["#", "/*"];

            fn role(&self) -> Role {
                match self {
                    Self::Open => Role::Open,
                    Self::Close => Role::Close,
                    Self::Blank => Role::Comment,
                    _ => Role::Code,
                }
            }
        }
    };
}

#[path = "."]
mod text {
    type Text = str;
    const IS_TEXT: bool = true;
    language!([recover = char] #[regex("[é😀]+", mode(*))] Foreign);
    mod calls;
}

#[path = "."]
mod bytes {
    type Text = [u8];
    const IS_TEXT: bool = false;
    language!([utf8 = false, recover = run] #[token(b"\xC3", mode(*))] Lead, #[end] End);
    mod calls;
}

fn raw(text: &(impl AsRef<[u8]> + ?Sized)) -> &[u8] {
    text.as_ref()
}
