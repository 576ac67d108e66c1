//! The rows below a header.
//!
//! A quoted cell may span lines, so a stray quote could swallow the rows below it. The lines are
//! kept until the quote is closed properly. If that makes a row as RFC 4180 has it, it is one row,
//! whatever its lines look like. If not, they are read again as rows of their own.

use std::borrow::Cow;
use std::collections::VecDeque;

use super::blank::is_blank;
use super::cells::Cells;
use super::totals::Totals;
use crate::decode::Text;
use crate::pick::is_number;
use crate::record::MOST_BYTES;
use crate::row::{Dialect, Value};
use crate::{Fields, Record, RecordError};

/// How many times over the lines may be read again. If each opened a quote that swallows the rest,
/// the work would otherwise grow with their square.
const MOST_REREADS: usize = 16;

pub(crate) struct Table {
    /// A table without a header has none until its first row is complete.
    names: Vec<String>,
    cells: Cells,
    /// The lines of a row whose quotes are still open, and their total length.
    open: Vec<(u64, String)>,
    open_bytes: usize,
    /// Lines that a stray quote had swallowed.
    again: VecDeque<(u64, String)>,
    /// How many lines were new, and how many were put back.
    new_lines: usize,
    returned_lines: usize,
    /// Inside a quoted cell that is too long to keep.
    is_passing: bool,
    totals: Totals,
}

impl Table {
    pub(crate) fn new(names: Vec<String>, delimiter: u8) -> Self {
        Self {
            names,
            cells: Cells::new(delimiter),
            open: Vec::new(),
            open_bytes: 0,
            again: VecDeque::new(),
            new_lines: 0,
            returned_lines: 0,
            is_passing: false,
            totals: Totals::default(),
        }
    }

    /// A table whose columns are `A`, `B` and so on, as many as its first row has.
    pub(crate) fn without_header(delimiter: u8) -> Self {
        Self::new(Vec::new(), delimiter)
    }

    /// The record for one line, unless that is empty or leaves a quote open.
    pub(crate) fn record_alone(
        &mut self,
        number: u64,
        line: &str,
        fields: &Fields,
    ) -> Option<Record> {
        if self.cells.read_alone(line) { self.record(number, fields) } else { None }
    }

    /// Reads all the rows that are complete. A bad row that `as_header` makes sense of starts a
    /// table that was joined to this one.
    pub(crate) fn read(
        &mut self,
        text: &mut Text,
        fields: &Fields,
        as_header: &mut impl FnMut(&str) -> Option<Table>,
        out: &mut Vec<Record>,
    ) {
        loop {
            if let Some((number, line)) = self.again.pop_front() {
                self.line(number, &line, fields, as_header, out);
            } else if !self.open.is_empty() && text.is_complete() && text.rest().is_empty() {
                self.give_up(out);
            } else {
                match text.take_line() {
                    Some((number, Ok(line))) => {
                        self.new_lines += 1;
                        self.line(number, line, fields, as_header, out);
                    }
                    Some((number, Err(error))) => {
                        self.overlong(number, error, fields, as_header, out);
                    }
                    None => return,
                }
            }
        }
    }

    /// Puts back a line that was taken before the table was known.
    pub(crate) fn put_back(&mut self, number: u64, line: String) {
        self.new_lines += 1;
        self.again.push_back((number, line));
    }

    fn line(
        &mut self,
        number: u64,
        line: &str,
        fields: &Fields,
        as_header: &mut impl FnMut(&str) -> Option<Table>,
        out: &mut Vec<Record>,
    ) {
        if self.is_passing && !self.is_row(line, fields) {
            self.is_passing = line.matches('"').count().is_multiple_of(2);
            return;
        }
        self.is_passing = false;
        let is_first = self.open.is_empty();
        if is_first && is_blank(line) {
            return;
        }
        if is_first && !self.names.is_empty() && self.is_comment(line, fields) {
            return;
        }
        let is_proper = is_first || self.cells.goes_on_properly(line);
        let is_closed = self.cells.read(line);
        if !(is_first && is_closed) {
            self.open.push((number, line.to_owned()));
            self.open_bytes += line.len() + 1;
            return self.go_on(is_proper, is_closed, fields, as_header, out);
        }
        let record = self.record(number, fields);
        self.give(record, line, as_header, out);
    }

    /// Whether a line is a remark, or a row that was put aside with `#`. An id such as `# 2` and a
    /// value such as `#N/A` start a row.
    fn is_comment(&mut self, line: &str, fields: &Fields) -> bool {
        let Some(rest) = line.trim_start().strip_prefix('#') else { return false };
        if !rest.starts_with(' ') && rest.contains(char::from(self.cells.delimiter)) {
            return false;
        }
        if self.has_puzzle(line, fields) {
            return false;
        }
        if self.has_puzzle(rest, fields) {
            return true;
        }
        let has_an_id = self.cells.len() > 1 && is_number(self.cells.get(0));
        let fits = self.cells.len() == self.names.len() && self.cells.iter().skip(1).any(is_number);
        // With spaces between the cells, any sentence with a number in it could look so.
        self.cells.delimiter == b' ' || !(has_an_id || fits)
    }

