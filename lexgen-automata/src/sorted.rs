//! A map and a set as sorted vectors, and a sort, for the crates that the derive runs.
//!
//! Each user compiles those crates, and each `BTreeMap` or sort of another type adds thousands of
//! lines to that. These add a few hundred. An insertion moves the later entries, so they suit up to
//! some ten thousand.

use std::borrow::Borrow;
use std::cmp::Ordering;
use std::ops::{Deref, Index};

/// A map that iterates in the order of its keys. It derefs to its entries.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SortedMap<K, V>(Vec<(K, V)>);

impl<K, V> SortedMap<K, V> {
    /// An empty map.
    pub const fn new() -> Self {
        Self(Vec::new())
    }

    /// The keys.
    pub fn keys(&self) -> impl Iterator<Item = &K> {
        self.0.iter().map(|(key, _)| key)
    }

    /// The values.
    pub fn values(&self) -> impl Iterator<Item = &V> {
        self.0.iter().map(|(_, value)| value)
    }

    /// Keeps the entries that pass `test`.
    pub fn retain(&mut self, test: impl FnMut(&(K, V)) -> bool) {
        self.0.retain(test);
    }
}

impl<K: Ord, V> SortedMap<K, V> {
    fn search<Q: Ord + ?Sized>(&self, key: &Q) -> Result<usize, usize>
    where
        K: Borrow<Q>,
    {
        search(self.0.len(), &|index| self.0[index].0.borrow().cmp(key))
    }

    /// The value of `key`.
    pub fn get<Q: Ord + ?Sized>(&self, key: &Q) -> Option<&V>
    where
        K: Borrow<Q>,
    {
        Some(&self.0[self.search(key).ok()?].1)
    }

    /// Whether `key` has a value.
    pub fn contains_key<Q: Ord + ?Sized>(&self, key: &Q) -> bool
    where
        K: Borrow<Q>,
    {
        self.search(key).is_ok()
    }

    /// Sets the value of `key`, and returns the one before.
    pub fn insert(&mut self, key: K, value: V) -> Option<V> {
        match self.search(&key) {
            Ok(index) => Some(std::mem::replace(&mut self.0[index].1, value)),
            Err(index) => {
                self.0.insert(index, (key, value));
                None
            }
        }
    }

    /// Takes out the value of `key`.
    pub fn remove(&mut self, key: &K) -> Option<V> {
        Some(self.0.remove(self.search(key).ok()?).1)
    }

    /// The value of `key`, which `make` makes if it had none.
    pub fn or_insert_with(&mut self, key: K, make: impl FnOnce(&K) -> V) -> &mut V {
        let found = self.search(&key);
        let (Ok(index) | Err(index)) = found;
        if found.is_err() {
            let value = make(&key);
            self.0.insert(index, (key, value));
        }
        &mut self.0[index].1
    }

    /// The value of `key`, which is the default if it had none.
    pub fn or_default(&mut self, key: K) -> &mut V
    where
        V: Default,
    {
        self.or_insert_with(key, |_| V::default())
    }
}

/// A set that iterates in order. It derefs to its items.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct SortedSet<T>(Vec<T>);

impl<T> SortedSet<T> {
    /// An empty set.
    pub const fn new() -> Self {
        Self(Vec::new())
    }
}

impl<T: Ord> SortedSet<T> {
    /// The set of `item` alone.
    pub fn of(item: T) -> Self {
        Self(vec![item])
    }

    fn search(&self, item: &T) -> Result<usize, usize> {
        search(self.0.len(), &|index| self.0[index].cmp(item))
    }

    /// Whether it holds `item`.
    pub fn contains(&self, item: &T) -> bool {
        self.search(item).is_ok()
    }

    /// Adds `item`, and says whether that is new.
    pub fn insert(&mut self, item: T) -> bool {
        let Err(index) = self.search(&item) else { return false };
        self.0.insert(index, item);
        true
    }

