//! Packs a minimal DFA into the parts of the runtime's [`Table`].

mod actions;
mod assertions;
mod closer;
mod groups;
mod matrix;

use lexgen_automata::analysis::{Predecessors, unbounded_overshoot};
use lexgen_automata::{self as automata, Dfa, DfaStateId, RuleId, StartId};
use lexgen_format::{
    self as format, Accept, Action, CharLoop, CharSet, Closer, Cut, Effects, MAX_CHAR_LEN,
    Previous, Question, Settings, Start, State, StateId, Table,
};

pub use actions::{Actions, Outcome};
pub use assertions::Assertions;
pub use groups::PackedGroups;

use self::matrix::Matrix;
use crate::{Automata, Choice, Grammar, ModeChange, ModeId, RuleKind};

/// The interpreter searches the loops at each change of state, so only so many are listed.
const MOST_CHAR_LOOPS: usize = 4;

/// A grammar as data: a [`Table`] that owns its parts.
#[derive(Clone, Debug)]
#[expect(missing_docs, reason = "the fields with no comment are those of `Table`")]
pub struct PackedTable {
    pub settings: Settings,
    pub columns: Vec<[u8; 8]>,
    pub cells: Vec<[u8; 2]>,
    pub states: Vec<[u8; 5]>,
    pub char_loops: Vec<CharLoop>,
    pub starts: Vec<Choice<StateId, Question>>,
    pub previous: Vec<Option<Previous>>,
    pub effects: Vec<Effects<String>>,
    pub sides: Vec<Self>,
    pub groups: Vec<PackedGroups>,
    pub rule_names: Vec<String>,
    pub mode_names: Vec<String>,
    /// The candidates and the sets.
    pub assertions: Assertions,
    /// What the actions stand for.
    pub actions: Actions,
    /// How many failed scans the runtime may have to remember at once.
    pub memo_capacity: usize,
}

impl PackedTable {
    /// Packs the minimal DFA of `automata`.
    pub fn new(grammar: &Grammar, automata: &Automata) -> Self {
        let dfa = &automata.minimal.dfa;
        let predecessors = Predecessors::of(dfa);
        let actions = Actions::of(grammar);
        let sides: Vec<Self> =
            automata.sides.iter().map(|side| Self::new(&side.grammar, &side.automata)).collect();
        let mut packer = Packer {
            grammar,
            automata,
            dfa,
            matrix: Matrix::of(dfa),
            assertions: Assertions::of(automata, &actions),
            overshoots: unbounded_overshoot(dfa, &predecessors),
            predecessors,
            actions,
        };

        let name = |outcome: &Outcome| match *outcome {
            Outcome::Rule(rule) => grammar.rule_name(rule),
            Outcome::Fallback(variant) | Outcome::End(variant) => {
                grammar.variant(variant).plain_name()
            }
        };
        Self {
            settings: packer.settings(),
            states: packer.states(),
            char_loops: packer.char_loops(),
            starts: packer.starts(),
            previous: packer.previous(),
            effects: packer.effects(),
            groups: PackedGroups::all(&automata.groups, &packer.actions),
            rule_names: packer.actions.outcomes.iter().map(name).collect(),
            mode_names: grammar.mode_ids().map(|mode| grammar.mode_name(mode)).collect(),
            memo_capacity: packer.memo_capacity()
                + sides.iter().map(|it| it.memo_capacity).sum::<usize>(),
            sides,
            columns: packer.matrix.columns,
            cells: packer.matrix.cells,
            assertions: packer.assertions,
            actions: packer.actions,
        }
    }

