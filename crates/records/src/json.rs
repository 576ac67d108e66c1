//! One line of JSON Lines. Fields are kept as text, so no number passes through floating point.

use countdown_core::Puzzle;
use serde::Deserialize;
use serde_json::value::RawValue;

use crate::numbers::{self, Dialect};
use crate::{Record, RecordError};

#[derive(Deserialize)]
struct Fields<'a> {
    #[serde(borrow, alias = "Target", alias = "TARGET")]
    target: Option<&'a RawValue>,
    #[serde(
        borrow,
        alias = "nums",
        alias = "Nums",
        alias = "NUMS",
        alias = "Numbers",
        alias = "NUMBERS"
    )]
    numbers: Option<&'a RawValue>,
    #[serde(borrow, alias = "Id", alias = "ID")]
    id: Option<&'a RawValue>,
    #[serde(borrow, default, deserialize_with = "even_null", alias = "Answer", alias = "ANSWER")]
    answer: Option<&'a RawValue>,
}

/// A null answer is an empty one, not a missing field.
fn even_null<'a, D: serde::Deserializer<'a>>(input: D) -> Result<Option<&'a RawValue>, D::Error> {
    Deserialize::deserialize(input).map(Some)
}

pub(crate) fn record(line: u64, text: &str) -> Record {
    let fields = match serde_json::from_str::<Fields<'_>>(text) {
        Ok(fields) if text.trim_start().starts_with('{') => fields,
        Ok(_) => return Record::bare(line, Err(malformed("a list"))),
        Err(error) => {
            return Record::bare(line, Err(malformed(&error.to_string().replace("line 1 ", ""))));
        }
    };
    let answer = |raw: &RawValue| match raw.get() {
        "null" => String::new(),
        other => string(raw).unwrap_or_else(|| other.to_owned()),
    };
    Record {
        line,
        id: fields.id.map(|id| id.get().to_owned()),
        puzzle: puzzle(&fields),
        answer: fields.answer.map(answer),
    }
}

fn malformed(cause: &str) -> RecordError {
    RecordError::Malformed(format!("the line is not one JSON object: {cause:.200}"))
}

fn puzzle(fields: &Fields<'_>) -> Result<Puzzle, RecordError> {
    let target = number(fields.target.ok_or(RecordError::Missing("target"))?)?;
    let raw = fields.numbers.ok_or(RecordError::Missing("numbers or nums"))?;
    let tiles = match (serde_json::from_str::<Vec<&RawValue>>(raw.get()), string(raw)) {
        (Ok(items), _) => items.into_iter().map(number).collect::<Result<_, _>>()?,
        (_, Some(text)) => numbers::list(&text)?,
        _ => vec![number(raw)?],
    };
    Ok(Puzzle::new(target, tiles)?)
}

fn number(raw: &RawValue) -> Result<u64, RecordError> {
    match string(raw) {
        Some(text) => numbers::number(&text, Dialect::Unknown),
        None => numbers::number(raw.get(), Dialect::Json),
    }
}

fn string(raw: &RawValue) -> Option<String> {
    raw.get().starts_with('"').then(|| serde_json::from_str(raw.get()).ok())?
}
