//! What logos 0.13 to 0.15 accept and 0.16.2 refuses.

use logos::Logos;

fn listing<'s, T>(source: &'s T::Source) -> String
where
    T: Logos<'s, Extras = ()> + std::fmt::Debug,
{
    let items = T::lexer(source).spanned().map(|(token, span)| match token {
        Ok(token) => format!("{token:?}@{span:?}"),
        Err(_) => format!("!@{span:?}"),
    });
    items.collect::<Vec<String>>().join(" ")
}

#[test]
fn bytes_are_chosen_by_source_or_by_a_pattern() {
    #[derive(Logos, Debug)]
    #[logos(source = [u8])]
    enum Declared {
        #[token("a")]
        A,
    }
    assert_eq!(listing::<Declared>("aé".as_bytes()), "A@0..1 !@1..2 !@2..3");

    #[derive(Logos, Debug)]
    enum Implied {
        #[regex(b"[^a]+")]
        Other,
    }
    assert_eq!(listing::<Implied>(b"\xFF\xFEa"), "Other@0..2 !@2..3");
}

#[test]
fn ascii_case_folds_no_other_letter() {
    #[derive(Logos, Debug)]
    #[logos(skip " ")]
    enum Token {
        #[token("sé", ignore(ascii_case))]
        Literal,
        #[regex("[j-k]+", ignore(ascii_case))]
        Class,
    }
    assert_eq!(
        listing::<Token>("Sé jK ſ\u{212A}SÉ"),
        "Literal@0..3 Class@4..6 !@7..9 !@9..12 !@12..15"
    );
}

#[test]
fn a_dot_repeats_without_leave_and_an_empty_match_is_none() {
    #[derive(Logos, Debug)]
    #[logos(skip " *")]
    enum Token {
        #[regex("#.*")]
        Comment,
        #[regex("(a*b?)*c?")]
        Letters,
    }
    assert_eq!(listing::<Token>("bac c ?#x"), "Letters@0..3 Letters@4..5 !@6..7 Comment@7..9");
}

#[test]
fn a_literal_beats_a_class_of_its_length_as_in_0_13() {
    #[derive(Logos, Debug)]
    #[logos(skip " ")]
    enum Token {
        #[regex("[a-z]+")]
        Name,
        #[regex("x")]
        X,
        #[regex("[0-9]+")]
        #[regex("[0-7]+")]
        Int,
    }
    assert_eq!(listing::<Token>("x y 7"), "X@0..1 Name@2..3 Int@4..5");
}
