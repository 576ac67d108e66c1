//! Whether fewer of a chain's own terms give its value.
//!
//! Each term is added, subtracted or left out: a subset-sum search, on logarithms for a product.
//! Floating point only steers the search, with room for its error. Every hit is confirmed exactly.

use super::number::{Link, Number};
use crate::limits::Pacer;
use crate::{Exact, Fraction, Halt, Op};

/// Far above the rounding error of 64 terms, relative to their total size.
const TOLERANCE: f64 = 1e-12;

/// A longer chain is searched with pruning, and can be stopped.
const MOST_TERMS_TRIED_OUT: usize = 7;

/// Whether a chain is padded, or worth 0. `chain` is `Add` or `Mul`, and `value` is what the
/// `upright` terms give once the `inverted` ones are subtracted or divided by.
///
/// ```
/// use countdown_core::{Budget, Op, search::is_padded};
///
/// let budget = Budget::default();
/// assert!(is_padded(Op::Add, 105u64, &[100, 10], &[3, 2], &mut budget.pacer())?);
/// assert!(!is_padded(Op::Add, 103u64, &[100, 10], &[7], &mut budget.pacer())?);
/// # Ok::<(), countdown_core::Halt>(())
/// ```
#[inline]
pub fn is_padded<N: Copy + Into<Fraction>>(
    chain: Op,
    value: N,
    upright: &[N],
    inverted: &[N],
    pacer: &mut Pacer<'_>,
) -> Result<bool, Halt> {
    let tried = if chain.is_additive() {
        try_out(value, upright, inverted, 0, u64::checked_add, u64::wrapping_add)
    } else {
        try_out(value, upright, inverted, 1, u64::checked_mul, u64::wrapping_mul)
    };
    match tried {
        Some(is_padded) => Ok(is_padded),
        None => search(chain, value, upright, inverted, pacer),
    }
}

/// Tries every choice of terms, unless they are many, not whole, or large enough to overflow.
#[inline(always)]
fn try_out<N: Copy + Into<Fraction>>(
    value: N,
    upright: &[N],
    inverted: &[N],
    identity: u64,
    checked_join: impl Fn(u64, u64) -> Option<u64>,
    join: impl Fn(u64, u64) -> u64 + Copy,
) -> Option<bool> {
    // Above the identity, no choice without an upright term can give the value.
    let value = value.into().whole().filter(|&value| value > identity)?;
    let mut room = [0; MOST_TERMS_TRIED_OUT];
    let terms = room.get_mut(..upright.len() + inverted.len())?;
    let mut gross = value;
    for (place, &term) in terms.iter_mut().zip(upright.iter().chain(inverted)) {
        *place = term.into().whole()?;
        gross = checked_join(gross, *place)?;
    }
    if inverted.is_empty() {
        return Some(terms.contains(&identity));
    }
    Some(balances(identity, value, terms, false, join))
}

/// Whether the two sides can be made equal by joining each term to one of them or to neither.
/// Some term must be left out, unless one `was_dropped` already.
fn balances(
    left: u64,
    right: u64,
    terms: &[u64],
    was_dropped: bool,
    join: impl Fn(u64, u64) -> u64 + Copy,
) -> bool {
    let with_one = |left, right, term| (join(left, term) == right) | (left == join(right, term));
    let with_two = |left, right, a, b, was_dropped: bool| {
        let with_both = with_one(join(left, a), right, b) | with_one(left, join(right, a), b);
        (left == right)
            | with_one(left, right, a)
            | with_one(left, right, b)
            | (was_dropped & with_both)
    };
    match *terms {
        [] | [_] => false,
        [a, b] => with_two(left, right, a, b, was_dropped),
        // Most chains end here, with no branch to mispredict.
        [a, b, c] => {
            with_two(left, right, b, c, true)
                | with_two(join(left, a), right, b, c, was_dropped)
                | with_two(left, join(right, a), b, c, was_dropped)
        }
        [first, ref rest @ ..] => {
            balances(left, right, rest, true, join)
                || balances(join(left, first), right, rest, was_dropped, join)
                || balances(left, join(right, first), rest, was_dropped, join)
        }
    }
}

#[inline(never)]
fn search<N: Copy + Into<Fraction>>(
    chain: Op,
    value: N,
    upright: &[N],
    inverted: &[N],
    pacer: &mut Pacer<'_>,
) -> Result<bool, Halt> {
    let exact = |number: N| Exact::from(number.into());
    let link = |inverted| move |&term: &N| Link { value: exact(term), inverted, tokens: 0..0 };
    let links =
        Vec::from_iter(upright.iter().map(link(false)).chain(inverted.iter().map(link(true))));
    has_padding(chain, &exact(value), &links, pacer)
}

/// Whether a chain with its upright terms first is padded, or worth 0.
pub(super) fn has_padding(
    chain: Op,
    value: &Exact,
    links: &[Link<Exact>],
    pacer: &mut Pacer<'_>,
) -> Result<bool, Halt> {
    let identity = Exact::identity(chain);
    // The 1 of `1 / 5` is needed, since no other term is multiplied. Those come first.
    let has_other_start = links.get(1).is_some_and(|second| !second.inverted);
    if *value == 0.into() || (has_other_start && links.iter().any(|link| link.value == identity)) {
        return Ok(true);
    }
    // When every term raises the value, leaving one out lowers it.
    if links.iter().all(|link| !link.inverted && link.value > identity) {
        return Ok(false);
    }
    if let [first, second] = links {
        return Ok(first.value == *value || second.value == *value);
    }
    let search = Shortening { chain, value, links };
    let total: f64 = links.iter().map(|link| search.weight(&link.value).abs()).sum();
    let slack = (total + 1.0) * TOLERANCE;
    search.extend(0, Choice::default(), search.weight(value), total + slack, pacer)
}

/// Which terms are kept, as bit sets.
#[derive(Clone, Copy, Default)]
struct Choice {
    added: u64,
    subtracted: u64,
}

struct Shortening<'a> {
    chain: Op,
    value: &'a Exact,
    links: &'a [Link<Exact>],
}

impl Shortening<'_> {
    fn weight(&self, value: &Exact) -> f64 {
        let approximate = value.approximate();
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
            let is_shorter_chain = choice.added != 0 && kept < self.links.len();
            return Ok(is_shorter_chain && self.gives_the_value(choice));
        };
        pacer.tick(1)?;
        let weight = self.weight(&link.value);
        let bit = 1 << (next % 64);
        let reach = reach - weight.abs();
        let added = Choice { added: choice.added | bit, ..choice };
        let subtracted = Choice { subtracted: choice.subtracted | bit, ..choice };
        Ok(self.extend(next + 1, choice, gap, reach, pacer)?
            || self.extend(next + 1, added, gap - weight, reach, pacer)?
            || self.extend(next + 1, subtracted, gap + weight, reach, pacer)?)
    }

    /// Whether the added terms balance the subtracted terms and the value.
    fn gives_the_value(&self, choice: Choice) -> bool {
        let total = |start: Exact, set: u64| {
            let mut chosen = self.links.iter().zip(0..64).filter(|(_, at)| (set >> at) & 1 == 1);
            chosen.try_fold(start, |total, (link, _)| total.apply(self.chain, &link.value))
        };
        total(Exact::identity(self.chain), choice.added)
            == total(self.value.clone(), choice.subtracted)
    }
}
