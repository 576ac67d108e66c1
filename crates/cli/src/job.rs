//! What every search command has around it: a budget, progress, statistics and an exit code.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::time::Instant;

use countdown_api::{Allowance, Budget, Error, Halt, Options};

use crate::args::{Common, Threads};
use crate::console::Console;
use crate::progress::Progress;
use crate::status::Status;

/// What a job's progress and statistics count.
#[derive(Clone, Copy)]
pub(crate) enum Measure {
    /// The work that a search reports to its budget.
    Work(&'static str),
    /// What is passed to [`Job::advance`], and how many there will be, if that is known.
    Items(&'static str, Option<u64>),
}

pub(crate) struct Job<'a> {
    pub(crate) console: &'a Console,
    /// The limits, without the time limit.
    pub(crate) untimed: Budget,
    pub(crate) common: &'a Common,
    measure: Measure,
    items: Arc<AtomicU64>,
    started: Instant,
}

impl<'a> Job<'a> {
    /// `tiles` is what `--threads numbers` means, if the job has one count of tiles.
    pub(crate) fn new(
        common: &'a Common,
        console: &'a Console,
        measure: Measure,
        tiles: Option<usize>,
    ) -> anyhow::Result<Self> {
        let mut allowance = Allowance::default();
        allowance.max_memory = common.max_memory;
        allowance.threads = match common.threads {
            Threads::Count(count) => Some(count),
            Threads::Numbers => tiles,
            Threads::Cpus => None,
        };
        let untimed = allowance.budget().with_cancel(console.cancel_flag()?);
        Ok(Self {
            console,
            untimed,
            common,
            measure,
            items: Arc::default(),
            started: Instant::now(),
        })
    }

    /// Shows progress on a terminal. If results `stream`, they are written out as they come.
    pub(crate) fn watch(&self, streams: bool) {
        self.console.watch(self.progress(), streams);
    }

    /// The same for the search of one puzzle, unless that ends before anybody could wait for it.
    /// To watch takes a thread, which costs more than such a search.
    pub(crate) fn watch_search(&self, tiles: &[u64], streams: bool) {
        if tiles.len() > 6 || tiles.iter().any(|&tile| tile > 1000) {
            self.watch(streams);
        }
    }

    /// The options, with this job's limits.
    pub(crate) fn limit(&self, mut options: Options) -> Options {
        options.budget = Some(self.untimed.clone());
        options.timeout = self.common.timeout;
        options
    }

    /// The limits, with the time counted from now.
    pub(crate) fn budget(&self) -> Budget {
        match self.common.timeout {
            Some(timeout) => self.untimed.clone().with_timeout(timeout),
            None => self.untimed.clone(),
        }
    }

    pub(crate) fn advance(&self, items: usize) {
        self.items.fetch_add(items as u64, Relaxed);
    }

    pub(crate) fn advance_to(&self, items: u64) {
        self.items.store(items, Relaxed);
    }

    /// Adds a line to what `--stats` prints.
    pub(crate) fn statistic(&self, line: impl std::fmt::Display) {
        if self.common.stats {
            self.console.say(line);
        }
    }

    /// Says what stopped a search, and gives the status for that.
    pub(crate) fn explain(&self, halt: Option<Halt>) -> Status {
        let Some(halt) = halt else { return Status::Done };
        if halt == Halt::Memory && self.is_limited_by_system() {
            self.console.say("stopped: the system allows this process no more memory");
            return Status::Stopped;
        }
        let (status, advice) = match halt {
            Halt::Enough => return Status::Done,
            Halt::Timeout => (Status::Stopped, " (--timeout)"),
            Halt::Memory => (Status::Stopped, " (--max-memory)"),
            Halt::WideStep => (Status::Stopped, ""),
            _ => (Status::Interrupted, ""),
        };
        self.console.say(format_args!("stopped: {halt}{advice}"));
        status
    }

    /// Whether the system refused memory, or it set the limit that was reached.
    fn is_limited_by_system(&self) -> bool {
        let is_tight = Allowance::system_memory().is_some_and(|most| most < Budget::DEFAULT_MEMORY);
        !self.untimed.has_refused_memory() || (is_tight && self.common.max_memory.is_none())
    }

    /// Prints the statistics, and gives the status of the whole job.
    pub(crate) fn finish(&self, status: Status, halt: Option<Halt>) -> Status {
        if self.common.stats {
            let Progress { unit, done, .. } = self.progress();
            let time = self.started.elapsed();
            self.statistic(format_args!("{unit}: {}", done()));
            self.statistic(format_args!("time: {time:.3?}"));
            self.statistic(format_args!("threads: {}", self.untimed.threads()));
        }
        status.max(self.explain(halt))
    }

    fn progress(&self) -> Progress {
        let budget = self.untimed.clone();
        let items = Arc::clone(&self.items);
        match self.measure {
            Measure::Work(unit) => {
                Progress { unit, total: None, done: Box::new(move || budget.work()) }
            }
            Measure::Items(unit, total) => {
                Progress { unit, total, done: Box::new(move || items.load(Relaxed)) }
            }
        }
    }
}

/// Tells a limit, after which the job still ends in good order, from bad input.
pub(crate) fn halt_of(outcome: Result<(), Error>) -> Result<Option<Halt>, Error> {
    match outcome {
        Err(Error::Stopped(halt)) => Ok(Some(halt)),
        other => other.map(|()| None),
    }
}
