use crate::run::{lexgen, piped};

#[test]
fn a_retraction_goes_back_to_the_last_accepting_position() {
    let ran = lexgen(r"trace -e [0-9]+ -e [0-9]+\.[0-9]+ -e \.\. 1..2").exits(0);
    let steps = ["0 0 -", r#""1" 1 2 [0-9]+ 1"#, r#""." 2 4 1"#, r#""." 3 dead 1"#];
    ran.prints(&steps.join("\n")).prints(r#"retracts to 1, giving back "..""#);
}

#[test]
fn only_the_operators_that_look_ahead_give_a_character_back() {
    let ran = lexgen("trace textbook.rs --enum Pascal a<b<=c<>d>e").exits(0);
    let retracts = |token: &str| {
        ran.out.split("\n\n").find(|part| part.starts_with(token)).unwrap().contains("giving back")
    };
    assert_eq!(
        ["Less ", "LessEqual", "NotEqual", "Greater"].map(retracts),
        [true, false, false, true]
    );
}

#[test]
fn it_says_why_the_winner_won() {
    lexgen("trace numbers.rs if␣ifff")
        .prints("If wins the tie with Name, as it is a `#[token]`")
        .prints(r#"Name has the longest match, "ifff"; If only "if""#);
    lexgen("trace special.rs --enum Marked a#b")
        .prints("Last cannot end at 1: it matches only if at a line end")
        .prints("Last wins the tie with Word, as it has a higher priority");
    lexgen("trace special.rs --enum Shadowed if").exits(1).prints("Name wins the tie with If");
}

#[test]
fn nfa_sets_are_those_of_the_subset_table() {
    let table = lexgen("table -e (a|b)*abb --stage dfa").out;
    let trace = lexgen("trace -e (a|b)*abb --stage nfa aabb").exits(0).out;
    let sets: Vec<&str> =
        trace.lines().filter_map(|it| it.get(it.find('{')?..=it.find('}')?)).collect();
    assert_eq!(sets.len(), 5);
    assert!(sets.iter().all(|set| table.contains(set)), "{table}{trace}");
}

#[test]
fn steps_are_whole_characters() {
    lexgen(r"trace -e \w+ é語").exits(0).prints("\"é\" 2 1 \\w+ 2\n\"語\" 5 1");
}

#[test]
fn modes_contexts_and_errors_are_told() {
    let modes = lexgen("trace special.rs --enum Modes <b>").exits(0);
    modes.prints("the mode is now Text").prints(r#"Content "b" at 1..2 in Text"#);
    let context = lexgen("trace textbook.rs --enum Fortran DO5N=1,25").exits(0);
    context.prints(r#"gives back its trailing context, "5N=1,""#);
    lexgen("trace numbers.rs \"a")
        .exits(1)
        .prints("unterminated Str")
        .prints(r#"Name "a" at 1..2"#);
}

#[test]
fn a_mode_may_have_a_raw_name() {
    let grammar = r#"#[lexer(modes(r#type))] enum Token {
        #[token(":", switch = r#type)] Colon,
        #[token("a", mode = r#type)] Name,
    }"#;
    piped("trace - :a", grammar).exits(0).prints(r#"Name "a" at 1..2 in type"#);
}

#[cfg(unix)]
#[test]
fn text_must_be_utf8() {
    use std::os::unix::ffi::OsStrExt;

    use crate::run::{command, finish};

    let utf16 = std::ffi::OsStr::from_bytes(b"\xFF\xFEab");
    finish(command("trace -e .").arg(utf16), b"").exits(1).says("at byte 0: not valid UTF-8");
}
