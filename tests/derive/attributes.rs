//! Each attribute and option, apart from those of modes and context.

use std::borrow::Cow;

use lexgen::Lexer;

use crate::support::{lexemes, tokens};

#[test]
fn a_token_is_literal_and_a_variant_may_have_many_rules() {
    #[derive(Lexer, Debug)]
    enum Token {
        #[token(".*")]
        #[token("[")]
        #[regex("[0-9]+")]
        #[regex("x.")]
        Any,
    }
    assert_eq!(lexemes::<Token>(".*[12xé."), "Any[.*] Any[[] Any[12] Any[xé] ![.]");
}

#[test]
fn skip_has_three_spellings() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " +", skip = ",")]
    #[lexer(skip("rem[^\n]*\n", ignore(case)), skip("x", priority = 1))]
    enum Token {
        #[regex("[a-z]")]
        Letter,
    }
    assert_eq!(lexemes::<Token>("a ,b ReM c\nxd "), "Letter[a] Letter[b] Letter[d]");
}

#[test]
fn ignore_case_folds_unicode_in_strings_and_ascii_in_byte_strings() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " ")]
    enum Token {
        #[token("σé+", ignore(case))]
        Greek,
        #[regex("k+", ignore(case))]
        Kelvin,
        #[token(b"s", ignore(case))]
        Ascii,
    }
    assert_eq!(
        lexemes::<Token>("ΣÉ+ ςé+ kK\u{212A} S ſ"),
        "Greek[ΣÉ+] Greek[ςé+] Kelvin[kK\u{212A}] Ascii[S] ![ſ]"
    );
}

#[test]
fn ignore_ascii_case_folds_no_other_letter() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " ", subpattern range = "[j-l]")]
    enum Token {
        #[token("sé", ignore(ascii_case))]
        Literal,
        #[regex("(?&range)+", ignore(ascii_case))]
        Range,
        #[regex(r"1[^^a]|2\p{Lu}|3\P{Ll}|4[[:lower:]]|5(?-i:x)x", ignore(ascii_case))]
        Classes,
        #[token("6", ignore(ascii_case), followed_by = "s")]
        Context,
    }
    assert_eq!(lexemes::<Token>("Sé jK ſ\u{212A}É"), "Literal[Sé] Range[jK] ![ſ] ![\u{212A}] ![É]");
    let is_one_token = |text: &&str| matches!(Vec::from_iter(Token::lexer(text))[..], [Ok(_)]);
    let texts = ["1b", "1A", "1^", "2a", "2é", "3É", "3A", "4A", "5xX", "5Xx"];
    let matched: Vec<&str> = texts.into_iter().filter(is_one_token).collect();
    assert_eq!(matched, ["1b", "2a", "3É", "4A", "5xX"]);
    assert_eq!(lexemes::<Token>("6S6ſ"), "Context[6] ![S] ![6] ![ſ]");
}

#[test]
fn subpatterns_are_groups_and_nest_in_any_order() {
    #[derive(Lexer, Debug)]
    #[lexer(subpattern pair = "(?&unit){2}", subpattern unit = "a|bc")]
    #[lexer(subpattern blank = "[ \t]", skip "(?&blank)+")]
    enum Token {
        #[regex("(?&pair)!", ignore(case))]
        Pair,
        #[regex("x", followed_by = "(?&unit)")]
        #[regex("y", not_followed_by = "(?&blank)")]
        Context,
        #[token("(?&unit)")]
        Literal,
        #[regex("(?&unit)")]
        Unit,
    }
    assert_eq!(
        lexemes::<Token>("aBC!\txbc (?&unit) y y"),
        "Pair[aBC!] Context[x] Unit[bc] Literal[(?&unit)] ![y] Context[y]"
    );
}

#[test]
fn comments_in_a_pattern_hide_brackets_and_subpatterns() {
    #[derive(Lexer, Debug)]
    #[lexer(subpattern digit = "(?x) [0-9] # to the very end", subpattern hash = "#$")]
    enum Token {
        #[regex("(?x) a # a lone [ and (?&unknown)\n (?&digit)+")]
        Commented,
        #[regex("(?x: b )#(?&digit)")]
        #[regex("(?x) c (?-x)#(?&digit)")]
        #[regex("(?&hash)")]
        Plain,
    }
    assert_eq!(lexemes::<Token>("a12b#3c#4#"), "Commented[a12] Plain[b#3] Plain[c#4] Plain[#]");
}

#[test]
fn a_field_without_a_callback_is_made_from_the_slice() {
    #[derive(Lexer, Debug, PartialEq)]
    enum Token<'s> {
        #[regex("a+")]
        Text(&'s str),
        #[regex("b+")]
        Bytes(&'s [u8]),
        #[regex("c+")]
        Shared(Cow<'s, str>),
        #[regex("d+")]
        Owned(String),
    }
    use Token::*;
    assert_eq!(
        tokens::<Token>("aabbcd"),
        [Text("aa"), Bytes(b"bb"), Shared("c".into()), Owned("d".into())]
    );
}

#[test]
fn a_byte_lexer_takes_any_bytes_and_unicode_patterns() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(utf8 = false, skip b"\0", subpattern high = b"[\xF8-\xFE]")]
    enum Token<'s> {
        #[token(b"\xFF\xD8")]
        Magic,
        #[regex("(?&high)+")]
        High(&'s [u8]),
        #[regex(r"\p{Greek}+")]
        Greek(&'s [u8]),
        #[regex(b"#.")]
        Escaped(Vec<u8>),
    }
    use Token::*;
    assert_eq!(
        tokens::<Token>(b"\xFF\xD8\0\xF8\xFE\xCE\xB1#\x80"),
        [Magic, High(b"\xF8\xFE"), Greek("α".as_bytes()), Escaped(b"#\x80".to_vec())]
    );
}

#[test]
fn crate_names_a_reexport() {
    mod facade {
        pub use lexgen as inner;
    }
    #[derive(Lexer, Debug)]
    #[lexer(crate = facade::inner, modes(Inner))]
    enum Token {
        #[token("a", |_| true, push = Inner)]
        #[token("b", mode = Inner, pop)]
        Letter,
    }
    assert_eq!(lexemes::<Token>("ab"), "Letter[a] Letter[b]");
}

#[test]
fn defaults_and_the_spellings_of_logos_are_accepted() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(utf8 = true, recover = char, error(()))]
    enum Token {
        #[regex(";.*", allow_greedy = true, callback = |_| true)]
        Comment,
    }
    assert_eq!(Token::lexer("??;a").collect::<Vec<_>>(), [Err(()), Err(()), Ok(Token::Comment)]);
}

#[test]
fn variants_keep_their_discriminants_and_may_have_no_rule() {
    #[derive(Lexer, Clone, Copy, Debug)]
    #[repr(u16)]
    enum Token {
        Root = 7,
        #[token("a")]
        A = 1 << 9,
        #[cfg(any())]
        #[token("b")]
        Absent,
        #[cfg_attr(all(), token("b"))]
        B = 3,
    }
    let numbers: Vec<u16> = tokens::<Token>("ab").into_iter().map(|token| token as u16).collect();
    assert_eq!((numbers, Token::Root as u16), (vec![512, 3], 7));
}

#[test]
fn empty_brackets_are_no_field() {
    #[derive(Lexer, Debug, PartialEq)]
    enum Token {
        #[token("a")]
        Round(),
        #[token("b", |_| true)]
        Curly {},
    }
    assert_eq!(tokens::<Token>("ab"), [Token::Round(), Token::Curly {}]);
}
