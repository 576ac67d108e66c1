//! Rows without a header: lines of text, JSON objects, and the items of JSON arrays.

use std::io;

use super::bracket::{Bracket, bracket};
use super::buffer::{Text, is_blank};
use super::header::Headers;
use super::json::{self, Extent};
use super::table::another_header;
use super::utf8;
use crate::record::MOST_BYTES;
use crate::row::Value;
use crate::{Fields, Record, RecordError, Setting};

/// Where the reader is.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Place {
    /// Before the array that holds the records.
    Seeking,
    InArray,
    /// After a value, which a comma may follow.
    AfterJson,
    LineStart,
}

pub(super) struct Loose {
    place: Place,
    /// How many items the arrays have had.
    items: u64,
    is_json: bool,
    has_records: bool,
    /// After broken JSON, a line of numbers is a piece of something, and no puzzle.
    is_broken: bool,
    /// The last line on which a value started. Only the first there can be the whole line.
    tried_line: u64,
}

impl Loose {
    pub(super) fn new(is_json: bool) -> Self {
        Self {
            place: Place::LineStart,
            items: 0,
            is_json,
            has_records: false,
            is_broken: false,
            tried_line: 0,
        }
    }

    /// For a file whose records are the array at a path.
    pub(super) fn at_path() -> Self {
        Self { place: Place::Seeking, ..Self::new(true) }
    }

    /// The number of the record that is next.
    pub(super) fn next_number(&self, text: &Text) -> u64 {
        if self.place == Place::InArray { self.items + 1 } else { text.line_number() }
    }

    /// Reads a record, or what stands between two. `false` at the end.
    pub(super) fn step(
        &mut self,
        text: &mut Text,
        fields: &Fields,
        headers: &mut Headers,
        out: &mut Vec<Record>,
    ) -> io::Result<bool> {
        if let (Place::Seeking, Some(path)) = (self.place, &fields.records) {
            if let Err(names) = json::seek(text, path)? {
                out.push(Record::bad(1, no_array(path, &names, fields)));
                return Ok(false);
            }
            self.place = Place::InArray;
        }
        let is_in_array = self.place == Place::InArray;
        let Some(first) = text.peek()? else {
            if is_in_array {
                let problem = "the file ends before the ']' that closes its array".into();
                out.push(Record::bad(self.items + 1, RecordError::Malformed(problem)));
            }
            return Ok(false);
        };
        let is_gap = |byte: u8| match self.place {
            Place::LineStart => byte.is_ascii_whitespace(),
            _ => json::is_gap(byte),
        };
        match first {
            _ if is_gap(first) => {
                _ = text.take(text.rest().iter().take_while(|&&byte| is_gap(byte)).count());
            }
            b']' if is_in_array => {
                text.take(1);
                self.place = Place::AfterJson;
                return Ok(fields.records.is_none());
            }
            _ if is_in_array => return self.value(text, fields, out),
            b'{' => return self.value(text, fields, out),
            b'[' => match bracket(text, 0)? {
                Bracket::Array => {
                    text.take(1);
                    self.place = Place::InArray;
                }
                Bracket::List => return self.value(text, fields, out),
                Bracket::Line => return self.line(text, fields, headers, out),
            },
            _ => return self.line(text, fields, headers, out),
        }
        Ok(true)
    }

    fn line(
        &mut self,
        text: &mut Text,
        fields: &Fields,
        headers: &mut Headers,
        out: &mut Vec<Record>,
    ) -> io::Result<bool> {
        let before = text.bytes_taken;
        let length = text.line()?;
        if text.bytes_taken > before {
            // JSON may follow that byte-order mark.
            return Ok(true);
        }
        let number = text.line_number();
        self.place = Place::LineStart;
        let line = match text.take_line(length)? {
            Ok(line) => line,
            Err(error) => {
                out.push(Record::bad(number, error));
                return Ok(true);
            }
        };
        let shown = || String::from_utf8_lossy(line);
        let is_comment =
            |line: &str| line.trim_start_matches([' ', '\t', ',', ';']).starts_with('#');
        if !line.first().is_some_and(u8::is_ascii_digit)
            && (is_blank(&shown()) || is_comment(&shown()))
        {
            return Ok(true);
        }
        let record = if self.is_broken && !line.starts_with(b"[") {
            Record::bad(
                number,
                RecordError::Malformed(format!("the line is not JSON: '{:.40}'", shown())),
            )
        } else {
            line_record(number, line, fields)
        };
        if record.request.is_err() && headers.is_header(&shown(), fields) {
            out.push(another_header(number));
            return Ok(false);
        }
        self.is_broken |= self.is_json && record.request.is_err();
        self.has_records = true;
        out.push(record);
        Ok(true)
    }

