//! Each pass applies where it should, and not where it should not.
//!
//! That a pass changes no token is for the tests of generated lexers. These show that it fires at all.

use lexgen_automata::sorted::sort_by_key;
use lexgen_grammar::table::PackedTable;
use lexgen_grammar::{Errors, Grammar, compile};

use super::*;

const WORDS: &str = r#"#[regex("[a-z]+")] Name, #[token("if")] If, #[token("while")] While"#;

fn compiled(options: &str, variants: &str) -> (Grammar, Automata, PackedTable) {
    let source = format!("#[lexer(error = (), {options})] enum Token {{ {variants} }}");
    let mut errors = Errors::default();
    let grammar = Grammar::from_derive_input(&syn::parse_str(&source).unwrap(), &mut errors);
    let automata = compile(&grammar, &mut errors);
    errors.into_result().unwrap();
    let automata = automata.unwrap();
    let table = PackedTable::new(&grammar, &automata);
    (grammar, automata, table)
}

fn plan_with(options: &str, variants: &str) -> Plan {
    let (grammar, automata, table) = compiled(options, variants);
    Plan::new(&grammar, &automata, &table, Tuning::of(&grammar, &mut Errors::default()))
}

fn mode_with(options: &str, variants: &str) -> ModePlan {
    plan_with(options, variants).modes.remove(0)
}

fn mode(variants: &str) -> ModePlan {
    mode_with("", variants)
}

fn regex(pattern: &str) -> String {
    format!("#[regex({pattern:?})] Rule")
}

fn has_cold_edge(mode: &ModePlan) -> bool {
    mode.graph.nodes.iter().flat_map(|node| &node.edges).any(|(_, target)| target.is_none())
}

fn keywords(mode: &ModePlan) -> Vec<&str> {
    let words = mode.keywords.iter().flat_map(|table| &table.words);
    let mut texts: Vec<&str> = words.map(|word| str::from_utf8(&word.text).unwrap()).collect();
    sort_by_key(&mut texts, |&it| it);
    texts
}

fn bytes(text: &str) -> ByteSet {
    text.bytes().collect()
}

