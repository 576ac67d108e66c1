//! The one set of options.

use std::borrow::Cow;
use std::time::Duration;

use countdown_core::{
    Budget, Clash, Conditions, EngineFactory, InputError, Notation, Profile, Request, Rules,
};
use countdown_grade::Reading;

use crate::{Allowance, Error, GAMES, NamedGame, Refusal};

/// How to play and what to spend. The default is the television game, with no time limit.
///
/// A job ignores the options that it does not use:
///
/// | options | used by |
/// |---|---|
/// | `rules`, `conditions` | all but the jobs of Inspiration. `hint`, `trace` and `generate` refuse conditions on tiles |
/// | `timeout`, `budget` | every search. `check` and `reward` search only to prove that there is no solution |
/// | `engine` | the same, but for Inspiration, the draws of `generate`, and a census from tables |
/// | `natural`, `rate` | `solve`, `solve_many`, `list` and `generate` |
/// | `simplest`, `count` | `solve` and `solve_many` |
/// | `limit` | `list`, `count`, and the `count` option |
/// | `notation` | every job that gives an [`Answer`](crate::Answer) |
/// | `reading` | `check` and `reward` |
/// | `details` | `check` and `hint` |
///
/// ```
/// let mut options = countdown_api::Options::default();
/// options.rules.use_all = true;
/// options.rules.fractions = true;
/// assert_eq!(countdown_api::solve(24, &[3, 3, 8, 8], &options)?.distance(), 0);
/// # Ok::<(), countdown_api::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// The switches.
    pub rules: Rules,
    /// What an answer must meet besides.
    pub conditions: Conditions,
    /// What searches. `None` is the [default](crate::DEFAULT_ENGINE).
    pub engine: Option<EngineFactory>,
    /// [`Order::Simplest`].
    pub simplest: bool,
    /// [`Order::Natural`], which goes before `simplest`.
    pub natural: bool,
    /// An answer comes with how hard people find its puzzle.
    pub rate: bool,
    /// A best answer comes with the number of distinct solutions.
    pub count: bool,
    /// At most this many solutions are listed or counted.
    pub limit: Option<u64>,
    /// How an answer is read for judging.
    pub reading: Reading,
    /// A verdict and a hint come with their details.
    pub details: bool,
    /// How an expression is printed.
    pub notation: Notation,
    /// The time for each call, or for each puzzle of many.
    pub timeout: Option<Duration>,
    /// Memory, threads and a flag to cancel with. `None` is the default [`Allowance`].
    pub budget: Option<Budget>,
    /// `None` is the first of [`GAMES`].
    pub(crate) game: Option<&'static NamedGame>,
}

/// Which of the closest answers is wanted.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Order {
    /// Any with the fewest tiles. A list is simplest first.
    #[default]
    Any,
    /// The first in simplest-first order.
    Simplest,
    /// The one that people find most readily, and a list in that order. Steps are in the order
    /// that is easiest in the head.
    Natural,
}

impl Options {
    /// Plays a named game. Its switches are turned on, and any that were on stay on.
    pub fn set_game(&mut self, game: &'static NamedGame) {
        self.game = Some(game);
        self.rules.use_all |= game.use_all;
        self.rules.fractions |= game.fractions;
    }

    /// The game that is played.
    pub fn game(&self) -> &'static NamedGame {
        self.game.unwrap_or(&GAMES[0])
    }

    /// Fails if the game cannot be played with so many `tiles`, or under these rules.
    pub(crate) fn check_game(&self, tiles: usize) -> Result<(), Refusal> {
        let Some(variant) = self.game().variant else { return Ok(()) };
        let Profile { title, most_tiles, .. } = variant.profile();
        if tiles > most_tiles {
            Err(Refusal::TooManyTiles { game: title, count: tiles, most: most_tiles })
        } else if self.rules.fractions && !self.game().fractions {
            Err(Refusal::Fractions(title))
        } else if !self.conditions.is_empty() {
            Err(Refusal::Conditions(title))
        } else {
            Ok(())
        }
    }

    /// What `simplest` and `natural` say together.
    pub fn order(&self) -> Order {
        match (self.natural, self.simplest) {
            (true, _) => Order::Natural,
            (false, true) => Order::Simplest,
            (false, false) => Order::Any,
        }
    }

    /// Sets `simplest` and `natural`.
    pub fn set_order(&mut self, order: Order) {
        self.simplest = order == Order::Simplest;
        self.natural = order == Order::Natural;
    }

    /// The request under these rules and conditions, unless they refuse it.
    pub(crate) fn apply(&self, request: Request) -> Result<Request, Error> {
        self.check_game(request.tiles().len())?;
        let rules = self.rules.under(&self.conditions, request.tiles())?;
        if request.target() < 0 && !rules.fractions {
            return Err(InputError::NegativeTarget(request.target().to_string()).into());
        }
        Ok(request.with_rules(rules))
    }

    /// The request under these rules and conditions, unless [`solve`](crate::solve) would refuse it
    /// unseen.
    pub fn admit(&self, request: Request) -> Result<Request, Error> {
        let target = request.unsigned_target()?;
        let request = self.apply(request)?;
        if target == 0 && self.conditions.is_about_tiles() {
            Err(Refusal::ConditionsOnZero.into())
        } else if request.rules().forces_tiles() && request.tiles().contains(&0) {
            Err(Clash::ForcedWithZero.into())
        } else {
            Ok(request)
        }
    }

    /// If the conditions are why these tiles are refused, what clashes, as its numbers.
    pub fn clash(&self, numbers: &[u64]) -> Option<Clash> {
        match self.admit(Request::new(1, numbers).ok()?) {
            Err(Error::Input(InputError::Clash(clash))) => Some(clash),
            _ => None,
        }
    }

    /// The same options on the calling thread alone, as each of many puzzles should have.
    #[must_use]
    pub fn alone(&self) -> Self {
        Self { budget: Some(self.untimed().alone()), ..self.clone() }
    }

    pub(crate) fn untimed(&self) -> Cow<'_, Budget> {
        match &self.budget {
            Some(budget) => Cow::Borrowed(budget),
            None => Cow::Owned(Allowance::default().budget()),
        }
    }

    /// The same options for several searches, which share the time from now.
    pub(crate) fn started(&self) -> Self {
        Self { budget: Some(self.start().into_owned()), timeout: None, ..self.clone() }
    }

    /// The limits, with the time counted from now.
    pub(crate) fn start(&self) -> Cow<'_, Budget> {
        match self.timeout {
            Some(timeout) => Cow::Owned(self.untimed().into_owned().with_timeout(timeout)),
            None => self.untimed(),
        }
    }
}
