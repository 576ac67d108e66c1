//! Telling in one pass that an expression of whole numbers is already in normal form.

use super::padding::is_padded;
use crate::limits::Pacer;
use crate::{Halt, Op, Token};

/// An operand on the stack: a tile, or a chain that may yet grow.
#[derive(Clone, Copy, Debug)]
struct Operand {
    value: u64,
    last_op: Option<Op>,
    /// Where its tokens start, and those of its last term.
    start: usize,
    last_start: usize,
    /// Where its terms start among all the terms, and where its upright ones end.
    first_term: usize,
    uprights_end: usize,
}

#[derive(Debug, Default)]
pub(super) struct Checker {
    stack: Vec<Operand>,
    /// The values of the terms of each operand on the stack.
    terms: Vec<u64>,
}

impl Checker {
    pub(super) fn is_distinct(
        &mut self,
        postfix: &[Token],
        pacer: &mut Pacer<'_>,
    ) -> Result<bool, Halt> {
        self.stack.clear();
        self.terms.clear();
        for (at, &token) in postfix.iter().enumerate() {
            let op = match token {
                Token::Op(op) => op,
                Token::Tile(value) => {
                    let first_term = self.terms.len();
                    self.terms.push(value);
                    self.stack.push(Operand {
                        value,
                        last_op: None,
                        start: at,
                        last_start: at,
                        first_term,
                        uprights_end: first_term + 1,
                    });
                    continue;
                }
            };
            let Some(right) = self.stack.pop() else { return Ok(false) };
            let Some(left) = self.stack.last_mut() else { return Ok(false) };
            let goes_on =
                |operand: &Operand| operand.last_op.is_some_and(|last| last.chain() == op.chain());
            let Some(value) = op.apply(left.value, right.value).filter(|_| !goes_on(&right)) else {
                return Ok(false);
            };
            if close(&right, &mut self.terms, pacer)? {
                return Ok(false);
            }
            let continues = goes_on(left);
            if !continues {
                if close(left, &mut self.terms, pacer)? {
                    return Ok(false);
                }
                self.terms.push(left.value);
                left.uprights_end = self.terms.len();
            }
            // The first term is upright, and has no sign of its own among the tokens.
            let (previous_op, previous) = match left.last_op {
                Some(last) if continues => (last, left.last_start..right.start - 1),
                _ => (op.chain(), left.start..right.start),
            };
            let is_in_order = match self.terms[self.terms.len() - 1].cmp(&right.value) {
                _ if previous_op != op => op.is_inverse(),
                std::cmp::Ordering::Equal => postfix[previous] >= postfix[right.start..at],
                order => order.is_gt(),
            };
            if !is_in_order {
                return Ok(false);
            }
            self.terms.push(right.value);
            left.uprights_end += usize::from(!op.is_inverse());
            left.value = value;
            left.last_op = Some(op);
            left.last_start = right.start;
        }
        let [whole] = self.stack[..] else { return Ok(false) };
        Ok(!close(&whole, &mut self.terms, pacer)?)
    }
}

/// Takes off the terms of the operand that has the last of them, and says whether they are padded.
#[inline(always)]
fn close(operand: &Operand, terms: &mut Vec<u64>, pacer: &mut Pacer<'_>) -> Result<bool, Halt> {
    let is_padded = match (operand.last_op, &terms[operand.first_term..]) {
        (None, _) => false,
        (_, &[first, second]) => [0, first, second].contains(&operand.value),
        (Some(op), _) => {
            let upright = &terms[operand.first_term..operand.uprights_end];
            is_padded(op.chain(), operand.value, upright, &terms[operand.uprights_end..], pacer)?
        }
    };
    terms.truncate(operand.first_term);
    Ok(is_padded)
}
