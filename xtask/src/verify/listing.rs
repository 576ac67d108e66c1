//! Listing, counting and keeping the simplest, which must agree with the reference and each other.

use anyhow::{Error, Result, ensure};
use countdown_contract::{Case, check_all, check_jobs};
use countdown_core::{Budget, Conditions, Halt, Puzzle, Rules, Solution};
use countdown_meet::Engine;

use super::options::Options;

/// Puzzles that take paths which chance would not, with few enough values for the reference.
/// Each has a target, tiles, whether all are used, whether there are fractions, and the operations.
const PLANTED: [(u64, &[u64], bool, bool, &str); 10] = [
    // A 0 swallows more tiles than are stored.
    (9, &[9, 2, 1, 1, 1, 1, 1], true, false, "+-*/"),
    (9, &[9, 2, 2, 2, 2, 2, 2], true, true, "+-*/"),
    // Terms with the same three tiles stand side by side.
    (36, &[3, 3, 2, 2, 1, 1], true, false, "+-*/"),
    (1, &[5, 5, 3, 3, 2, 2], false, false, "+-*/"),
    // There can only be one chain.
    (21, &[9, 8, 7, 5, 4, 4, 1], false, false, "+"),
    (13, &[20, 12, 8, 8, 6, 2], false, false, "+-"),
    (35, &[30, 21, 14, 10, 9, 4], false, false, "*/"),
    // The engine has just listed the same tiles under other rules.
    (35, &[30, 21, 14, 10, 9, 4], false, false, "+-"),
    // A chain may not be cut just anywhere, since a part of it overflows.
    (7, &[HUGE + 9, HUGE + 5, HUGE + 4, HUGE + 3], true, false, "+-"),
    (7, &[HUGE + 9, HUGE + 5, HUGE + 4, HUGE + 3, 2], false, false, "+-"),
];

/// No two such tiles can be added.
const HUGE: u64 = 1 << 63;

pub(super) fn planted(_: &Options) -> Result<usize> {
    let mut cases = Vec::new();
    for (target, tiles, use_all, fractions, ops) in PLANTED {
        let mut conditions = Conditions::default();
        conditions.ops = ops.parse()?;
        let switches = Rules::default().with_use_all(use_all).with_fractions(fractions);
        let rules = switches.under(&conditions, tiles)?;
        cases.push(Case::from(Puzzle::new(target, tiles)?.with_rules(rules)));
    }
    let mut engine = Engine::new();
    Ok(check_all(cases, |case| check_jobs(&mut engine, case))?)
}

/// With `+` alone a solution is a choice of tiles, so those of many tiles can be counted directly.
/// These have more sets of one size than are made ready at once.
pub(super) fn sums(_: &Options) -> Result<usize> {
    let tiles = Vec::from_iter(1..=14u64);
    let mut ways = vec![0; tiles.iter().sum::<u64>() as usize + 1];
    ways[0] = 1;
    for &tile in &tiles {
        for sum in (tile as usize..ways.len()).rev() {
            ways[sum] += ways[sum - tile as usize];
        }
    }
    let mut conditions = Conditions::default();
    conditions.ops = "+".parse()?;
    let rules = Rules::default().under(&conditions, &tiles)?;
    let mut engine = Engine::new();
    for (target, &wanted) in ways.iter().enumerate().skip(1) {
        let puzzle = Puzzle::new(target as u64, &tiles[..])?.with_rules(rules);
        let listed = list(&mut engine, &puzzle, &Budget::default()).map_err(Error::msg)?.len();
        ensure!(listed == wanted, "{listed} sums of 1 to 14 make {target}, not {wanted}");
    }
    Ok(ways.len() - 1)
}

/// What `solve --all` prints, if its count, its first few and a listing by distance agree with it.
pub(super) fn list(
    engine: &mut Engine,
    puzzle: &Puzzle,
    budget: &Budget,
) -> Result<Vec<Solution>, String> {
    let best = engine.solve(puzzle, budget).solution;
    let all = gathered(|keep| engine.list_closest(puzzle, &best, None, budget, keep))?;
    let distance = best.distance(puzzle.target());
    if gathered(|keep| engine.list(puzzle, distance, budget, keep))? != all {
        return Err("the listing by distance differs".into());
    }
    for limit in [None, Some(1), Some(3)] {
        let first = &all[..limit.map_or(all.len(), |limit| all.len().min(limit as usize))];
        let count = engine.count_closest(puzzle, &best, limit, budget);
        if count.solutions != first.len() as u64 || count.halt.is_some() {
            return Err(format!("with the limit {limit:?}, {count:?} is not {}", first.len()));
        }
        if limit.is_some()
            && gathered(|keep| engine.list_closest(puzzle, &best, limit, budget, keep))? != first
        {
            return Err(format!("the limit {limit:?} does not keep the simplest"));
        }
    }
    Ok(all)
}

type Keep<'a> = &'a mut dyn FnMut(Solution) -> Result<(), Halt>;

pub(super) fn gathered(
    list: impl FnOnce(Keep<'_>) -> Result<(), Halt>,
) -> Result<Vec<Solution>, String> {
    let mut all = Vec::new();
    let mut keep = |solution| {
        all.push(solution);
        Ok(())
    };
    list(&mut keep).map_err(|halt| halt.to_string())?;
    Ok(all)
}
