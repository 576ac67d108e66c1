//! The four ways to print an expression.

use std::fmt::{self, Display, Formatter};

use crate::expr::{Step, split_last_operand};
use crate::{Expr, Fraction, Op, Token};

type Text = smallvec::SmallVec<[u8; 64]>;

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
            (Notation::Expr | Notation::Paren, tokens) => {
                // One write of the whole costs less than one for each sign.
                let mut text = Text::new();
                self.infix(tokens, &mut text);
                f.write_str(str::from_utf8(&text).map_err(|_| fmt::Error)?)
            }
        }
    }

    fn infix(self, tokens: &[Token], text: &mut Text) {
        match tokens {
            [operands @ .., Token::Op(op)] => {
                let (left, right) = split_last_operand(operands);
                self.operand(left, |inner| inner.is_additive() && !op.is_additive(), text);
                text.extend_from_slice(&[b' ', b"+-*/"[*op as usize], b' ']);
                self.operand(right, |inner| inner.is_additive() || !op.is_additive(), text);
            }
            [.., Token::Tile(tile)] => {
                text.extend_from_slice(itoa::Buffer::new().format(*tile).as_bytes());
            }
            [] => {}
        }
    }

    fn operand(self, tokens: &[Token], needs_brackets: impl Fn(Op) -> bool, text: &mut Text) {
        match tokens {
            [.., Token::Op(op)] if self == Notation::Paren || needs_brackets(*op) => {
                text.push(b'(');
                self.infix(tokens, text);
                text.push(b')');
            }
            _ => self.infix(tokens, text),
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
