//! Rows without a header: lines of text, JSON objects, and the items of JSON arrays.

use std::io;
use std::ops::ControlFlow::{self, Break, Continue};

use super::bracket::{Bracket, bracket};
use super::buffer::{Text, is_blank};
use super::header::Headers;
use super::json::{self, Extent};
use super::table::another_header;
use super::{envelope, utf8};
use crate::pick::Path;
use crate::record::MOST_BYTES;
use crate::row::Value;
use crate::{Fields, Record, RecordError, Setting};

/// Where the reader is.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Place {
    /// Before the array that holds the records.
    Seeking,
    InArray,
    /// After that array, with so many brackets around it still open.
    Leaving(usize),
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
        match self.place {
            Place::AfterJson | Place::LineStart => text.line_number(),
            Place::Seeking | Place::InArray | Place::Leaving(_) => self.items + 1,
        }
    }

    /// Reads a record, or what stands between two. `false` at the end.
    pub(super) fn step(
        &mut self,
        text: &mut Text,
        fields: &Fields,
        headers: &mut Headers,
        out: &mut Vec<Record>,
    ) -> io::Result<bool> {
        let is_in_array = self.place == Place::InArray;
        if let (Some(path), false) = (&fields.records, is_in_array) {
            return self.envelope(text, path, fields, out);
        }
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
                let leaving = fields.records.as_ref().map(|path| Place::Leaving(path.depth()));
                self.place = leaving.unwrap_or(Place::AfterJson);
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

    /// Reads on toward the next array at the `path`. Files that were joined have one each.
    fn envelope(
        &mut self,
        text: &mut Text,
        path: &Path,
        fields: &Fields,
        out: &mut Vec<Record>,
    ) -> io::Result<bool> {
        let number = self.items + 1;
        if let Place::Leaving(open @ 1..) = self.place {
            let Some(open) = envelope::leave(text, open)? else {
                let line = text.line_number();
                out.push(Record::last(number, format_args!("the JSON is broken on line {line}")));
                return Ok(false);
            };
            self.place = Place::Leaving(open);
            return Ok(true);
        }
        let is_first = self.place == Place::Seeking;
        if !envelope::find(text)? && !is_first {
            return Ok(false);
        }
        if let Err(names) = envelope::enter(text, path)? {
            let error = envelope::no_array(path, &names, fields);
            out.push(if is_first { Record::bad(1, error) } else { Record::last(number, error) });
            return Ok(false);
        }
        self.place = Place::InArray;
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
        let read = match self.whole_line(text, fields) {
            Some(record) => Continue(record),
            None => self.any_value(text, fields)?,
        };
        let goes_on = read.is_continue();
        let (Continue(record) | Break(record)) = read;
        out.push(record);
        self.has_records = true;
        if self.place == Place::InArray {
            self.items += 1;
        } else {
            self.place = Place::AfterJson;
        }
        Ok(goes_on)
    }

    /// Most often a value is just a line, and then it is read only once.
    fn whole_line(&mut self, text: &mut Text, fields: &Fields) -> Option<Record> {
        let line = text.line_number();
        if self.place == Place::InArray || std::mem::replace(&mut self.tried_line, line) == line {
            return None;
        }
        let length = memchr::memchr(b'\n', text.rest()).filter(|&length| length <= MOST_BYTES)?;
        self.take_value(text, length, fields).ok()
    }

    /// Takes a value of any extent. With `Break`, there is no telling where the next one starts.
    fn any_value(
        &mut self,
        text: &mut Text,
        fields: &Fields,
    ) -> io::Result<ControlFlow<Record, Record>> {
        let (number, line) = (self.next_number(text), text.line_number());
        let is_in_array = self.place == Place::InArray;
        let last = |fault: &str| {
            Break(Record::last(
                number,
                format_args!("the record that starts on line {line} {fault}"),
            ))
        };
        let error = match json::extent(text)? {
            Extent::Whole(length) => match self.take_value(text, length, fields) {
                Ok(record) => return Ok(Continue(record)),
                Err(error) => error,
            },
            Extent::Broken(error) => error,
            Extent::TooLong => {
                let is_json = json::pass_long(text)?;
                if !is_json && (is_in_array || text.line_number() > line + 1) {
                    return Ok(last("is longer than 1 MiB"));
                }
                if !is_json && text.line_number() == line {
                    text.pass_line()?;
                }
                self.is_broken = false;
                return Ok(Continue(Record::bad(number, self.too_long(fields))));
            }
        };
        let fault = format!("is not JSON: {}", cause(&error, line));
        if is_in_array || spans_lines(text.rest(), &error) {
            return Ok(last(&fault));
        }
        text.pass_line()?;
        self.is_broken = self.is_json;
        Ok(Continue(Record::bad(number, RecordError::Malformed(format!("the record {fault}")))))
    }

    /// Takes so many bytes, if they are a value.
    fn take_value(
        &mut self,
        text: &mut Text,
        length: usize,
        fields: &Fields,
    ) -> Result<Record, serde_json::Error> {
        let record = value_record(self.next_number(text), &text.rest()[..length], fields)?;
        text.take(length);
        self.is_broken = false;
        Ok(record)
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
