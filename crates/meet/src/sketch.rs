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

#[cfg(test)]
mod tests {
    use countdown_core::Fraction;

    use super::*;
    use crate::fractional::Keyed;

    #[test]
    fn no_result_that_ends_in_a_whole_number_is_ruled_out() {
        let parts = [0, 1, 2, 3, 35, 97, 9408, 9409, 1 << 26, (1 << 26) + 1, 3 << 40];
        let pairs = parts.iter().flat_map(|&above| parts.map(|below| (above, below)));
        let quotient =
            |(above, below): (u64, u64)| Fraction::from(above).apply(Op::Div, below.into());
        let values = Vec::from_iter(pairs.filter_map(quotient).map(Keyed::from));
        let (mut whole, mut ruled_out) = (0, 0);
        for (&a, &b) in
            values.iter().zip(values.iter().cycle().skip(1)).chain(values.iter().zip(&values))
        {
            let mut bits = Vec::new();
            Sketch::outline(a, b, &mut bits);
            bits.sort_unstable();
            bits.dedup();
            let sketch = Sketch::new(&bits);
            for result in Move::ALL.into_iter().filter_map(|step| Keyed::play(step, a, b)) {
                for (step, &known) in
                    Move::ALL.into_iter().flat_map(|step| values.iter().map(move |k| (step, k)))
                {
                    let later = std::iter::once((step, known.key()));
                    let may_have = sketch.may_have(Keyed::window(result, result), later);
                    let is_whole =
                        Keyed::play(step, known, result).and_then(Keyed::whole).is_some();
                    assert!(
                        may_have || !is_whole,
                        "{result:?} of {a:?} and {b:?}, {step:?} {known:?}"
                    );
                    whole += u32::from(is_whole);
                    ruled_out += u32::from(!may_have);
                }
            }
        }
        assert!(whole > 10_000 && ruled_out > 10_000, "{whole} and {ruled_out}");
    }
}
