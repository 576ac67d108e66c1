//! Python's integers, and NumPy's, as targets and tiles. Nothing is rounded.

use std::ops::RangeInclusive;

use countdown_api::{NamedGame, Recipe, Spelling};
use countdown_core::{Exact, Goal, InputError, Op, Role, Tiles, parse_integer, parse_unsigned};
use pyo3::exceptions::{PyOverflowError, PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyBool, PyByteArray, PyBytes, PyDict, PyFloat, PyInt, PyList, PyString, PyType};
use pyo3::{IntoPyObjectExt, intern};

use crate::outcome::invalid;

/// Above this a float may have lost digits.
const LARGEST_EXACT_FLOAT: f64 = (1u64 << f64::MANTISSA_DIGITS) as f64;

pub(crate) type Any<'a, 'py> = &'a Bound<'py, PyAny>;

/// The first and the last value of a range.
pub(crate) type Ends<'py> = (Bound<'py, PyAny>, Bound<'py, PyAny>);

pub(crate) type Read = fn(&Bound<'_, PyAny>) -> PyResult<i128>;

pub(crate) fn integer(value: &Bound<'_, PyAny>) -> PyResult<i128> {
    if !value.is_exact_instance_of::<PyInt>() && value.is_instance_of::<PyBool>() {
        return Err(PyTypeError::new_err(format!("{value} is a bool, not an integer")));
    }
    value.extract::<i64>().map(i128::from).or_else(|_| value.extract::<i128>()).map_err(|error| {
        if error.is_instance_of::<PyOverflowError>(value.py()) {
            invalid(format_args!("a number is larger than {}", u64::MAX))
        } else {
            error
        }
    })
}

/// An integer as a column of a data set may hold it: also as a string or a whole float.
pub(crate) fn stored(value: &Bound<'_, PyAny>) -> PyResult<i128> {
    if value.is_exact_instance_of::<PyInt>() {
        integer(value)
    } else if let Ok(text) = value.cast::<PyString>() {
        parse_integer(&text.to_string_lossy()).map_err(invalid)
    } else if let Ok(float) = value.cast::<PyFloat>().map(|float| float.value()) {
        let is_whole = float.fract() == 0.0 && float.abs() <= LARGEST_EXACT_FLOAT;
        if !is_whole {
            return Err(invalid(InputError::NotANumber(float.to_string())));
        }
        Ok(float as i128)
    } else {
        integer(value)
    }
}

/// An integer, or a `Fraction` or the like.
pub(crate) fn exact(value: Any<'_, '_>) -> PyResult<Exact> {
    if value.is_instance_of::<PyInt>() {
        return whole(value);
    }
    let py = value.py();
    let Some(below) = value.getattr_opt(intern!(py, "denominator"))? else { return whole(value) };
    let quotient =
        whole(&value.getattr(intern!(py, "numerator"))?)?.apply(Op::Div, &whole(&below)?);
    quotient.ok_or_else(|| invalid("a denominator is 0"))
}

/// A result on the table may be of any size.
fn whole(value: Any<'_, '_>) -> PyResult<Exact> {
    match integer(value) {
        Err(_) if value.is_exact_instance_of::<PyInt>() => {
            value.str()?.to_str()?.parse().map_err(invalid)
        }
        outcome => outcome.map(Exact::from),
    }
}

/// An `int`, or a `Fraction` if it is not whole.
pub(crate) fn exact_to_python(py: Python<'_>, number: &Exact) -> PyResult<Py<PyAny>> {
    static FRACTION: PyOnceLock<Py<PyType>> = PyOnceLock::new();
    let fraction = || FRACTION.import(py, "fractions", "Fraction");
    match number.small_parts() {
        Some((whole, 1)) => whole.into_py_any(py),
        Some(parts) => Ok(fraction()?.call1(parts)?.unbind()),
        None if number.is_whole() => {
            py.get_type::<PyInt>().call1((number.to_string(),))?.into_py_any(py)
        }
        None => Ok(fraction()?.call1((number.to_string(),))?.unbind()),
    }
}

/// A target of any sign, as `read` accepts it.
pub(crate) fn signed_target(value: Any<'_, '_>, read: Read) -> PyResult<i128> {
    read(value).map_err(about(Role::Target, value))
}

pub(crate) fn natural(value: &Bound<'_, PyAny>) -> PyResult<u64> {
    unsigned(integer(value)?)
}

/// A target that is not negative.
pub(crate) fn target(value: Any<'_, '_>) -> PyResult<u64> {
    natural(value).map_err(about(Role::Target, value))
}

/// Adds to the message of a refusal what the number was meant to be.
fn about(role: Role, value: Any<'_, '_>) -> impl FnOnce(PyErr) -> PyErr {
    move |error| {
        let py = value.py();
        let message = || format!("{} ({role})", error.value(py));
        if error.get_type(py).is(py.get_type::<PyValueError>()) {
            PyValueError::new_err(message())
        } else if error.get_type(py).is(py.get_type::<PyTypeError>()) {
            PyTypeError::new_err(message())
        } else {
            error
        }
    }
}

pub(crate) fn goal((low, high): Ends<'_>) -> PyResult<Goal> {
    Goal::new(natural(&low)?, natural(&high)?).map_err(invalid)
}

/// The game's deal, with whatever of these is given in place of its own.
pub(crate) fn recipe(
    game: &NamedGame,
    pool: Option<&str>,
    range: Option<Ends<'_>>,
    tiles: Option<RangeInclusive<usize>>,
) -> PyResult<Recipe> {
    let pool = pool.map(str::parse).transpose().map_err(invalid)?;
    let targets = match range {
        Some((low, high)) => Some(natural(&low)?..=natural(&high)?),
        None => None,
    };
    game.recipe_with(pool, targets, tiles).map_err(invalid)
}

fn unsigned(number: i128) -> PyResult<u64> {
    number.try_into().map_err(|_| invalid(InputError::NotANumber(number.to_string())))
}

/// Any iterable of what `read` accepts, or a string of numbers.
pub(crate) fn tiles(
    value: &Bound<'_, PyAny>,
    read: Read,
    spelling: Spelling,
) -> PyResult<Vec<u64>> {
    let any_sequence = || sequence(value, spelling, |item| unsigned(read(item)?), |tile| tile);
    plain_list(value).map_or_else(any_sequence, Ok)
}

/// The usual case, which needs no iterator object and has nothing to explain: a `list` of `int`s.
fn plain_list(value: &Bound<'_, PyAny>) -> Option<Vec<u64>> {
    let list = value.cast_exact::<PyList>().ok().filter(|list| list.len() <= Tiles::MAX)?;
    let mut tiles = Vec::with_capacity(list.len());
    for item in list {
        tiles.push(item.cast_exact::<PyInt>().ok()?.extract().ok()?);
    }
    Some(tiles)
}

/// The same for the numbers on a table.
pub(crate) fn table(value: &Bound<'_, PyAny>, spelling: Spelling) -> PyResult<Vec<Exact>> {
    sequence(value, spelling, exact, |tile| i128::from(tile).into())
}

fn sequence<T>(
    value: &Bound<'_, PyAny>,
    spelling: Spelling,
    read: impl Fn(&Bound<'_, PyAny>) -> PyResult<T>,
    from_tile: fn(u64) -> T,
) -> PyResult<Vec<T>> {
    if let Ok(text) = value.cast::<PyString>() {
        let tiles = parse_unsigned(&spelling.tiles(&text.to_string_lossy()))
            .map_err(|error| invalid(error.of(Role::Tile)))?;
        return Ok(tiles.into_iter().map(from_tile).collect());
    }
    if value.is_instance_of::<PyBytes>()
        || value.is_instance_of::<PyByteArray>()
        || value.is_instance_of::<PyDict>()
    {
        return Err(PyTypeError::new_err(format!(
            "the numbers are {}, not a sequence of integers",
            value.get_type().name()?
        )));
    }
    let mut numbers = Vec::with_capacity(8);
    for item in value.try_iter()? {
        if numbers.len() == Tiles::MAX {
            return Err(invalid(format_args!(
                "more than {} numbers were given to play with",
                Tiles::MAX
            )));
        }
        let item = item?;
        numbers.push(match card(&item, spelling) {
            Some(tile) => from_tile(tile),
            None => read(&item).map_err(about(Role::Tile, &item))?,
        });
    }
    Ok(numbers)
}

/// The number of a card that is given as a string, such as `"K"` or `"7"`.
fn card(item: Any<'_, '_>, spelling: Spelling) -> Option<u64> {
    let text = item.cast::<PyString>().ok().filter(|_| spelling == Spelling::Cards)?;
    spelling.numbers(text.to_str().ok()?).parse().ok()
}
