//! Named fields, and the groups that callbacks ask for.

use std::borrow::Cow;
use std::hint::black_box;
use std::net::Ipv4Addr;
use std::path::PathBuf;
use std::str::FromStr;

use lexgen::{Error, ErrorKind, Filter, Lexer, Scanner, Span};

use crate::support::{errors, message, tokens};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip " +")]
enum Setting<'s> {
    #[regex(r"(?<hour>[0-9]{2}):(?<minute>[0-9]{2})(:(?<second>[0-9.]+))?")]
    Time { hour: u8, minute: u8, second: Option<f32> },
    #[regex(r"(?<key>\w+)=(?<value>\S*)")]
    Pair { key: &'s str, value: String },
    #[regex(r"(?<on>[a-z]+)@(?<address>[0-9.]+):(?<port>[0-9]+)")]
    Host { port: u16, address: Ipv4Addr, on: bool },
    #[regex(r"(?<count>[0-9]*)x")]
    Times { count: u32 },
}

#[test]
fn a_named_field_takes_the_group_of_its_name() {
    let expected = [
        Setting::Time { hour: 9, minute: 41, second: None },
        Setting::Time { hour: 23, minute: 59, second: Some(1.5) },
        Setting::Pair { key: "größe", value: "a=b".into() },
        Setting::Pair { key: "k", value: String::new() },
        Setting::Host { port: 80, address: Ipv4Addr::new(10, 0, 0, 1), on: true },
    ];
    assert_eq!(tokens::<Setting>("09:41 23:59:1.5 größe=a=b k= true@10.0.0.1:80"), expected);
}

#[test]
fn a_field_that_does_not_parse_is_an_error_at_its_group() {
    let text = "x 00:00:1.2.3 true@1.1.1:1 yes@1.1.1.1:1 true@1.1.1.1:65536";
    let found: Vec<Span> = errors::<Setting>(text).iter().map(Error::span).collect();
    assert_eq!(found, [0..0, 8..13, 19..24, 27..30, 54..59]);

    assert_eq!(message::<Setting>("true@1.1.1:1"), "at byte 5: invalid address in Host");
    let overflow = ErrorKind::ParseInt("65536".parse::<u16>().unwrap_err());
    assert_eq!(errors::<Setting>(text)[4].kind(), &overflow);

    let mut scan = Setting::lexer("yes@1.1.1.1:1 2x");
    assert_eq!((scan.next().unwrap().is_err(), scan.span()), (true, 0..13));
    assert_eq!(scan.next(), Some(Ok(Setting::Times { count: 2 })));
}

#[test]
fn the_error_of_a_field_becomes_the_error_of_the_lexer() {
    #[derive(Lexer, Debug)]
    #[lexer(error = String)]
    #[expect(dead_code, reason = "only the error matters")]
    enum Token {
        #[regex("!(?<flag>[a-z]+)")]
        Flag { flag: bool },
    }
    assert_eq!(Token::lexer("!no").next().unwrap().unwrap_err(), "at byte 1: invalid flag in Flag");
}

#[test]
fn text_is_preferred_to_parsing() {
    #[derive(Debug, PartialEq)]
    struct Either(&'static str);
    impl From<&str> for Either {
        fn from(_: &str) -> Self {
            Self("from")
        }
    }
    impl FromStr for Either {
        type Err = ();
        fn from_str(_: &str) -> Result<Self, ()> {
            Ok(Self("parsed"))
        }
    }

    #[derive(Lexer, Debug, PartialEq)]
    enum Token<'s> {
        #[regex("(?<a>.)(?<b>.)(?<c>.)(?<d>.)(?<type>.)(?<f>.)")]
        All {
            a: Cow<'s, str>,
            b: &'s [u8],
            c: PathBuf,
            d: Either,
            r#type: char,
            f: Option<&'s [u8]>,
        },
    }
    let (a, c, d) = (Cow::Borrowed("é"), "c".into(), Either("from"));
    let expected = Token::All { a, b: b"b", c, d, r#type: '語', f: Some(b"f") };
    assert_eq!(tokens::<Token>("ébcd語f"), [expected]);
}

#[test]
fn each_rule_of_a_variant_has_its_own_groups() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip " ", subpattern year = "(?<year>[0-9]{4})")]
    enum Token {
        #[regex("(?&year)-(?<month>[0-9]+)-(?<day>[0-9]+)")]
        #[regex("(?<month>[0-9]+)/(?<unused>/*)(?&year)")]
        Date { year: u16, month: u8, day: Option<u8> },
    }
    let expected = [
        Token::Date { year: 2024, month: 2, day: Some(29) },
        Token::Date { year: 1999, month: 12, day: None },
    ];
    assert_eq!(tokens::<Token>("2024-2-29 12//1999"), expected);
}

#[test]
fn groups_end_before_trailing_context() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip "[0-9;]")]
    enum Token<'s> {
        #[regex("(?<name>[a-z]+)(?<digits>[0-9]*)", followed_by = "(?<name>[0-9]+);")]
        Name { name: &'s str, digits: &'s str },
    }
    assert_eq!(tokens::<Token>("ab123;"), [Token::Name { name: "ab", digits: "12" }]);
}

