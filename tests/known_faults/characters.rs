//! Case, characters beyond ASCII, and NUL.

cases! {
    caseless_counted_repeat(skip " +") {
        #[regex("(?i)x{1,3}")] Tens, #[regex(r"(?i)w{3}\.")] Web,
    }
    "xxx XXX xXxX wWW. WW." =>
        [Tens 0..3, Tens 4..7, Tens 8..11, Tens 11..12, Web 13..17, Error 18..19, Error 19..20,
         Error 20..21]

    caseless_non_ascii_letters(skip " +") {
        #[regex("(?i)año")] Year, #[regex("(?i)да")] Yes, #[regex(r"\p{L}+")] Other,
    }
    "año AÑO aÑo ДА Да ano años" =>
        [Year 0..4, Year 5..9, Year 10..14, Yes 15..19, Yes 20..24, Other 25..28, Other 29..34]

    caseless_keyword_vs_identifier(skip " +") {
        #[regex("(?i)where")] Where, #[regex("(?i)when")] When, #[regex("[A-Za-z_]+")] Name,
    }
    "WHERE wHeN Whereas whe when_ where" =>
        [Where 0..5, When 6..10, Name 11..18, Name 19..22, Name 23..28, Where 29..34]

    only_multibyte_literals() {
        #[token("🌙")] Moon, #[token("🌟")] Star, #[token("∑")] Sum,
    }
    "🌟q🌙∑🌚∏z" =>
        [Star 0..4, Error 4..5, Moon 5..9, Sum 9..12, Error 12..16, Error 16..19, Error 19..20]

    error_covers_whole_character() {
        #[regex("[a-z]+")] Ascii, #[token("é")] Acute, #[token("→")] Right,
    }
    "cafèé←→ok🧩" =>
        [Ascii 0..3, Error 3..5, Acute 5..7, Error 7..10, Right 10..13, Ascii 13..15, Error 15..19]

    nul_is_ordinary_input() {
        #[regex(r"\[[^\]]*\]")] Field, #[regex("[a-z]+")] Word, #[regex(r"\x00{2,}")] Pad,
    }
    "ab\0cd[e\0f]\0\0\0gh\0" =>
        [Word 0..2, Error 2..3, Word 3..5, Field 5..10, Pad 10..13, Word 13..15, Error 15..16]
}
