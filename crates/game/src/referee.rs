//! The steps and the choices of tiles that the rules allow, and why not the others.

use countdown_core::{Exact, Op, Operation, Rules, Step, Word, evaluate};

use crate::{Reason, Unreadable};

/// Holds steps to some rules, wherever their numbers come from.
#[derive(Clone, Copy, Debug)]
pub struct Referee(pub Rules);

impl Referee {
    /// The step, if it is legal.
    #[inline]
    pub fn step(self, left: Exact, op: Op, right: Exact) -> Result<Step, Reason> {
        self.allow(op)?;
        match self.result(&left, op, &right) {
            Some(result) => Ok(Step { left, op, right, result }),
            None if op == Op::Sub => Err(Reason::Negative(left, right)),
            None if right.as_tile() == Some(0) => Err(Reason::ByZero(left)),
            None => Err(Reason::Fraction(left, right)),
        }
    }

    /// What a step makes, if it is legal.
    #[inline]
    pub(crate) fn result(self, left: &Exact, op: Op, right: &Exact) -> Option<Exact> {
        if !self.0.ops().has(op) {
            None
        } else if self.0.fractions {
            left.apply(op, right)
        } else if let Some(whole) = left.as_tile().zip(right.as_tile()).filter(|_| op == Op::Div) {
            // Most divisions are not whole, and bringing those to lowest terms would be wasted.
            op.apply(whole.0, whole.1).map(Exact::tile)
        } else {
            left.apply(op, right).filter(|result| result.is_whole() && !result.is_negative())
        }
    }

    /// The value of an expression, if each of its steps is legal.
    #[inline]
    pub fn value(self, words: &[Word]) -> Result<Exact, Reason> {
        // Most steps are whole and small, and those are quicker in machine words.
        let whole = evaluate(words, |operation: Operation<&i128, u64>| match operation {
            Operation::Number(&number) => u64::try_from(number).map_err(drop),
            Operation::Step(left, op, right) if self.0.ops().has(op) => {
                op.apply(left, right).ok_or(())
            }
            _ => Err(()),
        });
        whole.map(Exact::tile).or_else(|()| self.work_out(words, |_| {}))
    }

    /// The same in numbers of any kind. `note` is passed the steps in turn.
    #[inline]
    pub fn work_out<N: Clone + Into<Exact>>(
        self,
        words: &[Word<N>],
        mut note: impl FnMut(&Step),
    ) -> Result<Exact, Reason> {
        // A sign that may not be used is named before any step that it spoils.
        words.iter().try_for_each(|word| match word {
            Word::Number(_) => Ok(()),
            Word::Op(op) => self.allow(*op),
            Word::Negate => self.allow(Op::Sub),
        })?;
        evaluate(words, |operation: Operation<&N, Exact>| match operation {
            Operation::Number(number) => Ok(number.clone().into()),
            Operation::Step(left, op, right) => {
                Ok(self.step(left, op, right).inspect(&mut note)?.result)
            }
            Operation::Negate(value) if self.0.fractions => Ok(value.negated()),
            Operation::Negate(_) => Err(Unreadable::LeadingMinus.into()),
        })
    }

    #[inline]
    fn allow(self, op: Op) -> Result<(), Reason> {
        if self.0.ops().has(op) { Ok(()) } else { Err(Reason::Operation(op, self.0.ops())) }
    }

    /// Holds the tiles that an answer has `used` to the conditions. Bit `i` stands for tile `i`.
    pub fn allow_tiles(self, tiles: &[u64], used: u64) -> Result<(), Reason> {
        if self.0.required() != 0 {
            for copies in self.0.required_tiles(tiles).chunk_by(u64::eq) {
                let tile = copies[0];
                let is_copy = |&at: &usize| (used >> at) & 1 == 1 && tiles[at] == tile;
                match (0..tiles.len()).filter(is_copy).count() {
                    0 => return Err(Reason::Required(tile)),
                    used if used < copies.len() => {
                        return Err(Reason::RequiredAgain(tile, copies.len()));
                    }
                    _ => {}
                }
            }
        }
        let used = used.count_ones() as usize;
        let (least, most) = self.0.sizes(tiles.len()).into_inner();
        if used < least {
            Err(Reason::TooFewTiles { used, least })
        } else if used > most {
            Err(Reason::TooManyTiles { used, most })
        } else {
            Ok(())
        }
    }
}
