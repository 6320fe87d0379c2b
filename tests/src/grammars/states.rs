grammars! { state_grammars:
    widened_loops [no_widening no_vectors] {
        #[lexer(skip "#.*")]
        enum Token {
            #[regex(r#""([^"\\]|\\(?s:.))*""#)] Text,
            #[regex("'[^']'")] OneCharacter,
            #[regex("<[^>é]*>")] AllButOne,
            #[regex(r"\[[^\]]{2,}\]")] AtLeastTwo,
            #[regex(r"=[^\x00-\x7F]+")] OnlyBeyondAscii,
            #[regex(r"%([^%][^%])*%")] EvenLength,
            #[regex(r"~[^~\u{10FFFF}]*~")] AllButTheLast,
            #[regex("&[^& ]+", not_followed_by = "&")] Guarded,
            #[regex(r"\s")] Blank,
        }
    }
    loops_of_many_ranges [no_vectors] {
        enum Token {
            #[regex("0[acegikmoqsuwy]*")] Scattered,
            #[regex(r"1[\x00-/]*")] Lowest,
            #[regex(r"2[p-\x7F]*")] Highest,
            #[regex("3[^0-9]*")] Inverted,
            #[regex("4[A-Fa-f]*")] BothCases,
            #[regex("5[@-Z`-y]*")] NearlyBothCases,
            #[regex("6_*")] OneByte,
            #[regex(r"7[\x00-\x7F]*7")] Ascii,
        }
    }
    accelerated_states [no_acceleration no_vectors] {
        #[lexer(skip r"/\*([^*]|\*+[^*/])*\*+/")]
        enum Token {
            #[regex(r"\((?s:.)*?[#%]\)")] TwoClosers,
            #[regex(r"<([^#%]|#+[^#%>]|%+[^#%!]|[#%]+%)*(#+>|%+!)")] ThreeStates,
            #[regex(r"\[([^=\n]|=+[^=\]])*=+\]")] UnlikeOnOneByte,
            #[regex(r"\{[^}]*-\}?;")] MayGoOn,
            #[regex(r"'[^']*\.")] MatchesOnTheWay,
            #[regex(r"![a-z.é]*\.!")] SmallClass,
            #[regex("[/(<]")] Mark,
        }
    }
    blanks_with_no_filter [no_blanks no_vectors] {
        #[lexer(skip r"[ \t\n]+", skip "_", skip "~+-?", skip "==", skip(",", not_followed_by = ";"))]
        enum Token {
            #[regex("[0-9]+")] Number,
            #[regex("_{3}!")] AfterBlanks,
            #[regex("[-=;]")] Mark,
        }
    }
    large_classes [no_machine] {
        #[lexer(skip r"\p{White_Space}", skip r"--\p{Greek}*")]
        enum Token {
            #[regex(r"\p{Lu}\p{Ll}*")] Capital,
            #[regex(r"\p{Ll}+'?")] Lower,
            #[regex(r"\p{Nd}+(\.\p{Nd}+)?")] Number,
            #[regex(r"\p{Han}\b")] Han,
            #[regex(r#""[^"]*""#)] Text,
            #[token("λ")] Lambda,
            #[token("let")] Let,
        }
    }
    irreducible_loops [no_machine] {
        enum Token {
            #[regex("(a|bc)(dc|ec)*d?;")] TwoWaysIn,
            #[regex("[xyz]*x[xyz]{2}!")] Tangled,
            #[regex("[01]*1[01]{5}")] PastTheBudget,
            #[regex("(A(B(C(D(E(F(G(H(I(JK)*L)*M)*N)*O)*P)*Q)*R)*S)*T)+")] DeeplyNested,
            #[regex("[a-ex-z]")] Letter,
        }
    }
    more_states_than_code [] {
        #[lexer(skip " ", skip "_{60}")]
        enum Token {
            #[regex("[ab]*a[ab]{8}")] Wide,
            #[regex("[0-9]{1,70}")] Deep,
            #[regex("x{55}y")] DeepAndUnfinished,
            #[regex("[abx_]")] Single,
        }
    }
    skips_that_share_a_state [no_blanks] {
        #[lexer(skip r"[ \t]+", skip r"[ \t\n]+")]
        enum Token {
            #[token("a")] A,
        }
    }

    retractions [no_retraction no_short_loops] {
        #[lexer(skip " ", skip "/", skip r"/\*\*/")]
        enum Token {
            #[regex("[0-9]+")] Integer,
            #[regex(r"[0-9]+\.[0-9]+(e[+-]?[0-9]+)?")] Float,
            #[token(".")] Dot,
            #[token("....")] Dots,
            #[token("<")] Less,
            #[token("<é語>")] AcrossCharacters,
            #[regex("[a-z]+")] Name,
            #[regex("[a-z]+--[a-z]")] AfterAKeyword,
            #[token("if")] If,
            #[regex("A|B|(A|BB)CD")] TwoDistances,
            #[regex("=(:=)*:;|=")] Unbounded,
            #[regex("!", not_followed_by = r"\?")] Guarded,
            #[token("!?!")] AfterAGuard,
        }
    }
    overshoots [] {
        enum Token {
            #[regex(r"/\*([^*]|\*+[^*/])*\*+/")] Comment,
            #[regex("a(aa)*b")] Odd,
            #[regex("(aaa)+c")] Threes,
            #[regex("[ab/]+;")] Statement,
            #[regex("[a*]+$")] Last,
            #[regex("[/*]")] Operator,
        }
    }
    ways_barred_by_an_empty_class [] {
        enum Token {
            #[regex(r"a(bc[^\s\S]|d)")] OneWayBarred,
            #[regex(r"[b-d]|e+[^\s\S]")] LoopBarred,
        }
    }
    lazy_repeats [] {
        #[lexer(skip "<!--(?s:.)*?-->", skip " ")]
        enum Token {
            #[regex(r#""""(?s:.)*?""""#)] Long,
            #[regex(r#""[^"]*""#)] Short,
            #[regex("#.+?$")] Line,
            #[regex(r"\{.*?\}", not_followed_by = r"\}")] Braces,
            #[regex("a+?b??")] Least,
            #[regex("[<>!-]")] Mark,
        }
    }
}
