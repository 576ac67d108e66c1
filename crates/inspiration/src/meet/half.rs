//! The merged states of one half of a line.
//!
//! Undoing `+ - * /` is playing `- + / *`, so both halves are built alike. They differ only in
//! where they start: at each card, or at the target.

use std::collections::HashMap;
use std::hash::BuildHasherDefault;
use std::sync::Mutex;

use ahash::AHasher;
use countdown_core::search::{Bag, Lease, Pacer, TileSet, lock};
use countdown_core::{Budget, Halt, Op};

use super::value::Value;
use crate::line::Play;

/// Hashing is fixed, so that the order of lines is repeatable.
pub(super) type Map<K, V> = HashMap<K, V, BuildHasherDefault<AHasher>>;

/// Each value that a set of cards leads to, with the number of different ways.
pub(super) type States<V> = Map<V, u128>;

pub(super) struct Half<'a, V: Value> {
    bag: &'a Bag,
    budget: &'a Budget,
    /// The size of the sets that it starts from.
    start: u32,
    states: Map<TileSet, States<V>>,
    lease: Lease,
}

/// The memory of a hash table with room for `count` entries.
pub(super) fn table_bytes<T>(count: usize) -> usize {
    (count * 8 / 7).max(4).next_power_of_two() * (size_of::<T>() + 1) + 32
}

impl<'a, V: Value> Half<'a, V> {
    /// The values of the first `size` cards.
    pub(super) fn forward(bag: &'a Bag, size: u32, budget: &'a Budget) -> Result<Self, Halt> {
        Self::grow(bag, bag.extensions(0), 1, size, budget)
    }

    /// The values from which the last `size` cards reach `target`.
    pub(super) fn backward(
        bag: &'a Bag,
        target: u64,
        size: u32,
        budget: &'a Budget,
    ) -> Result<Self, Halt> {
        Self::grow(bag, [(0, target)].into_iter(), 0, size, budget)
    }

    fn grow(
        bag: &'a Bag,
        starts: impl Iterator<Item = (TileSet, u64)>,
        start: u32,
        size: u32,
        budget: &'a Budget,
    ) -> Result<Self, Halt> {
        let states = starts.map(|(set, value)| (set, States::from_iter([(V::card(value), 1)])));
        let mut half = Self { bag, budget, start, states: states.collect(), lease: budget.lease() };
        for size in start + 1..=size {
            let sets = bag.subsets(bag.all(), size as usize);
            let layer = Mutex::new(Vec::new());
            let outcome = budget.for_each(sets, |set, pacer| {
                let states = half.merge(set, pacer)?;
                lock(&layer).push((set, states));
                Ok(())
            });
            half.states.extend(lock(&layer).drain(..));
            outcome?;
        }
        Ok(half)
    }

    /// The states of `set`, from those with one card fewer.
    fn merge(&self, set: TileSet, pacer: &mut Pacer<'_>) -> Result<States<V>, Halt> {
        // The set's own slots, in a list and in a map that may both be doubling.
        self.lease.grow(8 * size_of::<(TileSet, States<V>)>())?;
        let mut merged = States::<V>::default();
        let mut paid = 0;
        for (before, card) in self.last_cards(set) {
            for (value, &ways) in self.states(before) {
                pacer.tick(Op::ALL.len())?;
                if merged.capacity() - merged.len() < Op::ALL.len() {
                    let room = (2 * merged.capacity()).max(14);
                    let bytes = table_bytes::<(V, u128)>(room) + room * value.heap_bytes();
                    self.lease.grow(bytes)?;
                    merged.reserve(room - merged.len());
                    self.lease.shrink(std::mem::replace(&mut paid, bytes));
                }
                for op in Op::ALL {
                    let total = merged.entry(value.apply(op, card)).or_default();
                    // Half a line has so many ways only in a hand whose tables fit no memory.
                    *total = total.checked_add(ways).ok_or(Halt::Memory)?;
                }
            }
        }
        Ok(merged)
    }

    pub(super) fn states(&self, set: TileSet) -> &States<V> {
        &self.states[&set]
    }

    /// Each different card of `set`, with the set that it leaves.
    pub(super) fn last_cards(&self, set: TileSet) -> impl Iterator<Item = (TileSet, u64)> {
        let bag = self.bag;
        bag.subsets(set, 1)
            .flat_map(move |one| bag.values(one).map(move |c| (bag.without(set, one), c)))
    }

    /// Visits each way from a state back to the start, with the set that it starts from.
    /// The plays that lead there are pushed on `trail`.
    pub(super) fn retrace(
        &self,
        set: TileSet,
        value: &V,
        trail: &mut Vec<Play>,
        visit: &mut impl FnMut(TileSet, &[Play]) -> Result<(), Halt>,
    ) -> Result<(), Halt> {
        if set.count_ones() == self.start {
            return visit(set, trail);
        }
        for (before, card) in self.last_cards(set) {
            for op in Op::ALL {
                let earlier = value.apply(op, card);
                if self.states(before).contains_key(&earlier) {
                    trail.push((op, card));
                    self.retrace(before, &earlier, trail, visit)?;
                    trail.pop();
                }
            }
        }
        Ok(())
    }
}

impl<V: Value> Drop for Half<'_, V> {
    /// Freeing millions of large numbers takes seconds, which a search that is out of time lacks.
    fn drop(&mut self) {
        if self.budget.check().is_err() {
            let states = std::mem::take(&mut self.states);
            let lease = std::mem::replace(&mut self.lease, self.budget.lease());
            // If no thread starts, they are freed here after all.
            let _ = std::thread::Builder::new().spawn(move || drop((states, lease)));
        }
    }
}
