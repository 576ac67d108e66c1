//! The winning path.

use countdown_core::Step;
use countdown_game::Game;

use crate::dice::Dice;
use crate::temptation::Temptation;

/// Where more numbers must all be used, there are too many solutions to weigh.
const MOST_NUMBERS_WEIGHED: usize = 6;

/// What a search is told about a table.
pub trait Guide {
    /// Why there is no telling.
    type Error;

    /// Whether the game is won, or some moves win it. `None` if its numbers are too large to tell.
    fn is_in_reach(&mut self, game: &Game) -> Result<Option<bool>, Self::Error>;

    /// The most natural steps that win the game, if any do.
    fn finish(&mut self, game: &Game) -> Result<Option<Vec<Step>>, Self::Error>;
}

/// Steps that win the game, if any do: tempting ones until the table is small, and then natural ones.
pub(crate) fn winning_steps<G: Guide>(
    start: &Game,
    temptation: &Temptation,
    dice: &mut Dice,
    guide: &mut G,
) -> Result<Option<Vec<Step>>, G::Error> {
    let is_weighed = |game: &Game| {
        game.target() > 0 && (!game.rules().use_all || game.table().len() <= MOST_NUMBERS_WEIGHED)
    };
    if is_weighed(start) {
        return guide.finish(start);
    }
    if guide.is_in_reach(start)? != Some(true) {
        return Ok(None);
    }
    let mut game = start.clone();
    while !is_weighed(&game) && !game.is_won() {
        let Some(next) = after_a_good_move(&game, temptation, dice, guide)? else {
            return Ok(None);
        };
        game = next;
    }
    Ok(guide.finish(&game)?.map(|rest| [game.steps(), &rest].concat()))
}

/// The game after the most tempting move that keeps the target in reach.
fn after_a_good_move<G: Guide>(
    game: &Game,
    temptation: &Temptation,
    dice: &mut Dice,
    guide: &mut G,
) -> Result<Option<Game>, G::Error> {
    let mut moves = Vec::from_iter(temptation.moves(game, dice));
    moves.sort_by_key(|&(doubt, _)| doubt);
    for (_, step) in moves {
        let next = after(game, &step);
        if guide.is_in_reach(&next)? == Some(true) {
            return Ok(Some(next));
        }
    }
    Ok(None)
}

/// The game after a step that is legal in it.
pub(crate) fn after(game: &Game, step: &Step) -> Game {
    let mut next = game.clone();
    next.play(step.into()).expect("the step is legal");
    next
}
