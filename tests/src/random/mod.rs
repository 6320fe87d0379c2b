//! Random token enums, as source text.

mod far;

use fastrand::Rng;
use lexgen_grammar::{Errors, compile};

use crate::{Reference, Subject, parse_enum};

/// What the rules of one grammar are made of. Each list is split at its spaces.
struct Theme {
    atoms: &'static str,
    /// What literals are spelled with.
    letters: &'static str,
    /// Whole patterns as languages have them, since chance seldom makes what the passes look for.
    words: &'static str,
    skips: &'static str,
    /// Openers with a group `t`, and closers that repeat it.
    tagged: &'static str,
    closers: &'static str,
    bytes: bool,
}

const THEMES: [Theme; 4] = [
    // So few letters that rules overlap, overshoot and tie all the time.
    Theme {
        atoms: r"a b c a b [ab] [bc] [^a] \n \r",
        letters: "abc",
        words: r"[ab]+ a+b (ab)+c a[^c]*c c(?s:.)*?ab b[^c]*ac",
        skips: r"c+ \x20 [\r\n]+ c[ab]*c \n",
        tagged: r"c(?<t>[ab]*)c (?<t>a+)b? c(?<t>(ab)+a?)? (?<t>[ab]{2,5}) a(?<t>b+?)",
        closers: r"\k<t> c\k<t>c c*\k<t> ^c*\k<t>$ [ab]\k<t>b* \k<t>a*c \b\k<t>\b \k<t>.*?c",
        bytes: false,
    },
    Theme {
        atoms: r"a k s 1 _ - = / \. \x20 \n [a-z] [0-9] [a-z0-9_] [^a-z] [^\n] [=/-]",
        letters: "aksaksAK1_-=/.",
        words: r"[a-z]+ [a-zA-Z_][a-zA-Z0-9_]* [a-z][a-z0-9-]* [a-zA-Z]+=? [a-z]+(\.[a-z]+)* [!-~]+ /=.*?=/",
        skips: r"[\x20\t\r\n]+ \x20 \x20+ \s+ [\x20\n]+|//.* \x20+-? (\x20\x20)+ \r?\n\x20*",
        tagged: r"=(?<t>[a-z]*)= /(?<t>-*)/ ==(?<t>[a-z]+)\n (?<t>[a-z]+)\.",
        closers: r"=\k<t>= /\k<t> ^\s*\k<t>$ \b\k<t>\b (=|/\.)+\k<t>\x20*1? \k<t>[0-9]+",
        bytes: false,
    },
    Theme {
        atoms: r"a k é ſ 語 😀 - \n [a-zé] [^aé] [α-ω] \s . [^\x00-\x7F] [\u{7FF}-\u{10000}] \u{FEFF}",
        letters: "aksaksSéσ語-",
        words: r"[a-z[^\x00-\x7F]]+ (?i)[a-z]+ [a-zα-ωé]+ \S+ [^\x20-]+ -[^-]*- [a-z\p{Greek}\d]+",
        skips: r"\s+ \s [\x20\u{A0}]+ [\x20\n\u{FEFF}]+ -.*",
        tagged: r"-(?<t>[aé語]*)- (?<t>[aé]+)😀 -(?<t>.)",
        closers: r"\k<t> -\k<t>- ^\s*\k<t>$ \b\k<t>\b [α-ω😀]*\k<t>é? .\k<t>",
        bytes: false,
    },
    Theme {
        atoms: r"a k \x00 \xFF \xC3 \xA9 \n [\x80-\xFF] [^a] . \w [\x7E-\x81]",
        letters: "akK\0\u{FF}\u{C3}\u{A9}",
        words: r"\w+ [a-z\x80-\xFF]+ [^\x00\x20]+ \x00[^\x00]*\x00",
        skips: r"\x20+ \s+ \x00 [\x20\xFF]+",
        tagged: r"\x00(?<t>[a\xC3\xA9]*)\x00 (?<t>\xFF+)k k(?<t>.)",
        closers: r"\k<t> \x00\k<t>\xFF* ^\x20*\k<t>$ \b\k<t>\b .\k<t>",
        bytes: true,
    },
];

/// An enum named `Token`. Some of its rules may be mistakes, such as one that never wins.
pub fn random_enum(seed: u64) -> String {
    let mut rng = Rng::with_seed(seed);
    let theme = &THEMES[[0, 0, 1, 1, 1, 2, 2, 3][rng.usize(..8)]];
    let groups = Groups { rng: Rng::with_seed(!seed), one_in: [0, 4][seed as usize % 2], count: 0 };
    let (has_modes, has_context) = (rng.u8(..4) == 0, rng.bool());
    Writer { has_modes, has_context, looks_far: seed % 5 >= 3, theme, groups, rng }.token_enum()
}

