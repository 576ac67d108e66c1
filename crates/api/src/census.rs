//! The census of a whole game, under any rules.

use countdown_census::{Census, NEAR, Row, Summary};
use countdown_core::{Engine, Goal, Halt, Tiles};
use countdown_solvers::DEFAULT_ENGINE;
use serde::{Serialize, Serializer};

use crate::Options;
use crate::engines::Need;

/// Takes a census, and passes `emit` each selection's row, in the same order on every run.
///
/// Selections share their tables. Under conditions, or if the tables do not fit in memory, each is
/// solved alone, which is far slower, by the default engine if that of the options lacks the rules.
/// One that cannot meet the conditions reaches nothing.
pub fn census(
    census: &Census,
    options: &Options,
    mut emit: impl FnMut(Row) -> Result<(), Halt>,
) -> Summary {
    let budget = options.start();
    let is_crowded_out =
        |summary: &Summary| summary.halt == Some(Halt::Memory) && summary.selections() == 0;
    if options.conditions.is_empty()
        && let Some(summary) = census.run_under(options.rules, &budget, &mut emit)
        && !is_crowded_out(&summary)
    {
        return summary;
    }
    let alone = budget.alone();
    let can_play = options.new_engine(Need::Distance).is_ok();
    let factory = if can_play { options.factory() } else { DEFAULT_ENGINE };
    let reached = |kept: &mut Option<Box<dyn Engine>>, tiles: &Tiles, window| {
        let Ok(rules) = options.rules.under(&options.conditions, tiles) else {
            return Ok(Vec::new());
        };
        let engine = kept.get_or_insert_with(|| factory.make());
        let found = engine.reachable(tiles, rules, window, &alone);
        found.halt.map_or(Ok(found.fewest_tiles.into_keys().collect()), Err)
    };
    census.run_with(&budget, reached, emit)
}

/// The totals of a census of the targets in `range`, as the command prints them with `--json`.
pub fn census_record(summary: &Summary, range: Goal) -> impl Serialize {
    let by_large = summary.by_large.iter().enumerate().map(|(large, group)| GroupRecord {
        large,
        selections: group.selections,
        solvable: group.by_distance[0],
        by_distance: group.by_distance,
    });
    Record {
        selections: summary.selections(),
        puzzles: summary.puzzles(),
        solvable: summary.solvable(),
        perfect: summary.perfect(),
        by_large: by_large.collect(),
        by_target: ByTarget(range, &summary.by_target),
        complete: summary.halt.map(|_| false),
    }
}

#[derive(Serialize)]
struct Record<'a> {
    selections: u64,
    puzzles: u64,
    solvable: u64,
    perfect: u64,
    by_large: Vec<GroupRecord>,
    by_target: ByTarget<'a>,
    /// Only an incomplete census says so.
    #[serde(skip_serializing_if = "Option::is_none")]
    complete: Option<bool>,
}

#[derive(Serialize)]
struct GroupRecord {
    large: usize,
    selections: u64,
    solvable: u64,
    by_distance: [u64; NEAR + 2],
}

struct ByTarget<'a>(Goal, &'a [u64]);

impl Serialize for ByTarget<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.values().zip(self.1))
    }
}
