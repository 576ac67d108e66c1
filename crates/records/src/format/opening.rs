//! The first lines of a file, which are held until one of them shows what the file is.

use countdown_core::Spelling;

use super::header::{Header, Headers};
use crate::decode::Text;
use crate::pick::is_numbers;
use crate::split::{Table, bare_row, is_blank, starts_json};
use crate::{Fields, Record, RecordError};

/// More unreadable lines than this at the start are not a title.
const MOST_TITLE_LINES: usize = 100;

/// The most lines that the quoted names of one header may span.
const MOST_HEADER_LINES: usize = 30;

pub(crate) enum Format {
    Text,
    Json,
    Table(Box<Table>),
    /// A table whose header lacks a field. Reading its rows could take a tile for the target.
    Unusable,
    /// No line of it can be read.
    Unreadable,
}

#[derive(Default)]
pub(crate) struct Opening {
    lines: Vec<(u64, String)>,
    /// What the lines are if they turn out to be no title.
    held: Vec<Record>,
    /// The lines of words so far, none of which is a table for certain.
    candidates: Vec<(u64, Header)>,
    /// A comment that would be a good header, as NumPy writes them.
    commented: Option<Header>,
}

impl Opening {
    /// Takes lines until the format is known. Those that are records go to `out`.
    pub(crate) fn read(
        &mut self,
        text: &mut Text,
        fields: &Fields,
        headers: &mut Headers,
        out: &mut Vec<Record>,
    ) -> Option<Format> {
        loop {
            if starts_json(text.rest(), text.is_complete())? && !self.is_in_quotes(headers) {
                out.append(&mut self.held);
                return Some(Format::Json);
            }
            let is_complete = text.is_complete();
            let format = match text.take_line() {
                Some((number, Ok(line))) => self.line(number, line, fields, headers, out),
                Some((number, Err(error))) => {
                    self.held.push(Record::bad(number, error));
                    None
                }
                None => return is_complete.then(|| self.settle(headers, out)),
            };
            if format.is_some() {
                return format;
            }
            if self.lines.len().max(self.held.len()) > MOST_TITLE_LINES {
                return Some(self.settle(headers, out));
            }
        }
    }

    pub(crate) fn is_holding(&self) -> bool {
        !self.held.is_empty()
    }

    /// Gives out the held lines as bad records. They still count toward the format.
    pub(crate) fn release(&mut self, out: &mut Vec<Record>) {
        out.append(&mut self.held);
    }

    fn line(
        &mut self,
        number: u64,
        line: &str,
        fields: &Fields,
        headers: &mut Headers,
        out: &mut Vec<Record>,
    ) -> Option<Format> {
        if is_blank(line) {
            return None;
        }
        if is_binary(line) {
            out.push(Record::bad(1, RecordError::Unsupported("a binary file")));
            return Some(Format::Unreadable);
        }
        if let Some(comment) = line.trim_start().strip_prefix('#') {
            return self.comment(line, comment.trim_start_matches('#'), fields, headers);
        }
        let record = fields.pick(number, &bare_row(line));
        // One number alone may be a year in a title.
        let is_one_number = line.trim().parse::<u64>().is_ok();
        let is_numbers = (is_numbers(line) && !is_one_number) || record.numbers().is_ok();
        if is_numbers
            && let Some(header) = self.commented.take()
            && line.contains(char::from(header.delimiter))
        {
            let mut table = header.table();
            table.put_back(number, line.to_owned());
            return Some(Format::Table(Box::new(table)));
        }
        let (start, row) = self.row_ending_in(number, line, headers);
        // The letters of cards are no names.
        let is_hand = fields.spelling == Spelling::Cards && record.numbers().is_ok();
        let names = if is_hand { Vec::new() } else { headers.read(&row, fields) };
        if is_numbers && names.is_empty() {
            self.lines.push((number, line.to_owned()));
            self.held.push(record);
            return Some(self.settle(headers, out));
        }
        let is_open = headers.is_open(&row);
        for header in names {
            if header.fault.is_none() && !is_open {
                return Some(Format::Table(Box::new(header.table())));
            }
            self.candidates.push((start, header));
        }
        self.lines.push((number, line.to_owned()));
        self.held.push(record);
        None
    }

