//! The census of a whole game, under any rules.

use countdown_census::{Census, Row, Summary};
use countdown_core::{Halt, Rules, Tiles};
use countdown_meet::Engine;

use crate::Options;

/// Takes a census, and passes `emit` each selection's row, in the same order on every run.
///
/// Television's rules have tables of their own. Under others each selection is solved alone, which
/// is far slower. One that cannot meet the conditions reaches nothing.
pub fn census(
    census: &Census,
    options: &Options,
    emit: impl FnMut(Row) -> Result<(), Halt>,
) -> Summary {
    let budget = options.start();
    if options.rules == Rules::default() && options.conditions.is_empty() {
        return census.run(&budget, emit);
    }
    let alone = budget.alone();
    let reached = |engine: &mut Engine, tiles: &Tiles, window| {
        let Ok(rules) = options.rules.under(&options.conditions, tiles) else {
            return Ok(Vec::new());
        };
        let found = engine.reachable(tiles, rules, window, &alone);
        found.halt.map_or(Ok(found.fewest_tiles.into_keys().collect()), Err)
    };
    census.run_with(&budget, reached, emit)
}
