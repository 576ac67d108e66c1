//! Results as text and as JSON.

use std::fmt::Display;

use countdown_api::{Answer, Halt, Notation};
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

/// Prints results in the form that was asked for.
#[derive(Clone, Copy)]
pub(crate) struct Printer<'a> {
    pub(crate) console: &'a Console,
    pub(crate) as_json: bool,
}

impl Printer<'_> {
    pub(crate) fn answer(&self, answer: &Answer) {
        match answer.notation {
            _ if self.as_json => self.console.print_bytes(&json(answer)),
            Notation::Steps => self.console.print_paragraph(&answer.to_string()),
            _ => self.console.print(answer),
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