    /// The table for a lexer that is made at run time. It is never freed, like one that is compiled in.
    pub fn leak(self) -> &'static Table {
        Box::leak(Box::new(self.leak_parts()))
    }

    fn leak_parts(self) -> Table {
        fn leak_start(choice: Choice<StateId, Question>) -> Start {
            match choice {
                Choice::Leaf(state) => Start::State(state),
                Choice::Ask(question, branches) => {
                    Start::Ask(question, Box::leak(Box::new(branches.map(leak_start))))
                }
            }
        }
        fn leak_effects(Effects { skips, mode_change, cut, closer }: Effects<String>) -> Effects {
            let closer = closer.map(|Closer { table, heads, tag, body }| Closer {
                table,
                heads,
                tag: tag.map(|tag| &*tag.leak()),
                body,
            });
            Effects { skips, mode_change, cut, closer }
        }
        fn leak<T, U>(items: Vec<T>, leak_item: impl Fn(T) -> U) -> &'static [U] {
            items.into_iter().map(leak_item).collect::<Vec<U>>().leak()
        }
        Table {
            settings: self.settings,
            columns: self.columns.leak().first_chunk().expect("a column for each byte"),
            cells: self.cells.leak(),
            states: self.states.leak(),
            char_loops: self.char_loops.leak(),
            starts: leak(self.starts, leak_start),
            previous: self.previous.leak(),
            effects: leak(self.effects, leak_effects),
            sides: leak(self.sides, Self::leak_parts),
            candidates: leak(self.assertions.lists, |list| &*list.leak()),
            sets: leak(self.assertions.sets, |CharSet { ascii, of_bytes, ranges }| CharSet {
                ascii,
                of_bytes,
                ranges: &*ranges.leak(),
            }),
            groups: leak(self.groups, PackedGroups::leak),
            rule_names: leak(self.rule_names, |name| &*name.leak()),
            mode_names: leak(self.mode_names, |name| &*name.leak()),
        }
    }
}

struct Packer<'a> {
    grammar: &'a Grammar,
    automata: &'a Automata,
    dfa: &'a Dfa,
    predecessors: Predecessors,
    overshoots: Vec<bool>,
    actions: Actions,
    matrix: Matrix,
    assertions: Assertions,
}