/// An enum named `Token` whose rules are full of groups. Each begins with a digit of its own, so all can win.
pub fn random_groups(seed: u64) -> String {
    let (rng, theme) = (Rng::with_seed(seed), &THEMES[[0, 1, 0, 2, 0, 3][seed as usize % 6]]);
    let groups = Groups { rng: Rng::with_seed(!seed), one_in: 3, count: 0 };
    let mut writer =
        Writer { has_modes: false, has_context: false, looks_far: false, theme, groups, rng };
    let (settings, prefix) =
        if theme.bytes { ("#[lexer(utf8 = false)]\n", "br") } else { ("", "r") };
    let variants = (0..10).map(|digit| {
        let body = writer.any(3) + &writer.any(3);
        format!("    #[regex({prefix}\"{digit}{body}\")] T{digit}{},\n", writer.fields(&body))
    });
    format!("{settings}enum Token {{\n{}}}\n", variants.collect::<String>())
}

/// A random enum, ready to run with no compiler.
pub struct RandomLexer {
    /// The enum.
    pub source: String,
    /// The interpreter on its table.
    pub subject: Subject,
    /// Its reference.
    pub reference: Reference,
}

impl RandomLexer {
    /// The lexer of [`random_enum`], unless it is too large. A rule that never wins is kept.
    pub fn new(seed: u64) -> Option<Self> {
        let (source, mut mistakes) = (random_enum(seed), Errors::default());
        let grammar = parse_enum(&source, &mut mistakes);
        let subject = Subject::interpreted(&grammar, &compile(&grammar, &mut mistakes)?);
        Some(Self { source, subject, reference: Reference::new(grammar) })
    }
}

struct Writer {
    rng: Rng,
    theme: &'static Theme,
    has_modes: bool,
    has_context: bool,
    /// Whether there are closers, left context, longer look-ahead and the further options of modes.
    looks_far: bool,
    groups: Groups,
}

/// Where named groups go. They have random numbers of their own, since they change no rule's language.
struct Groups {
    rng: Rng,
    /// How many expressions there are to a group, or 0 for no groups.
    one_in: u8,
    count: usize,
}

impl Writer {
    fn token_enum(&mut self) -> String {
        let mut settings: Vec<String> = Vec::new();
        settings.extend(self.theme.bytes.then(|| "utf8 = false".into()));
        let parent = if self.looks_far && self.rng.bool() { ": Main" } else { "" };
        settings.extend(self.has_modes.then(|| format!("modes(Inner{parent})")));
        settings.extend(
            (self.looks_far && self.one_in(8))
                .then(|| "bom = keep".into())
                .filter(|_| !self.theme.bytes),
        );
        let recovery = ["run", "token"].get(usize::from(self.rng.u8(..4)));
        settings.extend(recovery.map(|way| format!("recover = {way}")));
        for _ in 0..self.rng.usize(..3) {
            settings.push(format!("skip({})", self.pattern_rule(self.theme.skips, 4)));
        }
        let mut rules: Vec<String> = Vec::new();
        for _ in 0..self.rng.usize(1..6) {
            rules.push(format!("regex({})", self.pattern_rule(self.theme.words, 1)));
        }
        for _ in 0..self.rng.usize(..7) {
            rules.push(format!("token({})", self.literal_rule()));
        }
        if self.looks_far {
            self.add_far_rules(&mut settings, &mut rules, recovery != Some(&"token"));
        }
        rules.extend(self.one_in(5).then(|| "fallback".into()));
        if self.looks_far && self.rng.bool() {
            self.ask_for_previous(&mut settings, &mut rules);
        }
        rules.extend(self.one_in(5).then(|| "end".into()));

        let mut source: String = settings.iter().map(|it| format!("#[lexer({it})]\n")).collect();
        source += "enum Token {\n";
        source.extend((0..).zip(rules).map(|(at, rule)| {
            // The interpreter's tokens do not tell where an opener ends, which its groups depend on.
            let pattern = rule.split("followed_by").next().filter(|_| !rule.contains("until"));
            let pattern = pattern.unwrap_or_default();
            format!("    #[{rule}] T{at}{},\n", self.fields(pattern))
        }));
        source + "}\n"
    }

