//! Keywords, which `python/` passes on by name, as `Options`.

use std::time::Duration;

use countdown_api::{Allowance, EngineFactory, Options, Order, Spelling, engine_named, game_named};
use pyo3::prelude::*;

use crate::numbers::{integer, natural, tiles};
use crate::outcome::invalid;

/// A keyword that may be `None`.
pub(crate) type Given<'a, 'py> = Option<&'a Bound<'py, PyAny>>;

/// The game, the switches and the conditions.
#[pyclass(frozen, module = "countdown_numbers._native")]
pub(crate) struct Rules(pub(crate) Options);

#[pymethods]
impl Rules {
    #[new]
    #[pyo3(signature = (*, use_all, fractions, game=None, require=None, min_tiles=None, max_tiles=None, ops=None))]
    fn new(
        use_all: bool,
        fractions: bool,
        game: Option<&str>,
        require: Given<'_, '_>,
        min_tiles: Given<'_, '_>,
        max_tiles: Given<'_, '_>,
        ops: Option<&str>,
    ) -> PyResult<Self> {
        let mut options = Options::default();
        options.rules.use_all = use_all;
        options.rules.fractions = fractions;
        if let Some(name) = game {
            options.set_game(game_named(name).map_err(invalid)?);
        }
        if let Some(list) = require {
            options.conditions.require = tiles(list, integer, options.game().spelling)?;
        }
        let conditions = &mut options.conditions;
        conditions.min_tiles = optional_count("min_tiles", min_tiles, u32::MAX.into())?;
        conditions.max_tiles = optional_count("max_tiles", max_tiles, u32::MAX.into())?;
        if let Some(signs) = ops {
            conditions.ops = signs.parse().map_err(invalid)?;
        }
        conditions.check().map_err(invalid)?;
        Ok(Self(options))
    }
}

impl Rules {
    pub(crate) fn spelling(&self) -> Spelling {
        self.0.game().spelling
    }
}

/// What searches, which of the closest answers is wanted, and what is said of its puzzle.
#[pyclass(frozen, module = "countdown_numbers._native")]
pub(crate) struct Choice {
    engine: Option<EngineFactory>,
    order: Order,
    rate: bool,
}

#[pymethods]
impl Choice {
    #[new]
    #[pyo3(signature = (*, algorithm=None, simplest=false, natural=false, rate=false))]
    fn new(algorithm: Option<&str>, simplest: bool, natural: bool, rate: bool) -> PyResult<Self> {
        let order = match (simplest, natural) {
            (true, true) => return Err(invalid("simplest and natural are two orders: choose one")),
            (true, false) => Order::Simplest,
            (false, true) => Order::Natural,
            (false, false) => Order::Any,
        };
        let engine = algorithm.map(engine_named).transpose().map_err(invalid)?;
        Ok(Self { engine, order, rate })
    }
}

impl Choice {
    pub(crate) fn apply(&self, mut options: Options) -> Options {
        options.engine = self.engine;
        options.set_order(self.order);
        options.rate = self.rate;
        options
    }
}

/// What one call may spend.
///
/// Each call has a budget, and so threads, of its own. A pool that outlived the call would be
/// inherited by a forked child without its threads, and hang it.
#[pyclass(frozen, module = "countdown_numbers._native")]
pub(crate) struct Limits {
    timeout: Option<Duration>,
    threads: Option<usize>,
    max_memory: Option<usize>,
}

#[pymethods]
impl Limits {
    #[new]
    #[pyo3(signature = (*, timeout, threads, max_memory))]
    fn new(
        timeout: Option<f64>,
        threads: Given<'_, '_>,
        max_memory: Given<'_, '_>,
    ) -> PyResult<Self> {
        let seconds = |seconds| {
            Duration::try_from_secs_f64(seconds)
                .map_err(|_| invalid(format_args!("timeout={seconds} is not a number of seconds")))
        };
        let most_threads = Allowance::MOST_THREADS as u64;
        let least_memory = Allowance::LEAST_MEMORY as u64;
        let threads = threads.map(|count| bounded("threads", count, 1, most_threads));
        let bytes =
            max_memory.map(|bytes| bounded("max_memory", bytes, least_memory, usize::MAX as u64));
        Ok(Self {
            timeout: timeout.map(seconds).transpose()?,
            threads: threads.transpose()?.map(|count| count as usize),
            max_memory: bytes.transpose()?.map(|bytes| bytes as usize),
        })
    }
}

impl Limits {
    pub(crate) fn apply(&self, options: &Options) -> Options {
        let mut allowance = Allowance::default();
        allowance.threads = self.threads;
        let mut budget = allowance.budget();
        // The keyword limits a search's data alone, since the process is the caller's.
        if let Some(bytes) = self.max_memory {
            budget = budget.with_max_memory(bytes);
        }
        let mut options = options.clone();
        options.timeout = self.timeout;
        options.budget = Some(budget);
        options
    }
}

/// The value of the keyword `name`, if it is from `least` to `most`.
pub(crate) fn bounded(
    name: &str,
    value: &Bound<'_, PyAny>,
    least: u64,
    most: u64,
) -> PyResult<u64> {
    let number = natural(value).ok().filter(|number| (least..=most).contains(number));
    number.ok_or_else(|| {
        invalid(format_args!("{name}={value:?} is not a whole number from {least} to {most}"))
    })
}

/// The value of the keyword `name`, if it is `None` or from 0 to `most`.
pub(crate) fn optional_count(
    name: &str,
    value: Given<'_, '_>,
    most: u64,
) -> PyResult<Option<usize>> {
    value.map(|value| Ok(bounded(name, value, 0, most)? as usize)).transpose()
}
