//! `followed_by`, `not_followed_by`, `^`, `$` and `\b`.

use lexgen::Lexer;

use crate::support::lexemes;

#[test]
fn fortran_tells_a_loop_from_an_assignment() {
    #[derive(Lexer, Debug)]
    enum Token {
        #[token("DO", followed_by = "[A-Z0-9]+=[A-Z0-9]+,")]
        Do,
        #[regex("[A-Z][A-Z0-9]*")]
        Name,
        #[regex(r"[0-9]+(\.[0-9]+)?")]
        Number,
        #[regex("[=,]")]
        Sign,
    }
    assert_eq!(
        lexemes::<Token>("DO5N=1,25"),
        "Do[DO] Number[5] Name[N] Sign[=] Number[1] Sign[,] Number[25]"
    );
    assert_eq!(lexemes::<Token>("DO5N=1.25"), "Name[DO5N] Sign[=] Number[1.25]");
}

#[test]
fn trailing_context_counts_for_length_and_is_given_back_before_the_callback() {
    #[derive(Lexer, Debug)]
    enum Token {
        #[regex("[0-9]+", |scan| scan.slice() == "1", followed_by = r"\.\.")]
        Bound,
        #[regex(r"[0-9]+\.?")]
        Number,
        #[token("..")]
        Range,
    }
    assert_eq!(lexemes::<Token>("1..2."), "Bound[1] Range[..] Number[2.]");
}

#[test]
fn where_token_and_context_both_vary_the_token_is_as_long_as_can_be() {
    // Flex calls this "dangerous trailing context", and keeps one `x` too many.
    #[derive(Lexer, Debug)]
    enum Token {
        #[regex("zx*", followed_by = "xy*")]
        Head,
        #[regex("[xy]+")]
        Tail,
    }
    assert_eq!(lexemes::<Token>("zxxxyyzxzy"), "Head[zxx] Tail[xyy] Head[z] Tail[x] ![z] Tail[y]");
}

#[test]
fn not_followed_by_adds_no_length_and_holds_at_the_end() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " ")]
    enum Token {
        #[regex(r"[0-9]+\.", not_followed_by = r"[.\p{Alphabetic}]")]
        Float,
        #[regex("[0-9]+")]
        Int,
        #[regex(r"\.+|\p{Alphabetic}")]
        Other,
    }
    assert_eq!(
        lexemes::<Token>("1. 1..2 1.é 1."),
        "Float[1.] Int[1] Other[..] Int[2] Int[1] Other[.] Other[é] Float[1.]"
    );
}

#[test]
fn a_shorter_match_of_the_same_rule_may_satisfy_its_context() {
    #[derive(Lexer, Debug)]
    enum Token {
        #[regex("[0-9]+", not_followed_by = "[a-z]")]
        Loose,
        #[regex("#[0-9]+", not_followed_by = "[a-z0-9]")]
        Strict,
    }
    assert_eq!(lexemes::<Token>("12a"), "Loose[1] ![2] ![a]");
    assert_eq!(lexemes::<Token>("#12a"), "![#] Loose[1] ![2] ![a]");
}

#[test]
fn anchors_hold_at_every_kind_of_line_break() {
    #[derive(Lexer, Debug)]
    #[lexer(skip r"\s")]
    enum Token {
        #[regex("^a$")]
        Alone,
        #[regex("^a")]
        First,
        #[regex("a$")]
        Last,
        #[regex("a")]
        Inner,
    }
    for line_break in ["\n", "\r\n", "\r"] {
        let text = ["\u{FEFF}aaa", "a", " a ", "a"].join(line_break);
        assert_eq!(lexemes::<Token>(&text), "First[a] Inner[a] Last[a] Alone[a] Inner[a] Alone[a]");
    }
}

#[test]
fn a_word_boundary_is_unicode_unless_told_otherwise() {
    #[derive(Lexer, Debug)]
    enum Token {
        #[regex(r"a\b")]
        Unicode,
        #[regex(r"b(?-u:\b)")]
        Ascii,
        #[regex(r"-\b")]
        BeforeWord,
        #[regex(".")]
        Other,
    }
    assert_eq!(
        lexemes::<Token>("aébéb_--a"),
        "Other[a] Other[é] Ascii[b] Other[é] Other[b] Other[_] Other[-] BeforeWord[-] Unicode[a]"
    );
}

#[test]
fn not_followed_by_takes_a_pattern_of_bounded_length() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " ")]
    enum Token {
        #[token("not", not_followed_by = r" {1,2}in\b")]
        Not,
        #[regex("[a-z]+")]
        Word,
    }
    assert_eq!(
        lexemes::<Token>("not in not  int not"),
        "Word[not] Word[in] Not[not] Word[int] Not[not]"
    );
}

#[test]
fn beside_followed_by_it_applies_where_the_token_ends() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " ")]
    enum Token {
        #[regex("[0-9]+", followed_by = r"\.", not_followed_by = r"\.\.")]
        Whole,
        #[regex("[a-z]+", followed_by = r" *\(", not_followed_by = r"\(\*")]
        Call,
        #[regex("[a-z]+|[0-9]+")]
        Plain,
        #[regex("[.(*]")]
        Sign,
    }
    assert_eq!(lexemes::<Token>("1. 2.."), "Whole[1] Sign[.] Plain[2] Sign[.] Sign[.]");
    assert_eq!(lexemes::<Token>("f( g(*"), "Call[f] Sign[(] Plain[g] Sign[(] Sign[*]");
    assert_eq!(lexemes::<Token>("hi (*"), "Call[hi] Sign[(] Sign[*]");
}
