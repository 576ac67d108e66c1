//! Calls of the libraries, with no process around them.

use std::hint::black_box;
use std::time::{Duration, Instant};

use anyhow::Result;
use countdown_core::{Budget, Puzzle};
use countdown_inspiration::{Algorithm, Hand};
use countdown_solvers::DEFAULT_ENGINE;

use super::common::{Bench, table_head};
use super::measure::rounded;
use crate::samples::{hands, television};

pub(super) fn run(bench: &mut Bench) -> Result<()> {
    let budget = Budget::default().alone();
    let mut engine = DEFAULT_ENGINE.make();
    let puzzles = television()
        .map(|(target, tiles)| Puzzle::new(target, tiles))
        .collect::<Result<Vec<_>, _>>()?;
    let mut solve_all =
        || puzzles.iter().for_each(|puzzle| drop(black_box(engine.best(puzzle, &budget))));
    let solve = median(bench.runs, &mut solve_all) / puzzles.len() as u32;
    let (mean, worst) = every_hand(bench.runs, &budget)?;
    table_head(&["in the library, on one thread", "time"]);
    for (work, time, most) in [
        ("six-tile `solve`, mean over TV", solve, Duration::from_micros(18)),
        ("`inspiration`, mean over every hand and target", mean, Duration::from_micros(100)),
        ("`inspiration`, the worst of those", worst, Duration::from_millis(10)),
    ] {
        bench.target(work, &format!("{most:?}"), time <= most);
        println!("| {work} | {} |", rounded(time));
    }
    Ok(())
}

/// The mean and the worst time over all hands of 2 to 17 cards from 1 to 9, for each target to 9.
fn every_hand(runs: usize, budget: &Budget) -> Result<(Duration, Duration)> {
    let mut total = Duration::ZERO;
    let mut count = 0;
    let mut worst = Duration::ZERO;
    for (cards, target) in (2..=17)
        .flat_map(hands)
        .flat_map(|cards| (1..=9).map(move |target| (cards.clone(), target)))
    {
        let hand = Hand::new(cards, target)?;
        let mut play = || drop(black_box(Algorithm::default().first(&hand, budget)));
        let time = timed(&mut play);
        total += time;
        count += 1;
        // Among millions of timings some are interrupted, so a record must be repeated to count.
        if time > worst {
            worst = worst.max(median(runs, &mut play));
        }
    }
    Ok((total / count, worst))
}

fn timed(work: &mut impl FnMut()) -> Duration {
    let started = Instant::now();
    work();
    started.elapsed()
}

fn median(runs: usize, work: &mut impl FnMut()) -> Duration {
    let mut times: Vec<_> = (0..runs).map(|_| timed(work)).collect();
    times.sort_unstable();
    times[runs / 2]
}
