//! The distinct solutions, each found exactly once, so that counting them stores nothing.
//!
//! A chain has many bracketings, and only one is searched: all its upright terms against all its
//! inverted ones, and each of those two groups from its smallest term on (`operand`). The search asks
//! a set of tiles for one value. It peels off each expression of a small part (`tables`), works out
//! what the rest must then be, and asks the rest only if its filter does not rule that out (`walk`).
//!
//! For 602 from `100 6 2`, peeling off the `2` leaves 600, 604, 301 or 1204. The filter of `100 6`
//! has only 600, so one question is asked.

mod filter;
mod form;
mod ids;
mod magnitude;
mod operand;
mod route;
mod sets;
mod tables;
mod tally;
mod walk;

use std::ops::RangeInclusive;

use countdown_core::search::{Bag, Counter, Pacer, Ranking};
use countdown_core::{Budget, Count, Fraction, Halt, Rules, Solution};

use crate::level::sets_reaching;
use ids::NodeId;
use magnitude::{Magnitude, Unreduced};
use sets::Plan;
use tables::Tables;
use tally::{Tally, Visitor};
use walk::Walk;

/// So many sets are made ready, and then searched, so that a limit leaves something found.
const SETS_AT_ONCE: usize = 256;

/// With fewer tiles than this, a whole listing is done before a thread has started.
const FEWEST_TILES_TO_SHARE: usize = 8;

/// Which solutions are wanted.
pub(crate) struct Wanted<'a> {
    pub(crate) bag: Bag,
    /// If the tiles only stand in for other numbers, those, in the order of the bag. Solutions then
    /// come as they are found, not in normal form, and perhaps more than once.
    pub(crate) stand_for: &'a [Fraction],
    pub(crate) rules: Rules,
    /// From small to large.
    pub(crate) values: &'a [u64],
    /// How many tiles they may use.
    pub(crate) sizes: RangeInclusive<usize>,
    pub(crate) limit: Option<u64>,
    /// One of them with the fewest tiles, if that is known.
    pub(crate) example: Option<&'a Solution>,
}

/// The buffers for each kind of number, which are kept from one puzzle to the next.
#[derive(Debug, Default)]
pub(crate) struct Listing {
    whole: Option<Tables<u64>>,
    fractional: Option<Tables<Unreduced>>,
}

impl Listing {
    /// How many solutions there are, up to the limit.
    pub(crate) fn count(&mut self, wanted: &Wanted<'_>, budget: &Budget) -> Count {
        let counter = Counter::new(wanted.limit);
        let mut sizes = wanted.sizes.clone();
        let outcome = sizes.try_for_each(|size| self.search(wanted, size, &counter, budget));
        Count::new(counter.total(), outcome)
    }

    /// Passes on the solutions as they are found, from any thread.
    pub(crate) fn visit(
        &mut self,
        wanted: &Wanted<'_>,
        budget: &Budget,
        visit: impl Fn(Solution) -> Result<(), Halt> + Sync,
    ) -> Result<(), Halt> {
        let visitor = Visitor(visit);
        wanted.sizes.clone().try_for_each(|size| self.search(wanted, size, &visitor, budget))
    }

    /// Passes on the solutions, simplest first. A halt still passes on those found.
    pub(crate) fn list(
        &mut self,
        wanted: &Wanted<'_>,
        budget: &Budget,
        emit: impl FnMut(Solution) -> Result<(), Halt>,
    ) -> Result<(), Halt> {
        let search = |size, ranking: &Ranking| {
            if let (Some(1), Some(example)) = (wanted.limit, wanted.example) {
                ranking.bound_by(&example.expr().largest_step());
            }
            self.search(wanted, size, ranking, budget)
        };
        Ranking::list(wanted.sizes.clone(), wanted.limit, budget, search, emit)
    }

    fn search(
        &mut self,
        wanted: &Wanted<'_>,
        size: usize,
        tally: &impl Tally,
        budget: &Budget,
    ) -> Result<(), Halt> {
        let level = Level { wanted, size, tally, budget };
        if wanted.rules.fractions {
            level.search(&mut self.fractional)
        } else {
            level.search(&mut self.whole)
        }
    }
}

/// The solutions with one count of tiles.
struct Level<'a, T> {
    wanted: &'a Wanted<'a>,
    size: usize,
    tally: &'a T,
    budget: &'a Budget,
}

impl<T: Tally> Level<'_, T> {
    fn search<N: Magnitude>(&self, kept: &mut Option<Tables<N>>) -> Result<(), Halt> {
        let Some(&least) = self.wanted.values.first() else { return Ok(()) };
        let rules = self.wanted.rules;
        let bag = &self.wanted.bag;
        let tables = Tables::reuse(kept, bag, self.wanted.stand_for, rules, self.budget)?;
        // Without a limit the largest sets will be searched too, and their filters help at once.
        let largest = if self.wanted.limit.is_none() { *self.wanted.sizes.end() } else { 0 };
        let plan = Plan::new(self.size, largest);
        let mut sets = sets_reaching(bag, rules, self.size, || Some(least)).peekable();
        let mut pacer = self.budget.pacer();
        while sets.peek().is_some() {
            let ready =
                sets.by_ref().take(SETS_AT_ONCE).map(|set| tables.prepare(set, plan, &mut pacer));
            let nodes = ready.collect::<Result<Vec<_>, _>>()?;
            self.search_ready(tables, &nodes, &mut pacer)?;
        }
        Ok(())
    }

    fn search_ready<N: Magnitude>(
        &self,
        tables: &Tables<N>,
        nodes: &[NodeId],
        pacer: &mut Pacer<'_>,
    ) -> Result<(), Halt> {
        let walk = || Walk::new(tables, self.tally);
        let values = self.wanted.values;
        if self.size < FEWEST_TILES_TO_SHARE {
            let mut walk = walk();
            return nodes.iter().try_for_each(|&node| walk.run(node, None, values, pacer));
        }
        let each_split =
            |&node| (0..tables.splits(tables.node(node)).len()).map(move |split| (node, split));
        self.budget.for_each_with(
            nodes.iter().flat_map(each_split),
            walk,
            |walk, (node, split), pacer| walk.run(node, Some(split), values, pacer),
        )
    }
}
