//! The jobs of the Play and Print views.

use std::time::Duration;

use countdown_api::{self as api, Recipe};

use crate::form::Form;
use crate::reply::{Fault, Reply};

const MOST_DEALT: u64 = 200;
const DEALING_TIME: Duration = Duration::from_secs(20);

pub(crate) fn deal(form: &Form) -> Result<(), Fault> {
    let (mut recipe, mut options, mut puzzles) = (Recipe::default(), form.options()?, Vec::new());
    options.timeout = Some(DEALING_TIME);
    (recipe.large, recipe.max_used) = (form.tile_count("large")?, form.tile_count("max-used")?);
    recipe.min_used = form.tile_count("min-used")?.unwrap_or(recipe.min_used);
    recipe.range = form.parsed("range")?.unwrap_or(recipe.range);
    let (count, seed) =
        (form.count("count", MOST_DEALT)?.unwrap_or(1), form.count("seed", u64::MAX)?.unwrap_or(0));
    let outcome =
        api::generate(count, seed, recipe, None, &options, |best| puzzles.push((&best).into()));
    Reply::Dealt { puzzles }.post();
    outcome.map_err(Fault::of("deal"))
}

/// The value of one step on the numbers, if it is legal.
pub(crate) fn step(form: &Form) -> Result<(), Fault> {
    let judged = api::check(0, &form.table()?, form.text("answer"), &form.options()?)
        .map_err(Fault::of("step"))?;
    let value =
        judged.value().ok_or_else(|| Fault::of("step")(judged.reason().unwrap_or_default()))?;
    Reply::Value { value }.post();
    Ok(())
}

/// The simplest best answer from what is on the table, where a 0 is of no use.
pub(crate) fn hint(form: &Form) -> Result<(), Fault> {
    let (mut options, mut table) = (form.options()?, form.table()?);
    options.simplest = true;
    table.retain(|&tile| tile > 0);
    if table.is_empty() {
        return Err(Fault::of("step")("only 0 is left on the table, so undo a step"));
    }
    let best = api::solve(form.target()?, &table, &options).map_err(Fault::of("step"))?;
    Reply::Best { answer: (&best).into(), doubt: None, searching: false }.post();
    Ok(())
}

pub(crate) fn judge(form: &Form) -> Result<(), Fault> {
    let judged =
        api::check(form.target()?.into(), &form.tiles()?, form.text("answer"), &form.options()?);
    let judged = judged.map_err(Fault::of("step"))?;
    Reply::Verdict {
        verdict: judged.name(),
        points: judged.points(),
        value: judged.value(),
        reason: judged.reason(),
    }
    .post();
    Ok(())
}
