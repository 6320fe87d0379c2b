grammars! { context_grammars:
    line_ends_and_boundaries [no_machine] {
        #[lexer(skip r"[ \r\n]", skip "^;.*", skip r"\\ *$")]
        enum Token {
            #[regex("^#[a-z]+")] Directive,
            #[regex("^=+$")] Rule,
            #[regex("^[a-z]+:")] Label,
            #[regex("[a-z]+$")] LastWord,
            #[regex(r"if\b")] If,
            #[regex(r"[0-9]+(?-u:\b)")] Number,
            #[regex(r"-\b")] Prefix,
            #[regex(r"~\r?$")] BeforeABreak,
            #[regex("[a-z]+")] Word,
            #[regex("[#=:-]")] Mark,
        }
    }
    not_followed_by [no_filter] {
        #[lexer(skip " +")]
        enum Token {
            #[regex(r"[0-9]+\.", not_followed_by = r"[.a-zé😀]")] Float,
            #[regex("[0-9]+", not_followed_by = "[a-z]")] Integer,
            #[token("<", not_followed_by = "=")] First,
            #[token("<", not_followed_by = "[<>]")] Second,
            #[regex("[a-z]+")] Name,
            #[token("..")] #[token(".")] #[token("=")] Mark,
        }
    }
    followed_by [no_machine] {
        #[lexer(skip " ", skip(",+", followed_by = " *;"))]
        enum Token<'s> {
            #[regex("[a-z]+", followed_by = r"\(")] FixedContext(&'s str),
            #[token("DO", followed_by = "[0-9A-Z]+=[0-9]+,")] FixedLength,
            #[regex("[a-z]+", |_| (), followed_by = " *=")] BothVary,
            #[regex("zx*", followed_by = "xy*;")] Overlapping,
            #[regex("1+", followed_by = "1{70}1*2")] FarFromTheEnd,
            #[regex("<.+?", followed_by = ">+")] Lazy,
            #[regex("é+", followed_by = "é?語*$")] MaybeEmpty,
            #[regex("[a-z]+")] Name,
            #[regex("[0-9A-Z(=,;>]")] Single,
        }
    }
    interpolation [no_machine] {
        #[lexer(modes(Text, Comment, Raw), skip " +")]
        #[lexer(skip(r"/\*", mode(Main, Comment), push = Comment), skip(r"\*/", mode = Comment, pop))]
        #[lexer(skip("[^*/]+|[*/]", mode = Comment))]
        enum Token<'s> {
            #[regex("[a-z]+")] Name,
            #[token("\"", push = Text)] Open,
            #[token("\"", mode(Text, Raw), pop)] Close,
            #[regex(r#"[^"$!]+"#, mode = Text)] Part(&'s str),
            #[token("${", |_| (), mode = Text, push = Main)] Enter,
            #[token("}", pop)] Leave,
            #[token("!", mode = Text, switch = Raw)] Verbatim,
            #[regex(r#"^[^"]"#, mode = Raw)] First,
            #[regex("[a-z\n]", mode = Raw)] Other,
            #[end] End,
        }
    }
    too_deep [] {
        enum Token {
            #[token("(", push = Main)] Open,
            #[token("[", push = Main)] Bracket,
            #[token("{", push = Main)] Brace,
            #[token("<", push = Main)] Angle,
            #[token(")", pop)] Close,
        }
    }
    runs_of_errors [] {
        #[lexer(recover = run, skip " +")]
        enum Token {
            #[regex("[a-z]+")] Word,
            #[regex(r#""[^"\n]*""#)] Text,
            #[regex("[0-9]+%")] Share,
            #[token("=>")] Arrow,
        }
    }
    errors_as_long_as_their_scans [] {
        #[lexer(recover = token, skip " +")]
        enum Token {
            #[regex(r#""[^"\n]*""#)] Text,
            #[regex("[0-9]+%")] Share,
            #[token("=é€>")] Arrow,
            #[regex("è₭$")] Last,
        }
    }
    fallback_and_end [] {
        #[lexer(recover = run)]
        enum Token<'s> {
            #[regex(r"\{\{[a-z ]*\}\}")] Tag,
            #[regex("^%")] Line,
            #[fallback] Text(&'s str),
            #[end] End,
        }
    }
    byte_order_mark_kept [] {
        #[lexer(bom = keep)]
        enum Token {
            #[regex("^b")] First,
            #[regex("[ab\n]")] Other,
        }
    }
    byte_order_mark_in_a_rule [] {
        enum Token {
            #[token("\u{FEFF}a")] Marked,
            #[regex("^b")] First,
            #[regex("[ab\n]")] Other,
            #[fallback] Unknown,
        }
    }
}
