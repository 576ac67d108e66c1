//! The jobs of the Solve view.

use std::time::Duration;

use countdown_api::{self as api, Goal, Halt, Options};

use crate::form::Form;
use crate::reply::{Fault, Reply, Shown};

/// A worker cannot be asked for its best so far. So the search is run for this long, reported, and
/// run again for three times as long.
const FIRST_ROUND: Duration = Duration::from_millis(150);

/// The list and the map are extras, and get this long each.
const EXTRA_TIME: Duration = Duration::from_secs(4);

const MOST_LISTED: usize = 200;

pub(crate) fn solve(form: &Form) -> Result<(), Fault> {
    let (tiles, target, mut options) = (form.tiles()?, form.target()?, form.options()?);
    let mut round = FIRST_ROUND;
    loop {
        options.timeout = Some(round);
        let best = api::solve(target, &tiles, &options).map_err(Fault::of("rules"))?;
        let searching = best.halt == Some(Halt::Timeout);
        let skipped =
            best.may_have_overflowed().then(|| "steps above 2^64 - 1 were skipped".into());
        let doubt = best.halt.map(|halt| halt.to_string()).or(skipped);
        Reply::Best { answer: (&best).into(), doubt, searching }.post();
        match best.halt {
            None => break,
            Some(Halt::Timeout) => round *= 3,
            Some(_) => return Ok(()),
        }
    }
    options.timeout = Some(EXTRA_TIME);
    list(target, &tiles, &options)?;
    map(target, &tiles, &options)
}

fn list(target: u64, tiles: &[u64], options: &Options) -> Result<(), Fault> {
    let mut first = Vec::new();
    let keep = |answer| first.extend((first.len() < MOST_LISTED).then(|| Shown::from(&answer)));
    let best = api::list(target, tiles, options, keep).map_err(Fault::of("rules"))?;
    Reply::Solutions { first, count: best.solutions.unwrap_or(0), complete: best.halt.is_none() }
        .post();
    Ok(())
}

/// Maps the thousand that holds the target. The first thousand has no 0.
fn map(target: u64, tiles: &[u64], options: &Options) -> Result<(), Fault> {
    let low = target - target % 1000;
    let range = Goal::new(low.max(1), low.saturating_add(999)).map_err(Fault::of("target"))?;
    let found = api::reach(tiles, range, options).map_err(Fault::of("rules"))?;
    let needed =
        (low..=range.high()).map(|value| found.fewest_tiles.get(&value).copied().unwrap_or(0));
    Reply::Map { low: low.to_string(), needed: needed.collect(), complete: found.halt.is_none() }
        .post();
    Ok(())
}

pub(crate) fn cards(form: &Form) -> Result<(), Fault> {
    let line = api::inspiration(&form.tiles()?, form.target()?, &form.options()?);
    Reply::Line { line: line.map_err(Fault::of("numbers"))? }.post();
    Ok(())
}
