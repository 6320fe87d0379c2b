use lexgen::Lexer;

#[derive(Lexer)]
enum Options {
    #[token("c", until = "x", until = "y")]
    Twice,
    #[token("d", until = "x", nested = true)]
    NestedWithValue,
    #[token("e", until = "*/")]
    Unescaped,
    #[token("f", until = "a^b")]
    InnerAnchor,
    #[token("g", until = r"\z")]
    EndOfInput,
}

#[derive(Lexer)]
enum Tags {
    #[regex("a(?<tag>x*)", until = r"!\k<tga>")]
    Misspelt,
    #[token("b", until = r"\k<tag>")]
    NoGroups,
    #[regex("c(?<one>x)(?<two>y)", until = r"\k<one>\k<two>")]
    Two,
    #[regex("d(?<tag>x+)", until = r"(\k<tag>)+")]
    InARepeat,
    #[regex("e(?<tag>x+)", until = r"end|\k<tag>")]
    InAnArm,
    #[regex("f(?<tag>[a-z]+)", until = r"\w*\k<tag>")]
    RunsOverTheTag,
    #[regex("g(?<tag>x+)", until = r"!\k<tag>", nested)]
    Nested,
    #[regex("h(?<tag>x+)", until = r"\k<tag>(")]
    FaultyAfterTheTag,
    #[regex(r"i(?<tag>x+)\k<tag>")]
    InThePattern,
    #[regex("j(x+)", until = r"\1")]
    Numbered,
    #[regex("k(?<tag>x+)", until = r"!\k<tag>-*?\b")]
    LazyAndEmptyBeforeABoundary,
}

#[derive(Lexer)]
#[lexer(utf8 = false)]
enum Bytes {
    #[regex("a(?<tag>語+)", until = br"[\xE0-\xFF\x80-\xBF]*\k<tag>")]
    RunsOverTheBytesOfTheTag,
}

#[derive(Lexer)]
enum Openers {
    #[token("a", followed_by = "b", until = "x")]
    TrailingContext,
    #[regex("b(?<body>c)", until = "x")]
    OwnBody,
    #[token("c", not_followed_by = "ab", until = "x")]
    LongLookAhead,
    #[regex(r"d.\b", until = "x")]
    EitherSideOfAWord,
    #[regex("e*", until = "x")]
    Empty,
    #[token("f")]
    NoCloser { body: String },
}

#[derive(Lexer)]
enum Beaten {
    #[token("/*", until = r"\*/")]
    Comment,
    #[regex(r"/\*\*[a-z]+")]
    Longer,
    #[token("/*", priority = 9)]
    Alike,
    #[token("/*", until = "!")]
    OtherCloser,
}

fn main() {}
