use logos::Logos;

/// Every kind of rule that needs another spelling.
#[derive(Clone, Logos)]
#[logos(skip " +", subpattern digit = "[0-9]")] // Blanks.
#[logos(extras = Vec<&'s str>)]
pub enum Rules<'a> {
    #[regex(r"/\*(?s:.)*?\*/")]
    Lazy(&'a str),
    #[regex("x+$")]
    AtEnd,
    #[regex(r"#[a-z]*(\n|$)")]
    Comment,
    #[regex("y*")]
    Nullable,
    #[regex("[(?&digit)]!")]
    InClass,
    #[regex("(?&digit)+", pop)]
    Int,
    #[regex("[0-7]+", priority = 1)]
    NeverWins,
    #[regex("\t+", logos::skip)]
    #[token("..", |_| logos::Skip)]
    Tabs,
    #[token("ks", |lex: &mut logos::Lexer<'s, _>| lex.extras.push(lex.slice()), ignore(ascii_case))]
    Keyword,
    #[end]
    NotTheEnd,
}

#[derive(logos::Logos)]
#[logos(error(Fault, callback = |lex| Fault(lex.span())))]
enum Losses {
    #[regex(r"a(?-u:\B)")]
    InWord,
    #[token("<é")]
    Arrow,
}

#[derive(Logos)]
enum Tie {
    #[regex("[a-c]")]
    Early,
    #[regex("[c-e]")]
    Late,
}
