//! What some tiles make in whole steps that stay below a cap.
//!
//! Each set of tiles gets its values from those of its two sides, as in a census. The set of all
//! the tiles gets none: it is asked about one number at a time, and most need few looks.

use std::collections::HashMap;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use countdown_core::search::{Lease, Pacer, TileSet};
use countdown_core::{Budget, Halt, Op};

use super::marks::Marks;
use super::selection::Selection;
use super::values::Values;

/// Values are held in 32 bits.
const LARGEST_CAP: u64 = u32::MAX as u64;

/// Longer terms and divisors cost more to cover than the few holes that they would close.
const MOST_TILES_IN_TERM: u32 = 3;
const MOST_TILES_IN_DIVISOR: u32 = 2;

/// Numbers in one task.
const BATCH: usize = 1024;

/// The values that need every tile of one set.
#[derive(Default)]
struct Part {
    values: Values,
    /// If it can be the small side of a cut: the values that are no sum, and those above 1 that are
    /// no product. The others are reached by another cut, as [`Table`](crate::table::Table) says.
    terms: Vec<u32>,
    factors: Vec<u32>,
}

pub(super) struct Cover<'a> {
    selection: &'a Selection,
    cap: u64,
    parts: HashMap<TileSet, Part>,
    /// What the permitted sets make, but for the set of all the tiles.
    by_fewer: Marks,
    lease: Lease,
}

impl<'a> Cover<'a> {
    pub(super) fn build(selection: &'a Selection, cap: u64, budget: &Budget) -> Result<Self, Halt> {
        let cap = cap.min(LARGEST_CAP);
        let by_fewer = Marks::new(cap, budget)?;
        let mut cover =
            Self { selection, cap, parts: HashMap::new(), by_fewer, lease: budget.lease() };
        let bag = &selection.bag;
        for size in 1..=selection.most_used().min(selection.len() - 1) {
            let level = budget.map(bag.subsets(bag.all(), size), |set, pacer| {
                pulp::Arch::new().dispatch(
                    #[inline(always)]
                    || Ok((set, cover.part(set, budget, pacer)?)),
                )
            })?;
            for (set, part) in level {
                if selection.permits(set) {
                    part.values.mark_all(&mut cover.by_fewer);
                }
                cover.parts.insert(set, part);
            }
        }
        Ok(cover)
    }

    pub(super) fn cap(&self) -> u64 {
        self.cap
    }

    pub(super) fn can_widen(&self) -> bool {
        self.cap < LARGEST_CAP
    }

    #[inline(always)]
    fn part(&self, set: TileSet, budget: &Budget, pacer: &mut Pacer<'_>) -> Result<Part, Halt> {
        // In a map that may be doubling, and in the lists that it passes through.
        self.lease.grow(5 * size_of::<Part>())?;
        let bag = &self.selection.bag;
        let cap = self.cap.min(bag.ceiling(set));
        let mut marks = Marks::new(cap, budget)?;
        pacer.tick(marks.words().len())?;
        if set.is_power_of_two() {
            bag.values(set).for_each(|tile| marks.mark(tile));
        }
        self.add_and_subtract(set, &mut marks, pacer)?;
        if 2 * set.count_ones() as usize > self.selection.most_used() {
            self.multiply_and_divide(set, &mut marks, pacer)?;
            return Ok(Part { values: Values::new(&marks, &self.lease)?, ..Part::default() });
        }
        let mut products = Marks::new(cap, budget)?;
        self.multiply_and_divide(set, &mut products, pacer)?;
        let mut all = Marks::new(cap, budget)?;
        all.mark_raised(marks.words(), 0);
        all.mark_raised(products.words(), 0);
        let values = Values::new(&all, &self.lease)?;
        let mut terms = values.to_vec();
        self.lease.grow(2 * terms.capacity() * size_of::<u32>())?;
        let mut factors = terms.clone();
        if !set.is_power_of_two() {
            terms.retain(|&value| !marks.has(value.into()));
        }
        factors.retain(|&value| value > 1 && !products.has(value.into()));
        Ok(Part { values, terms, factors })
    }

