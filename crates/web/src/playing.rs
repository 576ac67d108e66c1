//! The jobs of a round: its steps, hints and verdicts.

use std::time::Duration;

use countdown_api::{self as api, SolvedHand};

use crate::form::Form;
use crate::reply::{Fault, Judged, Reply};

const HINT_TIME: Duration = Duration::from_secs(10);

/// Makes one more step, and judges the working as if it ended there.
pub(crate) fn step(form: &Form) -> Result<(), Fault> {
    let arithmetic = form.text("step");
    let value = api::work_out(arithmetic, &form.options()?).map_err(Fault::of("step"))?;
    let step = format!("{arithmetic} = {value}");
    let judged = judged(form, &format!("{}\n{step}", form.text("working")))?;
    Reply::Stepped { step, value, judged }.post();
    Ok(())
}

pub(crate) fn judge(form: &Form) -> Result<(), Fault> {
    let answer = form.text("answer");
    let verdict = if form.is_inspiration() {
        let checked = SolvedHand::check(&form.tiles()?, form.target()?, answer);
        checked.map_err(Fault::of("step"))?.into()
    } else {
        judged(form, answer)?
    };
    Reply::Verdict(verdict).post();
    Ok(())
}

fn judged(form: &Form, answer: &str) -> Result<Judged, Fault> {
    let checked = api::check(form.target()?.into(), &form.tiles()?, answer, &form.options()?);
    Ok(checked.map_err(Fault::of("step"))?.into())
}

/// How to go on from the working, and which numbers that leaves alone.
pub(crate) fn hint(form: &Form) -> Result<(), Fault> {
    let target = form.target()?;
    let tiles = form.tiles()?;
    let mut options = form.options()?;
    options.timeout = Some(HINT_TIME);
    let ask = |working: &str| {
        let hint = if form.is_inspiration() {
            SolvedHand::hint(&tiles, target, working, &options)
        } else {
            api::hint(target, &tiles, working, &options)
        };
        hint.map_err(Fault::of("step"))
    };
    let working = form.text("working");
    let mut hint = ask(working)?;
    if let Some(rest) = rest_of(form.text("plan"), working).filter(|_| hint.is_reachable()) {
        hint.steps = rest;
    }
    let mut spare = Vec::new();
    if !hint.steps.is_empty() {
        spare = ask(&format!("{working}\n{}", hint.steps.join("\n")))?.table;
        // The target is the last result.
        spare.pop();
    }
    Reply::Advice { steps: hint.steps, spare, lost_at: hint.lost_at }.post();
    Ok(())
}

/// The steps of a plan that are still to be made, if the working has kept to it.
fn rest_of(plan: &str, working: &str) -> Option<Vec<String>> {
    // `2 + 600` is the step `600 + 2`.
    fn words(step: &str) -> Vec<&str> {
        let mut words = Vec::from_iter(step.split(' '));
        if let [left, "+" | "*", right, ..] = &mut words[..]
            && left > right
        {
            std::mem::swap(left, right);
        }
        words
    }
    let mut steps = plan.lines();
    let is_kept = working.lines().all(|made| steps.next().map(words) == Some(words(made)));
    let rest = Vec::from_iter(steps.map(str::to_owned));
    (is_kept && !rest.is_empty()).then_some(rest)
}
