//! Numbers the rules as the runtime sees them: by what a match costs, so that one comparison sorts it.

use lexgen_automata::RuleId;
use lexgen_automata::sorted::sort_by_key;
use lexgen_format::Action;

use crate::{Grammar, VariantId};

/// What an action stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// A rule has matched.
    Rule(RuleId),
    /// Nothing has matched, and this is the `#[fallback]` variant.
    Fallback(VariantId),
    /// The input has ended, and this is the `#[end]` variant.
    End(VariantId),
}

impl Outcome {
    /// The variant that it gives. A `skip` rule gives none.
    pub fn variant(self, grammar: &Grammar) -> Option<VariantId> {
        match self {
            Self::Rule(rule) => grammar.rule(rule).variant,
            Self::Fallback(variant) | Self::End(variant) => Some(variant),
        }
    }

    /// Its rule, if it has one.
    pub fn rule(self) -> Option<RuleId> {
        if let Self::Rule(rule) = self { Some(rule) } else { None }
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Cost {
    /// A variant with no field.
    Unit,
    /// A slice, named fields or a callback.
    Direct,
    /// A skip, a change of mode or trailing context.
    Effects,
}

/// The actions of a grammar.
#[derive(Clone, Debug)]
pub struct Actions {
    /// What each action stands for.
    pub outcomes: Vec<Outcome>,
    /// How many, from the first on, just give a variant with no field.
    pub units: u32,
    /// How many, from the first on, have no effects for the runtime to carry out.
    pub direct: u32,
    of_rule: Vec<Action>,
}

impl Actions {
    /// Numbers the rules and marked variants of `grammar`.
    pub fn of(grammar: &Grammar) -> Self {
        let marked = [grammar.fallback.map(Outcome::Fallback), grammar.end.map(Outcome::End)];
        let mut outcomes: Vec<Outcome> =
            grammar.rule_ids().map(Outcome::Rule).chain(marked.into_iter().flatten()).collect();
        // In the enum's own order, an action is often its variant's discriminant already.
        sort_by_key(&mut outcomes, |&outcome| (cost(grammar, outcome), outcome.variant(grammar)));

        let mut of_rule = vec![Action(0); grammar.rules.len()];
        for (action, outcome) in (0..).zip(&outcomes) {
            if let Outcome::Rule(rule) = outcome {
                of_rule[rule.index()] = Action(action);
            }
        }
        let up_to =
            |most: Cost| outcomes.partition_point(|&outcome| cost(grammar, outcome) <= most) as u32;
        Self { units: up_to(Cost::Unit), direct: up_to(Cost::Direct), outcomes, of_rule }
    }

    /// The action of `rule`.
    pub fn of_rule(&self, rule: RuleId) -> Action {
        self.of_rule[rule.index()]
    }

    /// Each action, with what it stands for.
    pub fn iter(&self) -> impl Iterator<Item = (Action, Outcome)> {
        (0..).map(Action).zip(self.outcomes.iter().copied())
    }
}

fn cost(grammar: &Grammar, outcome: Outcome) -> Cost {
    let rule = outcome.rule().map(|rule| grammar.rule(rule));
    let variant = outcome.variant(grammar).map(|variant| grammar.variant(variant));
    let has_field = variant.is_some_and(|it| it.field.is_some() || !it.named_fields.is_empty());
    if rule.is_some_and(|rule| rule.has_effects() || rule.is_plain_skip()) {
        Cost::Effects
    } else if has_field || rule.is_some_and(|rule| rule.callback.is_some()) {
        Cost::Direct
    } else {
        Cost::Unit
    }
}
