//! Numbers as programs and spreadsheets write them. Nothing is rounded.

use std::borrow::Cow;

use countdown_core::{InputError, Role, is_grouped, narrow, parse_integer, parse_integers};
use countdown_game::Spelling;

use super::fields::Target;
use crate::RecordError;
use crate::row::{Dialect, Value};

/// What may stand between the thousands of one number.
const SEPARATORS: [char; 7] = [',', ' ', '\u{A0}', '\u{202F}', '\u{2009}', '\'', '’'];

const COLONS: [char; 2] = [':', '：'];

/// What R, pandas and databases write in an empty cell.
const MISSING: [&str; 5] = ["NA", "<NA>", "NULL", "null", "None"];

/// Whether a cell of a tile holds none.
pub(super) fn is_missing(value: &Value<'_>) -> bool {
    *value == Value::Null || value.text().is_some_and(|text| MISSING.contains(&&*text))
}

pub(super) fn target(value: &Value<'_>) -> Result<i128, RecordError> {
    one(value).map_err(|error| named(error, |error| error.of(Role::Target)))
}

pub(super) fn tile(value: &Value<'_>) -> Result<i128, RecordError> {
    one(value).map_err(|error| named(error, |error| error.of(Role::Tile)))
}

/// Reads a field that holds the tiles, and perhaps the target after them.
pub(super) fn tiles(value: &Value<'_>, has_target: bool) -> Result<Vec<i128>, RecordError> {
    let place = if has_target { Target::Last } else { Target::Fixed(0) };
    list(value, has_target).map_err(|error| named_by_place(error, value, place))
}

/// The value as a text of plain numbers, if `respell` finds any other `spelling` in it.
pub(super) fn respelled(
    value: &Value<'_>,
    spelling: Spelling,
    respell: fn(Spelling, &str) -> Cow<'_, str>,
) -> Option<Value<'static>> {
    if spelling == Spelling::Plain {
        return None;
    }
    match respell(spelling, &written(value)) {
        Cow::Owned(plain) => Some(Value::Text(plain.into(), Dialect::Unknown)),
        Cow::Borrowed(_) => None,
    }
}

/// A value as it was written, but for the comment of a line.
fn written<'a>(value: &'a Value<'_>) -> Cow<'a, str> {
    match value {
        Value::Line(line) => numbers_of(line),
        _ => value.text().unwrap_or_else(|| value.to_json().into()),
    }
}

/// Says whether a bad number of a `list` is the target, which is where `target` says, or a tile.
fn named_by_place(error: RecordError, list: &Value<'_>, target: Target) -> RecordError {
    let text = written(list);
    named(error, |error| match target {
        Target::Own => error.after_target(&text),
        Target::Last => error.before_target(&text),
        Target::Fixed(_) | Target::Usual(_) => error.of(Role::Tile),
    })
}

fn named(error: RecordError, name: impl FnOnce(InputError) -> InputError) -> RecordError {
    if let RecordError::Input(error) = error { name(error).into() } else { error }
}

/// Reads a field that holds one number.
fn one(value: &Value<'_>) -> Result<i128, RecordError> {
    let refusal = || InputError::NotANumber(format!("{:.40}", value.to_json())).into();
    match value {
        Value::Integer(number) if number.unsigned_abs() <= u64::MAX.into() => Ok(*number),
        Value::Text(text, dialect) => cell(text, *dialect),
        Value::Json(json) => match value.text() {
            Some(text) => cell(&text, Dialect::Unknown),
            None => parse_integer(json)
                .ok()
                .or_else(|| Decimal::read(json)?.value())
                .ok_or_else(refusal),
        },
        _ => Err(refusal()),
    }
}

/// Whether a cell is a number of any kind, and so no name.
pub(crate) fn is_number(text: &str) -> bool {
    let text = with_usual_signs(text);
    text.contains(|c: char| c.is_ascii_digit()) && !text.contains(char::is_alphabetic)
}

/// Whether a line is numbers and nothing else.
pub(crate) fn is_numbers(text: &str) -> bool {
    line(text).is_ok_and(|numbers| !numbers.is_empty())
}

