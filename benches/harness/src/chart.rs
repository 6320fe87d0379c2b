//! A bar chart of every lexer's speed as a multiple of logos's.

use anyhow::{Result, ensure};

use crate::cases::Shape;
use crate::report::{Results, Row};

const BASELINE: &str = "logos";
const COLOURS: [(&str, &str); 4] =
    [("lexgen", "#d9480f"), (BASELINE, "#868e96"), ("re2c", "#1971c2"), ("flex", "#74b816")];

const WIDTH: f64 = 760.0;
const MARGIN: f64 = 16.0;
/// Where the bars start, and the length of the longest.
const BARS_LEFT: f64 = 185.0;
const BARS_WIDTH: f64 = 440.0;
const BAR_HEIGHT: f64 = 13.0;
const GAP: f64 = 9.0;

/// An SVG document that is written from top to bottom.
struct Chart {
    body: String,
    top: f64,
    /// The length of logos's bars.
    unit: f64,
}

pub fn draw(tables: &[Results]) -> Result<String> {
    let tables: Vec<&Results> =
        tables.iter().filter(|table| table.shape == Shape::Speeds).collect();
    let rows = || tables.iter().flat_map(|table| &table.rows);
    let longest = rows().flat_map(bars).map(|bar| bar.ratio).fold(0.0, f64::max);
    ensure!(longest > 0.0, "the chart shows ratios to {BASELINE}, which did not run");

    let mut chart = Chart { body: String::new(), top: MARGIN, unit: BARS_WIDTH / longest };
    chart.heading(&format!("Speed as a multiple of {BASELINE} (longer is faster)"), 16);
    chart.legend(|name| rows().any(|row| row.ratio(name, BASELINE).is_some()));
    for table in tables.iter().filter(|table| table.rows.iter().any(|row| !bars(row).is_empty())) {
        chart.heading(&table.title.replace('`', ""), 13);
        table.rows.iter().for_each(|row| chart.group(row));
    }
    let (height, body) = (chart.top + GAP, chart.body);
    Ok(format!(
        "<svg xmlns='http://www.w3.org/2000/svg' width='{WIDTH}' height='{height}' viewBox='0 0 {WIDTH} {height}' \
         font-family='sans-serif' font-size='12'>\n<rect width='100%' height='100%' fill='white'/>\n{body}</svg>\n"
    ))
}

struct Bar {
    colour: &'static str,
    ratio: f64,
    speed: f64,
}

fn bars(row: &Row) -> Vec<Bar> {
    let bar = |(name, colour)| {
        Some(Bar { colour, ratio: row.ratio(name, BASELINE)?, speed: row.speed(name)? })
    };
    COLOURS.into_iter().filter_map(bar).collect()
}

impl Chart {
    fn heading(&mut self, title: &str, size: u8) {
        self.top += f64::from(size) + 4.0;
        self.text(MARGIN, self.top - 4.0, &format!("font-size='{size}' font-weight='bold'"), title);
        self.top += GAP;
    }

    fn legend(&mut self, has_run: impl Fn(&str) -> bool) {
        for (place, (name, colour)) in
            COLOURS.into_iter().filter(|(name, _)| has_run(name)).enumerate()
        {
            let left = MARGIN + 80.0 * place as f64;
            self.bar(left, BAR_HEIGHT, colour, name);
        }
        self.top += BAR_HEIGHT + GAP;
    }

    fn group(&mut self, row: &Row) {
        let bars = bars(row);
        let middle = self.top + bars.len() as f64 * BAR_HEIGHT / 2.0;
        self.text(BARS_LEFT - GAP, middle + 4.0, "text-anchor='end'", &row.name);
        for Bar { colour, ratio, speed } in bars {
            self.bar(
                BARS_LEFT,
                ratio * self.unit,
                colour,
                &format!("{ratio:.2}× ({speed:.0} MB/s)"),
            );
            self.top += BAR_HEIGHT;
        }
        self.top += GAP;
    }

    fn bar(&mut self, left: f64, length: f64, colour: &str, label: &str) {
        let (top, height) = (self.top, BAR_HEIGHT - 1.0);
        self.body += &format!(
            "<rect x='{left}' y='{top}' width='{length:.1}' height='{height}' fill='{colour}'/>\n"
        );
        self.text(left + length + 5.0, top + height - 2.0, "font-size='11'", label);
    }

    fn text(&mut self, x: f64, y: f64, style: &str, text: &str) {
        let text = text.replace('&', "&amp;").replace('<', "&lt;");
        self.body += &format!("<text x='{x:.1}' y='{y:.1}' {style}>{text}</text>\n");
    }
}
