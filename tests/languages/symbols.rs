//! The symbol table, and the textbook cases that use it.

use std::collections::HashMap;

use lexgen::{Lexer, Symbol, Symbols};

use crate::{Trickle, pl1};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Keyword {
    While,
    Async,
}

type Table = Symbols<Keyword, Option<f64>>;

#[derive(Lexer, Clone, Copy, Debug, PartialEq)]
#[lexer(extras = Table, skip r"\s+")]
enum Token {
    #[regex(r"\p{Alphabetic}+", |scan| scan.intern_as(Token::Name, Token::Keyword))]
    Name(Symbol),
    Keyword(Keyword),
    #[regex("[0-9]+", |scan| scan.slice().parse())]
    Number(u32),
    #[token(":=")]
    Assign,
    #[token("*")]
    Times,
    #[token("+")]
    Plus,
    #[token(";")]
    Semicolon,
}

fn lex(text: &str, table: Table) -> (Vec<Token>, Table) {
    let mut scan = Token::lexer_with_extras(text, table);
    (scan.by_ref().map(Result::unwrap).collect(), scan.extras)
}

fn names<K, D>(table: &Symbols<K, D>) -> Vec<&str> {
    table.iter().map(|(_, entry)| entry.name()).collect()
}

#[test]
fn textbook_lexemes_carry_an_entry_or_a_value() {
    use Token::{Assign, Name, Number, Plus, Semicolon, Times};
    let (tokens, table) = lex("index := 2 * count + 17;", Table::new());
    let [index, count] = ["index", "count"].map(|name| Name(table.find(name).unwrap()));
    assert_eq!(tokens, [index, Assign, Number(2), Times, count, Plus, Number(17), Semicolon]);
    assert_eq!(names(&table), ["index", "count"]);
}

#[test]
fn textbook_pl1_leaves_keywords_to_the_parser() {
    use pl1::Keyword::{Else, If, Then};
    let mut scan = pl1::Token::lexer_with_extras("IF THEN THEN THEN = ELSE; x", pl1::table());
    let tokens: Vec<_> = scan.by_ref().map(Result::unwrap).collect();
    let may_be = |token| match token {
        pl1::Token::Name(symbol) => Some(scan.extras[symbol].keyword().copied()),
        _ => None,
    };
    let keywords: Vec<_> = tokens.into_iter().filter_map(may_be).collect();
    assert_eq!(keywords, [Some(If), Some(Then), Some(Then), Some(Then), Some(Else), None]);
}

#[test]
fn the_example_lists_each_name_where_it_first_stands() {
    let listed = crate::examples::listed(pl1::list, "x = 1;\nif X").unwrap();
    let table = listed.split_once("\n\n").unwrap().1;
    let expected = "2:1 Symbol(0) IF uses: 1 may be the keyword If\n1:1 Symbol(3) x uses: 2\n";
    assert_eq!(table, expected);
}

#[test]
fn only_reserved_words_become_keywords() {
    let table =
        Table::new().reserved([("while", Keyword::While)]).unreserved([("async", Keyword::Async)]);
    let (tokens, table) = lex("while async While", table);
    let [soft, capital] = ["async", "While"].map(|name| table.find(name).unwrap());
    assert_eq!(tokens, [Token::Keyword(Keyword::While), Token::Name(soft), Token::Name(capital)]);
    assert_eq!((table[soft].keyword(), table[soft].is_reserved()), (Some(&Keyword::Async), false));
    assert_eq!(table[capital].keyword(), None);
}

#[test]
fn folding_joins_spellings_and_keeps_the_first() {
    let table = Table::ignoring_case().reserved([("while", Keyword::While)]);
    let (tokens, table) = lex("WHILE Straße STRASSE ΟΔΟΣ οδος οδοσ i ı \u{212A} k", table);
    assert_eq!(tokens[0], Token::Keyword(Keyword::While));
    assert_eq!(names(&table), ["while", "Straße", "ΟΔΟΣ", "i", "ı", "\u{212A}"]);
}

#[test]
fn the_first_occurrence_is_the_same_from_a_reader() {
    let text = format!("é x{}é  x while y", "\r\n".repeat(40));
    let preloaded =
        || Table::new().reserved([("while", Keyword::While), ("async", Keyword::Async)]);
    let input = Trickle { bytes: text.as_bytes(), step: 1 };
    let mut reader = Token::reader_with_extras(input, preloaded());
    while reader.next_token().unwrap().is_some() {}

    for table in [&lex(&text, preloaded()).1, reader.extras()] {
        let first = |name| {
            let first = table[table.find(name).unwrap()].first_occurrence()?;
            Some(format!("{} {:?}", first.position, first.span))
        };
        let found = ["é", "x", "while", "y"].map(|name| first(name).unwrap());
        assert_eq!(found, ["1:1 0..2", "1:3 3..4", "41:6 90..95", "41:12 96..97"]);
        assert_eq!(first("async"), None);
    }
}

#[test]
fn data_stays_with_its_entry_from_one_input_to_the_next() {
    let mut table = Table::new();
    let pi = table.intern("pi");
    table[pi].data = Some(3.0);
    let (tokens, table) = lex("e pi", table);
    assert_eq!(tokens[1], Token::Name(pi));
    assert_eq!(table.iter().map(|(_, entry)| entry.data).collect::<Vec<_>>(), [Some(3.0), None]);
}

#[test]
fn ids_agree_with_a_plain_map_as_the_table_grows() {
    let (mut table, mut map) = (<Symbols>::ignoring_case(), HashMap::new());
    for step in 0..5000_u32 {
        let name = format!("{}{:x}", ["n", "N"][step as usize % 2], step * step % 1999);
        let next_id = map.len();
        assert_eq!(table.intern(&name).index(), *map.entry(name.to_lowercase()).or_insert(next_id));
    }
    assert_eq!((table.len(), table.find("absent")), (map.len(), None));
}

#[test]
fn the_table_may_be_borrowed_or_be_a_part_of_the_extras() {
    #[derive(Default)]
    struct State(Symbols);

    impl AsMut<Symbols> for State {
        fn as_mut(&mut self) -> &mut Symbols {
            &mut self.0
        }
    }

    #[derive(Lexer)]
    #[lexer(extras = &'state mut State)]
    enum Letter<'s, 'state> {
        #[regex("[a-z]", |scan| scan.intern())]
        Small(Symbol),
        #[expect(dead_code)]
        Lifetimes(&'s (), &'state ()),
    }

    let mut state = State::default();
    let ids: Vec<_> = Letter::lexer_with_extras("aba", &mut state)
        .map(|token| if let Ok(Letter::Small(symbol)) = token { symbol.index() } else { 9 })
        .collect();
    assert_eq!((ids, names(&state.0)), (vec![0, 1, 0], vec!["a", "b"]));
}
