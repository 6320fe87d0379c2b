use crate::run::{lexgen, piped};

#[test]
fn one_pattern_is_printed_alone() {
    assert_eq!(lexgen("regex -e aa*|bb*").exits(0).out, "a+|b+\n");
    assert_eq!(lexgen(r"regex -e \w\w*é").exits(0).out, "\\w+é\n");
    assert_eq!(lexgen("regex -e ^(ab|c)$").exits(0).out, "^(ab|c)$\n");
}

#[test]
fn a_rule_gets_exactly_the_texts_that_it_wins() {
    lexgen("regex numbers.rs").exits(0).prints("If if\n").prints(r"Float [0-9]+\.[0-9]+");
    let line = lexgen("regex numbers.rs --rule Name").out;
    let pattern = line.strip_prefix("Name").unwrap().trim();
    let scan = format!(r"scan -e ^(?:{pattern})$ -e .+ -e \n - --format json");
    let tokens = piped(&scan, "i\nif\niff\nf\nit").field("token");
    let is_name: Vec<bool> = tokens.iter().step_by(2).map(|token| token != ".+").collect();
    assert_eq!(is_name, [true, false, true, true, true]);
}

#[test]
fn what_a_pattern_cannot_say_is_noted() {
    lexgen("regex textbook.rs --enum Pascal").says("`Number` matches only if not before [a-z]");
    lexgen("regex textbook.rs --enum Fortran").says("`Do` gives back its `followed_by`");
    lexgen("regex special.rs --enum Marked").says("`Word` loses some of these texts to Last");
    lexgen("regex special.rs --enum Shadowed").says("`If` never wins");
    lexgen("regex -e ^a -e [ab]").says(r#"at the start of a line, such as "a""#);
}

#[test]
fn a_byte_lexer_gets_a_byte_pattern() {
    lexgen("regex special.rs --enum Bytes").prints(r"High (?-u)[\x80-\xFF]+");
}

#[test]
fn a_pattern_past_the_limit_is_refused() {
    assert_eq!(lexgen("regex -e [ab]*a[ab]{7}c[ab]{7}a[ab]*").exits(1).says("100000").out, "");
}
