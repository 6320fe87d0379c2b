//! Kinds of fault that users of other lexer generators have met.
//!
//! The expected tokens come from a brute-force reading of the matching rules, not from a lexer.

use lexgen::Lexer;

/// Lexes `input` from a string and from a reader, and compares both with `expected`.
macro_rules! assert_tokens {
    ($input:expr, [$($name:ident $span:expr),*]) => {
        let name = |token: Result<Token, _>| token.map_or("Error".into(), |token| format!("{token:?}"));
        let expected = [$((stringify!($name).to_owned(), $span)),*];

        let lexed: Vec<_> = Token::lexer($input).spanned().map(|(token, span)| (name(token), span)).collect();
        assert_eq!(lexed, expected);

        let mut reader = Token::reader($input.as_bytes());
        let read = std::iter::from_fn(|| reader.next_spanned().unwrap());
        assert_eq!(read.map(|(token, span)| (name(token), span)).collect::<Vec<_>>(), expected);
    };
}

#[test]
fn literal_ladder_middle_rung() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " +")]
    enum Token {
        #[token("{")]
        Brace,
        #[token("{%")]
        Stmt,
        #[token("{%-")]
        Trim,
        #[token("{%raw")]
        Verbatim,
        #[regex("[a-z]+")]
        Word,
    }
    assert_tokens!(
        "{%r {%ra {%raw {%- {x {%",
        [Stmt 0..2, Word 2..3, Stmt 4..6, Word 6..8, Verbatim 9..14, Trim 15..18, Brace 19..20,
         Word 20..21, Stmt 22..24]
    );
}

#[test]
fn literal_under_unfinished_loop() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " +")]
    enum Token {
        #[token("#")]
        Hash,
        #[regex(r#"#+""#)]
        Fence,
    }
    assert_tokens!(
        "###\" ### #\" ##",
        [Fence 0..4, Hash 5..6, Hash 6..7, Hash 7..8, Fence 9..11, Hash 12..13, Hash 13..14]
    );
}

#[test]
fn keyword_phrase_flexible_gap() {
    #[derive(Lexer, Debug)]
    #[lexer(skip r"[ \t]+")]
    enum Token {
        #[token("end")]
        End,
        #[regex(r"end[ \t]+loop")]
        EndLoop,
    }
    assert_tokens!(
        "end  end \t loop end\tend ",
        [End 0..3, EndLoop 5..15, End 16..19, End 20..23]
    );
}

#[test]
fn rewind_over_several_tokens() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " +")]
    enum Token {
        #[token("v1")]
        VOne,
        #[token("-")]
        Dash,
        #[regex("[0-9]")]
        Digit,
        #[regex("v[0-9]+-[0-9]+rc")]
        Release,
    }
    assert_tokens!(
        "v1-27r v1-27rc v1-2",
        [VOne 0..2, Dash 2..3, Digit 3..4, Digit 4..5, Error 5..6, Release 7..14, VOne 15..17,
         Dash 17..18, Digit 18..19]
    );
}

#[test]
fn fallback_span_overshoots() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " +")]
    enum Token {
        #[token(":")]
        Colon,
        #[regex(":set-all9")]
        SetAll,
        #[regex(":sort")]
        Sort,
        #[regex(":[a-z-]+:")]
        Emote,
        #[regex("[a-z-]+")]
        Word,
    }
    assert_tokens!(
        ":set-all :set- :set-alll :set-all9 :sort :sorted: :so",
        [Colon 0..1, Word 1..8, Colon 9..10, Word 10..14, Colon 15..16, Word 16..24,
         SetAll 25..34, Sort 35..40, Emote 41..49, Colon 50..51, Word 51..53]
    );
}

#[test]
fn unclosed_comment_falls_to_operator() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " +")]
    enum Token {
        #[token("{")]
        Brace,
        #[regex(r"\{-#[^#]*#-\}")]
        Pragma,
        #[regex(r"\{-[^-]*-\}")]
        Note,
        #[regex("[a-z]+")]
        Word,
    }
    assert_tokens!(
        "{-a-} {-#b#-} {-# open",
        [Note 0..5, Pragma 6..13, Brace 14..15, Error 15..16, Error 16..17, Word 18..22]
    );
}

#[test]
fn short_rule_near_end_of_input() {
    #[derive(Lexer, Debug)]
    enum Token {
        #[token("!")]
        Stop,
        #[regex("[0-9]{8}")]
        Pin,
        #[regex("[0-9]")]
        Digit,
    }
    assert_tokens!(
        "20240131!123!45",
        [Pin 0..8, Stop 8..9, Digit 9..10, Digit 10..11, Digit 11..12, Stop 12..13,
         Digit 13..14, Digit 14..15]
    );
}

