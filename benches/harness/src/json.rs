//! A recursive-descent JSON parser, which calls `next()` from many places.

use crate::Sink;

/// The deepest nesting that the parser takes.
pub const MAX_DEPTH: usize = 512;

/// A JSON value. Strings and numbers stay as they were written.
pub enum Value<'s> {
    /// `null`
    Null,
    /// `true` or `false`
    Bool(bool),
    /// A number.
    Number(&'s str),
    /// A string, with its quotes.
    Str(&'s str),
    /// An array.
    Array(Vec<Value<'s>>),
    /// An object's members, in order.
    Object(Vec<(&'s str, Value<'s>)>),
}

impl Value<'_> {
    /// Gives the tree to `sink` in prefix order, so that two parsers' trees can be compared.
    pub fn walk(&self, source: &str, sink: &mut impl Sink) {
        match self {
            Self::Null => sink.token(0, 0, 0),
            Self::Bool(value) => sink.token(1 + u64::from(*value), 0, 0),
            Self::Number(text) => leaf(3, text, source, sink),
            Self::Str(text) => leaf(4, text, source, sink),
            Self::Array(items) => {
                sink.token(5 | ((items.len() as u64) << 8), 0, 0);
                items.iter().for_each(|item| item.walk(source, sink));
            }
            Self::Object(members) => {
                sink.token(6 | ((members.len() as u64) << 8), 0, 0);
                for (key, value) in members {
                    leaf(7, key, source, sink);
                    value.walk(source, sink);
                }
            }
        }
    }
}

fn leaf(code: u64, text: &str, source: &str, sink: &mut impl Sink) {
    let start = text.as_ptr().addr() - source.as_ptr().addr();
    sink.token(code, start as u64, (start + text.len()) as u64);
}

/// Defines the parser and its `pass`, given the JSON grammar's `Token` and the type `crate::Scanner`.
#[macro_export]
#[allow(clippy::crate_in_macro_def, reason = "each caller names its own scanner")]
macro_rules! json_parser {
    () => {
        use $crate::json::{MAX_DEPTH, Value};
        type Tokens<'s> = crate::Scanner<'s, Token>;

        pub fn pass<S: $crate::Sink>(text: &str) -> $crate::Timed<S> {
            $crate::timed(move || document(text)).map(|tree| {
                let mut sink = S::default();
                match tree {
                    Some(tree) => tree.walk(text, &mut sink),
                    None => sink.token($crate::ERROR, 0, text.len() as u64),
                }
                sink
            })
        }

        fn document(text: &str) -> Option<Value<'_>> {
            let mut tokens = Token::lexer(text);
            let tree = value(tokens.next()?.ok()?, &mut tokens, 0)?;
            tokens.next().is_none().then_some(tree)
        }

        fn value<'s>(first: Token, tokens: &mut Tokens<'s>, depth: usize) -> Option<Value<'s>> {
            match first {
                Token::KwNull => Some(Value::Null),
                Token::KwTrue => Some(Value::Bool(true)),
                Token::KwFalse => Some(Value::Bool(false)),
                Token::Number => Some(Value::Number(tokens.slice())),
                Token::Str => Some(Value::Str(tokens.slice())),
                Token::LBracket if depth < MAX_DEPTH => array(tokens, depth + 1),
                Token::LBrace if depth < MAX_DEPTH => object(tokens, depth + 1),
                _ => None,
            }
        }

        fn array<'s>(tokens: &mut Tokens<'s>, depth: usize) -> Option<Value<'s>> {
            let mut items = Vec::new();
            let mut first = tokens.next()?.ok()?;
            if let Token::RBracket = first {
                return Some(Value::Array(items));
            }
            loop {
                items.push(value(first, tokens, depth)?);
                first = match tokens.next()?.ok()? {
                    Token::Comma => tokens.next()?.ok()?,
                    Token::RBracket => return Some(Value::Array(items)),
                    _ => return None,
                };
            }
        }

        fn object<'s>(tokens: &mut Tokens<'s>, depth: usize) -> Option<Value<'s>> {
            let mut members = Vec::new();
            let mut first = tokens.next()?.ok()?;
            if let Token::RBrace = first {
                return Some(Value::Object(members));
            }
            loop {
                let key = matches!(first, Token::Str).then(|| tokens.slice())?;
                let Token::Colon = tokens.next()?.ok()? else { return None };
                members.push((key, value(tokens.next()?.ok()?, tokens, depth)?));
                first = match tokens.next()?.ok()? {
                    Token::Comma => tokens.next()?.ok()?,
                    Token::RBrace => return Some(Value::Object(members)),
                    _ => return None,
                };
            }
        }
    };
}
