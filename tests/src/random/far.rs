//! Random rules that look beyond their match: closers, left context and longer look-ahead.

use super::Writer;

impl Writer {
    /// Adds some such rules. Without `both_contexts`, none has `followed_by` and `not_followed_by`.
    pub(super) fn add_far_rules(
        &mut self,
        settings: &mut Vec<String>,
        rules: &mut Vec<String>,
        both_contexts: bool,
    ) {
        for _ in 0..self.rng.usize(1..4) {
            let rule = match self.rng.u8(..5) {
                0 | 1 => self.plain_closer(),
                2 => self.tagged_closer(),
                _ => self.look_ahead(both_contexts),
            } + &self.options(8);
            if self.one_in(8) {
                settings.push(format!("skip({rule})"));
            } else {
                rules.insert(self.rng.usize(..=rules.len()), format!("regex({rule})"));
            }
        }
    }

    /// Makes one variant trivia, or none, and lets some rules ask for the others.
    pub(super) fn ask_for_previous(&mut self, settings: &mut [String], rules: &mut [String]) {
        let (count, trivia) = (rules.len(), self.rng.usize(..2 * rules.len()));
        let skips = settings.iter_mut().filter(|it| it.starts_with("skip"));
        for rule in skips.chain(rules.iter_mut()).filter(|it| it.ends_with(')')) {
            for option in ["after", "not_after"] {
                let listed = (0..count).filter(|&at| at != trivia && self.rng.bool());
                let list: Vec<String> = listed.map(|at| format!("T{at}")).collect();
                if !list.is_empty() && self.one_in(5) {
                    rule.insert_str(rule.len() - 1, &format!(", {option}({})", list.join(", ")));
                }
            }
        }
        if let Some(rule) = rules.get_mut(trivia) {
            rule.insert_str(0, "lexer(trivia)] #[");
        }
    }

    /// `pattern`, in four of so many `cases` with an anchor before it.
    pub(super) fn anchored(&mut self, pattern: String, cases: usize) -> String {
        match ["^", r"\A", r"\b", r"(?-u:\b)"].get(self.rng.usize(..cases)) {
            Some(anchor) => format!("{anchor}(?:{pattern})"),
            None => pattern,
        }
    }

    pub(super) fn quoted(&self, pattern: &str) -> String {
        format!("{}r\"{pattern}\"", if self.theme.bytes { "b" } else { "" })
    }

    fn plain_closer(&mut self) -> String {
        let opener = if self.rng.bool() { self.bounded(2) } else { self.required(2) };
        let opener = self.anchored(opener, 30) + self.guard(20);
        let closer = if self.one_in(6) { self.any(2) } else { self.required(2) };
        let closer = self.anchored(closer, 24) + self.guard(12);
        let mut rule = format!("{}, until = {}", self.quoted(&opener), self.quoted(&closer));
        if self.one_in(3) {
            rule += ", nested";
        }
        if self.one_in(5) {
            let class = self.atom();
            rule += &format!(", not_followed_by = {}", self.quoted(class));
        }
        rule
    }

    fn tagged_closer(&mut self) -> String {
        let (opener, mut closer) =
            (self.pick(self.theme.tagged), self.pick(self.theme.closers).into());
        if self.one_in(3) {
            closer = format!(r"{}\k<t>{}{}", self.bounded(1), self.any(1), self.guard(12));
        }
        format!("{}, until = {}", self.quoted(opener), self.quoted(&closer))
    }

    fn look_ahead(&mut self, both_contexts: bool) -> String {
        let [body, context] = [self.required(2), self.any(2)].map(|it| greedy(&it));
        let forbidden = self.bounded(3) + self.guard(16);
        let rule = format!("{}, not_followed_by = {}", self.quoted(&body), self.quoted(&forbidden));
        if !both_contexts || self.rng.bool() {
            return rule;
        }
        let context = context + self.guard(16);
        format!("{rule}, followed_by = {}", self.quoted(&context))
    }

    /// An expression of bounded length, with no groups, that cannot match the empty text.
    fn bounded(&mut self, depth: u32) -> String {
        let Some(depth) = depth.checked_sub(1) else { return self.atom().into() };
        match self.rng.u8(..6) {
            0..3 => self.bounded(depth) + &self.bounded(depth),
            3 => format!("({}|{})", self.bounded(depth), self.bounded(depth)),
            4 => format!("({}){}{}", self.bounded(depth), self.pick("? {0,2}"), self.atom()),
            _ => self.atom().into(),
        }
    }

    /// In three of so many `cases`, an assertion for the end of a pattern.
    fn guard(&mut self, cases: usize) -> &'static str {
        ["$", r"\b", r"(?-u:\b)"].get(self.rng.usize(..cases)).unwrap_or(&"")
    }
}

fn greedy(pattern: &str) -> String {
    pattern.replace("*?", "*").replace("+?", "+")
}
