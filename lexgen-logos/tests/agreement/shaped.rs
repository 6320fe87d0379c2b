//! Grammars for the rules in which logos differs from `#[derive(Lexer)]`.

grammars! {
    priorities_are_computed ["12-31", "1", "-", "a", "ab", "é", "éé"] {
        enum Token {
            #[regex("[a-z0-9-]+", priority = 2)] Word,
            #[regex("[0-9][0-9]-[0-9][0-9]")] Day,
            #[regex("a[b0]")] Specific,
            #[token("é")] CountsBytes,
            #[regex("é|éé", priority = 3)] Between,
            #[regex("éé")] CountsCharacters,
        }
    }
    keywords_that_lose_or_never_win ["if", "else", "interface", "x", " ", "IF", "ſelect", "Select"] {
        #[logos(skip " +")]
        enum Token {
            #[regex("[a-zA-Z]+", priority = 9)] Name,
            #[token("if")] If,
            #[token("else", priority = 10)] Else,
            #[token("interface")] Interface,
            #[token("select", ignore(case))] Select,
        }
    }
    errors_cover_their_scans ["\"", "a", "<-é", "<-", "€€", "\\"] {
        enum Token {
            #[regex(r#""([^"\\\n]|\\.)*""#)] Text,
            #[token("<-é")] Arrow,
            #[token("€€")] Money,
        }
    }
    lazy_repeats_take_the_longest_match ["/*", "*/", "a", "/"] {
        enum Token {
            #[regex(r"/\*(?s:.)*?\*/")] Comment,
            #[token("/")] Slash,
        }
    }
    assertions_in_any_place ["#", "a", "b", "1", "\n", "\r\n", "-"] {
        enum Token {
            #[regex(r"#[a-z]*(\n|$)")] Comment,
            #[regex("a+$")] Last,
            #[regex("(?m)b+$")] LastInLine,
            #[regex(r"1(?-u:\B)")] InsideWord,
            #[regex(r"-(?-u:\b)")] BeforeWord,
            #[regex(r"(?mR)--$[\r\n]+^")] Break,
        }
    }
    subpatterns_are_pasted_as_text ["1", "x", "X", "(", "u", "k", "K", "\u{212A}"] {
        #[logos(subpattern digit = "[0-9]")]
        #[logos(subpattern ascii = b"(?i)k")]
        #[logos(subpattern number = "(?&digit)+")]
        #[logos(skip("x", ignore(case)))]
        enum Token {
            #[regex("(?&number)(?&ascii)")] Thousands,
            #[regex("[(?&digit)]")] InClass,
        }
    }
    bytes ["\u{80}", "a", "é", "\0"] {
        #[logos(utf8 = false)]
        enum Token {
            #[regex(b"\xC2[\x80-\xFF]")] Pair,
            #[regex(b"a.")] AnyByte,
            #[regex(r"\x00.")] AnyCharacter,
            #[token(b"\xC3")] Lead,
        }
    }
}
