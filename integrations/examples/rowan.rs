//! A lossless `rowan` tree of JavaScript, whose nodes are its pairs of brackets.
//!
//! The tree's text is the input, whatever that is. Skipped text, a byte-order mark included, is what
//! lies between two spans, and an error is a token like any other.

#[path = "../../examples/javascript/javascript.rs"]
mod javascript;

use std::io::{self, Write};

use javascript::Token;
use lexgen::Lexer;
use rowan::{GreenNodeBuilder, Language, SyntaxKind, SyntaxNode};

/// rowan drops a tree by recursion, so brackets below this depth make no nodes.
const DEEPEST: usize = 200;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Kind {
    Root,
    Group,
    Blank,
    Comment,
    Bracket,
    Code,
    Error,
}

impl Language for Kind {
    type Kind = Self;

    fn kind_from_raw(raw: SyntaxKind) -> Self {
        use Kind::*;
        [Root, Group, Blank, Comment, Bracket, Code, Error][usize::from(raw.0)]
    }

    fn kind_to_raw(kind: Self) -> SyntaxKind {
        SyntaxKind(kind as u16)
    }
}

#[derive(Default)]
struct Builder {
    green: GreenNodeBuilder<'static>,
    /// What closes each open bracket, the innermost last.
    open: Vec<Token>,
}

impl Builder {
    fn leaf(&mut self, kind: Kind, text: &str) {
        if !text.is_empty() {
            self.green.token(Kind::kind_to_raw(kind), text);
        }
    }

    fn token(&mut self, token: Token, text: &str) {
        use Token::*;
        match token {
            OpenBrace => self.open(CloseBrace, text),
            OpenParen => self.open(CloseParen, text),
            OpenBracket => self.open(CloseBracket, text),
            TemplateHead => self.open(TemplateTail, text),
            CloseCondition => self.close(CloseParen, text),
            CloseBrace | CloseParen | CloseBracket | TemplateTail => self.close(token, text),
            Comment | Hashbang => self.leaf(Kind::Comment, text),
            _ => self.leaf(Kind::Code, text),
        }
    }

    fn open(&mut self, closer: Token, text: &str) {
        if self.open.len() < DEEPEST {
            self.green.start_node(Kind::kind_to_raw(Kind::Group));
        }
        self.open.push(closer);
        self.leaf(Kind::Bracket, text);
    }

    fn close(&mut self, closer: Token, text: &str) {
        if self.open.pop_if(|wanted| *wanted == closer).is_none() {
            return self.leaf(Kind::Error, text);
        }
        self.leaf(Kind::Bracket, text);
        if self.open.len() < DEEPEST {
            self.green.finish_node();
        }
    }
}

fn parse(source: &str) -> SyntaxNode<Kind> {
    let (mut builder, mut end) = (Builder::default(), 0);
    builder.green.start_node(Kind::kind_to_raw(Kind::Root));
    for (token, span) in Token::lexer(source).spanned() {
        builder.leaf(Kind::Blank, &source[end..span.start]);
        end = span.end;
        match token {
            Ok(token) => builder.token(token, &source[span]),
            Err(_) => builder.leaf(Kind::Error, &source[span]),
        }
    }
    builder.leaf(Kind::Blank, &source[end..]);
    // This ends each group that is still open, and the root.
    (0..=builder.open.len().min(DEEPEST)).for_each(|_| builder.green.finish_node());
    SyntaxNode::new_root(builder.green.finish())
}

/// Prints the tree of the first argument, or of a sample.
fn main() -> std::process::ExitCode {
    let source = std::env::args().nth(1).unwrap_or("f(`a${[1]}`) } // end".into());
    lexgen_integrations::exit_code(write!(io::stdout(), "{:#?}", parse(&source)))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Each group in angle brackets, and each error after an exclamation mark.
    fn outline(node: &SyntaxNode<Kind>) -> String {
        let parts = node.children_with_tokens().map(|child| match child.as_node() {
            Some(group) => format!("<{}>", outline(group)),
            None if child.kind() == Kind::Error => format!("!{child}"),
            None => child.to_string(),
        });
        parts.collect()
    }

    #[test]
    fn brackets_make_nodes_and_faults_make_tokens() {
        assert_eq!(outline(&parse("if (a[0]) `${b}`")), "if <(a<[0]>)> <`${b}`>");
        assert_eq!(outline(&parse("\u{FEFF}a } (] ")), "\u{FEFF}a !} <(!] >");
        assert_eq!(outline(&parse("f('a\n/* b")), "f<(!'a\n!/* b>");
    }

    #[test]
    fn the_text_of_the_tree_is_the_input() {
        let pieces: Vec<&str> =
            "\u{FEFF}|a|if|1| |\r\n|(|)|{|}|[|]|`|${|'|\"|\\|/|/*|*/|//|#!|@|😀|\0"
                .split('|')
                .collect();
        let mut rng = fastrand::Rng::with_seed(1);
        let random = (0..3000)
            .map(|_| (0..rng.usize(..30)).map(|_| pieces[rng.usize(..pieces.len())]).collect());
        let deep = ["(".repeat(50_000) + &")".repeat(49_900), "`${".repeat(1000)];
        for source in random.chain(deep) {
            assert_eq!(parse(&source).text().to_string(), source);
        }
    }
}