    fn comment(
        &mut self,
        line: &str,
        comment: &str,
        fields: &Fields,
        headers: &mut Headers,
    ) -> Option<Format> {
        let header =
            headers.read(comment, fields).into_iter().find(|header| header.fault.is_none())?;
        // A first column named `#` is no comment.
        if header.delimiter != b' ' && comment.starts_with(char::from(header.delimiter)) {
            return headers.table(line, fields).map(|table| Format::Table(Box::new(table)));
        }
        // With the target first, the rows are read as text just as well.
        self.commented =
            Some(header).filter(|header| !header.first_name().eq_ignore_ascii_case("target"));
        None
    }

    /// The row that `line` completes, which starts earlier if a quoted cell spans lines.
    fn row_ending_in(&self, number: u64, line: &str, headers: &mut Headers) -> (u64, String) {
        match self.open_row(headers) {
            Some((start, row)) if line.contains('"') => (start, format!("{row}\n{line}")),
            _ => (number, line.to_owned()),
        }
    }

    /// The last few lines, if they are one row that leaves a quoted cell open.
    fn open_row(&self, headers: &mut Headers) -> Option<(u64, String)> {
        let recent = &self.lines[self.lines.len().saturating_sub(MOST_HEADER_LINES)..];
        let mut open: Option<(u64, String)> = None;
        for (number, line) in recent {
            let stays_open = open.is_some() && !line.contains('"');
            let (start, row) = match open {
                Some((start, row)) => (start, row + "\n" + line),
                None => (*number, line.clone()),
            };
            open = (stays_open || headers.is_open(&row)).then_some((start, row));
        }
        open
    }

    fn is_in_quotes(&self, headers: &mut Headers) -> bool {
        !self.candidates.is_empty() && self.open_row(headers).is_some()
    }

    /// Decides without a good header: words above rows with as many cells are a bad one.
    fn settle(&mut self, headers: &mut Headers, out: &mut Vec<Record>) -> Format {
        let mut candidates = std::mem::take(&mut self.candidates);
        let below = |start: u64| self.lines.iter().filter(move |(number, _)| *number > start);
        candidates.retain(|(start, header)| {
            // Any two sentences may have as many words, so with spaces only numbers make a row.
            let is_row = |line: &str| header.delimiter != b' ' || is_numbers(line);
            header.has_known_name
                || below(*start).any(|(_, line)| is_row(line) && headers.is_below(header, line))
        });
        let best = candidates.into_iter().min_by_key(|(start, header)| {
            (header.fault.is_some(), !header.has_known_name, header.delimiter == b' ', *start)
        });
        match best {
            None => {
                out.append(&mut self.held);
                Format::Text
            }
            Some((start, Header { fault: Some(fault), .. })) => {
                out.push(Record::bad(start, fault));
                Format::Unusable
            }
            // Only a stray quote in the header had left it in doubt.
            Some((start, header)) => {
                let mut table = header.table();
                for (number, line) in below(start) {
                    table.put_back(*number, line.clone());
                }
                Format::Table(Box::new(table))
            }
        }
    }
}

pub(super) fn is_binary(line: &str) -> bool {
    let controls = line.bytes().filter(|&byte| byte < b' ' && !b"\t\x0B\x0C\x1B".contains(&byte));
    line.contains('\0') || controls.count() > 4
}

#[cfg(test)]
mod tests {
    use super::*;

    fn decide(file: &str) -> (&'static str, usize) {
        let mut text = Text::default();
        let mut out = Vec::new();
        text.push(file.as_bytes(), true).unwrap();
        let format = Opening::default().read(
            &mut text,
            &Fields::default(),
            &mut Headers::default(),
            &mut out,
        );
        let name = match format.unwrap() {
            Format::Text => "text",
            Format::Json => "json",
            Format::Table(_) => "table",
            Format::Unusable => "unusable",
            Format::Unreadable => "binary",
        };
        (name, out.len())
    }

    #[test]
    fn the_first_telling_line_decides() {
        for (file, wanted) in [
            ("# a, b\n10 5 2\ntarget,n1\n", ("text", 1)),
            ("Monday\n10 5 2\n", ("text", 2)),
            ("```json\n [\n{", ("json", 0)),
            ("Name,Class\nYear,2024\n\"a\nb\",target,n1\n", ("table", 0)),
            ("target,n1,\"note\n10,5,x\n", ("table", 0)),
            ("Rank,Cards\n7,2 3 4 6\n", ("unusable", 1)),
            ("a b c\n10 5 2\n", ("unusable", 1)),
            ("question,solution\nhow?,so\n", ("unusable", 1)),
            ("ab\ncd\0\n", ("binary", 1)),
        ] {
            assert_eq!(decide(file), wanted, "{file}");
        }
    }
}
