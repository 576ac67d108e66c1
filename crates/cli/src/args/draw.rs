//! Where selections and targets come from.

use std::ops::RangeInclusive;

use clap::Args;
use countdown_api::{Goal, InputError, NamedGame, Pool, Recipe};
use countdown_core::{Tiles, parse_number};

#[derive(Args)]
pub(crate) struct DrawArgs {
    /// The tiles to draw from [default: the game's, as 1..10,1..10,25,50,75,100]
    #[arg(long)]
    pool: Option<Pool>,
    /// The targets, both ends included [default: the game's, as 100..999]
    #[arg(long, value_name = "A..B", value_parser = targets)]
    range: Option<RangeInclusive<u64>>,
}

impl DrawArgs {
    /// The game's deal, with what these options and any count of `tiles` replace.
    pub(crate) fn recipe(
        &self,
        game: &NamedGame,
        tiles: Option<RangeInclusive<usize>>,
    ) -> Result<Recipe, InputError> {
        game.recipe_with(self.pool.clone(), self.range.clone(), tiles)
    }
}

/// Whether a range may start at 0 is the game's to say.
fn targets(text: &str) -> Result<RangeInclusive<u64>, InputError> {
    match text.strip_prefix("0..").map(parse_number) {
        Some(Ok(high)) => Ok(0..=high),
        _ => text.parse().map(Goal::values),
    }
}

pub(crate) fn tile_count(text: &str) -> Result<usize, String> {
    let count = text.parse().ok().filter(|count| (1..=Tiles::MAX).contains(count));
    count.ok_or_else(|| format!("expected a number of tiles from 1 to {}", Tiles::MAX))
}

pub(crate) fn tile_counts(text: &str) -> Result<RangeInclusive<usize>, String> {
    let (least, most) = text.split_once("..").unwrap_or((text, text));
    let count = |text| tile_count(text).map_err(|error| error + ", or a range such as 3..4");
    let counts = count(least)?..=count(most)?;
    if counts.is_empty() { Err("a range has its smaller end first".into()) } else { Ok(counts) }
}
