//! Sorted values with an index that finds a window in one step.

use countdown_core::search::Window;

use crate::value::Value;

/// A shorter table is searched without an index.
const FEWEST_TO_INDEX: usize = 12;

/// So is a longer one than this, whose cells could not be numbered in 32 bits.
const MOST_TO_INDEX: usize = 1 << (30 - CELL_BITS);

/// Each bucket is cut into 2^this cells.
const CELL_BITS: u32 = 4;

/// The values that one set of tiles makes.
#[derive(Debug)]
pub(crate) struct Table<V> {
    values: Box<[V]>,
    /// Where each bucket starts. Buckets are even in [`Value::rank`], as the values roughly are.
    starts: Box<[u32]>,
    /// A bit for each cell that has a value. Most windows hold none, and a few bits show that.
    cells: Box<[u64]>,
    first_rank: u64,
    /// What turns a rank into a cell.
    shift: u32,
}

impl<V: Value> Table<V> {
    /// The most memory that a table of `len` values takes.
    pub(crate) fn bytes(len: usize) -> usize {
        len * (size_of::<V>() + 2 * size_of::<u32>() + 2 * (1 << CELL_BITS) / 8) + 96
    }

    /// Indexes values that are sorted and different.
    pub(crate) fn new(values: &[V]) -> Self {
        let mut table = Self {
            values: values.into(),
            starts: [].into(),
            cells: [].into(),
            first_rank: 0,
            shift: 0,
        };
        if (FEWEST_TO_INDEX..MOST_TO_INDEX).contains(&values.len()) {
            table.index();
        }
        table
    }

    fn index(&mut self) {
        let values = &self.values;
        // The very first value may be 0, whose rank is far from all others.
        self.first_rank = V::rank(values[1].key());
        let span = V::rank(values[values.len() - 1].key()) - self.first_rank;
        let most_cells = (2 * values.len() as u64 - 2) << CELL_BITS;
        self.shift = (span / most_cells).checked_ilog2().map_or(0, |n| n + 1);
        let last_cell = (span >> self.shift) as usize;
        let mut starts = vec![0u32; (last_cell >> CELL_BITS) + 2];
        let mut cells = vec![0u64; last_cell / 64 + 1];
        for cell in values.iter().map(|value| self.cell(value.key())) {
            starts[(cell >> CELL_BITS) + 1] += 1;
            cells[cell / 64] |= 1 << (cell % 64);
        }
        for bucket in 1..starts.len() {
            starts[bucket] += starts[bucket - 1];
        }
        self.starts = starts.into();
        self.cells = cells.into();
    }

    #[inline]
    pub(crate) fn values(&self) -> &[V] {
        &self.values
    }

    /// The values in `window`, from small to large.
    #[inline]
    pub(crate) fn within(&self, window: Window<V::Key>) -> impl Iterator<Item = V> {
        let bucket = self.cell(window.low) >> CELL_BITS;
        let (start, end) = match self.starts.get(bucket..bucket + 2) {
            Some(&[start, end]) => (start as usize, end as usize),
            _ if self.starts.is_empty() => (0, self.values.len()),
            _ => (self.values.len(), self.values.len()),
        };
        let first = start + self.values[start..end].partition_point(|v| v.key() < window.low);
        self.values[first..].iter().copied().take_while(move |value| value.key() <= window.high)
    }

    /// Whether there is a value in `window`.
    #[inline(always)]
    pub(crate) fn has_any(&self, window: Window<V::Key>) -> bool {
        !self.is_plainly_empty(window) && self.within(window).next().is_some()
    }

    /// `true` only if there is no value in `window`.
    #[inline(always)]
    pub(crate) fn is_plainly_empty(&self, window: Window<V::Key>) -> bool {
        let first = self.cell(window.low);
        let last = self.cell(window.high);
        let spanned = (u64::MAX << (first % 64)) & (u64::MAX >> (63 - last % 64));
        first / 64 == last / 64
            && self.cells.get(first / 64).is_some_and(|word| word & spanned == 0)
    }

    #[inline(always)]
    fn cell(&self, key: V::Key) -> usize {
        let cell = V::rank(key).saturating_sub(self.first_rank) >> self.shift;
        cell.min(u32::MAX.into()) as usize
    }
}
