//! Documents and snapshots, against lexing afresh. `LEXGEN_EFFORT=20` tries twenty times as many edits.

mod callbacks;
mod document;
mod grammars;
#[path = "../../examples/javascript/javascript.rs"]
mod javascript;
mod snapshots;

use fastrand::Rng;
use lexgen_oracle::{Edited, effort, follows_edits};

/// Edits documents that are made of `pieces`, which are split at `|`, in chunks of several weights.
fn edit_at_random(open: impl Fn(&[u8], usize) -> Box<dyn Edited>, pieces: &str) {
    let pieces: Vec<&str> = pieces.split('|').collect();
    for seed in 0..6 * effort() as u64 {
        let mut rng = Rng::with_seed(seed);
        // Each text lacks some pieces, so that some leave an opener unclosed for long.
        let mut own: Vec<&str> = pieces.iter().copied().filter(|_| rng.u8(..3) > 0).collect();
        own.push(" ");
        let len = [20, 150, 400][seed as usize % 3];
        let text: String = (0..len).map(|_| own[rng.usize(..own.len())]).collect();
        let mut document = open(text.as_bytes(), [1, 2, 5, 16][seed as usize % 4]);
        let mut piece = || pieces[rng.usize(..pieces.len())].into();
        if let Err(why) = follows_edits(&mut *document, 50, seed, &mut piece) {
            panic!("seed {seed}: {why}");
        }
    }
}
