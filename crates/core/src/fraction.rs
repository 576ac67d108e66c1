//! Exact non-negative fractions.

use std::cmp::Ordering;
use std::fmt;

use num_integer::Integer;

use crate::Op;

/// A non-negative fraction in lowest terms, with 64 bits above and below the line.
///
/// Solvers need no sign: swapping the operands of each negative step, and the signs that follow
/// from it, gives an expression of the same size and the same absolute value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Fraction {
    numerator: u64,
    denominator: u64,
}

impl Fraction {
    /// `self op right`, unless that is negative, undefined or too large in lowest terms.
    #[inline]
    pub fn apply(self, op: Op, right: Self) -> Option<Self> {
        let (ad, cb) = self.cross(right);
        let bd = wide(self.denominator, right.denominator);
        let (numerator, denominator) = match op {
            Op::Add => (ad.checked_add(cb)?, bd),
            Op::Sub => (ad.checked_sub(cb)?, bd),
            Op::Mul => (wide(self.numerator, right.numerator), bd),
            Op::Div => (ad, cb),
        };
        Self::reduced(numerator, denominator)
    }

    /// The value, if it is a whole number.
    #[inline]
    pub fn whole(self) -> Option<u64> {
        (self.denominator == 1).then_some(self.numerator)
    }

    /// The value to within three roundings.
    #[inline]
    pub fn approximate(self) -> f64 {
        self.numerator as f64 / self.denominator as f64
    }

    /// The numerator and the denominator.
    #[inline]
    pub fn parts(self) -> (u64, u64) {
        (self.numerator, self.denominator)
    }

    /// The numerator plus the denominator, less one, if that fits. A whole number is its own.
    #[inline]
    pub fn height(self) -> Option<u64> {
        self.numerator.checked_add(self.denominator - 1)
    }

    /// Both numerators over the product of the denominators.
    #[inline]
    fn cross(self, other: Self) -> (u128, u128) {
        (wide(self.numerator, other.denominator), wide(other.numerator, self.denominator))
    }

    #[inline]
    fn reduced(numerator: u128, denominator: u128) -> Option<Self> {
        match (u64::try_from(numerator), u64::try_from(denominator)) {
            (_, Ok(0)) => None,
            (Ok(whole), Ok(1)) => Some(whole.into()),
            (Ok(above), Ok(below)) => {
                let common = below.gcd(&(above % below));
                Some(Self { numerator: above / common, denominator: below / common })
            }
            _ => {
                let common = numerator.gcd(&denominator);
                Some(Self {
                    numerator: (numerator / common).try_into().ok()?,
                    denominator: (denominator / common).try_into().ok()?,
                })
            }
        }
    }
}

/// The product of the `numbers`, each plus one, up to `u64::MAX`. The numerator plus the denominator
/// of a value made from them never passes it.
#[inline]
pub fn height(numbers: impl IntoIterator<Item = u64>) -> u64 {
    numbers.into_iter().fold(1, |height, number| height.saturating_mul(number.saturating_add(1)))
}

#[inline]
fn wide(a: u64, b: u64) -> u128 {
    u128::from(a) * u128::from(b)
}

impl From<u64> for Fraction {
    #[inline]
    fn from(numerator: u64) -> Self {
        Self { numerator, denominator: 1 }
    }
}

impl Ord for Fraction {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        let (left, right) = self.cross(*other);
        left.cmp(&right)
    }
}

impl PartialOrd for Fraction {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Fraction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.whole() {
            Some(whole) => write!(f, "{whole}"),
            None => write!(f, "{}/{}", self.numerator, self.denominator),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn ratio(above: u64, below: u64) -> Fraction {
        Fraction::from(above).apply(Op::Div, below.into()).unwrap()
    }

    #[test]
    fn results_are_in_lowest_terms() {
        assert_eq!(ratio(1, 6).apply(Op::Add, ratio(1, 3)), Some(ratio(1, 2)));
        assert_eq!(ratio(14, 4).to_string(), "7/2");
        assert_eq!(ratio(2, 3).apply(Op::Sub, ratio(4, 6)), Some(0.into()));
    }

    #[test]
    fn only_the_reduced_result_must_fit() {
        let large = ratio(u64::MAX, 7);
        assert_eq!(large.apply(Op::Mul, 7.into()), Some(u64::MAX.into()));
        assert_eq!(large.apply(Op::Mul, 2.into()), None);
    }

    #[test]
    fn negative_and_undefined_steps_are_refused() {
        assert_eq!(ratio(1, 3).apply(Op::Sub, ratio(1, 2)), None);
        assert_eq!(ratio(1, 3).apply(Op::Div, 0.into()), None);
    }
}
