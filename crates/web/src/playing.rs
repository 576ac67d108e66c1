//! The jobs of a round: its moves and hints.

use std::time::Duration;

use countdown_api::check;
use countdown_api::play::{self, Adviser, Exact, Game, Op, Step};

use crate::explaining::method_of;
use crate::form::Form;
use crate::problem::{Fault, Problem};
use crate::reply::{Judged, Played, Reply, Standing, Tap};

const HINT_TIME: Duration = Duration::from_secs(10);

/// The game at the start and after each move, up to one that is refused, and why that is.
pub(crate) fn replay(form: &Form, moves: &[Tap]) -> Result<(Vec<Game>, Option<Problem>), Fault> {
    let mut game = start(form)?;
    let mut games = vec![game.clone()];
    for &Tap { from, sign, to } in moves {
        match Op::written(sign).and_then(|op| game.play_places(from, op, to)) {
            Some(Ok(_)) => games.push(game.clone()),
            Some(Err(reason)) => return Ok((games, Some(reason.into()))),
            None => return Ok((games, Some(Problem::Impossible))),
        }
    }
    Ok((games, None))
}

pub(crate) fn start(form: &Form) -> Result<Game, Fault> {
    let target = form.target()?;
    let tiles = form.tiles()?;
    let table = Vec::from_iter(tiles.into_iter().map(|tile| i128::from(tile).into()));
    play::start(target, &table, &form.options()?).map_err(Fault::of("numbers"))
}

/// Makes the moves, and judges the game as if it ended there.
pub(crate) fn play(form: &Form, moves: &[Tap]) -> Result<(), Fault> {
    let (games, refusal) = replay(form, moves)?;
    let game = &games[games.len() - 1];
    let played = |(&Tap { from, sign, to }, step): (&Tap, &Step)| Played {
        from,
        sign,
        to,
        step: step.to_string(),
        value: step.result.to_string(),
    };
    let standing = Standing {
        moves: moves.iter().zip(game.steps()).map(played).collect(),
        places: game.places().into_iter().map(|place| place.map(Exact::to_string)).collect(),
        bound: game.bound_place(),
        can_move: !game.moves().is_empty(),
        judged: Judged::of_game(game, &form.options()?),
        refusal,
    };
    Reply::Standing(standing).post();
    Ok(())
}

/// How to go on from the moves, and which numbers that leaves alone.
pub(crate) fn hint(form: &Form, moves: &[Tap]) -> Result<(), Fault> {
    let (games, _) = replay(form, moves)?;
    let (game, earlier) = games.split_last().expect("it has the start");
    let mut options = form.options()?;
    options.timeout = Some(HINT_TIME);
    options.details = true;
    let mut adviser = Adviser::new(&options);
    // The plan is the answer that the player will be shown, so a hint keeps to it if it can.
    let plan = play::written(games[0].clone(), form.text("plan")).ok();
    let finish = match plan.and_then(|plan| play::rest_of(&plan, game)) {
        Some(rest) => Some(rest),
        None => adviser.finish(game).map_err(Fault::of("step"))?,
    };
    let Some(steps) = finish else {
        let (lost_at, _) = adviser.lost_at(earlier).map_err(Fault::of("step"))?;
        Reply::Advice {
            steps: Vec::new(),
            spare: Vec::new(),
            lost_at: Some(lost_at),
            method: None,
        }
        .post();
        return Ok(());
    };
    let spare = play::left_aside(game, &steps).iter().map(Exact::to_string).collect();
    let working = Vec::from_iter(game.steps().iter().chain(&steps).map(Step::to_string));
    let judged = check(form.target()?.into(), &form.tiles()?, &working.join("\n"), &options);
    let method = judged.ok().and_then(|judged| method_of(&judged, &options));
    let steps = steps.iter().map(Step::to_string).collect();
    Reply::Advice { steps, spare, lost_at: None, method }.post();
    Ok(())
}
