//! The one bracketing of each chain.
//!
//! A difference is all its added terms less all its subtracted ones, so neither side is a
//! difference. A sum is its first term plus the others, which all come later in one fixed order.
//! Quotients and products are cut likewise. Every step of that bracketing is whole and not negative
//! if the chain is, so no solution is lost.

use countdown_core::Op;
use countdown_core::search::Move;

use super::form::{Form, FormId, Order};
use super::magnitude::Magnitude;

/// What may stand as an operand.
#[derive(Clone, Copy)]
pub(super) struct OperandRule {
    /// The kind of chain, `Add` or `Mul`, that it is one side of. `None` takes anything.
    chain: Option<Op>,
    /// Its terms come no earlier than this.
    after: Order,
    /// Its terms are subtracted or divided by, so none may be 0 in a sum or 1 in a product.
    is_inverted: bool,
}

impl OperandRule {
    pub(super) const ANY: OperandRule = OperandRule { chain: None, after: 0, is_inverted: false };

    /// Whether the last step of what stands here, which is worth `value`, may be `op`.
    #[inline(always)]
    pub(super) fn allows<N: Magnitude>(self, op: Op, value: N) -> bool {
        let Some(chain) = self.chain else { return true };
        let is_bad_term = self.is_inverted && value.is_identity(chain);
        op == chain || (op != chain.opposite() && !is_bad_term)
    }

    /// Whether what stands here, if it ends in `op`, is only some terms of a longer chain.
    #[inline(always)]
    pub(super) fn is_continued_by(self, op: Op) -> bool {
        self.chain == Some(op)
    }

    /// Whether a whole form may stand here, given its own `order` among the `forms`.
    #[inline(always)]
    pub(super) fn admits<N: Magnitude>(
        self,
        form: &Form<N>,
        order: Order,
        forms: &[Form<N>],
    ) -> bool {
        let Some(chain) = self.chain else { return true };
        if form.op == Some(chain.opposite()) || (self.is_inverted && form.brings_identity(chain)) {
            return false;
        }
        let is_several_terms = form.op == Some(chain);
        let first =
            if is_several_terms { forms[form.known as usize].order(form.known) } else { order };
        first >= self.after
    }

    /// The rule for the other operand, if what stands here may have `known` and `step` last.
    #[inline(always)]
    pub(super) fn beside<N: Magnitude>(
        self,
        step: Move,
        known: &Form<N>,
        id: FormId,
    ) -> Option<OperandRule> {
        let chain = step.op().chain();
        if known.op == Some(chain.opposite()) {
            return None;
        }
        let side = OperandRule { chain: Some(chain), ..OperandRule::ANY };
        match step {
            Move::Add | Move::Multiply => {
                let whole = if self.chain == Some(chain) { self } else { side };
                let is_one_term = known.op != Some(chain);
                let is_bad_term = whole.is_inverted && known.value.is_identity(chain);
                let after = known.order(id);
                let is_first_term = is_one_term && !is_bad_term && after >= whole.after;
                is_first_term.then_some(OperandRule { after, ..whole })
            }
            Move::Subtract | Move::Divide => (!known.brings_identity(chain)).then_some(side),
            Move::SubtractFrom | Move::DivideInto => {
                Some(OperandRule { is_inverted: true, ..side })
            }
        }
    }
}
