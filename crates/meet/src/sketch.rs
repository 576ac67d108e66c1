//! The fractions of a set that is too large for a table, as floats alone.
//!
//! With no exact arithmetic it costs a small part of what a table does. It cannot say how a value
//! is made, but it shows that most questions have no answer that would end in a whole number.

use countdown_core::Op;
use countdown_core::search::{Move, Window};

use crate::table::Table;
use crate::value::Value;

/// The float of a result is off by less than this part of it.
const BLUR: f64 = 1.0 / (1u64 << 40) as f64;

/// Where two floats cancel to less than this part, their errors could pass the blur.
const LEAST_CLEAR_DIFFERENCE: f64 = 1.0 / 256.0;

/// Floats that are not negative sort as their bits do.
#[derive(Debug)]
pub(crate) struct Sketch(Table<u64>);

impl Sketch {
    /// Appends the bits of a float for each result of one step on `a` and `b`.
    #[inline(always)]
    pub(crate) fn outline<V: Value>(a: V, b: V, bits: &mut Vec<u64>) {
        let [x, y] = [a, b].map(|value| V::float(value.key()));
        let large = x.max(y);
        let small = x.min(y);
        bits.extend([large + small, large * small].map(f64::to_bits));
        if small > 0.0 {
            bits.extend([large / small, small / large].map(f64::to_bits));
        }
        if large - small > large * LEAST_CLEAR_DIFFERENCE {
            bits.push((large - small).to_bits());
        } else if let Some(exact) = a.apply(Op::Sub, b).or_else(|| b.apply(Op::Sub, a)) {
            bits.push(V::float(exact.key()).to_bits());
        }
    }

    /// Takes those bits, sorted and different.
    pub(crate) fn new(bits: &[u64]) -> Self {
        Self(Table::new(bits))
    }

    /// `false` only if no value in the window gives a whole number after the `later` steps, each
    /// with its known operand.
    #[inline(always)]
    pub(crate) fn may_have(
        &self,
        window: Window<f64>,
        later: impl Iterator<Item = (Move, f64)> + Clone,
    ) -> bool {
        let low = blurred(window.low).low.abs().to_bits();
        let high = blurred(window.high).high.abs().to_bits();
        if self.0.is_plainly_empty(Window { low, high }) {
            return false;
        }
        let mut values = self.0.within(Window { low, high }).map(f64::from_bits);
        values.any(|value| may_be_whole(later.clone().fold(blurred(value), forward)))
    }
}

#[inline(always)]
fn blurred(value: f64) -> Window<f64> {
    Window { low: value * (1.0 - BLUR), high: value * (1.0 + BLUR) }
}

/// Where the result of a step lies.
#[inline(always)]
fn forward(x: Window<f64>, (step, known): (Move, f64)) -> Window<f64> {
    let k = blurred(known);
    let (low, high) = match step {
        Move::Add => (x.low + k.low, x.high + k.high),
        Move::Subtract => (x.low - k.high, x.high - k.low),
        Move::SubtractFrom => (k.low - x.high, k.high - x.low),
        Move::Multiply => (x.low * k.low, x.high * k.high),
        Move::Divide => (x.low / k.high, x.high / k.low),
        Move::DivideInto => (k.low / x.high, k.high / x.low),
    };
    // `max` also makes 0 of what is not a number, and `abs` keeps -0 from becoming a divisor.
    Window { low: (low.max(0.0) * (1.0 - BLUR)).abs(), high: high * (1.0 + BLUR) }
}

/// A bound that is not a number rules nothing out.
#[inline(always)]
fn may_be_whole(window: Window<f64>) -> bool {
    let top = window.high as u64;
    window.high.is_nan() || top as f64 >= window.low
}
