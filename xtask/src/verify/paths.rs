//! Every path that the engine can choose, on both sides of each bound where it hands over.

use anyhow::{Result, ensure};
use countdown_contract::{Case, Fault, all_rules, check_all, check_answer};
use countdown_core::{Budget, Conditions, Engine as _, Goal, Puzzle, Widened};

type Engine = Widened<countdown_meet::Engine>;

use super::options::Options;
use super::reference::entry_points;
use super::refusals;
use crate::samples::{dice, random_conditions};

/// The same switches under random conditions. `None` if the reference agrees that nothing meets them.
fn conditioned(puzzle: &Puzzle, roll: &mut impl FnMut(u64) -> u64) -> Result<Option<Puzzle>> {
    let tiles = puzzle.tiles();
    let rules = puzzle.rules();
    let conditions = random_conditions(tiles, roll);
    let conditioned = rules.under(&conditions, tiles).map(|rules| puzzle.clone().with_rules(rules));
    let has_answer =
        |puzzle: &Puzzle| Engine::default().best(puzzle, &Budget::default()).solution.is_some();
    let answered = conditioned.ok().filter(has_answer);
    if answered.is_none() {
        let best = refusals::reference(puzzle.target(), tiles, rules, &conditions)?;
        ensure!(best.is_none(), "{puzzle:?} is refused under {conditions:?}, but has an answer");
    }
    Ok(answered)
}

pub(super) fn conditions(options: &Options) -> Result<usize> {
    let mut engine = Engine::default();
    let budget = Budget::default();
    let mut roll = dice(options.seed);
    let plain = all_rules().flat_map(|rules| {
        Case::random(options.seed, 5 - usize::from(rules.fractions), rules).take(options.cases(120))
    });
    let puzzles = plain.map(|case| conditioned(case.puzzle(), &mut roll));
    let cases = puzzles.collect::<Result<Vec<_>>>()?.into_iter().flatten().map(Case::from);
    Ok(check_all(cases, |case| {
        entry_points(case, &mut engine)?;
        is_accepted(case.puzzle(), &mut engine, &budget).map(drop)
    })?)
}

/// The distance and the tiles of the best answer, if the checker finds it legal and that far away.
fn is_accepted(
    puzzle: &Puzzle,
    engine: &mut Engine,
    budget: &Budget,
) -> Result<(u64, usize), Fault> {
    let best = engine.best(puzzle, budget).solution.expect("a tile is an answer");
    check_answer(&best, puzzle)
        .map_err(|problem| Fault::new("solve", puzzle.target(), puzzle, problem))?;
    Ok((best.distance(puzzle.target()), best.expr().tile_count()))
}

/// Puzzles of 1 to 8 tiles: tiny tiles that need zeros, usual ones, and ones around each bound.
pub(super) fn samples(options: &Options, each: usize) -> Result<Vec<Puzzle>> {
    let mut roll = dice(options.seed);
    let mut all = Vec::new();
    for (rules, count) in all_rules().flat_map(|rules| (1..=8).map(move |count| (rules, count))) {
        let is_slow = count + usize::from(rules.fractions) + usize::from(rules.use_all) > 7;
        for kind in 0..options.cases(if is_slow { 4 } else { each }) {
            // Fractions hand over at 53 bits with the target and all tiles but two, or at 62
            // bits for them all; whole numbers at 30 bits for three tiles.
            // Whole numbers also change from narrow floats to wide ones at 23 bits.
            let whole_bound = if kind % 8 == 3 { 1024 } else { 204 };
            let bound = if rules.fractions {
                1u64 << (43 / count.saturating_sub(2 * (kind / 4 % 2)).max(1)).min(62 / count)
            } else {
                whole_bound
            };
            let mut tile = || match kind % 4 {
                0 => roll(5),
                1 => roll(100),
                2 => roll(4) * roll(4) * roll(30),
                _ => bound + 2 - roll(5),
            };
            let tiles: Vec<_> = (0..count).map(|_| tile()).collect();
            let target = if kind % 4 == 3 { 1020 + roll(6) } else { roll(8 << (kind % 9)) };
            let Ok(puzzle) = Puzzle::new(target, tiles) else { continue };
            let puzzle = puzzle.with_rules(rules);
            if kind % 3 == 0 {
                all.extend(conditioned(&puzzle, &mut roll)?);
            }
            all.push(puzzle);
        }
    }
    Ok(all)
}

/// Puzzles with a known kind of answer that chance would not find: a large quotient, on both sides of
/// each bound; and a step of 0, where no division can stand in for it.
fn planted(options: &Options) -> Result<Vec<Puzzle>> {
    let mut roll = dice(options.seed);
    let mut all = Vec::new();
    let mut no_division = Conditions::default();
    no_division.ops = "+-*".parse().unwrap_or_default();
    for rules in all_rules() {
        for bits in (2..20).cycle().take(options.cases(180)) {
            let [a, b, c] = [(); 3].map(|()| (1 << bits) - roll(1 << (bits - 1)));
            let [x, y, z] = [a.div_ceil(2), b.div_ceil(3), c.div_ceil(5)];
            let divisor = 1 + roll(6);
            let last = roll(100);
            let puzzles = [
                Puzzle::new((a * b + c) / divisor, [a, b, c, divisor]),
                Puzzle::new(a * b * c / divisor + 1, [a, b, c, divisor]),
                // The 30 needs a factor of each tile, so the division must be the last step.
                Puzzle::new(x * y * z, [2 * x, 3 * y, 5 * z, 30]),
            ];
            all.extend(puzzles.into_iter().flatten().map(|puzzle| puzzle.with_rules(rules)));
            for tiles in [&[last, a, a, b][..], &[last, a * b, a, b], &[last, a + b, a, b, c]] {
                all.push(Puzzle::new(last, tiles)?.with_rules(rules.under(&no_division, tiles)?));
            }
        }
    }
    Ok(all)
}

/// `Engine::reachable` proves every miss without the scan, so it can judge the scan on puzzles too large for the reference.
pub(super) fn scan(options: &Options) -> Result<usize> {
    let mut engines =
        Vec::from_iter(countdown_meet::Engine::at_each_width().into_iter().map(Widened::new));
    let mut general = Engine::default();
    let budget = Budget::default().with_threads(1);
    let puzzles = samples(options, 200)?.into_iter().chain(planted(options)?);
    Ok(check_all(puzzles.map(Case::from), |case| {
        engines
            .iter_mut()
            .try_for_each(|engine| agree(case.puzzle(), engine, &mut general, &budget))
    })?)
}

fn agree(
    puzzle: &Puzzle,
    scanning: &mut Engine,
    general: &mut Engine,
    budget: &Budget,
) -> Result<(), Fault> {
    let target = puzzle.target();
    let got = is_accepted(puzzle, scanning, budget)?;
    let (distance, _) = got;
    let near =
        general.reachable(puzzle.tiles(), puzzle.rules(), Goal::around(target, distance), budget);
    let wanted =
        near.fewest_tiles.iter().map(|(value, &used)| (value.abs_diff(target), used)).min();
    // A miss of the scan can hide behind the general search, but not in `exact`.
    let is_exact = scanning.exact(puzzle, budget).is_ok_and(|found| found.is_some());
    if wanted == Some(got) && is_exact == (distance == 0) {
        return Ok(());
    }
    let problem = format!("(distance, tiles) is {got:?} for {wanted:?}; exact alone: {is_exact}");
    Err(Fault::new("solve", target, puzzle, problem))
}
