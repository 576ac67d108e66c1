//! The most natural way from a table to the target.

use countdown_core::{Request, Step};
use countdown_game::Game;
use countdown_human::{easiest_finish, easiest_order};

use crate::engines::Need;
use crate::play::Adviser;
use crate::refining::Refiner;
use crate::{Answer, Error, Options, Order, zero_target};

/// Where more numbers must all be used, there are too many solutions to weigh for a hint.
const MOST_NUMBERS_WEIGHED: usize = 7;

impl Adviser<'_> {
    /// The most natural steps that win the game, if any do. A game that is won needs none.
    ///
    /// In a game that keeps its own score they score most, and may go on from the target.
    pub fn finish(&mut self, game: &Game) -> Result<Option<Vec<Step>>, Error> {
        match self.finish_in_variant(game)? {
            None if !game.is_in_line() => self.finish_by_engine(game),
            steps => Ok(steps),
        }
    }

    fn finish_by_engine(&mut self, game: &Game) -> Result<Option<Vec<Step>>, Error> {
        if game.is_won() {
            return Ok(Some(Vec::new()));
        }
        match game.rest() {
            Some(rest) if rest.target() > 0 => self.finish_request(game, rest),
            rest => self.finish_position(game, rest),
        }
    }

    /// The table has a fraction or a negative, or else the `rest` has a target of 0.
    fn finish_position(
        &mut self,
        game: &Game,
        rest: Option<Request>,
    ) -> Result<Option<Vec<Step>>, Error> {
        // This refuses what cannot be searched, and is quicker to find that nothing wins.
        if !self.is_in_reach(game)? {
            return Ok(None);
        }
        let engine = self.options.factory();
        if let Some(rest) = rest {
            let zero = zero_target::make(&rest, &mut *engine.make(), &self.budget)?;
            return Ok(zero.map(|zero| zero.expr().steps()));
        }
        let (searcher, budget) = self.engine_for(game, Need::Distance)?;
        if game.rules().use_all
            && let Some(tamed) = game.tamed(searcher, budget)?
        {
            let rest = self.finish_by_engine(&tamed)?;
            return Ok(rest.map(|rest| [&tamed.steps()[game.steps().len()..], &rest].concat()));
        }
        let position = game.position();
        Ok(position.search_shortest_first(game.rules(), |count| {
            easiest_finish(
                engine,
                &position,
                game.target() as u64,
                count,
                game.rules(),
                &self.budget,
            )
        })?)
    }

    fn finish_request(
        &mut self,
        game: &Game,
        request: Request,
    ) -> Result<Option<Vec<Step>>, Error> {
        let (engine, budget) = self.engine_for(game, Need::EverySolution)?;
        let Some(puzzle) = &request.puzzle() else { return Ok(None) };
        let Some(solution) = engine.exact(puzzle, budget)? else { return Ok(None) };

        let options = &Options::default();
        let mut answer = Answer::styled(request, solution, options);
        if !puzzle.rules().use_all || game.table().len() <= MOST_NUMBERS_WEIGHED {
            // If a limit stops this, the answer is still a way to finish.
            Refiner { engine, puzzle, options, budget }.refine(&mut answer, Order::Natural);
        }
        Ok(Some(easiest_order(answer.completed().solution.expr(), puzzle.rules()).steps()))
    }
}
