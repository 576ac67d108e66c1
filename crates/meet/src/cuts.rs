//! Searching each chain through one of its cuts, not all of them.

use countdown_core::search::Move;

/// Which splits of a set still need trying, given the move that led to it.
///
/// A chain can be cut in many places, and one cut is enough. A sum, or a product without division,
/// is cut as evenly as its terms allow. If the larger side is still a chain, none of its terms is
/// then smaller than the difference between the sides, or moving it would have been more even.
/// So once a lone tile is added to four others, those four need not be tried as a sum.
/// A product with division is cut between all its multiplied and all its divided terms.
#[derive(Clone, Copy)]
pub(crate) struct Cuts {
    /// The fewest tiles on the small side of a sum, a product and a quotient.
    sum: usize,
    product: usize,
    quotient: usize,
}

/// Which kinds of last step are worth trying across one split.
#[derive(Clone, Copy)]
pub(crate) struct Kinds {
    pub(crate) sums: bool,
    /// Quotients too.
    pub(crate) products: bool,
}

impl Cuts {
    pub(crate) const ALL: Cuts = Cuts { sum: 0, product: 0, quotient: 0 };

    #[inline]
    pub(crate) fn after(step: Move, small: usize, large: usize) -> Cuts {
        match step {
            Move::Add | Move::Subtract | Move::SubtractFrom => {
                Cuts { sum: large - small, ..Cuts::ALL }
            }
            Move::Multiply => Cuts { sum: 0, product: large - small, quotient: usize::MAX },
            Move::Divide | Move::DivideInto => Cuts { quotient: usize::MAX, ..Cuts::ALL },
        }
    }

    /// With fractions, and no step that overflows, any product is cut evenly: `a / (b * c)` may
    /// pass through `a / b`.
    #[inline]
    pub(crate) fn after_with_fractions(step: Move, small: usize, large: usize) -> Cuts {
        if step.op().is_additive() {
            Cuts::after(step, small, large)
        } else {
            Cuts { sum: 0, product: large - small, quotient: large - small }
        }
    }

    #[inline]
    pub(crate) fn kinds(self, small: usize) -> Kinds {
        Kinds { sums: small >= self.sum, products: small >= self.product.min(self.quotient) }
    }

    #[inline]
    pub(crate) fn allow(self, step: Move, small: usize) -> bool {
        let fewest = match step {
            Move::Add | Move::Subtract | Move::SubtractFrom => self.sum,
            Move::Multiply => self.product,
            Move::Divide | Move::DivideInto => self.quotient,
        };
        small >= fewest
    }
}
