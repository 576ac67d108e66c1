//! The keywords of `python/countdown_numbers/_options.py`, as `Options`.

use std::time::Duration;

use countdown_api::{Allowance, FormatFor, NamedGame, Options, Scores, engine_named, game_named};
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyString};

use crate::numbers::{Any, integer, natural, tiles};
use crate::outcome::invalid;

/// An argument that may be `None`.
pub(crate) type Given<'a, 'py> = Option<&'a Bound<'py, PyAny>>;

/// The keywords of one call. Which of them a function takes is checked in Python.
#[derive(Default)]
pub(crate) struct Keywords {
    pub(crate) options: Options,
    pub(crate) scores: Scores,
    threads: Option<usize>,
    max_memory: Option<usize>,
}

impl FromPyObject<'_, '_> for Keywords {
    type Error = PyErr;

    fn extract(object: Borrowed<'_, '_, PyAny>) -> PyResult<Self> {
        let py = object.py();
        let mut keywords = Self::default();
        let mut game = None;
        let mut required = None;
        for (name, value) in object.cast::<PyDict>()?.iter() {
            let name = name.cast::<PyString>()?.to_str()?;
            let outcome = match name {
                // These two depend on others, so they are applied last.
                "game" => named_game(&value).map(|named| game = named),
                "require" => {
                    required = Some(value).filter(|value| !value.is_none());
                    Ok(())
                }
                _ => keywords.set(name, &value),
            };
            outcome.map_err(|error| {
                if !error.is_instance_of::<PyTypeError>(py) {
                    return error;
                }
                PyTypeError::new_err(format!("{name}: {}", error.value(py)))
            })?;
        }
        let options = &mut keywords.options;
        if let Some(game) = game {
            options.set_game(game);
        }
        if let Some(list) = required {
            options.conditions.require = tiles(&list, integer, options.game().spelling)?;
        }
        if options.simplest && options.natural {
            return Err(invalid("simplest and natural are two orders: choose one"));
        }
        options.conditions.check().map_err(invalid)?;
        Ok(keywords)
    }
}

impl Keywords {
    fn set(&mut self, name: &str, value: Any<'_, '_>) -> PyResult<()> {
        let Self { options, scores, threads, max_memory } = self;
        let (conditions, reading) = (&mut options.conditions, &mut options.reading);
        let count = |least, most| PyResult::Ok(Some(bounded(name, value, least, most)? as usize));
        match name {
            "use_all" => options.rules.use_all = value.extract()?,
            "fractions" => options.rules.fractions = value.extract()?,
            "simplest" => options.simplest = value.extract()?,
            "natural" => options.natural = value.extract()?,
            "rate" => options.rate = value.extract()?,
            "details" => options.details = value.extract()?,
            "strict" => reading.strict = value.extract()?,
            "extract" | "final" => reading.extract |= value.extract::<bool>()?,
            "thinking" => reading.starts_thinking = value.extract()?,
            "accept_none" => reading.accept_none = value.extract()?,
            "score" => scores.score = value.extract()?,
            "format_score" => scores.format_score = value.extract()?,
            "format_for" => scores.format_for = format_for(value.extract()?)?,
            "closeness" => scores.closeness = value.extract()?,
            _ if value.is_none() => {}
            "ops" => conditions.ops = value.extract::<&str>()?.parse().map_err(invalid)?,
            "min_tiles" => conditions.min_tiles = count(0, u32::MAX.into())?,
            "max_tiles" => conditions.max_tiles = count(0, u32::MAX.into())?,
            "algorithm" => options.engine = Some(engine_named(value.extract()?).map_err(invalid)?),
            "find" => {
                reading.forms = listed(value)?.parse().map_err(invalid)?;
                reading.extract = true;
            }
            "timeout" => options.timeout = Some(seconds(value.extract()?)?),
            "threads" => *threads = count(1, Allowance::MOST_THREADS as u64)?,
            "max_memory" => *max_memory = count(Allowance::LEAST_MEMORY as u64, usize::MAX as u64)?,
            _ => return Err(PyTypeError::new_err("no such option")),
        }
        Ok(())
    }

    /// The options of a search, with its budget.
    pub(crate) fn limited(self) -> Options {
        let mut allowance = Allowance::default();
        allowance.threads = self.threads;
        let mut budget = allowance.budget();
        // The keyword limits a search's data alone, since the process is the caller's.
        if let Some(bytes) = self.max_memory {
            budget = budget.with_max_memory(bytes);
        }
        let mut options = self.options;
        options.budget = Some(budget);
        options
    }
}

fn named_game(name: Any<'_, '_>) -> PyResult<Option<&'static NamedGame>> {
    name.extract::<Option<&str>>()?.map(game_named).transpose().map_err(invalid)
}

fn format_for(name: &str) -> PyResult<FormatFor> {
    match name {
        "found" => Ok(FormatFor::Found),
        "legal" => Ok(FormatFor::Legal),
        other => Err(invalid(format_args!("format_for={other:?} is not 'found' or 'legal'"))),
    }
}

fn seconds(timeout: f64) -> PyResult<Duration> {
    Duration::try_from_secs_f64(timeout)
        .map_err(|_| invalid(format_args!("timeout={timeout} is not a number of seconds")))
}

/// A string, or `["tag", "line"]` as `"tag,line"`.
fn listed(names: Any<'_, '_>) -> PyResult<String> {
    names.extract().or_else(|_: PyErr| {
        PyString::new(names.py(), ",").call_method1("join", (names,))?.extract()
    })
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
