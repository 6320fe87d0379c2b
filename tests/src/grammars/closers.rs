grammars! { closer_grammars:
    comments_among_keywords [no_filter] {
        #[lexer(skip r"[ \n]+", skip(r"\{-", until = r"-\}", nested), skip("//", until = "$"))]
        enum Token {
            #[token("/*", until = r"\*/", nested)] Comment { body: String },
            #[token("/**", not_followed_by = "[*/é]", until = r"\*/")] Doc,
            #[regex(r"rem\b", until = ";+")] Remark { body: String },
            #[token("begin", until = r"\bend\b", nested, not_preceded_by = "[0-9]")] Block,
            #[token("if")] #[token("else")] #[token("beg")] #[token("remove")] Keyword,
            #[regex("[a-z]+")] Name,
            #[regex("[0-9]+")] Number,
            #[regex("[/*{};-]")] Mark,
        }
    }
    tags [no_machine] {
        #[lexer(skip " +")]
        enum Token<'s> {
            #[regex(r#"r(?<hashes>#*)""#, until = r#""\k<hashes>"#)] Raw { body: &'s str },
            #[regex(r"--\[(?<level>=*)\[", until = r"\]\k<level>\]")] Long { level: &'s str, body: &'s str },
            #[regex("--[^\n]*")] Line,
            #[regex(r"<<(?<tag>[abé]+)\n", until = r"^\s*\k<tag>$")] Here { tag: &'s str, body: &'s str },
            #[regex(r"\$(?<tag>[ab]+)?\$", |_| (), until = r"\$\k<tag>\$")] Dollar,
            #[regex("<(?<name>[ab]+)>", until = r"</\k<name> *>", ignore(case))] Element(&'s str),
            #[regex("%(?<tag>[ab]+)", until = r"x\k<tag>", ignore(ascii_case))] Folded,
            #[regex("[a-z]+")] Name,
            #[token("\n")] Break,
        }
    }
    closers_and_modes [] {
        #[lexer(modes(Inner: Main, Deep: Inner), skip " ", recover = run)]
        enum Token {
            #[token("(", until = "a+b", push = Inner)] Open,
            #[token(")", until = r"(?s:.){2}", pop)] Close,
            #[token("]", pop(lenient))] Lenient,
            #[token("!", until = r"x.*?y", mode = Inner, switch = Deep)] Lazy { body: String },
            #[token("'", until = "'", nested, mode = Deep, not_after(Open))] Quoted,
            #[regex("^=[a-z]+", until = "^=cut$", nested)] Pod,
            #[regex("[a-z]+\n?")] Name,
            #[fallback] Other,
            #[end] End,
        }
    }
    closers_of_bytes [] {
        #[lexer(utf8 = false, recover = token)]
        enum Token {
            #[regex(br"\xFF(?<tag>[a\x80\xC3]{1,3})", until = br"\x00*\k<tag>\xFF?")] Frame { body: Vec<u8> },
            #[token(b"\x01", until = br"[\x02\x03\x04\x05\x06]\xA9")] Several,
            #[token("é", until = r"\bé\b")] Word,
            #[regex(br"[a-z]+\x00")] Name,
        }
    }
}
