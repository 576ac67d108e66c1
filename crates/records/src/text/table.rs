//! The rows below a header.

use std::borrow::Cow;
use std::io;

use super::buffer::{Text, is_blank};
use super::cells::Cells;
use super::header::Headers;
use super::utf8::{self, Utf8};
use crate::pick::{is_number, plain};
use crate::record::MOST_BYTES;
use crate::row::{Dialect, Value};
use crate::watched::patiently;
use crate::{Fields, Record, RecordError};

/// A row that is called so is no puzzle, whatever its numbers.
const TOTALS: [&str; 10] = [
    "total",
    "totals",
    "subtotal",
    "grand total",
    "summe",
    "gesamt",
    "totale",
    "totaal",
    "合计",
    "总计",
];

pub(super) struct Table {
    /// A table without a header has none until its first row is read.
    names: Vec<String>,
    cells: Cells,
    /// The last row, as it was written.
    row: Vec<u8>,
    has_puzzles: bool,
}

/// How a row ends.
enum End {
    Whole,
    TooLong,
    /// Its quotes have swallowed other rows.
    Stray,
}

impl Table {
    /// With no `names`, the columns are `A`, `B` and so on, as many as the first row has.
    pub(super) fn new(names: Vec<String>, delimiter: u8) -> Box<Self> {
        Box::new(Self { names, cells: Cells::new(delimiter), row: Vec::new(), has_puzzles: false })
    }

    /// Reads a row. `false` at the end.
    pub(super) fn step(
        &mut self,
        text: &mut Text,
        fields: &Fields,
        headers: &mut Headers,
        out: &mut Vec<Record>,
    ) -> io::Result<bool> {
        let length = text.line()?;
        let number = text.line_number();
        let line = &text.rest()[..length];
        let Some(first) = line.first() else { return Ok(false) };
        if !first.is_ascii_alphanumeric() && *first != b'"' && length <= MOST_BYTES {
            let line = String::from_utf8_lossy(line);
            if is_blank(&line) || self.is_comment(line.trim_end(), fields) {
                text.take(length);
                return Ok(true);
            }
        }
        let record = match self.read_row(text, length)? {
            End::Whole => self.record(number, fields),
            End::TooLong => Some(Record::bad(number, RecordError::TooLong)),
            End::Stray => {
                out.push(Record::last(
                    number,
                    format_args!("a quote opens on line {number} and is not closed in its cell"),
                ));
                return Ok(false);
            }
        };
        let Some(mut record) = record else { return Ok(true) };
        if record.request.is_ok() {
            if std::mem::replace(&mut self.has_puzzles, true) && self.is_totals(&record) {
                record.refuse("this is a row of totals, and no puzzle; delete it".into());
            }
        } else if self.repeats_header() {
            return Ok(true);
        } else if headers.is_header(String::from_utf8_lossy(&self.row).trim_end(), fields) {
            out.push(another_header(number));
            return Ok(false);
        }
        out.push(record);
        Ok(true)
    }

    /// Takes the row whose first line has this `length`.
    fn read_row(&mut self, text: &mut Text, mut length: usize) -> io::Result<End> {
        let first_line = text.line_number();
        let mut line = text.take(length);
        let mut is_complete = self.cells.read(line);
        let mut bytes = 0;
        self.row.clear();
        loop {
            bytes += length;
            let is_in_quotes = line.ends_with(b"\n");
            if bytes > MOST_BYTES {
                self.cells.forget();
            } else {
                self.row.extend_from_slice(line);
            }
            if is_complete {
                break;
            }
            length = patiently(|| text.line())?;
            line = text.take(length);
            if length == 0 || (is_in_quotes && !self.cells.goes_on_properly(line)) {
                return Ok(End::Stray);
            }
            is_complete = self.cells.read_more(line);
        }
        if bytes > MOST_BYTES {
            return Ok(End::TooLong);
        }
        // Two stray quotes make a proper cell, but seldom a row of the right width.
        let width = self.names.len();
        let is_stray = text.line_number() > first_line + 1
            && width > 0
            && (self.cells.filled() > width
                || (self.cells.len() < width && self.cells.quoted_delimiters() + 1 >= width));
        Ok(if is_stray { End::Stray } else { End::Whole })
    }

