//! What every command-line tool should do.

use std::io::{BufRead, BufReader, Write};

use crate::run::{command, finish, lexgen, piped, utf16};

#[test]
fn every_help_has_examples() {
    for name in ["scan", "check", "trace", "graph", "table", "regex", "find", "completions"] {
        lexgen("--help").exits(0).prints(&format!("\n{name} "));
        lexgen(&format!("{name} --help"))
            .exits(0)
            .prints("Examples:")
            .prints(&format!("lexgen {name}"));
    }
}

#[test]
fn completions_know_the_options() {
    for shell in ["bash", "zsh", "fish", "powershell"] {
        lexgen(&format!("completions {shell}")).exits(0).prints("max-states");
    }
}

#[test]
fn wrong_use_exits_with_2_and_names_the_cause() {
    for (line, cause) in [
        ("", "Usage"),
        ("check", "GRAMMAR"),
        ("check numbers.rs -e a", "either"),
        ("scan numbers.rs", "FILE"),
        ("scan -e a", "FILE"),
        ("scan numbers.rs absent.txt", "absent.txt"),
        ("scan numbers.rs .", "cannot read"),
        ("check absent.rs", "absent.rs"),
        ("check ../command/run.rs", "no enum"),
        ("check textbook.rs", "Pascal, Fortran"),
        ("check textbook.rs --enum Cobol", "Cobol"),
        ("check special.rs --enum Modes --mode Txet", "Main, Text"),
    ] {
        lexgen(line).exits(2).says(cause);
    }
}

#[test]
fn a_grammar_may_be_saved_in_any_way_but_must_be_rust() {
    let source = "\u{FEFF}#[derive(Lexer)]\r\nenum T { #[token(\"a\r\nb\")] A }\r\n";
    piped("regex -", source).exits(0).prints(r"A a\nb");
    piped("regex -", utf16(source)).exits(0).prints(r"A a\nb");
    piped("check -", "enum T {\n  A B }").exits(1).says("<stdin>:2:5").says("not valid Rust");
}

#[test]
fn colour_is_for_terminals_and_on_request() {
    let coloured = |option: &str, variables: &[(&str, &str)]| {
        let line = format!("scan numbers.rs -{option}");
        let ran = finish(command(&line).envs(variables.iter().copied()), b"a?");
        [ran.out, ran.err].map(|text| text.contains('\x1B'))
    };
    assert_eq!(coloured("", &[]), [false; 2]);
    assert_eq!(coloured(" --color always", &[]), [true; 2]);
    assert_eq!(coloured("", &[("CLICOLOR_FORCE", "1")]), [true; 2]);
    assert_eq!(coloured("", &[("CLICOLOR_FORCE", "1"), ("NO_COLOR", "1")]), [false; 2]);
}

#[test]
fn control_characters_never_reach_the_terminal() {
    let hostile = "\x1B[2J\x07\u{9B}\u{202E}\x7F\rx";
    let rule = "-e [^x]+|\x1B";
    let commands = [
        "scan RULE -",
        "scan RULE - --format text",
        "scan RULE - --format json",
        "check RULE -e \x1Bx?",
    ];
    let more =
        ["trace RULE TEXT", "table RULE", "regex RULE -e TEXT]", "find -w TEXT -", "check TEXT"];
    for line in commands.iter().chain(&more) {
        let ran = piped(&line.replace("RULE", rule).replace("TEXT", hostile), hostile);
        let all = ran.out + &ran.err;
        assert!(all.contains("\\u"), "{line}: {all}");
        assert!(
            !all.contains(['\x1B', '\x07', '\u{9B}', '\u{202E}', '\x7F', '\r']),
            "{line}: {all:?}"
        );
    }
    assert_eq!(piped("scan -e (?s).+ - --format json", hostile).field("text"), [hostile]);
}

#[test]
fn results_stream_out_and_a_closed_pipe_ends_the_command_quietly() {
    for line in ["scan numbers.rs - --format json", "find -w if - --format json"] {
        let mut child = command(line).spawn().unwrap();
        let mut input = child.stdin.take().unwrap();
        input.write_all(b"if x").unwrap();
        let mut first = String::new();
        BufReader::new(child.stdout.take().unwrap()).read_line(&mut first).unwrap();
        assert!(first.contains("\"if\""), "{first}");

        while input.write_all(b" if").is_ok() {}
        let ended = child.wait_with_output().unwrap();
        assert_eq!((ended.status.code(), ended.stderr), (Some(0), Vec::new()));
    }
}
