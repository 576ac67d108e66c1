//! The functions that judge. They take microseconds, so they keep the GIL.

use countdown_api::{self as api, Options, Scores};
use pyo3::prelude::*;
use pyo3::types::PyString;

use crate::numbers::{integer, stored, tiles};
use crate::options::Rules;
use crate::outcome::{caught, invalid};

/// The fields of `countdown_numbers.Verdict`, in order, with the value as text.
type Fields = (i128, Vec<u64>, &'static str, u8, Option<String>, Option<String>, Option<String>);

/// `reading` is `strict` and `extract`.
fn options(rules: Rules<'_>, reading: (bool, bool)) -> PyResult<Options> {
    let mut options = rules.options()?;
    (options.reading.strict, options.reading.extract) = reading;
    Ok(options)
}

#[pyfunction]
pub(crate) fn check(
    target: &Bound<'_, PyAny>,
    numbers: &Bound<'_, PyAny>,
    answer: &Bound<'_, PyString>,
    rules: Rules<'_>,
    reading: (bool, bool),
) -> PyResult<Fields> {
    let (target, numbers, options) =
        (integer(target)?, tiles(numbers, integer)?, options(rules, reading)?);
    let judged = caught(|| api::check(target, &numbers, &answer.to_string_lossy(), &options))?
        .map_err(invalid)?;
    Ok((
        target,
        numbers,
        judged.name(),
        judged.points(),
        judged.value(),
        judged.reason(),
        judged.answer,
    ))
}

#[pyfunction]
pub(crate) fn reward(
    completion: &Bound<'_, PyString>,
    target: &Bound<'_, PyAny>,
    numbers: &Bound<'_, PyAny>,
    rules: Rules<'_>,
    reading: (bool, bool),
    scores: (f64, f64, bool),
) -> PyResult<f64> {
    let (target, numbers, options) =
        (stored(target)?, tiles(numbers, stored)?, options(rules, reading)?);
    let mut worth = Scores::default();
    (worth.score, worth.format_score, worth.closeness) = scores;
    caught(|| api::reward(target, &numbers, &completion.to_string_lossy(), &options, worth))?
        .map_err(invalid)
}