fn list(value: &Value<'_>, has_target: bool) -> Result<Vec<i128>, RecordError> {
    match (value, value.text()) {
        (_, Some(text)) => words(&text, has_target),
        (Value::List(items), _) => items.iter().map(one).collect(),
        (Value::Json(json), _) if json.starts_with('[') => match parse_integers(json) {
            Ok(numbers) => Ok(numbers),
            Err(_) => list(&value.opened().unwrap_or(Value::Null), has_target),
        },
        _ => Ok(vec![one(value)?]),
    }
}

/// Reads a row without names: a line of text, or a list that is read like one.
pub(super) fn bare(row: &Value<'_>, target: Target) -> Result<Vec<i128>, RecordError> {
    let is_list = |value: &Value<'_>| matches!(value, Value::Json(json) if json.starts_with('['));
    let read = || match (row, target) {
        (Value::Line(text), _) => line(text),
        (Value::Text(text, _), _) => line(text),
        (Value::List(items), Target::Own) if items.len() == 2 && is_list(&items[1]) => {
            Ok([vec![one(&items[0])?], list(&items[1], false)?].concat())
        }
        (Value::List(items), Target::Last) if items.len() == 2 && is_list(&items[0]) => {
            Ok([list(&items[0], false)?, vec![one(&items[1])?]].concat())
        }
        _ => list(row, false),
    };
    read().map_err(|error| named_by_place(error, row, target))
}

/// Reads a line of text, up to any comment.
fn line(text: &str) -> Result<Vec<i128>, RecordError> {
    Ok(parse_integers(&with_usual_signs(&numbers_of(text)))?)
}

/// A line without its comment. A colon parts numbers as a space does.
fn numbers_of(line: &str) -> Cow<'_, str> {
    let numbers = &line[..memchr::memchr(b'#', line.as_bytes()).unwrap_or(line.len())];
    if numbers.contains(COLONS) { numbers.replace(COLONS, " ").into() } else { numbers.into() }
}

/// Reads the numbers in one cell, also as other languages print lists: `(25, 50)`, `['25', '50']`.
fn words(text: &str, has_target: bool) -> Result<Vec<i128>, RecordError> {
    let written = text;
    let text = without_numpy(text).map_or_else(|| with_usual_signs(text), Cow::Owned);
    let plain = |sign| match sign {
        '(' | '{' => '[',
        ')' | '}' => ']',
        '\'' | '"' | '|' => ' ',
        // In any other cell it is more likely a time of day.
        ':' if has_target => ' ',
        other => other,
    };
    match parse_integers(&text.chars().map(plain).collect::<String>()) {
        // A tile and a target cannot be one number with thousands separators.
        Err(InputError::Ambiguous(word)) if has_target && word == text.trim() => {
            Ok(parse_integers(&format!("[{word}]"))?)
        }
        // The message quotes what was written, and not the brackets that stood in for it.
        Err(InputError::Brackets(_)) => Err(InputError::Brackets(format!("{written:.40}")).into()),
        outcome => Ok(outcome?),
    }
}

/// `[5,2]` for `[np.int64(5), np.int64(2)]` or `array([5, 2])`.
fn without_numpy(text: &str) -> Option<String> {
    let has_call = text.contains('(') && text.contains(char::is_alphabetic);
    if has_call { crate::python::to_json(text) } else { None }
}

/// Reads one number: `952`, `952.0`, `952,0`, `1,250`, `1 250` or `9.52e2`.
fn cell(written: &str, dialect: Dialect) -> Result<i128, RecordError> {
    let refusal = match parse_integer(written) {
        Ok(number) => return Ok(number),
        Err(refusal) => refusal,
    };
    let text = without_numpy(written).map_or_else(|| with_usual_signs(written.trim()), Cow::Owned);
    let is_doubtful = match parse_integer(&text) {
        Err(InputError::Ambiguous(_)) if text.contains('.') => dialect != Dialect::Commas,
        Err(InputError::Ambiguous(_)) => {
            dialect == Dialect::Semicolons
                && text.split_once(',').is_some_and(|(_, end)| end == "000")
        }
        _ => false,
    };
    let decimal = Decimal::read(&ungrouped(&text)).filter(|_| !is_doubtful);
    if decimal.as_ref().is_some_and(|decimal| decimal.may_be_rounded(text.contains('E'))) {
        let problem =
            format!("'{text:.40}' may have been rounded by a spreadsheet; save all its digits");
        return Err(RecordError::Malformed(problem));
    }
    decimal.and_then(|decimal| decimal.value()).ok_or(refusal.into())
}

