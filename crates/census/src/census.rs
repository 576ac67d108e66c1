//! Checking a request, and sharing its selections out among threads.

use std::ops::Range;
use std::sync::Mutex;

use countdown_core::search::{Pacer, Window, lock};
use countdown_core::{Budget, Goal, Halt, Pool, Rules, Tiles};

use crate::builder::Tables;
use crate::last_step::LastStep;
use crate::multisets::{self, Id, Multisets, Unpacked, runs};
use crate::ratios::Ratio;
use crate::summary::{Group, NEAR, Row, Summary};

const MOST_TARGETS: u64 = 1_000_000;
const MOST_SELECTIONS: u64 = 1_000_000_000;

/// Selections in one task, and tasks between one delivery of rows and the next.
const BATCH: usize = 32;
const WAVE: usize = 256;

/// Why a census is refused.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum CensusError {
    /// No tiles, or more than a puzzle or the pool has.
    #[error("{tiles} tiles cannot be drawn: 1 to {most} are allowed with this pool")]
    TileCount {
        /// How many were asked for.
        tiles: usize,
        /// The most that are allowed.
        most: usize,
    },
    /// Too wide a range.
    #[error("'{0}' has too many targets: a census takes a range of at most {MOST_TARGETS}")]
    TooManyTargets(Goal),
    /// Too large a pool for so many tiles.
    #[error(
        "{0} tiles from this pool make too many selections: at most {MOST_SELECTIONS} are allowed"
    )]
    TooManySelections(usize),
}

/// Every different selection of some tiles from a pool, against every target in a range.
#[derive(Clone, Debug)]
pub struct Census {
    pub(crate) pool: Pool,
    pub(crate) tiles: usize,
    most_large: usize,
    pub(crate) range: Goal,
    selections: u64,
    has_repeats: bool,
}

impl Census {
    /// Refuses more than a million targets or a billion selections.
    pub fn new(pool: &Pool, tiles: usize, range: Goal) -> Result<Self, CensusError> {
        let most = pool.count().min(Tiles::MAX);
        if !(1..=most).contains(&tiles) {
            return Err(CensusError::TileCount { tiles, most });
        }
        if range.count() > MOST_TARGETS {
            return Err(CensusError::TooManyTargets(range));
        }
        let selections = multisets::count(pool, tiles);
        if selections > MOST_SELECTIONS {
            return Err(CensusError::TooManySelections(tiles));
        }
        let most_large = (pool.count() - pool.count_small()).min(tiles);
        Ok(Self { pool: pool.clone(), tiles, most_large, range, selections, has_repeats: false })
    }

    /// Like [`Census::new`] where each of the pool's different tiles may be drawn again and again.
    pub fn with_repeats(pool: &Pool, tiles: usize, range: Goal) -> Result<Self, CensusError> {
        Self::repeating(&pool.with_copies(tiles.min(Tiles::MAX)), tiles, range)
    }

    /// Like [`Census::with_repeats`] for the ten digits. It has no tables, since those have no 0.
    pub fn of_digits(tiles: usize, range: Goal) -> Result<Self, CensusError> {
        Self::repeating(&Pool::digits(tiles.clamp(1, Tiles::MAX)), tiles, range)
    }

    fn repeating(pool: &Pool, tiles: usize, range: Goal) -> Result<Self, CensusError> {
        if !(1..=Tiles::MAX).contains(&tiles) {
            return Err(CensusError::TileCount { tiles, most: Tiles::MAX });
        }
        Ok(Self { has_repeats: true, ..Self::new(pool, tiles, range)? })
    }

    /// In how many ways a selection is drawn.
    pub(crate) fn draws(&self, sets: &Multisets<'_>, kinds: &[usize]) -> f64 {
        if self.has_repeats { multisets::orders(kinds) } else { sets.draws(kinds) }
    }

    /// How many different selections there are.
    pub fn selections(&self) -> u64 {
        self.selections
    }

    /// Takes the census, passing `emit` each selection's row, in the same order on every run.
    ///
    /// If the budget runs out or `emit` fails, the summary covers the selections examined so far.
    /// `None` if there are no tables for it: it has a 0,
    /// conditions, fractions whose parts could pass 2^53, or steps above 2^64 - 1 that could matter.
    pub fn run(
        &self,
        rules: Rules,
        budget: &Budget,
        emit: impl FnMut(Row) -> Result<(), Halt>,
    ) -> Option<Summary> {
        let largest = (0..self.pool.count()).rev().take(self.tiles).map(|at| self.pool.tile(at));
        let largest = Vec::from_iter(largest);
        let has_tables = self.pool.copies_of(0) == 0
            && !rules.has_conditions()
            && !rules.may_need_wide_step(&largest, self.tiles, self.window().high)
            && (!rules.fractions || Ratio::holds(largest.into_iter()));
        has_tables.then(|| self.tabulate(rules, budget, emit))
    }