#[test]
fn catch_all_skip_with_infix_rule() {
    #[derive(Lexer, Debug)]
    #[lexer(skip("[^@]", priority = -1))]
    enum Token {
        #[regex("[a-z]+")]
        Letters,
        #[regex("[0-9]+")]
        Digits,
        #[regex("[a-z0-9]*@[a-z0-9]*")]
        Mailbox,
    }
    assert_tokens!(
        "room 7b, 9lives; bob2@host\n@ x1",
        [Letters 0..4, Digits 5..6, Letters 6..7, Digits 9..10, Letters 10..15, Mailbox 17..26,
         Mailbox 27..28, Letters 29..30, Digits 30..31]
    );
}

#[test]
fn skipped_comment_overlaps_operator() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " +")]
    #[lexer(skip(r"#\|(?:[^|]|\|+[^|#])*\|+#", priority = -1))]
    enum Token {
        #[regex("[#|<>=]+")]
        Operator,
        #[regex("[a-z]+")]
        Name,
    }
    assert_tokens!(
        "a #| gone |# b <|> c #||# d #| e",
        [Name 0..1, Name 13..14, Operator 15..18, Name 19..20, Operator 21..25, Name 26..27,
         Operator 28..30, Name 31..32]
    );
}

#[test]
fn dotted_integers_vs_suffixed_float() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " +")]
    enum Token {
        #[regex("[0-9]+")]
        Whole,
        #[regex(r"[0-9]+\.[0-9]*%")]
        Percent,
        #[regex("[a-z]+")]
        Name,
        #[token(".")]
        Dot,
    }
    assert_tokens!(
        "grid.3.14.2 99.5% 7.% 8.",
        [Name 0..4, Dot 4..5, Whole 5..6, Dot 6..7, Whole 7..9, Dot 9..10, Whole 10..11,
         Percent 12..17, Percent 18..21, Whole 22..23, Dot 23..24]
    );
}

#[test]
fn field_index_vs_leading_dot_float() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " +")]
    enum Token {
        #[token(".")]
        Dot,
        #[regex("[a-z]+")]
        Name,
        #[regex("[0-9]+")]
        Count,
        #[regex(r"[0-9]*\.[0-9]+")]
        Fraction,
    }
    assert_tokens!(
        "pair.0 pair.0.1 .75 pair.left 6",
        [Name 0..4, Fraction 4..6, Name 7..11, Fraction 11..13, Fraction 13..15,
         Fraction 16..19, Name 20..24, Dot 24..25, Name 25..29, Count 30..31]
    );
}

#[test]
fn float_vs_range() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " +")]
    enum Token {
        #[regex("[0-9]+")]
        Int,
        #[regex(r"[0-9]+\.[0-9]+")]
        Real,
        #[token(".")]
        Dot,
        #[token("..")]
        Until,
        #[token("..=")]
        Through,
        #[regex("[a-z]+")]
        Name,
    }
    assert_tokens!(
        "1..2 3..=top 4.5..6.75 7.abs 8...9 5.",
        [Int 0..1, Until 1..3, Int 3..4, Int 5..6, Through 6..9, Name 9..12, Real 13..16,
         Until 16..18, Real 18..22, Int 23..24, Dot 24..25, Name 25..28, Int 29..30,
         Until 30..32, Dot 32..33, Int 33..34, Int 35..36, Dot 36..37]
    );
}

#[test]
fn digit_separator_trailing() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " +")]
    enum Token {
        #[regex("[0-9](?:'?[0-9])*")]
        Grouped,
        #[token("'")]
        Tick,
    }
    assert_tokens!(
        "12'345 6' 7''8 90 1'",
        [Grouped 0..6, Grouped 7..8, Tick 8..9, Grouped 10..11, Tick 11..12, Tick 12..13,
         Grouped 13..14, Grouped 15..17, Grouped 18..19, Tick 19..20]
    );
}

#[test]
fn optional_tail_at_end_of_input() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " +")]
    enum Token {
        #[regex(r"[a-h1-8][a-h1-8]\+?")]
        Square,
    }
    assert_tokens!(
        "e4+ d5 c6",
        [Square 0..3, Square 4..6, Square 7..9]
    );
}