    /// Whether a line is a remark, or a row that was put aside with `#`. An id such as `# 2` and a
    /// value such as `#N/A` start a row.
    fn is_comment(&mut self, line: &str, fields: &Fields) -> bool {
        let Some(rest) = line.trim_start().strip_prefix('#') else { return false };
        if self.names.is_empty()
            || (!rest.starts_with(' ') && rest.contains(char::from(self.cells.delimiter)))
        {
            return false;
        }
        if self.has_puzzle(line, fields) {
            return false;
        }
        if self.has_puzzle(rest, fields) {
            return true;
        }
        let has_an_id = self.cells.len() > 1 && self.cells.iter().take(1).any(|id| is_number(&id));
        let fits = self.cells.len() == self.names.len()
            && self.cells.iter().skip(1).any(|cell| is_number(&cell));
        // With spaces between the cells, any sentence with a number in it could look so.
        self.cells.delimiter == b' ' || !(has_an_id || fits)
    }

    fn has_puzzle(&mut self, line: &str, fields: &Fields) -> bool {
        self.record_alone(0, line, fields).is_some_and(|record| record.request.is_ok())
    }

    /// The record for a `row` that is not taken from the text, unless that is empty.
    pub(super) fn record_alone(
        &mut self,
        number: u64,
        row: &str,
        fields: &Fields,
    ) -> Option<Record> {
        self.cells.read_alone(row);
        self.record(number, fields)
    }

    fn repeats_header(&self) -> bool {
        let is_same = |(cell, name): (Cow<'_, str>, &String)| plain(&cell).eq(plain(name));
        self.cells.len() == self.names.len() && self.cells.iter().zip(&self.names).all(is_same)
    }

    /// Whether the first filled cell of the last row, or its id, says so.
    fn is_totals(&self, record: &Record) -> bool {
        let label = (0..self.cells.len())
            .map(|column| self.cells.get(column))
            .find(|cell| !cell.is_empty());
        let id = record.id.as_deref().map(|id| id.trim_matches('"').as_bytes());
        label.into_iter().chain(id).any(|word| {
            let word = word.strip_suffix(b":").unwrap_or(word).trim_ascii_end();
            TOTALS.iter().any(|name| word.eq_ignore_ascii_case(name.as_bytes()))
        })
    }

    /// The row last read, unless it is empty.
    fn record(&mut self, number: u64, fields: &Fields) -> Option<Record> {
        if self.names.is_empty() {
            self.names = (0..self.cells.len()).map(letters).collect();
        }
        let width = self.names.len();
        let filled = self.cells.filled();
        if filled == 0 {
            return None;
        }
        let delimiter = self.cells.delimiter;
        let dialect = match delimiter {
            b',' => Dialect::Commas,
            b';' => Dialect::Semicolons,
            _ => Dialect::Unknown,
        };
        let pick = |utf8: &mut Utf8| {
            let cell = |column| match self.cells.get(column) {
                b"" | b"NaN" | b"nan" => Value::Null,
                bytes => Value::Text(utf8.text(bytes), dialect),
            };
            let names = self.names.iter().map(|name| Cow::from(name.as_str()));
            let row = Value::Object(names.zip((0..width).map(cell)).collect());
            fields.pick(number, &row)
        };
        let mut record = utf8::checked(fields, pick);
        if filled > width {
            record.refuse(format!(
                "the row has more cells than the {width} of the {}; quote any cell that holds {:?}",
                if fields.has_header { "header" } else { "first row" },
                char::from(delimiter)
            ));
        }
        Some(record)
    }
}

/// What ends a file whose rows would be read under the wrong names.
pub(super) fn another_header(line: u64) -> Record {
    Record::last(
        line,
        format_args!("line {line} is the header of another table, which needs a file of its own"),
    )
}

/// The name that a spreadsheet gives a column: `A` for 0, and `AA` for 26.
fn letters(column: usize) -> String {
    let last = char::from(b'A' + (column % 26) as u8);
    match column / 26 {
        0 => last.into(),
        earlier => format!("{}{last}", letters(earlier - 1)),
    }
}
