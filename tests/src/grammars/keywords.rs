grammars! { keyword_grammars:
    short_and_long [no_keywords no_filter] {
        #[lexer(skip r"[ \n]+")]
        enum Token<'s> {
            #[regex("[a-zA-Z_][a-zA-Z0-9_]*")] Name(&'s str),
            #[token("a")] One,
            #[token("if")] Two,
            #[token("If")] TwoCapital,
            #[token("default")] Seven,
            #[token("continue")] Eight,
            #[token("continued")] Nine,
            #[token("continues")] SameHeadAndLength,
            #[token("continue_with_a_very_long_keyword")] SameHead,
            #[token("interface", |_| ())] LongWithCallback,
            #[token("in")] WithSlice(&'s str),
            #[regex("do|done", priority = 1)] NotOneWord,
            #[token("if!")] NotHosted,
            #[token("!")] Bang,
        }
    }
    caseless [no_keywords no_filter] {
        #[lexer(skip r"\s+")]
        enum Token {
            #[regex(r"[\p{Latin}_][\p{Latin}0-9_]*")] Name,
            #[token("select", ignore(case))] LongS,
            #[token("key", ignore(case))] Kelvin,
            #[token("k", ignore(case))] KelvinAlone,
            #[token("asks", ignore(case))] Both,
            #[token("a_1", ignore(case))] NotAllLetters,
            #[token("transaction", ignore(case))] Long,
            #[token("transactors", ignore(case))] SameHeadAndLength,
            #[token("straße", ignore(case))] NotAscii,
            #[token(",")] Comma,
        }
    }
    caseless_in_an_ascii_host [no_filter] {
        #[lexer(skip " ")]
        enum Token {
            #[regex("[a-zA-Z]+")] Name,
            #[token("ask", ignore(case))] Ask,
            #[token("skips", ignore(case))] Skips,
            #[token("is", ignore(case))] Is,
            #[regex("[ſK]")] Exotic,
        }
    }
    caseless_in_a_widened_host [no_widening] {
        #[lexer(skip " +")]
        enum Token {
            #[regex(r"[a-zA-Z[^\x00-\x7F]]+")] Name,
            #[token("ask", ignore(case))] Ask,
            #[token("sky", ignore(case))] Sky,
            #[token("sk")] Exact,
            #[token("né")] NotAscii,
        }
    }
    mixed_case [no_filter] {
        #[lexer(skip " +")]
        enum Token {
            // Setting the case bit makes `@` a backtick and `[` a brace.
            #[regex(r"[@-~\x00-\x1F0-9]+")] Name,
            #[token("Null")] Exact,
            #[token("null", ignore(case))] AnyCase,
            #[token("true")] Lower,
            #[token("TRUE")] Upper,
            #[regex("(?i:a)b", priority = 1)] HalfCaseless,
            #[token("@x", ignore(case))] At,
            #[token("`x")] Backtick,
            #[token("[]")] Brackets,
            #[token("x0", ignore(case))] Digit,
            #[token("x\0")] Zero,
            #[token("Mixed_Long_Word")] LongExact,
            #[token("mixed_long_word", ignore(case))] LongAnyCase,
        }
    }
    several_hosts [no_keywords] {
        #[lexer(skip " +", skip("rem", priority = 1))]
        enum Token {
            #[regex("[a-z]+")] Lower,
            #[regex("[A-Z][a-z]*")] Capital,
            #[regex("[0-9]+")] Number,
            #[regex(r"[0-9]+\.[0-9]+")] Fraction,
            #[regex("[<=>]+")] Operator,
            #[regex("[#$]")] Sigil,
            #[regex("[a-z]+::[a-z]+")] Path,
            #[regex("[a-z]{2}", followed_by = "!")] Call,
            #[regex("do", not_followed_by = "[ =]", priority = 2)] Guarded,
            #[token("do")] Do,
            #[token("self")] Value,
            #[token("Self")] Type,
            #[token("std::io")] Io,
            #[token("0")] Zero,
            #[token("1.0")] One,
            #[token("<=")] AtMost,
            #[token("$")] Dollar,
        }
    }
    per_mode [no_keywords no_filter] {
        #[lexer(modes(Query, Plain), skip(" +", mode(Main, Query, Plain)))]
        enum Token {
            #[regex("[a-z]+", mode(Main, Plain))] Name,
            #[regex("[a-zA-Z]+", mode = Query)] Column,
            #[token("let")] Let,
            #[token("as", mode(Main, Query))] As,
            #[token("sql", push = Query)] Enter,
            #[token("verbatimly", push = Plain)] LongEnter,
            #[token("from", ignore(case), mode = Query)] From,
            #[token("end", mode(Main, Query), pop)] Leave,
            #[token(";", mode = Plain, pop)] Semicolon,
        }
    }
}
