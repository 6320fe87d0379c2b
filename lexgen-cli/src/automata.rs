//! The automata of some rules, such as those of one mode.

use lexgen_automata::analysis::{Unit, to_pattern};
use lexgen_automata::{
    Determinized, Entry, LimitError, Minimized, Nfa, NfaBuilder, Pattern, RuleId, determinize,
    minimize,
};
use lexgen_grammar::{Rule, Variant};

use crate::context::{self, Answer, Context, Place};
use crate::diagram::label;
use crate::failure::Failure;
use crate::grammar::Loaded;
use crate::terminal::{shorten, visible};

/// Its rules are numbered among themselves, not as in the grammar.
pub struct Automata {
    pub nfa: Nfa,
    pub subsets: Determinized,
    pub minimal: Minimized,
    pub unit: Unit,
    /// There is at least one. The first is that in which every question has the answer no.
    pub contexts: Vec<Context>,
    pub variants: Vec<Variant>,
    members: Vec<Member>,
}

/// A rule, and what the grammar knows it as.
struct Member {
    rule: Rule,
    in_grammar: RuleId,
    variant: String,
    /// The variant, and what tells the rule from others of that variant.
    name: String,
}

impl Automata {
    /// `rules` must be in the order in which they win ties.
    pub fn build(loaded: &Loaded, rules: &[RuleId]) -> Result<Self, Failure> {
        let grammar = &loaded.grammar;
        let too_large = |error: LimitError| {
            let name = loaded.name(rules[error.rule.index()]);
            Failure::fault(format!("the rule `{name}` is too large: {error}"))
        };
        let mut builder = NfaBuilder::default();
        for &rule in rules {
            builder.add_rule(&grammar.rule(rule).pattern).map_err(too_large)?;
        }
        let tree = grammar.contexts(rules).ok_or_else(|| {
            Failure::fault("these rules tell too many left contexts apart")
                .help("`lexgen check` names the rule that passes the limit")
        })?;
        let mut contexts: Vec<Context> = Vec::new();
        for (answers, competing) in context::paths(&tree) {
            let places = (0..rules.len()).filter(|&place| competing.contains(&rules[place]));
            let rules: Vec<RuleId> = places.map(RuleId::new).collect();
            contexts.push(Context { answers, start: builder.add_start_of(&rules), rules });
        }

        let nfa = builder.finish();
        let subsets = determinize(&nfa).map_err(too_large)?;
        let minimal = minimize(&subsets.dfa);
        let unit = if grammar.settings.bytes { Unit::Byte } else { Unit::Character };
        let member = |&rule: &RuleId| Member {
            rule: grammar.rule(rule).clone(),
            in_grammar: rule,
            variant: visible(&loaded.name(rule)).into(),
            name: loaded.name_among(rule, rules),
        };
        let (members, variants) = (rules.iter().map(member).collect(), grammar.variants.clone());
        Ok(Self { nfa, subsets, minimal, unit, contexts, variants, members })
    }

    pub fn rule(&self, rule: RuleId) -> &Rule {
        &self.members[rule.index()].rule
    }

    pub fn rule_ids(&self) -> impl Iterator<Item = RuleId> + use<> {
        (0..self.members.len()).map(RuleId::new)
    }

    /// The number that the whole grammar has for `rule`.
    pub fn in_grammar(&self, rule: RuleId) -> RuleId {
        self.members[rule.index()].in_grammar
    }

    /// The first of the rules that the attribute of `rule` has become, which stands for them all.
    pub fn attribute(&self, rule: RuleId) -> RuleId {
        let written = self.rule(rule).written;
        self.rule_ids().find(|&it| self.rule(it).written == written).unwrap_or(rule)
    }

    /// A rule's name, fit to show.
    pub fn name(&self, rule: RuleId) -> String {
        self.members[rule.index()].name.clone()
    }

    /// A rule's variant, what must hold for it to match, and its closer.
    pub fn outcome(&self, rule: RuleId) -> String {
        let condition = self.condition(rule).map(|it| format!(" if {it}")).unwrap_or_default();
        let closer = self.closer(rule).map(|it| format!(", then until {it}")).unwrap_or_default();
        format!("{}{condition}{closer}", self.members[rule.index()].variant)
    }

    /// The pattern of the closer of `rule`, if it has one.
    pub fn closer(&self, rule: RuleId) -> Option<String> {
        self.rule(rule).until.as_ref().map(|until| visible(&until.text.as_regex()).into())
    }

    /// What `rule` asks of the end of a match, in words.
    pub fn condition(&self, rule: RuleId) -> Option<String> {
        self.condition_of(&self.rule(rule).pattern)
    }

    fn condition_of(&self, pattern: &Pattern) -> Option<String> {
        let guard = pattern.guard();
        let parts = [
            guard.line_end.then(|| "at a line end".to_owned()),
            guard.word_boundary.as_ref().map(|_| "at a word boundary".to_owned()),
            guard.not_before.as_ref().map(|set| format!("not before {}", label(Some(set)))),
            guard.forbidden.as_ref().map(|it| format!("not before {}", self.spelled(&it.pattern))),
            guard.not_at_end.then(|| "not at the end of input".to_owned()),
        ];
        parts.into_iter().flatten().reduce(|all, part| format!("{all} and {part}"))
    }

    /// The text of a `not_followed_by`, which a rule keeps only in parsed form.
    fn spelled(&self, pattern: &Pattern) -> String {
        let text = Nfa::new(std::slice::from_ref(pattern)).and_then(|nfa| determinize(&nfa)).ok();
        let text = text.and_then(|subsets| {
            to_pattern(&minimize(&subsets.dfa).dfa, Entry::FIRST.line_start, self.unit).ok()
        });
        let text = text.map_or("its `not_followed_by`".into(), |it| shorten(&visible(&it), 60));
        self.condition_of(pattern).map_or(text.clone(), |it| format!("{text} ({it})"))
    }

    /// The places that give all `answers`, in words.
    pub fn places(&self, answers: &[Answer]) -> String {
        context::in_words(answers, &self.variants)
    }

    /// The context of a token that begins at `place`.
    pub fn context_at(&self, place: Place) -> &Context {
        let fits = |context: &&Context| context.answers.iter().all(|it| place.gives(it));
        self.contexts.iter().find(fits).expect("a decision tree has a leaf for every answer")
    }

    /// Why `winner` beats `loser` on a text that both match.
    pub fn tie_reason(&self, winner: RuleId, loser: RuleId) -> &'static str {
        self.rule(winner).tie_reason(self.rule(loser))
    }
}
