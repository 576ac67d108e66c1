//! Building the tables, from few tiles to many.

use countdown_core::search::{Lease, Pacer, sort, useful_step};
use countdown_core::{Budget, Halt, Op};

use crate::multisets::{Id, Multisets, Unpacked, runs};
use crate::table::{Table, ones};

/// Values up to this are sorted by setting their bits. It keeps those bits in the fastest cache.
const MOST_SIEVED: u64 = (1 << 17) - 1;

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
        largest_tile: u64,
        budget: &Budget,
    ) -> Result<Self, Halt> {
        let mut tables = Self { by_id: vec![Table::default()], lease: budget.lease() };
        // Near 2^64, one way to cut a chain may overflow where another does not.
        let may_overflow = largest_tile.saturating_add(1).checked_pow(size as u32).is_none();
        for part in 1..size {
            // The largest parts meet just one more tile, which cannot bring a huge value down.
            let reach = highest.saturating_mul(largest_tile).saturating_add(largest_tile);
            let plan = Plan {
                cap: if part + 1 == size { reach } else { u64::MAX },
                // Enough to subtract most values by a shift.
                bit_words: (highest.saturating_mul(4).min(MOST_SIEVED) / 64 + 1) as usize,
                has_terms_and_factors: 2 * part <= size && !may_overflow,
            };
            let ids = sets.of_size(part);
            tables.lease.grow(ids.len().saturating_mul(size_of::<Table>()))?;
            tables.lease.reserve(&mut tables.by_id, ids.len())?;
            let built = budget.map(runs(ids.clone(), BATCH), |batch, pacer| {
                let mut builder = Builder::new(plan, sets, &tables, budget);
                batch.map(|id| builder.table(id, pacer)).collect::<Result<Vec<_>, _>>()
            })?;
            tables.by_id.extend(built.into_iter().flatten());
            tracing::debug!(tiles = part, tables = ids.len(), "built tables");
        }
        Ok(tables)
    }
}

/// What the tables of one size hold.
#[derive(Clone, Copy)]
struct Plan {
    /// Larger values are left out.
    cap: u64,
    bit_words: usize,
    has_terms_and_factors: bool,
}

struct Builder<'a> {
    plan: Plan,
    sets: &'a Multisets<'a>,
    tables: &'a Tables,
    unpacked: Unpacked,
    sieve: Box<[u64; MOST_SIEVED as usize / 64 + 1]>,
    /// The values too large for the sieve.
    large: Vec<u64>,
    scratch: Lease,
}

impl<'a> Builder<'a> {
    fn new(plan: Plan, sets: &'a Multisets<'a>, tables: &'a Tables, budget: &Budget) -> Self {
        let (unpacked, sieve) = (Unpacked::default(), Box::new([0; _]));
        Self { plan, sets, tables, unpacked, sieve, large: Vec::new(), scratch: budget.lease() }
    }

    fn table(&mut self, id: Id, pacer: &mut Pacer<'_>) -> Result<Table, Halt> {
        self.sets.unpack(id, &mut self.unpacked);
        let mut table =
            Table::new(self.values(Op::ALL, pacer)?, self.plan.bit_words, &self.tables.lease)?;
        if self.plan.has_terms_and_factors {
            table.terms = Some(self.values([Op::Mul, Op::Div], pacer)?);
            table.factors = Some(self.values([Op::Add, Op::Sub], pacer)?);
        }
        Ok(table)
    }

    /// The sorted values of the unpacked multiset whose last step, if any, is one of `ops`.
    #[inline(always)]
    fn values<const N: usize>(
        &mut self,
        ops: [Op; N],
        pacer: &mut Pacer<'_>,
    ) -> Result<Box<[u64]>, Halt> {
        let Self { plan, sieve, large, tables, .. } = self;
        let mut keep = |value: u64, large: &mut Vec<u64>| match value {
            _ if value > plan.cap => {}
            ..=MOST_SIEVED => sieve[value as usize / 64] |= 1 << (value % 64),
            _ => large.push(value),
        };
        if let [kind] = self.unpacked.kinds[..] {
            keep(self.sets.tile(kind), large);
        }
        for (few, many) in self.unpacked.splits(&tables.by_id) {
            for &a in &few.values {
                pacer.tick(many.values.len())?;
                self.scratch.reserve(large, N * many.values.len())?;
                for &b in &many.values {
                    for op in ops {
                        if let Some(value) = useful_step(a.max(b), op, a.min(b)) {
                            keep(value, large);
                        }
                    }
                }
            }
        }
        sort(large, u64::cmp, pacer)?;
        large.dedup();
        self.harvest()
    }

    /// Moves the values out of the sieve and the list.
    fn harvest(&mut self) -> Result<Box<[u64]>, Halt> {
        let words = self.sieve.iter().rposition(|&word| word != 0).map_or(0, |last| last + 1);
        let sieved = &mut self.sieve[..words];
        let count =
            sieved.iter().map(|word| word.count_ones() as usize).sum::<usize>() + self.large.len();
        self.tables.lease.grow((count + 2) * size_of::<u64>())?;
        let mut values = Vec::with_capacity(count);
        for (index, word) in sieved.iter_mut().enumerate().filter(|(_, word)| **word != 0) {
            values.extend(ones(std::mem::take(word)).map(|bit| 64 * index as u64 + bit));
        }
        values.append(&mut self.large);
        Ok(values.into())
    }
}
