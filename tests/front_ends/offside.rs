//! The rules of docs/indentation.md read plainly, one logical line at a time.

use lexgen::Span;
use lexgen_oracle::{Expected, Kind};

/// A margin's width under each of two widths of a tab.
type Width = [usize; 2];

/// The layout of a lexer whose variants are `Newline`, `Open`, `Close`, `Comment` and `End`.
#[derive(Clone, Copy)]
pub struct Rules {
    pub comments: &'static [&'static str],
    pub tab: Width,
}

impl Rules {
    /// What `indented()` makes of a lexer's `items`.
    pub fn apply(self, input: &[u8], mut items: Vec<Expected>) -> Vec<Expected> {
        let end_token = items.pop_if(|item| is(item, "End"));
        let mut pass = Pass { rules: self, input, blocks: vec![[0, 0]], items: Vec::new() };
        let mut start = if input.starts_with("\u{FEFF}".as_bytes()) { 3 } else { 0 };
        let (mut line, mut brackets): (Vec<Expected>, usize) = (Vec::new(), 0);
        for item in items {
            brackets += usize::from(is(&item, "Open"));
            brackets = brackets.saturating_sub(usize::from(is(&item, "Close")));
            if !is(&item, "Newline") {
                line.push(item);
            } else if brackets == 0 {
                if pass.line(start, std::mem::take(&mut line)) {
                    pass.give(token("Newline"), item.span.clone());
                }
                start = item.span.end;
            }
        }

        let (has_code, end) = (pass.line(start, line), input.len()..input.len());
        if brackets > 0 {
            pass.give(error("UnclosedBracket"), end.clone());
        }
        if has_code {
            pass.give(token("Newline"), end.clone());
        }
        pass.enter(end, [0, 0]);
        pass.items.extend(end_token);
        pass.items
    }
}

struct Pass<'a> {
    rules: Rules,
    input: &'a [u8],
    /// The margin of each open block, the innermost last.
    blocks: Vec<Width>,
    items: Vec<Expected>,
}

impl Pass<'_> {
    /// Gives the line at `start` but for its newline, and says whether it has code.
    fn line(&mut self, start: usize, items: Vec<Expected>) -> bool {
        let len = self.input[start..].iter().take_while(|byte| b" \t\x0C".contains(byte)).count();
        let (margin, rest) = self.input[start..].split_at(len);
        let width = self.rules.tab.map(|tab| {
            margin.iter().fold(0, |width, byte| match byte {
                b' ' => width + 1,
                b'\t' => (width / tab + 1) * tab,
                _ => 0,
            })
        });
        let mut blank_starts = self.rules.comments.iter().chain(&["\r", "\n"]);
        let mut has_code =
            !rest.is_empty() && !blank_starts.any(|it| rest.starts_with(it.as_bytes()));
        if has_code {
            self.enter(start..start + len, width);
        }
        for mut item in items {
            if !has_code && matches!(item.kind, Kind::Token(_)) && !is(&item, "Comment") {
                has_code = true;
                if width != self.innermost() {
                    item.kind = error("CodeAfterComment");
                }
            }
            self.items.push(item);
        }
        has_code
    }

    /// Opens or closes blocks for a line of code.
    fn enter(&mut self, margin: Span, width: Width) {
        let innermost = self.innermost();
        if width[0] > innermost[0] {
            if width[1] <= innermost[1] {
                self.give(error("InconsistentTabs"), margin.clone());
            }
            self.blocks.push(width);
            return self.give(token("Indent"), margin);
        }
        let depth = self.blocks.len();
        self.blocks.retain(|block| block[0] <= width[0]);
        if self.innermost()[0] != width[0] {
            self.give(error("UnmatchedDedent"), margin.clone());
            self.blocks.push(width);
        } else if self.innermost() != width {
            self.give(error("InconsistentTabs"), margin.clone());
        }
        for _ in self.blocks.len()..depth {
            self.give(token("Dedent"), margin.end..margin.end);
        }
    }

    fn innermost(&self) -> Width {
        self.blocks[self.blocks.len() - 1]
    }

    fn give(&mut self, kind: Kind, span: Span) {
        self.items.push(Expected { kind, span, decided_by: self.input.len() + 1 });
    }
}

pub fn token(name: &str) -> Kind {
    Kind::Token(name.into())
}

pub fn error(kind: &str) -> Kind {
    Kind::OtherError(kind.into())
}

fn is(item: &Expected, variant: &str) -> bool {
    matches!(&item.kind, Kind::Token(name) if name == variant)
}
