//! The operations that follow the last tile. They leave the stack as it is.

use countdown_core::search::{Pacer, Term};
use countdown_core::{Halt, Op, Token};

use super::Machine;
use crate::backward;

impl Machine<'_> {
    /// Works the stack down to one value. It is `top`, on so many values `below` it.
    #[inline(always)]
    pub(super) fn finish(
        &mut self,
        moves: usize,
        below: usize,
        top: Term,
        pacer: &mut Pacer<'_>,
    ) -> Result<(), Halt> {
        let left = self.terms[below - 1];
        if left.value() < top.value() {
            return Ok(());
        }
        if below > 2 {
            return self.finish_deep(moves, below, top, pacer);
        }
        // The value is the quicker test, and the one that most fail.
        let wanted = match below {
            1 => self.wanted_steps(left.value(), top.value()),
            _ => self.wanted_pairs_of_steps(left.value(), top.value()),
        };
        if wanted == 0 { Ok(()) } else { self.report_each(moves, below, top, wanted, pacer) }
    }

    /// A bit for each operation that may bring `left` and `right` into the goal.
    #[inline(always)]
    fn wanted_steps(&self, left: u64, right: u64) -> u16 {
        let results = rough_results(left, right);
        (0..4).fold(0, |bits, op| bits | (u16::from(self.outbox.goal.contains(results[op])) << op))
    }

    /// Four such bits for each operation on `left` and `right`, whose result meets the bottom value.
    #[inline(always)]
    fn wanted_pairs_of_steps(&self, left: u64, right: u64) -> u16 {
        let bottom = self.terms[0].value();
        let mut bits = 0;
        for (op, result) in rough_results(left, right).into_iter().enumerate() {
            let is_legal = result.wrapping_sub(1) < bottom;
            bits |= (self.wanted_steps(bottom, result) * u16::from(is_legal)) << (4 * op);
        }
        bits
    }

    fn finish_deep(
        &mut self,
        moves: usize,
        below: usize,
        top: Term,
        pacer: &mut Pacer<'_>,
    ) -> Result<(), Halt> {
        pacer.tick(1)?;
        self.finish_by(Op::Add, moves, below, top, pacer)?;
        self.finish_by(Op::Sub, moves, below, top, pacer)?;
        self.finish_by(Op::Mul, moves, below, top, pacer)?;
        self.finish_by(Op::Div, moves, below, top, pacer)
    }

    #[inline(always)]
    fn finish_by(
        &mut self,
        op: Op,
        moves: usize,
        below: usize,
        top: Term,
        pacer: &mut Pacer<'_>,
    ) -> Result<(), Halt> {
        let Some(result) = self.terms[below - 1].join(op, &top) else { return Ok(()) };
        self.tokens[moves] = Token::Op(op);
        self.finish(moves + 1, below - 1, result, pacer)
    }

    /// Reports the last step, or the last two, for each bit that is set in `wanted`.
    #[inline(never)]
    fn report_each(
        &mut self,
        moves: usize,
        below: usize,
        top: Term,
        mut wanted: u16,
        pacer: &mut Pacer<'_>,
    ) -> Result<(), Halt> {
        while wanted != 0 {
            let bit = wanted.trailing_zeros() as usize;
            // Clears the lowest bit.
            wanted &= wanted - 1;
            let inner = Op::ALL[bit / 4];
            let last = Op::ALL[bit % 4];
            let right = if below == 2 { self.terms[1].join(inner, &top) } else { Some(top) };
            // The goal may have shrunk since.
            if let Some(result) = right.and_then(|right| self.terms[0].join(last, &right))
                && self.outbox.goal.contains(result.value())
            {
                self.tokens[moves] = Token::Op(inner);
                self.tokens[moves + below - 1] = Token::Op(last);
                self.report(moves + below, result, pacer)?;
            }
        }
        Ok(())
    }
}

/// The result of each operation on `left` and a `right` that is no larger, with no branch. That of
/// an illegal step is 0, or has wrapped around.
#[inline(always)]
fn rough_results(left: u64, right: u64) -> [u64; 4] {
    [
        left.wrapping_add(right),
        left.wrapping_sub(right),
        left.wrapping_mul(right),
        backward::exact_quotient(left, right),
    ]
}
