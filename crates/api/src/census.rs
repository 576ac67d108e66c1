//! The census of a whole game, under any rules.

use countdown_census::{Census, NEAR, Row, Summary};
use countdown_core::{Engine, Goal, Halt, Request};
use countdown_deal::{Drawing, Recipe};
use countdown_solvers::DEFAULT_ENGINE;
use serde::{Serialize, Serializer};

use crate::engines::Need;
use crate::{Error, Options, Refusal};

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
        && let Some(summary) = census.run(options.rules, &budget, &mut emit)
        && !is_crowded_out(&summary)
    {
        return summary;
    }
    let alone = budget.alone();
    let can_play = options.new_engine(Need::Distance).is_ok();
    let factory = if can_play { options.factory() } else { DEFAULT_ENGINE };
    let reached = |kept: &mut Option<Box<dyn Engine>>, tiles: &[u64], window| {
        let request = Request::new(1, tiles).ok().and_then(|request| options.admit(request).ok());
        let Some(puzzle) = request.and_then(|request| request.puzzle()) else {
            return Ok(Vec::new());
        };
        let engine = kept.get_or_insert_with(|| factory.make());
        let found = engine.reachable(puzzle.tiles(), puzzle.rules(), window, &alone);
        found.halt.map_or(Ok(found.fewest_tiles.into_keys().collect()), Err)
    };
    census.run_with(&budget, reached, emit)
}

/// The census of all that a recipe draws: each count of tiles against each target of its range.
///
/// ```
/// use countdown_api::{DealCensus, Options, game_named};
///
/// let mut options = Options::default();
/// options.set_game(game_named("24")?);
/// let summary = DealCensus::new(&options.game().recipe())?.run(&options, |_| Ok(()));
/// assert_eq!((summary.selections(), summary.solvable()), (1820, 1362));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct DealCensus {
    /// One for each count of tiles.
    parts: Vec<Census>,
}

impl DealCensus {
    /// Of the recipe it takes the pool, the drawing, the tiles and the range. It refuses dice.
    pub fn new(recipe: &Recipe) -> Result<Self, Error> {
        let Recipe { pool, tiles, range, drawing, .. } = recipe;
        if matches!(drawing, Drawing::Dice(_)) || recipe.has_zero_target {
            return Err(Refusal::CensusOfDice.into());
        }
        let part = |tiles| match drawing {
            Drawing::Digits => Census::of_digits(tiles, *range),
            Drawing::Repeats => Census::with_repeats(pool, tiles, *range),
            _ => Census::new(pool, tiles, *range),
        };
        let counts = *tiles..=recipe.most_tiles.unwrap_or(0).max(*tiles);
        let parts = counts.map(part).collect::<Result<_, _>>()?;
        Ok(Self { parts })
    }

    /// How many different selections there are.
    pub fn selections(&self) -> u64 {
        self.parts.iter().map(Census::selections).sum()
    }

    /// As [`census`].
    pub fn run(&self, options: &Options, mut emit: impl FnMut(Row) -> Result<(), Halt>) -> Summary {
        let options = &options.started();
        let mut take = |part: &Census| census(part, options, &mut emit);
        let mut total = take(&self.parts[0]);
        for part in &self.parts[1..] {
            if total.halt.is_none() {
                total.merge(&take(part));
            }
        }
        total
    }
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
