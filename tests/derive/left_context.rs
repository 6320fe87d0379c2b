//! Rules that ask what comes before their token.

use lexgen::Lexer;

use crate::support::lexemes;

#[derive(Lexer, Debug)]
#[lexer(skip " +")]
enum Script {
    #[regex("/[a-z ]+/", not_after(Name, Close))]
    Pattern,
    #[token("/")]
    Slash,
    #[token(")")]
    Close,
    #[token("if")]
    If,
    #[regex("[a-z]+")]
    #[token("@", |_| Script::If)]
    Name,
    #[regex("#[a-z]*#")]
    #[lexer(trivia)]
    Comment,
    #[token(";", after(Close))]
    End,
}

#[test]
fn the_previous_token_chooses_the_rules() {
    assert_eq!(lexemes::<Script>("/a/ b /c/"), "Pattern[/a/] Name[b] Slash[/] Name[c] Slash[/]");
    assert_eq!(lexemes::<Script>("if /a/"), "If[if] Pattern[/a/]");
    assert_eq!(lexemes::<Script>(";) ;;"), "![;] Close[)] End[;] ![;]");
}

#[test]
fn trivia_does_not_count_and_an_error_leaves_no_previous_token() {
    assert_eq!(lexemes::<Script>(") #a# ;"), "Close[)] Comment[#a#] End[;]");
    assert_eq!(lexemes::<Script>("a ? /b/"), "Name[a] ![?] Pattern[/b/]");
}

#[test]
fn the_variant_that_a_callback_gives_is_what_counts() {
    assert_eq!(lexemes::<Script>("@ /a/"), "If[@] Pattern[/a/]");
}

#[test]
fn a_run_of_errors_ends_at_what_is_a_token_after_an_error() {
    #[derive(Lexer, Debug)]
    #[lexer(recover = run)]
    enum Run {
        #[token("a")]
        First,
        #[token("b", after(First))]
        Second,
        #[token("c", not_after(First))]
        Third,
    }
    assert_eq!(lexemes::<Run>("a?b?"), "First[a] ![?b?]");
    assert_eq!(lexemes::<Run>("a?c?"), "First[a] ![?] Third[c] ![?]");
}

#[test]
fn after_a_morph_there_is_no_previous_token() {
    let mut scan = Script::lexer(");");
    scan.next();
    assert!(matches!(scan.clone().next(), Some(Ok(Script::End))));
    assert!(matches!(scan.morph::<Script>().next(), Some(Err(_))));
}

#[derive(Lexer, Debug)]
#[lexer(skip " ")]
enum Text {
    #[regex(r"\A#![a-z]*")]
    Hashbang,
    #[regex(r"\b[0-9]+")]
    Number,
    #[token("(", preceded_by = r"\w")]
    Call,
    #[token("-", not_preceded_by = "[^ ]")]
    Sign,
    #[regex("[^ ]")]
    Other,
}

#[test]
fn the_text_before_chooses_the_rules() {
    assert_eq!(lexemes::<Text>("#!a #!"), "Hashbang[#!a] Other[#] Other[!]");
    assert_eq!(lexemes::<Text>("12 é12"), "Number[12] Other[é] Other[1] Other[2]");
    assert_eq!(lexemes::<Text>("(é( ("), "Other[(] Other[é] Call[(] Other[(]");
    assert_eq!(lexemes::<Text>("-- -"), "Sign[-] Other[-] Sign[-]");
}

#[test]
fn a_byte_order_mark_is_not_part_of_the_input() {
    #[derive(Lexer, Debug)]
    enum First {
        #[regex(r"\Aa")]
        Anchored,
        #[token("b", not_preceded_by = "(?s:.)")]
        Alone,
    }
    assert_eq!(lexemes::<First>("\u{FEFF}aa"), "Anchored[a] ![a]");
    assert_eq!(lexemes::<First>("\u{FEFF}bb"), "Alone[b] ![b]");
}
