//! The standard traits that users count on. Losing one would break their code.

use std::fmt::Debug;
use std::hash::Hash;

use lexgen::*;

#[derive(Lexer, Clone, Debug)]
#[lexer(modes(Inner))]
enum Token {
    #[token("a", mode(*))]
    A,
}

type Scan = Scanner<'static, Token>;

const fn movable<T: Debug + Send>() {}
const fn shared<T: Debug + Send + Sync + Clone>() {}
const fn value<T: Debug + Send + Sync + Clone + Eq>() {}
const fn key<T: Debug + Send + Sync + Copy + Eq + Hash>() {}

const _: () = {
    movable::<(Stream<Token>, Reader<Token, std::fs::File>, Indented<Stream<Token>>)>();
    movable::<(Cursor<Scan>, Cursor<Reader<Token, std::fs::File>>)>();
    shared::<(Scan, Spanned<'static, Token>, Indented<Scan>, FindAll<'static, ()>)>();
    shared::<(Tokens<Token>, TokensIter<'static, Token, Error>, TokensIntoIter<Token, Error>)>();
    shared::<(Checkpoint, LineIndex<String>)>();
    value::<(Error, ErrorKind, Repair, StreamError, StreamErrorKind, EncodingFault, Role)>();
    key::<(Position, Unit, TokenMode)>();
};
