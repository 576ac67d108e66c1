//! The puzzles of a round, the board and a worksheet, each with its natural answer.

use std::time::Duration;

use countdown_api::{self as api, DealError, Error, Halt, Options, Recipe, SolvedHand};

use crate::form::Form;
use crate::reply::{Fault, Reply, Shown};

const MOST_DEALT: u64 = 200;
const DEALING_TIME: Duration = Duration::from_secs(20);
const SOLVING_TIME: Duration = Duration::from_secs(4);

/// The puzzle of the player's own numbers, or else those that the seed deals.
pub(crate) fn deal(form: &Form) -> Result<(), Fault> {
    let mut options = form.options()?;
    options.natural = true;
    options.rate = true;
    if !form.text("numbers").is_empty() {
        options.timeout = Some(SOLVING_TIME);
        Reply::Dealt { puzzles: vec![given(form, &options)?] }.post();
        return Ok(());
    }
    options.timeout = Some(DEALING_TIME);
    let count = form.count("count", MOST_DEALT)?.unwrap_or(1);
    let seed = form.count("seed", u64::MAX)?.unwrap_or(0);
    if form.is_inspiration() {
        let hands = SolvedHand::deal(count as usize, seed, &options).map_err(Fault::of("deal"))?;
        Reply::Dealt { puzzles: hands.into_iter().map(Shown::from).collect() }.post();
        return Ok(());
    }
    let mut puzzles = Vec::new();
    let keep = |best| puzzles.push(Shown::from(&best));
    let outcome = api::generate(count, seed, recipe(form)?, None, &options, keep);
    Reply::Dealt { puzzles }.post();
    outcome.map_err(in_plain_words).map_err(Fault::of("deal"))
}

fn in_plain_words(error: Error) -> String {
    let shortage = match error {
        Error::Unfilled(DealError::Exhausted(0)) => "there is no such puzzle".into(),
        Error::Unfilled(DealError::Exhausted(count)) => format!("there are only {count} like this"),
        Error::Unfilled(DealError::TooRare(_)) | Error::Stopped(Halt::Timeout) => {
            "such puzzles are too rare".into()
        }
        other => return other.to_string(),
    };
    format!("{shortage}: try other targets, operations or difficulties")
}

fn given(form: &Form, options: &Options) -> Result<Shown, Fault> {
    let tiles = form.tiles()?;
    let target = form.target()?;
    if !form.is_inspiration() {
        return Ok(Shown::from(
            &api::solve(target, &tiles, options).map_err(Fault::of("numbers"))?,
        ));
    }
    let hand = SolvedHand::easiest(&tiles, target, options).map_err(Fault::of("numbers"))?;
    hand.map(Shown::from)
        .ok_or_else(|| Fault::of("numbers")("no line of these cards makes the target"))
}

/// The fields are named as the options of `countdown generate`.
fn recipe(form: &Form) -> Result<Recipe, Fault> {
    let mut recipe = Recipe::default();
    recipe.tiles = form.tile_count("tiles")?.unwrap_or(recipe.tiles);
    recipe.pool = form.parsed("pool")?.unwrap_or(recipe.pool);
    recipe.range = form.range()?.unwrap_or(recipe.range);
    recipe.large = form.tile_count("large")?;
    recipe.min_used = form.tile_count("min-used")?.unwrap_or(recipe.min_used);
    recipe.max_used = form.tile_count("max-used")?;
    recipe.difficulty = form.parsed("difficulty")?;
    Ok(recipe)
}