    #[inline(always)]
    fn add_and_subtract(
        &self,
        set: TileSet,
        marks: &mut Marks,
        pacer: &mut Pacer<'_>,
    ) -> Result<(), Halt> {
        let is_short = |(few, _): &(TileSet, _)| few.count_ones() <= MOST_TILES_IN_TERM;
        for (few, many) in self.selection.bag.splits(set).take_while(is_short) {
            let terms = &self.parts[&few].terms;
            let values = &self.parts[&many].values;
            if self.allows(Op::Add) {
                values.mark_sums(terms, marks, pacer)?;
            }
            if self.allows(Op::Sub) {
                values.mark_differences(terms, marks, pacer)?;
            }
        }
        marks.forget_zero();
        Ok(())
    }

    #[inline(always)]
    fn multiply_and_divide(
        &self,
        set: TileSet,
        marks: &mut Marks,
        pacer: &mut Pacer<'_>,
    ) -> Result<(), Halt> {
        if !self.allows(Op::Mul) {
            return Ok(());
        }
        for (few, many) in self.selection.bag.splits(set) {
            let small = &self.parts[&few];
            let values = &self.parts[&many].values;
            if small.values.has(1) {
                values.mark_all(marks);
            }
            values.mark_products(&small.factors, marks, pacer)?;
            if self.allows(Op::Div) && few.count_ones() <= MOST_TILES_IN_DIVISOR {
                values.mark_quotients(&small.factors, marks, pacer)?;
            }
        }
        Ok(())
    }

    #[inline(always)]
    fn allows(&self, op: Op) -> bool {
        self.selection.ops().has(op)
    }

    /// The first number that is not covered, from `start` on.
    pub(super) fn next_hole(&self, start: u64, budget: &Budget) -> Result<u64, Halt> {
        let bag = &self.selection.bag;
        let mut last_steps = Vec::new();
        if self.selection.permits(bag.all()) {
            let sides = |(few, many)| (&self.parts[&few], &self.parts[&many].values);
            last_steps.extend(bag.splits(bag.all()).map(sides));
        }
        let hole = AtomicU64::new(start.max(self.cap + 1));
        let firsts = (start..).step_by(BATCH).take_while(|&first| first < hole.load(Relaxed));
        budget.for_each(firsts, |first, pacer| {
            for value in (first..).take(BATCH).take_while(|&value| value < hole.load(Relaxed)) {
                if !self.by_fewer.has(value) && !self.is_made_by(&last_steps, value, pacer)? {
                    hole.fetch_min(value, Relaxed);
                }
            }
            pacer.tick(BATCH)
        })?;
        Ok(hole.into_inner())
    }

    fn is_made_by(
        &self,
        last_steps: &[(&Part, &Values)],
        value: u64,
        pacer: &mut Pacer<'_>,
    ) -> Result<bool, Halt> {
        for (few, many) in last_steps {
            pacer.tick(few.terms.len())?;
            let by_sum = |term: u64| {
                let sign = if term < value { Op::Add } else { Op::Sub };
                (self.allows(sign) && many.has(value.abs_diff(term)))
                    || (self.allows(Op::Sub) && many.has(value + term))
            };
            let by_product = |factor: u64| {
                (self.allows(Op::Mul) && value.is_multiple_of(factor) && many.has(value / factor))
                    || (self.allows(Op::Div) && many.has(value * factor))
            };
            let one = few.values.has(1).then_some(1);
            let mut terms = few.terms.iter().copied().map(u64::from);
            let mut factors = few.factors.iter().copied().map(u64::from).chain(one);
            if terms.any(by_sum) || factors.any(by_product) {
                return Ok(true);
            }
        }
        Ok(false)
    }
}
