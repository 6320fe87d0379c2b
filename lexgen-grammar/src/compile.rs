//! The pipeline from a grammar to its minimal DFA.

use lexgen_automata::sorted::SortedMap;
use lexgen_automata::{
    Cut, Determinized, Dfa, DfaStateId, LimitError, Minimized, Nfa, NfaBuilder, RuleId, StartId,
    determinize, minimize,
};

use lexgen_format::{Previous, SideId};

use crate::sides::{self, Side, SidePatterns};
use crate::{Choice, Errors, Grammar, GroupAutomata, context, logos, shadowed};

/// Finding a rule that is too large takes a second or two, so only so many are looked for in one build.
const OVERSIZED_RULES_REPORTED: usize = 3;

/// A grammar at every stage. All modes share each automaton, and have their own start states in it.
#[derive(Clone)]
pub struct Automata {
    /// From Thompson's construction.
    pub nfa: Nfa,
    /// From the subset construction.
    pub subsets: Determinized,
    /// From Hopcroft's algorithm.
    pub minimal: Minimized,
    /// The starts of each mode.
    pub starts: Vec<Choice<StartId>>,
    /// What each variant is as the previous token.
    pub previous: Vec<Previous>,
    /// For a rule whose token and trailing context both vary in length, a start for each alone.
    pub parts: SortedMap<RuleId, [StartId; 2]>,
    /// The second pass, for the rules that have groups.
    pub groups: GroupAutomata,
    pub(crate) sides: Vec<Side>,
}

impl Automata {
    /// The start states of all modes in `dfa`.
    pub fn starts_in(&self, dfa: &Dfa) -> Vec<DfaStateId> {
        self.starts.iter().flat_map(Choice::leaves).map(|&start| dfa.start(start)).collect()
    }

    pub(crate) fn side_id(&self, patterns: &SidePatterns) -> SideId {
        let place = self.sides.iter().position(|side| side.patterns == *patterns);
        SideId(place.expect("every side of a rule is built") as u32)
    }
}

/// A rule that passes a limit.
pub(crate) struct Oversized {
    rule: RuleId,
    /// Which limit, and what to do.
    words: String,
}

impl Oversized {
    pub(crate) fn context(rule: RuleId, what: String) -> Self {
        Self { rule, words: format!("{what}; let rules share their conditions, or use modes") }
    }
}

impl From<LimitError> for Oversized {
    fn from(error: LimitError) -> Self {
        let remedy = "use smaller counts, or match loosely and check the rest in a callback";
        Self { rule: error.rule, words: format!("{error}; {remedy}") }
    }
}

/// Builds the automata of `grammar`, and reports each rule that can never win.
///
/// There are none if a rule is too large, which is reported too.
pub fn compile(grammar: &Grammar, errors: &mut Errors) -> Option<Automata> {
    let mut oversized = match build(grammar) {
        Ok(automata) => {
            report_contests(grammar, &automata, errors);
            return Some(Automata { groups: GroupAutomata::of(grammar, errors), ..automata });
        }
        Err(error) => error,
    };
    // Go on without that rule, for the sake of the other mistakes.
    let mut rest = grammar.clone();
    for reported in 1..=OVERSIZED_RULES_REPORTED {
        let name = rest.rule_name(oversized.rule);
        let rule = rest.rules.remove(oversized.rule.index());
        errors.at_span(rule.span(), format!("the rule `{name}` is too large: {}", oversized.words));
        match (reported < OVERSIZED_RULES_REPORTED).then(|| build(&rest))? {
            Ok(automata) => {
                report_contests(&rest, &automata, errors);
                break;
            }
            Err(error) => oversized = error,
        }
    }
    None
}

/// Logos allows a rule that never wins, and refuses a tie. For lexgen it is the other way round.
fn report_contests(grammar: &Grammar, automata: &Automata, errors: &mut Errors) {
    match &grammar.settings.logos {
        Some(logos) => logos::ties::report(grammar, logos, automata, errors),
        None => shadowed::report(grammar, automata, errors),
    }
}

fn build(grammar: &Grammar) -> Result<Automata, Oversized> {
    let previous = context::previous_tokens(grammar)?;
    let mut builder = NfaBuilder::default();
    for rule in &grammar.rules {
        builder.add_rule(&rule.pattern)?;
    }
    let mut starts: Vec<Choice<StartId>> = Vec::new();
    for mode in grammar.mode_ids() {
        let contexts = context::contexts(grammar, &grammar.rules_in(mode))?;
        starts.push(contexts.map(&mut |rules| builder.add_start_of(rules), &mut Clone::clone));
    }
    let mut parts: SortedMap<RuleId, [StartId; 2]> = SortedMap::new();
    for (id, rule) in grammar.rule_ids().zip(&grammar.rules) {
        if let Some(Cut::Longest | Cut::Shortest) = rule.pattern.cut() {
            parts.insert(id, builder.add_parts(id, &rule.pattern)?);
        }
    }

    let nfa = builder.finish();
    let subsets = determinize(&nfa)?;
    let minimal = minimize(&subsets.dfa);
    let (groups, sides) = (GroupAutomata::default(), build_sides(grammar)?);
    Ok(Automata { nfa, subsets, minimal, starts, previous, parts, groups, sides })
}

fn build_sides(main: &Grammar) -> Result<Vec<Side>, Oversized> {
    let mut built: Vec<Side> = Vec::new();
    for (rule, owner) in main.rule_ids().zip(&main.rules) {
        for patterns in sides::of_rule(owner) {
            if built.iter().all(|side| side.patterns != patterns) {
                let grammar = sides::grammar(main, owner, &patterns);
                let automata = build(&grammar).map_err(|error| Oversized { rule, ..error })?;
                built.push(Side { patterns, grammar, automata });
            }
        }
    }
    Ok(built)
}
