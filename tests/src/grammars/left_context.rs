grammars! { left_context_grammars:
    previous_token [no_filter no_keywords] {
        #[lexer(skip r"[ \t]+", skip("\n", priority = 1, not_after(Name, Close, Return)))]
        enum Token<'s> {
            #[regex("/[a-z ]+/", not_after(Name, Number, Close))] Pattern(&'s str),
            #[token("\n")] Semicolon,
            #[token("if", not_after(Dot))] If,
            #[token("return")] Return,
            #[token("of", after(Name))] Of,
            #[token("else")] #[token("while")] #[token("instanceof")] Keyword,
            #[regex("[a-z]+")] Name,
            #[regex("[0-9]+", |_| ())] Number,
            #[regex("-[0-9]+", after(Open, Slash))] Negative,
            #[regex("#[a-z]*#")] #[lexer(trivia)] Comment,
            #[token("/")] Slash,
            #[token(".")] Dot,
            #[token("(")] Open,
            #[token(")")] Close,
        }
    }
    previous_token_and_unmatched_text [] {
        #[lexer(recover = run, modes(Inner: Main), skip " ")]
        enum Token {
            #[token("a")] First,
            #[token("b", after(First))] Second,
            #[token("c", not_after(First))] Third,
            #[token("(", push = Inner)] Open,
            #[token(")", pop)] Close,
            #[regex("d+e", after(Close, Open), mode = Inner)] Inside,
        }
    }
    previous_token_and_fallback [] {
        #[lexer(recover = run, skip " ")]
        enum Token {
            #[token("a")] First,
            #[token("b", after(First))] Second,
            #[token("c", after(Other))] Third,
            #[fallback] Other,
        }
    }
    character_before [no_machine no_filter] {
        #[lexer(skip r"[ \n]+", skip("_", preceded_by = "[0-9]"))]
        enum Token {
            #[regex(r"\A#![a-z]*")] Hashbang,
            #[regex(r"\b[0-9]+")] Number,
            #[regex(r"\b-é")] Suffix,
            #[regex(r"(?-u:\b)é+")] AfterAscii,
            #[token("(", preceded_by = r"[a-zé)😀]")] Call,
            #[token("-", not_preceded_by = "[^ ]")] Sign,
            #[token("if", not_preceded_by = r"[.\d]")] If,
            #[token("else")] #[token("for")] #[token("let")] Keyword,
            #[regex("^[a-z]+", not_preceded_by = "\r", followed_by = ":")] Label,
            #[regex("[a-z]+")] Name,
            #[regex("[()é😀.:0-9-]")] Other,
        }
    }
    blanks_that_depend_on_what_is_before [no_blanks] {
        #[lexer(skip(" ", priority = 1, preceded_by = "[a ]"), skip(r"\b\t"), skip(r"\A\n"), skip("-+", after(Name)))]
        enum Token {
            #[regex("[ab]+")] Name,
            #[token(" ")] Blank,
            #[token(";")] Mark,
        }
    }
    longer_look_ahead [no_machine] {
        #[lexer(skip " +", skip(",", not_followed_by = r" {0,3}\)"))]
        enum Token {
            #[regex(r"[0-9]+\.", not_followed_by = r"\.[^.]|[a-z]é")] Float,
            #[regex("[0-9]+")] Integer,
            #[token("let", not_followed_by = r"[a-z]| {1,2}=")] Let,
            #[token("<", not_followed_by = "[a-z]{1,20}>$")] Less,
            #[regex("[a-z]+", followed_by = " *[(=]=?", not_followed_by = " ?==")] Target,
            #[regex("x+", followed_by = "x*y?", not_followed_by = "xy|y;")] Overlapping,
            #[token("@", followed_by = "[a-z]", not_followed_by = r"if\b")] Decorator,
            #[regex("[a-z]+")] Name,
            #[regex("[.(),=>;é\n]")] Mark,
        }
    }
}
