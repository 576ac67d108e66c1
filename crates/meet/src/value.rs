//! What the tables hold, and how the whole numbers fill that role.

use std::cmp::Ordering;
use std::hash::Hash;

use countdown_core::search::{Move, Window};
use countdown_core::{Op, Ops};

/// An exact value with a sortable key. Windows of keys may hold too much, but never too little.
pub(crate) trait Value: Copy + Eq + Hash + Send + Sync {
    type Key: Copy + PartialOrd + Send + Sync;

    /// About how many times more values one more tile makes.
    const GROWTH: f64;

    fn tile(tile: u64) -> Self;

    fn key(self) -> Self::Key;

    /// Orders by key.
    fn order(&self, other: &Self) -> Ordering;

    /// Roughly the logarithm of a key, never falling as the key rises.
    fn rank(key: Self::Key) -> u64;

    fn whole(self) -> Option<u64>;

    fn apply(self, op: Op, right: Self) -> Option<Self>;

    /// Each legal result of one step on `a` and `b`, in either order.
    fn results(a: Self, b: Self, ops: Ops, found: impl FnMut(Self));

    /// The keys of the values from `low` to `high`.
    fn window(low: Self, high: Self) -> Window<Self::Key>;

    /// Where the other operand lies, for a result in `wanted` and an operand of at most `most`.
    fn sought(
        step: Move,
        known: Self,
        wanted: Window<Self::Key>,
        most: Self::Key,
    ) -> Option<Window<Self::Key>>;

    /// Cuts off the ends of sorted `knowns` for which nothing is [`Value::sought`].
    #[inline]
    fn useful(_: Move, knowns: &[Self], _wanted: Window<Self::Key>, _most: Self::Key) -> &[Self] {
        knowns
    }

    /// The result of a move, if it is legal.
    #[inline]
    fn play(step: Move, known: Self, sought: Self) -> Option<Self> {
        let (left, right) = step.order(known, sought);
        left.apply(step.op(), right)
    }
}

impl Value for u64 {
    type Key = u64;

    const GROWTH: f64 = 8.0;

    #[inline]
    fn tile(tile: u64) -> Self {
        tile
    }

    #[inline]
    fn key(self) -> u64 {
        self
    }

    #[inline]
    fn order(&self, other: &Self) -> Ordering {
        self.cmp(other)
    }

    #[inline]
    fn rank(key: u64) -> u64 {
        // Halved, because the signed conversion is a single instruction.
        (((key >> 1) | 1) as i64 as f64).to_bits()
    }

    #[inline]
    fn whole(self) -> Option<u64> {
        Some(self)
    }

    #[inline]
    fn apply(self, op: Op, right: Self) -> Option<Self> {
        op.apply(self, right)
    }

    #[inline]
    fn results(a: Self, b: Self, ops: Ops, mut found: impl FnMut(Self)) {
        let large = a.max(b);
        let small = a.min(b);
        // `0 / large` is left out: it equals `large * 0`.
        for op in Op::ALL {
            if ops.has(op)
                && let Some(result) = op.apply(large, small)
            {
                found(result);
            }
        }
    }

    #[inline]
    fn window(low: Self, high: Self) -> Window<u64> {
        Window { low, high }
    }

    #[inline]
    fn sought(step: Move, known: Self, wanted: Window<u64>, most: u64) -> Option<Window<u64>> {
        step.sought(known, wanted).filter(|window| window.low <= most)
    }

    #[inline(always)]
    fn useful(step: Move, knowns: &[u64], wanted: Window<u64>, most: u64) -> &[u64] {
        let Window { low, high } = wanted;
        let is_too_small = |&known: &u64| match step {
            Move::Add => known.saturating_add(most) < low,
            Move::Multiply => known.saturating_mul(most) < low,
            Move::SubtractFrom | Move::DivideInto => known < low,
            Move::Subtract | Move::Divide => false,
        };
        let is_too_large = |&known: &u64| match step {
            Move::Add => known > high,
            Move::Multiply => known > high && low > 0,
            Move::Subtract => known.saturating_add(low) > most,
            Move::Divide => known.saturating_mul(low) > most,
            Move::SubtractFrom | Move::DivideInto => false,
        };
        // Usually all or none are cut off, which one look at each end shows.
        let (Some(first), Some(last)) = (knowns.first(), knowns.last()) else { return &[] };
        if is_too_small(last) || is_too_large(first) {
            return &[];
        }
        let start = if is_too_small(first) { knowns.partition_point(is_too_small) } else { 0 };
        let end = if is_too_large(last) {
            knowns.partition_point(|k| !is_too_large(k))
        } else {
            knowns.len()
        };
        knowns.get(start..end).unwrap_or_default()
    }
}
