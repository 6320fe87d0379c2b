//! A checked grammar: what the attributes of an enum say.

use lexgen_automata::sorted::SortedSet;
use lexgen_automata::{Closer, Pattern, RuleId, Syntax};
use lexgen_format::Recovery;
use proc_macro2::{Span, TokenStream};
use syn::ext::IdentExt;
use syn::{Ident, Lifetime, Path, Type};

use crate::errors::show_regex;
use crate::{Case, LogosEnum, PatternText};

/// A variant, by its place in the enum.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct VariantId(pub usize);

/// A mode, by its place in [`Grammar::modes`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct ModeId(pub usize);

impl ModeId {
    /// Where scanning starts.
    pub const MAIN: Self = Self(0);
}

/// The rules of a lexer. Those with a mistake are left out.
#[derive(Clone)]
pub struct Grammar {
    /// The options of the whole enum.
    pub settings: Settings,
    /// `Main`, then the declared modes.
    pub modes: Vec<Ident>,
    /// Every variant, with rules or without.
    pub variants: Vec<Variant>,
    /// The rules by [`RuleId`], which is the order in which they win ties.
    pub rules: Vec<Rule>,
    /// The `#[fallback]` variant.
    pub fallback: Option<VariantId>,
    /// The `#[end]` variant.
    pub end: Option<VariantId>,
}

/// What `#[lexer(..)]` sets.
#[derive(Clone, Default)]
pub struct Settings {
    /// `extras = T`.
    pub extras: Option<Type>,
    /// `error = E`.
    pub error: Option<Type>,
    /// `crate = path`.
    pub crate_path: Option<Path>,
    /// `utf8 = false`.
    pub bytes: bool,
    /// `bom = keep`.
    pub keeps_mark: bool,
    /// `recover = ..`.
    pub recovery: Recovery,
    /// `lifetime = ..`.
    pub lifetime: InputLifetime,
    /// Each `type T = ..`.
    pub fixed_types: Vec<(Ident, Type)>,
    /// `__tuning(..)`, by which lexgen's own tests switch the generator's passes.
    pub tuning: Vec<Ident>,
    /// Present if the enum derives `Logos`.
    pub logos: Option<LogosEnum>,
}

/// Which lifetime of the enum is that of the input.
#[derive(Clone, Default)]
pub enum InputLifetime {
    /// The first, if there is one.
    #[default]
    First,
    /// This one.
    Named(Lifetime),
    /// None of them.
    None,
}

/// A variant of the enum.
#[derive(Clone)]
pub struct Variant {
    /// Its name.
    pub name: Ident,
    /// The type of its field, if it has exactly one and that has no name.
    pub field: Option<Type>,
    /// Its fields, if they have names.
    pub named_fields: Vec<NamedField>,
    /// `#[lexer(describe = "..")]`.
    pub description: Option<String>,
    /// `#[lexer(trivia)]`.
    pub is_trivia: bool,
}

/// A field that takes the group of its name.
#[derive(Clone)]
pub struct NamedField {
    /// Its name.
    pub name: Ident,
    /// The type that is made from the group: that of the field, less any `Option` around it.
    pub value: Type,
    /// Whether it is an `Option`.
    pub is_optional: bool,
}

impl NamedField {
    /// Its name, without the `r#` of a raw one.
    pub fn group_name(&self) -> String {
        self.name.unraw().to_string()
    }
}

/// How a rule was written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RuleKind {
    /// `#[token(..)]`.
    Token,
    /// `#[regex(..)]`.
    Regex,
    /// `#[lexer(skip ..)]`.
    Skip,
}

/// What a rule does to the mode.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ModeChange {
    /// `push = A`.
    Push(ModeId),
    /// `pop`.
    Pop,
    /// `pop(lenient)`.
    PopLenient,
    /// `switch = A`.
    Switch(ModeId),
}

/// One pattern, and what a match of it does.
#[derive(Clone)]
pub struct Rule {
    /// How it was written.
    pub kind: RuleKind,
    /// Its literal.
    pub text: PatternText,
    /// The parsed pattern, with its context.
    pub pattern: Pattern,
    /// Its variant. A `skip` rule has none.
    pub variant: Option<VariantId>,
    /// The callback, as written.
    pub callback: Option<TokenStream>,
    /// `priority = N`.
    pub priority: i64,
    /// The modes in which it competes.
    pub modes: Vec<ModeId>,
    /// What it does to the mode.
    pub mode_change: Option<ModeChange>,
    /// `after(..)`. It is empty if any token may come before.
    pub after: SortedSet<VariantId>,
    /// `not_after(..)`.
    pub not_after: SortedSet<VariantId>,
    /// `until = ".."`. The pattern is then an opener.
    pub until: Option<Until>,
    /// For a rule with `not_followed_by` or `until`, what `pattern` and `until` were made from.
    pub parts: Option<Box<RuleParts>>,
    /// How many rules come before it in the source. The patterns that one attribute stands for share this.
    pub written: usize,
}

