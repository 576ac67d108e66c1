//! Expressions, stored in postfix order.

use crate::{Fraction, Op};

/// One word of a postfix expression.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Token {
    /// Pushes a tile.
    Tile(u64),
    /// Replaces the top two values with their result.
    Op(Op),
}

/// A well-formed arithmetic expression. It need not be legal in any game.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Expr(pub(crate) Vec<Token>);

/// One line on the board.
pub(crate) struct Step {
    pub(crate) left: Fraction,
    pub(crate) op: Op,
    pub(crate) right: Fraction,
    pub(crate) result: Fraction,
}

impl Expr {
    /// A tile alone.
    pub fn tile(value: u64) -> Self {
        Self(vec![Token::Tile(value)])
    }

    /// `left op right`.
    pub fn join(left: &Expr, op: Op, right: &Expr) -> Self {
        Self([left.postfix(), right.postfix(), &[Token::Op(op)]].concat())
    }

    /// The expression that `tokens` spell, if they leave exactly one value.
    pub fn from_postfix(tokens: impl Into<Vec<Token>>) -> Option<Self> {
        let tokens = tokens.into();
        let mut depth = 0usize;
        for token in &tokens {
            match token {
                Token::Tile(_) => depth += 1,
                Token::Op(_) if depth >= 2 => depth -= 1,
                Token::Op(_) => return None,
            }
        }
        (depth == 1).then_some(Self(tokens))
    }

    /// The tokens in postfix order.
    pub fn postfix(&self) -> &[Token] {
        &self.0
    }

    /// How many tiles it uses.
    pub fn tile_count(&self) -> usize {
        self.0.len().div_ceil(2)
    }

    /// What its tokens take, with what the allocator keeps beside them.
    pub fn heap_bytes(&self) -> usize {
        size_of_val(self.postfix()) + 16
    }

    /// The largest result of any step: 0 for a tile alone.
    ///
    /// Steps count up to the first that is negative, undefined or too large.
    pub fn largest_step(&self) -> Fraction {
        match self.largest_whole_step() {
            Some(step) => step.into(),
            None => self.steps().map(|step| step.result).max().unwrap_or(0.into()),
        }
    }

    /// The same without the cost of fractions, if every step is whole.
    fn largest_whole_step(&self) -> Option<u64> {
        let mut stack = smallvec::SmallVec::<[u64; 16]>::new();
        let mut largest = 0;
        for &token in &self.0 {
            match token {
                Token::Tile(tile) => stack.push(tile),
                Token::Op(op) => {
                    let right = stack.pop()?;
                    let left = stack.last_mut()?;
                    *left = op.apply(*left, right)?;
                    largest = largest.max(*left);
                }
            }
        }
        Some(largest)
    }

    /// The steps in the order they are worked, for as long as they are possible.
    pub(crate) fn steps(&self) -> impl Iterator<Item = Step> {
        let mut stack = smallvec::SmallVec::<[Fraction; 8]>::new();
        let mut tokens = self.0.iter();
        std::iter::from_fn(move || {
            loop {
                match *tokens.next()? {
                    Token::Tile(tile) => stack.push(tile.into()),
                    Token::Op(op) => {
                        let right = stack.pop()?;
                        let left = stack.pop()?;
                        let result = left.apply(op, right)?;
                        stack.push(result);
                        return Some(Step { left, op, right, result });
                    }
                }
            }
        })
    }
}
