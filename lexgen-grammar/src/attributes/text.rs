//! The literal that holds a pattern.

use proc_macro2::{Span, TokenStream};
use syn::Lit;
use syn::parse::{Parse, ParseStream, Parser};

const EXPECTED: &str = r#"expected a string literal, such as "a", r"\d" or b"\xFF""#;

/// A string or byte string in an attribute.
#[derive(Clone, Debug)]
pub struct PatternText {
    /// What it holds.
    pub value: Vec<u8>,
    /// Whether it is a byte string, whose classes hold bytes and whose case is that of ASCII.
    pub is_bytes: bool,
    /// Where it stands.
    pub span: Span,
}

impl PatternText {
    /// Reads the first argument of a rule.
    pub(crate) fn of_item(item: TokenStream) -> syn::Result<Self> {
        let alone = |input: ParseStream<'_>| {
            let text: Self = input.parse()?;
            if input.is_empty() {
                Ok(text)
            } else {
                Err(input.error("expected a comma after the pattern"))
            }
        };
        alone.parse2(item)
    }

    /// The text as a regular expression: in a byte string, bytes beyond ASCII become escapes.
    pub fn as_regex(&self) -> String {
        if !self.is_bytes {
            return String::from_utf8_lossy(&self.value).into_owned();
        }
        let written = |&byte: &u8| {
            if byte.is_ascii() { char::from(byte).to_string() } else { format!("\\x{byte:02X}") }
        };
        self.value.iter().map(written).collect()
    }
}

impl Parse for PatternText {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        let span = input.span();
        match input.parse::<Lit>() {
            Ok(Lit::Str(text)) => {
                Ok(Self { value: text.value().into_bytes(), is_bytes: false, span: text.span() })
            }
            Ok(Lit::ByteStr(bytes)) => {
                Ok(Self { value: bytes.value(), is_bytes: true, span: bytes.span() })
            }
            Ok(Lit::Char(character)) => Err(syn::Error::new(
                span,
                format!("expected a string literal; write {:?}", character.value().to_string()),
            )),
            Ok(_) => Err(syn::Error::new(span, EXPECTED)),
            Err(_) => Err(syn::Error::new(
                span,
                format!(
                    "{EXPECTED}\na derive cannot see into a constant or a macro call; \
                     to share text, declare `#[lexer(subpattern name = \"..\")]` and write `(?&name)`"
                ),
            )),
        }
    }
}
