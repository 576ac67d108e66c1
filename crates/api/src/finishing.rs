//! The most natural way from a table to the target.

use countdown_core::written::Exact;
use countdown_core::{Halt, Puzzle, Step};
use countdown_game::Game;
use countdown_human::{easiest_finish_with, easiest_order};

use crate::engines::Need;
use crate::play::Adviser;
use crate::search::Search;
use crate::{Answer, Error, Options, Order, lines, mathador, zero_target, zeros};

/// Where more numbers must all be used, there are too many solutions to weigh for a hint.
const MOST_NUMBERS_WEIGHED: usize = 7;

/// The steps that win, if any do, and the limit that kept them from being the most natural.
type Finish = (Option<Vec<Step>>, Option<Halt>);

impl Adviser<'_> {
    /// The most natural steps that win the game, if any do. A game that is won needs none.
    ///
    /// Where signs score they are the steps that score most, and may go on from the target.
    pub fn finish(&mut self, game: &Game) -> Result<Option<Vec<Step>>, Error> {
        if self.options.game().signs_score
            && let Some(steps) = mathador::finish(game)
        {
            return Ok(Some(steps));
        }
        Ok(self.finish_or_halt(game)?.0)
    }

    pub(crate) fn finish_or_halt(&mut self, game: &Game) -> Result<Finish, Error> {
        if game.is_won() {
            return Ok((Some(Vec::new()), None));
        }
        if game.is_in_line() {
            return Ok((lines::easiest(game, &self.budget)?.map(|finish| finish.steps), None));
        }
        match game.as_puzzle() {
            Some(puzzle) => self.finish_puzzle(game, puzzle),
            None => Ok((self.finish_position(game)?, None)),
        }
    }

    fn finish_position(&mut self, game: &Game) -> Result<Option<Vec<Step>>, Error> {
        // This refuses what cannot be searched, and is quicker to find that nothing wins.
        if !self.is_in_reach(game)? {
            return Ok(None);
        }
        let engine = self.options.factory();
        let target = game.target() as u64;
        if let (0, Some(tiles)) =
            (target, game.table().map(Exact::as_tile).collect::<Option<Vec<_>>>())
            && let Some(zero) =
                zero_target::make(&tiles, game.rules(), &mut *engine.make(), &self.budget)?
        {
            return Ok(Some(Step::all_of(zero.expr())));
        }
        Ok(game.search_ways(game.rules(), |position, count| {
            easiest_finish_with(engine, position, target, count, game.rules(), &self.budget)
        })?)
    }

    fn finish_puzzle(&mut self, game: &Game, puzzle: Puzzle) -> Result<Finish, Error> {
        let (engine, budget) = self.engine_for(game, Need::EverySolution)?;
        let Some(solution) = engine.exact(&puzzle, budget)? else { return Ok((None, None)) };
        let rules = puzzle.rules();
        let options = &Options::default();
        let mut answer = Answer::styled(puzzle, solution, options);
        if !rules.use_all || game.table().len() <= MOST_NUMBERS_WEIGHED {
            // If a limit stops this, the answer is still a way to finish.
            Search { engine, options, budget }.refine(&mut answer, Order::Natural);
        }
        let tiles = Vec::from_iter(game.table().filter_map(Exact::as_tile));
        let answer = zeros::restore(answer, &tiles, game.rules());
        Ok((Some(Step::all_of(&easiest_order(answer.solution.expr(), rules))), answer.halt))
    }
}
