//! Sorted values with an index that finds a window in one step.

use countdown_core::search::Window;

use crate::value::Value;

/// A shorter table is searched without an index.
const FEWEST_TO_INDEX: usize = 12;

/// The values that one set of tiles makes.
#[derive(Debug)]
pub(crate) struct Table<V> {
    values: Box<[V]>,
    /// Where each bucket starts. Buckets are even in [`Value::rank`], as the values roughly are.
    starts: Box<[u32]>,
    first_rank: u64,
    shift: u32,
}

impl<V: Value> Table<V> {
    /// The most memory that a table of `len` values takes.
    pub(crate) fn bytes(len: usize) -> usize {
        len * (size_of::<V>() + 2 * size_of::<u32>()) + 64
    }

    /// Indexes values that are sorted and different.
    pub(crate) fn new(values: &[V]) -> Self {
        let mut table = Self { values: values.into(), starts: [].into(), first_rank: 0, shift: 0 };
        if (FEWEST_TO_INDEX..u32::MAX as usize).contains(&values.len()) {
            // The very first value may be 0, whose rank is far from all others.
            table.first_rank = V::rank(values[1].key());
            let span = V::rank(values[values.len() - 1].key()) - table.first_rank;
            table.shift =
                (span / (2 * values.len() as u64 - 2)).checked_ilog2().map_or(0, |n| n + 1);
            let mut starts = vec![0u32; (span >> table.shift) as usize + 2];
            for value in values {
                starts[table.bucket(value.key()) + 1] += 1;
            }
            for bucket in 1..starts.len() {
                starts[bucket] += starts[bucket - 1];
            }
            table.starts = starts.into();
        }
        table
    }

    #[inline]
    pub(crate) fn values(&self) -> &[V] {
        &self.values
    }

    /// The values in `window`, from small to large.
    #[inline]
    pub(crate) fn within(&self, window: Window<V::Key>) -> impl Iterator<Item = V> {
        let bucket = self.bucket(window.low);
        let (start, end) = match self.starts.get(bucket..bucket + 2) {
            Some(&[start, end]) => (start as usize, end as usize),
            _ if self.starts.is_empty() => (0, self.values.len()),
            _ => (self.values.len(), self.values.len()),
        };
        let first = start + self.values[start..end].partition_point(|v| v.key() < window.low);
        self.values[first..].iter().copied().take_while(move |value| value.key() <= window.high)
    }

    #[inline]
    fn bucket(&self, key: V::Key) -> usize {
        (V::rank(key).saturating_sub(self.first_rank) >> self.shift).min(u32::MAX as u64 - 2)
            as usize
    }
}
