//! Fractions as table values.
//!
//! Windows are in floating point and rounded outward, which spares the backward search every
//! greatest common divisor. Whatever lands in a window is worked forward again exactly.

use std::cmp::Ordering;
use std::hash::{Hash, Hasher};

use countdown_core::search::{Move, Window};
use countdown_core::{Fraction, Op, Ops};

use crate::value::{Arithmetic, Span, Value};

/// Several times the relative error of a key, or of one operation on keys.
const MARGIN: f64 = 8.0 * f64::EPSILON;

/// A fraction beside its nearest float.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Keyed {
    key: f64,
    exact: Fraction,
}

impl From<Fraction> for Keyed {
    #[inline]
    fn from(exact: Fraction) -> Self {
        Self { key: exact.approximate(), exact }
    }
}

impl PartialEq for Keyed {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.exact == other.exact
    }
}

impl Eq for Keyed {}

impl Hash for Keyed {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.exact.hash(state);
    }
}

#[inline]
fn widened(low: f64, high: f64) -> Window<f64> {
    Window { low: low.max(0.0) * (1.0 - MARGIN), high: high * (1.0 + MARGIN) }
}

impl Value for Keyed {
    type Key = f64;

    const ARITHMETIC: Arithmetic = Arithmetic::Fractional;

    const GROWTH: f64 = 22.0;

    #[inline]
    fn tile(tile: u64) -> Self {
        Self { key: tile as f64, exact: tile.into() }
    }

    #[inline]
    fn key(self) -> f64 {
        self.key
    }

    fn key_below((numerator, denominator): (u64, u64)) -> f64 {
        numerator as f64 / denominator as f64 * (1.0 - MARGIN)
    }

    #[inline]
    fn order(&self, other: &Self) -> Ordering {
        self.key.to_bits().cmp(&other.key.to_bits()).then_with(|| self.exact.cmp(&other.exact))
    }

    #[inline]
    fn rank(key: f64) -> u64 {
        key.abs().to_bits()
    }

    #[inline]
    fn whole(self) -> Option<u64> {
        self.exact.whole()
    }

    #[inline]
    fn apply(self, op: Op, right: Self) -> Option<Self> {
        self.exact.apply(op, right.exact).map(Self::from)
    }

    #[inline]
    fn results(a: Self, b: Self, ops: Ops, mut found: impl FnMut(Self)) {
        for step in Move::ALL {
            if ops.has(step.op())
                && let Some(result) = Self::play(step, a, b)
            {
                found(result);
            }
        }
    }

    #[inline]
    fn float(key: f64) -> f64 {
        key
    }

    #[inline]
    fn window(low: Self, high: Self) -> Window<f64> {
        widened(low.key, high.key)
    }

    #[inline]
    fn sought(step: Move, known: Self, wanted: Window<f64>) -> Option<Window<f64>> {
        let known = widened(known.key, known.key);
        let Window { low, high } = wanted;
        let window = match step {
            Move::Add => widened(low - known.high, high - known.low),
            Move::Subtract => widened(low + known.low, high + known.high),
            Move::SubtractFrom => widened(known.low - high, known.high - low),
            Move::Multiply | Move::DivideInto if known.high == 0.0 => {
                // A known 0 makes 0 of anything, and nothing else.
                if low != 0.0 {
                    return None;
                }
                Window { low: 0.0, high: f64::INFINITY }
            }
            Move::Divide if known.high == 0.0 => return None,
            Move::Multiply => widened(low / known.high, high / known.low),
            Move::Divide => widened(low * known.low, high * known.high),
            Move::DivideInto => widened(known.low / high, known.high / low),
        };
        (window.low <= window.high).then_some(window)
    }

    #[inline(always)]
    fn is_too_small(step: Move, known: Self, wanted: Window<f64>, span: Span<f64>) -> bool {
        let Window { low, high } = wanted;
        let known = known.key * (1.0 + MARGIN);
        match step {
            Move::Add => known + span.most * (1.0 + MARGIN) < low,
            Move::Subtract => false,
            Move::SubtractFrom => known < low,
            Move::Multiply => known * span.most < low,
            Move::Divide => known * high < span.least && low > 0.0,
            Move::DivideInto => known < low * span.least,
        }
    }

    #[inline(always)]
    fn is_too_large(step: Move, known: Self, wanted: Window<f64>, span: Span<f64>) -> bool {
        let Window { low, high } = wanted;
        let known = known.key * (1.0 - MARGIN);
        let most = span.most * (1.0 + MARGIN);
        match step {
            Move::Add => known > high,
            Move::Subtract => known + low > most,
            Move::SubtractFrom => known > high + most,
            Move::Multiply => known * span.least > high && low > 0.0,
            Move::Divide => known * low > most,
            Move::DivideInto => known > high * most,
        }
    }
}
