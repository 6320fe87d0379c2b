//! The search, over text that may come in chunks.

#[cfg(feature = "simd")]
use super::anchors::Payoff;
use super::batch::Batch;
use super::table::{Link, State, WordId, WordTable};
use crate::base::Span;

/// A search under way. It keeps no text, so a word may lie across any number of chunks.
#[derive(Clone)]
pub struct WordSearch<'t> {
    table: &'t WordTable<'t>,
    /// How many bytes came before the chunk.
    base: usize,
    /// How many bytes of the chunk are read, and the state after them.
    at: usize,
    state: State,
    /// The bytes of the chunk to read one at a time. Once in them, a return to the root ends the walk.
    walk: Span,
    /// The batch that ends at `at`, while it has hits.
    batch: Batch,
    /// The words yet to be reported that end at `end` in the whole text.
    outputs: Link,
    end: usize,
    #[cfg(feature = "simd")]
    payoff: Payoff,
}

impl<'t> WordSearch<'t> {
    /// A search at the start of a text.
    #[inline]
    pub fn new(table: &'t WordTable<'t>) -> Self {
        Self {
            table,
            base: 0,
            at: 0,
            state: State::ROOT,
            walk: 0..0,
            batch: Batch::EMPTY,
            outputs: Link::END,
            end: 0,
            #[cfg(feature = "simd")]
            payoff: Payoff::default(),
        }
    }

    /// The next occurrence that ends in `chunk`, with its span in the whole text.
    ///
    /// Pass the same chunk until this gives `None`, and the next chunk from then on.
    #[inline]
    pub fn next_in(&mut self, chunk: &[u8]) -> Option<(WordId, Span)> {
        loop {
            if let Some(output) = self.table.output(self.outputs) {
                self.outputs = output.next;
                return Some((output.word, self.end - output.len..self.end));
            }
            if let Some((state, after)) = self.batch.next_hit() {
                self.report(state, self.at - after);
            } else if self.at < chunk.len() {
                self.read_on(chunk);
            } else {
                (self.base, self.at, self.walk) = (self.base + chunk.len(), 0, 0..0);
                return None;
            }
        }
    }

    #[inline]
    fn report(&mut self, state: State, at: usize) {
        (self.outputs, self.end) = (self.table.outputs(state), self.base + at);
    }

    /// Reads some more of `chunk`, in the quickest way that applies.
    fn read_on(&mut self, chunk: &[u8]) {
        if self.at >= self.walk.end {
            match chunk[self.at..].first_chunk() {
                None => self.walk = chunk.len()..chunk.len(),
                Some(_) if self.skip(chunk) => {}
                Some(bytes) => {
                    self.state = self.batch.run(*self.table, self.state, bytes);
                    self.at += bytes.len();
                    return;
                }
            }
        }
        self.walk_on(chunk);
    }

    /// Steps to the end of the walk, or to the first state with outputs.
    #[inline]
    fn walk_on(&mut self, chunk: &[u8]) {
        let (table, mut state, mut at) = (*self.table, self.state, self.at);
        for &byte in &chunk[at..self.walk.end] {
            (state, at) = (table.next(state, byte), at + 1);
            if table.has_outputs(state) {
                self.report(state, at);
                break;
            }
            if (at > self.walk.start) & (state == State::ROOT) {
                self.walk = 0..0;
                break;
            }
        }
        (self.state, self.at) = (state, at);
    }

    /// Moves to where a word can next begin, and plans a walk past its anchor. Says whether it did.
    #[cfg(feature = "simd")]
    #[inline]
    fn skip(&mut self, chunk: &[u8]) -> bool {
        /// Text that keeps the search from the root for longer is better read in batchs.
        const PAST_ANCHOR: usize = 64;
        let Some(anchors) = &self.table.anchors else { return false };
        // Away from the root a word is under way, and its anchor may be behind.
        if self.state != State::ROOT || !self.payoff.may_skip(self.base + self.at) {
            return false;
        }
        let ahead = anchors.find(&chunk[self.at..]);
        let (anchor, skipped) = (self.at + ahead, ahead.saturating_sub(anchors.reach));
        self.payoff.record(self.base + self.at, skipped, ahead - skipped);
        self.walk = anchor..chunk.len().min(anchor + PAST_ANCHOR);
        self.at += skipped;
        true
    }

    #[cfg(not(feature = "simd"))]
    fn skip(&mut self, _: &[u8]) -> bool {
        false
    }
}
