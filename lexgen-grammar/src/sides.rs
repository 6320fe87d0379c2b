//! The small automata that stand beside a lexer's own: for closers, and for a long `not_followed_by`.
//!
//! Each is compiled as a grammar in its own right, so the runtime's one interpreter runs it.

use lexgen_automata::{Forbidden, Pattern};

use crate::{Automata, Grammar, ModeId, Rule, RuleKind, Settings, Until};

/// The patterns of each mode of a side automaton.
pub(crate) type SidePatterns = Vec<Vec<Pattern>>;

/// One such automaton.
#[derive(Clone)]
pub struct Side {
    pub(crate) patterns: SidePatterns,
    pub(crate) grammar: Grammar,
    pub(crate) automata: Automata,
}

/// The modes are in the order of the constants of [`lexgen_format::Closer`].
pub(crate) fn of_closer(Until { closer, nested, .. }: &Until) -> SidePatterns {
    let mut modes = vec![[&closer.plain].into_iter().chain(nested).cloned().collect()];
    if let Some(reference) = &closer.backreference {
        modes.extend([&reference.reversed_prefix, &reference.suffix].map(|it| vec![it.clone()]));
    }
    modes
}

pub(crate) fn of_forbidden(forbidden: &Forbidden) -> SidePatterns {
    vec![vec![Pattern::clone(&forbidden.pattern)]]
}

/// The side automata that `rule` needs.
pub(crate) fn of_rule(rule: &Rule) -> impl Iterator<Item = SidePatterns> {
    rule.until.iter().map(of_closer).chain(rule.pattern.guard().forbidden.iter().map(of_forbidden))
}

/// The grammar for `patterns`, which belong to the rule `owner` of `main`.
pub(crate) fn grammar(main: &Grammar, owner: &Rule, patterns: &SidePatterns) -> Grammar {
    let rules = patterns.iter().enumerate().flat_map(|(mode, patterns)| {
        patterns.iter().map(move |pattern| Rule {
            modes: vec![ModeId(mode)],
            ..Rule::new(RuleKind::Regex, owner.text.clone(), pattern.clone(), 0)
        })
    });
    let Settings { bytes, keeps_mark, .. } = main.settings;
    Grammar {
        settings: Settings { bytes, keeps_mark, ..Settings::default() },
        modes: vec![main.modes[0].clone(); patterns.len()],
        variants: Vec::new(),
        rules: rules.collect(),
        fallback: None,
        end: None,
    }
}
