//! The first rows of a file, which are held until one of them shows what the file is.

use std::io;
use std::ops::ControlFlow::{self, Break, Continue};

use countdown_game::Spelling;

use super::bracket::{Bracket, bracket};
use super::buffer::{Text, is_blank};
use super::header::{Header, Headers};
use super::loose::line_record;
use super::table::Table;
use super::utf8;
use crate::pick::is_numbers;
use crate::record::MOST_BYTES;
use crate::{Fields, Record, RecordError};

/// More unreadable rows than this at the start are not a title.
const MOST_TITLE_ROWS: usize = 100;

pub(super) enum Format {
    Unknown,
    Loose {
        is_json: bool,
    },
    Table(Box<Table>),
    /// It is no text, or its header lacks a field, so that a tile could be taken for the target.
    Unreadable,
}

/// Words that lack a field. They are a title, unless they have a known name or a row fits below them.
struct Candidate {
    line: u64,
    header: Header,
    is_header: bool,
}

#[derive(Default)]
pub(super) struct Opening {
    rows: usize,
    /// What the rows are if they turn out to be no title.
    held: Vec<Record>,
    candidates: Vec<Candidate>,
    /// A comment that would be a good header, as NumPy writes them.
    commented: Option<Header>,
}

impl Opening {
    /// Looks at a row, and takes it unless it is the first of the format.
    pub(super) fn step(
        &mut self,
        text: &mut Text,
        fields: &Fields,
        headers: &mut Headers,
        out: &mut Vec<Record>,
    ) -> io::Result<Format> {
        let length = text.line()?;
        let number = text.line_number();
        if length == 0 || self.rows > MOST_TITLE_ROWS {
            return Ok(self.settle(out));
        }
        let indent = text.rest()[..length].iter().take_while(|byte| b" \t".contains(byte)).count();
        let first = text.rest().get(indent).copied();
        if first == Some(b'{') || (first == Some(b'[') && bracket(text, indent)? != Bracket::Line) {
            self.release(out);
            return Ok(Format::Loose { is_json: true });
        }
        if is_binary(&text.rest()[..length]) {
            let problem =
                format!("this looks like a binary file, or else {}", utf8::advice(fields));
            out.push(Record::bad(1, RecordError::Malformed(problem)));
            return Ok(Format::Unreadable);
        }
        if length > MOST_BYTES {
            text.pass_line()?;
            self.held.push(Record::bad(number, RecordError::TooLong));
            self.rows += 1;
            return Ok(Format::Unknown);
        }
        let is_comment = first == Some(b'#');
        let length = if is_comment { length } else { headers.row_length(text, length)? };
        let bytes = &text.rest()[..length - 1];
        let row = String::from_utf8_lossy(bytes);
        let format = if is_blank(&row) {
            Format::Unknown
        } else if !fields.has_header {
            match without_header(number, &row, fields, headers, out) {
                Format::Unknown => Format::Unknown,
                format => return Ok(format),
            }
        } else if is_comment {
            self.comment(&row, fields, headers)
        } else {
            let record = line_record(number, bytes, fields);
            match self.row(record, &row, fields, headers, out) {
                Continue(format) => format,
                Break(format) => return Ok(format),
            }
        };
        text.take(length);
        Ok(format)
    }

    /// Gives out the held rows as bad records. They still count toward the format.
    pub(super) fn release(&mut self, out: &mut Vec<Record>) {
        out.append(&mut self.held);
    }

