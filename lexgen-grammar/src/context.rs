//! Left context: for each mode, a decision tree from the place of a token to the rules that compete there.
//!
//! A question is asked only while it can change the rules, and only if the earlier answers leave it open.

use lexgen_automata::sorted::{SortedMap, SortedSet};
use lexgen_automata::{CharSet, LookBehind, RuleId};
use lexgen_format::Previous;

use crate::compile::Oversized;
use crate::{Grammar, Rule, VariantId};

/// How many different places the rules of one mode may tell apart.
const MOST_CONTEXTS: usize = 256;

/// A question about the place where a token begins.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Question {
    /// Whether `^` holds.
    LineStart,
    /// Whether `\A` holds.
    InputStart,
    /// Whether `\b` holds, for these word characters.
    WordBoundary(CharSet),
    /// Whether the character before is in this set.
    Preceded(CharSet),
    /// Whether the previous token is one of these variants.
    After(SortedSet<VariantId>),
}

/// A decision tree.
#[derive(Clone, Debug)]
pub enum Choice<Leaf, Q = Question> {
    /// What is chosen.
    Leaf(Leaf),
    /// The first branch is for the answer no, and the second for yes.
    Ask(Q, Box<[Self; 2]>),
}

impl<Leaf, Q> Choice<Leaf, Q> {
    /// The leaves, from that for no to every question on.
    pub fn leaves(&self) -> Vec<&Leaf> {
        match self {
            Self::Leaf(leaf) => vec![leaf],
            Self::Ask(_, branches) => branches.iter().flat_map(Self::leaves).collect(),
        }
    }

    /// The same tree with other leaves and questions. The leaves are visited in order.
    pub fn map<L, R>(
        &self,
        leaf: &mut impl FnMut(&Leaf) -> L,
        question: &mut impl FnMut(&Q) -> R,
    ) -> Choice<L, R> {
        match self {
            Self::Leaf(old) => Choice::Leaf(leaf(old)),
            Self::Ask(old, branches) => Choice::Ask(
                question(old),
                Box::new(branches.each_ref().map(|it| it.map(leaf, question))),
            ),
        }
    }
}

impl Rule {
    /// The questions that it asks, each with the answer that lets it compete.
    pub fn requirements(&self) -> Vec<(Question, bool)> {
        let line_start = self.pattern.at_line_start().then_some((Question::LineStart, true));
        let look_behind = self.pattern.look_behind().iter().map(|look| match look.clone() {
            LookBehind::WordBoundary(word) => (Question::WordBoundary(word), true),
            LookBehind::Preceded(class) => (Question::Preceded(class), true),
            LookBehind::NotPreceded(class) => (Question::Preceded(class), false),
            _ => (Question::InputStart, true),
        });
        let lists = [(&self.after, true), (&self.not_after, false)].into_iter();
        let previous = lists.filter(|(list, _)| !list.is_empty());
        let previous = previous.map(|(list, answer)| (Question::After(list.clone()), answer));
        previous.chain(line_start).chain(look_behind).collect()
    }
}

impl Grammar {
    /// Those of `rules` that compete at each kind of place, unless they tell too many places apart.
    pub fn contexts(&self, rules: &[RuleId]) -> Option<Choice<Vec<RuleId>>> {
        contexts(self, rules).ok()
    }

    /// What each variant is as the previous token, if any rule asks. Trivia is nothing.
    pub fn as_previous(&self) -> Vec<Option<Previous>> {
        let is_asked = self.rules.iter().any(Rule::asks_for_previous);
        let classes = previous_tokens(self).ok().filter(|_| is_asked).unwrap_or_default();
        classes
            .into_iter()
            .zip(&self.variants)
            .map(|(class, it)| (!it.is_trivia).then_some(class))
            .collect()
    }
}

/// The class of each variant as the previous token. Those that are in the same lists are alike.
pub(crate) fn previous_tokens(grammar: &Grammar) -> Result<Vec<Previous>, Oversized> {
    let mut classes: Vec<usize> = vec![0; grammar.variants.len()];
    for (id, rule) in grammar.rule_ids().zip(&grammar.rules) {
        for list in [&rule.after, &rule.not_after].into_iter().filter(|list| !list.is_empty()) {
            let mut refined: SortedMap<(usize, bool), usize> =
                SortedMap::from_iter([((0, false), 0)]);
            for (variant, class) in classes.iter_mut().enumerate() {
                let new = refined.len();
                *class =
                    *refined.or_insert_with((*class, list.contains(&VariantId(variant))), |_| new);
            }
            if refined.len() > Previous::MOST {
                let what = format!(
                    "`after` and `not_after` tell more than {} kinds of token apart",
                    Previous::MOST
                );
                return Err(Oversized::context(id, what));
            }
        }
    }
    Ok(classes.into_iter().map(|class| Previous(class as u8)).collect())
}

