//! All sets of one size: how deep to tabulate, and how to share them out among threads.

use std::ops::RangeInclusive;

use countdown_core::search::{Bag, Pacer, TileSet};
use countdown_core::{Budget, Halt, Rules};

use crate::ceiling::ceiling;
use crate::lattice::Lattice;
use crate::search::{Search, Visitor};
use crate::value::Value;

/// The splits of a large set are dealt into this many tasks.
const SHARES: usize = 16;

/// A set with about this many values or more is a large one, and a level worth threads.
const MANY_VALUES: f64 = 5e6;

/// About what a set costs, in values, if it can only be one chain.
const VALUES_OF_A_CHAIN: f64 = 100.0;

/// One share of the splits of one set.
#[derive(Clone, Copy)]
pub(crate) struct Task {
    /// Rises through the level in the order that one thread would work.
    pub(crate) place: usize,
    set: TileSet,
    share: usize,
}

pub(crate) struct Level<'a, V> {
    lattice: &'a Lattice<V>,
    size: usize,
    depth: usize,
    shares: usize,
    worth_threads: bool,
}

/// The sizes of set that may hold an answer.
pub(crate) fn sizes<V>(lattice: &Lattice<V>) -> RangeInclusive<usize> {
    lattice.rules.sizes(lattice.bag.tiles().len())
}

/// The sets of `size` tiles that the rules allow and that can make `least()` or more, until that
/// is `None`.
pub(crate) fn sets_reaching(
    bag: &Bag,
    rules: Rules,
    size: usize,
    least: impl Fn() -> Option<u64>,
) -> impl Iterator<Item = TileSet> {
    let required = rules.required() & bag.all();
    let optional = bag.without(bag.all(), required);
    // The required tiles and some others are all but the rest of the others.
    let with_required = move |others| match required {
        0 => others,
        _ => bag.without(bag.all(), bag.without(optional, others)),
    };
    let large_enough = move |others| {
        least().is_some_and(|least| ceiling(bag, rules, with_required(others)) >= least)
    };
    bag.subsets_where(optional, size - required.count_ones() as usize, large_enough)
        .map(with_required)
}

impl<'a, V: Value> Level<'a, V> {
    /// The plan depends on the puzzle alone, never on threads or limits, and so does the answer.
    pub(crate) fn new(lattice: &'a Lattice<V>, size: usize) -> Self {
        let count = lattice.bag.tiles().len();
        let sets = |size| (0..size).map(|i| (count - i) as f64 / (i + 1) as f64).product::<f64>();
        let has_one_cut = lattice.has_one_cut(lattice.bag.all());
        let values =
            |size| if has_one_cut { VALUES_OF_A_CHAIN } else { V::GROWTH.powi(size as i32) };
        // The small side of every split needs a table. Deeper ones cost more than they save.
        let depth = size / 2;
        let shares = if values(size) >= MANY_VALUES { SHARES } else { 1 };
        Self {
            lattice,
            size,
            depth,
            shares,
            worth_threads: sets(size) * values(size) >= MANY_VALUES,
        }
    }

    /// The tasks whose sets can make `least()` or more, until that is `None`.
    pub(crate) fn tasks(&self, least: impl Fn() -> Option<u64>) -> impl Iterator<Item = Task> {
        sets_reaching(&self.lattice.bag, self.lattice.rules, self.size, least)
            .flat_map(|set| (0..self.shares).map(move |share| (set, share)))
            .enumerate()
            .map(|(place, (set, share))| Task { place, set, share })
    }

    /// Runs `work` on the [`Level::tasks`], on several threads if there is enough to do.
    pub(crate) fn for_each(
        &self,
        budget: &Budget,
        least: impl Fn() -> Option<u64> + Sync,
        work: impl Fn(Task, &mut Pacer<'_>) -> Result<(), Halt> + Sync,
    ) -> Result<(), Halt> {
        let mut tasks = self.tasks(&least);
        if self.worth_threads {
            tracing::debug!(tiles = self.size, depth = self.depth, "searching");
            budget.for_each(tasks, work)
        } else {
            let mut pacer = budget.pacer();
            tasks.try_for_each(|task| work(task, &mut pacer))
        }
    }

    pub(crate) fn search(
        &self,
        task: Task,
        visitor: &mut impl Visitor<V>,
        pacer: &mut Pacer<'_>,
    ) -> Result<(), Halt> {
        let splits = self.lattice.cuts(task.set).skip(task.share).step_by(self.shares);
        Search::run(self.lattice, self.depth, task.set, splits, visitor, pacer)
    }
}
