//! What `miette` is given, and what its renderers make of it.

use fastrand::Rng;
use lexgen::{Error, ErrorKind, Lexer, Unit};
use lexgen_oracle::{effort, naive_position};
use miette::{Diagnostic, JSONReportHandler, NarratableReportHandler};

use crate::random_text;

#[derive(Lexer, Debug)]
#[lexer(skip r"\s+")]
enum Token {
    #[regex("\"[a-z]*\"")]
    Str,
}

fn error(source: &str) -> Error {
    Token::lexer(source).find_map(Result::err).expect("an error")
}

fn help(diagnostic: &dyn Diagnostic) -> String {
    diagnostic.help().expect("some help").to_string()
}

#[test]
fn an_error_labels_where_a_rule_began_and_stopped() {
    let error = error("  \"abc");
    let labels: Vec<(usize, usize, String)> = (error.labels().unwrap())
        .map(|label| (label.offset(), label.len(), label.label().unwrap().to_owned()))
        .collect();
    assert_eq!(labels, [(2, 1, "Str begins here".into()), (6, 0, "and stops here".into())]);
    assert_eq!(help(&error), "complete the Str, or remove its start");
}

#[test]
fn a_diagnostic_has_the_source_and_the_repair() {
    let source = "\"a\"\n  \"abc";
    let mut shown = String::new();
    let diagnostic = error(source).diagnostic("input.txt", source);
    NarratableReportHandler::new().render_report(&mut shown, &diagnostic).unwrap();
    for part in ["unterminated Str", "input.txt", "line 2, column 3", "did you mean `\"abc\"`?"] {
        assert!(shown.contains(part), "no {part:?} in {shown}");
    }
}

#[test]
fn with_no_repair_the_help_is_the_errors_own() {
    assert_eq!(help(&error("$").diagnostic("", "$")), help(&error("$")));
}

/// Its errors have one label or two, near or far apart, and may begin and end inside characters.
#[derive(Lexer, Debug)]
#[lexer(utf8 = false, skip r"[ \t\r\n]+", recover = run)]
enum Bytes {
    #[regex("[a-z]+")]
    Word,
    #[regex(br#""[^"]*""#)]
    Text,
    #[regex(b"<[^>]*>", |_| false)]
    Rejected,
    #[token("(", push = Main)]
    Open,
    #[token(b"\xC3")]
    Lead,
}

fn byte_error(source: &[u8]) -> Error {
    Bytes::lexer(source).find_map(Result::err).expect("an error")
}

fn narrated(diagnostic: &dyn Diagnostic, context: usize) -> String {
    let (mut shown, handler) = (String::new(), NarratableReportHandler::new());
    handler.with_context_lines(context).render_report(&mut shown, diagnostic).unwrap();
    shown
}

#[cfg(feature = "miette-fancy")]
fn drawn(diagnostic: &dyn Diagnostic, context: usize) -> String {
    let (mut shown, theme) = (String::new(), miette::GraphicalTheme::unicode_nocolor());
    let handler = miette::GraphicalReportHandler::new_themed(theme).with_context_lines(context);
    handler.render_report(&mut shown, diagnostic).unwrap();
    shown
}

