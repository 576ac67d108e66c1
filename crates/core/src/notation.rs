//! The four ways to print an expression.

use std::fmt::{self, Display, Formatter};

use crate::expr::{Step, split_last_operand};
use crate::{Expr, Fraction, Op, Token};

/// How to print an [`Expr`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Notation {
    /// Only the brackets needed: `100 * 6 + 2`.
    #[default]
    Expr,
    /// Every inner step bracketed: `(100 * 6) + 2`.
    Paren,
    /// Postfix: `100 6 * 2 +`.
    Rpn,
    /// One step a line, each with its result: `100 * 6 = 600`, then `600 + 2 = 602`.
    Steps,
}

impl Notation {
    pub(crate) fn write(self, expr: &Expr, f: &mut Formatter<'_>) -> fmt::Result {
        match (self, expr.postfix()) {
            (Notation::Steps, [Token::Tile(tile)]) => write!(f, "{tile} = {tile}"),
            (Notation::Steps, _) => separated(expr.steps(), "\n", f),
            (Notation::Rpn, tokens) => separated(tokens.iter(), " ", f),
            (Notation::Expr | Notation::Paren, tokens) => self.infix(tokens, f),
        }
    }

    fn infix(self, tokens: &[Token], f: &mut Formatter<'_>) -> fmt::Result {
        let [operands @ .., Token::Op(op)] = tokens else {
            return separated(tokens.iter(), " ", f);
        };
        let (left, right) = split_last_operand(operands);
        self.operand(left, |inner| inner.is_additive() && !op.is_additive(), f)?;
        f.write_str(" ")?;
        op.fmt(f)?;
        f.write_str(" ")?;
        self.operand(right, |inner| inner.is_additive() || !op.is_additive(), f)
    }

    fn operand(
        self,
        tokens: &[Token],
        needs_brackets: impl Fn(Op) -> bool,
        f: &mut Formatter<'_>,
    ) -> fmt::Result {
        match tokens {
            [.., Token::Op(op)] if self == Notation::Paren || needs_brackets(*op) => {
                f.write_str("(")?;
                self.infix(tokens, f)?;
                f.write_str(")")
            }
            _ => self.infix(tokens, f),
        }
    }
}

fn separated(
    items: impl Iterator<Item = impl Display>,
    separator: &str,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    for (index, item) in items.enumerate() {
        if index > 0 {
            f.write_str(separator)?;
        }
        item.fmt(f)?;
    }
    Ok(())
}

impl Display for Token {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Token::Tile(tile) => tile.fmt(f),
            Token::Op(op) => op.fmt(f),
        }
    }
}

impl Display for Step {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        // `8 / 1/3` would read as two divisions.
        let operand = |value: Fraction| {
            fmt::from_fn(move |f| match value.whole() {
                Some(whole) => whole.fmt(f),
                None => write!(f, "({value})"),
            })
        };
        write!(f, "{} {} {} = {}", operand(self.left), self.op, operand(self.right), self.result)
    }
}
