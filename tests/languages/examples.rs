//! The examples on small inputs. `integrations/conformance` compares them with their peers on large ones.

use std::fmt::Debug;
use std::io::{self, Read, Write};

use lexgen::{Error, Lexer, Streamable};

use crate::{Trickle, fortran, javascript, listing, log, python, rust, template};

/// What `list` prints, with spaces for tabs, or its error. The input arrives a byte at a time.
pub fn listed(
    list: fn(&mut dyn Read, &mut dyn Write) -> io::Result<()>,
    text: &str,
) -> Result<String, String> {
    let mut out = Vec::new();
    list(&mut Trickle { bytes: text.as_bytes(), step: 1 }, &mut out).map_err(|e| e.to_string())?;
    Ok(String::from_utf8(out).unwrap().replace('\t', " "))
}

/// Checks that a string and a reader both give `expected`: `Kind(text)` for each token.
#[track_caller]
fn assert_tokens<T>(text: &str, expected: &str)
where
    T: Debug + for<'b> Streamable<Token<'b> = T, Input = str, State = ()>,
    T: for<'b> Lexer<'b, Source = str, Extras = (), Error = Error>,
{
    let show =
        |(token, span): (Result<T, Error>, _)| format!("{:?}({})", token.unwrap(), &text[span]);
    let from_string: Vec<String> = <T as Lexer>::lexer(text).spanned().map(show).collect();
    assert_eq!(from_string.join(" "), expected);
    let reader = <T as Lexer>::reader(Trickle { bytes: text.as_bytes(), step: 1 });
    let from_reader = reader.spanned().map(Result::unwrap).map(show);
    assert_eq!(from_reader.collect::<Vec<_>>(), from_string);
}

/// `sample.tokens` holds the tokens that Python 3.11.7 finds in `sample.py`.
#[test]
fn python_agrees_with_tokenize() {
    let expected = include_str!("sample.tokens").replace('\t', " ");
    assert_eq!(listed(python::list, include_str!("sample.py")).unwrap(), expected);
}

#[test]
fn python_ends_a_file_where_tokenize_does() {
    let endings = [
        ("", "2:3 NEWLINE \n3:1 DEDENT \n"),
        ("\r\n", "2:3 NEWLINE \\r\\n\n3:1 DEDENT \n"),
        ("\n\n  ", "2:3 NEWLINE \\n\n4:1 DEDENT \n"),
        ("\n # c", "2:3 NEWLINE \\n\n4:1 DEDENT \n"),
    ];
    for (ending, expected) in endings {
        let listed = listed(python::list, &format!("if a:\n b{ending}")).unwrap();
        assert_eq!(listed.split_once("NAME b\n").unwrap().1, expected, "{ending:?}");
    }
}

#[test]
fn python_locates_its_errors() {
    let error = |text| listed(python::list, text).unwrap_err();
    assert!(error("if a:\n    b\n  c\n").starts_with("3:1: an indentation of 2 matches no"));
    assert!(error("x = '''a'\n").starts_with("1:5: unterminated String"));
    assert!(error("f(\n").starts_with("2:1: the input ends inside the bracket"));
}

#[test]
fn rust_nests_comments_and_counts_the_marks_of_raw_strings() {
    let check = assert_tokens::<rust::Token>;
    check("a /* /* */ // **/ b /*/ */ c // /*\nd", "Name(a) Name(b) Name(c) Name(d)");
    check(
        r####"r"\" br###"a"## "###r#fn"####,
        r####"RawString(r"\") RawString(br###"a"## "###) Name(r#fn)"####,
    );
    let marks = "#".repeat(255);
    check(&format!("r{marks}\"\"#\"{marks}"), &format!("RawString(r{marks}\"\"#\"{marks})"));

    let error = |text| listed(listing::list::<rust::Token>, text).unwrap_err();
    assert!(error("\n r##\"a\"#").starts_with("2:2: unterminated RawString"));
    assert!(error("a /* /* */").starts_with("1:3: unterminated"));
}

#[test]
fn rust_tells_lifetimes_from_characters_and_points_from_floats() {
    let check = assert_tokens::<rust::Token>;
    check(
        r"'a 'a' 'ab '\'' b'\x41' '_",
        r"Lifetime('a) Char('a') Lifetime('ab) Char('\'') Char(b'\x41') Lifetime('_)",
    );
    check("1..2", "Integer(1) Punctuation(.) Punctuation(.) Integer(2)");
    check("1.max", "Integer(1) Punctuation(.) Name(max)");
    check("1e-3f32 0x1e-3 1.", "Float(1e-3f32) Integer(0x1e) Punctuation(-) Integer(3) Float(1.)");
}

#[test]
fn the_iterator_of_a_reader_ends_at_a_fault_of_the_input() {
    let items = rust::Token::reader(&b"a b \xFF c"[..]).spanned().take(9);
    assert_eq!(items.map(|item| item.is_ok()).collect::<Vec<_>>(), [true, true, false]);
}

