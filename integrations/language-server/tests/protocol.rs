//! Talks to the built server as an editor does.

use std::io::BufReader;
use std::process::{Child, ChildStdout, Command, Stdio};

use fastrand::Rng;
use lsp_server::{ErrorCode, Message, Notification, Request, ResponseError};
use serde_json::{Value, from_value, json};

const URI: &str = "file:///a.js";
const OTHER_URI: &str = "file:///b.js";

struct Client {
    server: Child,
    output: BufReader<ChildStdout>,
    legend: Vec<String>,
}

impl Client {
    fn start() -> Self {
        let mut command = Command::new(env!("CARGO_BIN_EXE_javascript-server"));
        let mut server = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let output = BufReader::new(server.stdout.take().unwrap());
        let mut client = Self { server, output, legend: Vec::new() };
        let result = client.request("initialize", json!({ "capabilities": {} })).unwrap();
        assert_eq!(result["capabilities"]["textDocumentSync"], 2, "incremental");
        let legend = &result["capabilities"]["semanticTokensProvider"]["legend"];
        client.legend = from_value(legend["tokenTypes"].clone()).unwrap();
        client.notify("initialized", json!({}));
        client
    }

    fn send(&mut self, message: Message) {
        message.write(self.server.stdin.as_mut().unwrap()).unwrap();
    }

    fn notify(&mut self, method: &str, params: Value) {
        self.send(Notification::new(method.into(), params).into());
    }

    fn request(&mut self, method: &str, params: Value) -> Result<Value, ResponseError> {
        self.send(Request::new(1.into(), method.into(), params).into());
        match Message::read(&mut self.output).unwrap() {
            Some(Message::Response(response)) => response.response_result,
            other => panic!("{other:?} is no response"),
        }
    }

    /// Sends a notification about a file, and returns the diagnostics that it brings.
    fn update(&mut self, method: &str, params: Value) -> Value {
        self.notify(&format!("textDocument/{method}"), params);
        match Message::read(&mut self.output).unwrap() {
            Some(Message::Notification(published)) => published.params["diagnostics"].clone(),
            other => panic!("{other:?} is no notification"),
        }
    }

    fn open(&mut self, uri: &str, text: &str) -> Value {
        let file = json!({ "uri": uri, "languageId": "javascript", "version": 0, "text": text });
        self.update("didOpen", json!({ "textDocument": file }))
    }

    fn change(&mut self, changes: Value) -> Value {
        let file = json!({ "uri": URI, "version": 1 });
        self.update("didChange", json!({ "textDocument": file, "contentChanges": changes }))
    }

    fn tokens(&mut self, uri: &str, kind: &str, mut params: Value) -> Value {
        params["textDocument"] = json!({ "uri": uri });
        self.request(&format!("textDocument/semanticTokens/{kind}"), params).unwrap()
    }

    /// Each semantic token as `line:column+length type`.
    fn decode(&self, data: &Value) -> Vec<String> {
        let (data, mut line, mut column) = (from_value::<Vec<usize>>(data.clone()).unwrap(), 0, 0);
        let tokens = data.as_chunks().0.iter().map(|&[down, right, length, kind, _]| {
            (line, column) = (line + down, if down == 0 { column + right } else { right });
            format!("{line}:{column}+{length} {}", self.legend[kind])
        });
        tokens.collect()
    }

    fn shut_down(mut self) {
        self.request("shutdown", Value::Null).unwrap();
        self.notify("exit", Value::Null);
        assert!(self.server.wait().unwrap().success());
    }
}

fn range([line, character]: [usize; 2], [end_line, end_character]: [usize; 2]) -> Value {
    json!({
        "start": { "line": line, "character": character },
        "end": { "line": end_line, "character": end_character },
    })
}

#[test]
fn tokens_and_errors_stand_at_their_utf16_positions() {
    let mut client = Client::start();
    let diagnostics = client.open(URI, "\u{FEFF}f('😀', @1) /* a\r\n\nb */ / 2\rif (x) /é/");
    assert_eq!(diagnostics.as_array().unwrap().len(), 1);
    assert_eq!(diagnostics[0]["range"], range([0, 9], [0, 10]));
    assert_eq!(diagnostics[0]["message"], "unexpected character '@'");

    let full = client.tokens(URI, "full", json!({}));
    let expected = "0:1+1 variable, 0:3+4 string, 0:7+1 operator, 0:10+1 number, 0:13+4 comment, \
        2:0+4 comment, 2:5+1 operator, 2:7+1 number, 3:0+2 keyword, 3:4+1 variable, 3:7+3 regexp";
    assert_eq!(client.decode(&full["data"]).join(", "), expected);
    let part = client.tokens(URI, "range", json!({ "range": range([2, 6], [3, 1]) }));
    assert_eq!(client.decode(&part["data"]), ["2:7+1 number", "3:0+2 keyword"]);

    assert_eq!(client.change(json!([{ "range": range([0, 9], [0, 10]), "text": "" }])), json!([]));
    assert_ne!(client.change(json!([{ "text": "'" }])), json!([]));
    assert_eq!(client.update("didClose", json!({ "textDocument": { "uri": URI } })), json!([]));
    client.shut_down();
}

