//! Keywords, which `python/` passes on in tuples, as `Options`.

use std::time::Duration;

use countdown_api::{Budget, Options};
use pyo3::prelude::*;

use crate::numbers::natural;
use crate::outcome::invalid;

const MOST_THREADS: u64 = 1024;

/// `use_all` and `fractions`.
#[derive(FromPyObject)]
pub(crate) struct Rules(bool, bool);

/// `timeout`, `threads` and `max_memory`.
#[derive(FromPyObject)]
pub(crate) struct Limits<'py>(Option<f64>, Option<Bound<'py, PyAny>>, Option<Bound<'py, PyAny>>);

impl Rules {
    pub(crate) fn options(self) -> PyResult<Options> {
        let mut options = Options::default();
        (options.rules.use_all, options.rules.fractions) = (self.0, self.1);
        Ok(options)
    }
}

impl Limits<'_> {
    /// Each call has a budget, and so threads, of its own. A pool that outlived the call would be
    /// inherited by a forked child without its threads, and hang it.
    pub(crate) fn apply(self, mut options: Options) -> PyResult<Options> {
        let (Self(timeout, threads, max_memory), mut budget) = (self, Budget::default());
        let seconds = |seconds| {
            Duration::try_from_secs_f64(seconds)
                .map_err(|_| invalid(format_args!("timeout={seconds} is not a number of seconds")))
        };
        options.timeout = timeout.map(seconds).transpose()?;
        if let Some(threads) = threads {
            budget = budget.with_threads(bounded("threads", &threads, 1, MOST_THREADS)? as usize);
        }
        if let Some(bytes) = max_memory {
            budget =
                budget.with_max_memory(
                    bounded("max_memory", &bytes, 1 << 20, usize::MAX as u64)? as usize
                );
        }
        options.budget = Some(budget);
        Ok(options)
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
