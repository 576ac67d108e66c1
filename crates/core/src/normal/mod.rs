//! The normal form: one spelling for each distinct solution.

mod number;
mod padding;
mod speller;
mod written;

use crate::limits::Pacer;
use crate::{Exact, Expr, Halt, Rules, Token};
pub use padding::is_padded;
use speller::Speller;
use written::Checker;

/// Spells expressions in normal form, reusing its buffers.
///
/// An expression flattens into *chains*: sums of added and subtracted terms, and products of
/// multiplied and divided terms. In normal form each chain has its added or multiplied terms
/// first, then the others, each group from large to small. A term worth 0 is never subtracted and
/// a term worth 1 never divided by.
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
    exact: Speller<Exact>,
}

impl NormalForm {
    /// A speller for one set of rules.
    pub fn new(rules: Rules) -> Self {
        Self { rules, ..Self::default() }
    }

    /// The normal form of `expr`, padded or not. One with a negative step comes back unchanged.
    pub fn respell(&mut self, expr: &Expr) -> Expr {
        let postfix = expr.postfix();
        let normal = self.whole.spell(postfix).or_else(|| self.exact.spell(postfix));
        Expr(normal.unwrap_or(postfix).to_vec())
    }

    /// The normal form of a legal `expr`, if it counts as a distinct solution.
    pub fn distinct(&mut self, expr: &Expr, pacer: &mut Pacer<'_>) -> Result<Option<Expr>, Halt> {
        let Some(normal) = self.exact.spell(expr.postfix()).map(<[Token]>::to_vec) else {
            return Ok(None);
        };
        let is_padded = !self.rules.allows_padding() && self.exact.is_padded(pacer)?;
        Ok((!is_padded).then_some(Expr(normal)))
    }

    /// Whether `postfix` is a distinct solution under the television rules, with steps that fit 64
    /// bits, and already in normal form.
    pub fn is_distinct(&mut self, postfix: &[Token], pacer: &mut Pacer<'_>) -> Result<bool, Halt> {
        self.checker.is_distinct(postfix, pacer)
    }
}