#[test]
fn a_keystroke_gives_a_short_delta() {
    let mut client = Client::start();
    client.open(URI, &"let a = 1\n".repeat(1000));
    let id = client.tokens(URI, "full", json!({}))["resultId"].clone();
    client.change(json!([{ "range": range([500, 5], [500, 5]), "text": "b" }]));
    let delta = client.tokens(URI, "full/delta", json!({ "previousResultId": id }));
    let data = [0, 4, 2, 2, 0, 0, 3, 1, 7, 0];
    assert_eq!(delta["edits"], json!([{ "start": 5 * 2001, "deleteCount": 10, "data": data }]));

    let outdated = client.tokens(URI, "full/delta", json!({ "previousResultId": id }));
    assert_eq!(client.decode(&outdated["data"]).len(), 4000);
    client.shut_down();
}

/// The protocol's position of `offset`, which is not inside a CRLF.
fn position(text: &str, offset: usize) -> [usize; 2] {
    let before = text[..offset].replace("\r\n", "\n").replace('\r', "\n");
    let last_line = before.rsplit('\n').next().unwrap();
    [before.matches('\n').count(), last_line.encode_utf16().count()]
}

#[test]
fn random_edits_and_deltas_end_where_opening_the_text_does() {
    let pieces: Vec<&str> =
        "|a|if |(|)|1| |\n|\r\n|\r|'|'😀'|`|${|}|/|/*|*/|//|é|@|\u{FEFF}|.".split('|').collect();
    let (mut client, mut rng) = (Client::start(), Rng::with_seed(1));
    let mut text = "\u{FEFF}".to_owned() + &"f(a, `b${c}\n😀`) /* d */\r\n".repeat(30);
    client.open(URI, &text);
    let mut result = client.tokens(URI, "full", json!({}));
    let mut data: Vec<u32> = from_value(result["data"].clone()).unwrap();
    for _ in 0..100 {
        let changes = (0..rng.usize(1..4)).map(|_| {
            let is_place = |&at: &usize| {
                text.is_char_boundary(at)
                    && !(text[..at].ends_with('\r') && text[at..].starts_with('\n'))
            };
            let places: Vec<usize> = (0..=text.len()).filter(is_place).collect();
            let first = if rng.u8(..8) == 0 { rng.usize(..3) } else { rng.usize(..places.len()) };
            let (start, end) =
                (places[first], places[(first + rng.usize(..3)).min(places.len() - 1)]);
            let (range, piece) =
                (range(position(&text, start), position(&text, end)), rng.choice(&pieces));
            text.replace_range(start..end, piece.unwrap());
            json!({ "range": range, "text": piece })
        });
        let diagnostics = client.change(changes.collect());
        assert_eq!(diagnostics, client.open(OTHER_URI, &text), "{text:?}");

        result =
            client.tokens(URI, "full/delta", json!({ "previousResultId": result["resultId"] }));
        for edit in result["edits"].as_array().unwrap() {
            let [start, count] =
                ["start", "deleteCount"].map(|key| edit[key].as_u64().unwrap() as usize);
            data.splice(
                start..start + count,
                from_value::<Vec<u32>>(edit["data"].clone()).unwrap(),
            );
        }
        assert_eq!(json!(data), client.tokens(OTHER_URI, "full", json!({}))["data"], "{text:?}");
    }
    client.shut_down();
}

#[test]
fn bad_messages_are_refused_and_the_server_goes_on() {
    let mut client = Client::start();
    let mut code = |method: &str, params: Value| client.request(method, params).unwrap_err().code;
    let (full, file) = ("textDocument/semanticTokens/full", json!({ "uri": URI, "version": 1 }));
    assert_eq!(code("textDocument/hover", json!({})), ErrorCode::MethodNotFound as i32);
    assert_eq!(code(full, json!({})), ErrorCode::InvalidParams as i32);
    assert_eq!(code(full, json!({ "textDocument": file })), ErrorCode::InvalidParams as i32);

    client.open(URI, "a b");
    let reversed = json!([{ "range": range([0, 2], [0, 1]), "text": "" }]);
    client.notify(
        "textDocument/didChange",
        json!({ "textDocument": file, "contentChanges": reversed }),
    );
    client.change(json!([{ "range": range([0, 99], [99, 0]), "text": "c" }]));
    let tokens = client.tokens(URI, "full", json!({}));
    assert_eq!(client.decode(&tokens["data"]), ["0:0+1 variable", "0:2+2 variable"]);
    client.shut_down();
}

#[test]
fn an_exit_without_a_shutdown_is_a_failure() {
    let mut client = Client::start();
    client.notify("exit", Value::Null);
    assert_eq!(client.server.wait().unwrap().code(), Some(1));
}
