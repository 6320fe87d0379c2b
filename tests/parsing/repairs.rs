//! The repairs that a person would expect.

use lexgen::{Error, Lexer, Repair};

use crate::{Trickle, random_text};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip r"\s+", skip r"/\*(?s:.)*?\*/", skip "//.*")]
enum Pascal {
    #[token(":=")]
    Assign,
    #[token(":")]
    Colon,
    #[token("&&")]
    And,
    #[token("&=")]
    AndAssign,
    #[token("→→")]
    Arrows,
    #[regex(r"\p{XID_Start}\p{XID_Continue}*")]
    Name,
    #[regex(r#""([^"\\\n\t]|\\["\\n])*""#)]
    Str,
    #[regex("[0-9]+", |scan| scan.slice().parse::<u8>().is_ok())]
    Byte,
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip " ", recover = run)]
enum Keyword {
    #[token("while")]
    While,
    #[token("if")]
    If,
    #[token("when")]
    When,
}

fn first_error<'s, T: Lexer<'s, Error = Error, Extras = ()>>(source: &'s T::Source) -> Error {
    T::lexer(source).find_map(Result::err).expect("an error")
}

fn repairs(source: &str) -> Vec<Repair> {
    first_error::<Pascal>(source).repairs(source)
}

/// `source` with its best repair made.
fn mended(source: &str) -> String {
    let best = &repairs(source)[0];
    let mut mended = source.to_owned();
    mended.replace_range(best.span(), &best.text());
    mended
}

#[test]
fn the_textbook_cases() {
    let facts = |repair: &Repair| (repair.text().into_owned(), repair.span(), repair.rule());
    assert_eq!(facts(&repairs("=:")[0]), (":=".into(), 0..2, "Assign"));
    assert_eq!(facts(&repairs("\"abc")[0]), ("\"abc\"".into(), 0..4, "Str"));
    let all = first_error::<Keyword>("if whlie").repairs("if whlie");
    assert_eq!(all.iter().map(facts).collect::<Vec<_>>(), [("while".into(), 3..8, "While")]);
    assert_eq!((all[0].edits(), all[0].to_string()), (1, "did you mean `while`?".into()));
}

#[test]
fn the_best_repair_is_the_likely_one() {
    for (source, expected) in [
        ("x =:y", "x :=y"),
        ("x =count", "x :=count"),
        ("a & b", "a && b"),
        ("a → b", "a →→ b"),
        ("@name", "name"),
        ("x \"a b\ny \"c\"", "x \"a b\"\ny \"c\""),
        ("\"a b\r\n", "\"a b\"\r\n"),
        ("\"C:\\dir\" x", "\"C:\\\\dir\" x"),
        ("\"a\tb c\"", "\"ab c\""),
        ("'? ?' x", "\"? ?\" x"),
        ("/* é *", "/* é */"),
    ] {
        assert_eq!(mended(source), expected, "{source:?}");
    }
}

#[test]
fn nothing_is_suggested_where_nothing_would_be_left() {
    for source in ["$", "1 $ 2", "$$ x", "300"] {
        assert_eq!(repairs(source), [], "{source:?}");
    }
    assert_eq!(first_error::<Keyword>("whxxxe").repairs("whxxxe"), []);
}

#[test]
fn a_long_string_is_repaired_at_either_end() {
    let body = "é word ".repeat(100_000) + "end";
    let open = format!("\"{body}");
    assert!(mended(&open) == format!("{open}\""));
    let shown = "did you mean `\"é word é word é wor…d é word é word end\"`?";
    assert_eq!(repairs(&open)[0].to_string(), shown);
    let tail = "word ".repeat(1000);
    assert!(mended(&format!("\"\\q{tail}\"")) == format!("\"\\\\q{tail}\""));
}

#[test]
fn another_source_gives_no_panic() {
    let error = first_error::<Pascal>("abc \"d");
    for other in ["", "abc", "abcé"] {
        assert_eq!(error.repairs(other), []);
    }
}

#[test]
fn bytes_are_edited_one_by_one() {
    #[derive(Lexer)]
    #[lexer(utf8 = false)]
    enum Magic {
        #[token(b"\x89PNG")]
        Png,
    }
    for source in [&b"P\x89NG"[..], b"PNG", b"\xC3\xA9PNG"] {
        let repair = &first_error::<Magic>(source).repairs(source)[0];
        assert_eq!((repair.bytes(), repair.span()), (&b"\x89PNG"[..], 0..source.len()));
        assert_eq!(repair.to_string(), "did you mean `\\x89PNG`?");
    }
}

#[test]
fn a_repair_is_a_token_of_the_mode_that_failed() {
    #[derive(Lexer)]
    #[lexer(modes(Tag))]
    enum Markup {
        #[token("<?", push = Tag)]
        Open,
        #[token("?>", mode = Tag, pop)]
        Close,
    }
    for (source, expected) in [("?", "<?"), ("<??", "?>")] {
        assert_eq!(first_error::<Markup>(source).repairs(source)[0].text(), expected);
    }
}

#[test]
fn a_reader_and_a_stream_give_the_repairs_of_a_string() {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..25 {
        let text = random_text(&mut random, &["=", ":", "\"", "\\", "ab", "é", " ", "\n", "&"], 60);
        let expected: Vec<Vec<Repair>> =
            Pascal::lexer(&text).filter_map(Result::err).map(|e| e.repairs(&text)).collect();

        let (mut reader, mut stream) = (Pascal::reader(Trickle(text.as_bytes())), Pascal::stream());
        stream.feed(text.as_bytes());
        stream.finish();
        let (mut read, mut streamed) = (Vec::new(), Vec::new());
        while let Some(token) = reader.next_token().unwrap() {
            read.extend(token.err().map(|error| reader.repairs(&error).unwrap()));
            let token = stream.next_token().unwrap().unwrap();
            streamed.extend(token.err().map(|error| stream.repairs(&error)));
        }
        assert_eq!((&read, &streamed), (&expected, &expected), "{text:?}");
    }
}
