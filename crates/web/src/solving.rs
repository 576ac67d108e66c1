//! The jobs of the Solve view.

use std::time::Duration;

use countdown_api::{self as api, Answer, Goal, Halt, Options, SolvedHand};

use crate::form::Form;
use crate::problem::Fault;
use crate::reply::{Reply, Shown};

/// A worker cannot be asked for its best so far. So the search is run for this long, reported, and
/// run again for three times as long.
const FIRST_ROUND: Duration = Duration::from_millis(150);

/// The natural answer, the list and the map are extras, and get this long each.
const EXTRA_TIME: Duration = Duration::from_secs(4);

const MOST_LISTED: u64 = 200;

pub(crate) fn solve(form: &Form) -> Result<(), Fault> {
    let tiles = form.tiles()?;
    let target = form.target()?;
    let mut options = form.options_for(&tiles)?;
    let Some(shortest) = prove(target, &tiles, &options)? else { return Ok(()) };
    // Such a game gives one answer.
    if options.game().variant.is_some() {
        post_proven(&shortest, &shortest);
        return Ok(());
    }

    options.natural = true;
    for time in [FIRST_ROUND, EXTRA_TIME] {
        let mut rated = options.clone();
        rated.rate = true;
        rated.timeout = Some(time);
        let natural = api::solve(target, &tiles, &rated).ok().filter(|best| best.halt.is_none());
        post_proven(natural.as_ref().unwrap_or(&shortest), &shortest);
        if natural.is_some() {
            break;
        }
    }
    options.timeout = Some(EXTRA_TIME);
    list(target, &tiles, &options)?;
    map(target, &tiles, &options)
}

/// The best answer, once it is proven. Until then the best so far is posted.
fn prove(target: u64, tiles: &[u64], options: &Options) -> Result<Option<Answer>, Fault> {
    let mut options = options.clone();
    let mut round = FIRST_ROUND;
    loop {
        options.timeout = Some(round);
        let best = api::solve(target, tiles, &options).map_err(Fault::of("rules"))?;
        let Some(halt) = best.halt else { return Ok(Some(best)) };
        let searching = halt == Halt::Timeout;
        let doubt = Some(halt.into());
        Reply::Best { answer: (&best).into(), shortest: None, doubt, searching }.post();
        if !searching {
            return Ok(None);
        }
        round *= 3;
    }
}

fn post_proven(answer: &Answer, shortest: &Answer) {
    let shortest = (shortest.used() < answer.used()).then(|| Box::new(shortest.into()));
    Reply::Best { answer: answer.into(), shortest, doubt: None, searching: false }.post();
}

fn list(target: u64, tiles: &[u64], options: &Options) -> Result<(), Fault> {
    let mut limited = options.clone();
    limited.limit = Some(MOST_LISTED);
    let mut first = Vec::new();
    let keep = |answer| first.push(Shown::from(&answer));
    let listed = api::list(target, tiles, &limited, keep).map_err(Fault::of("rules"))?;
    let mut count = first.len() as u64;
    let mut complete = listed.halt.is_none();
    if complete && count == MOST_LISTED {
        let total = api::count(target, tiles, options);
        complete = total.is_ok();
        count = total.unwrap_or(count);
    }
    Reply::Solutions { first, count, complete }.post();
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
    let line = SolvedHand::new(&form.tiles()?, form.target()?, &form.options()?);
    Reply::Line { line: line.map_err(Fault::of("numbers"))?.map(Shown::from) }.post();
    Ok(())
}
