//! Repeats, alternatives and ties mean what they say.

cases! {
    optional_tail_at_end_of_input(skip " +") {
        #[regex(r"[a-h1-8][a-h1-8]\+?")] Square,
    }
    "e4+ d5 c6" =>
        [Square 0..3, Square 4..6, Square 7..9]

    optional_multi_char_group(skip " +") {
        #[regex("L[0-9]+(?:::[0-9:]+)?")] Line, #[token(":")] Colon,
    }
    "L12 L3::40:2 L5: L6:: L7" =>
        [Line 0..3, Line 4..12, Line 13..15, Colon 15..16, Line 17..19, Colon 19..20, Colon 20..21,
         Line 22..24]

    loop_overlaps_required_suffix(skip " +") {
        #[regex("[01]*0")] Even, #[token("1")] One,
    }
    "1010 0 0110 1011 11" =>
        [Even 0..4, Even 5..6, Even 7..11, Even 12..14, One 14..15, One 15..16, One 17..18,
         One 18..19]

    grouped_plus_minimum_count(skip " +") {
        #[regex("=(=)+")] Rule, #[regex("ha(ha)+")] Laugh,
    }
    "= == ===== ha haha hahah" =>
        [Error 0..1, Rule 2..4, Rule 5..10, Error 11..12, Error 12..13, Laugh 14..18, Laugh 19..23,
         Error 23..24]

    loop_with_nullable_body(skip " +") {
        #[regex(r"\|(?:-*:?)*\|")] Bar, #[regex("[a-z]+")] Word,
    }
    "|--:-::| || |-x |" =>
        [Bar 0..8, Bar 9..11, Error 12..13, Error 13..14, Word 14..15, Error 16..17]

    alternation_short_arm_first(skip " +") {
        #[regex("-|-*>")] Arrow,
    }
    "--> -- > ---" =>
        [Arrow 0..3, Arrow 4..5, Arrow 5..6, Arrow 7..8, Arrow 9..10, Arrow 10..11, Arrow 11..12]

    same_branch_shared_by_two_rules(skip " +") {
        #[regex("`(?:[p-r]|%[0-9]|_)*`")] Quoted, #[regex("(?:[a-e]|%[0-9])+")] Bare,
    }
    "abc%2de `p%7_q` %1%2a b%" =>
        [Bare 0..7, Quoted 8..15, Bare 16..21, Bare 22..23, Error 23..24]

    greedy_dot_then_closer(skip r"[ \n]+") {
        #[regex("<.+>")] Quote, #[token("<")] Less, #[regex("[a-z]+")] Word,
    }
    "say <a> and <b> now\n<> x\n<open" =>
        [Word 0..3, Quote 4..15, Word 16..19, Less 20..21, Error 21..22, Word 23..24, Less 25..26,
         Word 26..30]

    later_rule_matches_longer(skip " +") {
        #[regex("[a-z]+")] Word, #[regex("[a-z0-9-]+!*")] Slug,
    }
    "plain news-24!! wow! a1 end" =>
        [Word 0..5, Slug 6..15, Slug 16..20, Slug 21..23, Word 24..27]

    one_letter_alternative_loses_tie(skip " +") {
        #[regex("ms|us|h|min")] Span, #[regex("[a-z][a-z0-9]*")] Name, #[regex("[0-9]+")] Count,
    }
    "3h 20ms 5min h2 hour m us" =>
        [Count 0..1, Span 1..2, Count 3..5, Span 5..7, Count 8..9, Span 9..12, Name 13..15,
         Name 16..20, Name 21..22, Span 23..25]

    top_level_alternation_floats(skip " +") {
        #[regex("off|on")] Switch, #[regex("[a-z]+")] Key,
    }
    "lamp on fan off icon only" =>
        [Key 0..4, Switch 5..7, Key 8..11, Switch 12..15, Key 16..20, Key 21..25]

    overlapping_first_ranges(skip " +") {
        #[regex("[0-5]L")] Low, #[regex("[3-9]H")] High, #[regex("[4-6]M")] Mid,
    }
    "4L 4H 4M 0L 9H 6M 2H 6L" =>
        [Low 0..2, High 3..5, Mid 6..8, Low 9..11, High 12..14, Mid 15..17, Error 18..19,
         Error 19..20, Error 21..22, Error 22..23]

    block_comment_closer_runs(skip " +") {
        #[regex("<%(?:[^%]|%+[^%>])*%+>")] Remark, #[regex("[a-z]+")] Word, #[token(">")] Greater,
    }
    "a <% five % off %> b <%%> <% x %%%> c %> <% d %" =>
        [Word 0..1, Remark 2..18, Word 19..20, Remark 21..25, Remark 26..35, Word 36..37,
         Error 38..39, Greater 39..40, Error 41..42, Error 42..43, Word 44..45, Error 46..47]

    lazy_comment_first_closer(skip r"[ \n]+") {
        #[regex(r"<!(?:.|\n)*?!>")] Comment, #[token("<")] Less, #[token("!")] Bang,
        #[regex("[a-z]+")] Word,
    }
    "<! one\ntwo !> keep <!!> also <! a ! b !> <! open" =>
        [Comment 0..13, Word 14..18, Comment 19..23, Word 24..28, Comment 29..40, Less 41..42,
         Bang 42..43, Word 44..48]
}
