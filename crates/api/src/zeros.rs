//! Tiles of 0, which need no search of their own.
//!
//! A 0 adds nothing, and swallows whatever it multiplies. So the other tiles are solved alone, and
//! where every tile must be used, their answer is completed: `7 + 3 + 0 * (2 + 1)`.

use countdown_core::{
    Clash, Conditions, Expr, InputError, Op, Puzzle, Rules, Solution, Spelling, Token,
};

use crate::{Answer, Options};

impl Options {
    /// Fails if [`solve`](crate::solve) would refuse the numbers unseen. It allows a 0.
    pub fn admit(&self, target: u64, numbers: &[u64]) -> Result<(), InputError> {
        match target {
            _ if self.allows_only_zeros(numbers) => self.question(target.into(), numbers).map(drop),
            0 => stand_in(numbers, self).map(drop),
            _ => puzzle_without(target, numbers, self).map(drop),
        }
    }

    /// If the conditions are why these tiles are refused, what clashes, as its numbers.
    pub fn clash(&self, numbers: &[u64]) -> Option<Clash> {
        self.rules.try_under(&self.conditions, numbers).err().or(self.clash_with_zeros(numbers))
    }

    /// Whether the tiles are all 0, in a game that deals such: 0000 is a ticket like any other.
    pub(crate) fn allows_only_zeros(&self, numbers: &[u64]) -> bool {
        self.game().spelling == Spelling::Digits
            && numbers.iter().max() == Some(&0)
            && !self.conditions.is_about_tiles()
    }

    fn clash_with_zeros(&self, numbers: &[u64]) -> Option<Clash> {
        let Conditions { require, min_tiles, ops, .. } = &self.conditions;
        if !numbers.contains(&0) || self.allows_only_zeros(numbers) {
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

fn above_zero(numbers: &[u64]) -> Vec<u64> {
    numbers.iter().copied().filter(|&tile| tile > 0).collect()
}

/// The puzzle that stands for one with a target of 0: 1 from the other tiles.
pub(crate) fn stand_in(numbers: &[u64], options: &Options) -> Result<Puzzle, InputError> {
    if options.conditions.is_about_tiles() {
        return Err(refuse_for_zero("only ops applies of the conditions"));
    }
    let rules = options.question(0, numbers)?.rules();
    let others = above_zero(numbers);
    if others.is_empty() {
        return Err(Clash::OnlyZeros.into());
    }
    Ok(Puzzle::new(1, others)?.with_rules(rules))
}

/// A refusal of what is not done for a target of 0.
fn refuse_for_zero(what: &str) -> InputError {
    InputError::Conditions(format!("with a target of 0, {what}"))
}

/// The puzzle that the solvers are given. It has no 0.
pub(crate) fn puzzle_without(
    target: u64,
    numbers: &[u64],
    options: &Options,
) -> Result<Puzzle, InputError> {
    if target == 0 {
        return Err(refuse_for_zero("solutions are not listed, counted, ordered or rated"));
    }
    if !numbers.contains(&0) {
        return options.puzzle(target, numbers);
    }
    // The count of tiles, and the bounds on it, take in the zeros.
    let ops = options.question(target.into(), numbers)?.rules().ops();
    options.clash_with_zeros(numbers).map_or(Ok(()), Err)?;
    let others = above_zero(numbers);
    if others.is_empty() {
        return Err(Clash::OnlyZeros.into());
    }
    let rules = options.rules.with_use_all(options.rules.use_all && !ops.has(Op::Mul));
    let puzzle = Puzzle::new(target, &others[..])?;
    Ok(puzzle.with_rules(rules.under(&options.conditions, &others)?))
}

/// The record of a `solution` that was found with its zeros, to a target that may be 0.
pub(crate) fn answer(
    target: u64,
    numbers: &[u64],
    solution: Solution,
    options: &Options,
) -> Result<Answer, InputError> {
    let mut others = above_zero(numbers);
    if others.is_empty() {
        others.push(1);
    }
    let puzzle = Puzzle::new(target.max(1), others)?.with_rules(options.rules);
    let with_zeros = numbers.contains(&0).then(|| numbers.into());
    Ok(Answer {
        with_zeros,
        is_for_zero: target == 0,
        ..Answer::new(puzzle, solution, options.notation)
    })
}

/// The answer of tiles that are all 0.
pub(crate) fn nothing(
    target: u64,
    numbers: &[u64],
    options: &Options,
) -> Result<Answer, InputError> {
    let ops = options.question(target.into(), numbers)?.rules().ops();
    let op = [Op::Add, Op::Sub, Op::Mul].into_iter().find(|&op| ops.has(op));
    let zero = Expr::tile(0);
    let others = if options.rules.use_all { numbers.len() - 1 } else { 0 };
    let expr = chain(&zero, op.ok_or(Clash::OnlyZeros)?, &vec![zero.clone(); others]);
    answer(target, numbers, Solution::new(expr, 0), options)
}

/// An answer to [`puzzle_without`], as one to the puzzle that was asked.
pub(crate) fn restore(mut answer: Answer, numbers: &[u64], rules: Rules) -> Answer {
    if numbers.len() > answer.puzzle.tiles().len() {
        answer.with_zeros = Some(numbers.into());
        if rules.use_all {
            answer.solution = completed(&answer.solution, numbers, rules);
        }
    }
    answer
}

fn completed(solution: &Solution, numbers: &[u64], rules: Rules) -> Solution {
    let spare = unused(solution.expr(), numbers);
    let (others, zeros) = spare.split_at(spare.partition_point(|&tile| tile > 0));
    let zero = Expr::tile(0);
    let mut terms = vec![zero.clone(); zeros.len()];
    terms[0] = times_the_rest(&zero, others, rules);
    Solution::new(chain(solution.expr(), Op::Add, &terms), solution.value())
}

/// The `tiles` that an expression leaves, from large to small.
pub(crate) fn unused(expr: &Expr, tiles: &[u64]) -> Vec<u64> {
    let mut spare = tiles.to_vec();
    spare.sort_unstable_by(|a, b| b.cmp(a));
    for token in expr.postfix() {
        if let Some(at) = spare.iter().position(|&tile| Token::Tile(tile) == *token) {
            spare.remove(at);
        }
    }
    spare
}

/// A `zero` times the sum of the `rest`, or times each of them where they cannot be added.
pub(crate) fn times_the_rest(zero: &Expr, rest: &[u64], rules: Rules) -> Expr {
    let sum = rest.iter().try_fold(0u64, |sum, &tile| sum.checked_add(tile));
    let mut factors = Vec::from_iter(rest.iter().copied().map(Expr::tile));
    if let Some((first, others)) = factors.split_first()
        && sum.is_some()
        && rules.ops().has(Op::Add)
    {
        factors = vec![chain(first, Op::Add, others)];
    }
    chain(zero, Op::Mul, &factors)
}

fn chain(first: &Expr, op: Op, others: &[Expr]) -> Expr {
    others.iter().fold(first.clone(), |so_far, next| Expr::join(&so_far, op, next))
}