/// How the token of an opener ends.
#[derive(Clone)]
pub struct Until {
    /// The literal of the closer.
    pub text: PatternText,
    /// The closer.
    pub closer: Closer,
    /// With `nested`, the pattern of a further opener.
    pub nested: Option<Pattern>,
}

/// The parts of a rule before they are joined. The tests' slow reference reads each on its own.
#[derive(Clone)]
pub struct RuleParts {
    /// The pattern, without `not_followed_by` and not yet an opener.
    pub pattern: Pattern,
    /// The text of `not_followed_by`, with its subpatterns written out.
    pub not_followed_by: Option<(String, Syntax)>,
    /// The text of `until`, likewise.
    pub until: Option<(String, Syntax)>,
    /// `ignore(..)`. Both texts are still to be respelt for `ascii_case`.
    pub case: Case,
}

impl Rule {
    /// A rule of `Main` with no variant and no options.
    pub fn new(kind: RuleKind, text: PatternText, pattern: Pattern, written: usize) -> Self {
        Self {
            kind,
            text,
            pattern,
            variant: None,
            callback: None,
            priority: 0,
            modes: vec![ModeId::MAIN],
            mode_change: None,
            after: SortedSet::new(),
            not_after: SortedSet::new(),
            until: None,
            parts: None,
            written,
        }
    }

    /// Where its literal stands.
    pub fn span(&self) -> Span {
        self.text.span
    }

    /// Whether a match is dropped and nothing else happens.
    pub fn is_plain_skip(&self) -> bool {
        self.kind == RuleKind::Skip && self.callback.is_none() && !self.has_effects()
    }

    /// Why it wins a tie with `loser`, in words that go on from its name.
    pub fn tie_reason(&self, loser: &Self) -> &'static str {
        if self.until.is_some() && loser.until.is_none() {
            "has `until`"
        } else if self.priority > loser.priority {
            "has a higher priority"
        } else if self.kind == RuleKind::Token && loser.kind != RuleKind::Token {
            "is a `#[token]`"
        } else {
            "is written first"
        }
    }

    /// Whether it changes mode, gives back trailing context or has a closer.
    pub fn has_effects(&self) -> bool {
        self.mode_change.is_some() || self.pattern.cut().is_some() || self.until.is_some()
    }

    /// Whether it asks for the previous token.
    pub fn asks_for_previous(&self) -> bool {
        !self.after.is_empty() || !self.not_after.is_empty()
    }

    /// Whether it looks at anything outside its match.
    pub fn has_context(&self) -> bool {
        self.pattern.has_context() || self.asks_for_previous()
    }
}

impl Grammar {
    /// The rule with an id.
    pub fn rule(&self, rule: RuleId) -> &Rule {
        &self.rules[rule.index()]
    }

    /// The variant with an id.
    pub fn variant(&self, variant: VariantId) -> &Variant {
        &self.variants[variant.0]
    }

    /// The named fields that `rule` must fill.
    pub fn fields_of(&self, rule: &Rule) -> &[NamedField] {
        rule.variant.map_or(&[], |variant| &self.variant(variant).named_fields)
    }

    /// Every rule's id, the winner of all ties first.
    pub fn rule_ids(&self) -> impl Iterator<Item = RuleId> + Clone + use<> {
        (0..self.rules.len()).map(RuleId::new)
    }

    /// Every mode's id.
    pub fn mode_ids(&self) -> impl Iterator<Item = ModeId> + Clone + use<> {
        (0..self.modes.len()).map(ModeId)
    }

    /// The rules that compete in `mode`.
    pub fn rules_in(&self, mode: ModeId) -> Vec<RuleId> {
        self.rule_ids().filter(|&rule| self.rule(rule).modes.contains(&mode)).collect()
    }

    /// A mode's name, without the `r#` of a raw one.
    pub fn mode_name(&self, mode: ModeId) -> String {
        self.modes[mode.0].unraw().to_string()
    }

    /// What messages call a rule: its variant, or `skip` and its pattern.
    pub fn rule_name(&self, rule: RuleId) -> String {
        let rule = self.rule(rule);
        match rule.variant {
            Some(variant) => self.variant(variant).plain_name(),
            None => format!("skip {}", show_regex(&rule.text.as_regex())),
        }
    }
}

impl Variant {
    /// Its name, without the `r#` of a raw one.
    pub fn plain_name(&self) -> String {
        self.name.unraw().to_string()
    }
}
