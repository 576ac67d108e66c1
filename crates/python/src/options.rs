//! Keywords, which `python/` passes on in tuples, as `Options`.

use std::time::Duration;

use countdown_api::{Budget, Options};
use pyo3::prelude::*;

use crate::numbers::{integer, natural, tiles};
use crate::outcome::invalid;

type Given<'py> = Option<Bound<'py, PyAny>>;

const MOST_THREADS: u64 = 1024;

/// `use_all`, `fractions`, `require`, `min_tiles`, `max_tiles` and `ops`.
#[derive(FromPyObject)]
pub(crate) struct Rules<'py>(bool, bool, Given<'py>, Given<'py>, Given<'py>, Option<String>);

/// `timeout`, `threads` and `max_memory`.
#[derive(FromPyObject)]
pub(crate) struct Limits<'py>(Option<f64>, Given<'py>, Given<'py>);

impl Rules<'_> {
    pub(crate) fn options(self) -> PyResult<Options> {
        let mut options = Options::default();
        let Self(use_all, fractions, require, min_tiles, max_tiles, ops) = self;
        (options.rules.use_all, options.rules.fractions) = (use_all, fractions);
        let count = |name, value: Given<'_>| {
            value
                .map(|value| bounded(name, &value, 0, u32::MAX.into()).map(|count| count as usize))
                .transpose()
        };
        let conditions = &mut options.conditions;
        conditions.require =
            require.map(|list| tiles(&list, integer)).transpose()?.unwrap_or_default();
        (conditions.min_tiles, conditions.max_tiles) =
            (count("min_tiles", min_tiles)?, count("max_tiles", max_tiles)?);
        conditions.ops =
            ops.map(|signs| signs.parse()).transpose().map_err(invalid)?.unwrap_or_default();
        conditions.check().map_err(invalid)?;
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
