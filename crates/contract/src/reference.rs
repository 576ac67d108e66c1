//! Every operation on every pair from every way to cut every subset in two.

use std::collections::{BTreeMap, HashSet};
use std::hash::Hash;
use std::rc::Rc;

use countdown_core::{Op, Rules};

use crate::shape::Shape;
use crate::value::Value;

/// Each reachable answer, with the fewest tiles that reach it.
pub(crate) fn fewest_tiles(tiles: &[u64], rules: Rules) -> BTreeMap<u64, usize> {
    let values = closure(tiles, rules, Value::from, |a, op, b| a.step(op, b, rules), |_| true);
    let mut fewest = BTreeMap::new();
    for (used, value) in values {
        if let Some(value) = value.answer() {
            let least = fewest.entry(value).or_insert(used);
            *least = used.min(*least);
        }
    }
    fewest
}

/// The distinct solutions, by value.
pub(crate) fn solutions(tiles: &[u64], rules: Rules) -> BTreeMap<u64, HashSet<Rc<Shape>>> {
    let join = |a: &_, op, b: &_| Shape::join(a, op, b, rules);
    let mut by_value = BTreeMap::<_, HashSet<_>>::new();
    for (_, shape) in closure(tiles, rules, Shape::tile, join, |shape| shape.is_allowed(rules)) {
        if let Some(value) = shape.value.answer() {
            by_value.entry(value).or_default().insert(shape);
        }
    }
    by_value
}

/// Whether an answer may use just the `chosen` of the `tiles`.
pub(crate) fn is_permitted(chosen: &[u64], tiles: &[u64], rules: Rules) -> bool {
    let required = rules.required_tiles(tiles);
    let copies = |all: &[u64], tile: &u64| all.iter().filter(|&other| other == tile).count();
    rules.sizes(tiles.len()).contains(&chosen.len())
        && required.iter().all(|tile| copies(chosen, tile) >= copies(&required, tile))
}

/// All that `join` makes from each subset that the rules allow, with the size of that subset.
fn closure<T: Eq + Hash>(
    tiles: &[u64],
    rules: Rules,
    tile: impl Fn(u64) -> T,
    join: impl Fn(&T, Op, &T) -> Option<T>,
    keep: impl Fn(&T) -> bool,
) -> impl Iterator<Item = (usize, T)> {
    let mut made = vec![HashSet::new()];
    for set in 1usize..1 << tiles.len() {
        let mut here = HashSet::new();
        for left in (1..set).filter(|left| left & set == *left) {
            for a in &made[left] {
                for b in &made[set ^ left] {
                    here.extend(Op::ALL.iter().filter_map(|&op| join(a, op, b)));
                }
            }
        }
        here.retain(&keep);
        if set.is_power_of_two() {
            here.insert(tile(tiles[set.ilog2() as usize]));
        }
        made.push(here);
    }
    let chosen = |set: usize| {
        Vec::from_iter((0..tiles.len()).filter(|at| (set >> at) & 1 == 1).map(|at| tiles[at]))
    };
    let allowed: Vec<_> = made
        .into_iter()
        .enumerate()
        .filter(|(set, _)| is_permitted(&chosen(*set), tiles, rules))
        .collect();
    allowed
        .into_iter()
        .flat_map(|(set, here)| here.into_iter().map(move |t| (set.count_ones() as usize, t)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn known_counts_hold() {
        let classic = Rules::default();
        let both = classic.with_use_all(true).with_fractions(true);
        assert_eq!(solutions(&[5, 5, 4, 4], classic)[&100].len(), 2);
        assert_eq!(solutions(&[1, 2, 3, 4], both)[&24].len(), 3);
        let found = solutions(&[3, 7, 8, 10, 25, 50], classic);
        assert_eq!(found.range(100..=999).map(|(_, shapes)| shapes.len()).sum::<usize>(), 20_759);
    }
}
