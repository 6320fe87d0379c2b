//! The fragment for trailing context, less what a `not_followed_by` beside it rules out.

use std::collections::HashMap;
use std::collections::hash_map::Entry;

use super::thompson::Fragment;
use super::{ByteEdge, NfaState};
use crate::pattern::{ContextFilter, Pair, Product};
use crate::{LimitError, NfaStateId, Pattern};

/// A state of the product, and how many bytes led there, counted as far as the filter needs.
type Place = (Pair, usize);

impl Fragment<'_> {
    /// The trailing context of `pattern`, if it has one, and then `next`.
    pub(super) fn context(
        &mut self,
        pattern: &Pattern,
        next: NfaStateId,
    ) -> Result<NfaStateId, LimitError> {
        let Some(context) = &pattern.trailing else { return Ok(next) };
        let Some(ContextFilter { forbidden, min_len, is_exact }) = &pattern.context_filter else {
            return self.expression(context, next);
        };
        let product =
            Product::new(context, forbidden).map_err(|it| LimitError { rule: self.rule, ..it })?;

        let first = self.add(NfaState::Split(Vec::new()))?;
        let mut pending: Vec<Place> = vec![(product.start(), 0)];
        let mut states: HashMap<Place, NfaStateId> = HashMap::from([(pending[0], first)]);
        while let Some(place @ (pair, len)) = pending.pop() {
            let is_long_enough = len == *min_len;
            let mut edges: Vec<ByteEdge> = Vec::new();
            for byte in (0..=u8::MAX).filter(|_| !(is_long_enough && *is_exact)) {
                let Some(pair) = product.next(pair, byte) else { continue };
                let target: Place = (pair, (len + 1).min(*min_len));
                let to = match states.entry(target) {
                    Entry::Occupied(known) => *known.get(),
                    Entry::Vacant(new) => {
                        pending.push(target);
                        *new.insert(self.add(NfaState::Split(Vec::new()))?)
                    }
                };
                match edges.last_mut() {
                    Some(edge) if edge.to == to && edge.last + 1 == byte => edge.last = byte,
                    _ => edges.push(ByteEdge { first: byte, last: byte, to }),
                }
            }
            let go_on =
                if edges.is_empty() { None } else { Some(self.add(NfaState::Bytes(edges))?) };
            let end = (is_long_enough && product.accepts(pair)).then_some(next);
            self.states()[states[&place].index()] =
                NfaState::Split(go_on.into_iter().chain(end).collect());
        }
        Ok(first)
    }
}
