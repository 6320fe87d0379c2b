//! The groups of a token, as `regex-automata` finds them, and how a token with groups is shown.

use lexgen_automata::Pattern;
use lexgen_grammar::Variant;
use regex_automata::nfa::thompson::{Compiler, Config, pikevm::PikeVM};
use regex_automata::{Anchored, Input};
use regex_syntax::hir::{Hir, Look};

/// Finds the groups of one pattern in a text that it matches whole.
pub(crate) struct Captures(PikeVM);

impl Captures {
    pub(crate) fn new(pattern: &Pattern) -> Self {
        let whole = Hir::concat(vec![pattern.__body().clone(), Hir::look(Look::End)]);
        let nfa = Compiler::new().configure(Config::new().utf8(false)).build_from_hir(&whole);
        Self(PikeVM::new_from_nfa(nfa.expect("a pattern within the limits")).expect("no `\\b`"))
    }

    /// The text of the group `name`.
    pub(crate) fn group<'t>(&self, text: &'t [u8], name: &str) -> Option<&'t [u8]> {
        let (mut found, input) =
            (self.0.create_captures(), Input::new(text).anchored(Anchored::Yes));
        self.0.search(&mut self.0.create_cache(), &input, &mut found);
        assert!(found.is_match(), "a token matches its pattern");
        found.get_group_by_name(name).map(|span| &text[span.range()])
    }
}

/// A variant, without its syntax, which cannot cross threads.
pub(crate) struct Shape {
    name: String,
    /// The name of each named field, and whether it is an `Option`.
    fields: Vec<(String, bool)>,
}

impl Shape {
    pub(crate) fn of(variant: &Variant) -> Self {
        let fields = variant.named_fields.iter().map(|it| (it.group_name(), it.is_optional));
        Self { name: variant.plain_name(), fields: fields.collect() }
    }

    /// A token as `Debug` shows it, if its named fields hold text or bytes as the input does.
    pub(crate) fn show<'t>(
        &self,
        is_text: bool,
        group: impl Fn(&str) -> Option<&'t [u8]>,
    ) -> String {
        let fields = self.fields.iter().map(|(name, is_optional)| {
            let value = group(name).map(|bytes| match is_text {
                true => format!("{:?}", String::from_utf8_lossy(bytes)),
                false => format!("{bytes:?}"),
            });
            match value {
                Some(value) if *is_optional => format!("{name}: Some({value})"),
                Some(value) => format!("{name}: {value}"),
                None => format!("{name}: None"),
            }
        });
        match fields.collect::<Vec<String>>().join(", ") {
            fields if fields.is_empty() => self.name.clone(),
            fields => format!("{} {{ {fields} }}", self.name),
        }
    }
}
