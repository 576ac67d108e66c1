//! Signed fractions of any size, in machine words for as long as they fit.

use std::cmp::Ordering;
use std::fmt;
use std::str::FromStr;

use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive};

use crate::numerals::excerpt;
use crate::{Fraction, InputError, Op};

/// A number of any size and sign. Prints as `950` or `-7/2`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Exact(Size);

/// In lowest terms, and `Big` only if it must be, so that equal values are equal.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
enum Size {
    /// A numerator and a positive denominator.
    Small(i64, i64),
    Big(Box<BigRational>),
}

impl Exact {
    /// The value of a tile.
    #[inline]
    pub fn tile(tile: u64) -> Self {
        i128::from(tile).into()
    }

    /// `self op right`, unless that divides by zero.
    #[inline]
    pub fn apply(&self, op: Op, right: &Self) -> Option<Self> {
        if op == Op::Div && right.0 == Size::Small(0, 1) {
            return None;
        }
        if let (&Size::Small(a, b), &Size::Small(c, d)) = (&self.0, &right.0) {
            let [a, b, c, d] = [a, b, c, d].map(i128::from);
            let (above, below) = match op {
                Op::Add => (a * d + c * b, b * d),
                Op::Sub => (a * d - c * b, b * d),
                Op::Mul => (a * c, b * d),
                Op::Div => (a * d * c.signum(), b * c.abs()),
            };
            // `i64::MIN` has no absolute value, which the divisor needs.
            if let Ok(above) = i64::try_from(above)
                && above != i64::MIN
                && let Ok(below) = i64::try_from(below)
            {
                let common = if below == 1 { 1 } else { above.gcd(&below) };
                return Some(Self(match common {
                    1 => Size::Small(above, below),
                    _ => Size::Small(above / common, below / common),
                }));
            }
        }
        Some(self.apply_big(op, right))
    }

    #[cold]
    fn apply_big(&self, op: Op, right: &Self) -> Self {
        let left = self.big();
        let right = right.big();
        Self::shrunk(match op {
            Op::Add => left + right,
            Op::Sub => left - right,
            Op::Mul => left * right,
            Op::Div => left / right,
        })
    }

    #[cold]
    fn cmp_big(&self, other: &Self) -> Ordering {
        self.big().cmp(&other.big())
    }

    /// The value with the other sign.
    #[must_use]
    pub fn negated(&self) -> Self {
        match self.0 {
            Size::Small(above, below) if above != i64::MIN => Self(Size::Small(-above, below)),
            _ => Self::shrunk(-self.big()),
        }
    }

    /// Whether it is a whole number.
    #[inline]
    pub fn is_whole(&self) -> bool {
        match &self.0 {
            Size::Small(_, below) => *below == 1,
            Size::Big(value) => value.is_integer(),
        }
    }

    /// Whether it is below 0.
    #[inline]
    pub fn is_negative(&self) -> bool {
        match &self.0 {
            Size::Small(above, _) => *above < 0,
            Size::Big(value) => value.is_negative(),
        }
    }

    /// The numerator and the positive denominator, if they fit machine words.
    #[inline]
    pub fn small_parts(&self) -> Option<(i64, i64)> {
        if let Size::Small(above, below) = self.0 { Some((above, below)) } else { None }
    }

    /// The value, if it is whole and fits.
    #[inline]
    pub fn as_whole(&self) -> Option<i128> {
        match &self.0 {
            &Size::Small(above, below) => (below == 1).then_some(above.into()),
            Size::Big(value) => value.numer().to_i128().filter(|_| value.is_integer()),
        }
    }

    /// The value, if it could be a tile or 0.
    #[inline]
    pub fn as_tile(&self) -> Option<u64> {
        self.as_whole()?.try_into().ok()
    }

    /// The value as it stands in a step: `8 / 1/3` would read as two divisions, and `6 - -4` is
    /// hard on the eye.
    pub fn as_operand(&self) -> impl fmt::Display {
        let is_plain = self.is_whole() && !self.is_negative();
        fmt::from_fn(move |f| if is_plain { write!(f, "{self}") } else { write!(f, "({self})") })
    }