#[test]
fn a_lexer_of_bytes_parses_what_is_utf8() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(utf8 = false)]
    enum Token<'s> {
        #[regex(b"(?<len>[0-9]+):(?<raw>[^,]*),(?<text>[^;]*);")]
        Record { len: u8, raw: &'s [u8], text: String },
    }
    let record = Token::Record { len: 7, raw: b"\xFF", text: "é".into() };
    assert_eq!(tokens::<Token>(b"7:\xFF,\xC3\xA9;"), [record]);
    assert_eq!(errors::<Token>(b"7:,\xC3;")[0].span(), 3..4);
}

#[test]
fn a_generic_field_is_made_as_its_bounds_allow() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(type Fixed = &str)]
    enum Token<N: FromStr, S: for<'a> From<&'a str>, Fixed> {
        #[regex("(?<number>[0-9]+)(?<unit>[a-z]+)?/(?<per>[a-z]+)")]
        Rate { number: N, unit: Option<S>, per: Fixed },
    }
    let rate = Token::Rate { number: 5_i8, unit: Some(Box::<str>::from("km")), per: "h" };
    assert_eq!(tokens::<Token<_, _, _>>("5km/h"), [rate]);
    assert_eq!(errors::<Token<i8, String, _>>("500/h")[0].span(), 0..3);
}

#[test]
fn a_macro_may_supply_the_fields() {
    macro_rules! lexer {
        ($pattern:literal $($name:ident: $field:ty),*) => {
            #[derive(Lexer, Debug, PartialEq)]
            enum Token { #[regex($pattern)] Only { $($name: $field),* } }
        };
    }
    lexer!("(?<a>[0-9]+)(,(?<b>[0-9]+))?" a: u8, b: Option<u8>);
    assert_eq!(tokens::<Token>("1,2"), [Token::Only { a: 1, b: Some(2) }]);
}

#[test]
fn a_callback_judges_a_token_with_named_fields() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip " ")]
    enum Token {
        #[regex("(?<value>[0-9]+)(?<mark>#)?", |scan| match scan.group("mark") {
            Some(_) => Filter::Skip,
            None => Filter::Emit(()),
        })]
        Number { value: u8 },
    }
    assert_eq!(tokens::<Token>("1 2# 3"), [1, 3].map(|value| Token::Number { value }));
    assert_eq!(errors::<Token>("256#")[0].span(), 0..3);
}

/// What each callback saw of the group `name`.
type Seen = Vec<Option<(String, Span)>>;

#[derive(Lexer, Debug)]
#[lexer(extras = Seen, skip " ", skip("#(?<name>[a-z]*)#", look))]
enum Asking {
    #[regex("<+(?<name>[a-z]+)?>+", look)]
    #[regex("=(?<name>.)", look)]
    #[regex("[0-9](?<other>[a-z]+)", look)]
    #[token("plain", look)]
    Looks,
    #[regex("[+]+(?<name>[a-z]+)", |scan| { scan.bump(1); look(scan); scan.retract(3); look(scan) })]
    Moves,
    #[regex("@(?<name>[a-z]+)", |scan| { scan.next(); look(scan) })]
    TakesMore,
}

fn look(scan: &mut Scanner<'_, Asking>) {
    scan.extras.push(scan.group("name").map(String::from).zip(scan.group_span("name")));
}

fn seen(text: &str) -> Seen {
    let mut scan = Asking::lexer(text);
    while scan.next().is_some() {
        assert_eq!((scan.group("name"), scan.group_span("name")), (None, None));
    }
    scan.extras
}

#[test]
fn a_callback_sees_the_groups_of_the_rule_that_has_matched() {
    let expected = [
        Some(("ab".into(), 2..4)),
        None,
        Some(("é".into(), 10..12)),
        None,
        None,
        Some((String::new(), 23..23)),
    ];
    assert_eq!(seen("<<ab> <> =é 1a plain ##"), expected);
}

#[test]
fn groups_stay_where_they_are_when_the_end_of_the_token_moves() {
    assert_eq!(seen("++abc!"), [Some(("abc".into(), 2..5)), Some(("abc".into(), 2..5))]);
}

#[test]
fn a_token_that_a_callback_takes_has_none_of_its_groups() {
    assert_eq!(seen("@a plain"), [None, None]);
}

#[test]
fn groups_that_nothing_asks_for_cost_nothing() {
    #[derive(Lexer)]
    enum Named {
        #[regex("(?<a>[a-z]+)(?<b>[0-9]+)-*")]
        Plain,
        #[regex("(?<a>[0-9]+)(?<b>[a-z]+)-*", |scan| scan.slice().len() > scan.span().start)]
        Called,
    }
    #[derive(Lexer)]
    enum Unnamed {
        #[regex("[a-z]+[0-9]+-*")]
        Plain,
        #[regex("[0-9]+[a-z]+-*", |scan| scan.slice().len() > scan.span().start)]
        Called,
    }
    use lexgen::__private::Machine;
    assert!(Named::machine(&()).table().groups.is_empty());
    assert!(!Setting::machine(&()).table().groups.is_empty());
    assert_eq!(size_of::<Scanner<Named>>(), size_of::<Scanner<Unnamed>>());
}

#[test]
fn fields_allocate_nothing() {
    let mut items: Vec<bool> = Vec::with_capacity(3);
    let allocations = allocation_counter::measure(|| {
        let scan = Setting::lexer(black_box("12:30:5.5 true@1.2.3.4:5 no@1:1"));
        items.extend(scan.map(|item| black_box(item).is_ok()));
    });
    assert_eq!((items, allocations.count_total), (vec![true, true, false], 0));
}