/// The number without its thousands separators, if they are all in the right places.
fn ungrouped(text: &str) -> String {
    let (whole, decimals) = text.split_at(text.find('.').unwrap_or(text.len()));
    match SEPARATORS.into_iter().find(|&separator| is_grouped(whole, separator)) {
        Some(separator) => whole.replace(separator, "") + decimals,
        None => text.to_owned(),
    }
}

/// Full-width digits and signs as their usual forms.
fn with_usual_signs(text: &str) -> Cow<'_, str> {
    let usual = |sign: char| match sign {
        '、' => ',',
        '−' => '-',
        _ => narrow(sign),
    };
    if text.is_ascii() { text.into() } else { text.chars().map(usual).collect() }
}

/// A whole number as its written digits, and the zeros that its exponent adds to them.
struct Decimal {
    digits: i128,
    zeros: u32,
}

impl Decimal {
    fn read(text: &str) -> Option<Self> {
        let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
        let (whole, decimals) = mantissa.split_once(['.', ',']).unwrap_or((mantissa, ""));
        let digits = [whole, decimals].concat();
        let shift = i64::from(exponent.parse::<i32>().ok()?) - decimals.len() as i64;
        let (kept, dropped) =
            digits.split_at_checked(digits.len().checked_sub((-shift).max(0) as usize)?)?;
        let is_whole = dropped.bytes().all(|digit| digit == b'0');
        Some(Self { digits: kept.parse().ok().filter(|_| is_whole)?, zeros: shift.max(0) as u32 })
    }

    fn value(&self) -> Option<i128> {
        let value = self.digits.checked_mul(10i128.checked_pow(self.zeros)?)?;
        (value.unsigned_abs() <= u64::MAX.into()).then_some(value)
    }

    /// Spreadsheets write `E` and keep as few as three digits. Programs write `e` and keep six.
    fn may_be_rounded(&self, is_from_spreadsheet: bool) -> bool {
        let significant = self.digits.unsigned_abs().to_string().trim_end_matches('0').len();
        let fewest_kept = if is_from_spreadsheet { 3 } else { 6 };
        self.zeros > 0 && significant >= fewest_kept
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn json(text: &str) -> Result<i128, RecordError> {
        one(&Value::Json(text.into()))
    }

    #[test]
    fn whole_numbers_read_in_every_spelling() {
        let spellings = "1250| 1250.0|1250,0|1250,00|1.25e3|1.250000000000000000E+03|12500e-1|1,250|1 250|1\u{A0}250|1,250.00|１２５０";
        for text in spellings.split('|') {
            assert_eq!(cell(text, Dialect::Semicolons), Ok(1250), "{text}");
        }
        assert_eq!(cell("1e+05", Dialect::Unknown), Ok(100_000));
        assert_eq!(cell("952.000", Dialect::Commas), Ok(952));
        assert_eq!(cell("1,000", Dialect::Commas), Ok(1000));
        assert_eq!(json("1.23457e11"), Ok(123_457_000_000));
        assert_eq!(json("9007199254740993.0"), Ok((1 << 53) + 1));
    }

    #[test]
    fn doubtful_numbers_are_refused() {
        let spellings =
            "952.000|1,000|1.23457E+11|1.23E+11|9.525e2|952,5|1e-2147483648|é.é|1 25|1,250 000";
        for text in spellings.split('|') {
            assert!(cell(text, Dialect::Semicolons).is_err(), "{text}");
        }
        for text in ["1e20", "1e2147483647", "2.5", "true", "[1]"] {
            assert!(json(text).is_err(), "{text}");
        }
    }

    #[test]
    fn a_list_that_could_be_one_number_is_refused_unless_it_holds_the_target_too() {
        assert!(words("30,100,100", false).is_err());
        assert_eq!(words("30,100,100", true), Ok(vec![30, 100, 100]));
    }
}
