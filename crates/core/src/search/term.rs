//! The pruning rules. Each removes only padded or repeated solutions.

use crate::Op;

/// `left op right` under the television rules, unless the step is illegal or useless.
///
/// - `left < right`: `+` and `*` commute, and `-` and `/` would be illegal.
/// - A result of 0 adds nothing to a sum and wipes out a product.
/// - A result equal to an operand (`7 * 1`, `10 - 5`, `25 / 5`) was there without the step.
#[inline]
pub fn useful_step(left: u64, op: Op, right: u64) -> Option<u64> {
    if left < right {
        return None;
    }
    op.apply(left, right).filter(|&result| result != 0 && result != left && result != right)
}

/// What the pruning rules need to know of an expression.
///
/// [`Term::join`] is a quick filter: it keeps every expression in normal form and few others.
/// [`NormalForm::is_distinct`](super::NormalForm::is_distinct) has the last word.
#[derive(Clone, Copy, Debug)]
pub struct Term {
    value: u64,
    /// The outermost operation.
    op: Option<Op>,
    /// Its right operand.
    last: u64,
    /// All terms of the outermost chain added, or multiplied, up to `u64::MAX`.
    gross: u64,
    /// The outermost chain has more than two terms.
    is_long: bool,
    is_doubtful: bool,
}

impl Term {
    /// A tile alone.
    #[inline]
    pub fn tile(value: u64) -> Self {
        Self { value, op: None, last: value, gross: value, is_long: false, is_doubtful: false }
    }

    /// The value of the expression.
    #[inline]
    pub fn value(&self) -> u64 {
        self.value
    }

    /// The outermost operation, unless it is a tile.
    #[inline]
    pub fn last_op(&self) -> Option<Op> {
        self.op
    }

    /// `self op right`, unless it is no [`useful_step`] or the chain has a better spelling.
    #[inline(always)]
    pub fn join(&self, op: Op, right: &Term) -> Option<Term> {
        if !self.is_followed_in_order_by(op, right) {
            return None;
        }
        let ours = self.gross_in(op);
        let gross = if op.is_additive() {
            ours.saturating_add(right.value)
        } else {
            ours.saturating_mul(right.value)
        };
        let value = useful_step(self.value, op, right.value)?;
        // Two terms are padded only by a useless step, and a chain that only grows never is.
        let continues = self.continues(op);
        let may_be_padded =
            continues && op.is_inverse() && (self.is_long || self.may_pad(op, right.value, value));
        let is_tie = right.value == if continues { self.last } else { self.value };
        let is_doubtful =
            self.is_doubtful | right.is_doubtful | may_be_padded | is_tie | (gross == u64::MAX);
        Some(Term {
            value,
            op: Some(op),
            last: right.value,
            gross,
            is_long: continues,
            is_doubtful,
        })
    }

    /// `false` only if a `third` term after these two leaves a `value` that no fewer of them give.
    #[inline(always)]
    fn may_pad(&self, op: Op, third: u64, value: u64) -> bool {
        let second = self.last;
        if op.is_additive() {
            is_given_by_fewer(
                [self.gross.wrapping_sub(second), second, third],
                value,
                u64::wrapping_add,
            )
        } else {
            is_given_by_fewer([self.gross / second, second, third], value, u64::wrapping_mul)
        }
    }

    /// `false` only if the expression is a distinct solution in normal form.
    #[inline]
    pub fn is_doubtful(&self) -> bool {
        self.is_doubtful
    }

    /// The same, once the full check has passed it.
    #[inline]
    #[must_use]
    pub fn checked(self) -> Self {
        Self { is_doubtful: false, ..self }
    }

    #[inline]
    fn is_followed_in_order_by(&self, op: Op, right: &Term) -> bool {
        // `a - (b - c)` is `a + c - b`: chains grow on the left only.
        if right.continues(op) {
            return false;
        }
        match self.op {
            // `a + 2 + 3` is `a + 3 + 2`: large terms first.
            Some(previous) if previous == op => right.value <= self.last,
            // `a - b + c` is `a + c - b`: subtracted terms last.
            Some(previous) if previous == op.opposite() => op.is_inverse(),
            _ => true,
        }
    }

    /// No right operand of `op` that [joins](Term::join) it is larger than this.
    #[inline(always)]
    pub fn largest_right(&self, op: Op) -> u64 {
        let in_chain = std::hint::select_unpredictable(
            self.op == Some(op),
            self.last.min(self.value),
            self.value,
        );
        in_chain * u64::from(op.is_inverse() | (self.op != Some(op.opposite())))
    }

    /// Whether its outermost chain is of the kind that `op` belongs to.
    #[inline]
    pub fn continues(&self, op: Op) -> bool {
        self.op.is_some_and(|own| own.is_additive() == op.is_additive())
    }

    #[inline]
    fn gross_in(&self, op: Op) -> u64 {
        if self.continues(op) { self.gross } else { self.value }
    }
}

/// Whether `value` is one of the terms, or what two of them give when one is joined or taken away.
#[inline(always)]
fn is_given_by_fewer([a, b, c]: [u64; 3], value: u64, join: impl Fn(u64, u64) -> u64) -> bool {
    let by =
        |x, y| (value == x) | (value == join(x, y)) | (join(value, x) == y) | (join(value, y) == x);
    by(a, b) | by(b, c) | by(c, a)
}
