//! Modes: by options, from callbacks and from outside.

use lexgen::{ErrorKind, Lexer, MAX_MODE_DEPTH};

use crate::support::{errors, lexemes, message};

#[derive(Lexer, Debug)]
#[lexer(modes(Text, Comment), skip " +")]
#[lexer(skip(r"/\*", mode(Main, Comment), push = Comment))]
#[lexer(skip(r"\*/", mode = Comment, pop), skip("(?s).", mode = Comment))]
enum Token {
    #[regex("[a-z]+")]
    Name,
    #[token("\"", push = Text)]
    #[token("\"", mode = Text, pop)]
    Quote,
    #[regex(r#"[^"$]+|\$"#, mode = Text)]
    Text,
    #[token("${", mode = Text, push = Main)]
    #[token("{", push = Main)]
    Open,
    #[token("}", pop)]
    Close,
}

#[test]
fn interpolation_nests() {
    assert_eq!(
        lexemes::<Token>(r#""a $ ${ f {"${x}}"} } /*" b"#),
        "Quote[\"] Text[a ] Text[$] Text[ ] Open[${] Name[f] Open[{] Quote[\"] Open[${] Name[x] \
         Close[}] Text[}] Quote[\"] Close[}] Close[}] Text[ /*] Quote[\"] Name[b]"
    );
}

#[test]
fn a_star_stands_for_every_mode() {
    #[derive(Lexer, Debug)]
    #[lexer(skip(" +", mode(*)), modes(Second, Third))]
    enum Step {
        #[token("a", switch = Second)]
        #[token("b", mode = Second, switch = Third)]
        Forward,
        #[token("!", mode(*), switch = Main)]
        Reset,
    }
    assert_eq!(
        lexemes::<Step>(" ! a ! a b ! a"),
        "Reset[!] Forward[a] Reset[!] Forward[a] Forward[b] Reset[!] Forward[a]"
    );
}

#[test]
fn comments_nest_by_skip_rules_alone() {
    assert_eq!(lexemes::<Token>("a /* b /* \" */ é **/ c/**/"), "Name[a] Name[c]");
}

#[test]
fn a_pop_with_nothing_pushed_is_an_error_in_place_of_the_token() {
    assert_eq!(lexemes::<Token>("a}b"), "Name[a] ![}] Name[b]");
    assert_eq!(message::<Token>("a}"), "at byte 1: this closes a mode, but none is open");
}

#[test]
fn a_push_past_the_limit_is_an_error_that_changes_nothing() {
    let (opened, closed) = ("{".repeat(MAX_MODE_DEPTH), "}".repeat(MAX_MODE_DEPTH));
    assert_eq!(errors::<Token>(&format!("{opened}{closed}")), []);

    let too_deep = errors::<Token>(&format!("{opened}\"{closed}"));
    assert_eq!(too_deep.len(), 1);
    assert_eq!(too_deep[0].to_string(), "at byte 256: modes nest deeper than the limit of 256");
}

#[test]
fn input_that_ends_in_a_pushed_mode_says_where_the_innermost_was_entered() {
    assert_eq!(
        message::<Token>("a /* /* */ b"),
        "at byte 12: the input ends inside the Comment that was opened at byte 2"
    );
    let unclosed = errors::<Token>("{ \"a");
    assert_eq!(unclosed.len(), 1);
    assert!(matches!(
        unclosed[0].kind(),
        ErrorKind::UnclosedMode { mode: "Text", entered_at: 2, .. }
    ));
}

#[test]
fn an_unclosed_mode_is_the_one_that_was_pushed_whatever_was_switched_to() {
    #[derive(Lexer, Debug)]
    #[lexer(modes(Block, Value))]
    enum Token {
        #[token("{", mode(*), push = Block)]
        Open,
        #[token("}", mode(*), pop)]
        Close,
        #[token("=", mode(*), switch = Value)]
        Equals,
    }
    for (text, opened_at) in [("{=", 0), ("={", 1), ("{={=}", 0), ("{={=", 2)] {
        let expected =
            format!("the input ends inside the Block that was opened at byte {opened_at}");
        assert_eq!(message::<Token>(text), format!("at byte {}: {expected}", text.len()));
    }
}

#[test]
fn switch_replaces_the_mode_and_needs_no_closing() {
    #[derive(Lexer, Debug)]
    #[lexer(modes(Value))]
    enum Setting {
        #[regex("[a-z]+")]
        Key,
        #[token("=", switch = Value)]
        Equals,
        #[regex(".+", mode = Value)]
        Value,
        #[token("\n", mode = Main, mode = Value, switch = Main)]
        Break,
    }
    assert_eq!(
        lexemes::<Setting>("a=b=c\n\nd=e"),
        "Key[a] Equals[=] Value[b=c] Break[\n] Break[\n] Key[d] Equals[=] Value[e]"
    );
}

#[test]
fn callbacks_change_modes_and_the_end_token_follows_an_unclosed_one() {
    #[derive(Lexer, Debug)]
    #[lexer(modes(Inner))]
    enum Manual {
        #[token("(", |scan| scan.push_mode(ManualMode::Inner))]
        Push,
        #[token(")", |scan| scan.pop_mode(), mode(Main, Inner))]
        Pop,
        #[token("!", |scan| scan.switch_mode(ManualMode::Inner))]
        Switch,
        #[token("a", mode = Inner)]
        Inner,
        #[end]
        End,
    }
    assert_eq!(
        lexemes::<Manual>("a(a))!a"),
        "![a] Push[(] Inner[a] Pop[)] ![)] Switch[!] Inner[a] End[]"
    );
    assert_eq!(lexemes::<Manual>("("), "Push[(] ![] End[]");
}

#[test]
fn a_callback_sees_the_mode_that_its_rule_has_entered() {
    #[derive(Lexer, Debug)]
    enum Nested {
        #[token("(", |scan| scan.mode_depth(), push = Main)]
        #[token(")", |scan| scan.mode_depth(), pop)]
        Depth(usize),
    }
    let depths: Vec<usize> = Nested::lexer("(())").flatten().map(|Nested::Depth(n)| n).collect();
    assert_eq!(depths, [1, 2, 1, 0]);
}

#[test]
fn a_parser_changes_modes_between_tokens() {
    let mut scan = Token::lexer("a b\" c");
    scan.next();
    scan.push_mode(TokenMode::Text).unwrap();
    assert_eq!((scan.mode(), scan.mode_depth()), (TokenMode::Text, 1));
    let checkpoint = scan.clone();
    scan.next();
    assert_eq!(scan.slice(), " b");
    scan.next();
    assert_eq!((scan.mode(), checkpoint.mode()), (TokenMode::Main, TokenMode::Text));
    assert_eq!(scan.pop_mode().unwrap_err().kind(), &ErrorKind::NothingToPop);
}

#[test]
fn a_token_given_back_whole_is_lexed_again_in_the_new_mode() {
    #[derive(Lexer, Debug)]
    #[lexer(modes(Digits), skip("[0-9]", |scan| scan.retract(1), switch = Digits))]
    enum Again {
        #[regex("[0-9]+", mode = Digits, switch = Main)]
        Number,
    }
    assert_eq!(lexemes::<Again>("12?3"), "Number[12] ![?] Number[3]");
}

#[test]
fn a_mode_has_the_rules_of_those_that_it_inherits_from() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " ", modes(Deep: Type, Type: Main))]
    enum Nesting {
        #[token("<", push = Type)]
        #[token("[", mode = Type, push = Deep)]
        Open,
        #[token(">>", mode = Type, priority = 1, pop)]
        #[token("]", mode = Deep, pop)]
        Close,
        #[token(">>")]
        Shift,
    }
    assert_eq!(
        lexemes::<Nesting>("[ < [ >> ] >> >>"),
        "![[] Open[<] Open[[] Close[>>] ![]] Close[>>] Shift[>>]"
    );
}

#[test]
fn a_lenient_pop_gives_its_token_with_nothing_pushed() {
    #[derive(Lexer, Debug)]
    enum Brace {
        #[token("{", push = Main)]
        Open,
        #[token("}", pop(lenient))]
        Close,
    }
    assert_eq!(lexemes::<Brace>("}{}}{"), "Close[}] Open[{] Close[}] Close[}] Open[{] ![]");
}
