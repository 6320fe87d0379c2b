//! Automata that grow too large are refused, and the rule at fault is named.

use lexgen_automata::limits::{self, Limit};
use lexgen_automata::{Nfa, Pattern, Syntax, determinize};

use crate::stages::{Stages, parse};

fn refusal(patterns: &[&str]) -> (usize, Limit) {
    let error = Nfa::new(&parse(patterns)).and_then(|nfa| determinize(&nfa)).map(drop).unwrap_err();
    let stated = [limits::NFA_SIZE, limits::DFA_STATES, limits::SUBSET_STEPS];
    assert!(stated.iter().any(|limit| error.to_string().contains(&limit.to_string())));
    (error.rule.index(), error.limit)
}

#[test]
fn nested_counts_pass_the_nfa_limit() {
    assert_eq!(refusal(&["a", "((b{1000}){1000}){1000}", "c"]), (1, Limit::NfaSize));
}

#[test]
fn the_nfa_limit_counts_states_and_edges_exactly() {
    // The accepting state counts one, a letter two, and an optional letter five.
    let optional = limits::NFA_SIZE / 5;
    assert!(Nfa::new(&parse(&[&format!("aab{{0,{}}}", optional - 1)])).is_ok());
    assert_eq!(refusal(&[&format!("b{{0,{optional}}}")]), (0, Limit::NfaSize));
}

#[test]
fn the_largest_rule_is_blamed_and_not_the_last_straw() {
    assert_eq!(refusal(&["a", "(b{800}){800}", "(c{300}){300}"]), (1, Limit::NfaSize));
}

#[test]
fn the_exponential_rule_is_blamed_among_its_neighbours() {
    let patterns = ["[a-z]+", "abba", "(a|b)*a(a|b){30}", "[ab]{1,40}c"];
    assert_eq!(refusal(&patterns), (2, Limit::DfaStates));
}

#[test]
fn a_long_chain_is_blamed() {
    assert_eq!(refusal(&["[a-z]+", "(x{300}){300}", "y"]), (1, Limit::DfaStates));
}

#[test]
fn the_limit_on_states_is_exact() {
    let chain = |states: usize| format!("x{{{}}}", states - 1);
    let longest = Stages::of(&[&chain(limits::DFA_STATES)]);
    assert_eq!(longest.minimal().state_count(), limits::DFA_STATES);
    assert_eq!(refusal(&[&chain(limits::DFA_STATES + 1)]), (0, Limit::DfaStates));
}

#[test]
fn few_states_with_huge_sets_pass_the_step_limit() {
    // Its 12.5 million moves on bytes are within the limit, so the ε-edges must count too.
    assert_eq!(refusal(&["a+", "(a?){5000}b", "c"]), (1, Limit::SubsetSteps));
}

#[test]
fn deep_nesting_is_refused_and_the_deepest_allowed_is_built() {
    let nested =
        |depth: u32| format!("{}a{}", "(".repeat(depth as usize), ")".repeat(depth as usize));
    assert!(Stages::of(&[&nested(limits::NESTING)]).accepts("a"));
    let error = Pattern::parse(&nested(100_000), Syntax::default()).unwrap_err();
    assert!(error.message.contains(&limits::NESTING.to_string()), "{error}");
}

#[test]
fn a_bounded_unicode_name_is_within_the_limits() {
    let name = Stages::of(&[r"\w{1,16}"]);
    assert_eq!(name.longest("é".repeat(20).as_bytes(), 0), Some((0, 32)));
}
