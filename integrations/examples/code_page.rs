//! Lexes standard input that is in a legacy code page: `code_page shift_jis < FILE`.
//!
//! The default is Windows-1252. A byte-order mark overrides the name. Spans count the decoded UTF-8.

use std::io::{self, Read, Write};
use std::process::ExitCode;

use encoding_rs::Encoding;
use encoding_rs_io::DecodeReaderBytesBuilder;
use lexgen::Lexer;
use lexgen_integrations::Token;

fn list(input: impl Read, name: &str, mut out: impl Write) -> io::Result<()> {
    let unknown = || io::Error::other(format!("`{name}` is not the name of an encoding"));
    let encoding = Encoding::for_label(name.as_bytes()).ok_or_else(unknown)?;
    let decoded =
        DecodeReaderBytesBuilder::new().encoding(Some(encoding)).bom_override(true).build(input);

    let mut reader = Token::reader(decoded);
    while let Some(token) = reader.next_token()? {
        writeln!(out, "{:?}", token.map_err(io::Error::other)?)?;
    }
    Ok(())
}

fn main() -> ExitCode {
    let name = std::env::args().nth(1).unwrap_or("windows-1252".into());
    lexgen_integrations::exit_code(list(io::stdin(), &name, io::stdout()))
}

#[test]
fn what_a_reader_refuses_is_lexed_once_decoded() {
    for (bytes, name, word) in
        [(&b"caf\xE9 "[..], "windows-1252", "café"), (b"\x93\xFA\x96\x7B ", "shift_jis", "日本")]
    {
        let refusal = Token::reader(bytes).next_token().unwrap_err();
        assert!(refusal.to_string().contains("legacy code page"), "{refusal}");

        let mut out: Vec<u8> = Vec::new();
        list(bytes, name, &mut out).unwrap();
        assert_eq!(String::from_utf8(out).unwrap(), format!("Name(\"{word}\")\n"));
    }
}
