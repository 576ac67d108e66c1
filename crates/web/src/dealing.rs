//! The puzzles of a round, the board and a worksheet, each with its natural answer.

use std::time::Duration;

use countdown_api::{self as api, Answer, Error, Halt, Options, Rating, Recipe};

use crate::explaining::teaches;
use crate::form::Form;
use crate::problem::{Fault, Problem};
use crate::reply::{Reply, Shown};

const MOST_DEALT: usize = 200;
const DEALING_TIME: Duration = Duration::from_secs(20);
const SOLVING_TIME: Duration = Duration::from_secs(4);

/// For a wanted chance so many are dealt, until one is this near it in log-odds.
const SEARCHED: [usize; 3] = [8, 32, 160];
const NEAR_ENOUGH: f64 = 0.25;

/// A puzzle that teaches its method may be so much further off.
const TEACHING: f64 = 0.5;

/// The puzzles that a person gave, or else those that the seed deals. A target alone takes the
/// place of the one that is dealt. Those before a fault are posted too.
pub(crate) fn deal(form: &Form) -> Result<(), Fault> {
    let mut puzzles = Vec::new();
    let outcome = if !form.text("own").is_empty() {
        own(form, &mut puzzles).map_err(|fault| fault.in_field("own"))
    } else if !form.text("numbers").is_empty() {
        puzzles.push(solved(form, &form.tiles()?)?);
        Ok(())
    } else if !form.text("target").is_empty() {
        let mut tiles = Vec::new();
        from_seed(form, 1, |best| tiles = best.numbers().to_vec())?;
        puzzles.push(solved(form, &tiles)?);
        Ok(())
    } else if let Some(chance) = form.choice("chance")? {
        puzzles.extend(nearest(form, chance)?.as_ref().map(Shown::from));
        Ok(())
    } else {
        let count = form.count("count", MOST_DEALT)?.unwrap_or(1);
        from_seed(form, count, |best| puzzles.push(Shown::from(&best)))
    };
    Reply::Dealt { puzzles }.post();
    outcome
}

/// Solves each line, which has a target, a tab and tiles.
fn own(form: &Form, puzzles: &mut Vec<Shown>) -> Result<(), Fault> {
    for line in form.text("own").lines() {
        if puzzles.len() == MOST_DEALT {
            return Err(Fault::of("own")(Problem::TooManyPuzzles { most: MOST_DEALT }));
        }
        let (target, tiles) = line.split_once('\t').unwrap_or((line, ""));
        let form = form.with("target", target).with("numbers", tiles);
        puzzles.push(solved(&form, &form.tiles()?)?);
    }
    Ok(())
}

/// Asks for the natural answer and its rating. Where signs score, the best answer is another.
fn for_people(mut options: Options) -> Options {
    options.natural = options.game().variant.is_none();
    options.rate = options.natural;
    options
}

/// Of the first puzzles of the seed, the one whose chance is nearest the `wanted`.
fn nearest(form: &Form, wanted: f64) -> Result<Option<Answer>, Fault> {
    let log_odds = |chance: f64| (chance / (1.0 - chance)).ln();
    let miss = |best: &Answer| {
        let chance = best.rating.map_or(0.0, Rating::chance);
        (log_odds(chance) - log_odds(wanted)).abs() + if teaches(best) { 0.0 } else { TEACHING }
    };
    let mut found = None;
    for count in SEARCHED {
        let mut dealt = Vec::new();
        from_seed(form, count, |best| dealt.push((miss(&best), best)))?;
        found = dealt.into_iter().min_by(|(a, _), (b, _)| a.total_cmp(b));
        if found.as_ref().is_some_and(|&(miss, _)| miss < NEAR_ENOUGH) {
            break;
        }
    }
    Ok(found.map(|(_, best)| best))
}

fn from_seed(form: &Form, count: usize, emit: impl FnMut(Answer)) -> Result<(), Fault> {
    let mut options = for_people(form.options()?);
    options.timeout = Some(DEALING_TIME);
    let outcome = api::generate(count as u64, form.seed()?, recipe(form)?, None, &options, emit);
    outcome.map_err(|error| match error {
        Error::Stopped(Halt::Timeout) => Fault::of("deal")(Problem::TooRare),
        other => Fault::of("deal")(other),
    })
}

fn solved(form: &Form, tiles: &[u64]) -> Result<Shown, Fault> {
    let target = form.target()?;
    let mut options = for_people(form.options_for(tiles)?);
    options.timeout = Some(SOLVING_TIME);
    let best = api::solve(target, tiles, &options).map_err(Fault::of("numbers"))?;
    Ok(Shown::from(&best))
}

/// The fields are named as the options of `countdown generate`.
fn recipe(form: &Form) -> Result<Recipe, Fault> {
    let recipe = form.game().recipe_with(form.pool()?, form.targets()?, form.tile_counts()?);
    let mut recipe = recipe.map_err(Fault::of("range"))?;
    if form.game().profile().is_in_line {
        return Ok(recipe);
    }
    recipe.large = form.tile_count("large")?;
    recipe.min_used = form.tile_count("min-used")?.unwrap_or(recipe.min_used);
    recipe.max_used = form.tile_count("max-used")?;
    recipe.difficulty = form.choice("difficulty")?;
    recipe.percentile = form.choice("percentile")?;
    recipe.method = form.choice("method")?;
    Ok(recipe)
}
