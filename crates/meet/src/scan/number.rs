//! What the scan needs of a kind of number.

use std::fmt::Debug;

use countdown_core::search::Move;

/// A value that is not negative. 0 stands for "no value", so that illegal steps need no branch.
pub(super) trait Number: Copy + PartialEq + Debug + Default {
    /// The form that tables hold.
    type Stored: Copy + Debug + Default;

    /// Whether both `a / b` and `b / a` may be legal, and differ.
    const DIVIDES_BOTH_WAYS: bool;

    /// How many of the [`Number::results`] count.
    const RESULTS: usize = 4 + Self::DIVIDES_BOTH_WAYS as usize;

    /// Whether these tiles, and targets up to `largest`, keep every value exact.
    fn holds(tiles: &[u64], largest: u64) -> bool;

    fn whole(value: u64) -> Self;
    fn store(self) -> Self::Stored;
    fn load(stored: Self::Stored) -> Self;

    fn sum(self, other: Self) -> Self;

    /// The larger less the smaller.
    fn difference(self, other: Self) -> Self;

    fn product(self, other: Self) -> Self;

    /// `self / other`; or, for a kind that divides only one way, whichever is legal.
    fn quotient(self, other: Self) -> Self;

    /// Itself, or 0 if `operand` is.
    fn unless_zero(self, operand: Self) -> Self;

    fn is_zero(self) -> bool;

    /// These two compare values that come from different tiles.
    fn equals(self, other: Self) -> bool;
    fn is_below(self, other: Self) -> bool;

    /// A bound on the values of some tiles, from that of all but `tile`, which is the smallest.
    fn raise_ceiling(below: u64, tile: u64) -> u64;

    /// A few bits that equal values share.
    fn fingerprint(self) -> u16;

    /// Each result of one step. These are also the values that make `self` when they meet `other`.
    #[inline(always)]
    fn results(self, other: Self) -> [Self; 5] {
        let reciprocal = if Self::DIVIDES_BOTH_WAYS { other.quotient(self) } else { self };
        [
            self.sum(other),
            self.difference(other),
            self.product(other),
            self.quotient(other),
            reciprocal,
        ]
    }

    /// The move by which `known` and the result in this `place` of [`Number::results`] make `self`.
    #[inline(always)]
    fn undoing(self, known: Self, place: usize) -> Move {
        match place {
            0 => Move::Subtract,
            1 if self.is_below(known) => Move::SubtractFrom,
            1 => Move::Add,
            2 => Move::Divide,
            3 if Self::DIVIDES_BOTH_WAYS || !self.is_below(known) => Move::Multiply,
            _ => Move::DivideInto,
        }
    }
}
