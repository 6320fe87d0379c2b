//! Lexes standard input as it arrives. A `Stream` does no I/O, so any async runtime can feed it.

use std::io::{self, Write};
use std::process::ExitCode;

use lexgen::Lexer;
use lexgen_integrations::Token;
use tokio::io::{AsyncRead, AsyncReadExt};

async fn list(mut input: impl AsyncRead + Unpin, mut out: impl Write) -> io::Result<()> {
    let (mut stream, mut block) = (Token::stream(), vec![0; 8192]);
    loop {
        let len = input.read(&mut block).await?;
        match len {
            0 => stream.finish(),
            _ => stream.feed(&block[..len]),
        }
        while let Some((token, span)) = stream.next_spanned()? {
            writeln!(out, "{span:?}\t{:?}", token.map_err(io::Error::other)?)?;
        }
        if len == 0 {
            return Ok(());
        }
    }
}

fn block_on<T>(task: impl Future<Output = io::Result<T>>) -> io::Result<T> {
    tokio::runtime::Builder::new_current_thread().build()?.block_on(task)
}

fn main() -> ExitCode {
    lexgen_integrations::exit_code(block_on(list(tokio::io::stdin(), io::stdout())))
}

#[test]
fn a_task_lexes_what_another_sends_byte_by_byte() {
    use tokio::io::AsyncWriteExt;

    let (mut sender, receiver) = tokio::io::duplex(1);
    let listed = block_on(async {
        let lexer = tokio::spawn(async {
            let mut out: Vec<u8> = Vec::new();
            list(receiver, &mut out).await.map(|()| out)
        });
        sender.write_all("größe*12".as_bytes()).await?;
        drop(sender);
        lexer.await?
    });
    let expected = "0..7\tName(\"größe\")\n7..8\tTimes\n8..10\tNumber(12)\n";
    assert_eq!(String::from_utf8(listed.unwrap()).unwrap(), expected);
}
