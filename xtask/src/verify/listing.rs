//! Listing, counting and keeping the simplest, which must agree with the reference and each other.

use anyhow::{Error, Result, ensure};
use countdown_contract::{Case, check_all, check_jobs, listing};
use countdown_core::{Conditions, Puzzle, Rules};
use countdown_solvers::DEFAULT_ENGINE;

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
    // Some parts of the chain pass 2^64.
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
    let mut engine = DEFAULT_ENGINE.make();
    Ok(check_all(cases, |case| check_jobs(&mut *engine, case))?)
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
    let mut engine = DEFAULT_ENGINE.make();
    for (target, &wanted) in ways.iter().enumerate().skip(1) {
        let puzzle = Puzzle::new(target as u64, &tiles[..])?.with_rules(rules);
        let listed = listing(&mut *engine, &puzzle).map_err(Error::msg)?.len();
        ensure!(listed == wanted, "{listed} sums of 1 to 14 make {target}, not {wanted}");
    }
    Ok(ways.len() - 1)
}
