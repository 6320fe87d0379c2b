//! A scan that runs past its last match must come back to it.

cases! {
    literal_ladder_middle_rung(skip " +") {
        #[token("{")] Brace, #[token("{%")] Stmt, #[token("{%-")] Trim, #[token("{%raw")] Verbatim,
        #[regex("[a-z]+")] Word,
    }
    "{%r {%ra {%raw {%- {x {%" =>
        [Stmt 0..2, Word 2..3, Stmt 4..6, Word 6..8, Verbatim 9..14, Trim 15..18, Brace 19..20,
         Word 20..21, Stmt 22..24]

    literal_under_unfinished_loop(skip " +") {
        #[token("#")] Hash, #[regex(r#"#+""#)] Fence,
    }
    "###\" ### #\" ##" =>
        [Fence 0..4, Hash 5..6, Hash 6..7, Hash 7..8, Fence 9..11, Hash 12..13, Hash 13..14]

    keyword_phrase_flexible_gap(skip r"[ \t]+") {
        #[token("end")] End, #[regex(r"end[ \t]+loop")] EndLoop,
    }
    "end  end \t loop end\tend " =>
        [End 0..3, EndLoop 5..15, End 16..19, End 20..23]

    rewind_over_several_tokens(skip " +") {
        #[token("v1")] VOne, #[token("-")] Dash, #[regex("[0-9]")] Digit,
        #[regex("v[0-9]+-[0-9]+rc")] Release,
    }
    "v1-27r v1-27rc v1-2" =>
        [VOne 0..2, Dash 2..3, Digit 3..4, Digit 4..5, Error 5..6, Release 7..14, VOne 15..17,
         Dash 17..18, Digit 18..19]

    fallback_span_overshoots(skip " +") {
        #[token(":")] Colon, #[regex(":set-all9")] SetAll, #[regex(":sort")] Sort,
        #[regex(":[a-z-]+:")] Emote, #[regex("[a-z-]+")] Word,
    }
    ":set-all :set- :set-alll :set-all9 :sort :sorted: :so" =>
        [Colon 0..1, Word 1..8, Colon 9..10, Word 10..14, Colon 15..16, Word 16..24, SetAll 25..34,
         Sort 35..40, Emote 41..49, Colon 50..51, Word 51..53]

    unclosed_comment_falls_to_operator(skip " +") {
        #[token("{")] Brace, #[regex(r"\{-#[^#]*#-\}")] Pragma, #[regex(r"\{-[^-]*-\}")] Note,
        #[regex("[a-z]+")] Word,
    }
    "{-a-} {-#b#-} {-# open" =>
        [Note 0..5, Pragma 6..13, Brace 14..15, Error 15..16, Error 16..17, Word 18..22]

    short_rule_near_end_of_input() {
        #[token("!")] Stop, #[regex("[0-9]{8}")] Pin, #[regex("[0-9]")] Digit,
    }
    "20240131!123!45" =>
        [Pin 0..8, Stop 8..9, Digit 9..10, Digit 10..11, Digit 11..12, Stop 12..13, Digit 13..14,
         Digit 14..15]

    catch_all_skip_with_infix_rule(skip("[^@]", priority = -1)) {
        #[regex("[a-z]+")] Letters, #[regex("[0-9]+")] Digits,
        #[regex("[a-z0-9]*@[a-z0-9]*")] Mailbox,
    }
    "room 7b, 9lives; bob2@host\n@ x1" =>
        [Letters 0..4, Digits 5..6, Letters 6..7, Digits 9..10, Letters 10..15, Mailbox 17..26,
         Mailbox 27..28, Letters 29..30, Digits 30..31]

    skipped_comment_overlaps_operator(skip " +", skip(r"#\|(?:[^|]|\|+[^|#])*\|+#", priority = -1)) {
        #[regex("[#|<>=]+")] Operator, #[regex("[a-z]+")] Name,
    }
    "a #| gone |# b <|> c #||# d #| e" =>
        [Name 0..1, Name 13..14, Operator 15..18, Name 19..20, Operator 21..25, Name 26..27,
         Operator 28..30, Name 31..32]

    dotted_integers_vs_suffixed_float(skip " +") {
        #[regex("[0-9]+")] Whole, #[regex(r"[0-9]+\.[0-9]*%")] Percent, #[regex("[a-z]+")] Name,
        #[token(".")] Dot,
    }
    "grid.3.14.2 99.5% 7.% 8." =>
        [Name 0..4, Dot 4..5, Whole 5..6, Dot 6..7, Whole 7..9, Dot 9..10, Whole 10..11,
         Percent 12..17, Percent 18..21, Whole 22..23, Dot 23..24]

    field_index_vs_leading_dot_float(skip " +") {
        #[token(".")] Dot, #[regex("[a-z]+")] Name, #[regex("[0-9]+")] Count,
        #[regex(r"[0-9]*\.[0-9]+")] Fraction,
    }
    "pair.0 pair.0.1 .75 pair.left 6" =>
        [Name 0..4, Fraction 4..6, Name 7..11, Fraction 11..13, Fraction 13..15, Fraction 16..19,
         Name 20..24, Dot 24..25, Name 25..29, Count 30..31]

    float_vs_range(skip " +") {
        #[regex("[0-9]+")] Int, #[regex(r"[0-9]+\.[0-9]+")] Real, #[token(".")] Dot,
        #[token("..")] Until, #[token("..=")] Through, #[regex("[a-z]+")] Name,
    }
    "1..2 3..=top 4.5..6.75 7.abs 8...9 5." =>
        [Int 0..1, Until 1..3, Int 3..4, Int 5..6, Through 6..9, Name 9..12, Real 13..16,
         Until 16..18, Real 18..22, Int 23..24, Dot 24..25, Name 25..28, Int 29..30, Until 30..32,
         Dot 32..33, Int 33..34, Int 35..36, Dot 36..37]

    digit_separator_trailing(skip " +") {
        #[regex("[0-9](?:'?[0-9])*")] Grouped, #[token("'")] Tick,
    }
    "12'345 6' 7''8 90 1'" =>
        [Grouped 0..6, Grouped 7..8, Tick 8..9, Grouped 10..11, Tick 11..12, Tick 12..13,
         Grouped 13..14, Grouped 15..17, Grouped 18..19, Tick 19..20]
}
