//! Grammars in files as people have them: with conditions, macros and unfinished code.

use crate::run::{lexgen, piped, utf16};

const LEXER: &str = "#[derive(Lexer)]\n// #[lexer(skip \"x\")]\n#[lexer(skip \" \")]\npub enum Token {\n    #[token(\"}\")] Brace, // }\n    #[token(\"a\")] A,\n}\n";

#[test]
fn cfg_is_evaluated_and_what_it_leaves_out_is_named() {
    lexgen("regex conditional.rs")
        .exits(0)
        .prints("Short [0-9]+\nArrow ->\nBang !")
        .says("`wide` does not hold (see `--cfg`): `Long` (line 7)")
        .says("a `#[token]` of `Arrow` (line 11)");
    lexgen("check conditional.rs --cfg wide").exits(0).says("`Short` (line 9)");
}

#[test]
fn features_and_conditions_can_be_given() {
    let scan =
        |options: &str| piped(&format!("scan conditional.rs {options} --format json -"), "1 =>");
    for options in
        ["--features arrows,blanks", "-F arrows␣blanks", "-F blanks --cfg feature=\"arrows\""]
    {
        assert_eq!(scan(options).exits(0).field("token"), ["Short", "Arrow"]);
    }
    assert_eq!(scan("-F arrows,blanks --cfg wide --cfg level=1").exits(1).field("token"), ["Long"]);
    scan("--cfg not(wide)").exits(2).says("NAME");
    piped("check -", "#[derive(Lexer)] enum T { #[cfg(nor(a))] #[token(\"a\")] A }")
        .exits(1)
        .says("no condition");
}

#[test]
fn of_twin_enums_the_one_that_is_compiled_is_read() {
    let twins = r#"#[cfg(feature = "x")] #[derive(Lexer)] enum T { #[token("a")] A }
        #[cfg(not(feature = "x"))] #[derive(Lexer)] enum T { #[token("b")] B }"#;
    piped("regex -", twins).exits(0).prints("B b");
    piped("regex - --enum T", twins).exits(0).prints("B b");
    piped("regex - -F x", twins).exits(0).prints("A a");
    lexgen("regex conditional.rs --enum Sample").exits(0).prints("A a").says("only under `test`");
}

#[test]
fn a_syntax_error_elsewhere_does_not_block_the_enum() {
    let faults = [
        "fn f() { let x = ; }",
        "fn f() {",
        "fn f() { \"open }",
        "use a::b",
        "enum E { A B }",
        "}",
        "#[inline\nfn f() {}",
    ];
    for fault in faults {
        for source in [format!("{fault}\n{LEXER}"), format!("{LEXER}{fault}")] {
            let ran = piped("regex -", source).exits(0).says("has a syntax error at line");
            assert_eq!(ran.lines(), ["skip [ ]", r"Brace \}", "A a"], "{fault}");
        }
    }
    let misspelt = LEXER.replace("\"a\"", "\"a\", prority = 1");
    piped("check -", format!("fn é() {{\n{misspelt}")).exits(1).says("<stdin>:7:18");
}

#[test]
fn a_syntax_error_in_the_enum_is_never_passed_over() {
    let other = LEXER.replace("Token", "Other");
    for broken in [LEXER.replace("Brace,", "Brace"), LEXER.replace("\" \")]", "\" \"]")] {
        piped("check -", &broken).exits(1).says("not valid Rust");
        piped("check -", format!("{broken}{other}")).exits(1).says("not valid Rust");
        piped("check - --enum Other", format!("{broken}{other}")).exits(0);
    }
}

#[test]
fn an_enum_inside_a_macro_is_named_as_the_cause() {
    piped("check -", format!("\ntokens! {{ {LEXER} }}"))
        .exits(2)
        .says("`Token` is inside the macro `tokens!` at line 2");
    let template = LEXER.replace("Token", "$name");
    piped("check - --enum T", format!("macro_rules! m {{ ($name:ident) => {{ {template} }} }}"))
        .exits(2)
        .says("macros are not expanded");
}

#[test]
fn a_rule_of_another_mode_is_named_as_the_cause() {
    for command in ["graph", "table", "regex"] {
        lexgen(&format!("{command} special.rs --enum Modes --rule Content"))
            .exits(2)
            .says("`Content` is in the mode Text")
            .says("`--mode Text`");
    }
}

#[test]
fn utf16_without_a_mark_is_named_as_the_cause() {
    let cause = "UTF-16 without a byte-order mark";
    piped("check -", utf16(LEXER)).exits(1).says(cause);
    for words in ["Lexer", "Lexer\r\nenum\r\n", "слово", "中文\n"] {
        let little = utf16(words);
        let big: Vec<u8> = little.chunks(2).flat_map(|unit| [unit[1], unit[0]]).collect();
        piped("find -f - numbers.rs", little).exits(1).says("UTF-16");
        piped("find -f - numbers.rs", big).exits(1).says("UTF-16");
    }
    piped("find -w if -", utf16("if x")).says("--encoding utf-16le");
    piped("scan -e (?s). -", utf16("if x")).says(cause);
    assert_eq!(piped("find -w if -c - --encoding utf-16le", utf16("if x")).exits(0).err, "");
}

#[test]
fn the_lines_of_a_grammar_may_end_in_a_lone_carriage_return() {
    piped("regex -", LEXER.replace('\n', "\r")).exits(0).prints("A a");
}