#[test]
fn javascript_tells_a_regular_expression_from_a_division() {
    let slashes = |before: &str| {
        let text = format!("{before} /a/g");
        let tokens: Result<Vec<_>, Error> = javascript::Token::lexer(&text).collect();
        tokens.unwrap().contains(&javascript::Token::Regex)
    };
    for before in ["", "x =", "return /* c */", "if (f(x))", "for await (x of y)", "{}"] {
        assert!(slashes(before), "{before}");
    }
    for before in ["x", "x // c\n", "f(x)", "x[0]", "x++", "this", "x.return", "x?.if(y)", "`${x}`"]
    {
        assert!(!slashes(before), "{before}");
    }
    assert_tokens::<javascript::Token>(r"/[/*]\//u/2", r"Regex(/[/*]\//u) Operator(/) Number(2)");
}

#[test]
fn javascript_nests_templates_and_has_a_hashbang() {
    let check = assert_tokens::<javascript::Token>;
    check(
        "#!a\n`a${{b:`$`}}$${/}/}c`",
        "Hashbang(#!a) TemplateHead(`a${) OpenBrace({) Name(b) Operator(:) Template(`$`) \
         CloseBrace(}) TemplateMiddle(}$${) Regex(/}/) TemplateTail(}c`)",
    );
    check(
        "a?.5:b?.#c",
        "Name(a) Operator(?) Number(.5) Operator(:) Name(b) Dot(?.) PrivateName(#c)",
    );
    assert!(javascript::Token::lexer("\n#!a").next().unwrap().is_err());
}

#[test]
fn templates_nest() {
    let check = assert_tokens::<template::Token>;
    check(
        "a${`b${{c}}`+'}'}}",
        "Text(a) Interpolate(${) Backtick(`) Text(b) Interpolate(${) OpenBrace({) Name(c) \
         CloseBrace(}) CloseBrace(}) Backtick(`) Operator(+) String('}') CloseBrace(}) Text(})",
    );
    check(r"$1 \${ $${}$", r"Text($1 \${ $) Interpolate(${) CloseBrace(}) Text($)");
    check("\u{FEFF}a", "Text(a)");
    let error = listed(listing::list::<template::Token>, "a ${`b`").unwrap_err();
    assert_eq!(error, "1:8: the input ends inside the Code that was opened at byte 2");
}

#[test]
fn textbook_fortran_needs_trailing_context() {
    let check = assert_tokens::<fortran::Token>;
    check("DO5N=1,25", "Do(DO) Integer(5) Name(N) Operator(=) Integer(1) Operator(,) Integer(25)");
    check("DO5N=1.25", "Name(DO5N) Operator(=) Real(1.25)");
}

#[test]
fn fortran_reserves_no_word_and_ignores_blanks() {
    let check = assert_tokens::<fortran::Token>;
    check(" DO 5 N = 1.25", "Name(DO 5 N) Operator(=) Real(1.25)");
    check("DO5E1=J,K", "Do(DO) Integer(5) Name(E1) Operator(=) Name(J) Operator(,) Name(K)");
    check(
        "DO5N=F(J,K)",
        "Name(DO5N) Operator(=) Name(F) Operator(() Name(J) Operator(,) Name(K) Operator())",
    );
    check(
        "IF(1.EQ.N)GOTO5",
        "If(IF) Operator(() Integer(1) Operator(.EQ.) Name(N) Operator()) GoTo(GOTO) Integer(5)",
    );
    check(
        "DO5DO6I=1,2",
        "Do(DO) Integer(5) Name(DO6I) Operator(=) Integer(1) Operator(,) Integer(2)",
    );
    check("IF(N)=END1", "Name(IF) Operator(() Name(N) Operator()) Operator(=) Name(END1)");
    check("C DO\n CONTINUE", "Newline(\n) Continue(CONTINUE)");
}

/// `access.rows` holds the fields that `apachelogs` 0.6.1 finds in the sample, with their escapes restored.
#[test]
fn log_agrees_with_apachelogs() {
    let (sample, rows) =
        (include_str!("../../examples/log/access.log"), include_str!("access.rows"));
    for sample in [sample.to_owned(), format!("\u{FEFF}{}", sample.replace('\n', " \r\n\r\n"))] {
        assert_eq!(listed(log::list, &sample).unwrap(), rows.replace('\t', " "));
    }
}

#[test]
fn log_says_which_field_is_wrong() {
    let line = r#"::1 - é [03/Mar/2024:09:41:07 +0100] "GET /" 200 1"#;
    let error =
        |from, to| listed(log::list, &format!("{line}\n{}", line.replace(from, to))).unwrap_err();
    assert_eq!(error("::1", "host"), "2:1: invalid client in Request");
    assert_eq!(error("Mar", "Mrz"), "2:13: expected a month, from Jan to Dec");
    assert_eq!(
        error("200", "OK"),
        "2:1: this line is not in the Common or the Combined Log Format"
    );
}
