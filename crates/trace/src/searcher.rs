//! The depth-first search itself, which asks no engine.

use ahash::AHashSet;
use countdown_core::search::{Lease, Pacer};
use countdown_core::{Budget, Exact, Halt, Op, Request};
use countdown_game::Game;

use crate::aim::{Try, distance, tries};
use crate::events::{Event, Failure, Table};

/// About what a step takes for each number on its table, with its text.
const BYTES_PER_NUMBER: usize = 256;

/// Room is made for so many steps at the start.
const USUAL_STEPS: usize = 32;

/// How the search of a table ends.
pub(crate) enum Ending {
    /// At this game.
    Won(Game),
    /// With the nearest number that any branch ended with.
    Lost(Option<Exact>),
    /// It has taken all the steps that it may.
    TooLong,
}

/// Takes steps, and notes what happens.
pub(crate) struct Searcher<'a> {
    pub(crate) seed: u64,
    pub(crate) events: Vec<Event>,
    pub(crate) steps_left: usize,
    /// How many steps led to the table that a reader is at.
    depth: usize,
    /// Each in ascending order.
    entered: AHashSet<Table>,
    pacer: Pacer<'a>,
    lease: Lease,
}

impl<'a> Searcher<'a> {
    pub(crate) fn new(seed: u64, steps_left: usize, budget: &'a Budget) -> Self {
        let (pacer, lease) = (budget.pacer(), budget.lease());
        Self {
            seed,
            events: Vec::with_capacity(2 * USUAL_STEPS),
            steps_left,
            depth: 0,
            entered: AHashSet::with_capacity(USUAL_STEPS),
            pacer,
            lease,
        }
    }

    /// Searches in whole steps, and if that fails and they are allowed, with fractions.
    pub(crate) fn solve(&mut self, request: &Request) -> Result<Ending, Halt> {
        let (whole, with_fractions) = starts(request);
        match (self.search(whole)?, with_fractions) {
            (Ending::Lost(_), Some(start)) => {
                self.allow_fractions();
                self.search(start)
            }
            (ending, _) => Ok(ending),
        }
    }

    fn search(&mut self, game: Game) -> Result<Ending, Halt> {
        if game.is_won() {
            return Ok(Ending::Won(game));
        }
        if game.table().len() == 1 {
            return Ok(Ending::Lost(game.table().next().cloned()));
        }
        let target = Exact::from(game.target());
        let (mut taken, mut repeats, mut nearest) = (0, 0, None);
        for tried in tries(&game, self.seed) {
            let next = game.after(&tried.step);
            if !self.enter(&next) {
                repeats += 1;
                continue;
            }
            if self.steps_left == 0 {
                return Ok(Ending::TooLong);
            }
            self.take(&game, tried, &next)?;
            let end = match self.search(next)? {
                Ending::Lost(end) => end,
                ending => return Ok(ending),
            };
            taken += 1;
            nearest = nearest.into_iter().chain(end).min_by_key(|end| distance(end, &target));
        }
        if game.table().len() > 2 {
            let failure =
                Failure { table: table_of(&game), taken, repeats, nearest: nearest.clone() };
            self.events.push(Event::Failure(failure));
        }
        Ok(Ending::Lost(nearest))
    }

    /// Whether the table is new. From now on it is not, unless it is a last number.
    pub(crate) fn enter(&mut self, game: &Game) -> bool {
        game.table().len() == 1 || self.entered.insert(ascending(game))
    }

    /// Notes a step from one game to the `next`, and the way back to the first if that is needed.
    pub(crate) fn take(&mut self, game: &Game, tried: Try, next: &Game) -> Result<(), Halt> {
        let numbers = game.table().len();
        self.pacer.tick(numbers.pow(3))?;
        self.lease.grow(numbers * BYTES_PER_NUMBER)?;
        self.return_to(game);
        self.events.push(Event::Step { tried, table: table_of(next) });
        self.depth += 1;
        self.steps_left = self.steps_left.saturating_sub(1);
        Ok(())
    }

    pub(crate) fn return_to(&mut self, game: &Game) {
        if self.depth != game.steps().len() {
            self.depth = game.steps().len();
            self.events.push(Event::Back { depth: self.depth, table: table_of(game) });
        }
    }

    /// Two numbers that failed stay failed, since a last step that wins is whole.
    pub(crate) fn allow_fractions(&mut self) {
        self.entered.retain(|table| table.len() == 2);
        self.events.push(Event::Fractions);
    }
}

/// The game of the first search, and that of the second if a fraction could be of use.
pub(crate) fn starts(request: &Request) -> (Game, Option<Game>) {
    let rules = request.rules();
    let has_second = rules.fractions && rules.ops().has(Op::Div) && request.tiles().len() > 2;
    let whole = request.clone().with_rules(rules.with_fractions(false));
    (Game::from(&whole), has_second.then(|| Game::from(request)))
}

pub(crate) fn table_of(game: &Game) -> Table {
    game.table().cloned().collect()
}

pub(crate) fn ascending(game: &Game) -> Table {
    let mut table = table_of(game);
    table.sort_unstable();
    table
}