    fn tabulate(
        &self,
        rules: Rules,
        budget: &Budget,
        mut emit: impl FnMut(Row) -> Result<(), Halt>,
    ) -> Summary {
        let misses = Mutex::new(vec![0; self.range.count() as usize]);
        let mut summary = self.empty_summary();
        let outcome = self.examine_all(rules, budget, &misses, |rows| {
            rows.iter().for_each(|row| summary.add(row));
            rows.into_iter().try_for_each(&mut emit)
        });
        let selections = summary.selections();
        // Counts that were never written take no memory, which may be what stopped the census.
        if selections > 0 {
            for (reached, misses) in summary.by_target.iter_mut().zip(&*lock(&misses)) {
                *reached = selections - misses;
            }
        }
        Summary { halt: outcome.err(), ..summary }
    }

    pub(crate) fn empty_summary(&self) -> Summary {
        Summary {
            by_large: vec![Group::default(); self.most_large + 1],
            by_target: vec![0; self.range.count() as usize],
            halt: None,
        }
    }

    /// The range, and as far beyond it as distances are counted.
    pub(crate) fn window(&self) -> Window<u64> {
        let beyond = |end| Goal::around(end, NEAR as u64);
        Window { low: beyond(self.range.low()).low(), high: beyond(self.range.high()).high() }
    }

    fn examine_all(
        &self,
        rules: Rules,
        budget: &Budget,
        misses: &Mutex<Vec<u64>>,
        mut deliver: impl FnMut(Vec<Row>) -> Result<(), Halt>,
    ) -> Result<(), Halt> {
        // Two counts for each target, and each thread's counts and list of missing values.
        let counts = budget.lease();
        counts.grow(self.range.count() as usize * (16 + 24 * budget.threads().min(WAVE)))?;
        let sets = Multisets::new(&self.pool, self.tiles, budget)?;
        let tables = Tables::build(&sets, self.tiles, self.window().high, rules, budget)?;
        for wave in runs(sets.of_size(self.tiles), WAVE * BATCH) {
            let done = Mutex::new(Vec::new());
            let outcome = budget.for_each(runs(wave, BATCH), |batch, pacer| {
                let mut tally =
                    Tally { rows: Vec::new(), misses: vec![0; self.range.count() as usize] };
                let start = batch.start;
                let outcome = pulp::Arch::new().dispatch(
                    #[inline(always)]
                    || self.examine(batch, rules, &sets, &tables, &mut tally, pacer),
                );
                lock(misses)
                    .iter_mut()
                    .zip(tally.misses)
                    .for_each(|(all, own)| *all += u64::from(own));
                lock(&done).push((start, tally.rows));
                outcome
            });
            let mut done = std::mem::take(&mut *lock(&done));
            done.sort_unstable_by_key(|&(start, _)| start);
            outcome.and(deliver(done.into_iter().flat_map(|(_, rows)| rows).collect()))?;
        }
        Ok(())
    }

    /// Inlined with all that it calls, so that the shifts use the widest vectors at hand.
    #[inline(always)]
    fn examine(
        &self,
        batch: Range<Id>,
        rules: Rules,
        sets: &Multisets<'_>,
        tables: &Tables,
        tally: &mut Tally,
        pacer: &mut Pacer<'_>,
    ) -> Result<(), Halt> {
        let mut selection = Unpacked::default();
        let mut last_step = LastStep::new(self.window());
        for id in batch {
            pacer.tick(self.range.count() as usize)?;
            sets.unpack(id, &mut selection);
            let tiles: Vec<_> = selection.kinds.iter().rev().map(|&kind| sets.tile(kind)).collect();
            let alone = (tiles.len() == 1).then_some(tiles[0]);
            last_step.take(&selection, alone, &tables.by_id, pacer)?;
            if rules.fractions {
                last_step.take_on_fractions(&selection, sets, &tables.by_id, pacer)?;
            }
            let missing = last_step.missing();
            for &target in missing.iter().filter(|&&value| self.range.contains(value)) {
                tally.misses[(target - self.range.low()) as usize] += 1;
            }
            tally.rows.push(Row::new(
                tiles,
                self.draws(sets, &selection.kinds),
                self.range,
                missing,
            ));
        }
        Ok(())
    }
}

/// What one task has found.
struct Tally {
    rows: Vec<Row>,
    /// For each target, how many of the selections miss it.
    misses: Vec<u32>,
}
