//! The values that each part of a selection makes.

use countdown_core::search::{Lease, Pacer, Window, sort, useful_step};
use countdown_core::{Budget, Halt, Op};

use crate::multisets::{Id, Multisets, Unpacked, runs};

/// Values up to this are sorted by setting their bits. It keeps those bits in the fastest cache.
const MOST_SIEVED: u64 = (1 << 17) - 1;

/// Tables in one task.
const BATCH: usize = 16;

/// The values that use exactly the tiles of one multiset.
#[derive(Default)]
pub(crate) struct Table {
    /// From small to large.
    pub(crate) values: Box<[u64]>,
    /// A bit for each of the small values.
    pub(crate) bits: Box<[u64]>,
}

impl Table {
    /// Whether `bits` hold every value up to `value`.
    #[inline]
    pub(crate) fn has_bits_to(&self, value: u64) -> bool {
        value.min(self.largest()) / 64 < self.bits.len() as u64
    }

    #[inline]
    pub(crate) fn largest(&self) -> u64 {
        self.values.last().copied().unwrap_or(0)
    }

    #[inline]
    pub(crate) fn contains(&self, value: u64) -> bool {
        match self.bits.get(usize::try_from(value / 64).unwrap_or(usize::MAX)) {
            Some(word) => word >> (value % 64) & 1 == 1,
            None => self.values.binary_search(&value).is_ok(),
        }
    }

    #[inline]
    pub(crate) fn within(&self, window: Window<u64>) -> &[u64] {
        let upper = &self.values[self.values.partition_point(|&value| value < window.low)..];
        &upper[..upper.partition_point(|&value| value <= window.high)]
    }
}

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
        for part in 1..size {
            // The largest parts meet just one more tile, which cannot bring a huge value down.
            let reach = highest.saturating_mul(largest_tile).saturating_add(largest_tile);
            let cap = if part + 1 == size { reach } else { u64::MAX };
            let ids = sets.of_size(part);
            tables.lease.grow(ids.len().saturating_mul(size_of::<Table>()))?;
            tables.lease.reserve(&mut tables.by_id, ids.len())?;
            let built = budget.map(runs(ids.clone(), BATCH), |batch, pacer| {
                let mut builder = Builder::new(cap, highest, budget);
                batch
                    .map(|id| builder.table(id, sets, &tables, pacer))
                    .collect::<Result<Vec<_>, _>>()
            })?;
            tables.by_id.extend(built.into_iter().flatten());
            tracing::debug!(tiles = part, tables = ids.len(), "built tables");
        }
        Ok(tables)
    }
}

struct Builder {
    cap: u64,
    bit_words: usize,
    unpacked: Unpacked,
    sieve: Box<[u64; MOST_SIEVED as usize / 64 + 1]>,
    /// The values too large for the sieve.
    large: Vec<u64>,
    scratch: Lease,
}

impl Builder {
    fn new(cap: u64, highest: u64, budget: &Budget) -> Self {
        Self {
            cap,
            // Enough to subtract most values by a shift.
            bit_words: (highest.saturating_mul(4).min(MOST_SIEVED) / 64 + 1) as usize,
            unpacked: Unpacked::default(),
            sieve: Box::new([0; _]),
            large: Vec::new(),
            scratch: budget.lease(),
        }
    }

    fn table(
        &mut self,
        id: Id,
        sets: &Multisets<'_>,
        tables: &Tables,
        pacer: &mut Pacer<'_>,
    ) -> Result<Table, Halt> {
        sets.unpack(id, &mut self.unpacked);
        let Self { cap, sieve, large, .. } = self;
        let mut keep = |value: u64, large: &mut Vec<u64>| match value {
            _ if value > *cap => {}
            ..=MOST_SIEVED => sieve[value as usize / 64] |= 1 << (value % 64),
            _ => large.push(value),
        };
        if let [kind] = self.unpacked.kinds[..] {
            keep(sets.tile(kind), large);
        }
        for (one, other) in self.unpacked.splits() {
            let (few, many) = (&tables.by_id[one.min(other)], &tables.by_id[one.max(other)]);
            for &a in &few.values {
                pacer.tick(many.values.len())?;
                self.scratch.reserve(large, Op::ALL.len() * many.values.len())?;
                for &b in &many.values {
                    for op in Op::ALL {
                        if let Some(value) = useful_step(a.max(b), op, a.min(b)) {
                            keep(value, large);
                        }
                    }
                }
            }
        }
        sort(large, u64::cmp, pacer)?;
        large.dedup();
        self.harvest(&tables.lease)
    }

    /// Moves the values out of the sieve and the list.
    fn harvest(&mut self, lease: &Lease) -> Result<Table, Halt> {
        let words = self.sieve.iter().rposition(|&word| word != 0).map_or(0, |last| last + 1);
        let sieved = &mut self.sieve[..words];
        let count =
            sieved.iter().map(|word| word.count_ones() as usize).sum::<usize>() + self.large.len();
        let bits: Box<[u64]> = sieved[..words.min(self.bit_words)].into();
        lease.grow((count + bits.len() + 4) * size_of::<u64>())?;
        let mut values = Vec::with_capacity(count);
        for (index, word) in sieved.iter_mut().enumerate() {
            values.extend(ones(std::mem::take(word)).map(|bit| 64 * index as u64 + bit));
        }
        values.append(&mut self.large);
        Ok(Table { values: values.into(), bits })
    }
}

/// The places of the set bits.
#[inline]
pub(crate) fn ones(mut word: u64) -> impl Iterator<Item = u64> {
    std::iter::from_fn(move || {
        let bit = (word != 0).then(|| word.trailing_zeros())?;
        word &= word - 1;
        Some(bit.into())
    })
}
