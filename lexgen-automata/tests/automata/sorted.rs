//! The sorted vectors and the sort, against those of the standard library.

use std::collections::{BTreeMap, BTreeSet};

use lexgen_automata::sorted::{SortedMap, SortedSet, sort_by_key};

#[test]
fn a_map_and_a_set_act_as_the_trees_do() {
    let mut random = fastrand::Rng::with_seed(1);
    let (mut map, mut tree_map) = (SortedMap::new(), BTreeMap::new());
    let (mut set, mut tree_set) = (SortedSet::new(), BTreeSet::new());
    for value in 0..2000 {
        let key = random.u8(..40);
        match random.u8(..3) {
            0 => {
                assert_eq!(map.insert(key, value), tree_map.insert(key, value));
                assert_eq!(set.insert(key), tree_set.insert(key));
            }
            1 => {
                assert_eq!(map.remove(&key), tree_map.remove(&key));
                assert_eq!(set.remove(&key), tree_set.remove(&key));
            }
            _ => {
                assert_eq!(map.or_insert_with(key, |_| value), tree_map.entry(key).or_insert(value))
            }
        }
        let key = random.u8(..40);
        assert_eq!(
            (map.get(&key), set.contains(&key)),
            (tree_map.get(&key), tree_set.contains(&key))
        );
        assert!(map.clone().into_iter().eq(tree_map.clone()) && set.iter().eq(&tree_set));
    }
}

#[test]
fn the_sort_is_stable() {
    let mut random = fastrand::Rng::with_seed(2);
    for len in 0..200 {
        let mut items: Vec<(u8, usize)> = (0..len).map(|index| (random.u8(..30), index)).collect();
        let mut expected = items.clone();
        expected.sort_by_key(|item| item.0);
        sort_by_key(&mut items, |item| item.0);
        assert_eq!(items, expected);
    }
}