#[test]
fn keywords_leave_the_machine_if_an_identifier_rule_matches_them() {
    let hashed = mode(WORDS);
    // The root, the shared root, and the loop of a name.
    assert_eq!((keywords(&hashed), hashed.graph.nodes.len()), (vec!["if", "while"], 3));

    let unmatched = mode(r#"#[regex("[a-z]+")] Name, #[token("If")] If, #[token("do")] Do"#);
    assert_eq!(keywords(&unmatched), ["do"]);
    assert!(mode(r#"#[token("if")] If, #[regex("[0-9]+")] Int"#).keywords.is_none());
    assert!(mode_with("__tuning(no_keywords)", WORDS).keywords.is_none());
}

#[test]
fn a_rule_for_a_few_words_is_hashed_like_keywords() {
    let with = |pattern: &str| mode(&format!(r#"{}, #[regex("[a-z0-9]+")] Name"#, regex(pattern)));
    assert_eq!(keywords(&with("u(8|16)|nul?")), ["nu", "nul", "u16", "u8"]);
    assert_eq!(keywords(&with("synchronized")), ["synchronized"]);
    assert!(with("[a-z][0-9]").keywords.is_none() && with("u8+").keywords.is_none());
}

#[test]
fn a_keyword_with_context_stays_in_the_machine() {
    for option in ["after(If)", r#"preceded_by = " ""#, r#"until = ";""#] {
        let variants = format!(r#"#[token("do", {option})] Do, {WORDS}"#);
        assert_eq!(keywords(&mode(&variants)), ["if", "while"], "{option}");
    }
}

#[test]
fn left_context_is_tested_only_at_the_bytes_that_it_matters_for() {
    for rule in [r#"#[regex("^%")]"#, r#"#[token("%", not_after(Name))]"#, r#"#[regex(r"\b%")]"#] {
        let mode = mode_with(r#"skip " +""#, &format!("{WORDS}, {rule} Mark"));
        assert_eq!(
            (mode.graph.contextual_bytes(), mode.blanks),
            (bytes("%"), bytes(" ")),
            "{rule}"
        );
        assert!(mode.filter.is_some_and(|it| it.pieces[usize::from(b'a')].is_some()), "{rule}");
    }
}

#[test]
fn contexts_that_exclude_each_other_do_not_multiply() {
    let rule = |class: char| format!("#[token(\"{class}\", preceded_by = \"[{class}]\")]");
    let rules: String = ('a'..='l').map(rule).collect();
    assert_eq!(mode(&format!("{rules} Twice")).graph.root_of_leaf.len(), 13);
}

#[test]
fn only_many_keywords_are_displaced() {
    let buckets = |count: usize| {
        let words: String = (0..count).map(|n| format!("#[token(\"k{n}\")] K{n},")).collect();
        mode(&(words + &regex("[a-z0-9]+"))).keywords.unwrap().hash.buckets
    };
    assert!(buckets(60) == 0 && buckets(400) > 0);
}

#[test]
fn a_loop_on_every_character_beyond_ascii_is_widened() {
    let string = regex("'[^']*'");
    // The two roots, the inside and the end.
    assert_eq!(mode(&string).graph.nodes.len(), 4);
    assert!(mode_with("__tuning(no_widening)", &string).graph.nodes.len() > 4);
    assert!(mode_with("utf8 = false", &string).graph.nodes.len() > 4);
    assert!(mode(&regex("'[^'é]*'")).graph.nodes.len() > 4);
}

#[test]
fn large_classes_and_deep_states_stay_in_the_table() {
    for cold in [r"\w+", "a{60}", "(a|b)*a(a|b){8}"] {
        assert!(has_cold_edge(&mode(&regex(cold))), "{cold}");
    }
    for hot in ["[a-zé]+", "a{40}"] {
        assert!(!has_cold_edge(&mode(&regex(hot))), "{hot}");
    }
}

#[test]
fn a_retraction_is_fixed_unless_a_loop_comes_before_it() {
    let retractions = |pattern: &str| -> Vec<usize> {
        let nodes = mode(&regex(pattern)).graph.nodes.into_iter();
        nodes
            .filter_map(|node| if let Exit::Retract(_, len) = node.exit { Some(len) } else { None })
            .collect()
    };
    assert_eq!(retractions(r"[0-9]+(\.[0-9]+)?"), [1]);
    assert_eq!(retractions("a|abcd"), [1, 2]);
    assert_eq!(retractions("a|ab+c"), []);
    assert_eq!(retractions("abc"), []);

    // The state before the last `c` is reached one byte after a match, or two, and so is copied.
    let mut copied = retractions("a|a(b|de)c");
    sort_by_key(&mut copied, |&it| it);
    assert_eq!(copied, [1, 1, 2]);
}

#[test]
fn a_short_scan_that_matches_nothing_needs_no_interpreter() {
    let is_stuck =
        |pattern: &str| mode(&regex(pattern)).graph.nodes.iter().any(|it| it.exit == Exit::Stuck);
    assert_eq!(["abc", "ab+c"].map(is_stuck), [false, true]);
}

#[test]
fn a_loop_on_some_letters_beyond_ascii_has_a_bitmap() {
    let char_loops = |pattern: &str| compiled("", &regex(pattern)).2.char_loops;
    let [letters] = char_loops(r"\w+")[..] else { panic!("one loop") };
    let holds = |text: &str| letters.contains(text.as_bytes()[0], text.as_bytes()[1]);
    assert_eq!(["ж", "é", "§"].map(holds), [true, true, false]);
    assert!(char_loops("[a-z]+").is_empty() && char_loops("[^ ]+").is_empty());
}

#[test]
fn modes_share_a_block_if_their_filters_cut_it_alike() {
    let shares = |word: &str| {
        let variants = format!("{WORDS}, #[regex({word:?}, mode = Other)] Word");
        plan_with("modes(Other)", &variants).shares_block()
    };
    assert_eq!(["[a-z]+", "[0-9]+", "[a-z_]+"].map(shares), [true, true, false]);
}

#[test]
fn a_loop_is_short_if_it_is_narrow_and_leads_to_another() {
    let short_loops = |pattern: &str| {
        mode(&regex(pattern)).graph.nodes.iter().filter(|node| node.short_loop).count()
    };
    assert_eq!([r"[0-9]+(\.[0-9]+)?", "[0-9]+", r"[a-z]+(\.[0-9]+)?"].map(short_loops), [1, 0, 0]);
}

#[test]
fn a_block_comment_is_accelerated_to_its_next_slash() {
    let accelerated = |pattern: &str| -> Vec<ByteSet> {
        let sets = mode(&regex(pattern)).graph.nodes.into_iter().map(|node| node.accelerated);
        sets.filter(|set| !set.is_empty()).collect()
    };
    assert_eq!(accelerated(r"/\*([^*]|\*+[^*/])*\*+/"), [!bytes("/")]);
    assert_eq!(accelerated(r"'([^'\\]|\\.)*'"), []);
    assert_eq!(accelerated("[0-9]+(_[0-9]+)*"), []);
}

#[test]
fn a_skipped_byte_is_a_blank_unless_dropping_it_changes_a_token() {
    let blanks = |skip: &str, more: &str| mode_with(skip, &format!("{WORDS}, {more}")).blanks;
    assert_eq!(blanks(r#"skip r"[ \n]+""#, ""), bytes(" \n"));
    assert_eq!(blanks(r#"skip " ", skip r"\t""#, r#"#[token(" !")] Bang"#), bytes("\t"));
    assert_eq!(blanks(r#"skip " +-?""#, r#"#[token("-")] Minus"#), bytes(""));
    assert_eq!(blanks(r#"skip(" +", |_| ())"#, ""), bytes(""));
}

#[test]
fn a_mode_has_a_block_filter_if_it_has_words() {
    let variants =
        format!(r#"{WORDS}, #[token(";")] End, #[token("<")] Less, #[token("<=")] Most"#);
    let filter = mode(&variants).filter.unwrap();
    let extenders =
        |byte: u8| filter.pieces[usize::from(byte)].map(|it| filter.extenders[it.group]);
    assert_eq!([b'a', b';', b'<'].map(extenders), ["", "", "="].map(|it| Some(bytes(it))));
    assert_eq!(extenders(b'?'), None);

    assert!(mode(&regex("[0-9]+")).filter.is_none());
    assert!(mode(&regex("[a-z]{2}")).filter.is_none());
    assert!(mode(&regex("[a-z ]+")).filter.is_none());
}

#[test]
fn words_that_a_byte_joins_get_no_filter() {
    let has_filter = |pattern: &str| mode(&regex(pattern)).filter.is_some();
    let patterns = ["[a-z]+(-[a-z]+)*", "[a-z][a-z-]*", "[a-z]+!?", "[a-zé]+"];
    assert_eq!(patterns.map(has_filter), [false, true, true, true]);
}

#[test]
fn white_space_is_one_piece_if_it_is_one_token() {
    let spaces = |options: &str, variants: &str| {
        mode_with(options, &format!("{WORDS}, {variants}")).filter.unwrap().space.ranges
    };
    assert_eq!(spaces("", &regex(r"[ \n]+")), [b'\n'..=b'\n', b' '..=b' ']);
    assert_eq!(spaces("", &regex(" ")), []);
    assert_eq!(spaces(r#"skip " +""#, ""), []);
    assert_eq!(
        spaces("", r#"#[regex(r"[ \n]+")] Space, #[regex("\n\n+", priority = 1)] Break"#),
        []
    );
}

#[test]
fn words_that_are_one_of_many_callbacks_get_no_filter() {
    let has_filter = |word: &str, others: usize| {
        let others: String = (0..others).map(|n| format!("#[token(\"{n}\", digit)]")).collect();
        mode(&format!(r#"#[regex("[a-z]+"{word}, {others} Any"#)).filter.is_some()
    };
    let [unit, called, field] = [")] Word", ", word)] Word", ")] Word(String)"];
    assert!(has_filter(unit, 9) && has_filter(called, 2) && has_filter(field, 3));
    assert!(!has_filter(called, 3) && !has_filter(field, 4));
}

#[test]
fn a_set_of_few_ranges_has_a_vector_test() {
    let letters: ByteSet = (b'a'..=b'z').chain(b'A'..=b'Z').collect();
    assert_eq!(VectorTest::of(letters).unwrap().letters, [b'a'..=b'z']);
    assert!(VectorTest::of(!bytes("\"\\")).unwrap().negated);
    assert!(VectorTest::of((0..64).step_by(2).collect()).is_none());
}

#[test]
fn a_machine_is_inlined_as_far_as_its_size_allows() {
    let placed = |options: &str, variants: &str| {
        let plan = plan_with(options, variants);
        (plan.is_inlined(&plan.modes[0]), plan.is_large())
    };
    let chains = "0{40}|1{40}|2{40}|3{40}|4{40}|5{40}";
    assert_eq!(placed("", &regex("[0-9]+")), (true, false));
    assert_eq!(placed("", &regex(chains)), (true, true));
    assert_eq!(placed("modes(Heir: Main)", &regex(chains)), (false, false));
    assert_eq!(placed("", WORDS), (false, false));
}

#[test]
fn a_cycle_becomes_a_loop() {
    let loops = |pattern: &str| {
        let instances = mode(&regex(pattern)).structure.instances.into_iter();
        instances.filter(|instance| instance.body.is_some()).count()
    };
    assert_eq!(["(ab)+", "a+b+"].map(loops), [1, 0]);
}
