//! A parser that changes the mode of a stream between tokens.

use lexgen::{ErrorKind, Lexer};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(modes(Raw), recover = run)]
enum Token<'s> {
    #[regex("[a-z]+")]
    Word(&'s str),
    #[token(":")]
    Colon,
    #[regex("[^;]+;", mode = Raw)]
    Raw(&'s str),
}

#[test]
fn a_pushed_mode_holds_until_it_is_popped() {
    let mut reader = Token::reader("a:b c;d".as_bytes());
    assert_eq!(reader.next_token().unwrap(), Some(Ok(Token::Word("a"))));
    reader.push_mode(TokenMode::Raw).unwrap();
    assert_eq!((reader.mode(), reader.mode_depth()), (TokenMode::Raw, 1));
    assert_eq!(reader.next_token().unwrap(), Some(Ok(Token::Raw(":b c;"))));
    reader.pop_mode().unwrap();
    assert_eq!(reader.next_token().unwrap(), Some(Ok(Token::Word("d"))));
    assert_eq!(reader.pop_mode().unwrap_err().kind(), &ErrorKind::NothingToPop);
}

#[test]
fn text_that_waits_for_input_is_lexed_in_the_new_mode() {
    for undecided in ["ab", "??"] {
        let mut stream = Token::stream();
        stream.feed(format!(":{undecided}").as_bytes());
        assert_eq!(stream.next_token(), Ok(Some(Ok(Token::Colon))));
        assert_eq!(stream.next_token(), Ok(None));
        stream.switch_mode(TokenMode::Raw);
        stream.feed(b" c;");
        assert_eq!(stream.next_token(), Ok(Some(Ok(Token::Raw(&format!("{undecided} c;"))))));
    }
}
