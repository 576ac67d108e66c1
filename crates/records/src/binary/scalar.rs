//! Numbers, times and UUIDs, each as what it means and not as it is stored.

use std::fmt::Display;

use arrow_array::cast::AsArray;
use arrow_array::temporal_conversions::{as_datetime, as_time};
use arrow_array::types::{
    Decimal32Type, Decimal64Type, Decimal128Type, Decimal256Type, DecimalType, Float16Type,
    Float32Type, Float64Type,
};
use arrow_array::{
    Array, ArrowPrimitiveType, PrimitiveArray, downcast_integer_array, downcast_primitive_array,
    downcast_temporal_array,
};
use arrow_schema::DataType;

use crate::row::{Dialect, Value};

/// The bits of precision in a 16-bit float.
const HALF_DIGITS: u32 = 11;

pub(super) fn value(array: &dyn Array, row: usize) -> Value<'static> {
    match array.data_type() {
        kind if kind.is_integer() => downcast_integer_array! {
            array => Value::Integer(array.value(row).into()),
            _ => Value::Null,
        },
        DataType::Null => Value::Null,
        DataType::Boolean => Value::Json(array.as_boolean().value(row).to_string().into()),
        DataType::Float16 => float(array.as_primitive::<Float16Type>().value(row), HALF_DIGITS),
        DataType::Float32 => {
            float(array.as_primitive::<Float32Type>().value(row), f32::MANTISSA_DIGITS)
        }
        DataType::Float64 => {
            float(array.as_primitive::<Float64Type>().value(row), f64::MANTISSA_DIGITS)
        }
        DataType::Decimal32(..) => decimal::<Decimal32Type>(array, row),
        DataType::Decimal64(..) => decimal::<Decimal64Type>(array, row),
        DataType::Decimal128(_, 0) => {
            Value::Integer(array.as_primitive::<Decimal128Type>().value(row))
        }
        DataType::Decimal128(..) => decimal::<Decimal128Type>(array, row),
        DataType::Decimal256(..) => decimal::<Decimal256Type>(array, row),
        kind => {
            let time = downcast_temporal_array! { array => time(array, row), _ => None };
            // A duration, or a time beyond the calendar, is given with its unit.
            time.map(|time| Value::Time(time.into())).unwrap_or_else(|| {
                text(downcast_primitive_array! {
                    array => format!("{:?} as {kind}", array.value(row)),
                    _ => kind.to_string(),
                })
            })
        }
    }
}

/// Sixteen bytes that are no text, in the usual form of a UUID.
pub(super) fn uuid(bytes: &[u8]) -> Option<Value<'static>> {
    let number = u128::from_be_bytes(bytes.try_into().ok()?);
    if bytes.iter().all(|byte| (b' '..=b'~').contains(byte)) {
        return None;
    }
    let digits = format!("{number:032x}");
    Some(text([0..8, 8..12, 12..16, 16..20, 20..32].map(|group| &digits[group]).join("-")))
}

fn text(text: String) -> Value<'static> {
    Value::Text(text.into(), Dialect::Unknown)
}

fn float(stored: impl Into<f64> + Display + Copy, bits: u32) -> Value<'static> {
    let number: f64 = stored.into();
    if !number.is_finite() {
        Value::Null
    } else if number.abs() > f64::from(bits).exp2() {
        text(format!("{number:e}, a rounded float"))
    } else if number.fract() == 0.0 {
        Value::Integer(number as i128)
    } else {
        Value::Json(stored.to_string().into())
    }
}

fn decimal<T: DecimalType>(array: &dyn Array, row: usize) -> Value<'static> {
    let array = array.as_primitive::<T>();
    Value::Json(array.value_as_string(row).into())
}

/// As ISO 8601 has it. An instant is given in UTC.
fn time<T: ArrowPrimitiveType<Native: Into<i64>>>(
    array: &PrimitiveArray<T>,
    row: usize,
) -> Option<String> {
    let count = array.value(row).into();
    Some(match array.data_type() {
        DataType::Time32(_) | DataType::Time64(_) => as_time::<T>(count)?.to_string(),
        DataType::Date32 | DataType::Date64 => as_datetime::<T>(count)?.date().to_string(),
        DataType::Timestamp(_, Some(_)) => format!("{:?}Z", as_datetime::<T>(count)?),
        _ => format!("{:?}", as_datetime::<T>(count)?),
    })
}
