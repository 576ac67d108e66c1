//! All sets of one size: how deep to tabulate, and how to share them out among threads.

use countdown_core::search::{Bag, Pacer, TileSet};
use countdown_core::{Budget, Halt, Rules};

use crate::bounds::ceiling;
use crate::lattice::Lattice;
use crate::search::{Backward, Visitor};
use crate::value::{Arithmetic, Value};

/// The splits of a large set are dealt into this many tasks.
const SHARES: usize = 16;

/// A set with about this many values or more is a large one, and a level worth threads.
const MANY_VALUES: f64 = 5e6;

/// About what a set costs, in values, if it can only be one chain.
const VALUES_OF_A_CHAIN: f64 = 100.0;

/// Orders equally close answers, so that it does not matter which thread or level is first: by
/// their tiles, then whole steps before fractions, then as one thread would go through the level.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Turn(u64);

impl Turn {
    pub(crate) const FIRST: Self = Self(0);

    /// The place in a level has the lowest so many bits. The arithmetic and the tiles are above.
    const PLACE_BITS: u32 = 55;

    fn new(tiles: usize, arithmetic: Arithmetic, place: u64) -> Self {
        Self(((2 * tiles as u64 + arithmetic as u64) << Self::PLACE_BITS) | place)
    }

    /// Earlier than any other with so many tiles.
    pub(crate) fn before_all(tiles: usize) -> Self {
        Self::new(tiles, Arithmetic::Whole, 0)
    }

    pub(crate) fn tiles(self) -> usize {
        (self.0 >> Self::PLACE_BITS) as usize / 2
    }

    /// A number above 0, which is larger for an earlier turn.
    #[inline]
    pub(crate) fn mark(self) -> u64 {
        !self.0
    }
}

/// One share of the splits of one set.
#[derive(Clone, Copy)]
pub(crate) struct Task {
    pub(crate) turn: Turn,
    set: TileSet,
    share: usize,
}

pub(crate) struct Level<'a, V: Value> {
    pub(crate) lattice: &'a Lattice<V>,
    size: usize,
    depth: usize,
    shares: usize,
    worth_threads: bool,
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
        let has_one_cut = lattice.has_one_cut();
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

    pub(crate) fn first_turn(&self) -> Turn {
        Turn::new(self.size, V::ARITHMETIC, 0)
    }

    pub(crate) fn last_turn(&self) -> Turn {
        Turn::new(self.size, V::ARITHMETIC, (1 << Turn::PLACE_BITS) - 1)
    }

    /// The tasks whose sets can make `least()` or more, until that is `None`.
    pub(crate) fn tasks(&self, least: impl Fn() -> Option<u64>) -> impl Iterator<Item = Task> {
        let task = |((set, share), place)| Task {
            turn: Turn::new(self.size, V::ARITHMETIC, place),
            set,
            share,
        };
        sets_reaching(&self.lattice.bag, self.lattice.rules, self.size, least)
            .flat_map(|set| (0..self.shares).map(move |share| (set, share)))
            .zip(0..)
            .map(task)
    }

    /// Runs `work` on the `jobs`, on several threads if the level is large enough. Each thread has
    /// a state from `init`.
    pub(crate) fn share<S, T>(
        &self,
        budget: &Budget,
        mut jobs: impl Iterator<Item = T> + Send,
        init: impl Fn() -> S + Sync,
        work: impl Fn(&mut S, T, &mut Pacer<'_>) -> Result<(), Halt> + Sync,
    ) -> Result<(), Halt> {
        if self.worth_threads {
            return budget.for_each_with(jobs, init, work);
        }
        let mut state = init();
        let mut pacer = budget.pacer();
        jobs.try_for_each(|job| work(&mut state, job, &mut pacer))
    }

    pub(crate) fn search(
        &self,
        task: Task,
        visitor: &mut impl Visitor<V>,
        pacer: &mut Pacer<'_>,
    ) -> Result<(), Halt> {
        let splits = self.lattice.cuts(task.set).skip(task.share).step_by(self.shares);
        Backward::run(self.lattice, self.depth, task.set, splits, visitor, pacer)
    }
}
