//! What a person types: a whole answer, or steps that go on from the table.

use countdown_api::play::{self, Exact, Game};
use countdown_api::{self as api, Options, Reason};

use crate::form::Form;
use crate::playing::replay;
use crate::problem::{Fault, Problem};
use crate::reply::{Judged, Reply, Tap};

pub(crate) fn judge(form: &Form) -> Result<(), Fault> {
    Reply::Verdict { judged: whole_answer(form)? }.post();
    Ok(())
}

/// Reads the text as steps that go on after the `moves` if it can, and else as a whole answer.
pub(crate) fn submit(form: &Form, moves: &[Tap]) -> Result<(), Fault> {
    let (games, _) = replay(form, moves)?;
    let game = &games[games.len() - 1];
    let text = form.text("answer");
    let onward = play::written(game.clone(), &with_result(text, &form.options()?));
    let taps = onward.as_ref().ok().and_then(|end| taps_between(game, end));
    let mut judged = whole_answer(form)?;
    // A number that is no tile may be a result, so the table has the better reason.
    if let Judged::Illegal { problem } = &mut judged
        && matches!(problem, Problem::NotATile { .. } | Problem::NotOnTable { .. })
        && let Err(reason) = onward
        && !moves.is_empty()
        && !matches!(reason, Reason::Empty | Reason::Unreadable(_))
    {
        *problem = reason.into();
    }
    Reply::Typed { taps: taps.unwrap_or_default(), judged }.post();
    Ok(())
}

fn whole_answer(form: &Form) -> Result<Judged, Fault> {
    let text = form.text("answer");
    let target = form.target()?;
    let tiles = form.tiles()?;
    let mut options = form.options()?;
    // A slip must show, so the text is held to every result that it states.
    options.reading.true_results = true;
    let judgement = api::check(target.into(), &tiles, text, &options).map_err(Fault::of("step"))?;
    Ok(Judged::of_text(&judgement, text))
}

/// Working must state its results, but a player may leave out that of a single line.
fn with_result(text: &str, options: &Options) -> String {
    let mut any_step = options.clone();
    any_step.rules.fractions = true;
    match api::work_out(text, &any_step) {
        Ok(value) => format!("{text} = {value}"),
        Err(_) => text.into(),
    }
}

/// The moves that lead from a game to its `end`, if moves alone do. A leading minus is no move.
fn taps_between(game: &Game, end: &Game) -> Option<Vec<Tap>> {
    let mut game = game.clone();
    let mut taps = Vec::new();
    for step in &end.steps()[game.steps().len()..] {
        let latest = taps.last().map(|tap: &Tap| tap.to);
        let from = place_of(&game, &step.left, latest, None)?;
        let to = place_of(&game, &step.right, latest, Some(from))?;
        game.play_places(from, step.op, to)?.ok()?;
        taps.push(Tap { from, sign: step.op.sign().chars().next()?, to });
    }
    (game.table().last() == end.table().last()).then_some(taps)
}

/// Where a number lies, but for the place that is `taken`. The `latest` result goes before its like.
fn place_of(
    game: &Game,
    number: &Exact,
    latest: Option<usize>,
    taken: Option<usize>,
) -> Option<usize> {
    let places = game.places();
    let mut candidates = latest.into_iter().chain(0..places.len());
    candidates.find(|&place| places[place] == Some(number) && Some(place) != taken)
}
