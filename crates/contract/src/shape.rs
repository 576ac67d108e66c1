//! The identity of a solution: its chains, whatever the order of their terms.

use std::collections::HashSet;
use std::rc::Rc;

use countdown_core::{Op, Rules};
use num_rational::{BigRational, Ratio};
use num_traits::{CheckedAdd, CheckedDiv, CheckedMul, CheckedSub};

pub(crate) type Value = Ratio<u128>;

/// `left op right`, if the rules allow that step.
pub(crate) fn step(left: Value, op: Op, right: Value, rules: Rules) -> Option<Value> {
    if !rules.ops().has(op) {
        return None;
    }
    let result = match op {
        Op::Add => left.checked_add(&right),
        Op::Sub => left.checked_sub(&right),
        Op::Mul => left.checked_mul(&right),
        Op::Div => left.checked_div(&right),
    }?;
    let fits = *result.numer().max(result.denom()) <= u64::MAX.into();
    (fits && (rules.fractions || result.is_integer())).then_some(result)
}

/// The value as an answer, if it is a positive whole number.
pub(crate) fn answer(value: Value) -> Option<u64> {
    u64::try_from(value.to_integer()).ok().filter(|&whole| whole > 0 && value.is_integer())
}

/// A tile, which has no terms, or a chain.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Shape {
    pub(crate) value: Value,
    is_sum: bool,
    /// Sorted, each with whether it is subtracted or divided by.
    terms: Vec<(bool, Rc<Shape>)>,
}

impl Shape {
    pub(crate) fn tile(tile: u64) -> Rc<Self> {
        Rc::new(Self { value: u128::from(tile).into(), is_sum: false, terms: Vec::new() })
    }

    pub(crate) fn join(
        left: &Rc<Self>,
        op: Op,
        right: &Rc<Self>,
        rules: Rules,
    ) -> Option<Rc<Self>> {
        let value = step(left.value, op, right.value, rules)?;
        let is_sum = matches!(op, Op::Add | Op::Sub);
        let mut terms = Vec::new();
        for (side, turned) in [(left, false), (right, matches!(op, Op::Sub | Op::Div))] {
            if side.is_sum == is_sum && !side.terms.is_empty() {
                terms.extend(side.terms.iter().map(|(down, term)| (*down != turned, term.clone())));
            } else {
                terms.push((turned, side.clone()));
            }
        }
        terms.sort();
        Some(Rc::new(Self { value, is_sum, terms }))
    }

    pub(crate) fn tiles(&self) -> usize {
        self.terms.iter().map(|(_, term)| term.tiles()).sum::<usize>().max(1)
    }

    /// Whether the outermost chain is one that a distinct solution may have.
    pub(crate) fn is_allowed(&self, rules: Rules) -> bool {
        if rules.allows_padding() {
            let identity = Value::from(u128::from(!self.is_sum));
            !self.terms.iter().any(|(down, term)| *down && term.value == identity)
        } else {
            self.value != 0.into() && !self.is_padded()
        }
    }

    /// Tries every choice of fewer terms, each of them both ways round, and at least one upright.
    fn is_padded(&self) -> bool {
        let big =
            |value: Value| BigRational::new_raw((*value.numer()).into(), (*value.denom()).into());
        let mut results = HashSet::from([(0, false, big(u128::from(!self.is_sum).into()))]);
        for (_, term) in &self.terms {
            let term = big(term.value);
            for (used, is_upright, r) in
                results.clone().into_iter().filter(|r| r.0 + 1 < self.terms.len())
            {
                let both =
                    if self.is_sum { [&r + &term, &r - &term] } else { [&r * &term, &r / &term] };
                let [upright, turned] = both;
                results.extend([(used + 1, true, upright), (used + 1, is_upright, turned)]);
            }
        }
        (1..self.terms.len()).any(|used| results.contains(&(used, true, big(self.value))))
    }
}
