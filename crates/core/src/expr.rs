//! Expressions, stored in postfix order.

use smallvec::SmallVec;

use crate::{Exact, Op, Step};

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

    /// Its value, where `tile` gives that of a tile and `join` that of a step.
    #[inline]
    pub fn fold<T>(
        &self,
        mut tile: impl FnMut(u64) -> Option<T>,
        mut join: impl FnMut(T, Op, T) -> Option<T>,
    ) -> Option<T> {
        let mut stack = SmallVec::<[T; 16]>::new();
        for &token in &self.0 {
            let value = match token {
                Token::Tile(number) => tile(number),
                Token::Op(op) => {
                    let right = stack.pop()?;
                    join(stack.pop()?, op, right)
                }
            };
            stack.push(value?);
        }
        stack.pop()
    }

    /// The largest result of any step: 0 for a tile alone.
    pub fn largest_step(&self) -> Exact {
        // Nearly every step is whole and fits a word, which is far quicker.
        let mut largest = 0;
        let join = |left, op: Op, right| {
            op.apply(left, right).inspect(|&step| largest = step.max(largest))
        };
        match self.fold(Some, join) {
            Some(_) => Exact::tile(largest),
            None => self.steps().into_iter().map(|step| step.result).max().unwrap_or(0.into()),
        }
    }

    /// The steps in the order they are worked, up to any that divides by zero.
    pub fn steps(&self) -> Vec<Step> {
        let mut steps = Vec::with_capacity(self.0.len() / 2);
        let join = |left, op, right| {
            steps.push(Step::new(left, op, right)?);
            steps.last().map(|step: &Step| step.result.clone())
        };
        self.fold(|tile| Some(Exact::tile(tile)), join);
        steps
    }

    /// The expression that the last of some `steps` from tiles ends, if there is a step. Of equal
    /// numbers a step takes a result before a tile, and that `goes_left` of the sign or right.
    pub fn of_steps(steps: &[Step], goes_left: bool) -> Option<Self> {
        let mut made: Vec<(&Exact, Self)> = Vec::new();
        for step in steps {
            let mut take =
                |number: &Exact| match made.iter().rposition(|(value, _)| *value == number) {
                    Some(at) => Some(made.remove(at).1),
                    None => number.as_tile().map(Self::tile),
                };
            let right = if goes_left { None } else { take(&step.right) };
            let left = take(&step.left);
            let right = right.or_else(|| take(&step.right));
            made.push((&step.result, Self::join(&left?, step.op, &right?)));
        }
        made.pop().map(|(_, last)| last)
    }
}
