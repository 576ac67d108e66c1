//! The normal form: one spelling for each distinct solution.

mod number;
mod padding;
mod regroup;
mod speller;
mod written;

use crate::limits::Pacer;
use crate::{Expr, Fraction, Halt, Rules, Token};
pub use padding::is_padded;
use speller::Speller;
use written::{Checker, Finding};

/// Spells expressions in normal form, reusing its buffers.
///
/// An expression flattens into *chains*: sums of added and subtracted terms, and products of
/// multiplied and divided terms. In normal form each chain has its added or multiplied terms
/// first, then the others, each group from large to small. A term worth 0 is never subtracted and
/// a term worth 1 never divided by. Where that order would pass `u64::MAX` on the way, the chain
/// is bracketed in the first way that does not.
///
/// ```
/// use countdown_core::{Expr, Op, Rules, search::NormalForm};
///
/// let difference = Expr::join(&Expr::tile(4), Op::Sub, &Expr::tile(1));
/// let expr = Expr::join(&Expr::tile(9), Op::Sub, &difference);
/// assert_eq!(NormalForm::new(Rules::default()).respell(&expr).to_string(), "9 + 1 - 4");
/// ```
#[derive(Debug, Default)]
pub struct NormalForm {
    rules: Rules,
    checker: Checker,
    whole: Speller<u64>,
    fractional: Speller<Fraction>,
}

impl NormalForm {
    /// A speller for one set of rules.
    pub fn new(rules: Rules) -> Self {
        Self { rules, ..Self::default() }
    }

    /// The normal form of `expr`, padded or not. An illegal expression comes back unchanged.
    pub fn respell(&mut self, expr: &Expr) -> Expr {
        Expr(self.spell(expr.postfix()).unwrap_or(expr.postfix()).to_vec())
    }

    /// The normal form of `expr`, if it counts as a distinct solution.
    pub fn distinct(&mut self, expr: &Expr, pacer: &mut Pacer<'_>) -> Result<Option<Expr>, Halt> {
        let Some(normal) = self.spell(expr.postfix()).map(<[Token]>::to_vec) else {
            return Ok(None);
        };
        Ok((!self.is_padded(pacer)?).then_some(Expr(normal)))
    }

    /// Whether `postfix` is a distinct solution that is already in normal form.
    pub fn is_distinct(&mut self, postfix: &[Token], pacer: &mut Pacer<'_>) -> Result<bool, Halt> {
        if !self.rules.fractions && !self.rules.allows_padding() {
            match self.checker.check(postfix, pacer)? {
                Finding::Distinct => return Ok(true),
                Finding::Padded => return Ok(false),
                // Only a chain that overflows in the usual order has another as its normal form.
                Finding::Irregular if !may_overflow(postfix) => return Ok(false),
                Finding::Irregular => {}
            }
        }
        Ok(self.spell(postfix) == Some(postfix) && !self.is_padded(pacer)?)
    }

    fn spell(&mut self, postfix: &[Token]) -> Option<&[Token]> {
        if self.rules.fractions {
            self.fractional.spell(postfix)
        } else {
            self.whole.spell(postfix)
        }
    }

    /// Whether the expression last spelled has padding that the rules forbid.
    fn is_padded(&self, pacer: &mut Pacer<'_>) -> Result<bool, Halt> {
        match self.rules {
            rules if rules.allows_padding() => Ok(false),
            Rules { fractions: true, .. } => self.fractional.is_padded(pacer),
            _ => self.whole.is_padded(pacer),
        }
    }
}

/// No value passes the product of the tiles, each plus one.
fn may_overflow(postfix: &[Token]) -> bool {
    let raise = |height: u64, token: &Token| match token {
        Token::Tile(tile) => height.checked_mul(tile.checked_add(1)?),
        Token::Op(_) => Some(height),
    };
    postfix.iter().try_fold(1, raise).is_none()
}
