//! The steps that the rules allow, wherever their numbers come from.

use smallvec::SmallVec;

use super::exact::Exact;
use super::expression::Word;
use super::illegal::{Illegal, no_negation};
use super::reason::Reason;
use crate::{Op, Ops, Rules};

impl Rules {
    /// `left op right`, if that is a legal step.
    #[inline]
    pub fn apply(self, left: &Exact, op: Op, right: &Exact) -> Result<Exact, Reason> {
        self.allow(op)?;
        apply(left, op, right, self.fractions)
    }

    /// The value with the other sign, if a leading minus is legal.
    pub fn negate(self, value: &Exact) -> Result<Exact, Reason> {
        self.allow(Op::Sub)?;
        if self.fractions { Ok(value.negated()) } else { Err(no_negation().into()) }
    }

    /// Fails unless the operation may be used.
    #[inline]
    pub fn allow(self, op: Op) -> Result<(), Reason> {
        if self.ops().has(op) { Ok(()) } else { Err(Reason::Operation(op, self.ops())) }
    }

    /// The value of postfix words, if each of their steps is legal.
    pub fn evaluate(self, words: &[Word]) -> Result<Exact, Reason> {
        if self.ops() != Ops::ALL {
            words.iter().try_for_each(|word| match *word {
                Word::Number(_) => Ok(()),
                Word::Op(op) => self.allow(op),
                Word::Negate => self.allow(Op::Sub),
            })?;
        }
        match evaluate_plainly(words) {
            Some(value) => Ok(i128::from(value).into()),
            None => evaluate_exactly(words, self.fractions),
        }
    }
}

/// The value of postfix words. Without `fractions`, every step must be whole and not negative.
pub fn evaluate(words: &[Word], fractions: bool) -> Result<Exact, Illegal> {
    Ok(Rules::default().with_fractions(fractions).evaluate(words)?)
}

/// The value, if the brackets are shallow and every step is whole, not negative and fits a word.
fn evaluate_plainly(words: &[Word]) -> Option<u64> {
    let mut stack = [0; 8];
    let mut depth: usize = 0;
    for &word in words {
        let value = match word {
            Word::Number(number) => number.try_into().ok()?,
            Word::Negate => return None,
            Word::Op(op) => {
                depth = depth.checked_sub(2)?;
                op.apply(stack[depth], stack[depth + 1])?
            }
        };
        *stack.get_mut(depth)? = value;
        depth += 1;
    }
    stack[..depth].last().copied()
}

fn evaluate_exactly(words: &[Word], fractions: bool) -> Result<Exact, Reason> {
    let mut stack = SmallVec::<[Exact; 8]>::new();
    for &word in words {
        let mut pop = || stack.pop().ok_or(Illegal::Empty);
        let value = match word {
            Word::Number(number) => number.into(),
            Word::Negate if fractions => pop()?.negated(),
            Word::Negate => return Err(no_negation().into()),
            Word::Op(op) => {
                let right = pop()?;
                apply(&pop()?, op, &right, fractions)?
            }
        };
        stack.push(value);
    }
    Ok(stack.pop().ok_or(Illegal::Empty)?)
}

#[inline]
fn apply(left: &Exact, op: Op, right: &Exact, fractions: bool) -> Result<Exact, Reason> {
    match left.apply(op, right) {
        None => Err(Reason::ByZero(left.clone())),
        Some(result) if fractions => Ok(result),
        Some(result) if result.is_negative() => Err(Reason::Negative(left.clone(), right.clone())),
        Some(result) if !result.is_whole() => Err(Reason::Fraction(left.clone(), right.clone())),
        Some(result) => Ok(result),
    }
}
