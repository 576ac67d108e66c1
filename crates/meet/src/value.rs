//! What the tables hold, and how the whole numbers fill that role.

use std::cmp::Ordering;
use std::fmt::Debug;
use std::hash::Hash;

use countdown_core::search::{Move, Window};
use countdown_core::{Op, Ops};

/// The kind of number that a level is searched in.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Arithmetic {
    Whole,
    Fractional,
}

/// Where the values of a set lie: from `least` to `most`, which are keys, and perhaps at 0.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Span<K> {
    pub(crate) has_zero: bool,
    pub(crate) least: K,
    pub(crate) most: K,
}

impl<K: PartialOrd + Default> Span<K> {
    /// Whether a value may lie in the window.
    #[inline(always)]
    pub(crate) fn meets(&self, window: Window<K>) -> bool {
        window.low <= self.most
            && (window.high >= self.least || (self.has_zero && window.low == K::default()))
    }
}

/// An exact value with a sortable key. Windows of keys may hold too much, but never too little.
pub(crate) trait Value: Copy + Eq + Hash + Send + Sync {
    type Key: Copy + Debug + Default + PartialOrd + Send + Sync;

    const ARITHMETIC: Arithmetic;

    /// About how many times more values one more tile makes.
    const GROWTH: f64;

    fn tile(tile: u64) -> Self;

    fn key(self) -> Self::Key;

    /// No more than the key of a numerator over a denominator.
    fn key_below(fraction: (u64, u64)) -> Self::Key;

    /// Orders by key.
    fn order(&self, other: &Self) -> Ordering;

    /// Roughly the logarithm of a key, never falling as the key rises.
    fn rank(key: Self::Key) -> u64;

    fn whole(self) -> Option<u64>;

    fn apply(self, op: Op, right: Self) -> Option<Self>;

    /// Each legal result of one step on `a` and `b`, in either order.
    fn results(a: Self, b: Self, ops: Ops, found: impl FnMut(Self));

    /// The nearest float to a key.
    fn float(key: Self::Key) -> f64;

    /// The keys of the values from `low` to `high`.
    fn window(low: Self, high: Self) -> Window<Self::Key>;

    /// Where the other operand lies, for a result in `wanted`.
    fn sought(step: Move, known: Self, wanted: Window<Self::Key>) -> Option<Window<Self::Key>>;

    /// Whether `known` is too small to make a wanted result with any operand in the `span`.
    fn is_too_small(
        step: Move,
        known: Self,
        wanted: Window<Self::Key>,
        span: Span<Self::Key>,
    ) -> bool;

    /// Whether it is too large for that.
    fn is_too_large(
        step: Move,
        known: Self,
        wanted: Window<Self::Key>,
        span: Span<Self::Key>,
    ) -> bool;

    /// Cuts off the ends of sorted `knowns` that are too small or too large.
    #[inline(always)]
    fn useful(
        step: Move,
        knowns: &[Self],
        wanted: Window<Self::Key>,
        span: Span<Self::Key>,
    ) -> &[Self] {
        let is_too_small = |&known: &Self| Self::is_too_small(step, known, wanted, span);
        let is_too_large = |&known: &Self| Self::is_too_large(step, known, wanted, span);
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

    /// The result of a move, if it is legal.
    #[inline]
    fn play(step: Move, known: Self, sought: Self) -> Option<Self> {
        let (left, right) = step.order(known, sought);
        left.apply(step.op(), right)
    }
}

impl Value for u64 {
    type Key = u64;

    const ARITHMETIC: Arithmetic = Arithmetic::Whole;

    const GROWTH: f64 = 8.0;

    #[inline]
    fn tile(tile: u64) -> Self {
        tile
    }

    #[inline]
    fn key(self) -> u64 {
        self
    }

    fn key_below((numerator, denominator): (u64, u64)) -> u64 {
        numerator / denominator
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
    fn float(key: u64) -> f64 {
        key as f64
    }

    #[inline]
    fn window(low: Self, high: Self) -> Window<u64> {
        Window { low, high }
    }

    #[inline]
    fn sought(step: Move, known: Self, wanted: Window<u64>) -> Option<Window<u64>> {
        step.sought(known, wanted)
    }

    #[inline(always)]
    fn is_too_small(step: Move, known: u64, wanted: Window<u64>, span: Span<u64>) -> bool {
        match step {
            Move::Add => known.saturating_add(span.most) < wanted.low,
            Move::Multiply => known.saturating_mul(span.most) < wanted.low,
            Move::SubtractFrom | Move::DivideInto => known < wanted.low,
            Move::Subtract | Move::Divide => false,
        }
    }

    #[inline(always)]
    fn is_too_large(step: Move, known: u64, wanted: Window<u64>, span: Span<u64>) -> bool {
        let Window { low, high } = wanted;
        match step {
            Move::Add => known > high,
            Move::Multiply => known.saturating_mul(span.least) > high && low > 0,
            Move::Subtract => known.saturating_add(low) > span.most,
            Move::Divide => known.saturating_mul(low) > span.most,
            Move::SubtractFrom => known > high.saturating_add(span.most),
            Move::DivideInto => known > high.saturating_mul(span.most),
        }
    }
}
