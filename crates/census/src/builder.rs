//! Building the tables, from few tiles to many.

use std::ops::Range;

use countdown_core::search::{Lease, Pacer, Window};
use countdown_core::{Budget, Halt, Op, Rules};

use crate::multisets::{Id, Multisets, Unpacked, runs};
use crate::ratios::{Ratio, Ratios};
use crate::sieve::{MOST_SIEVED, Mesh, Sieve};
use crate::table::Table;

/// With many tiles and small targets, few values go missing.
/// Asking about each then beats going through a table.
const FEWEST_DENSE_TILES: usize = 5;
const MOST_DENSE_VALUE: u64 = 2048;

/// Tables in one task.
const BATCH: usize = 16;

/// A table for each multiset with fewer tiles than a selection, by id.
pub(crate) struct Tables {
    pub(crate) by_id: Vec<Table>,
    lease: Lease,
}

impl Tables {
    /// For selections of `size` tiles, and answers up to `highest`.
    pub(crate) fn build(
        sets: &Multisets<'_>,
        size: usize,
        highest: u64,
        rules: Rules,
        budget: &Budget,
    ) -> Result<Self, Halt> {
        let mut tables = Self { by_id: vec![Table::default()], lease: budget.lease() };
        for part in 1..size {
            let plan = Plan::new(sets, part, size, highest, rules);
            let ids = sets.of_size(part);
            tables.lease.grow(ids.len().saturating_mul(size_of::<Table>()))?;
            tables.lease.reserve(&mut tables.by_id, ids.len())?;
            let built = budget.map(runs(ids.clone(), BATCH), |batch, pacer| {
                let mut builder = Builder::new(&plan, sets, &tables, budget);
                pulp::Arch::new().dispatch(
                    #[inline(always)]
                    || builder.tables(batch, pacer),
                )
            })?;
            tables.by_id.extend(built.into_iter().flatten());
            tracing::debug!(tiles = part, tables = ids.len(), "built tables");
        }
        Ok(tables)
    }
}

/// What the tables of one size hold.
struct Plan {
    mesh: Mesh,
    bit_words: usize,
    is_abridged: bool,
    has_terms_and_factors: bool,
    is_last: bool,
    rules: Rules,
}

impl Plan {
    /// For the parts with `part` tiles, of selections with `size`.
    fn new(sets: &Multisets<'_>, part: usize, size: usize, highest: u64, rules: Rules) -> Self {
        let largest_tile = sets.tiles().next_back().unwrap_or(0);
        // Near 2^64, one way to cut a chain may overflow where another does not.
        let may_overflow = largest_tile.saturating_add(1).checked_pow(size as u32).is_none();
        // The largest parts meet just one more tile.
        let is_last = part + 1 == size;
        let is_dense =
            part >= FEWEST_DENSE_TILES && (largest_tile..=MOST_DENSE_VALUE).contains(&highest);
        let is_abridged = is_last && is_dense;
        // Bits enough to look up most dividends, or else to subtract most values by a shift.
        let spread = if is_abridged { 10 } else { 4 };
        Self {
            mesh: if is_last { Mesh::one_step_from(highest, sets.tiles()) } else { Mesh::finest() },
            bit_words: (highest.saturating_mul(spread).min(MOST_SIEVED) / 64 + 1) as usize,
            is_abridged,
            has_terms_and_factors: (2..=size / 2).contains(&part) && !may_overflow,
            is_last,
            rules,
        }
    }
}

struct Builder<'a> {
    plan: &'a Plan,
    sets: &'a Multisets<'a>,
    tables: &'a Tables,
    unpacked: Unpacked,
    sieve: Sieve<'a>,
    budget: &'a Budget,
}

impl<'a> Builder<'a> {
    fn new(
        plan: &'a Plan,
        sets: &'a Multisets<'a>,
        tables: &'a Tables,
        budget: &'a Budget,
    ) -> Self {
        Self {
            plan,
            sets,
            tables,
            unpacked: Unpacked::default(),
            sieve: Sieve::new(&plan.mesh, budget),
            budget,
        }
    }

