//! The identity of a solution: its chains, whatever the order of their terms.

use std::collections::HashSet;
use std::rc::Rc;

use countdown_core::{Op, Rules};

use crate::value::Value;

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
        Rc::new(Self { value: tile.into(), is_sum: false, terms: Vec::new() })
    }

    pub(crate) fn join(
        left: &Rc<Self>,
        op: Op,
        right: &Rc<Self>,
        rules: Rules,
    ) -> Option<Rc<Self>> {
        let value = left.value.step(op, &right.value, rules)?;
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

    /// Whether the outermost chain is one that a distinct solution may have.
    pub(crate) fn is_allowed(&self, rules: Rules) -> bool {
        if rules.allows_padding() {
            let identity = Value::from(u64::from(!self.is_sum));
            !self.terms.iter().any(|(down, term)| *down && term.value == identity)
        } else {
            self.value != 0.into() && !self.is_padded()
        }
    }

    /// Tries every choice of fewer terms, each of them both ways round, and at least one upright.
    fn is_padded(&self) -> bool {
        let mut results = HashSet::from([(0, false, Value::from(u64::from(!self.is_sum)).big())]);
        for (_, term) in &self.terms {
            let term = term.value.big();
            for (used, is_upright, r) in
                results.clone().into_iter().filter(|r| r.0 + 1 < self.terms.len())
            {
                let both =
                    if self.is_sum { [&r + &term, &r - &term] } else { [&r * &term, &r / &term] };
                let [upright, turned] = both;
                results.extend([(used + 1, true, upright), (used + 1, is_upright, turned)]);
            }
        }
        (1..self.terms.len()).any(|used| results.contains(&(used, true, self.value.big())))
    }
}