    fn value(
        &mut self,
        text: &mut Text,
        fields: &Fields,
        out: &mut Vec<Record>,
    ) -> io::Result<bool> {
        let (number, line) = (self.next_number(text), text.line_number());
        let is_in_array = self.place == Place::InArray;
        // Most often a value is just a line, and then it is read only once.
        let whole_line = if is_in_array || std::mem::replace(&mut self.tried_line, line) == line {
            None
        } else {
            let length = memchr::memchr(b'\n', text.rest()).filter(|&length| length <= MOST_BYTES);
            length.and_then(|length| {
                Some((length, value_record(number, &text.rest()[..length], fields).ok()?))
            })
        };
        let found = match whole_line {
            Some(found) => Ok(found),
            None => match json::extent(text)? {
                Extent::Whole(length) => value_record(number, &text.rest()[..length], fields)
                    .map(|record| (length, record)),
                Extent::Broken(error) => Err(error),
                Extent::TooLong if json::pass_long(text)? => {
                    Ok((0, Record::bad(number, self.too_long(fields))))
                }
                Extent::TooLong if is_in_array || text.line_number() > line + 1 => {
                    out.push(Record::last(
                        number,
                        format_args!("the record that starts on line {line} is longer than 1 MiB"),
                    ));
                    return Ok(false);
                }
                Extent::TooLong => {
                    if text.line_number() == line {
                        text.pass_line()?;
                    }
                    Ok((0, Record::bad(number, self.too_long(fields))))
                }
            },
        };
        match found {
            Ok((length, record)) => {
                text.take(length);
                out.push(record);
                self.is_broken = false;
            }
            Err(error) if is_in_array || spans_lines(text.rest(), &error) => {
                out.push(Record::last(
                    number,
                    format_args!(
                        "the record that starts on line {line} is not JSON: {}",
                        cause(&error, line)
                    ),
                ));
                return Ok(false);
            }
            Err(error) => {
                text.pass_line()?;
                out.push(Record::bad(
                    number,
                    RecordError::Malformed(format!(
                        "the record is not JSON: {}",
                        cause(&error, line)
                    )),
                ));
                self.is_broken = self.is_json;
            }
        }
        self.has_records = true;
        if is_in_array {
            self.items += 1;
        } else {
            self.place = Place::AfterJson;
        }
        Ok(true)
    }

    fn too_long(&self, fields: &Fields) -> RecordError {
        if self.has_records || self.place == Place::InArray {
            return RecordError::TooLong;
        }
        RecordError::Malformed(format!(
            "the record is longer than 1 MiB; if it holds the records, name their array with {}; if pandas wrote it, save it with orient=\"records\"",
            fields.name_of(Setting::RecordsPath)
        ))
    }
}

/// The record for a line of text, which may be a list.
pub(super) fn line_record(number: u64, line: &[u8], fields: &Fields) -> Record {
    utf8::checked(fields, |utf8| {
        let line = utf8.text(line);
        let list = line.trim_start().starts_with('[').then(|| Value::parse(&line).ok());
        fields.pick(number, &list.flatten().unwrap_or(Value::Line(&line)))
    })
}

fn value_record(number: u64, json: &[u8], fields: &Fields) -> Result<Record, serde_json::Error> {
    let mut failure = None;
    let record = utf8::checked(fields, |utf8| match Value::parse(&utf8.text(json)) {
        Ok(row) => fields.pick(number, &row),
        Err(error) => {
            failure = Some(error);
            Record::bad(number, RecordError::TooLong)
        }
    });
    failure.map_or(Ok(record), Err)
}

/// Whether broken JSON went on past its first line, into one that starts no record of its own.
fn spans_lines(json: &[u8], error: &serde_json::Error) -> bool {
    let later = json.iter().skip_while(|&&byte| byte != b'\n').find(|&&byte| byte != b'\n');
    (error.line(), error.column()) > (2, 0)
        && later.is_some_and(|&next| next != json[0] && next != b'`')
}

/// The library's words, but with the line of the file, for a value that starts on `first_line`.
fn cause(error: &serde_json::Error, first_line: u64) -> String {
    let message = error.to_string();
    let words = message.split(" at line ").next().unwrap_or_default();
    match (error.line() as u64, error.column()) {
        _ if error.is_eof() || words.starts_with("control") && error.column() == 0 => {
            "a quote or a bracket is not closed".into()
        }
        (..=1, column) => format!("{words} at column {column}"),
        (line, column) => format!("{words} at line {} column {column}", first_line + line - 1),
    }
}

fn no_array(path: &crate::pick::Path, names: &[String], fields: &Fields) -> RecordError {
    let found = match names {
        [] => "the file is not one JSON object".into(),
        names => format!("the nearest fields are {}", names.join(", ")),
    };
    let setting = fields.name_of(Setting::Records);
    RecordError::Fields(format!("there is no array at '{path}' for {setting}: {found}"))
}
