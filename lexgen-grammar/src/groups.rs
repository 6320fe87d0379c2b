//! Which groups each rule must find, and the automata that find them.
//!
//! A name on a group may be no more than a comment. So a group costs nothing unless a field has its
//! name, or the rule has a callback that could ask for it.

use lexgen_automata::RuleId;
use lexgen_automata::sorted::SortedMap;
use lexgen_automata::tags::{TagLimit, TaggedDfa, named_groups};
use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};

use crate::{Errors, Grammar, Rule};

/// What a closure can use of its scanner without coming to a group.
const GROUPLESS_MEMBERS: &str = "bump end_position_in extras extras_mut intern intern_as is_complete mode \
    mode_depth pop_mode position position_in push_mode read_ahead remainder retract slice source \
    span switch_mode";

/// Whether something asks for groups.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Asks {
    /// It does not.
    No,
    /// The derive cannot see, as with a callback that is a function.
    Perhaps,
    /// It does.
    Yes,
}

impl Rule {
    /// The group whose text its closer repeats.
    pub fn tag(&self) -> Option<&String> {
        Some(&self.until.as_ref()?.closer.backreference.as_ref()?.group)
    }

    /// Whether the rule has named groups, and a callback that asks for them.
    pub fn callback_asks(&self) -> Asks {
        let callback = self.callback.as_ref().filter(|_| !named_groups(&self.pattern).is_empty());
        callback.map_or(Asks::No, |callback| callback_asks(callback.clone()))
    }
}

impl Grammar {
    /// The names of the groups that `rule` must find, in the order in which they open.
    pub fn wanted_groups(&self, rule: &Rule) -> Vec<String> {
        let wants_all = rule.callback_asks() != Asks::No;
        let is_field = |name: &str| self.fields_of(rule).iter().any(|it| it.group_name() == name);
        let names = named_groups(&rule.pattern).into_iter().map(|group| group.name);
        names.filter(|name| wants_all || is_field(name) || rule.tag() == Some(name)).collect()
    }
}

/// The automata for the groups of a grammar.
#[derive(Clone, Debug, Default)]
pub struct GroupAutomata {
    /// That of each rule that must find some group.
    pub tagged: SortedMap<RuleId, TaggedDfa>,
    /// The rules whose groups are past a limit, each with the words for that. Nothing is known to ask
    /// for these groups, so they are a mistake only if the program calls `group` or `group_span`.
    pub oversized: Vec<(RuleId, String)>,
}

impl GroupAutomata {
    pub(crate) fn of(grammar: &Grammar, errors: &mut Errors) -> Self {
        let mut automata = Self::default();
        for (id, rule) in grammar.rule_ids().zip(&grammar.rules) {
            let wanted = grammar.wanted_groups(rule);
            if wanted.is_empty() {
                continue;
            }
            let is_needed = !grammar.fields_of(rule).is_empty()
                || rule.tag().is_some()
                || rule.callback_asks() == Asks::Yes;
            match TaggedDfa::new(&rule.pattern, &wanted) {
                Ok(tagged) => drop(automata.tagged.insert(id, tagged)),
                Err(limit) if is_needed => {
                    errors.at_span(rule.span(), too_large(grammar, id, limit))
                }
                Err(limit) => automata.oversized.push((id, too_large(grammar, id, limit))),
            }
        }
        automata
    }

    /// Also finds the groups that nothing asks for, in each rule that is then still within the limits.
    pub fn find_all(&mut self, grammar: &Grammar) {
        for (id, rule) in grammar.rule_ids().zip(&grammar.rules) {
            let names: Vec<String> =
                named_groups(&rule.pattern).into_iter().map(|it| it.name).collect();
            if names.len() > self.tagged.get(&id).map_or(0, |tagged| tagged.groups().len()) {
                self.tagged
                    .extend(TaggedDfa::new(&rule.pattern, &names).map(|tagged| (id, tagged)));
            }
        }
    }
}

fn too_large(grammar: &Grammar, rule: RuleId, limit: TagLimit) -> String {
    format!(
        "the groups of the rule `{}` are too hard to find: {limit}; use smaller counts and fewer \
         groups, or end each group at a character that it cannot hold",
        grammar.rule_name(rule)
    )
}

/// Looks into a closure of the form `|scan| ..`. Any other callback may do anything.
fn callback_asks(callback: TokenStream) -> Asks {
    let tokens: Vec<TokenTree> = callback.into_iter().collect();
    match &tokens[..] {
        [TokenTree::Group(fragment)] if fragment.delimiter() == Delimiter::None => {
            callback_asks(fragment.stream())
        }
        [bar, TokenTree::Ident(scanner), after, body @ ..]
            if is_punct(bar, '|') && (is_punct(after, '|') || is_punct(after, ':')) =>
        {
            if scanner == "_" { Asks::No } else { uses_ask(scanner, body) }
        }
        _ => Asks::Perhaps,
    }
}

/// Whether the uses of the variable `scanner` in `code` ask for groups.
fn uses_ask(scanner: &Ident, code: &[TokenTree]) -> Asks {
    let asks_at = |index: usize| match &code[index..] {
        [TokenTree::Group(inner), ..] => uses_ask(scanner, &Vec::from_iter(inner.stream())),
        [TokenTree::Ident(word), rest @ ..] if word == scanner => match rest {
            [dot, TokenTree::Ident(member), ..] if is_punct(dot, '.') => member_asks(member),
            _ => Asks::Perhaps,
        },
        _ => Asks::No,
    };
    (0..code.len()).map(asks_at).max().unwrap_or(Asks::No)
}

fn member_asks(member: &Ident) -> Asks {
    if member == "group" || member == "group_span" {
        Asks::Yes
    } else if GROUPLESS_MEMBERS.split(' ').any(|known| member == known) {
        Asks::No
    } else {
        Asks::Perhaps
    }
}

fn is_punct(token: &TokenTree, character: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == character)
}
