//! The inputs that each lexer gets, and what all its front ends must give for them.

use lexgen_grammar::Errors;
use lexgen_oracle::{
    Disagreement, Expected, Lexed, Reference, THREADED_LEN, Texts, agrees_with_reference,
    assert_on_all, effort, parse_enum, same_items,
};

use crate::drivers::{FrontEnd, Run};

/// Turns the reference's items for an input into those of the lexer, or of its adaptor.
type Model<'a> = Box<dyn Fn(&[u8], Vec<Expected>) -> Vec<Expected> + 'a>;

/// How `Debug` shows the field of a variant, given the input before the token and the token's text.
type Field = fn(&str, &[u8], &[u8]) -> Option<String>;

pub struct Case<'a> {
    source: &'a str,
    pub reference: Reference,
    front_ends: Vec<FrontEnd>,
    pub model: Model<'a>,
    pub field: Field,
}

impl<'a> Case<'a> {
    /// `source` is the enum that the reference reads.
    pub fn new(source: &'a str, front_ends: Vec<FrontEnd>) -> Self {
        let mut errors = Errors::default();
        let reference = Reference::new(parse_enum(source, &mut errors));
        assert_eq!(errors.count(), 0, "{source}");
        Self {
            source,
            reference,
            front_ends,
            model: Box::new(|_, items| items),
            field: |_, _, _| None,
        }
    }

    /// Checks short inputs, and in release also a long one. Unoptimised, that takes the reference seconds.
    pub fn run(&self) {
        self.run_short();
        if !cfg!(debug_assertions) {
            self.run_long();
        }
    }

    pub fn run_short(&self) {
        let mut texts = Texts::new(&self.reference, 2);
        let mut inputs = vec![Vec::new(), texts.every_rule()];
        for _ in 0..effort() * if cfg!(debug_assertions) { 2 } else { 20 } {
            inputs.extend([5, 30, 100, 500, 1500].map(|len| texts.text(len)));
        }
        self.run_on(inputs);
    }

    pub fn run_on(&self, inputs: impl IntoIterator<Item = Vec<u8>>) {
        assert_on_all(self.source, inputs, |input| self.check(input));
    }

    /// Checks an input that takes threads and many refills of a buffer. It is too long to shrink.
    pub fn run_long(&self) {
        let (mut texts, mut input) = (Texts::new(&self.reference, 3), Vec::new());
        while input.len() < THREADED_LEN {
            input.extend(texts.text(500));
        }
        if let Err(why) = self.check(&input) {
            panic!("{}\non the long input\n{why}", self.source);
        }
    }

    /// The reference fixes kinds and spans. In all else, the front ends must agree with the first.
    fn check(&self, input: &[u8]) -> Result<(), Disagreement> {
        let expected = (self.model)(input, self.reference.lex(input));
        let mut first: Option<Vec<Lexed>> = None;
        for FrontEnd { name, run: drive } in &self.front_ends {
            let mut run = Run::new(input, input.len() as u64);
            drive(&mut run);
            let outcome = match &first {
                Some(first) => same_items(&run.items, first),
                None => agrees_with_reference(&run.items, &expected)
                    .and_then(|()| self.check_fields(input, &run.items)),
            };
            outcome.map_err(|why| format!("{name}: {why}"))?;
            first.get_or_insert(run.items);
        }
        Ok(())
    }

    fn check_fields(&self, input: &[u8], items: &[Lexed]) -> Result<(), Disagreement> {
        for (token, span) in items {
            if let Ok(shown) = token
                && let Some((variant, _)) = shown.split_once('(')
                && let Some(field) =
                    (self.field)(variant, &input[..span.start], &input[span.clone()])
                && *shown != format!("{variant}({field})")
            {
                return Err(format!("{shown} at {span:?} should hold {field}"));
            }
        }
        Ok(())
    }
}
