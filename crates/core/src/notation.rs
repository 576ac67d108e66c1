//! The ways to print an expression.

use std::fmt::{self, Display, Formatter};

use crate::{Expr, Op, Token};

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
    /// With no brackets, for an expression that is worked strictly from left to right: `3 - 1 * 2`.
    Line,
}

impl Notation {
    fn write(self, expr: &Expr, f: &mut Formatter<'_>) -> fmt::Result {
        match (self, expr.postfix()) {
            (Notation::Steps, [Token::Tile(tile)]) => write!(f, "{tile} = {tile}"),
            (Notation::Steps, _) => separated(expr.steps().iter(), "\n", f),
            (Notation::Line, tokens) => {
                let plays = tokens[1..].chunks(2).flat_map(|play| play.iter().rev());
                separated(tokens[..1].iter().chain(plays), " ", f)
            }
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
        let mut on_stack = [0; ROOM_ON_STACK];
        let mut on_heap = Vec::new();
        let most = MOST_BYTES_PER_TILE * tokens.len().div_ceil(2);
        if most > ROOM_ON_STACK {
            on_heap.resize(most, 0);
        }
        let room = if most > ROOM_ON_STACK { &mut on_heap[..] } else { &mut on_stack };
        let mut writer = Backward { brackets_all: self == Notation::Paren, room };
        let (_, start) = writer.operand(tokens, |_| false, writer.room.len());
        text.extend_from_slice(&room[start..]);
    }
}

/// Twenty digits, a sign between spaces, and two brackets.
const MOST_BYTES_PER_TILE: usize = 25;

/// Enough for ten tiles.
const ROOM_ON_STACK: usize = 256;

/// Writes an expression from its end. Each method takes the place that its text ends at, and gives
/// the tokens that come before its own, and the place that its text starts at.
struct Backward<'a> {
    brackets_all: bool,
    room: &'a mut [u8],
}

impl Backward<'_> {
    /// Writes the last operand of `tokens`.
    #[inline(always)]
    fn operand<'t>(
        &mut self,
        tokens: &'t [Token],
        needs_brackets: impl Fn(Op) -> bool,
        mut at: usize,
    ) -> (&'t [Token], usize) {
        match *tokens {
            // Most tiles have one digit or two, and which is hard to predict.
            [ref before @ .., Token::Tile(tile @ ..100)] => {
                let digits = [b'0' + tile as u8 / 10, b'0' + tile as u8 % 10];
                self.room[at - 2..at].copy_from_slice(&digits);
                (before, at - 1 - usize::from(tile > 9))
            }
            [ref before @ .., Token::Tile(mut tile)] => {
                while tile > 0 {
                    at -= 1;
                    self.room[at] = b'0' + (tile % 10) as u8;
                    tile /= 10;
                }
                (before, at)
            }
            [ref operands @ .., Token::Op(op)] => self.step(operands, op, needs_brackets(op), at),
            [] => (tokens, at),
        }
    }

    fn step<'t>(
        &mut self,
        operands: &'t [Token],
        op: Op,
        has_brackets: bool,
        end: usize,
    ) -> (&'t [Token], usize) {
        let brackets_all = self.brackets_all;
        // A bracket is always written, and then kept or written over.
        let kept = usize::from(has_brackets);
        self.room[end - 1] = b')';
        let right_needs = |inner: Op| brackets_all | inner.is_additive() | !op.is_additive();
        let (left, at) = self.operand(operands, right_needs, end - kept);
        self.room[at - 3..at].copy_from_slice(&[b' ', b"+-*/"[op as usize], b' ']);
        let left_needs = |inner: Op| brackets_all | (inner.is_additive() & !op.is_additive());
        let (before, at) = self.operand(left, left_needs, at - 3);
        self.room[at - 1] = b'(';
        (before, at - kept)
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
