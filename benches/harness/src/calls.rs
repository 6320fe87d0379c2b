//! The code around `next()` in each program. These are macros, so that logos and lexgen run the
//! very same text. Each defines `pass`, given a grammar's `Token` and the type `crate::Scanner`.

/// Defines `pass`, which times statements that give tokens to a sink.
#[macro_export]
macro_rules! timed_pass {
    (|$text:ident, $sink:ident| $work:block) => {
        pub fn pass<S: $crate::Sink>($text: &str) -> $crate::Timed<S> {
            $crate::timed(move || {
                let mut $sink = S::default();
                $work
                $sink
            })
        }
    };
}

/// Defines `pass`, which times the making of a list. Reading it and dropping it are off the clock.
/// The second closure turns an entry into a result and a span.
#[macro_export]
macro_rules! list_pass {
    (|$text:ident| $list:expr, |$entry:pat_param| $read:expr) => {
        pub fn pass<S: $crate::Sink>($text: &str) -> $crate::Timed<S> {
            $crate::timed(move || $list).map(|list| {
                let mut sink = S::default();
                for $entry in list {
                    let (token, span) = $read;
                    sink.token($crate::code!(token), span.start as u64, span.end as u64);
                }
                sink
            })
        }
    };
}

/// The code of a token or an error.
#[macro_export]
macro_rules! code {
    ($result:expr) => {
        match $result {
            Ok(token) => token.code(),
            Err(_) => $crate::ERROR,
        }
    };
}

/// Gives the kind and span of every token of a lexer to a sink.
#[macro_export]
macro_rules! drain {
    ($lexer:expr, $sink:ident) => {
        let mut lexer = $lexer;
        while let Some(token) = lexer.next() {
            let code = $crate::code!(token);
            let span = lexer.span();
            $sink.token(code, span.start as u64, span.end as u64);
        }
    };
}

/// A bare loop.
#[macro_export]
macro_rules! bare {
    () => {
        $crate::timed_pass!(|text, sink| {
            $crate::drain!(Token::lexer(text), sink);
        });
    };
}

/// `spanned()` behind `Box<dyn Iterator>`.
#[macro_export]
macro_rules! boxed {
    () => {
        $crate::timed_pass!(|text, sink| {
            let tokens: Box<dyn Iterator<Item = _>> = Box::new(Token::lexer(text).spanned());
            // The compiler must not know which type is in the box.
            for (token, span) in std::hint::black_box(tokens) {
                sink.token($crate::code!(token), span.start as u64, span.end as u64);
            }
        });
    };
}

/// A new lexer for each line. The lines are found off the clock.
#[macro_export]
macro_rules! per_line {
    () => {
        pub fn pass<S: $crate::Sink>(text: &str) -> $crate::Timed<S> {
            let lines: Vec<&str> = text.split_inclusive('\n').collect();
            $crate::timed(|| {
                let (mut sink, mut offset) = (S::default(), 0);
                for line in &lines {
                    let mut lexer = Token::lexer(line);
                    while let Some(token) = lexer.next() {
                        let (code, span) = ($crate::code!(token), lexer.span());
                        sink.token(code, offset + span.start as u64, offset + span.end as u64);
                    }
                    offset += line.len() as u64;
                }
                sink
            })
        }
    };
}

/// `spanned()` collected, with the errors dropped.
#[macro_export]
macro_rules! collected {
    () => {
        $crate::list_pass!(
            |text| {
                let tokens = Token::lexer(text).spanned();
                tokens.filter_map(|(token, span)| Some((token.ok()?, span))).collect::<Vec<_>>()
            },
            |(token, span)| (Ok::<Token, ()>(token), span)
        );
    };
}

/// `spanned()` collected as it is.
#[macro_export]
macro_rules! whole_results {
    () => {
        $crate::list_pass!(|text| Token::lexer(text).spanned().collect::<Vec<_>>(), |entry| entry);
    };
}

/// A parser that looks at each token before it takes it, in two functions that are not inlined.
/// `$peek` gives an optional result, and `$take` an optional result and span.
#[macro_export]
macro_rules! peeking_parser {
    ($type:ty, |$text:ident| $make:expr, |$tokens:ident| $peek:expr, $take:expr) => {
        #[inline(never)]
        fn peek($tokens: &mut $type) -> Option<u64> {
            Some($crate::code!($peek?))
        }

        #[inline(never)]
        fn take($tokens: &mut $type) -> Option<(u64, std::ops::Range<usize>)> {
            let (token, span) = $take?;
            Some(($crate::code!(token), span))
        }

        $crate::timed_pass!(|$text, sink| {
            let mut tokens = $make;
            while let Some(peeked) = peek(&mut tokens) {
                let (code, span) = take(&mut tokens).expect("a token was peeked");
                assert!(code == peeked, "the token taken is not the one peeked");
                sink.token(code, span.start as u64, span.end as u64);
            }
        });
    };
}

/// `spanned().peekable()`, used from two functions.
#[macro_export]
#[allow(clippy::crate_in_macro_def, reason = "each caller names its own iterator")]
macro_rules! peekable {
    () => {
        $crate::peeking_parser!(
            std::iter::Peekable<crate::Spanned<'_, Token>>,
            |text| Token::lexer(text).spanned().peekable(),
            |tokens| tokens.peek().map(|(token, _)| token),
            tokens.next()
        );
    };
}

/// Peeking by `clone()`, so that each token is lexed twice.
#[macro_export]
#[allow(clippy::crate_in_macro_def, reason = "each caller names its own scanner")]
macro_rules! peek_by_clone {
    () => {
        $crate::peeking_parser!(
            crate::Scanner<'_, Token>,
            |text| Token::lexer(text),
            |lexer| lexer.clone().next(),
            lexer.next().map(|token| (token, lexer.span()))
        );
    };
}

/// Gives a sink the next token of a scanner, which shows that the scanner stands where it should.
#[macro_export]
macro_rules! next_token {
    ($lexer:expr, $sink:ident) => {
        let lexer = $lexer;
        let code = $crate::code!(lexer.next().expect("the input has more tokens"));
        $sink.token(code, lexer.span().start as u64, lexer.span().end as u64);
    };
}

/// Makes as many scanners as the input has bytes.
#[macro_export]
macro_rules! making {
    () => {
        $crate::timed_pass!(|text, sink| {
            for _ in 1..text.len() {
                std::hint::black_box(&Token::lexer(std::hint::black_box(text)));
            }
            $crate::next_token!(&mut Token::lexer(text), sink);
        });
    };
}

/// Clones a scanner once for each byte. It has taken a token, which with modes pushes one.
#[macro_export]
macro_rules! cloning {
    () => {
        $crate::timed_pass!(|text, sink| {
            let mut lexer = Token::lexer(text);
            $crate::next_token!(&mut lexer, sink);
            for _ in 1..text.len() {
                std::hint::black_box(&std::hint::black_box(&lexer).clone());
            }
            let span = lexer.clone().span();
            sink.token(0, span.start as u64, span.end as u64);
        });
    };
}

/// Morphs a scanner once for each byte, into the lexer `Piece` and back.
#[macro_export]
macro_rules! morphing_back {
    () => {
        $crate::timed_pass!(|text, sink| {
            let mut lexer = Token::lexer(text);
            $crate::next_token!(&mut lexer, sink);
            for _ in 0..text.len() / 2 {
                let mut other = lexer.morph::<Piece>();
                std::hint::black_box(&mut other);
                lexer = other.morph();
                std::hint::black_box(&mut lexer);
            }
            $crate::next_token!(&mut lexer, sink);
        });
    };
}