#[test]
fn optional_multi_char_group() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " +")]
    enum Token {
        #[regex("L[0-9]+(?:::[0-9:]+)?")]
        Line,
        #[token(":")]
        Colon,
    }
    assert_tokens!(
        "L12 L3::40:2 L5: L6:: L7",
        [Line 0..3, Line 4..12, Line 13..15, Colon 15..16, Line 17..19, Colon 19..20,
         Colon 20..21, Line 22..24]
    );
}

#[test]
fn loop_overlaps_required_suffix() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " +")]
    enum Token {
        #[regex("[01]*0")]
        Even,
        #[token("1")]
        One,
    }
    assert_tokens!(
        "1010 0 0110 1011 11",
        [Even 0..4, Even 5..6, Even 7..11, Even 12..14, One 14..15, One 15..16, One 17..18,
         One 18..19]
    );
}

#[test]
fn grouped_plus_minimum_count() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " +")]
    enum Token {
        #[regex("=(=)+")]
        Rule,
        #[regex("ha(ha)+")]
        Laugh,
    }
    assert_tokens!(
        "= == ===== ha haha hahah",
        [Error 0..1, Rule 2..4, Rule 5..10, Error 11..12, Error 12..13, Laugh 14..18,
         Laugh 19..23, Error 23..24]
    );
}

#[test]
fn loop_with_nullable_body() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " +")]
    enum Token {
        #[regex(r"\|(?:-*:?)*\|")]
        Bar,
        #[regex("[a-z]+")]
        Word,
    }
    assert_tokens!(
        "|--:-::| || |-x |",
        [Bar 0..8, Bar 9..11, Error 12..13, Error 13..14, Word 14..15, Error 16..17]
    );
}

#[test]
fn alternation_short_arm_first() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " +")]
    enum Token {
        #[regex("-|-*>")]
        Arrow,
    }
    assert_tokens!(
        "--> -- > ---",
        [Arrow 0..3, Arrow 4..5, Arrow 5..6, Arrow 7..8, Arrow 9..10, Arrow 10..11,
         Arrow 11..12]
    );
}

#[test]
fn same_branch_shared_by_two_rules() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " +")]
    enum Token {
        #[regex("`(?:[p-r]|%[0-9]|_)*`")]
        Quoted,
        #[regex("(?:[a-e]|%[0-9])+")]
        Bare,
    }
    assert_tokens!(
        "abc%2de `p%7_q` %1%2a b%",
        [Bare 0..7, Quoted 8..15, Bare 16..21, Bare 22..23, Error 23..24]
    );
}

#[test]
fn greedy_dot_then_closer() {
    #[derive(Lexer, Debug)]
    #[lexer(skip r"[ \n]+")]
    enum Token {
        #[regex("<.+>")]
        Quote,
        #[token("<")]
        Less,
        #[regex("[a-z]+")]
        Word,
    }
    assert_tokens!(
        "say <a> and <b> now\n<> x\n<open",
        [Word 0..3, Quote 4..15, Word 16..19, Less 20..21, Error 21..22, Word 23..24,
         Less 25..26, Word 26..30]
    );
}

#[test]
fn later_rule_matches_longer() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " +")]
    enum Token {
        #[regex("[a-z]+")]
        Word,
        #[regex("[a-z0-9-]+!*")]
        Slug,
    }
    assert_tokens!(
        "plain news-24!! wow! a1 end",
        [Word 0..5, Slug 6..15, Slug 16..20, Slug 21..23, Word 24..27]
    );
}

#[test]
fn one_letter_alternative_loses_tie() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " +")]
    enum Token {
        #[regex("ms|us|h|min")]
        Span,
        #[regex("[a-z][a-z0-9]*")]
        Name,
        #[regex("[0-9]+")]
        Count,
    }
    assert_tokens!(
        "3h 20ms 5min h2 hour m us",
        [Count 0..1, Span 1..2, Count 3..5, Span 5..7, Count 8..9, Span 9..12, Name 13..15,
         Name 16..20, Name 21..22, Span 23..25]
    );
}

#[test]
fn top_level_alternation_floats() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " +")]
    enum Token {
        #[regex("off|on")]
        Switch,
        #[regex("[a-z]+")]
        Key,
    }
    assert_tokens!(
        "lamp on fan off icon only",
        [Key 0..4, Switch 5..7, Key 8..11, Switch 12..15, Key 16..20, Key 21..25]
    );
}

