//! Finds the groups of a pattern, and decides which of their boundaries need a tag.
//!
//! A *sequence* is a part of the pattern that a match passes through whole or not at all: the pattern
//! itself, an alternative, or the body of a repeat. Within one sequence, two boundaries with only text
//! of a fixed length between them always keep their distance, so one tag serves both. The paper calls
//! these fixed tags.
//!
//! In `(?<h>[0-9]{2}):(?<m>[0-9]+):(?<s>[0-9]+)`, three boundaries are counted from the start of the
//! text, and the last is its end. The start of `s` gets the only tag, and `m` ends one byte before it.

use regex_syntax::hir::{Hir, HirKind};

use super::TagId;
use crate::Pattern;
use crate::nfa::{GroupEdge, Side};
use crate::pattern::fixed_len;
use crate::sorted::SortedMap;

/// A group as the pattern has it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct NamedGroup {
    /// Its name.
    pub name: String,
    /// Whether it stands in an alternative or an optional part, and so may take no part in a match.
    pub is_optional: bool,
}

/// The named groups of `pattern`, in the order in which they open. Trailing context has none.
pub fn named_groups(pattern: &Pattern) -> Vec<NamedGroup> {
    fn collect(hir: &Hir, is_optional: bool, groups: &mut Vec<NamedGroup>) {
        let is_choice = match hir.kind() {
            HirKind::Capture(group) => {
                let name = group.name.as_deref().map(str::to_owned);
                groups.extend(name.map(|name| NamedGroup { name, is_optional }));
                false
            }
            HirKind::Repetition(repeat) => repeat.min == 0,
            other => matches!(other, HirKind::Alternation(_)),
        };
        hir.kind().subs().iter().for_each(|sub| collect(sub, is_optional || is_choice, groups));
    }
    let mut groups: Vec<NamedGroup> = Vec::new();
    collect(&pattern.body, false, &mut groups);
    groups
}

/// How to find one end of a group. Each distance counts bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Boundary {
    /// So far after the start of the text.
    AfterStart(usize),
    /// So far before the end of the text.
    BeforeEnd(usize),
    /// So far before a tag. If the tag is unset, the group has taken no part.
    BeforeTag(TagId, usize),
}

/// A group, and how to find it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Group {
    /// Its name.
    pub name: String,
    /// Where it begins.
    pub start: Boundary,
    /// Where it ends.
    pub end: Boundary,
}

/// The wanted groups of a pattern, and the boundaries that have a tag.
pub(super) struct Boundaries {
    pub(super) groups: Vec<Group>,
    pub(super) tags: SortedMap<GroupEdge, TagId>,
}

impl Boundaries {
    pub(super) fn of(hir: &Hir, is_wanted: &dyn Fn(&str) -> bool) -> Self {
        let (names, placed, tags) = Default::default();
        let mut walk = Walk { is_wanted, names, placed, tags };
        let runs = walk.runs_of(hir);
        let last = runs.len() - 1;
        for (index, run) in runs.iter().enumerate() {
            match index {
                0 => walk.place(run, Boundary::AfterStart),
                _ if index == last => walk.place(run, |at| Boundary::BeforeEnd(run.len - at)),
                _ => walk.place_by_tag(run),
            }
        }

        let group = |(group, name): (u32, &str)| Group {
            name: name.to_owned(),
            start: walk.placed[&GroupEdge { group, side: Side::Open }],
            end: walk.placed[&GroupEdge { group, side: Side::Close }],
        };
        Self { groups: walk.names.into_iter().map(group).collect(), tags: walk.tags }
    }
}

/// A stretch of a sequence that has a fixed length.
#[derive(Default)]
struct Run {
    len: usize,
    /// The boundaries in it, each with its distance from the start of the run.
    edges: Vec<(GroupEdge, usize)>,
}

struct Walk<'a> {
    is_wanted: &'a dyn Fn(&str) -> bool,
    /// The wanted groups, by their number in the pattern.
    names: SortedMap<u32, &'a str>,
    placed: SortedMap<GroupEdge, Boundary>,
    tags: SortedMap<GroupEdge, TagId>,
}

impl<'a> Walk<'a> {
    /// Cuts a sequence into runs, at each part whose length varies. There is at least one.
    fn runs_of(&mut self, sequence: &'a Hir) -> Vec<Run> {
        let (mut runs, mut last) = (Vec::new(), Run::default());
        self.extend(sequence, &mut runs, &mut last);
        runs.push(last);
        runs
    }

    fn extend(&mut self, part: &'a Hir, finished: &mut Vec<Run>, run: &mut Run) {
        match part.kind() {
            HirKind::Concat(parts) => parts.iter().for_each(|it| self.extend(it, finished, run)),
            HirKind::Capture(capture) => {
                let name = capture.name.as_deref().filter(|name| (self.is_wanted)(name));
                let edge = |side: Side| name.map(|_| GroupEdge { group: capture.index, side });
                self.names.extend(name.map(|name| (capture.index, name)));
                run.edges.extend(edge(Side::Open).map(|edge| (edge, run.len)));
                self.extend(&capture.sub, finished, run);
                run.edges.extend(edge(Side::Close).map(|edge| (edge, run.len)));
            }
            other => {
                for inner_sequence in other.subs() {
                    self.runs_of(inner_sequence).iter().for_each(|run| self.place_by_tag(run));
                }
                match fixed_len(part) {
                    Some(len) => run.len = run.len.saturating_add(len),
                    None => finished.push(std::mem::take(run)),
                }
            }
        }
    }

    /// Tags the last boundary of `run`. By then the most is known, so the fewest guesses are stored.
    fn place_by_tag(&mut self, run: &Run) {
        let Some(&(last, tagged_at)) = run.edges.last() else { return };
        let tag = TagId::new(self.tags.len());
        self.tags.insert(last, tag);
        self.place(run, |at| Boundary::BeforeTag(tag, tagged_at - at));
    }

    fn place(&mut self, run: &Run, boundary_at: impl Fn(usize) -> Boundary) {
        self.placed.extend(run.edges.iter().map(|&(edge, at)| (edge, boundary_at(at))));
    }
}
