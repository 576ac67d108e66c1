//! Worked searches, to train a model on.

use countdown_core::Request;
use countdown_trace::{Backtracks, Extent, Search, Style};
use serde::Serialize;

use crate::engines::Need;
use crate::solving::on_all_threads;
use crate::{Error, Options, Refusal, Solver};

/// What kind of trace is wanted. The default is prose, whole if it has up to 300 steps, from the seed 0.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Staging {
    /// How it is written.
    pub style: Style,
    /// A search of more steps is shortened to its winning path, and up to four dead ends that fit.
    pub max_steps: usize,
    /// With a count, every search that wins is shortened, to at most so many dead ends.
    pub backtracks: Backtracks,
    /// The same seed gives the same trace of a puzzle on every machine and thread count.
    pub seed: u64,
}

impl Default for Staging {
    fn default() -> Self {
        Self { style: Style::default(), max_steps: 300, backtracks: Backtracks::default(), seed: 0 }
    }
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
    /// Whether it is all there, and not shortened.
    pub whole: bool,
    /// Whether it shows that there is no solution.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub unsolvable: bool,
    /// Its text, if there is an exact answer, or a whole search that shows there is none.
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

/// A depth-first search that ends at an exact answer, and in which every step is true. If the
/// options [accept none](crate::Reading::accept_none), it may show that there is no answer.
///
/// ```
/// let mut staging = countdown_api::Staging::default();
/// staging.style = "steps".parse()?;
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
        let Staging { style, max_steps, backtracks, seed } = *staging;
        let extent = Extent { max_steps, backtracks, accept_none: options.reading.accept_none };
        let engine = self.engine(options, Need::Distance)?;
        let search = Search::run(&request, extent, seed, engine, &options.start());
        self.tidy(request.tiles().len());
        let search = search?;
        Ok(Trace {
            target: request.unsigned_target()?,
            numbers: request.tiles().into(),
            backtracks: search.as_ref().map_or(0, Search::backtracks),
            whole: search.as_ref().is_some_and(Search::is_whole),
            unsolvable: search.as_ref().is_some_and(|search| !search.is_won()),
            trace: search.map(|search| style.print(&search)),
        })
    }
}
