//! Tiles of 0, which need no search of their own.
//!
//! A 0 adds nothing, and swallows whatever it multiplies. So the other tiles are solved alone, and
//! where every tile must be used, their answer is completed: `7 + 3 + 0 * (2 + 1)`.

use countdown_core::{Clash, Conditions, Expr, InputError, Op, Puzzle, Rules, Solution, Token};

use crate::{Answer, Options};

impl Options {
    /// Fails if [`solve`](crate::solve) would refuse the numbers unseen. It allows tiles of 0.
    pub fn admit(&self, target: u64, numbers: &[u64]) -> Result<(), InputError> {
        puzzle_without(target, numbers, self).map(drop)
    }

    /// If the conditions are why these tiles are refused, what clashes, as its numbers.
    pub fn clash(&self, numbers: &[u64]) -> Option<Clash> {
        self.rules.try_under(&self.conditions, numbers).err().or(self.clash_with_zeros(numbers))
    }

    fn clash_with_zeros(&self, numbers: &[u64]) -> Option<Clash> {
        let Conditions { require, min_tiles, ops, .. } = &self.conditions;
        if !numbers.contains(&0) {
            None
        } else if numbers.iter().all(|&tile| tile == 0) {
            Some(Clash::OnlyZeros)
        } else if !require.is_empty() || min_tiles.is_some_and(|least| least > 1) {
            Some(Clash::ForcedWithZero)
        } else {
            (self.rules.use_all && !ops.has(Op::Add)).then_some(Clash::ZeroWithoutSum)
        }
    }
}

/// The puzzle that the solvers are given. It has no 0.
pub(crate) fn puzzle_without(
    target: u64,
    numbers: &[u64],
    options: &Options,
) -> Result<Puzzle, InputError> {
    if !numbers.contains(&0) {
        return options.puzzle(target, numbers);
    }
    // The count of tiles, and the bounds on it, take in the zeros.
    let ops = options.question(target.into(), numbers)?.rules().ops();
    options.clash_with_zeros(numbers).map_or(Ok(()), Err)?;
    let others = Vec::from_iter(numbers.iter().copied().filter(|&tile| tile > 0));
    let rules = options.rules.with_use_all(options.rules.use_all && !ops.has(Op::Mul));
    let puzzle = Puzzle::new(target, &others[..])?;
    Ok(puzzle.with_rules(rules.under(&options.conditions, &others)?))
}

/// An answer to [`puzzle_without`], as one to the puzzle that was asked.
pub(crate) fn restore(mut answer: Answer, numbers: &[u64], rules: Rules) -> Answer {
    if numbers.len() > answer.puzzle.tiles().len() {
        answer.with_zeros = Some(numbers.into());
        if rules.use_all {
            answer.solution = completed(&answer.solution, numbers);
        }
    }
    answer
}

fn completed(solution: &Solution, numbers: &[u64]) -> Solution {
    let mut spare = numbers.to_vec();
    spare.sort_unstable_by(|a, b| b.cmp(a));
    for token in solution.expr().postfix() {
        if let Some(at) = spare.iter().position(|&tile| Token::Tile(tile) == *token) {
            spare.remove(at);
        }
    }
    let (others, zeros) = spare.split_at(spare.partition_point(|&tile| tile > 0));
    let sum_fits = others.iter().try_fold(0u64, |sum, &tile| sum.checked_add(tile)).is_some();
    let mut factors = Vec::from_iter(others.iter().copied().map(Expr::tile));
    if sum_fits && let Some((first, rest)) = factors.split_first() {
        factors = vec![chain(first, Op::Add, rest)];
    }
    let zero = Expr::tile(0);
    let mut terms = vec![zero.clone(); zeros.len()];
    terms[0] = chain(&zero, Op::Mul, &factors);
    Solution::new(chain(solution.expr(), Op::Add, &terms), solution.value())
}

fn chain(first: &Expr, op: Op, others: &[Expr]) -> Expr {
    others.iter().fold(first.clone(), |so_far, next| Expr::join(&so_far, op, next))
}
