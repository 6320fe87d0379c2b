//! Results as Markdown.

use std::fmt;

use crate::cases::Table;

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
}

/// A table that has been raced.
pub struct Results {
    pub title: &'static str,
    pub rows: Vec<Row>,
    pub notes: Vec<String>,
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
        Self { title: table.title, rows, notes, subject, contenders, rivals }
    }

    fn heading(&self) -> Vec<String> {
        let names = ["input", "MB"].iter().chain(&self.contenders).map(|name| name.to_string());
        names.chain(self.rivals.iter().map(|rival| format!("{} / {rival}", self.subject))).collect()
    }

    fn cells(&self, row: &Row) -> Vec<String> {
        let mut cells = vec![row.name.clone(), format!("{:.2}", row.megabytes)];
        cells.extend(self.contenders.iter().map(|name| figure(row.speed(name), 0)));
        cells.extend(self.rivals.iter().map(|rival| figure(row.ratio(self.subject, rival), 2)));
        cells
    }

    fn means(&self) -> Vec<String> {
        let mut cells = vec![String::new(); 2 + self.contenders.len()];
        cells[0] = "geometric mean".to_owned();
        for rival in &self.rivals {
            let logarithms =
                self.rows.iter().map(|row| row.ratio(self.subject, rival).map(f64::ln));
            let mean =
                logarithms.sum::<Option<f64>>().map(|sum| (sum / self.rows.len() as f64).exp());
            cells.push(figure(mean, 2));
        }
        cells
    }
}

impl fmt::Display for Results {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut lines = vec![self.heading()];
        lines.extend(self.rows.iter().map(|row| self.cells(row)));
        if self.rows.len() > 1 && !self.rivals.is_empty() {
            lines.push(self.means());
        }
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
