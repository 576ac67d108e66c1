//! A fixed part of the solutions of many tiles that must be used, which are millions.
//!
//! Tiles are joined at random until six numbers are left, and each solution of those is one of the
//! puzzle. Most joins add or subtract, as people use up tiles. The dice start from the same number
//! every time, so neither the machine nor the threads change the part.

use std::collections::BTreeSet;
use std::sync::Mutex;

use countdown_core::search::{NormalForm, height, lock};
use countdown_core::{Budget, Engine, Expr, Halt, Op, Ops, Puzzle, Solution, Token};

/// The solutions of so many tiles are all weighed.
const MOST_TILES_LISTED: usize = 8;

const NUMBERS_LEFT: usize = 6;
const ROUNDS: usize = 300;

/// The operations that join tiles, each as often as it is drawn.
const JOINS: [Op; 7] = [Op::Add, Op::Add, Op::Add, Op::Sub, Op::Sub, Op::Sub, Op::Mul];

pub(crate) fn applies(puzzle: &Puzzle, best: &Solution) -> bool {
    puzzle.rules().allows_padding() && best.expr().tile_count() > MOST_TILES_LISTED
}

/// Distinct solutions with the value and the tiles of `best`, which is among them if no other is found.
pub(crate) fn sample(
    engine: &mut dyn Engine,
    puzzle: &Puzzle,
    best: &Solution,
    budget: &Budget,
) -> Result<BTreeSet<Solution>, Halt> {
    let rules = puzzle.rules().for_all_tiles();
    let mut normal = NormalForm::new(rules);
    let mut dice = Dice(0);
    let mut sample = BTreeSet::new();
    let lease = budget.lease();
    for _ in 0..ROUNDS {
        budget.check()?;
        let Some(parts) = join_at_random(best.expr(), rules.ops(), &mut dice) else { continue };
        let numbers = Vec::from_iter(parts.iter().map(Solution::value));
        let Ok(rest) = Puzzle::new(best.value(), numbers) else { continue };
        for outer in solutions(engine, &rest.with_rules(rules), &budget.alone())? {
            let Some(expr) = unfold(outer.expr(), &parts) else { continue };
            lease.grow(expr.heap_bytes() + 2 * size_of::<Solution>())?;
            sample.insert(Solution::new(normal.respell(&expr), outer.value()));
        }
    }
    if sample.is_empty() {
        sample.insert(best.clone());
    }
    Ok(sample)
}

fn solutions(
    engine: &mut dyn Engine,
    puzzle: &Puzzle,
    budget: &Budget,
) -> Result<Vec<Solution>, Halt> {
    let found = Mutex::new(Vec::new());
    if let Some(best) = engine.exact(puzzle, budget)? {
        engine.visit_closest(puzzle, &best, 1..=NUMBERS_LEFT, budget, &|solution| {
            lock(&found).push(solution);
            Ok(())
        })?;
    }
    Ok(std::mem::take(&mut *lock(&found)))
}

/// The numbers that are left, unless two have no join, or they are so large that
/// they would be slow to search.
fn join_at_random(example: &Expr, allowed: Ops, dice: &mut Dice) -> Option<Vec<Solution>> {
    let alone = |&token| match token {
        Token::Tile(tile) => Some(Solution::new(Expr::tile(tile), tile)),
        Token::Op(_) => None,
    };
    let mut parts = Vec::from_iter(example.postfix().iter().filter_map(alone));
    parts.sort_unstable();
    while parts.len() > NUMBERS_LEFT {
        let [first, second] = [(); 2].map(|()| parts.swap_remove(dice.below(parts.len())));
        let (left, right) =
            if first.value() < second.value() { (second, first) } else { (first, second) };
        let mut ops = JOINS.into_iter().cycle().skip(dice.below(JOINS.len())).take(JOINS.len());
        parts.push(ops.find_map(|op| {
            let value = op
                .apply(left.value(), right.value())
                .filter(|&value| value > 0 && allowed.has(op))?;
            Some(Solution::new(Expr::join(left.expr(), op, right.expr()), value))
        })?);
    }
    (height(parts.iter().map(Solution::value)) < u64::MAX).then_some(parts)
}

/// The expression with each of its numbers spelled out as one of the `parts`.
fn unfold(outer: &Expr, parts: &[Solution]) -> Option<Expr> {
    let mut unused = Vec::from_iter(parts);
    let mut tokens = Vec::new();
    for &token in outer.postfix() {
        match token {
            Token::Op(_) => tokens.push(token),
            Token::Tile(number) => {
                let at = unused.iter().position(|part| part.value() == number)?;
                tokens.extend(unused.remove(at).expr().postfix());
            }
        }
    }
    Expr::from_postfix(tokens)
}

/// Knuth's linear congruential generator, whose high bits are good.
struct Dice(u64);

impl Dice {
    fn below(&mut self, limit: usize) -> usize {
        self.0 =
            self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 33) as usize % limit
    }
}