#[test]
fn overlapping_first_ranges() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " +")]
    enum Token {
        #[regex("[0-5]L")]
        Low,
        #[regex("[3-9]H")]
        High,
        #[regex("[4-6]M")]
        Mid,
    }
    assert_tokens!(
        "4L 4H 4M 0L 9H 6M 2H 6L",
        [Low 0..2, High 3..5, Mid 6..8, Low 9..11, High 12..14, Mid 15..17, Error 18..19,
         Error 19..20, Error 21..22, Error 22..23]
    );
}

#[test]
fn caseless_counted_repeat() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " +")]
    enum Token {
        #[regex("(?i)x{1,3}")]
        Tens,
        #[regex(r"(?i)w{3}\.")]
        Web,
    }
    assert_tokens!(
        "xxx XXX xXxX wWW. WW.",
        [Tens 0..3, Tens 4..7, Tens 8..11, Tens 11..12, Web 13..17, Error 18..19, Error 19..20,
         Error 20..21]
    );
}

#[test]
fn caseless_non_ascii_letters() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " +")]
    enum Token {
        #[regex("(?i)año")]
        Year,
        #[regex("(?i)да")]
        Yes,
        #[regex(r"\p{L}+")]
        Other,
    }
    assert_tokens!(
        "año AÑO aÑo ДА Да ano años",
        [Year 0..4, Year 5..9, Year 10..14, Yes 15..19, Yes 20..24, Other 25..28, Other 29..34]
    );
}

#[test]
fn caseless_keyword_vs_identifier() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " +")]
    enum Token {
        #[regex("(?i)where")]
        Where,
        #[regex("(?i)when")]
        When,
        #[regex("[A-Za-z_]+")]
        Name,
    }
    assert_tokens!(
        "WHERE wHeN Whereas whe when_ where",
        [Where 0..5, When 6..10, Name 11..18, Name 19..22, Name 23..28, Where 29..34]
    );
}

#[test]
fn only_multibyte_literals() {
    #[derive(Lexer, Debug)]
    enum Token {
        #[token("🌙")]
        Moon,
        #[token("🌟")]
        Star,
        #[token("∑")]
        Sum,
    }
    assert_tokens!(
        "🌟q🌙∑🌚∏z",
        [Star 0..4, Error 4..5, Moon 5..9, Sum 9..12, Error 12..16, Error 16..19, Error 19..20]
    );
}

#[test]
fn error_covers_whole_character() {
    #[derive(Lexer, Debug)]
    enum Token {
        #[regex("[a-z]+")]
        Ascii,
        #[token("é")]
        Acute,
        #[token("→")]
        Right,
    }
    assert_tokens!(
        "cafèé←→ok🧩",
        [Ascii 0..3, Error 3..5, Acute 5..7, Error 7..10, Right 10..13, Ascii 13..15,
         Error 15..19]
    );
}

#[test]
fn nul_is_ordinary_input() {
    #[derive(Lexer, Debug)]
    enum Token {
        #[regex(r"\[[^\]]*\]")]
        Field,
        #[regex("[a-z]+")]
        Word,
        #[regex(r"\x00{2,}")]
        Pad,
    }
    assert_tokens!(
        "ab\0cd[e\0f]\0\0\0gh\0",
        [Word 0..2, Error 2..3, Word 3..5, Field 5..10, Pad 10..13, Word 13..15, Error 15..16]
    );
}

#[test]
fn block_comment_closer_runs() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " +")]
    enum Token {
        #[regex("<%(?:[^%]|%+[^%>])*%+>")]
        Remark,
        #[regex("[a-z]+")]
        Word,
        #[token(">")]
        Greater,
    }
    assert_tokens!(
        "a <% five % off %> b <%%> <% x %%%> c %> <% d %",
        [Word 0..1, Remark 2..18, Word 19..20, Remark 21..25, Remark 26..35, Word 36..37,
         Error 38..39, Greater 39..40, Error 41..42, Error 42..43, Word 44..45, Error 46..47]
    );
}

#[test]
fn lazy_comment_first_closer() {
    #[derive(Lexer, Debug)]
    #[lexer(skip r"[ \n]+")]
    enum Token {
        #[regex(r"<!(?:.|\n)*?!>")]
        Comment,
        #[token("<")]
        Less,
        #[token("!")]
        Bang,
        #[regex("[a-z]+")]
        Word,
    }
    assert_tokens!(
        "<! one\ntwo !> keep <!!> also <! a ! b !> <! open",
        [Comment 0..13, Word 14..18, Comment 19..23, Word 24..28, Comment 29..40, Less 41..42,
         Bang 42..43, Word 44..48]
    );
}
