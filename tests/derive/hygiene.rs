//! Generated code among names that get in its way, and inside `macro_rules!`.

use lexgen::Lexer;

use crate::support::{lexemes, tokens};

#[test]
fn variants_and_modes_may_have_any_name() {
    #[derive(Lexer, Debug)]
    #[lexer(modes(None, r#Box))]
    #[allow(non_camel_case_types)]
    enum Token {
        #[token("e")]
        Error,
        #[token("n", switch = None)]
        None,
        #[token("o", mode = None, switch = Box)]
        Ok,
        #[token("s", |_| true, mode = r#Box)]
        Source,
        #[token("t", mode = Box)]
        r#type,
    }
    assert_eq!(lexemes::<Token>("enost"), "Error[e] None[n] Ok[o] Source[s] type[t]");
}

#[no_implicit_prelude]
#[allow(dead_code, non_camel_case_types, unused_macros, clippy::upper_case_acronyms)]
mod shadowed {
    macro_rules! shadow {
        ($($name:ident)*) => { $(pub struct $name;)* };
    }
    shadow!(Option Result Some None Ok Err Default Clone Copy From Into Iterator Sized Error Span);
    shadow!(bool str u8 u16 u32 u64 usize core std lexgen rt TABLE VECTORS);
    macro_rules! unreachable {
        () => {};
    }
    macro_rules! matches {
        () => {};
    }

    #[derive(::lexgen::Lexer, ::core::fmt::Debug)]
    #[lexer(skip r"\s+", modes(Quoted))]
    pub enum Token<'s> {
        #[token("if")]
        #[token("else")]
        #[token("while")]
        #[token("return")]
        Keyword,
        #[regex(r"[a-z]\w*")]
        Name(&'s ::core::primitive::str),
        #[regex(r"[0-9]+(\.[0-9]+)?\b", |_| { let (TABLE, rt) = (TABLE, rt); })]
        Number,
        #[token("'", push = Quoted)]
        #[regex("[^']*'", mode = Quoted, pop)]
        Quote,
        #[regex("@(?<at>[a-z]+)(:(?<len>[0-9]+))?", |scan| scan.group("at").is_some())]
        Place { at: &'s ::core::primitive::str, len: ::core::option::Option<::core::primitive::u8> },
    }
}

#[test]
fn local_items_may_shadow_the_prelude_and_the_names_in_generated_code() {
    assert_eq!(
        lexemes::<shadowed::Token>("if x 1.5 'a'"),
        "Keyword[if] Name(\"x\")[x] Number[1.5] Quote['] Quote[a']"
    );
    assert_eq!(lexemes::<shadowed::Token>("@a:1"), "Place { at: \"a\", len: Some(1) }[@a:1]");
}

#[test]
fn a_macro_may_supply_every_part() {
    macro_rules! lexer {
        ($visibility:vis $name:ident<$lifetime:lifetime>, $blank:expr, $extras:ty, $utf8:literal, $setting:meta;
         $($variant:ident($field:ty) = $text:literal, $priority:expr $(, $option:meta)* $(=> $callback:expr)?;)*) => {
            #[derive(Lexer, Debug, PartialEq)]
            #[lexer(skip $blank, extras = $extras, utf8 = $utf8, lifetime = $lifetime, $setting)]
            $visibility enum $name<$lifetime> {
                $(#[regex($text, priority = $priority $(, $option)* $(, $callback)?)] $variant($field),)*
            }
        };
    }
    lexer! { pub(crate) Token<'a>, " +", (u8, u8), true, recover = run;
        Word(&'a [u8]) = "[a-z]+", -1, ignore(case), not_followed_by = "!";
        Length(usize) = "x+", 2 => |scan| scan.slice().len();
        Dropped(u8) = ",", 0 => lexgen::skip;
    }
    assert_eq!(tokens::<Token>("aB, xx"), [Token::Word(b"aB"), Token::Length(2)]);
}

#[test]
fn a_macro_may_name_the_enum_whose_modes_its_caller_uses() {
    macro_rules! lexer {
        ($name:ident, $mode:ident, $callback:path) => {
            #[derive(Lexer, Debug, PartialEq)]
            #[lexer(modes($mode))]
            enum $name {
                #[token("a", callback = $callback, switch = $mode)]
                #[token("b", mode = $mode)]
                Letter,
            }
        };
    }
    lexer!(Token, Inner, lexgen::skip);
    let mut scan = Token::lexer("ab");
    assert_eq!((scan.next(), scan.mode()), (Some(Ok(Token::Letter)), TokenMode::Inner));
}

#[test]
#[allow(non_camel_case_types, non_upper_case_globals, dead_code)]
fn lower_case_items_may_be_in_scope() {
    use Token::*;
    const span: usize = 7;
    static len: u8 = 0;
    struct bytes;
    struct error(u8);

    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip " +", modes(id))]
    enum Token {
        #[token("start")]
        start,
        #[token("end")]
        end,
        #[regex(r"\w+", mode(*))]
        action,
        #[token("@", |_| span)]
        at(usize),
        first,
        mode,
        block,
        source,
        scanner,
        id,
    }
    assert_eq!(tokens::<Token>("start x @ end"), [start, action, at(7), end]);
}

#[test]
fn a_fragment_keeps_its_grouping_in_a_callback() {
    macro_rules! check {
        ($sum:expr, $negative:literal, $borrow:expr, $test:expr, $type:ty, $make:path, $either:pat, $item:item, $label:lifetime) => {{
            check!(@both |n: i32| {
                $item
                let ranged = matches!(n, $negative..=0) || matches!(&n, &$either);
                let looped = $label: loop { break $label -$sum };
                let made: $type = $make(n * $sum, !$test as i32);
                [made.0, made.1, $negative.pow(2), $borrow.len() as i32, ranged.into(), looped, $sum]
            })
        }};
        (@both $function:expr) => {{
            #[derive(Lexer, Debug, PartialEq)]
            enum Token {
                #[regex("a+", |scan| $function(scan.slice().len() as i32))]
                Values([i32; 7]),
            }
            // The compiler's own reading of the same fragments is the expected value.
            assert_eq!(tokens::<Token>("aaa"), [Token::Values($function(3))]);
        }};
    }
    struct Pair<T>(T, T);
    check!(1 + 1, -3_i32, &[1, 2], 1 < 2, Pair<i32>, Pair::<i32>, 2 | 3, const _UNUSED: u8 = 1;, 'outer);
}
