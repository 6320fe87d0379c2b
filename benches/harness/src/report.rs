//! Results as Markdown.

use std::fmt;

use crate::cases::{Shape, Table};
use crate::programs::WHOLE_RESULTS;

pub struct Row {
    pub name: String,
    pub megabytes: f64,
    /// Each contender's MB/s.
    pub speeds: Vec<(&'static str, f64)>,
}

impl Row {
    pub fn speed(&self, contender: &str) -> Option<f64> {
        self.speeds.iter().find(|(name, _)| *name == contender).map(|&(_, speed)| speed)
    }

    pub fn ratio(&self, contender: &str, rival: &str) -> Option<f64> {
        Some(self.speed(contender)? / self.speed(rival)?)
    }

    fn way(&self) -> &str {
        self.name.split_once('/').map_or(&self.name, |(way, _)| way)
    }

    fn language(&self) -> &str {
        self.name.split_once('/').map_or("", |(_, language)| language)
    }
}

/// A table that has been raced.
pub struct Results {
    pub title: &'static str,
    pub rows: Vec<Row>,
    pub notes: Vec<String>,
    pub shape: Shape,
    subject: &'static str,
    contenders: Vec<&'static str>,
    rivals: Vec<&'static str>,
}

impl Results {
    pub fn new(table: &Table, rows: Vec<Row>, notes: Vec<String>) -> Self {
        let subject = table.contenders[0];
        let (mut contenders, mut rivals) = (table.contenders.to_vec(), table.rivals.to_vec());
        contenders.retain(|name| rows.iter().any(|row| row.speed(name).is_some()));
        rivals.retain(|name| rows.iter().any(|row| row.ratio(subject, name).is_some()));
        Self { title: table.title, rows, notes, shape: table.shape, subject, contenders, rivals }
    }

    fn heading(&self, first: &[&str], unit: &str) -> Vec<String> {
        let mut cells: Vec<String> = first.iter().map(|name| name.to_string()).collect();
        cells.extend(self.contenders.iter().map(|name| format!("{name}{unit}")));
        let quantity = if unit.is_empty() { "" } else { ", in speed" };
        cells.extend(
            self.rivals.iter().map(|rival| format!("{} / {rival}{quantity}", self.subject)),
        );
        cells
    }

    fn ratios(&self, row: &Row) -> Vec<String> {
        self.rivals.iter().map(|rival| figure(row.ratio(self.subject, rival), 2)).collect()
    }

    /// The geometric mean of the subject's speed over that of `rival`, as a cell.
    fn mean<'a>(&self, rows: impl IntoIterator<Item = &'a Row>, rival: &str) -> String {
        let logarithm = |row: &Row| row.ratio(self.subject, rival).map(f64::ln);
        let logarithms: Option<Vec<f64>> = rows.into_iter().map(logarithm).collect();
        let logarithms = logarithms.filter(|logarithms| !logarithms.is_empty());
        figure(logarithms.map(|all| (all.iter().sum::<f64>() / all.len() as f64).exp()), 2)
    }

    fn speeds(&self) -> Vec<Vec<String>> {
        let mut lines = vec![self.heading(&["input", "MB"], "")];
        for row in &self.rows {
            let mut cells = vec![row.name.clone(), format!("{:.2}", row.megabytes)];
            cells.extend(self.contenders.iter().map(|name| figure(row.speed(name), 0)));
            lines.push([cells, self.ratios(row)].concat());
        }
        if self.rows.len() > 1 && !self.rivals.is_empty() {
            let mut cells = vec![String::new(); 2 + self.contenders.len()];
            cells[0] = "geometric mean".to_owned();
            cells.extend(self.rivals.iter().map(|rival| self.mean(&self.rows, rival)));
            lines.push(cells);
        }
        lines
    }

    fn steps(&self) -> Vec<Vec<String>> {
        let mut lines = vec![self.heading(&["step"], ", ns")];
        for row in &self.rows {
            let nanoseconds = |name: &&str| figure(row.speed(name).map(|speed| 1e3 / speed), 1);
            let times = self.contenders.iter().map(nanoseconds).collect();
            lines.push([vec![row.name.clone()], times, self.ratios(row)].concat());
        }
        lines
    }

    fn ways(&self) -> Vec<Vec<String>> {
        const RIVAL: &str = "logos";
        let mut languages: Vec<&str> = Vec::new();
        for row in &self.rows {
            if !languages.contains(&row.language()) {
                languages.push(row.language());
            }
        }
        let line = |name: &str, rows: &[&Row]| {
            let cell = |language: &&str| {
                let own: Vec<&Row> =
                    rows.iter().copied().filter(|row| row.language() == *language).collect();
                let mean = self.mean(own.iter().copied(), RIVAL);
                match own[..] {
                    [row] => {
                        let [ours, theirs] =
                            [self.subject, RIVAL].map(|name| figure(row.speed(name), 0));
                        format!("{mean} ({ours:>4} / {theirs:>4})")
                    }
                    _ => format!("{mean:18}"),
                }
            };
            let mean = self.mean(rows.iter().copied(), RIVAL);
            [vec![name.to_owned()], languages.iter().map(cell).collect(), vec![mean]].concat()
        };
        let each_way = |rows: &[&Row]| -> Vec<Vec<String>> {
            rows.chunk_by(|one, other| one.way() == other.way())
                .map(|rows| line(rows[0].way(), rows))
                .collect()
        };

        let (apart, counted): (Vec<&Row>, Vec<&Row>) =
            self.rows.iter().partition(|row| WHOLE_RESULTS.contains(&row.way()));
        let heading = [&["way"], &languages[..], &["geometric mean"]].concat();
        let mut lines = vec![heading.into_iter().map(str::to_owned).collect()];
        lines.extend(each_way(&counted));
        if lines.len() > 2 {
            lines.push(line("all of the above", &counted));
        }
        lines.extend(each_way(&apart));
        lines
    }
}

impl fmt::Display for Results {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let lines = match self.shape {
            Shape::Speeds => self.speeds(),
            Shape::Ways => self.ways(),
            Shape::Steps => self.steps(),
        };
        write!(out, "{}", markdown(self.title, &lines))?;
        self.notes.iter().try_for_each(|note| writeln!(out, "\n{note}"))
    }
}

pub fn figure(value: Option<f64>, decimals: usize) -> String {
    value.map_or("-".to_owned(), |value| format!("{value:.decimals$}"))
}

/// A table under its title. The first line is the heading, and every column but the first holds figures.
pub fn markdown(title: &str, lines: &[Vec<String>]) -> String {
    let width = |column: usize| lines.iter().map(|line| line[column].len()).fold(3, usize::max);
    let widths: Vec<usize> = (0..lines[0].len()).map(width).collect();
    let render = |cells: &[String]| {
        let pad = |(column, (cell, &width)): (usize, (&String, &usize))| match column {
            0 => format!("| {cell:width$} "),
            _ => format!("| {cell:>width$} "),
        };
        cells.iter().zip(&widths).enumerate().map(pad).collect::<String>() + "|\n"
    };
    let mut rule: Vec<String> = widths.iter().map(|&width| format!("{:->width$}", ":")).collect();
    rule[0] = "-".repeat(widths[0]);
    let body: String = lines[1..].iter().map(|line| render(line)).collect();
    format!("### {title}\n\n{}{}{body}", render(&lines[0]), render(&rule))
}
