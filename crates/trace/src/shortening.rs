//! A search with most of its dead ends left out.
//!
//! The whole search wins by the first step of each table that can still win. So an engine finds the
//! same path, by saying of each step in turn whether its table is lost.

use ahash::AHashSet;
use countdown_core::{Budget, Engine, Halt, Request};
use countdown_game::{Game, Unknown};

use crate::aim::{Try, tries};
use crate::events::Event;
use crate::searcher::{Searcher, ascending, starts, table_of};

/// A dead end is followed for so many steps, or one more if that ends it.
const STEPS_OF_A_DEAD_END: usize = 3;

/// A table that the search comes back to.
struct Fork {
    game: Game,
    /// The steps that fail, in order.
    lost: Vec<Try>,
    /// The step after those. There is none if the table needs fractions that it may not use yet.
    winning: Option<Try>,
    /// How many of the steps that fail are shown.
    shown: usize,
}

/// The winning path of a search, and what fails beside it.
pub(crate) struct Path {
    forks: Vec<Fork>,
    end: Game,
}

impl Path {
    /// `None` if there is no exact answer.
    pub(crate) fn find(
        request: &Request,
        seed: u64,
        engine: &mut dyn Engine,
        budget: &Budget,
    ) -> Result<Option<Self>, Unknown> {
        let mut is_in_reach = |game: &Game| {
            // Many short searches may each end before they look at the clock.
            budget.check()?;
            game.is_in_reach(engine, budget)
        };
        let (mut game, with_fractions) = starts(request);
        let mut forks = Vec::new();
        if !is_in_reach(&game)? {
            let Some(start) = with_fractions else { return Ok(None) };
            if !is_in_reach(&start)? {
                return Ok(None);
            }
            forks.push(Fork { lost: tries(&game, seed), game, winning: None, shown: 0 });
            game = start;
        }
        while !game.is_won() {
            let (lost, winning) = until_one_wins(&game, seed, &mut is_in_reach)?;
            let next = game.after(&winning.step);
            forks.push(Fork { game, lost, winning: Some(winning), shown: 0 });
            game = next;
        }
        Ok(Some(Self { forks, end: game }))
    }

    /// Takes the path, and the first dead ends of its tables, as many as fit. Gives the won game.
    pub(crate) fn follow(
        mut self,
        dead_ends: usize,
        searcher: &mut Searcher<'_>,
    ) -> Result<Game, Halt> {
        self.choose(dead_ends, searcher.steps_left);
        for Fork { game, lost, winning, shown } in self.forks {
            let mut to_show = shown;
            let mut left_out = 0;
            for tried in lost {
                let next = game.after(&tried.step);
                if to_show == 0 {
                    left_out += 1;
                } else if searcher.enter(&next) {
                    to_show -= 1;
                    searcher.take(&game, tried, &next)?;
                    follow_dead_end(next, steps_of_a_dead_end(&game) - 1, searcher)?;
                }
            }
            if left_out > 0 {
                searcher.return_to(&game);
                searcher.events.push(Event::LeftOut(left_out, table_of(&game)));
            }
            match winning {
                Some(tried) => searcher.take(&game, tried.clone(), &game.after(&tried.step))?,
                None => searcher.allow_fractions(),
            }
        }
        Ok(self.end)
    }

    /// Each table shows one dead end before any shows a second.
    fn choose(&mut self, mut dead_ends: usize, steps: usize) {
        let mut spare_steps = steps.saturating_sub(self.end.steps().len());
        for round in 0..self.forks.iter().map(|fork| fork.lost.len()).max().unwrap_or(0) {
            for fork in self.forks.iter_mut().filter(|fork| fork.lost.len() > round) {
                let rest = spare_steps.checked_sub(steps_of_a_dead_end(&fork.game));
                if let Some(rest) = rest.filter(|_| dead_ends > 0) {
                    spare_steps = rest;
                    dead_ends -= 1;
                    fork.shown += 1;
                }
            }
        }
    }
}

/// The steps that fail from a table that can win, each to another table, and then the one that does not.
fn until_one_wins(
    game: &Game,
    seed: u64,
    is_in_reach: &mut impl FnMut(&Game) -> Result<bool, Unknown>,
) -> Result<(Vec<Try>, Try), Unknown> {
    let mut lost = Vec::new();
    let mut asked = AHashSet::new();
    for tried in tries(game, seed) {
        let next = game.after(&tried.step);
        match asked.insert(ascending(&next)).then(|| is_in_reach(&next)) {
            Some(Ok(true)) => return Ok((lost, tried)),
            Some(Ok(false)) => lost.push(tried),
            // A table that is in doubt is neither followed nor called lost.
            None | Some(Err(Unknown::Stopped(Halt::WideStep))) => {}
            Some(Err(unknown)) => return Err(unknown),
        }
    }
    Err(Halt::WideStep.into())
}

fn steps_of_a_dead_end(from: &Game) -> usize {
    let to_the_end = from.table().len() - 1;
    if to_the_end <= STEPS_OF_A_DEAD_END + 1 { to_the_end } else { STEPS_OF_A_DEAD_END }
}

/// Takes the first `steps` of the search of a lost game.
fn follow_dead_end(mut game: Game, steps: usize, searcher: &mut Searcher<'_>) -> Result<(), Halt> {
    let first = table_of(&game);
    for _ in 0..steps {
        let mut ways =
            tries(&game, searcher.seed).into_iter().map(|each| (game.after(&each.step), each));
        let Some((next, tried)) = ways.find(|(next, _)| searcher.enter(next)) else { break };
        searcher.take(&game, tried, &next)?;
        game = next;
    }
    if first.len() > 2 {
        searcher.events.push(Event::Cut(first));
    }
    Ok(())
}
