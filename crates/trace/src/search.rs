//! The search of a puzzle: whole if that fits, and else shortened.

use countdown_core::{Budget, Engine, Exact, Expr, Request};
use countdown_game::Unknown;

use crate::backtracks::Backtracks;
use crate::dice::Dice;
use crate::events::Event;
use crate::searcher::{Ending, Searcher};
use crate::shortening::Path;

/// A search that is shortened for its length shows so many dead ends.
const DEAD_ENDS_SHOWN: usize = 4;

/// How much of a search is shown.
#[derive(Clone, Copy, Debug)]
pub struct Extent {
    /// A search of more steps is shortened. Only a winning path may be longer.
    pub max_steps: usize,
    /// With a count, every search that wins is shortened.
    pub backtracks: Backtracks,
    /// A whole search that fails is shown too.
    pub accept_none: bool,
}

/// A depth-first search that ends at an exact answer, or shows that there is none.
#[derive(Clone, Debug)]
pub struct Search {
    pub(crate) target: u64,
    /// The first table.
    pub(crate) tiles: Vec<Exact>,
    pub(crate) use_all: bool,
    /// There is nothing if the target is one of the tiles, and may stand alone.
    pub(crate) events: Vec<Event>,
    /// The winning path as one expression.
    pub(crate) answer: Option<Expr>,
    is_whole: bool,
    /// For a style's own choices.
    pub(crate) dice: Dice,
}

impl Search {
    /// The search for a puzzle, if there is one to show. The `engine` must play its rules, which
    /// have no conditions on the tiles, and its target is not negative.
    pub fn run(
        request: &Request,
        extent: Extent,
        seed: u64,
        engine: &mut dyn Engine,
        budget: &Budget,
    ) -> Result<Option<Self>, Unknown> {
        let target = request.target() as u64;
        let mut dice = Dice::new([seed, target].into_iter().chain(request.tiles().iter().copied()));
        let dead_ends = extent.backtracks.draw(&mut dice);
        let new_searcher = || Searcher::new(seed, extent.max_steps, budget);
        let search = |searcher: Searcher<'_>, steps: Option<&[_]>, is_whole| Self {
            target,
            tiles: request.tiles().iter().copied().map(Exact::tile).collect(),
            use_all: request.rules().use_all,
            events: searcher.events,
            answer: steps.map(|steps| Expr::of_steps(steps, true).unwrap_or(Expr::tile(target))),
            is_whole,
            dice,
        };

        if dead_ends.is_none() || extent.accept_none {
            let mut searcher = new_searcher();
            match searcher.solve(request)? {
                Ending::Won(game) if dead_ends.is_none() => {
                    return Ok(Some(search(searcher, Some(game.steps()), true)));
                }
                Ending::Lost(_) => {
                    return Ok(extent.accept_none.then(|| search(searcher, None, true)));
                }
                Ending::Won(_) | Ending::TooLong => {}
            }
        }
        let Some(path) = Path::find(request, seed, engine, budget)? else { return Ok(None) };
        let mut searcher = new_searcher();
        let game = path.follow(dead_ends.unwrap_or(DEAD_ENDS_SHOWN), &mut searcher)?;
        Ok(Some(search(searcher, Some(game.steps()), false)))
    }

    /// How often it goes back.
    pub fn backtracks(&self) -> usize {
        self.events.iter().filter(|event| matches!(event, Event::Back { .. })).count()
    }

    /// Whether it was not shortened.
    pub fn is_whole(&self) -> bool {
        self.is_whole
    }

    /// Whether it ends at an exact answer.
    pub fn is_won(&self) -> bool {
        self.answer.is_some()
    }

    /// Each event, after the table that the search is at.
    pub(crate) fn in_turn(&self) -> impl Iterator<Item = (&[Exact], &Event)> {
        self.events.iter().scan(&self.tiles[..], |table, event| {
            let before = *table;
            *table = event.destination().unwrap_or(before);
            Some((before, event))
        })
    }
}
