//! The first row of a table that has no header, which shows what parts its cells.

use super::header::Headers;
use super::opening::{Format, is_binary};
use crate::decode::Text;
use crate::split::{Table, is_blank, starts_json};
use crate::{Fields, Record, RecordError};

/// Takes lines until one makes a puzzle. Those before it are bad records, and go to `out`.
pub(crate) fn read(
    text: &mut Text,
    fields: &Fields,
    headers: &mut Headers,
    out: &mut Vec<Record>,
) -> Option<Format> {
    loop {
        if starts_json(text.rest(), text.is_complete())? {
            return Some(Format::Json);
        }
        let (number, line) = match text.take_line()? {
            (number, Ok(line)) => (number, line),
            (number, Err(error)) => {
                out.push(Record::bad(number, error));
                continue;
            }
        };
        if is_binary(line) {
            out.push(Record::bad(1, RecordError::Unsupported("a binary file")));
            return Some(Format::Unreadable);
        }
        if is_blank(line) {
            continue;
        }
        let mut fault = None;
        for delimiter in headers.delimiters(line) {
            let mut table = Table::without_header(delimiter);
            // A row that leaves a quote open cannot be judged yet.
            match table.record_alone(number, line, fields) {
                Some(record) if record.numbers().is_err() => fault = fault.or(Some(record)),
                _ => {
                    table.put_back(number, line.to_owned());
                    return Some(Format::Table(Box::new(table)));
                }
            }
        }
        if line.trim_start().starts_with("# ") {
            continue;
        }
        out.extend(fault);
        // No row can do better, so this one speaks for the file.
        if !fields.names_a_column() {
            return Some(Format::Unreadable);
        }
    }
}
