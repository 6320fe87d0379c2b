//! Lays the findings out as text: all of them, or a summary that fits a screen.

use std::collections::BTreeSet;

use super::ModeReport;
use super::findings::Kind;
use super::sentence::Finding;

/// The lines that a summary's sections may take, headings included. With the rest, that makes 40.
const ROOM: usize = 34;
/// A blank line and a title.
const HEADING_LINES: usize = 2;
/// So many findings about one rule are summed up.
const FAMILY_SIZE: usize = 3;

pub(super) struct Section {
    pub(super) title: String,
    pub(super) lines: Vec<String>,
}

/// Each kind of finding in each mode, with at `most` so many of each.
pub(super) fn in_full(modes: &[ModeReport], most: usize) -> Vec<Section> {
    by_mode(modes, |_, findings| cut(sentences(findings.iter()), most))
}

/// The same in a screenful, and whether something is left out for that.
pub(super) fn in_brief(modes: &[ModeReport]) -> (Vec<Section>, bool) {
    let sections = by_mode(modes, |kind, findings| summed_up(kind, &Vec::from_iter(findings)));
    if sections.iter().map(|it| HEADING_LINES + it.lines.len()).sum::<usize>() > ROOM {
        return (merged(modes), true);
    }
    let all = in_full(modes, usize::MAX);
    let is_short = sections.iter().zip(all).any(|(brief, all)| brief.lines != all.lines);
    (sections, is_short)
}

fn by_mode(modes: &[ModeReport], lines: impl Fn(Kind, &[Finding]) -> Vec<String>) -> Vec<Section> {
    let section = |mode: &ModeReport, kind: Kind| {
        let place = if modes.len() > 1 { format!(" in {}", mode.name) } else { String::new() };
        let lines = lines(kind, &mode.findings[kind as usize]);
        let lines = if lines.is_empty() { vec!["none".into()] } else { lines };
        Section { title: format!("{}{place}", kind.title()), lines }
    };
    modes.iter().flat_map(|mode| Kind::ALL.map(|kind| section(mode, kind))).collect()
}

/// One section for each kind. What several modes share stands once, under the first of them.
fn merged(modes: &[ModeReport]) -> Vec<Section> {
    let mut sections = Kind::ALL.map(|kind| {
        let (mut seen, mut lines): (BTreeSet<&str>, Vec<String>) = Default::default();
        for (place, mode) in modes.iter().enumerate() {
            let findings = mode.findings[kind as usize].iter();
            let new: Vec<&Finding> = findings.filter(|it| seen.insert(&it.sentence)).collect();
            let prefix = if place == 0 { String::new() } else { format!("in {}, ", mode.name) };
            lines.extend(summed_up(kind, &new).into_iter().map(|line| format!("{prefix}{line}")));
        }
        let lines = if lines.is_empty() { vec!["none".into()] } else { lines };
        Section { title: kind.title().into(), lines }
    });
    let fits = |&most: &usize| {
        sections.iter().map(|it| HEADING_LINES + it.lines.len().min(most)).sum::<usize>() <= ROOM
    };
    let most = (1..ROOM).rfind(fits).unwrap_or(1);
    for section in sections.iter_mut().filter(|section| section.lines.len() > most) {
        section.lines = cut(std::mem::take(&mut section.lines), most - 1);
    }
    sections.into()
}

/// The sentences of `findings`, with one line for each large family.
fn summed_up(kind: Kind, findings: &[&Finding]) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    let mut summed: BTreeSet<&str> = BTreeSet::new();
    for finding in findings {
        let Some(family) = &finding.family else {
            lines.push(finding.sentence.clone());
            continue;
        };
        let relatives = findings.iter().filter_map(|other| other.family.as_ref());
        let relatives = relatives.filter(|other| other.subject == family.subject);
        let members: Vec<&str> = relatives.map(|other| other.member.as_str()).collect();
        let rules = || match members[..] {
            [first, second, third] => format!("{first}, {second} and {third}"),
            _ => format!("{} rules, such as {} and {}", members.len(), members[0], members[1]),
        };
        let is_first = summed.insert(&family.subject);
        lines.extend(match kind {
            _ if members.len() < FAMILY_SIZE => Some(finding.sentence.clone()),
            // The shortest text for each rule tells enough.
            Kind::Gaps => is_first.then(|| finding.sentence.clone()),
            Kind::Ties => is_first.then(|| format!("{} loses ties to {}", family.subject, rules())),
            Kind::Retractions => {
                is_first.then(|| format!("{} reads past {}", family.subject, rules()))
            }
        });
    }
    lines
}

pub(super) fn sentences<'a>(findings: impl Iterator<Item = &'a Finding>) -> Vec<String> {
    findings.map(|finding| finding.sentence.clone()).collect()
}

/// At `most` so many of `lines`, and then one that counts the rest.
pub(super) fn cut(mut lines: Vec<String>, most: usize) -> Vec<String> {
    let rest = lines.split_off(most.min(lines.len())).len();
    lines.extend((rest > 0).then(|| format!("and {rest} more")));
    lines
}
