//! A symbol table: each distinct name gets a small id and an entry.

mod entry;

use alloc::vec::Vec;
use core::hash::BuildHasher;
use core::ops::{Index, IndexMut};

use hashbrown::{DefaultHashBuilder, HashTable};
use unicase::UniCase;

pub use self::entry::{Occurrence, Symbol, SymbolEntry};

/// A table of names, to keep in a lexer's `extras` and fill with [`Scanner::intern`](crate::Scanner::intern).
///
/// `K` is the type of its keywords, and `D` that of your own data in each entry.
/// Index it with a [`Symbol`] to get the [`SymbolEntry`].
#[derive(Clone, Debug)]
pub struct Symbols<K = (), D = ()> {
    entries: Vec<SymbolEntry<K, D>>,
    /// Finds an entry by the hash of its name, so that each name is stored once.
    index: HashTable<Symbol>,
    names: Names,
}

/// When two names are the same.
#[derive(Clone, Debug, Default)]
struct Names {
    ignore_case: bool,
    hasher: DefaultHashBuilder,
}

impl Names {
    fn hash(&self, name: &str) -> u64 {
        if self.ignore_case {
            self.hasher.hash_one(UniCase::new(name))
        } else {
            self.hasher.hash_one(name)
        }
    }

    fn are_same(&self, left: &str, right: &str) -> bool {
        left == right || self.ignore_case && unicase::eq(left, right)
    }
}

impl<K, D> Symbols<K, D> {
    /// An empty table in which case matters.
    pub fn new() -> Self {
        Self { entries: Vec::new(), index: HashTable::new(), names: Names::default() }
    }

    /// An empty table in which names that differ only in case are one, by Unicode's full case folding.
    pub fn ignoring_case() -> Self {
        Self { names: Names { ignore_case: true, ..Names::default() }, ..Self::new() }
    }

    /// The symbol of `name`, if it is in the table.
    pub fn find(&self, name: &str) -> Option<Symbol> {
        self.find_hashed(name, self.names.hash(name))
    }

    /// How many entries there are, keywords included.
    pub fn len(&self) -> usize {
        self.entries.len()
    }

    /// Whether there are no entries.
    pub fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    /// The entries, in the order in which they were added.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = (Symbol, &SymbolEntry<K, D>)> {
        self.entries.iter().enumerate().map(|(index, entry)| (Symbol::at(index), entry))
    }

    fn find_hashed(&self, name: &str, hash: u64) -> Option<Symbol> {
        self.index.find(hash, |&symbol| self.names.are_same(self[symbol].name(), name)).copied()
    }
}

impl<K, D: Default> Symbols<K, D> {
    /// Adds keywords that can never be names.
    #[must_use]
    pub fn reserved<'k>(self, keywords: impl IntoIterator<Item = (&'k str, K)>) -> Self {
        self.preload(keywords, true)
    }

    /// Adds words that are names to the lexer, and keywords only where the parser says so, as in PL/I.
    #[must_use]
    pub fn unreserved<'k>(self, keywords: impl IntoIterator<Item = (&'k str, K)>) -> Self {
        self.preload(keywords, false)
    }

    /// The symbol of `name`, which is added if it is new. This records no occurrence.
    ///
    /// # Panics
    /// If the table already has 2³² entries.
    pub fn intern(&mut self, name: &str) -> Symbol {
        let hash = self.names.hash(name);
        self.find_hashed(name, hash).unwrap_or_else(|| {
            let Self { entries, index, names } = self;
            let symbol = Symbol::at(entries.len());
            entries.push(SymbolEntry::new(name));
            index.insert_unique(hash, symbol, |old| names.hash(entries[old.index()].name()));
            symbol
        })
    }

    fn preload<'k>(
        mut self,
        keywords: impl IntoIterator<Item = (&'k str, K)>,
        reserved: bool,
    ) -> Self {
        for (name, keyword) in keywords {
            let symbol = self.intern(name);
            self[symbol].keyword = Some(keyword);
            self[symbol].reserved = reserved;
        }
        self
    }
}

impl<K, D> Default for Symbols<K, D> {
    fn default() -> Self {
        Self::new()
    }
}

impl<K, D> Index<Symbol> for Symbols<K, D> {
    type Output = SymbolEntry<K, D>;

    fn index(&self, symbol: Symbol) -> &Self::Output {
        &self.entries[symbol.index()]
    }
}

impl<K, D> IndexMut<Symbol> for Symbols<K, D> {
    fn index_mut(&mut self, symbol: Symbol) -> &mut Self::Output {
        &mut self.entries[symbol.index()]
    }
}

/// Lets the table be the extras, as well as a part of them.
impl<K, D> AsMut<Self> for Symbols<K, D> {
    fn as_mut(&mut self) -> &mut Self {
        self
    }
}
