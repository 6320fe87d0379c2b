//! The literal that holds a pattern.

use proc_macro2::Span;
use syn::Lit;
use syn::parse::{Parse, ParseStream};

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
            _ => Err(syn::Error::new(
                span,
                "expected a string literal, such as \"a\", r\"\\d\" or b\"\\xFF\"",
            )),
        }
    }
}
