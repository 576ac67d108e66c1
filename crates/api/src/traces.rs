//! Worked searches, to train a model on.

use countdown_core::{Halt, Request, Step};
use countdown_game::Game;
use countdown_trace::{Backtracks, Guide, Search, Style};
use serde::Serialize;

use crate::play::Adviser;
use crate::solving::on_all_threads;
use crate::{Error, Options, Refusal, Solver};

/// What kind of trace is wanted. The default is prose with 0 to 4 backtracks, from the seed 0.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Staging {
    /// How it is written.
    pub style: Style,
    /// How often it goes back. It is less only if the winning path has no more wrong steps beside it.
    pub backtracks: Backtracks,
    /// The same seed gives the same trace of a puzzle on every machine, thread count and release.
    pub seed: u64,
}

/// The record of a worked search.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Trace {
    /// The number to reach.
    pub target: u64,
    /// The tiles.
    pub numbers: Vec<u64>,
    /// How often the search goes back.
    pub backtracks: usize,
    /// Its text, unless there is no exact answer.
    pub trace: Option<String>,
}

impl Staging {
    /// The options with the rules that the style implies. Fails if no puzzle could be traced.
    pub fn adapt(&self, options: &Options) -> Result<Options, Error> {
        if options.conditions.is_about_tiles() {
            return Err(Refusal::ConditionsOnTrace.into());
        }
        let rules =
            self.style.adapt(options.rules).ok_or(Refusal::FractionsInStyle(self.style.name()))?;
        Ok(Options { rules, ..options.clone() })
    }
}

/// A depth-first search that ends at an exact answer, and in which every step is true.
///
/// ```
/// let mut staging = countdown_api::Staging::default();
/// staging.style = "steps".parse()?;
/// staging.backtracks = "0".parse()?;
/// let made = countdown_api::trace(10, &[5, 2], &staging, &Default::default())?;
/// assert_eq!(made.trace.unwrap(), "5 * 2 = 10 (left: 10)\nAnswer: 5 * 2 = 10");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn trace(
    target: u64,
    numbers: &[u64],
    staging: &Staging,
    options: &Options,
) -> Result<Trace, Error> {
    Solver::default().trace(Request::new(target, numbers)?, staging, options)
}

/// [`trace`] for each target and its numbers, in order, on all threads.
pub fn trace_many<N: AsRef<[u64]> + Sync>(
    puzzles: &[(u64, N)],
    staging: &Staging,
    options: &Options,
) -> Vec<Result<Trace, Error>> {
    on_all_threads(puzzles, options, |solver, (target, numbers), options| {
        solver.trace(Request::new(*target, numbers.as_ref())?, staging, options)
    })
}

impl Solver {
    /// See [`trace`].
    pub fn trace(
        &mut self,
        request: Request,
        staging: &Staging,
        options: &Options,
    ) -> Result<Trace, Error> {
        let options = &staging.adapt(options)?;
        let request = options.admit(request)?;
        let search = self.advise(request.tiles().len(), options, |adviser| {
            Search::stage(&request, staging.backtracks, staging.seed, adviser)
        })?;
        Ok(Trace {
            target: request.unsigned_target()?,
            numbers: request.tiles().into(),
            backtracks: search.as_ref().map_or(0, Search::backtracks),
            trace: search.map(|search| staging.style.print(&search)),
        })
    }
}

impl Guide for Adviser<'_> {
    type Error = Error;

    fn is_in_reach(&mut self, game: &Game) -> Result<Option<bool>, Error> {
        // Many short searches may each end before they look at the clock.
        self.budget.check()?;
        match Adviser::is_in_reach(self, game) {
            Err(Error::Stopped(Halt::WideStep)) => Ok(None),
            outcome => outcome.map(Some),
        }
    }

    fn finish(&mut self, game: &Game) -> Result<Option<Vec<Step>>, Error> {
        // A hint makes do with any way after a limit, but a seed must give the same one.
        let (steps, halt) = self.finish_or_halt(game)?;
        halt.map_or(Ok(steps), |halt| Err(halt.into()))
    }
}
