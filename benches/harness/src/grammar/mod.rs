//! One description of each grammar, and its spelling for every lexer generator.
//!
//! All contenders are generated from the `.tsv` files in `grammars/`, so they cannot drift apart.

mod c;
pub mod rust;
pub(crate) mod written;

use crate::words;

/// Every grammar's name and description.
const DESCRIPTIONS: [(&str, &str); 8] = [
    ("c", include_str!("../../grammars/c.tsv")),
    ("csv", include_str!("../../grammars/csv.tsv")),
    ("json", include_str!("../../grammars/json.tsv")),
    ("log", include_str!("../../grammars/log.tsv")),
    ("python", include_str!("../../grammars/python.tsv")),
    ("rust", include_str!("../../grammars/rust.tsv")),
    ("script", include_str!("../../grammars/script.tsv")),
    ("sql", include_str!("../../grammars/sql.tsv")),
];

/// How a rule's pattern is read.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Form {
    Skip,
    Token,
    AnyCase,
    Regex,
}

struct Rule {
    form: Form,
    variant: String,
    pattern: String,
    field: Option<String>,
    callback: Option<String>,
}

impl Rule {
    fn parse(line: &str) -> Self {
        let mut columns = line.split('\t').map(str::to_owned);
        let mut required =
            || columns.next().unwrap_or_else(|| panic!("a column is missing in `{line}`"));
        let form = match required().as_str() {
            "skip" => Form::Skip,
            "token" => Form::Token,
            "anycase" => Form::AnyCase,
            "regex" => Form::Regex,
            other => panic!("unknown kind of rule `{other}`"),
        };
        let (variant, pattern) = (required(), required());
        Self { form, variant, pattern, field: columns.next(), callback: columns.next() }
    }

    fn is_literal(&self) -> bool {
        matches!(self.form, Form::Token | Form::AnyCase)
    }
}

/// A lexer's rules, in the order of their declaration.
pub struct Grammar {
    rules: Vec<Rule>,
    /// Whether lexgen's errors are `()`, as logos's always are here.
    unit_error: bool,
}

impl Grammar {
    /// The grammar of `NAME.tsv`.
    ///
    /// # Panics
    /// If there is no such description.
    pub fn named(name: &str) -> Self {
        let found = DESCRIPTIONS.iter().find(|(known, _)| *known == name);
        Self::parse(found.unwrap_or_else(|| panic!("no grammar is named `{name}`")).1)
    }

    /// Identifiers, blanks and `count` keywords.
    pub fn with_keywords(count: usize) -> Self {
        let mut description = String::from("skip\t-\t[ \\n]+\nregex\tIdent\t[a-z_][a-z0-9_]*\n");
        for (index, word) in words::vocabulary(count).iter().enumerate() {
            description += &format!("token\tKw{index}\t{word}\n");
        }
        Self::parse(&description)
    }

    fn parse(description: &str) -> Self {
        let lines = description.lines().filter(|line| !line.starts_with('#'));
        Self { rules: lines.map(Rule::parse).collect(), unit_error: false }
    }

    /// Makes a token of each `skip` rule.
    pub(crate) fn with_trivia(mut self) -> Self {
        for (index, rule) in
            self.rules.iter_mut().filter(|rule| rule.form == Form::Skip).enumerate()
        {
            (rule.form, rule.variant) = (Form::Regex, format!("Trivia{index}"));
        }
        self
    }

    /// Gives the variant of each pattern its text as a field.
    pub(crate) fn with_text(mut self) -> Self {
        for rule in self.rules.iter_mut().filter(|rule| rule.form == Form::Regex) {
            rule.field = Some("&'s str".to_owned());
        }
        self
    }

    pub(crate) fn with_unit_error(self) -> Self {
        Self { unit_error: true, ..self }
    }

    /// The rules that give a token. A token's kind is its place in this list.
    fn variants(&self) -> impl Iterator<Item = &Rule> {
        self.rules.iter().filter(|rule| rule.form != Form::Skip)
    }

    fn kind(&self, rule: &Rule) -> Option<usize> {
        self.variants().position(|other| other.variant == rule.variant)
    }

    /// The rules in the order that settles ties: literals, then patterns as they were written.
    fn by_precedence(&self) -> impl Iterator<Item = &Rule> {
        let literals = self.rules.iter().filter(|rule| rule.is_literal());
        literals.chain(self.rules.iter().filter(|rule| !rule.is_literal()))
    }
}
