//! First misses, against the reference and against every value that the engine reaches.

use anyhow::{Result, ensure};
use countdown_census::FirstMiss;
use countdown_contract::{Case, all_rules};
use countdown_core::{Budget, Goal, Puzzle, Rules};
use countdown_solvers::DEFAULT_ENGINE;

use super::options::Options;
use crate::samples::{dice, random_conditions, spaced};

/// The reference is too slow for more tiles.
const MOST_FOR_REFERENCE: usize = 6;

pub(super) fn check(options: &Options) -> Result<usize> {
    let mut roll = dice(options.seed);
    let mut count = 0;
    for (rules, tiles) in all_rules().flat_map(|rules| (4..=8).map(move |tiles| (rules, tiles))) {
        let is_slow = rules.fractions && tiles > 5;
        for round in 0..options.cases(if is_slow { 2 } else { 12 }) {
            // Tiles of many sizes reach furthest.
            let tiles = Vec::from_iter((1..=tiles as u64).map(|place| roll(place * place / 2 + 2)));
            let mut puzzle = Puzzle::new(1, &tiles[..])?.with_rules(rules);
            if round % 2 == 1
                && let Ok(rules) = rules.under(&random_conditions(&tiles, &mut roll), &tiles)
            {
                puzzle = puzzle.with_rules(rules);
            }
            compare(&puzzle)?;
            count += 1;
        }
    }
    Ok(count)
}

fn compare(puzzle: &Puzzle) -> Result<()> {
    let budget = Budget::default();
    let tiles = puzzle.tiles();
    let rules @ Rules { fractions, .. } = puzzle.rules();
    let found = FirstMiss::find(puzzle, &mut *DEFAULT_ENGINE.make(), &budget, |_| {});
    let reached = if tiles.len() + usize::from(fractions) <= MOST_FOR_REFERENCE {
        Case::from(puzzle.clone()).fewest_tiles().clone()
    } else {
        DEFAULT_ENGINE
            .make()
            .reachable(tiles, rules, Goal::new(1, found.reached + 1)?, &budget)
            .fewest_tiles
    };
    let wanted = (1..).find(|value| !reached.contains_key(value));
    ensure!(
        found.value() == wanted,
        "under {rules:?} the first miss is {wanted:?}, not {found:?}\n    countdown targets --first-miss {}",
        spaced(&tiles[..])
    );
    Ok(())
}
