//! Which passes run. Tests turn them off by `#[lexer(__tuning(..))]`, to compare with the plain machine.

use lexgen_grammar::{Errors, Grammar};

#[derive(Clone, Copy)]
pub(crate) struct Tuning {
    /// Without the machine, the table lexes everything.
    pub(super) machine: bool,
    pub(super) keywords: bool,
    pub(super) widening: bool,
    pub(super) retraction: bool,
    pub(super) short_loops: bool,
    pub(super) acceleration: bool,
    pub(super) filter: bool,
    pub(super) blanks: bool,
    /// Without these, the table finds all groups.
    pub(crate) tag_passes: bool,
    pub(crate) vectors: bool,
    /// Unoptimised vector code is slower than a byte loop, so debug builds leave it out unless asked.
    pub(crate) debug_vectors: bool,
}

impl Tuning {
    pub(crate) fn of(grammar: &Grammar, errors: &mut Errors) -> Self {
        let mut tuning = Self {
            machine: true,
            keywords: true,
            widening: true,
            retraction: true,
            short_loops: true,
            acceleration: true,
            blanks: true,
            filter: true,
            tag_passes: true,
            vectors: true,
            debug_vectors: false,
        };
        for name in &grammar.settings.tuning {
            match name.to_string().as_str() {
                "no_machine" => tuning.machine = false,
                "no_keywords" => tuning.keywords = false,
                "no_widening" => tuning.widening = false,
                "no_retraction" => tuning.retraction = false,
                "no_short_loops" => tuning.short_loops = false,
                "no_acceleration" => tuning.acceleration = false,
                "no_blanks" => tuning.blanks = false,
                "no_filter" => tuning.filter = false,
                "no_tag_passes" => tuning.tag_passes = false,
                "no_vectors" => tuning.vectors = false,
                "debug_vectors" => tuning.debug_vectors = true,
                _ => errors.at(name, format!("unknown pass `{name}`")),
            }
        }
        tuning
    }
}
