//! Rules with `until`.

use lexgen::{ErrorKind, Lexer};

use crate::support::{errors, lexemes, tokens};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip " +", skip(r"\{-", until = r"-\}", nested))]
enum Token<'s> {
    #[regex(r#"r(?<hashes>#*)""#, until = r#""\k<hashes>"#)]
    Raw { body: &'s str },
    #[token("/*", until = r"\*/", nested)]
    Comment,
    #[regex(r"--\[(?<level>=*)\[", until = r"\]\k<level>\]")]
    Long { level: &'s str, body: &'s str },
    #[regex("--.*")]
    Line,
    #[regex(r"<<(?<tag>\w+)\n", until = r"^[ \t]*\k<tag>$", |scan| scan.group("body"))]
    Here(&'s str),
    #[regex(r"\$(?<tag>[a-z]*)\$", until = r"\$\k<tag>\$")]
    Dollar(&'s str),
    #[token("<s>", until = r"</s\s*>", ignore(case))]
    Script { body: String },
    #[token("#", until = "$")]
    Hash { body: &'s str },
    #[regex("[a-z]+")]
    Word,
    #[token("\n")]
    Break,
}

#[test]
fn a_token_goes_on_through_the_first_closer() {
    let raw = |body| Token::Raw { body };
    assert_eq!(
        tokens::<Token>(r###"r"" r"a" r#"a"b"# r##""#"##"###),
        ["", "a", "a\"b", "\"#"].map(raw)
    );
    assert_eq!(
        tokens::<Token>("<s></S ><S>a</b></s>"),
        ["", "a</b>"].map(|it| Token::Script { body: it.into() })
    );
    assert_eq!(
        tokens::<Token>("$aa$ $a$aaa$aa$ $$$$"),
        ["$aa$ $a$aaa$aa$", "$$$$"].map(Token::Dollar)
    );
}

#[test]
fn a_closer_may_be_anchored_or_empty() {
    let text = "<<EOF\nan EOF\nEOF2\n \tEOF\nrest";
    assert_eq!(tokens::<Token>(text), [Token::Here("an EOF\nEOF2\n"), Token::Break, Token::Word]);
    assert_eq!(
        tokens::<Token>("#a\n#"),
        [Token::Hash { body: "a" }, Token::Break, Token::Hash { body: "" }]
    );
}

#[test]
fn each_nested_opener_needs_a_closer() {
    assert_eq!(
        lexemes::<Token>("/* /*/ */ */ a /**/"),
        "Comment[/* /*/ */ */] Word[a] Comment[/**/]"
    );
    assert_eq!(lexemes::<Token>("a{- {- -} b -}c"), "Word[a] Word[c]");
    let deep = format!("{}{}", "/* ".repeat(10_000), "*/".repeat(10_000));
    assert_eq!(tokens::<Token>(&deep), [Token::Comment]);
}

#[test]
fn an_opener_beats_a_longer_match() {
    let long = Token::Long { level: "=", body: "a]]" };
    assert_eq!(tokens::<Token>("--[=[a]]]=] b --[= c"), [long, Token::Word, Token::Line]);
}

#[test]
fn of_two_openers_the_longer_wins_where_its_guard_holds() {
    #[derive(Lexer, Debug)]
    enum Comment {
        #[token("/*", until = r"\*/")]
        Plain,
        #[token("/**", not_followed_by = "[*/]", until = r"\*/")]
        Doc,
        #[token("(", not_followed_by = "[)é]", until = r"\)")]
        Aside,
        #[regex("[()é/*]+")]
        Signs,
    }
    assert_eq!(lexemes::<Comment>("/**//***//** */"), "Plain[/**/] Plain[/***/] Doc[/** */]");
    assert_eq!(lexemes::<Comment>("(*)(é)"), "Aside[(*)] Signs[(é)]");
}

#[test]
fn without_a_closer_one_error_covers_the_rest() {
    for (text, rule) in [("a /* /* */ b", "Comment"), ("a r#\"b\" c", "Raw")] {
        let [error] = &errors::<Token>(text)[..] else { panic!("one error in {text}") };
        assert_eq!(error.span(), 2..text.len());
        assert!(
            matches!(error.kind(), ErrorKind::Unterminated { rule: name, .. } if *name == rule)
        );
    }
}

#[test]
fn the_new_words_are_still_paths_of_callbacks() {
    const LIMIT: usize = 2;
    fn nested(_: &mut lexgen::Scanner<'_, Old>) -> usize {
        1
    }
    fn until(_: &mut lexgen::Scanner<'_, Old>) -> usize {
        3
    }
    fn after(number: usize) -> impl Fn(&mut lexgen::Scanner<'_, Old>) -> usize {
        move |_| number
    }
    #[derive(Lexer, Debug, PartialEq)]
    enum Old {
        #[token("a", nested)]
        #[token("b", after(LIMIT))]
        #[token("c", until)]
        Number(usize),
    }
    assert_eq!(tokens::<Old>("abc"), [1, 2, 3].map(Old::Number));
}