/// Shows `error` with each renderer. If `source` holds it, they must name its line and column.
fn assert_shown(error: &Error, source: &[u8], context: usize) {
    let (diagnostic, start) = (error.diagnostic("input", source), error.span().start);
    let mut json = String::new();
    JSONReportHandler::new().render_report(&mut json, &diagnostic).unwrap();
    assert!(json.contains(&format!(r#""offset": {start},"#)), "{json}");
    let narrated = narrated(&diagnostic, context);
    #[cfg(feature = "miette-fancy")]
    let drawn = drawn(&diagnostic, context);

    let is_inside = error.labels().unwrap().all(|it| it.offset() + it.len() <= source.len());
    assert_eq!(narrated.contains("Begin snippet"), is_inside, "{narrated:.500}");
    if !is_inside {
        return;
    }
    // A byte that is not UTF-8 takes a column, and a label inside a character points at all of it.
    let chunks = source.utf8_chunks();
    let text: String =
        chunks.map(|it| it.valid().to_owned() + &"?".repeat(it.invalid().len())).collect();
    let start = (0..=start).rfind(|&at| text.is_char_boundary(at)).unwrap();
    let at = naive_position(&text, start, Unit::Char);
    assert!(
        context == 0 || narrated.contains(&format!("snippet line {}: ", at.line)),
        "{narrated:.500}"
    );
    #[cfg(feature = "miette-fancy")]
    assert!(drawn.contains(&format!("[input:{at}]")), "not at {at}: {drawn:.500}");
}

#[test]
fn any_error_can_be_shown_with_any_source() {
    let pieces =
        ["a", " ", "\t", "\n", "\r", "\r\n", "\"", "<", ">", "(", "é", "😀", "\u{FEFF}", "\x1B"];
    let mut rng = Rng::with_seed(1);
    let source = |rng: &mut Rng| {
        let mut bytes = random_text(rng, &pieces, 20).into_bytes();
        for _ in 0..rng.usize(..3) {
            bytes.insert(rng.usize(..=bytes.len()), rng.u8(0x80..));
        }
        bytes
    };
    for _ in 0..150 * effort() {
        let [right, wrong] = [source(&mut rng), source(&mut rng)];
        let mut errors: Vec<Error> = Bytes::lexer(&right).filter_map(Result::err).collect();
        errors.extend(Token::lexer(&String::from_utf8_lossy(&right)).find_map(Result::err));
        errors.push(Error::new(ErrorKind::Message("yours"), rng.usize(..30)..rng.usize(..30)));
        for error in errors {
            assert_shown(&error, &right, rng.usize(..3));
            assert_shown(&error, &wrong, rng.usize(..3));
        }
    }
    assert_shown(&Error::new(ErrorKind::NothingToPop, 1..usize::MAX), b"a", 1);
}

#[test]
fn labels_may_lie_at_any_column() {
    // Each `_` stands for a stretch that is too wide for a renderer.
    let shapes = ["_?_", "a\r\n_?\r\n_", "\"_", "_\"a", "_\"\n_", "\"\n_", "_<_>", "(_", "_(\n"];
    for (index, shape) in shapes.into_iter().enumerate() {
        let stretch = ["a ".repeat(33_000), "\t".repeat(17_000)];
        let source = shape.replace('_', &stretch[index % 2]);
        assert_shown(&byte_error(source.as_bytes()), source.as_bytes(), 1);
    }
    // The second label is too far out, and the first only nearly so.
    for len in [64_990, 65_000, 65_535] {
        let source = " ".repeat(len) + "\"éééééé";
        assert_shown(&error(&source), source.as_bytes(), 1);
        assert_shown(&byte_error(source.as_bytes()), source.as_bytes(), 1);
    }
}

#[test]
fn a_far_label_is_shown_with_its_surroundings_and_its_column() {
    let source = format!("a\n{0}b ? c{0}", "a ".repeat(35_000));
    let diagnostic = byte_error(source.as_bytes()).diagnostic("input", &source);
    let narrated = narrated(&diagnostic, 1);
    assert!(narrated.len() < 500 && narrated.contains("not a token (column 70003)"), "{narrated}");
    #[cfg(feature = "miette-fancy")]
    {
        let drawn = drawn(&diagnostic, 1);
        let column_of =
            |mark| drawn.lines().skip(2).find_map(|it| it.chars().position(|c| c == mark));
        assert!(drawn.contains(" 2 │ ") && drawn.contains("b ? c"), "{drawn}");
        assert_eq!(column_of('?').unwrap(), column_of('┬').unwrap(), "{drawn}");
    }
}

#[test]
fn a_narrated_label_has_its_line_and_column() {
    let cases: [(&[u8], &str); 4] = [
        (b"a\r\"\xE9\xA9\" ?\rb", "label at line 2, column 6: not a token"),
        (b"a\n\n\n\n\"b\n\n\n\n\nc", "label at line 10, column 2: and stops here"),
        (b"(a\n", "label at line 2, column 1: never closed"),
        (&[b" ".repeat(60_000), b"?".into()].concat(), "label at line 1, column 60001: not"),
    ];
    for (source, expected) in cases {
        let narrated = narrated(&byte_error(source).diagnostic("input", source), 1);
        let label = expected.split_once(": ").unwrap().1;
        let is_only = narrated.matches(&format!(": {label}")).count() == 1;
        assert!(narrated.contains(expected) && is_only, "{narrated:.500}");
    }
}
