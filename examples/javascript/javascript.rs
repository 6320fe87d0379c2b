//! The tokens of JavaScript, with templates cut as the ECMAScript standard cuts them.
//!
//! A slash divides after a token that can end an expression, and begins a regular expression
//! elsewhere. `examples/README.md` lists the few places where only a parser can tell.

use lexgen::Lexer;

#[derive(Lexer, Clone, Copy, Debug, PartialEq, Eq)]
#[lexer(skip r"[\t\v\f\r\n\p{Zs}\u{2028}\u{2029}\u{FEFF}]+")]
// These modes find the `}` that ends a `${`, and the `)` that ends an `if (`. Other brackets push
// nothing, so ordinary code nests to any depth.
#[lexer(modes(Substitution: Main, Braces: Main, Condition: Main, Parens: Main))]
#[lexer(subpattern in_line = r"[^\r\n\u{2028}\u{2029}]")]
#[lexer(subpattern unicode = r"\\u([[:xdigit:]]{4}|\{[[:xdigit:]]+\})")]
#[lexer(subpattern letter = r"[\p{ID_Continue}$\u{200C}\u{200D}]|(?&unicode)")]
#[lexer(subpattern name = r"([\p{ID_Start}$_]|(?&unicode))(?&letter)*")]
#[lexer(subpattern digits = "[0-9](_?[0-9])*")]
#[lexer(subpattern escape = r"\\(\r\n|(?s:.))")]
// The text of a template, in which a dollar is plain unless it begins `${`.
#[lexer(subpattern text = r"(\$*(?&escape)|[^`\\$]|\$+[^`\\${])*\$*")]
// The parts of a regular expression. A slash inside a class does not end it.
#[lexer(subpattern class = r"\[([^\]\\\r\n\u{2028}\u{2029}]|\\(?&in_line))*\]")]
#[lexer(subpattern atom = r"[^*/\[\\\r\n\u{2028}\u{2029}]|\\(?&in_line)|(?&class)")]
pub enum Token {
    #[regex(r"\A#!(?&in_line)*")]
    #[lexer(trivia)]
    Hashbang,
    #[regex("//(?&in_line)*")]
    #[token("/*", until = r"\*/")]
    #[lexer(trivia)]
    Comment,

    /// A keyword that a head in parentheses follows. After a dot, every keyword is a name.
    #[regex("if|for|while|with", not_after(Dot))]
    #[token("await", after(Control))]
    Control,
    /// A keyword that is a whole expression.
    #[regex("this|super|null|true|false", not_after(Dot))]
    Constant,
    #[regex(
        "(?x) await | break | case | catch | class | const | continue | debugger | default | delete
        | do | else | enum | export | extends | finally | function | import | in | instanceof | new
        | return | switch | throw | try | typeof | var | void | yield",
        not_after(Dot)
    )]
    Keyword,
    #[regex("(?&name)")]
    Name,
    #[regex("#(?&name)")]
    PrivateName,

    #[regex(r"((?&digits)(\.(?&digits)?)?|\.(?&digits))([eE][-+]?(?&digits))?|(?&digits)n")]
    #[regex("0([xX][[:xdigit:]](_?[[:xdigit:]])*|[oO][0-7](_?[0-7])*|[bB][01](_?[01])*)n?")]
    Number,
    #[regex(r#""([^"\\\r\n]|(?&escape))*"|'([^'\\\r\n]|(?&escape))*'"#)]
    String,
    #[regex(
        r"/(?&atom)((?&atom)|\*)*/[a-zA-Z]*",
        not_after(Constant, Name, PrivateName, Number, String, Regex, Template, TemplateTail),
        not_after(CloseParen, CloseBracket, Increment)
    )]
    Regex,

    /// A template with no substitution.
    #[regex("`(?&text)`")]
    Template,
    #[regex(r"`(?&text)\$\{", push = Substitution)]
    TemplateHead,
    #[regex(r"\}(?&text)\$\{", mode = Substitution)]
    TemplateMiddle,
    #[regex(r"\}(?&text)`", mode = Substitution, pop)]
    TemplateTail,

    #[token("{", mode(Substitution, Braces), push = Braces)]
    #[token("{")]
    OpenBrace,
    #[token("}", mode = Braces, pop)]
    #[token("}")]
    CloseBrace,

    #[token("(", after(Control), push = Condition)]
    #[token("(", mode(Condition, Parens), push = Parens)]
    #[token("(")]
    OpenParen,
    /// The `)` of `if (..)` or the like. A statement follows, so a slash does not divide.
    #[token(")", mode = Condition, pop)]
    CloseCondition,
    #[token(")", mode = Parens, pop)]
    #[token(")")]
    CloseParen,

    #[token("[")]
    OpenBracket,
    #[token("]")]
    CloseBracket,

    #[token(".")]
    // `a?.5:b` is a conditional.
    #[token("?.", not_followed_by = "[0-9]")]
    Dot,
    #[regex(r"\+\+|--")]
    Increment,
    #[regex(r"([-+*/%&|^<>]|\*\*|<<|>>>?|&&|\|\||\?\?)=?|[=!]={0,2}|=>|\.\.\.|[~?:;,]")]
    Operator,
}
