//! Arithmetic as somebody wrote it, which unlike an [`Expr`](crate::Expr) may have a leading minus
//! and numbers that are no tiles.

use num_bigint::BigInt;
use num_traits::Zero;
use smallvec::SmallVec;

use crate::{Exact, Op};

/// One word of a postfix expression.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Word<N = i128> {
    /// Pushes a number.
    Number(N),
    /// Replaces the top two values with their result.
    Op(Op),
    /// Changes the sign of the top value.
    Negate,
}

/// A whole expression. One of ordinary length needs no allocation.
pub type Words = SmallVec<[Word; 16]>;

/// A word, with the values that it works on.
pub enum Operation<N, T> {
    /// A number.
    Number(N),
    /// A step on two values.
    Step(T, Op, T),
    /// A change of sign.
    Negate(T),
}

/// The value of `words`, where `work` gives that of each.
///
/// # Panics
///
/// Unless the words are one whole expression.
#[inline]
pub fn evaluate<'a, N, T, E>(
    words: &'a [Word<N>],
    mut work: impl FnMut(Operation<&'a N, T>) -> Result<T, E>,
) -> Result<T, E> {
    let mut stack = SmallVec::<[T; 8]>::new();
    let pop = |stack: &mut SmallVec<[T; 8]>| stack.pop().expect("each sign has its operands");
    for word in words {
        let operation = match word {
            Word::Number(number) => Operation::Number(number),
            Word::Negate => Operation::Negate(pop(&mut stack)),
            Word::Op(op) => {
                let right = pop(&mut stack);
                Operation::Step(pop(&mut stack), *op, right)
            }
        };
        stack.push(work(operation)?);
    }
    Ok(pop(&mut stack))
}

impl Exact {
    /// The value of an expression under no rules, unless it divides by zero.
    pub fn of_words(words: &[Word]) -> Option<Self> {
        let value = evaluate(words, |operation: Operation<_, Self>| match operation {
            Operation::Number(&number) => Ok(number.into()),
            Operation::Step(left, op, right) => left.apply(op, &right).ok_or(()),
            Operation::Negate(value) => Ok(value.negated()),
        });
        value.ok()
    }

    /// Whether an expression has this value. `None` if it divides by zero.
    ///
    /// Nothing is brought to lowest terms, which for long numbers is nearly all of the cost.
    pub fn is_value_of(&self, words: &[Word]) -> Option<bool> {
        if let &[Word::Number(number)] = words {
            return Some(*self == number.into());
        }
        let value = evaluate(words, |operation: Operation<_, (BigInt, BigInt)>| match operation {
            Operation::Number(&number) => Ok((number.into(), 1.into())),
            Operation::Negate((above, below)) => Ok((-above, below)),
            Operation::Step((a, b), op, (c, d)) => match op {
                Op::Add => Ok((a * &d + c * &b, b * d)),
                Op::Sub => Ok((a * &d - c * &b, b * d)),
                Op::Mul => Ok((a * c, b * d)),
                Op::Div if c.is_zero() => Err(()),
                Op::Div => Ok((a * d, b * c)),
            },
        });
        let (above, below) = value.ok()?;
        let own = self.big();
        Some(above * own.denom() == below * own.numer())
    }
}
