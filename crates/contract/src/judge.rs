//! Working a solution out again.

use std::rc::Rc;

use countdown_core::{Op, Puzzle, Solution, Token};
use num_rational::BigRational;
use num_traits::Signed;

use crate::reference::is_permitted;
use crate::shape::Shape;
use crate::value::{Value, apply};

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
                if !in_order(&left, op, &right) {
                    return Err(fail("is not in normal form"));
                }
                largest_step = largest_step.max(shape.value.clone());
                stack.push((shape, Some((op, right.0.value.clone()))));
            }
        }
    }
    let (shape, _) = stack.pop().ok_or_else(|| fail("is empty"))?;
    if shape.value.answer() != Some(solution.value()) {
        return Err(fail(&format!("is wrong: its value is {}", shape.value)));
    }
    let tile = |token: &Token| if let Token::Tile(tile) = token { Some(*tile) } else { None };
    let chosen = Vec::from_iter(solution.expr().postfix().iter().filter_map(tile));
    if !is_permitted(&chosen, puzzle.tiles(), puzzle.rules()) {
        return Err(fail("uses the wrong tiles for its rules"));
    }
    Ok(Judged { shape, used: puzzle.tiles().len() - unused.len(), largest_step })
}

/// Fails unless a solution is legal, has the value that it claims, and is in normal form. It needs
/// no search, so it serves puzzles of any size.
pub fn check_answer(solution: &Solution, puzzle: &Puzzle) -> Result<(), String> {
    judge(solution, puzzle).map(drop)
}

/// Fails unless the `steps`, each written as `8 / (1/3) = 24`, are true and legal and make the target.
pub fn check_steps(steps: &[impl AsRef<str>], puzzle: &Puzzle) -> Result<(), String> {
    let rules = puzzle.rules();
    let number = |word: &str| word.trim_matches(['(', ')']).parse::<BigRational>().ok();
    let mut table = Vec::from_iter(puzzle.tiles().iter().map(|&tile| Value::from(tile).big()));
    for step in steps.iter().map(AsRef::as_ref) {
        let mut play = || {
            let [left, sign, right, "=", stated] = Vec::from_iter(step.split(' '))[..] else {
                return None;
            };
            let mut take = |word| {
                let wanted = number(word)?;
                Some(table.remove(table.iter().position(|own| *own == wanted)?))
            };
            let op = Op::written(sign.parse().ok()?).filter(|&op| rules.ops().has(op))?;
            let result = apply(&take(left)?, op, &take(right)?)?;
            let is_legal = rules.fractions || (result.is_integer() && !result.is_negative());
            (is_legal && result == number(stated)?).then(|| table.push(result))
        };
        play().ok_or_else(|| format!("{step} is false or illegal"))?;
    }
    let is_made = table.contains(&Value::from(puzzle.target()).big());
    if is_made && (table.len() == 1 || !rules.use_all) {
        Ok(())
    } else {
        Err("the steps do not win".into())
    }
}

/// Added terms before subtracted ones, each group from large to small, and no chain on the right.
fn in_order(left: &Operand, op: Op, right: &Operand) -> bool {
    let same_chain = |end: &&(Op, Value)| end.0.is_additive() == op.is_additive();
    let (was_down, previous) = match left.1.as_ref().filter(same_chain) {
        Some((op, value)) => (op.is_inverse(), value),
        None => (false, &left.0.value),
    };
    let follows = if was_down == op.is_inverse() { right.0.value <= *previous } else { !was_down };
    follows && right.1.as_ref().filter(same_chain).is_none()
}