    /// Inlined with all that it calls, so that it uses the bit instructions at hand.
    #[inline(always)]
    fn tables(&mut self, ids: Range<Id>, pacer: &mut Pacer<'_>) -> Result<Vec<Table>, Halt> {
        let mut built = Vec::new();
        let lease = &self.tables.lease;
        for id in ids {
            self.sets.unpack(id, &mut self.unpacked);
            let tile = if let [kind] = self.unpacked.kinds[..] {
                Some(self.sets.tile(kind))
            } else {
                None
            };
            tile.into_iter().for_each(|tile| self.sieve.keep(tile));
            self.add_and_subtract(pacer)?;
            self.multiply_and_divide(pacer)?;
            let Rules { use_all, fractions, .. } = self.plan.rules;
            let mut has_zero = use_all && self.pad(pacer)?;
            if fractions {
                has_zero |= self.pass_through_fractions(pacer)?;
            }
            let mut table = if self.plan.is_abridged {
                let bits = self.sieve.take_bits(self.plan.bit_words, lease)?;
                Table::abridged(bits, self.sieve.drain(lease, pacer)?, lease)?
            } else {
                Table::new(self.sieve.drain(lease, pacer)?, self.plan.bit_words, lease)?
            };
            table.has_zero = has_zero;
            table.can_vanish = !use_all || has_zero || table.contains(1);
            if fractions && !self.plan.is_last {
                let splits = self.unpacked.splits(&self.tables.by_id);
                let ratios = splits.map(|(few, many)| (&few.ratios, &many.ratios));
                table.ratios = Ratios::new(tile, ratios, lease, self.budget, pacer)?;
            }
            if self.plan.has_terms_and_factors {
                self.add_and_subtract(pacer)?;
                table.terms = Some(self.rest_of(&table, pacer)?);
                self.multiply_and_divide(pacer)?;
                table.factors = Some(self.rest_of(&table, pacer)?);
            }
            built.push(table);
        }
        Ok(built)
    }

    #[inline(always)]
    fn add_and_subtract(&mut self, pacer: &mut Pacer<'_>) -> Result<(), Halt> {
        for (few, many) in self.unpacked.splits(&self.tables.by_id) {
            self.sieve.keep_results(few.terms(), &many.values, pacer, |term, value| {
                [Op::Add.apply(value, term).unwrap_or(0), value.abs_diff(term)]
            })?;
        }
        Ok(())
    }

    #[inline(always)]
    fn multiply_and_divide(&mut self, pacer: &mut Pacer<'_>) -> Result<(), Halt> {
        for (few, many) in self.unpacked.splits(&self.tables.by_id) {
            self.sieve.keep_results(few.factors(), &many.values, pacer, |factor, value| {
                [
                    Op::Mul.apply(value, factor).unwrap_or(0),
                    Op::Div.apply(value, factor).unwrap_or(0),
                ]
            })?;
            for &dividend in &few.values {
                self.sieve.expect(many.values.len(), pacer)?;
                for &value in many.values.iter().take_while(|&&value| value <= dividend) {
                    self.sieve.keep(Op::Div.apply(dividend, value).unwrap_or(0));
                }
            }
        }
        Ok(())
    }

    /// Keeps the values of each side whose other side can vanish, and says whether 0 is made.
    fn pad(&mut self, pacer: &mut Pacer<'_>) -> Result<bool, Halt> {
        let mut has_zero = false;
        for (few, many) in self.unpacked.splits(&self.tables.by_id) {
            for (kept, other) in [(few, many), (many, few)] {
                if other.can_vanish {
                    self.sieve.expect(kept.values.len(), pacer)?;
                    kept.values.iter().for_each(|&value| self.sieve.keep(value));
                }
                has_zero |= other.has_zero;
            }
            has_zero = has_zero || few.values.iter().any(|&value| many.contains(value));
        }
        Ok(has_zero)
    }

    /// Keeps the whole results of steps on fractions, and says whether 0 is among them.
    #[inline(always)]
    fn pass_through_fractions(&mut self, pacer: &mut Pacer<'_>) -> Result<bool, Halt> {
        let mut has_zero = false;
        let window = Window { low: 0, high: self.sieve.cap() };
        for (few, many) in self.unpacked.splits(&self.tables.by_id) {
            self.sieve.expect(5 * few.ratios.pairs(&many.ratios), pacer)?;
            few.ratios.for_each_whole(&many.ratios, window, pacer, Ratio::results, |value| {
                has_zero |= value == 0;
                self.sieve.keep(value);
            })?;
        }
        Ok(has_zero)
    }

    /// Empties the sieve, and gives the values of `table` that were not in it.
    fn rest_of(&mut self, table: &Table, pacer: &mut Pacer<'_>) -> Result<Box<[u64]>, Halt> {
        let lease = &self.tables.lease;
        let sieved = self.sieve.drain(lease, pacer)?;
        lease.grow((table.values.len() - sieved.len()) * size_of::<u64>())?;
        let mut others = sieved.iter().peekable();
        let rest = table
            .values
            .iter()
            .copied()
            .filter(|value| others.next_if_eq(&value).is_none())
            .collect();
        lease.shrink(size_of_val(&*sieved));
        Ok(rest)
    }
}
