// A callback makes a second lexer for each string. It allocates nothing, so only lexing is timed.

#[derive(Lexer, Clone, Hash)]
#[lexer(skip r"[ \t\r\n]+", skip(r"#[^\n]*", allow_greedy = true))]
pub enum Token {
    // @COMMON@
    #[regex("[A-Za-z_][A-Za-z0-9_]*")]
    Name,
    #[regex(r#""([^"\\\n]|\\[^\n])*""#, count_escapes)]
    Str(usize),
}

fn count_escapes(lex: &mut Scanner<'_, Token>) -> Option<usize> {
    let mut count = 0;
    for piece in Piece::lexer(&lex.slice()[1..]) {
        count += usize::from(matches!(piece.ok()?, Piece::Escape));
    }
    Some(count)
}