    /// Removes `item`, and says whether it was there.
    pub fn remove(&mut self, item: &T) -> bool {
        let Ok(index) = self.search(item) else { return false };
        self.0.remove(index);
        true
    }

    /// Keeps the items that pass `test`.
    pub fn retain(&mut self, test: impl FnMut(&T) -> bool) {
        self.0.retain(test);
    }
}

/// The traits that a map and a set share. An `$item` is inserted as the `$argument`s.
macro_rules! collection {
    ($name:ident<$key:ident $(, $value:ident)?> of $entry:ty, $item:pat_param => $($argument:ident),*) => {
        impl<$key $(, $value)?> Default for $name<$key $(, $value)?> {
            fn default() -> Self {
                Self::new()
            }
        }

        impl<$key $(, $value)?> Deref for $name<$key $(, $value)?> {
            type Target = [$entry];

            fn deref(&self) -> &[$entry] {
                &self.0
            }
        }

        impl<$key $(, $value)?> IntoIterator for $name<$key $(, $value)?> {
            type Item = $entry;
            type IntoIter = std::vec::IntoIter<$entry>;

            fn into_iter(self) -> Self::IntoIter {
                self.0.into_iter()
            }
        }

        impl<'a, $key $(, $value)?> IntoIterator for &'a $name<$key $(, $value)?> {
            type Item = &'a $entry;
            type IntoIter = std::slice::Iter<'a, $entry>;

            fn into_iter(self) -> Self::IntoIter {
                self.0.iter()
            }
        }

        impl<$key: Ord $(, $value)?> Extend<$entry> for $name<$key $(, $value)?> {
            fn extend<I: IntoIterator<Item = $entry>>(&mut self, items: I) {
                for $item in items {
                    self.insert($($argument),*);
                }
            }
        }

        impl<$key: Ord $(, $value)?> FromIterator<$entry> for $name<$key $(, $value)?> {
            fn from_iter<I: IntoIterator<Item = $entry>>(items: I) -> Self {
                let mut all = Self::new();
                all.extend(items);
                all
            }
        }
    };
}

collection!(SortedMap < K, V > of(K, V), (key, value) => key, value);
collection!(SortedSet<T> of T, item => item);

impl<K: Ord + Borrow<Q>, Q: Ord + ?Sized, V> Index<&Q> for SortedMap<K, V> {
    type Output = V;

    #[track_caller]
    fn index(&self, key: &Q) -> &V {
        self.get(key).expect("the key is in the map")
    }
}

/// Sorts `items` by `key`, and keeps the order of equal ones.
pub fn sort_by_key<T, K: Ord>(items: &mut [T], key: impl Fn(&T) -> K) {
    let mut keys: Vec<K> = Vec::new();
    for item in &*items {
        keys.push(key(item));
    }
    for (one, other) in sorting_swaps(items.len(), &|one, other| keys[one].cmp(&keys[other])) {
        items.swap(one, other);
    }
}

/// The swaps that sort `len` items, which `compare` compares by their first indices.
fn sorting_swaps(len: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<(usize, usize)> {
    let mut sources: Vec<usize> = (0..len).collect();
    sources.sort_unstable_by(|&one, &other| compare(one, other).then(one.cmp(&other)));
    let mut swaps: Vec<(usize, usize)> = Vec::new();
    for first in 0..len {
        // The first item of a cycle is passed along it, and each swap puts one other in its place.
        let mut place = first;
        loop {
            let source = std::mem::replace(&mut sources[place], place);
            if source == first {
                break;
            }
            swaps.push((place, source));
            place = source;
        }
    }
    swaps
}

/// A binary search among `len` items, where `compare` tells how one stands to the item that is sought.
fn search(len: usize, compare: &dyn Fn(usize) -> Ordering) -> Result<usize, usize> {
    let (mut low, mut high) = (0, len);
    while low < high {
        let middle = low + (high - low) / 2;
        match compare(middle) {
            Ordering::Less => low = middle + 1,
            Ordering::Equal => return Ok(middle),
            Ordering::Greater => high = middle,
        }
    }
    Err(low)
}
