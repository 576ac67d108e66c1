//! Whether fewer of a chain's own terms give its value.
//!
//! Each term is added, subtracted or left out: a subset-sum search, on logarithms for a product.
//! Floating point only steers the search, with room for its error. Every hit is confirmed exactly.

use num_rational::BigRational;

use super::number::{Link, Number};
use crate::search::Pacer;
use crate::{Fraction, Halt, Op};

/// Far above the rounding error of 64 terms, relative to their total size.
const TOLERANCE: f64 = 1e-12;

/// Whether a chain in normal order is padded, or worth 0.
pub(super) fn is_padded<N: Number>(
    chain: Op,
    value: N,
    links: &[Link<N>],
    pacer: &mut Pacer<'_>,
) -> Result<bool, Halt> {
    let identity = N::identity(chain);
    // The 1 of `1 / 5` is needed, since no other term is multiplied. Those come first.
    let has_other_start = links.get(1).is_some_and(|second| !second.inverted);
    if value == 0.into() || (has_other_start && links.iter().any(|link| link.value == identity)) {
        return Ok(true);
    }
    // When every term raises the value, leaving one out lowers it.
    if links.iter().all(|link| !link.inverted && link.value > identity) {
        return Ok(false);
    }
    if let [first, second] = links {
        return Ok(first.value == value || second.value == value);
    }
    let search = Search { chain, value, links };
    let total: f64 = links.iter().map(|link| search.weight(link.value).abs()).sum();
    let slack = (total + 1.0) * TOLERANCE;
    search.extend(0, Choice::default(), search.weight(value), total + slack, pacer)
}

/// Which terms are kept, as bit sets.
#[derive(Clone, Copy, Default)]
struct Choice {
    added: u64,
    subtracted: u64,
}

struct Search<'a, N> {
    chain: Op,
    value: N,
    links: &'a [Link<N>],
}

impl<N: Number> Search<'_, N> {
    fn weight(&self, value: N) -> f64 {
        let approximate = value.into().approximate();
        if self.chain.is_additive() { approximate } else { approximate.ln() }
    }

    /// Decides the terms from `next` on, which can close a `gap` of at most `reach`.
    fn extend(
        &self,
        next: usize,
        choice: Choice,
        gap: f64,
        reach: f64,
        pacer: &mut Pacer<'_>,
    ) -> Result<bool, Halt> {
        if gap.abs() > reach {
            return Ok(false);
        }
        let Some(link) = self.links.get(next) else {
            let kept = (choice.added | choice.subtracted).count_ones() as usize;
            return Ok(choice.added != 0
                && kept < self.links.len()
                && self.gives_the_value(choice));
        };
        pacer.tick(1)?;
        let (weight, bit) = (self.weight(link.value), 1 << (next % 64));
        let reach = reach - weight.abs();
        let added = Choice { added: choice.added | bit, ..choice };
        let subtracted = Choice { subtracted: choice.subtracted | bit, ..choice };
        Ok(self.extend(next + 1, choice, gap, reach, pacer)?
            || self.extend(next + 1, added, gap - weight, reach, pacer)?
            || self.extend(next + 1, subtracted, gap + weight, reach, pacer)?)
    }

    /// Whether the added terms balance the subtracted terms and the value.
    fn gives_the_value(&self, choice: Choice) -> bool {
        let sides = [(N::identity(self.chain), choice.added), (self.value, choice.subtracted)];
        let terms = |set: u64| {
            let chosen = self.links.iter().zip(0..64).filter(move |(_, at)| set >> at & 1 == 1);
            chosen.map(|(link, _)| link.value)
        };
        let totals =
            sides.map(|(start, set)| terms(set).try_fold(start, |a, b| a.step(self.chain, b)));
        if let [Some(left), Some(right)] = totals {
            return left == right;
        }
        let join = |a, b| if self.chain.is_additive() { a + b } else { a * b };
        let [left, right] = sides.map(|(start, set)| terms(set).map(big).fold(big(start), join));
        left == right
    }
}

fn big(value: impl Into<Fraction>) -> BigRational {
    let (numerator, denominator) = value.into().parts();
    BigRational::new_raw(numerator.into(), denominator.into())
}
