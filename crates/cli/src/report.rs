//! Results as text and as JSON.

use std::fmt::Display;

use countdown_core::{Halt, Notation, Puzzle, Solution, Verdict};
use serde::{Serialize, Serializer};
use serde_json::value::RawValue;

use crate::console::Console;

/// Serialises what a value prints, as a string.
pub(crate) struct Text<T>(pub(crate) T);

impl<T: Display> Serialize for Text<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(&self.0)
    }
}

pub(crate) fn json(record: &impl Serialize) -> Vec<u8> {
    let mut bytes = Vec::with_capacity(192);
    serde_json::to_writer(&mut bytes, record).expect("records have only string keys");
    bytes
}

/// For flags that appear in a record only when they are `false`.
pub(crate) fn is_true(flag: &bool) -> bool {
    *flag
}

/// A solution, and what it is a solution to.
#[derive(Clone, Copy)]
pub(crate) struct Answer<'a> {
    pub(crate) target: u64,
    pub(crate) numbers: &'a [u64],
    pub(crate) solution: &'a Solution,
    pub(crate) proven: bool,
}

impl<'a> Answer<'a> {
    pub(crate) fn to(puzzle: &'a Puzzle, solution: &'a Solution, halt: Option<Halt>) -> Self {
        Self { target: puzzle.target(), numbers: puzzle.tiles(), solution, proven: halt.is_none() }
    }

    pub(crate) fn record(self, notation: Notation) -> impl Serialize + 'a {
        #[derive(Serialize)]
        struct Record<'a, E> {
            target: u64,
            numbers: &'a [u64],
            value: u64,
            distance: u64,
            used: usize,
            expression: E,
            #[serde(skip_serializing_if = "is_true")]
            proven: bool,
        }
        let Self { target, numbers, solution, proven } = self;
        Record {
            target,
            numbers,
            value: solution.value(),
            distance: solution.distance(target),
            used: solution.expr().tile_count(),
            expression: Text(solution.expr().display(notation)),
            proven,
        }
    }
}

/// Prints results in the form that was asked for.
#[derive(Clone, Copy)]
pub(crate) struct Printer<'a> {
    pub(crate) console: &'a Console,
    pub(crate) notation: Notation,
    pub(crate) as_json: bool,
}

impl Printer<'_> {
    pub(crate) fn answer(&self, answer: Answer<'_>) {
        if self.as_json {
            return self.console.print_bytes(&json(&answer.record(self.notation)));
        }
        let text = answer.solution.display(self.notation);
        let text = match answer.solution.distance(answer.target) {
            0 => text.to_string(),
            distance => format!("{text} ({distance} away)"),
        };
        match self.notation {
            Notation::Steps => self.console.print_paragraph(&text),
            _ => self.console.print_bytes(text.as_bytes()),
        }
    }
}

/// Prints how many there are, or how many were found before a limit.
pub(crate) fn print_count(
    console: &Console,
    as_json: bool,
    count: impl Display,
    halt: Option<Halt>,
) {
    match (as_json, halt.filter(|&halt| halt != Halt::Enough)) {
        (false, _) => console.print(count),
        (true, None) => console.print(format_args!(r#"{{"count":{count}}}"#)),
        (true, Some(_)) => console.print(format_args!(r#"{{"count":{count},"complete":false}}"#)),
    };
}

/// The record of `check`.
#[derive(Serialize)]
pub(crate) struct Judgement<'a> {
    target: u64,
    numbers: &'a [u64],
    verdict: &'static str,
    points: u8,
    /// A whole value is a JSON number, however long.
    #[serde(skip_serializing_if = "Option::is_none")]
    value: Option<Box<RawValue>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    reason: Option<String>,
}

impl<'a> Judgement<'a> {
    pub(crate) fn new(puzzle: &'a Puzzle, verdict: &Verdict) -> Self {
        let (name, value, reason) = match verdict {
            Verdict::Exact => ("exact", Some(puzzle.target().to_string()), None),
            Verdict::Miss(value) if value.is_whole() => ("miss", Some(value.to_string()), None),
            Verdict::Miss(value) => ("miss", Some(format!("\"{value}\"")), None),
            Verdict::Illegal(reason) => ("illegal", None, Some(reason.to_string())),
        };
        Self {
            target: puzzle.target(),
            numbers: puzzle.tiles(),
            verdict: name,
            points: verdict.points(),
            value: value.and_then(|text| RawValue::from_string(text).ok()),
            reason,
        }
    }
}

/// A record, after the place in the input that it answers.
#[derive(Serialize)]
pub(crate) struct Located<'a, T> {
    pub(crate) line: u64,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) id: Option<&'a RawValue>,
    #[serde(flatten)]
    pub(crate) record: T,
}

/// The record for a bad line of input.
pub(crate) fn error_record(error: impl Display) -> impl Serialize {
    #[derive(Serialize)]
    struct Record<E> {
        error: E,
    }
    Record { error: Text(error) }
}
