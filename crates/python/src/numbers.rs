//! Python's integers, and NumPy's, as targets and tiles. Nothing is rounded.

use countdown_core::{Goal, InputError, Pool, Tiles, parse_integer, parse_unsigned};
use pyo3::exceptions::{PyOverflowError, PyTypeError};
use pyo3::prelude::*;
use pyo3::types::{PyBool, PyByteArray, PyBytes, PyDict, PyFloat, PyInt, PyList, PyString};

use crate::outcome::invalid;

/// Above this a float may have lost digits.
const LARGEST_EXACT_FLOAT: f64 = (1u64 << f64::MANTISSA_DIGITS) as f64;

pub(crate) type Any<'a, 'py> = &'a Bound<'py, PyAny>;

/// The first and the last value of a range.
pub(crate) type Ends<'py> = (Bound<'py, PyAny>, Bound<'py, PyAny>);

type Read = fn(&Bound<'_, PyAny>) -> PyResult<i128>;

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

pub(crate) fn natural(value: &Bound<'_, PyAny>) -> PyResult<u64> {
    unsigned(integer(value)?)
}

pub(crate) fn goal((low, high): Ends<'_>) -> PyResult<Goal> {
    Goal::new(natural(&low)?, natural(&high)?).map_err(invalid)
}

/// `None` is television's.
pub(crate) fn pool(text: Option<&str>) -> PyResult<Pool> {
    match text {
        Some(text) => text.parse().map_err(invalid),
        None => Ok(Pool::default()),
    }
}

/// A pair of a target and its tiles.
pub(crate) fn puzzle(pair: Any<'_, '_>) -> PyResult<(u64, Vec<u64>)> {
    let (target, numbers): (Bound<'_, PyAny>, Bound<'_, PyAny>) = pair.extract()?;
    Ok((natural(&target)?, tiles(&numbers, integer)?))
}

pub(crate) fn unsigned(number: i128) -> PyResult<u64> {
    number.try_into().map_err(|_| invalid(InputError::NotANumber(number.to_string())))
}

/// Any iterable of what `read` accepts, or a string of numbers.
pub(crate) fn tiles(value: &Bound<'_, PyAny>, read: Read) -> PyResult<Vec<u64>> {
    // The usual case needs no iterator object.
    if let Ok(list) = value.cast_exact::<PyList>() {
        return gather(list.iter().map(Ok), read);
    }
    if let Ok(text) = value.cast::<PyString>() {
        return parse_unsigned(&text.to_string_lossy()).map_err(invalid);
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
    gather(value.try_iter()?, read)
}

fn gather<'py>(
    items: impl Iterator<Item = PyResult<Bound<'py, PyAny>>>,
    read: Read,
) -> PyResult<Vec<u64>> {
    let mut tiles = Vec::with_capacity(8);
    for item in items {
        if tiles.len() == Tiles::MAX {
            return Err(invalid(format_args!(
                "more than {} numbers were given to play with",
                Tiles::MAX
            )));
        }
        tiles.push(unsigned(read(&item?)?)?);
    }
    Ok(tiles)
}