impl Packer<'_> {
    fn settings(&self) -> Settings {
        let action_of = |outcome: Outcome| {
            self.actions.iter().find(|&(_, known)| known == outcome).map(|(action, _)| action)
        };
        let Grammar { settings, fallback, end, rules, .. } = self.grammar;
        let forbidden = rules.iter().filter_map(|rule| rule.pattern.guard().forbidden.as_ref());
        Settings {
            is_text: !settings.bytes,
            skips_mark: !settings.bytes && !settings.keeps_mark,
            recovery: settings.recovery,
            fallback: fallback.map(Outcome::Fallback).and_then(action_of),
            end: end.map(Outcome::End).and_then(action_of),
            look_ahead: MAX_CHAR_LEN + forbidden.map(|it| it.max_len()).max().unwrap_or(0),
            unit_actions: self.actions.units,
            direct_actions: self.actions.direct,
        }
    }

    fn states(&self) -> Vec<[u8; 5]> {
        let nearest_rules = self.predecessors.nearest_rules(self.dfa);
        let action = |rule: RuleId| self.actions.of_rule(rule);
        let describe = |&state: &DfaStateId| State {
            accept: match (self.dfa.winner(state), self.dfa.candidates(state)) {
                (Some(rule), _) => Accept::Always(action(rule)),
                (None, []) => Accept::Never,
                (None, rules) => Accept::Conditional(self.assertions.ids[rules]),
            },
            nearest_rule: nearest_rules[state.index()].map_or(Action::STUCK, action),
            has_edges: self.dfa.row(state).iter().any(|target| !target.is_dead()),
            overshoots: self.overshoots[state.index()],
        };
        self.matrix.order.iter().map(describe).map(State::encode).collect()
    }

    /// The loops of Unicode identifiers: on an ASCII letter, and on some other letters but not on all characters.
    fn char_loops(&self) -> Vec<CharLoop> {
        let dfa = self.dfa;
        let loops = |state: DfaStateId, [first, second]: [u8; 2]| {
            dfa.next(dfa.next(state, first), second) == state
        };
        let pairs =
            || (0xC2..=0xDF).flat_map(|first| (0x80..=0xBF).map(move |second| [first, second]));
        let states = dfa.states().filter(|&state| {
            !self.grammar.settings.bytes
                && dfa.next(state, b'a') == state
                && !loops(state, [0xC2, 0x80])
        });
        let char_loops = states.take(4 * MOST_CHAR_LOOPS).map(|state| {
            let mut found =
                CharLoop { state: self.matrix.numbers[state.index()], members: [0; 32] };
            pairs()
                .filter(|&pair| loops(state, pair))
                .for_each(|[first, second]| found.insert(first, second));
            found
        });
        char_loops.filter(|found| found.members != [0; 32]).take(MOST_CHAR_LOOPS).collect()
    }

    fn starts(&mut self) -> Vec<Choice<StateId, Question>> {
        let Self { automata, dfa, matrix, assertions, .. } = self;
        let mut state = |&start: &StartId| matrix.numbers[dfa.start(start).index()];
        let mut question = |question: &crate::Question| match question {
            crate::Question::LineStart => Question::LineStart,
            crate::Question::InputStart => Question::InputStart,
            crate::Question::WordBoundary(word) => Question::WordBoundary(assertions.add_set(word)),
            crate::Question::Preceded(class) => Question::Preceded(assertions.add_set(class)),
            crate::Question::After(list) => Question::After(
                list.iter().fold(0, |bits, it| bits | 1 << automata.previous[it.0].0),
            ),
        };
        automata.starts.iter().map(|choice| choice.map(&mut state, &mut question)).collect()
    }

    fn previous(&self) -> Vec<Option<Previous>> {
        let of_variant = self.grammar.as_previous();
        let outcomes = self.actions.outcomes.iter().filter(|_| !of_variant.is_empty());
        outcomes.map(|outcome| of_variant[outcome.variant(self.grammar)?.0]).collect()
    }

    fn effects(&self) -> Vec<Effects<String>> {
        let indirect = &self.actions.outcomes[self.actions.direct as usize..];
        let mode = |mode: ModeId| format::ModeId(mode.0 as u32);
        let effects = indirect.iter().filter_map(|outcome| outcome.rule()).map(|id| {
            let rule = self.grammar.rule(id);
            Effects {
                skips: rule.kind == RuleKind::Skip && rule.callback.is_none(),
                mode_change: rule.mode_change.map(|change| match change {
                    ModeChange::Push(to) => format::ModeChange::Push(mode(to)),
                    ModeChange::Pop => format::ModeChange::Pop,
                    ModeChange::PopLenient => format::ModeChange::PopLenient,
                    ModeChange::Switch(to) => format::ModeChange::Switch(mode(to)),
                }),
                cut: rule.pattern.cut().map(|cut| self.cut(id, cut)),
                closer: rule
                    .until
                    .as_ref()
                    .map(|until| closer::pack(self.grammar, self.automata, id, until)),
            }
        });
        effects.collect()
    }

    fn cut(&self, rule: RuleId, cut: automata::Cut) -> Cut {
        match cut {
            automata::Cut::Keep(len) => Cut::Keep(len),
            automata::Cut::GiveBack(len) => Cut::GiveBack(len),
            _ => {
                let [token, context] = self.automata.parts[&rule].map(|start| self.start(start));
                Cut::Search { token, context, lazy: cut == automata::Cut::Shortest }
            }
        }
    }

    fn start(&self, start: StartId) -> StateId {
        self.matrix.numbers[self.dfa.start(start).index()]
    }

    /// The failed scans at one position have all just read the same byte, and are in different states.
    fn memo_capacity(&self) -> usize {
        let mut targets_of_class: Vec<usize> = vec![0; self.dfa.alphabet().class_count()];
        for state in self.dfa.states().filter(|state| self.overshoots[state.index()]) {
            let mut counted = [false; 256];
            for (class, _) in self.predecessors.edges_into(state) {
                targets_of_class[class.index()] +=
                    usize::from(!std::mem::replace(&mut counted[class.index()], true));
            }
        }
        targets_of_class.into_iter().max().unwrap_or(0)
    }
}
