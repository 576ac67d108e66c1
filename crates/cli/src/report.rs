//! Results as text and as JSON.

use std::fmt::Display;

use countdown_api::{Answer, Halt, Notation};
use serde::{Serialize, Serializer};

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
    append(&mut bytes, record);
    without_controls(bytes)
}

/// JSON may hold DEL and the C1 controls as they are, but a terminal would obey them.
fn without_controls(json: Vec<u8>) -> Vec<u8> {
    if json.iter().fold(0, |most, &byte| byte.max(most)) < 0x7F {
        return json;
    }
    let mut escaped = String::new();
    for sign in String::from_utf8_lossy(&json).chars() {
        match sign {
            '\u{7F}'..='\u{9F}' => escaped += &format!("\\u{:04x}", u32::from(sign)),
            _ => escaped.push(sign),
        }
    }
    escaped.into_bytes()
}

fn append(bytes: &mut Vec<u8>, value: &impl Serialize) {
    serde_json::to_writer(bytes, value).expect("records have only string keys");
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
        if self.as_json {
            self.console.print_bytes(&json(answer));
        } else if answer.notation == Notation::Steps {
            self.console.print_paragraph(&answer.to_string());
        } else {
            self.console.print(answer);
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
    let is_complete = matches!(halt, None | Some(Halt::Enough));
    if !as_json {
        console.print(count);
    } else if is_complete {
        console.print(format_args!(r#"{{"count":{count}}}"#));
    } else {
        console.print(format_args!(r#"{{"count":{count},"complete":false}}"#));
    }
}

/// A record, after the place in the input that it answers, and any `id` as JSON.
pub(crate) fn located(
    file: Option<&str>,
    line: u64,
    id: Option<&str>,
    record: &impl Serialize,
) -> Vec<u8> {
    let mut bytes = Vec::with_capacity(192);
    bytes.push(b'{');
    if let Some(file) = file {
        bytes.extend(br#""file":"#);
        append(&mut bytes, &file);
        bytes.push(b',');
    }
    bytes.extend(br#""line":"#);
    append(&mut bytes, &line);
    if let Some(id) = id {
        bytes.extend(br#","id":"#);
        bytes.extend(id.bytes());
    }
    // The record's opening brace becomes the comma before its fields.
    let brace = bytes.len();
    append(&mut bytes, record);
    bytes[brace] = b',';
    without_controls(bytes)
}

/// The record for a bad line of input.
pub(crate) fn error_record(error: impl Display) -> impl Serialize {
    #[derive(Serialize)]
    struct Record<E> {
        error: E,
    }
    Record { error: Text(error) }
}
