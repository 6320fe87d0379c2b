grammars! { filter_grammars:
    like_c [no_machine no_filter no_vectors] {
        #[lexer(skip r"[ \t\r\n]+", skip "//[^\n]*", skip r"/\*([^*]|\*+[^*/])*\*+/")]
        enum Token<'s> {
            #[regex("[a-zA-Z_][a-zA-Z0-9_]*")] Name(&'s str),
            #[regex("[0-9]+[uUlL]*|0[xX][0-9a-fA-F]+", |_| ())] Integer,
            #[regex(r"[0-9]+\.[0-9]*([eE][+-]?[0-9]+)?|\.[0-9]+")] Float,
            #[regex(r#"L?"([^"\\\n]|\\.)*""#)] Text,
            #[regex(r"'([^'\\\n]|\\.)+'")] Character,
            #[token("int")] #[token("unsigned")] #[token("_Static_assert")] Keyword,
            #[token("(")] #[token(")")] #[token(";")] #[token(",")] Mark,
            #[token(".")] Dot,
            #[token("...")] Ellipsis,
            #[regex("[-+*/<>=!&|]")] Operator,
            #[regex(r"[-+*/<>=!&|]=|\+\+|--|->|<<=?|>>=?|&&|\|\|")] LongOperator,
        }
    }
    unicode_blanks_and_words [no_filter] {
        #[lexer(skip r"\s+")]
        enum Token {
            #[regex(r"[\p{XID_Start}_]\p{XID_Continue}*")] Name,
            #[regex(r"\d+")] Number,
            #[token("fn")] Fn,
            #[token("→")] Arrow,
            #[regex("[(),]")] Mark,
        }
    }
    nothing_skipped [no_filter] {
        enum Token {
            #[regex("[a-z]+")] Word,
            #[regex(" +")] Blanks,
            #[token("\n")] #[token("\r\n")] Newline,
            #[token("the")] The,
            #[token(".")] Stop,
        }
    }
    runs_of_spaces [no_filter] {
        enum Token {
            #[regex("[a-z]+")] Word,
            #[regex(r"\s+")] Space,
            #[regex(r"#[^\n]*\n ?")] Comment,
            #[regex(r"[ \t]+;")] Padded,
            #[regex("[0-9] ?")] Digit,
        }
    }
    words_beyond_ascii [no_widening] {
        #[lexer(skip "[ \n]")]
        enum Token {
            #[regex(r"[a-z[^\x00-\x7F]][a-z0-9[^\x00-\x7F]]*")] Word,
            #[regex("[0-9]")] Digit,
            #[token("été")] Summer,
            #[token("if")] If,
            #[token("+")] Plus,
        }
    }
    tokens_that_end_inside_words [] {
        #[lexer(skip " +")]
        enum Token {
            #[regex("[a-zJ-Z][a-zJ-Z0-9]*")] Name,
            #[regex("[0-9]{1,3}")] Number,
            #[regex("%[a-z]")] Escape,
            #[regex("%% [a-z] ?")] Spaced,
            #[regex("x[0-9]-[a-z]")] Longer,
            #[regex("q[a-z]", priority = 1)] Pair,
            #[regex("[A-I]", followed_by = "[a-z]+ ")] Initial,
        }
    }
    blanks_that_begin_tokens [no_blanks] {
        #[lexer(skip "[ \t]+", skip "\r\r", skip "~+-?", skip r"\\\n *")]
        enum Token {
            #[regex("[a-z]+")] Word,
            #[regex("\n[ \t]*")] Indent,
            #[token("\t>")] Quote,
            #[token("\r")] Return,
            #[token("-")] #[token(">")] Mark,
        }
    }
    more_groups_than_bits [] {
        #[lexer(skip " +")]
        enum Token {
            #[regex("[a-z]+")] Word,
            #[regex("[A-T0-9]")] Single,
            #[regex("AB|BC|CD|DE|EF|FG|GH|HI|IJ|JK|KL|LM|MN|NO|OP|PQ|QR|Ra|S |T0")] Pair,
        }
    }
    bytes [no_filter no_vectors] {
        #[lexer(utf8 = false, skip br"[ \x00]+")]
        enum Token<'s> {
            #[regex(br"[a-z\x80-\xFE]+")] Word(&'s [u8]),
            #[token(b"ask", ignore(case), priority = 1)] Ask,
            #[token(b"\xFF\xFE")] Mark,
            #[regex(br"\xFF[^\xFF\xFE]*\xFF")] Frame,
            #[regex(r"<\p{Greek}+\b")] Greek,
            #[regex(br"[0-9]+", not_followed_by = br"[\x80-\xFF]")] Number,
        }
    }
}
