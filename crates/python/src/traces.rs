//! Worked searches.

use countdown_api::{self as api, Staging, Trace};
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyList, PyType};

use crate::interrupt::{MOST_BRIEF_TILES, search};
use crate::numbers::Any;
use crate::options::{Keywords, bounded};
use crate::outcome::{invalid, raise};
use crate::rows::admitted;

/// A `countdown_numbers.Trace` for each puzzle, or in the exception those that no limit stopped.
#[pyfunction]
pub(crate) fn trace_many(
    puzzles: Any<'_, '_>,
    style: &str,
    max_steps: Any<'_, '_>,
    backtracks: Option<&str>,
    seed: Option<Any<'_, '_>>,
    keywords: Keywords,
) -> PyResult<Py<PyList>> {
    let py = puzzles.py();
    let mut staging = Staging::default();
    staging.style = style.parse().map_err(invalid)?;
    staging.max_steps = bounded("max_steps", max_steps, 0, usize::MAX as u64)? as usize;
    if let Some(backtracks) = backtracks {
        let refuse = |error| invalid(format_args!("backtracks={backtracks}: {error}"));
        staging.backtracks = backtracks.parse().map_err(refuse)?;
    }
    staging.seed =
        seed.map_or_else(|| Ok(api::random_seed()), |seed| bounded("seed", seed, 0, u64::MAX))?;
    let options = staging.adapt(&keywords.limited()).map_err(invalid)?;
    let puzzles = admitted(puzzles, &options)?;
    let is_brief = matches!(&puzzles[..], [(_, tiles)] if tiles.len() <= MOST_BRIEF_TILES);
    let made =
        search(py, options, is_brief, |options| api::trace_many(&puzzles, &staging, options))?;
    let traces = PyList::empty(py);
    let mut failure = None;
    for outcome in made {
        match outcome {
            Ok(trace) => traces.append(to_python(py, trace)?)?,
            Err(error) => failure = failure.or(Some(error)),
        }
    }
    match failure {
        None => Ok(traces.unbind()),
        Some(error) => Err(raise(error, Some(traces.unbind()))),
    }
}

fn to_python(py: Python<'_>, made: Trace) -> PyResult<Bound<'_, PyAny>> {
    static CLASS: PyOnceLock<Py<PyType>> = PyOnceLock::new();
    let class = CLASS.import(py, "countdown_numbers._results", "Trace")?;
    class.call1((
        made.target,
        made.numbers,
        made.backtracks,
        made.trace,
        made.whole,
        made.unsolvable,
    ))
}
