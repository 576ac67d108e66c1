//! An expression as chains within chains, whatever the order and the size of its terms.

use std::cmp::Reverse;

use crate::{Exact, Expr, Op};

/// A tile, or a sum or a product of other shapes. Two spellings of one solution have one shape.
///
/// It is exact and plain, for one answer at a time. Searches have a quicker normal form.
///
/// ```
/// use countdown_core::{Expr, Op, Shape};
///
/// let inner = Expr::join(&Expr::tile(4), Op::Sub, &Expr::tile(1));
/// let shape = Shape::of(&Expr::join(&Expr::tile(9), Op::Sub, &inner)).unwrap();
/// assert_eq!(shape.expr().to_string(), "9 + 1 - 4");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Shape {
    value: Exact,
    expr: Expr,
    chain: Option<Op>,
    terms: Vec<(bool, Shape)>,
}

impl Shape {
    /// One tile alone.
    pub fn tile(tile: u64) -> Self {
        Self { value: Exact::tile(tile), expr: Expr::tile(tile), chain: None, terms: Vec::new() }
    }

    /// `None` if it divides by zero.
    pub fn of(expr: &Expr) -> Option<Self> {
        let join = |left: Self, op: Op, right: Self| {
            let mut terms = left.terms_in(op.chain(), false);
            terms.extend(right.terms_in(op.chain(), op.is_inverse()));
            Self::of_chain(op.chain(), terms)
        };
        expr.fold(|tile| Some(Self::tile(tile)), join)
    }

    /// The sum or product of some [terms](Shape::terms). That of one term is the term itself.
    ///
    /// `None` if none is added or multiplied, or if it divides by zero.
    pub fn of_chain(chain: Op, mut terms: Vec<(bool, Self)>) -> Option<Self> {
        terms.sort_by(|a, b| Self::rank(a).cmp(&Self::rank(b)));
        let [(false, first), others @ ..] = &terms[..] else { return None };
        if others.is_empty() {
            return terms.pop().map(|(_, only)| only);
        }
        let (mut value, mut expr) = (first.value.clone(), first.expr.clone());
        for (is_inverted, term) in others {
            let op = if *is_inverted { chain.opposite() } else { chain };
            value = value.apply(op, &term.value)?;
            expr = Expr::join(&expr, op, &term.expr);
        }
        Some(Self { value, expr, chain: Some(chain), terms })
    }

    fn rank((is_inverted, term): &(bool, Self)) -> impl Ord {
        (*is_inverted, Reverse((&term.value, &term.expr)))
    }

    /// What it is worth.
    pub fn value(&self) -> &Exact {
        &self.value
    }

    /// Its one spelling.
    pub fn expr(&self) -> &Expr {
        &self.expr
    }

    /// `Add` for a sum, `Mul` for a product and `None` for a tile.
    pub fn chain(&self) -> Option<Op> {
        self.chain
    }

    /// Each with whether it is subtracted or divided by. Those come last, and each group goes
    /// from large to small. A tile has none.
    pub fn terms(&self) -> &[(bool, Self)] {
        &self.terms
    }

    /// What it brings to a `chain`, in which it may be turned around.
    pub fn terms_in(self, chain: Op, is_turned: bool) -> Vec<(bool, Self)> {
        if self.chain != Some(chain) {
            return vec![(is_turned, self)];
        }
        self.terms.into_iter().map(|(is_inverted, term)| (is_inverted != is_turned, term)).collect()
    }
}
