//! Longest match, retraction, ties, and patterns that have tripped other generators.

use lexgen::Lexer;

use crate::support::lexemes;

#[test]
fn a_relational_operator_gives_back_what_it_looked_at() {
    #[derive(Lexer, Debug)]
    enum Token {
        #[token("<")]
        Lt,
        #[token("<=")]
        Le,
        #[token("<>")]
        Ne,
        #[token("==")]
        Eq,
        #[token(">")]
        Gt,
        #[token(">=")]
        Ge,
        #[regex("[a-z]")]
        Id,
    }
    assert_eq!(
        lexemes::<Token>("a<b<=c<>d>e"),
        "Id[a] Lt[<] Id[b] Le[<=] Id[c] Ne[<>] Id[d] Gt[>] Id[e]"
    );
    assert_eq!(lexemes::<Token>("===>="), "Eq[==] ![=] Ge[>=]");
}

#[test]
fn a_keyword_beats_a_name_of_its_own_length() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " ")]
    enum Token {
        #[regex("[a-z]+")]
        Name,
        #[token("if")]
        If,
    }
    assert_eq!(lexemes::<Token>("if ifff i"), "If[if] Name[ifff] Name[i]");
}

#[test]
fn ties_go_by_priority_then_kind_then_order() {
    #[derive(Lexer, Debug)]
    #[lexer(skip "[a_]")]
    enum Token {
        #[regex("[a-z]+", priority = -1)]
        Low,
        #[regex("[a-d]")]
        First,
        #[regex("[d-e]")]
        Second,
        #[token("b")]
        #[token("_")]
        Literal,
        #[regex("c", priority = 1)]
        High,
    }
    let winners = ["a", "b", "_", "c", "d", "e", "f", "cc"].map(lexemes::<Token>);
    assert_eq!(
        winners,
        ["", "Literal[b]", "Literal[_]", "High[c]", "First[d]", "Second[e]", "Low[f]", "Low[cc]"]
    );
}

#[test]
fn alternatives_are_unordered_unless_a_repeat_is_lazy() {
    #[derive(Lexer, Debug)]
    enum Token {
        #[regex("a|ab|abc")]
        Longest,
        #[regex("<!--(?s:.)*?-->")]
        Comment,
        #[regex("x|xy+?")]
        Ordered,
    }
    assert_eq!(
        lexemes::<Token>("abc<!--\n--><!--->-->xy"),
        "Longest[abc] Comment[<!--\n-->] Comment[<!--->-->] Ordered[x] ![y]"
    );
}

#[test]
fn the_rest_of_a_line_needs_no_opt_in() {
    #[derive(Lexer, Debug)]
    #[lexer(skip "\n")]
    enum Token {
        #[regex(r";[^\n]*")]
        Class,
        #[regex("#.*")]
        Dot,
    }
    assert_eq!(lexemes::<Token>("; é#\n#;\n;"), "Class[; é#] Dot[#;] Class[;]");
}

#[test]
fn loops_within_loops() {
    #[derive(Lexer, Debug)]
    enum Overlapping {
        #[regex("(?:x+[^y])+")]
        Runs,
        #[regex("[^y]+")]
        Other,
    }
    assert_eq!(lexemes::<Overlapping>("xxaxbyxaby"), "Runs[xxaxb] ![y] Other[xab] ![y]");

    #[derive(Lexer, Debug)]
    enum Nullable {
        #[regex("k(?:(?:m|)+)+")]
        K,
        #[regex("<(?:-*:?)*>")]
        Rule,
    }
    assert_eq!(lexemes::<Nullable>("kkmm<><--::->"), "K[k] K[kmm] Rule[<>] Rule[<--::->]");
}

#[test]
fn big_counted_repeats_count_characters() {
    #[derive(Lexer, Debug)]
    enum Capitals {
        #[regex(r"\p{Lu}{1,12}")]
        Word,
    }
    assert_eq!(lexemes::<Capitals>("ÀBΓДEFGHIJK𐐀MN"), "Word[ÀBΓДEFGHIJK𐐀] Word[MN]");

    #[derive(Lexer, Debug)]
    enum Fields {
        #[regex("[^,]{1,2000}")]
        Field,
    }
    let full = "aé".repeat(1000);
    assert_eq!(lexemes::<Fields>(&format!("{full}z,")), format!("Field[{full}] Field[z] ![,]"));
}
