use crate::run::lexgen;

#[test]
fn the_matrix_is_that_of_the_textbook() {
    let rows = lexgen("table -e (a|b)*abb").exits(0).lines();
    let expected = ["state a b accepts", "> 0 1 0", "1 1 2", "2 1 3", "3 1 0 (a|b)*abb"];
    assert_eq!(rows.len(), expected.len());
    assert!(rows.iter().zip(expected).all(|(row, start)| row.starts_with(start)), "{rows:#?}");
}

#[test]
fn edge_lists_say_the_same() {
    lexgen("table -e (a|b)*abb --format edges")
        .exits(0)
        .prints("a -> 1 b -> 2")
        .prints("a -> 1 b -> 3");
}

#[test]
fn minimisation_shows_which_states_merged() {
    lexgen("table -e ax+|bx+ --stage dfa").prints("> 0 1 2 -");
    lexgen("table -e ax+|bx+").prints("> 0 1 - {0}\n1 - 2 {1, 2}\n2 - 2 ax+|bx+ {3, 4}");
}

#[test]
fn the_subset_construction_shows_each_set() {
    lexgen("table -e ab -e ac --stage nfa --format edges")
        .prints("> 0 a -> 1")
        .prints("> 3 a -> 4");
    lexgen("table -e ab -e ac --stage dfa").prints("{0, 3}").prints("{1, 4}");
    lexgen("table -e a* --stage nfa").exits(0).prints("state a ε");
}

#[test]
fn columns_are_characters_unless_bytes_are_asked_for() {
    lexgen(r"table -e f -e \w+").prints(r"state [\w--f] f accepts");
    lexgen("table -e é --bytes").prints(r"state \xA9 \xC3 accepts");
}