    /// The arguments of a rule that is one of `usual` in `share` cases of five or so, and else is made up.
    fn pattern_rule(&mut self, usual: &'static str, share: u8) -> String {
        let mut body =
            if self.rng.u8(..9) <= 2 * share { self.pick(usual).into() } else { self.required(3) };
        let mut context = String::new();
        match if self.has_context { self.rng.u8(..14) } else { u8::MAX } {
            0 => body = format!("^(?:{body})"),
            1 => body = format!("(?:{body})$"),
            2 => body = format!(r"(?:{body})(?-u:\b)"),
            3 => body = format!(r"(?:{body})\b"),
            4 | 5 => context = format!(", not_followed_by = r\"{}\"", self.atom()),
            6 | 7 => context = format!(", followed_by = r\"{}\"", self.any(2)),
            _ => {}
        }
        if self.looks_far {
            body = self.anchored(body, 16);
        }
        if self.theme.bytes {
            return format!("br\"{body}\"{}{}", context.replace("= r", "= br"), self.options(12));
        }
        format!("r\"{body}\"{context}{}", self.options(12))
    }

    fn literal_rule(&mut self) -> String {
        let letters: Vec<char> = self.theme.letters.chars().collect();
        // Long words draw on few letters, so that they share their beginnings.
        let (len, choices) =
            if self.one_in(5) { (7..12, 2) } else { (1..4, self.rng.usize(3..=letters.len())) };
        let word = (0..self.rng.usize(len)).map(|_| letters[self.rng.usize(..choices)]);
        let literal = if self.theme.bytes {
            let bytes: Vec<u8> = word.map(|letter| letter as u8).collect();
            format!("b\"{}\"", bytes.escape_ascii())
        } else {
            format!("{:?}", word.collect::<String>())
        };
        literal + &self.options(4)
    }

    fn options(&mut self, caseless_one_in: u8) -> String {
        let mut options = String::new();
        if self.one_in(caseless_one_in) {
            options += ", ignore(case)";
        }
        if self.one_in(6) {
            options += [", priority = 1", ", priority = -1"][self.rng.usize(..2)];
        }
        if self.looks_far && self.one_in(6) {
            let (option, class) = (self.pick("preceded_by not_preceded_by"), self.atom());
            options += &format!(", {option} = {}", self.quoted(class));
        }
        if self.has_modes {
            options += ["", ", mode = Inner", ", mode(Main, Inner)"][self.rng.usize(..3)];
            let changes = [", push = Inner", ", push = Main", ", pop", ", pop", ", switch = Inner"];
            options += changes.get(self.rng.usize(..10)).unwrap_or(&"");
            if self.looks_far && options.ends_with("pop") && self.rng.bool() {
                options += "(lenient)";
            }
        }
        options
    }

    /// A field for each group of `pattern`, in braces if there are any.
    fn fields(&self, pattern: &str) -> String {
        let value = if self.theme.bytes { "Vec<u8>" } else { "String" };
        let names = pattern.split("(?<").skip(1).filter_map(|group| group.split('>').next());
        let fields: Vec<String> = names.map(|name| format!("{name}: Option<{value}>")).collect();
        if fields.is_empty() { String::new() } else { format!(" {{ {} }}", fields.join(", ")) }
    }

    /// `inside`, now and then as a named group.
    fn grouped(&mut self, inside: String) -> String {
        let Groups { rng, one_in, count } = &mut self.groups;
        if *one_in == 0 || rng.u8(..*one_in) > 0 {
            return inside;
        }
        *count += 1;
        format!("(?<g{count}>{inside})")
    }

    /// An expression that cannot match the empty text.
    fn required(&mut self, depth: u32) -> String {
        let Some(depth) = depth.checked_sub(1) else { return self.atom().into() };
        let expression = match self.rng.u8(..10) {
            0..3 => self.required(depth) + &self.any(depth),
            3..5 => self.any(depth) + &self.required(depth),
            5 | 6 => format!("({}|{})", self.required(depth), self.required(depth)),
            7 | 8 => self.repeat(depth, "+ + + {2} {1,3} {2,} +?"),
            _ => self.atom().into(),
        };
        self.grouped(expression)
    }

    fn any(&mut self, depth: u32) -> String {
        if self.rng.bool() {
            self.required(depth)
        } else {
            let repeat = self.repeat(depth.saturating_sub(1), "* * * * ? ? {0,2} *?");
            self.grouped(repeat)
        }
    }

    fn repeat(&mut self, depth: u32, counts: &'static str) -> String {
        format!("({}){}", self.required(depth), self.pick(counts))
    }

    fn atom(&mut self) -> &'static str {
        self.pick(self.theme.atoms)
    }

    fn one_in(&mut self, cases: u8) -> bool {
        self.rng.u8(..cases) == 0
    }

    fn pick(&mut self, list: &'static str) -> &'static str {
        let items: Vec<&str> = list.split(' ').collect();
        items[self.rng.usize(..items.len())]
    }
}
