//! What is wrong, as a kind and its numbers. The page has the words.

use countdown_api::play::Exact;
use countdown_api::{Clash, DealError, Error, Halt, InputError, Reason, Unreadable};
use countdown_core::Tiles;
use serde::Serialize;

/// No more of what a person typed is quoted, so that a message fits a phone.
const MOST_QUOTED: usize = 24;

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(tag = "kind", rename_all = "camelCase", rename_all_fields = "camelCase")]
pub(crate) enum Problem {
    // A field.
    NotANumber { text: String },
    TooLarge { text: String },
    TooSmall { text: String },
    Ambiguous { text: String },
    NotACount { text: String, most: usize },
    NotAChoice { text: String },
    NotARange,
    NotAPool,
    TileCount { most: usize },
    TooManyPuzzles { most: usize },
    // Conditions that clash.
    MostBelow { needed: usize, most: usize },
    FewestAbove { least: usize, count: usize },
    CannotRequire { tile: String },
    ZeroClashes,
    // A deal or a search.
    OnlySoMany { count: u64 },
    TooRare,
    PoolTooSmall,
    NoLine,
    OutOfTime,
    OutOfMemory,
    Overflow,
    Impossible,
    // An answer or a move.
    Empty,
    Unreadable,
    Unpaired,
    NoBrackets,
    NotATile { number: String },
    Overused { tile: String, used: usize, given: usize },
    NotOnTable { number: String, is_repeat: bool, table: Vec<String> },
    Unused { numbers: Vec<String> },
    Negative { step: String },
    Fraction { step: String },
    ByZero,
    FalseResult { expression: String, value: String, claim: String },
    Operation { sign: String, allowed: String },
    OutOfLine { last: String },
}

/// A problem, and the field that has it.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Fault {
    field: &'static str,
    problem: Problem,
}

impl Fault {
    pub(crate) fn of<P: Into<Problem>>(field: &'static str) -> impl Fn(P) -> Self {
        move |problem| Self { field, problem: problem.into() }
    }

    pub(crate) fn in_field(self, field: &'static str) -> Self {
        Self { field, ..self }
    }
}

/// The start of a text.
pub(crate) fn quoted(text: &str) -> String {
    match text.char_indices().nth(MOST_QUOTED) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.into(),
    }
}

impl Problem {
    /// Why this `text` is no legal answer.
    pub(crate) fn of_answer(reason: Reason, text: &str) -> Self {
        let count = |brackets: [char; 4]| text.matches(brackets).count();
        let is_paired = count(['(', '[', '{', '（']) == count([')', ']', '}', '）']);
        match reason.into() {
            Self::Unreadable if !is_paired => Self::Unpaired,
            other => other,
        }
    }
}

impl From<InputError> for Problem {
    fn from(error: InputError) -> Self {
        match error {
            InputError::NotPositive(text) => InputError::NotANumber(text).into(),
            InputError::NotANumber(text) if text == "0" || text.starts_with('-') => {
                Self::TooSmall { text: quoted(&text) }
            }
            InputError::NotANumber(text) if text.len() >= 20 && text.parse::<f64>().is_ok() => {
                Self::TooLarge { text: quoted(&text) }
            }
            InputError::NotANumber(text) | InputError::Brackets(text) => {
                Self::NotANumber { text: quoted(&text) }
            }
            InputError::Ambiguous(text) => Self::Ambiguous { text: quoted(&text) },
            InputError::TileCount(_) => Self::TileCount { most: Tiles::MAX },
            InputError::NotARange(_) => Self::NotARange,
            InputError::Number(_, error) => (*error).into(),
            InputError::Clash(clash) => clash.into(),
            _ => Self::Impossible,
        }
    }
}

impl From<Clash> for Problem {
    fn from(clash: Clash) -> Self {
        match clash {
            Clash::NoTiles => Self::MostBelow { needed: 1, most: 0 },
            Clash::MinAboveMax { least: needed, most }
            | Clash::RequiredAboveMax { required: needed, most }
            | Clash::AllAboveMax { count: needed, most } => Self::MostBelow { needed, most },
            Clash::MinAboveCount { least, count } => Self::FewestAbove { least, count },
            Clash::NotATile(tile) | Clash::TooFewCopies(tile) => {
                Self::CannotRequire { tile: tile.to_string() }
            }
            Clash::Overflow(_) => Self::Overflow,
            Clash::ForcedWithZero => Self::ZeroClashes,
            _ => Self::Impossible,
        }
    }
}

impl From<Halt> for Problem {
    fn from(halt: Halt) -> Self {
        match halt {
            Halt::Memory => Self::OutOfMemory,
            Halt::WideStep => Self::Overflow,
            _ => Self::OutOfTime,
        }
    }
}

impl From<Error> for Problem {
    fn from(error: Error) -> Self {
        match error {
            Error::Input(error) => error.into(),
            Error::NoAnswer => Self::NoLine,
            Error::Stopped(halt) => halt.into(),
            Error::Unfilled(DealError::Exhausted(count)) => Self::OnlySoMany { count },
            Error::Unfilled(DealError::TooRare(_)) => Self::TooRare,
            Error::Unfilled(DealError::Pool(_)) => Self::PoolTooSmall,
            _ => Self::Impossible,
        }
    }
}

impl From<Reason> for Problem {
    fn from(reason: Reason) -> Self {
        let written = |numbers: &[Exact]| numbers.iter().map(Exact::to_string).collect();
        match reason {
            Reason::Empty => Self::Empty,
            Reason::Unreadable(Unreadable::NotOneLine) => Self::NoBrackets,
            Reason::Unreadable(_) | Reason::NotFound(_) => Self::Unreadable,
            Reason::HugeNumber(number) => Self::NotATile { number: quoted(&number) },
            Reason::NotATile(number) => Self::NotATile { number: number.to_string() },
            Reason::Overused { tile, used, given } => {
                Self::Overused { tile: tile.to_string(), used, given }
            }
            Reason::NotOnTable(missing) => Self::NotOnTable {
                number: missing.decimal.unwrap_or_else(|| missing.number.to_string()),
                is_repeat: missing.is_repeat,
                table: written(&missing.table),
            },
            Reason::Unused(tiles) => {
                Self::Unused { numbers: tiles.iter().map(u64::to_string).collect() }
            }
            Reason::LeftOver(numbers) => Self::Unused { numbers: written(&numbers) },
            Reason::Negative(left, right) => Self::Negative { step: format!("{left} - {right}") },
            Reason::Fraction(left, right) => Self::Fraction { step: format!("{left} / {right}") },
            Reason::ByZero(_) | Reason::ResultByZero(_) => Self::ByZero,
            Reason::FalseResult(fault) => Self::FalseResult {
                expression: quoted(fault.expression.trim()),
                value: fault.value.to_string(),
                claim: quoted(fault.claim.trim()),
            },
            Reason::Operation(op, ops) => {
                Self::Operation { sign: op.to_string(), allowed: ops.to_string() }
            }
            Reason::OutOfLine(last) => Self::OutOfLine { last: last.to_string() },
            _ => Self::Impossible,
        }
    }
}
