//! One piece of work beside another, with a target for their ratio.

use anyhow::Result;

use super::common::Bench;
use super::measure::{Cost, Run, medians, times};

/// How some work should compare with other work.
pub(super) enum Wanted {
    /// At least so many.
    TimesAsFast(f64),
    /// At most so many.
    TimesAsLong(f64),
}

impl Wanted {
    /// Notes the target, for work that took `times_as_long` as the other. Gives the ratio the same
    /// way round as the target is.
    pub(super) fn judge(self, bench: &mut Bench, name: &str, times_as_long: f64) -> f64 {
        match self {
            Self::TimesAsFast(least) => {
                let times_as_fast = 1.0 / times_as_long;
                bench.target(name, &format!("{least}x"), times_as_fast >= least);
                times_as_fast
            }
            Self::TimesAsLong(most) => {
                bench.target(name, &format!("at most {most} times as long"), times_as_long <= most);
                times_as_long
            }
        }
    }
}

/// Prints a row, and gives the cost of the first run.
pub(super) fn compare(
    bench: &mut Bench,
    name: &str,
    [first, second]: [Run; 2],
    wanted: Wanted,
) -> Result<Cost> {
    let costs = medians(&[&first, &second], bench.runs)?;
    let ratio = wanted.judge(bench, name, costs[0].time.div_duration_f64(costs[1].time));
    println!("| {name} | {} | {} | {} |", costs[0], costs[1], times(ratio));
    Ok(costs[0])
}
