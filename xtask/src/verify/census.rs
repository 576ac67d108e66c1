//! Rows of a census against `solve`, target by target.

use anyhow::{Result, ensure};
use countdown_census::{Census, NEAR, Row};
use countdown_contract::all_rules;
use countdown_core::{Budget, Goal, Pool, Puzzle, Rules};
use countdown_solvers::DEFAULT_ENGINE;

use super::options::Options;
use crate::samples::{dice, spaced};

pub(super) fn check(options: &Options) -> Result<usize> {
    let mut roll = dice(options.seed);
    let mut count = compare(
        &Pool::default(),
        6,
        Goal::TELEVISION,
        Rules::default(),
        options.cases(200),
        &mut roll,
    )?;
    let usual = (2..=7).map(|tiles| (tiles, Rules::default()));
    let switched =
        all_rules().skip(1).flat_map(|rules| [1, 2, 3, 4, 5, 6].map(|tiles| (tiles, rules)));
    for (tiles, rules) in Vec::from_iter(usual.chain(switched)).repeat(options.cases(1)) {
        let pool = spaced((0..tiles + 3).map(|at| roll([10, 10, 300][at % 3]))).parse()?;
        let low = roll(5u64.pow(tiles as u32));
        count += compare(&pool, tiles, Goal::new(low, low + roll(300))?, rules, 5, &mut roll)?;
    }
    Ok(count)
}

/// Compares `samples` random rows, and returns their number.
fn compare(
    pool: &Pool,
    tiles: usize,
    range: Goal,
    rules: Rules,
    samples: usize,
    roll: &mut impl FnMut(u64) -> u64,
) -> Result<usize> {
    let budget = Budget::default();
    let mut rows = Vec::<Row>::new();
    let mut engine = DEFAULT_ENGINE.make();
    let mut asked = countdown_api::Options::default();
    asked.rules = rules;
    let summary = countdown_api::census(&Census::new(pool, tiles, range)?, &asked, |row| {
        rows.push(row);
        Ok(())
    });
    summary.halt.map_or(Ok(()), Err)?;
    for row in (0..samples).map(|_| &rows[roll(rows.len() as u64) as usize - 1]) {
        let mut wanted = [0; NEAR + 2];
        for target in range.values() {
            let best = engine
                .best(&Puzzle::new(target, &row.tiles[..])?.with_rules(rules), &budget)
                .solution
                .expect("a tile is an answer");
            wanted[best.distance(target).min(NEAR as u64 + 1) as usize] += 1;
        }
        ensure!(
            row.by_distance == wanted,
            "under {rules:?} the distances are {:?}, but solve gives {wanted:?}\n    countdown census --csv --tiles {tiles} --range {range} --pool '{}'",
            row.by_distance,
            spaced(&row.tiles),
        );
    }
    Ok(samples)
}