    fn has_puzzle(&mut self, line: &str, fields: &Fields) -> bool {
        self.cells.read_alone(line);
        self.record(0, fields).is_some_and(|record| record.numbers().is_ok())
    }

    /// Decides about a row of several lines, after each of them.
    fn go_on(
        &mut self,
        is_proper: bool,
        is_closed: bool,
        fields: &Fields,
        as_header: &mut impl FnMut(&str) -> Option<Table>,
        out: &mut Vec<Record>,
    ) {
        let is_too_wide = !self.names.is_empty() && self.cells.len() > self.names.len();
        let is_spent =
            !self.again.is_empty() && self.returned_lines > MOST_REREADS * self.new_lines;
        if !is_proper || (!is_closed && (is_too_wide || is_spent)) {
            return self.give_up(out);
        }
        if !is_closed && self.open_bytes <= MOST_BYTES {
            return;
        }
        let lines = std::mem::take(&mut self.open);
        let is_too_long = self.open_bytes > MOST_BYTES;
        let record = if is_too_long {
            Some(Record::bad(lines[0].0, RecordError::TooLong))
        } else {
            self.record(lines[0].0, fields)
        };
        let width = self.cells.len();
        // Two stray quotes make a proper cell, but of lines that are all rows.
        let mut below = lines[1..].iter().filter(|(_, line)| !is_blank(line)).map(|(_, line)| line);
        let is_stray = if is_too_long {
            below.take(4).filter(|line| self.is_row(line, fields)).count() > 2
        } else if width > self.names.len() {
            below.any(|line| self.is_row(line, fields))
        } else {
            width < self.names.len()
                && below.all(|line| self.is_row(line, fields))
                && self.is_row(&lines[0].1, fields)
        };
        if is_stray {
            self.open = lines;
            return self.give_up(out);
        }
        self.cells.abandon();
        self.open_bytes = 0;
        self.is_passing = !is_closed;
        let row: Vec<_> = lines.into_iter().map(|(_, line)| line).collect();
        self.give(record, &row.join("\n"), as_header, out);
    }

    fn overlong(
        &mut self,
        number: u64,
        error: RecordError,
        fields: &Fields,
        as_header: &mut impl FnMut(&str) -> Option<Table>,
        out: &mut Vec<Record>,
    ) {
        while !self.open.is_empty() {
            self.give_up(out);
            while let Some((number, line)) = self.again.pop_front() {
                self.line(number, &line, fields, as_header, out);
            }
        }
        if !self.is_passing {
            out.push(Record::bad(number, error));
        }
    }

    fn give(
        &mut self,
        record: Option<Record>,
        row: &str,
        as_header: &mut impl FnMut(&str) -> Option<Table>,
        out: &mut Vec<Record>,
    ) {
        let is_bad = record.as_ref().is_some_and(|record| record.numbers().is_err());
        if is_bad && self.cells.iter().eq(&self.names) {
            return;
        }
        if is_bad && let Some(next) = as_header(row) {
            self.names = next.names;
            self.cells = next.cells;
            self.totals = Totals::default();
        } else if let Some(mut record) = record {
            let label = self.cells.iter().find(|cell| !cell.is_empty()).unwrap_or_default();
            if !self.totals.admit(&record, label) {
                record.refuse("this is a row of totals, and no puzzle; delete it".into());
            }
            out.push(record);
        }
    }

    /// Blames the row with the open quote, and puts back the lines that it swallowed.
    fn give_up(&mut self, out: &mut Vec<Record>) {
        self.returned_lines += self.open.len().saturating_sub(1);
        let mut lines = std::mem::take(&mut self.open).into_iter();
        let problem = RecordError::Malformed("a quote opens here and is not closed".into());
        out.extend(lines.next().map(|(number, _)| Record::bad(number, problem)));
        for line in lines.rev() {
            self.again.push_front(line);
        }
        self.cells.abandon();
        self.open_bytes = 0;
    }

    /// Whether a line alone has a cell for each column, and a puzzle in them.
    fn is_row(&mut self, line: &str, fields: &Fields) -> bool {
        self.has_puzzle(line, fields) && self.cells.len() == self.names.len()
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
        let cell = |column| match self.cells.get(column) {
            "" | "NaN" | "nan" => Value::Null,
            text => Value::Text(text.into(), dialect),
        };
        let names = self.names.iter().map(|name| Cow::from(name.as_str()));
        let row = Value::Object(names.zip((0..width).map(cell)).collect());
        let mut record = fields.pick(number, &row);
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

/// The name that a spreadsheet gives a column: `A` for 0, and `AA` for 26.
fn letters(column: usize) -> String {
    let last = char::from(b'A' + (column % 26) as u8);
    match column / 26 {
        0 => last.into(),
        earlier => format!("{}{last}", letters(earlier - 1)),
    }
}
