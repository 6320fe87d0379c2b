//! `--count`.

use std::collections::BTreeMap;
use std::io;

use serde_json::json;

use super::{Format, Printer, Tally};
use crate::interpreter::{Current, Kind, KindId};
use crate::terminal::{Out, json_text};

pub(super) struct Silent;

impl Printer for Silent {
    fn token(&mut self, _: KindId, _: &impl Current, _: &mut Out) -> io::Result<()> {
        Ok(())
    }
}

pub(super) fn summary(kinds: &[Kind], tally: &Tally, format: Format) -> String {
    let mut by_name: BTreeMap<&str, u64> = BTreeMap::new();
    for place in (0..kinds.len()).filter(|&place| tally.shown[place]) {
        *by_name.entry(&kinds[place].name).or_default() += tally.counts[place];
    }
    let tokens: u64 = by_name.values().sum();
    if format != Format::Json {
        return tokens.to_string();
    }
    json_text(&json!({ "tokens": tokens, "errors": tally.errors.count, "by_token": by_name }))
}
