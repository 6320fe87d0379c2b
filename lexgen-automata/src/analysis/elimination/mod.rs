//! From a DFA back to a pattern, by state elimination.
//!
//! Edges are labelled with expressions. A state is removed by giving each path through it an edge
//! of its own, `into loop* out`, until a single edge leads from the source to the sink.

mod expression;
mod graph;
mod machine;
mod print;
mod simplify;

use std::fmt;

use self::graph::Graph;
use self::machine::Machine;
use super::Unit;
use crate::{Dfa, StartId, limits};

/// The pattern for a DFA would be too long, or nest too deep to be read back.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct PatternTooLarge;

impl fmt::Display for PatternTooLarge {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (length, nesting) = (limits::PATTERN_LENGTH, limits::NESTING);
        write!(f, "the pattern passes the limit of {length} characters or {nesting} levels")
    }
}

impl std::error::Error for PatternTooLarge {}

/// A pattern for exactly the texts that `dfa` accepts from `start`, whatever their rules and guards.
///
/// It is shortest for a minimal DFA, such as [`Dfa::won_by`] gives.
///
/// ```
/// use lexgen_automata::analysis::{Unit, to_pattern};
/// use lexgen_automata::{Entry, Nfa, Pattern, Syntax, determinize, minimize};
///
/// let nfa = Nfa::new(&[Pattern::parse("aa*|bb*", Syntax::default())?])?;
/// let dfa = minimize(&determinize(&nfa)?.dfa).dfa;
/// assert_eq!(to_pattern(&dfa, Entry::FIRST.mid_line, Unit::Character)?, "a+|b+");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn to_pattern(dfa: &Dfa, start: StartId, unit: Unit) -> Result<String, PatternTooLarge> {
    let forwards = Machine::of(dfa, start, unit);
    // `[ab]*abb` is tangled when read from its start, and a plain chain when read from its end.
    let backwards = forwards.determinized_backwards();
    let patterns = [Some(forwards), backwards].into_iter().flatten().filter_map(|machine| {
        let expression = Graph::new(&machine).eliminate_all().ok()?;
        print::pattern(expression.as_ref(), unit).ok()
    });
    let reading_effort = |pattern: &String| pattern.len() + 2 * pattern.matches('(').count();
    patterns.min_by_key(reading_effort).ok_or(PatternTooLarge)
}
