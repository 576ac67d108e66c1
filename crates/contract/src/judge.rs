//! Working a solution out again.

use std::rc::Rc;

use countdown_core::{Op, Puzzle, Solution, Token};

use crate::reference::is_permitted;
use crate::shape::{Shape, Value, answer};

/// A solution that is legal and has the value it claims.
pub(crate) struct Judged {
    pub(crate) shape: Rc<Shape>,
    pub(crate) used: usize,
    pub(crate) largest_step: Value,
}

/// An operand, with the operation and the right-hand value that ended it.
type Operand = (Rc<Shape>, Option<(Op, Value)>);

pub(crate) fn judge(solution: &Solution, puzzle: &Puzzle) -> Result<Judged, String> {
    let fail = |problem: &str| format!("{solution} {problem}");
    let mut unused = puzzle.tiles().to_vec();
    let mut stack: Vec<Operand> = Vec::new();
    let mut largest_step = Value::from(0);
    for &token in solution.expr().postfix() {
        match token {
            Token::Tile(tile) => {
                let at = unused.iter().position(|&spare| spare == tile);
                unused.remove(at.ok_or_else(|| fail("uses a tile that it does not have"))?);
                stack.push((Shape::tile(tile), None));
            }
            Token::Op(op) => {
                let (right, left) =
                    stack.pop().zip(stack.pop()).ok_or_else(|| fail("is broken"))?;
                let shape = Shape::join(&left.0, op, &right.0, puzzle.rules());
                let shape = shape.ok_or_else(|| fail("has an illegal step"))?;
                // Near 2^64 the usual order may be impossible.
                if !in_order(&left, op, &right) && !puzzle.tiles().can_overflow(puzzle.rules()) {
                    return Err(fail("is not in normal form"));
                }
                largest_step = largest_step.max(shape.value);
                stack.push((shape, Some((op, right.0.value))));
            }
        }
    }
    let (shape, _) = stack.pop().ok_or_else(|| fail("is empty"))?;
    if answer(shape.value) != Some(solution.value()) {
        return Err(fail(&format!("is wrong: its value is {}", shape.value)));
    }
    let tile = |token: &Token| if let Token::Tile(tile) = token { Some(*tile) } else { None };
    let chosen = Vec::from_iter(solution.expr().postfix().iter().filter_map(tile));
    if !is_permitted(&chosen, puzzle.tiles(), puzzle.rules()) {
        return Err(fail("uses the wrong tiles for its rules"));
    }
    Ok(Judged { shape, used: puzzle.tiles().len() - unused.len(), largest_step })
}

/// Added terms before subtracted ones, each group from large to small, and no chain on the right.
fn in_order(left: &Operand, op: Op, right: &Operand) -> bool {
    let same_chain = |end: &(Op, Value)| end.0.is_additive() == op.is_additive();
    let (was_down, previous) = match left.1.filter(same_chain) {
        Some((op, value)) => (op.is_inverse(), value),
        None => (false, left.0.value),
    };
    let follows = if was_down == op.is_inverse() { right.0.value <= previous } else { !was_down };
    follows && right.1.filter(same_chain).is_none()
}
