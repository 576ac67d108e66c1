//! Results and errors on their way to Python.

use std::fmt::Display;
use std::panic::{AssertUnwindSafe, catch_unwind};

use countdown_api::{Answer, Error, Method, Rating};
use pyo3::exceptions::{PyRuntimeError, PyValueError};
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyList, PyType};

pyo3::import_exception!(countdown_numbers._results, Incomplete);
pyo3::import_exception!(countdown_numbers._results, Unfillable);

/// The fields of `countdown_numbers.Answer`.
#[derive(IntoPyObject)]
struct Fields {
    target: u64,
    numbers: Vec<u64>,
    value: u64,
    distance: u64,
    used: usize,
    expression: String,
    steps: Vec<String>,
    proven: bool,
    chance: Option<f64>,
    difficulty: Option<u8>,
    points: Option<u8>,
    method: Option<&'static str>,
}

/// The answer as a `countdown_numbers.Answer`.
pub(crate) fn to_python<'py>(py: Python<'py>, answer: &Answer) -> PyResult<Bound<'py, PyAny>> {
    static CLASS: PyOnceLock<Py<PyType>> = PyOnceLock::new();
    let fields = Fields {
        target: answer.target(),
        numbers: answer.numbers().to_vec(),
        value: answer.value(),
        distance: answer.distance(),
        used: answer.used(),
        expression: answer.expression(),
        steps: answer.steps(),
        proven: answer.halt.is_none(),
        chance: answer.rating.map(Rating::chance),
        difficulty: answer.rating.and_then(Rating::difficulty),
        points: answer.points,
        method: answer.method().map(Method::name),
    };
    let class = CLASS.import(py, "countdown_numbers._results", "Answer")?;
    class.call((), Some(&fields.into_pyobject(py)?))
}

pub(crate) fn invalid(message: impl Display) -> PyErr {
    PyValueError::new_err(message.to_string())
}

/// The exception for an error that came after `found` was.
pub(crate) fn raise(error: Error, found: Option<Py<PyList>>) -> PyErr {
    match error {
        Error::Stopped(_) => Incomplete::new_err((error.to_string(), found)),
        Error::Unfilled(_) => Unfillable::new_err((error.to_string(), found)),
        _ => invalid(error),
    }
}

/// A panic as an exception that `except Exception` catches, which PyO3's own is not.
pub(crate) fn caught<T>(work: impl FnOnce() -> T) -> PyResult<T> {
    catch_unwind(AssertUnwindSafe(work)).map_err(|panic| {
        let cause = panic
            .downcast_ref::<String>()
            .map(String::as_str)
            .or(panic.downcast_ref::<&str>().copied());
        PyRuntimeError::new_err(format!(
            "a bug in countdown_numbers: {}",
            cause.unwrap_or("a panic")
        ))
    })
}
