//! An answer: cards with operations between them.

use std::fmt;

use countdown_core::{Expr, Op};
use num_bigint::BigInt;
use num_traits::{CheckedAdd, CheckedMul, CheckedSub};

/// An operation, and the card to its right.
pub(crate) type Play = (Op, u64);

/// A line that is read strictly from left to right. Prints as `4 / 6 * 3`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Line {
    pub(crate) first: u64,
    pub(crate) plays: Vec<Play>,
}

impl Line {
    /// The card that starts the line.
    pub fn first(&self) -> u64 {
        self.first
    }

    /// Each further operation, with its card.
    pub fn plays(&self) -> &[(Op, u64)] {
        &self.plays
    }

    /// The same arithmetic as an expression.
    pub fn expr(&self) -> Expr {
        let play = |so_far, &(op, card): &Play| Expr::join(&so_far, op, &Expr::tile(card));
        self.plays.iter().fold(Expr::tile(self.first), play)
    }

    /// Whether the exact value is `target`.
    pub(crate) fn reaches(&self, target: u64) -> bool {
        self.reaches_in::<i128>(target).or_else(|| self.reaches_in::<BigInt>(target)) == Some(true)
    }

    /// `None` if a step does not fit `N`.
    fn reaches_in<N>(&self, target: u64) -> Option<bool>
    where
        N: From<u64> + PartialEq + CheckedAdd + CheckedSub + CheckedMul,
    {
        let mut above = N::from(self.first);
        let mut below = N::from(1);
        for &(op, card) in &self.plays {
            let card = N::from(card);
            match op {
                Op::Add => above = above.checked_add(&below.checked_mul(&card)?)?,
                Op::Sub => above = above.checked_sub(&below.checked_mul(&card)?)?,
                Op::Mul => above = above.checked_mul(&card)?,
                Op::Div => below = below.checked_mul(&card)?,
            }
        }
        Some(above == below.checked_mul(&target.into())?)
    }
}

impl fmt::Display for Line {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.first)?;
        self.plays.iter().try_for_each(|(op, card)| write!(f, " {op} {card}"))
    }
}
