//! The lines that win a game of Inspiration, and which of them is the easiest.

use std::sync::Mutex;

use countdown_core::search::lock;
use countdown_core::written::Exact;
use countdown_core::{Budget, InputError, Step};
use countdown_game::{Game, Move};
use countdown_inspiration::{Algorithm, Hand, Line};

use crate::Error;

/// With more cards there are too many lines to compare.
const MOST_CARDS_COMPARED: usize = 6;

/// A whole line that wins, and those of its steps that are still to be made.
pub(crate) struct Finish {
    pub(crate) line: Line,
    pub(crate) steps: Vec<Step>,
}

/// Of the winning lines that begin with the steps of the `game`, one with the fewest fractions and
/// negatives.
pub(crate) fn easiest(game: &Game, budget: &Budget) -> Result<Option<Finish>, Error> {
    let cards = cards_of(game);
    if cards.len() > MOST_CARDS_COMPARED {
        let problem = format!("a hand to play has at most {MOST_CARDS_COMPARED} cards");
        return Err(InputError::Conditions(problem).into());
    }
    let target = game.target() as u64;
    let hand = Hand::new(cards.clone(), target)?;
    let start = Game::inspiration(&cards, target)?;
    let best = Mutex::new(None);
    Algorithm::default().list(&hand, budget, |line| {
        let steps = steps(&start, &line);
        if let Some(rest) = steps.strip_prefix(game.steps()) {
            let ranked = (steps.iter().map(awkwardness).sum::<u32>(), line);
            let mut best = lock(&best);
            if best.as_ref().is_none_or(|(best, _)| ranked < *best) {
                *best = Some((ranked, rest.to_vec()));
            }
        }
        Ok(())
    })?;
    let best = lock(&best).take();
    Ok(best.map(|((_, line), steps)| Finish { line, steps }))
}

/// The cards that were played, and those that are left.
fn cards_of(game: &Game) -> Vec<u64> {
    let first = game.steps().first().map(|step| &step.left);
    let played = first.into_iter().chain(game.steps().iter().map(|step| &step.right));
    let left = game.table().take(game.table().len() - usize::from(first.is_some()));
    played.chain(left).filter_map(Exact::as_tile).collect()
}

fn awkwardness(step: &Step) -> u32 {
    8 * u32::from(!step.result.is_whole())
        + 4 * u32::from(step.result.is_negative())
        + u32::from(!step.op.is_additive())
}

/// The steps of a line, played from the `start` of its game.
pub(crate) fn steps(start: &Game, line: &Line) -> Vec<Step> {
    let mut game = start.clone();
    let mut total = Exact::from(i128::from(line.first()));
    for &(op, card) in line.plays() {
        let played = game.play(Move { left: total, op, right: i128::from(card).into() });
        let Ok(step) = played else { break };
        total = step.result.clone();
    }
    game.steps().to_vec()
}