    /// Its size without its sign, if that has 64 bits above and below the line.
    pub fn size(&self) -> Option<Fraction> {
        let (above, below) = match &self.0 {
            Size::Small(above, below) => (above.unsigned_abs(), below.unsigned_abs()),
            Size::Big(value) => (value.numer().abs().to_u64()?, value.denom().to_u64()?),
        };
        Fraction::from(above).apply(Op::Div, below.into())
    }

    /// Its size, rounded up, and at most `u64::MAX`.
    pub fn size_rounded_up(&self) -> u64 {
        match &self.0 {
            Size::Small(above, below) => above.unsigned_abs().div_ceil(below.unsigned_abs()),
            Size::Big(value) => value.abs().ceil().to_integer().to_u64().unwrap_or(u64::MAX),
        }
    }

    /// The nearest float, or about that.
    pub fn approximate(&self) -> f64 {
        match &self.0 {
            Size::Small(above, below) => *above as f64 / *below as f64,
            Size::Big(value) => value.to_f64().unwrap_or(f64::INFINITY),
        }
    }

    pub(crate) fn big(&self) -> BigRational {
        match &self.0 {
            &Size::Small(above, below) => BigRational::new_raw(above.into(), below.into()),
            Size::Big(value) => (**value).clone(),
        }
    }

    fn shrunk(value: BigRational) -> Self {
        match (value.numer().to_i64(), value.denom().to_i64()) {
            (Some(above), Some(below)) => Self(Size::Small(above, below)),
            _ => Self(Size::Big(Box::new(value))),
        }
    }
}

impl From<i128> for Exact {
    #[inline]
    fn from(whole: i128) -> Self {
        match i64::try_from(whole) {
            Ok(small) => Self(Size::Small(small, 1)),
            Err(_) => Self(Size::Big(Box::new(BigRational::from_integer(whole.into())))),
        }
    }
}

impl From<Fraction> for Exact {
    fn from(fraction: Fraction) -> Self {
        let (above, below) = fraction.parts();
        match (i64::try_from(above), i64::try_from(below)) {
            (Ok(above), Ok(below)) => Self(Size::Small(above, below)),
            _ => Self(Size::Big(Box::new(BigRational::new_raw(above.into(), below.into())))),
        }
    }
}

impl FromStr for Exact {
    type Err = InputError;

    /// Reads what it prints.
    fn from_str(text: &str) -> Result<Self, InputError> {
        text.parse().map(Self::shrunk).map_err(|_| InputError::NotANumber(excerpt(text)))
    }
}

impl Ord for Exact {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        match (self.small_parts(), other.small_parts()) {
            (Some((a, b)), Some((c, d))) => {
                (i128::from(a) * i128::from(d)).cmp(&(i128::from(c) * i128::from(b)))
            }
            _ => self.cmp_big(other),
        }
    }
}

impl PartialOrd for Exact {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Exact {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Size::Small(whole, 1) => whole.fmt(f),
            Size::Small(above, below) => write!(f, "{above}/{below}"),
            Size::Big(value) => value.fmt(f),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn machine_words_agree_with_big_numbers_at_their_edges() {
        let edges =
            [0, 1, -1, 6, -4, 1 << 32, i64::MAX.into(), i64::MIN.into(), 1 << 63].map(Exact::from);
        let values: Vec<_> =
            edges.iter().flat_map(|a| edges.iter().filter_map(|b| a.apply(Op::Div, b))).collect();
        for (a, b) in values.iter().flat_map(|a| values.iter().map(move |b| (a, b))) {
            assert_eq!(a.cmp(b), a.big().cmp(&b.big()), "{a} and {b}");
            for op in Op::ALL {
                if let Some(result) = a.apply(op, b) {
                    assert_eq!(result, a.apply_big(op, b), "{a} {op} {b}");
                }
            }
            assert_eq!(a.negated().negated(), *a);
            assert_eq!(a.to_string().parse().as_ref(), Ok(a));
        }
    }
}