    /// The format after this row, or as `Break` the one that starts with it.
    fn row(
        &mut self,
        record: Record,
        row: &str,
        fields: &Fields,
        headers: &mut Headers,
        out: &mut Vec<Record>,
    ) -> ControlFlow<Format, Format> {
        // One number alone may be a year in a title.
        let is_one_number = row.trim().parse::<u64>().is_ok();
        let is_puzzle = (is_numbers(row) && !is_one_number) || record.request.is_ok();
        if is_puzzle
            && let Some(header) = self.commented.take()
            && row.contains(char::from(header.delimiter))
        {
            return Break(Format::Table(Table::new(header.names, header.delimiter)));
        }
        for Candidate { header, is_header, .. } in &mut self.candidates {
            // Any two sentences may have as many words, so with spaces only numbers make a row.
            *is_header = *is_header
                || ((header.delimiter != b' ' || is_numbers(row)) && headers.is_below(header, row));
        }
        // The letters of cards are no names.
        let is_hand = fields.spelling == Spelling::Cards && record.request.is_ok();
        let readings = if is_hand { Vec::new() } else { headers.read(row, fields) };
        if is_puzzle && readings.is_empty() {
            return Break(self.settle(out));
        }
        for header in readings {
            if header.fault.is_none() {
                return Continue(Format::Table(Table::new(header.names, header.delimiter)));
            }
            self.candidates.push(Candidate {
                line: record.line,
                is_header: header.has_known_name,
                header,
            });
        }
        // Two stray quotes in a text could otherwise hide the puzzles between them.
        let each_line = row
            .split('\n')
            .zip(record.line..)
            .map(|(line, number)| line_record(number, line.as_bytes(), fields));
        if row.contains('\n') {
            self.held.extend(each_line);
        } else {
            self.held.push(record);
        }
        self.rows += 1;
        Continue(Format::Unknown)
    }

    fn comment(&mut self, line: &str, fields: &Fields, headers: &mut Headers) -> Format {
        let mut good =
            |row| headers.read(row, fields).into_iter().find(|header| header.fault.is_none());
        let comment = line.trim_start().trim_start_matches('#');
        let Some(header) = good(comment) else { return Format::Unknown };
        // A first column named `#` is no comment.
        if header.delimiter != b' ' && comment.starts_with(char::from(header.delimiter)) {
            return good(line).map_or(Format::Unknown, |header| {
                Format::Table(Table::new(header.names, header.delimiter))
            });
        }
        // With the target first, the rows are read as text just as well.
        self.commented =
            Some(header).filter(|header| !header.names[0].eq_ignore_ascii_case("target"));
        Format::Unknown
    }

    /// Decides without a good header.
    fn settle(&mut self, out: &mut Vec<Record>) -> Format {
        let headers = self.candidates.drain(..).filter(|candidate| candidate.is_header);
        let best = headers.min_by_key(|Candidate { line, header, .. }| {
            (!header.has_known_name, header.delimiter == b' ', *line)
        });
        if let Some(Candidate { line, header: Header { fault: Some(fault), .. }, .. }) = best {
            out.push(Record::bad(line, fault));
            return Format::Unreadable;
        }
        self.release(out);
        Format::Loose { is_json: false }
    }
}

/// The first row that makes a puzzle shows what parts its cells. Those before it are bad records.
fn without_header(
    number: u64,
    row: &str,
    fields: &Fields,
    headers: &mut Headers,
    out: &mut Vec<Record>,
) -> Format {
    let mut fault = None;
    for delimiter in headers.delimiters(row) {
        let mut table = Table::new(Vec::new(), delimiter);
        match table.record_alone(number, row, fields) {
            Some(record) if record.request.is_err() => fault = fault.or(Some(record)),
            Some(_) => return Format::Table(table),
            None => return Format::Unknown,
        }
    }
    if row.trim_start().starts_with("# ") {
        return Format::Unknown;
    }
    out.extend(fault);
    // No row can do better, so this one speaks for the file.
    if fields.names_a_column() { Format::Unknown } else { Format::Unreadable }
}

fn is_binary(line: &[u8]) -> bool {
    let controls = line.iter().filter(|&&byte| byte < b' ' && !b"\t\n\x0B\x0C\x1B".contains(&byte));
    line.contains(&0) || controls.count() > 4
}
