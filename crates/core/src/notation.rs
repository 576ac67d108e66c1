//! The four ways to print an expression.

use std::fmt::{self, Display, Formatter};

use crate::expr::Step;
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
    fn write(self, expr: &Expr, f: &mut Formatter<'_>) -> fmt::Result {
        match (self, expr.postfix()) {
            (Notation::Steps, [Token::Tile(tile)]) => write!(f, "{tile} = {tile}"),
            (Notation::Steps, _) => separated(expr.steps(), "\n", f),
            (Notation::Rpn, tokens) => separated(tokens.iter(), " ", f),
            (Notation::Expr | Notation::Paren, tokens) => {
                // One write of the whole costs less than one for each sign.
                let mut text = Vec::with_capacity(8 * tokens.len());
                self.append_infix(tokens, &mut text);
                f.write_str(str::from_utf8(&text).map_err(|_| fmt::Error)?)
            }
        }
    }

    /// Appends the text in one pass over the tokens. It is written from its end, where they have
    /// each sign before its operands.
    pub(crate) fn append_infix(self, tokens: &[Token], text: &mut Vec<u8>) {
        let start = text.len();
        self.append_reversed(tokens, |_| false, text);
        text[start..].reverse();
    }

    /// Appends the last operand of `tokens` backwards, and gives the tokens before it.
    #[inline(always)]
    fn append_reversed<'t>(
        self,
        tokens: &'t [Token],
        needs_brackets: impl Fn(Op) -> bool,
        text: &mut Vec<u8>,
    ) -> &'t [Token] {
        match *tokens {
            [ref before @ .., Token::Tile(mut tile)] => loop {
                text.push(b'0' + (tile % 10) as u8);
                tile /= 10;
                if tile == 0 {
                    return before;
                }
            },
            [ref operands @ .., Token::Op(op)] => {
                self.append_step(operands, op, needs_brackets(op), text)
            }
            [] => tokens,
        }
    }

    fn append_step<'t>(
        self,
        operands: &'t [Token],
        op: Op,
        has_brackets: bool,
        text: &mut Vec<u8>,
    ) -> &'t [Token] {
        let brackets_all = self == Notation::Paren;
        if has_brackets {
            text.push(b')');
        }
        let right_needs = |inner: Op| brackets_all || inner.is_additive() || !op.is_additive();
        let left = self.append_reversed(operands, right_needs, text);
        text.extend_from_slice(&[b' ', b"+-*/"[op as usize], b' ']);
        let left_needs = |inner: Op| brackets_all || (inner.is_additive() && !op.is_additive());
        let before = self.append_reversed(left, left_needs, text);
        if has_brackets {
            text.push(b'(');
        }
        before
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

impl Expr {
    /// Prints the expression in a notation. Plain `Display` uses [`Notation::Expr`].
    pub fn display(&self, notation: Notation) -> impl Display {
        fmt::from_fn(move |f| notation.write(self, f))
    }
}

impl Display for Expr {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Notation::Expr.write(self, f)
    }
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