/// Those of `rules` that compete, at each kind of place.
pub(crate) fn contexts(
    grammar: &Grammar,
    rules: &[RuleId],
) -> Result<Choice<Vec<RuleId>>, Oversized> {
    let mut questions: Vec<Question> = Vec::new();
    let mut contenders: Vec<Contender> = Vec::new();
    for &rule in rules {
        let number = |(question, answer): (Question, bool)| {
            let known = questions.iter().position(|known| *known == question);
            questions.extend(known.is_none().then_some(question));
            (known.unwrap_or(questions.len() - 1), answer)
        };
        let requirements = grammar.rule(rule).requirements().into_iter().map(number).collect();
        contenders.push(Contender { rule, requirements });
    }
    let mut cases = Cases::new();
    for (index, question) in questions.iter().enumerate() {
        cases
            .or_insert_with(subject(index, question), |_| SortedSet::of(None))
            .extend(samples(question));
    }
    Chooser { questions, leaves: 1 }.choose(contenders, &cases)
}

/// A rule that is still in the running, and the questions that it still asks, by their number.
#[derive(Clone)]
struct Contender {
    rule: RuleId,
    requirements: Vec<(usize, bool)>,
}

/// What a question is about. The answers about one subject depend on each other.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Subject {
    PreviousToken,
    Character,
    Byte,
    /// Nothing but the question of this number.
    Own(usize),
}

/// For each subject, a sample of every case that is still possible: a variant, a character, or none.
type Cases = SortedMap<Subject, SortedSet<Option<u32>>>;

fn subject(index: usize, question: &Question) -> Subject {
    match question {
        Question::After(_) => Subject::PreviousToken,
        Question::Preceded(class) if class.of_bytes => Subject::Byte,
        Question::Preceded(_) => Subject::Character,
        _ => Subject::Own(index),
    }
}

/// The cases at which the answer to `question` changes.
fn samples(question: &Question) -> Vec<Option<u32>> {
    match question {
        Question::After(list) => list.iter().map(|variant| Some(variant.0 as u32)).collect(),
        Question::Preceded(class) => {
            class.ranges.iter().flat_map(|&(first, last)| [Some(first), Some(last + 1)]).collect()
        }
        _ => vec![Some(0)],
    }
}

fn holds(question: &Question, case: Option<u32>) -> bool {
    case.is_some_and(|case| match question {
        Question::After(list) => list.contains(&VariantId(case as usize)),
        Question::Preceded(class) => class.contains(case),
        _ => true,
    })
}

struct Chooser {
    questions: Vec<Question>,
    leaves: usize,
}

impl Chooser {
    fn choose(
        &mut self,
        mut contenders: Vec<Contender>,
        cases: &Cases,
    ) -> Result<Choice<Vec<RuleId>>, Oversized> {
        let mut known: SortedMap<usize, Option<bool>> = SortedMap::new();
        let mut answer = |index: usize| *known.or_insert_with(index, |_| self.answer(index, cases));
        contenders.retain_mut(|Contender { requirements, .. }| {
            requirements.retain(|&(index, wanted)| answer(index) != Some(wanted));
            requirements.iter().all(|&(index, _)| answer(index).is_none())
        });
        let open = contenders.iter().find_map(|it| Some((it.rule, it.requirements.first()?.0)));
        let Some((rule, index)) = open else {
            return Ok(Choice::Leaf(contenders.iter().map(|it| it.rule).collect()));
        };
        self.leaves += 1;
        if self.leaves > MOST_CONTEXTS {
            let what =
                format!("the rules of its mode tell more than {MOST_CONTEXTS} left contexts apart");
            return Err(Oversized::context(rule, what));
        }

        let question = self.questions[index].clone();
        let mut branch = |answer: bool| {
            let mut cases = cases.clone();
            cases
                .or_default(subject(index, &question))
                .retain(|&it| holds(&question, it) == answer);
            self.choose(contenders.clone(), &cases)
        };
        let branches = Box::new([branch(false)?, branch(true)?]);
        Ok(Choice::Ask(question, branches))
    }

    /// The answer to a question, if all `cases` agree on it.
    fn answer(&self, index: usize, cases: &Cases) -> Option<bool> {
        let question = &self.questions[index];
        let mut answers =
            cases[&subject(index, question)].iter().map(|&case| holds(question, case));
        answers.next().filter(|&first| answers.all(|other| other == first))
    }
}
