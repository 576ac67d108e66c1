//! What a cell shows, as text.

use std::borrow::Cow;

use calamine::{DataRef, ExcelDateTime};

/// A spreadsheet keeps fifteen digits of a number that is typed, and drops the rest.
const FIRST_ROUNDED: f64 = 1e15;

/// An empty cell is passed over, so a tile that was never worked out would vanish without this.
pub(super) const NOT_CALCULATED: &str = "#NOT-CALCULATED";

pub(super) fn text<'a>(value: &'a DataRef<'_>) -> Cow<'a, str> {
    match value {
        DataRef::Empty => "".into(),
        DataRef::SharedString(text) => (*text).into(),
        DataRef::String(text) | DataRef::DurationIso(text) => text.into(),
        DataRef::DateTimeIso(time) => iso_time(time).into(),
        DataRef::Int(number) => number.to_string().into(),
        DataRef::Float(number) => float(*number).into(),
        DataRef::Bool(truth) => if *truth { "TRUE" } else { "FALSE" }.into(),
        DataRef::DateTime(time) => date(time).into(),
        DataRef::Error(error) => error.to_string().into(),
    }
}

fn float(number: f64) -> String {
    if number.abs() >= FIRST_ROUNDED {
        return format!("{number:e}, a rounded float");
    }
    // Those fifteen digits are what the sheet shows for `=0.07*100`, which is stored as just over 7.
    format!("{number:.14e}").parse().unwrap_or(number).to_string()
}

/// With its `T`, no date or time can be taken for a number, a list of tiles or a subtraction.
fn date(time: &ExcelDateTime) -> String {
    let (year, month, day, hour, minute, second, _) = time.to_ymd_hms_milli();
    format!("{year:04}-{month:02}-{day:02}T{hour:02}:{minute:02}:{second:02}")
}

/// The same for a date or a time that is stored as text.
pub(super) fn iso_time(time: &str) -> String {
    if time.contains('T') {
        time.into()
    } else if time.contains(':') {
        format!("T{time}")
    } else {
        format!("{time}T00:00:00")
    }
}
