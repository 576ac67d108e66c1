//! Recognising the format, and handing each line to it.

use crate::header::Header;
use crate::numbers::text_puzzle;
use crate::table::Table;
use crate::{Record, RecordError, json};

/// More unreadable lines than this at the start are not a title.
const MOST_TITLE_LINES: usize = 100;

#[derive(Default)]
enum Kind {
    #[default]
    Unknown,
    /// Text and JSON Lines, which show what they are on every line.
    Lines,
    Table(Table),
    /// A table with a faulty header. Reading its rows as text could take a tile for the target.
    Unreadable(RecordError),
    Unsupported,
}

#[derive(Default)]
pub(crate) struct Format {
    kind: Kind,
    /// What the first lines are unless a header follows.
    pub(crate) held: Vec<Record>,
    /// What an earlier line makes of the file, if rows of numbers follow it.
    hint: Option<Result<Header, RecordError>>,
}

impl Format {
    pub(crate) fn read(&mut self, line: u64, text: &str, out: &mut Vec<Record>) {
        if let Kind::Table(table) = &mut self.kind
            && table.is_open()
        {
            return table.read(line, text, out);
        }
        let content = text.trim_start_matches(|c: char| c.is_whitespace() || c == ',' || c == ';');
        let is_comment = match &self.kind {
            Kind::Table(table) => table.may_be_comment(text),
            _ => content.starts_with('#'),
        };
        if content.is_empty() || matches!(self.kind, Kind::Unsupported) {
            return;
        }
        if matches!(self.kind, Kind::Unknown) {
            self.recognise(line, text, out);
        }
        let record = match &mut self.kind {
            Kind::Unsupported => return,
            Kind::Table(table) => {
                let before = out.len();
                table.read(line, text, out);
                // A row may start with `#`, but only a good one.
                if is_comment && table.is_open() {
                    table.close(out);
                }
                out.drain(before..).next()
            }
            _ if is_comment => None,
            Kind::Unreadable(error) => Some(Record::bare(line, Err(error.clone()))),
            _ if content.starts_with('{') => Some(json::record(line, text)),
            _ => Some(Record::bare(line, text_puzzle(text))),
        };
        match record {
            Some(record) if record.puzzle.is_ok() => out.push(record),
            None if !is_comment => {}
            _ => self.doubt(line, text, record.filter(|_| !is_comment), out),
        }
    }

    /// Settles the format if this line is JSON or a row of numbers.
    fn recognise(&mut self, line: u64, text: &str, out: &mut Vec<Record>) {
        let start = text.trim();
        self.kind = match start.strip_prefix('[').map(str::trim_start) {
            Some(rest) if rest.is_empty() || rest.starts_with('{') => {
                self.held.push(Record::bare(line, Err(RecordError::Unsupported("one JSON array"))));
                Kind::Unsupported
            }
            _ if start.starts_with('{') => Kind::Lines,
            _ if text_puzzle(text).is_err() => return,
            _ => match self.hint.take() {
                Some(Ok(header)) if text.contains(char::from(header.delimiter)) => {
                    Kind::Table(Table::new(header))
                }
                Some(Err(error)) => Kind::Unreadable(error),
                _ => Kind::Lines,
            },
        };
        out.append(&mut self.held);
    }

    /// Handles a line that is no puzzle: a header, a comment, a title or a bad record.
    fn doubt(&mut self, line: u64, text: &str, record: Option<Record>, out: &mut Vec<Record>) {
        let uncommented = text.trim_start().trim_start_matches('#');
        let header = Header::read(if record.is_some() { text } else { uncommented });
        match (header, record) {
            // A first column named `#` is no comment.
            (Some(Ok(header)), record)
                if record.is_some() || uncommented.starts_with(char::from(header.delimiter)) =>
            {
                self.held.clear();
                self.kind = Kind::Table(Table::new(header));
            }
            // With the target first, text reads the rows just as well.
            (Some(Ok(header)), None) if header.target > 0 => self.hint = Some(Ok(header)),
            (_, None) => {}
            (header, Some(mut record)) if matches!(self.kind, Kind::Unknown) => {
                if let Some(Err(problem)) = header {
                    let error =
                        RecordError::Malformed(format!("the header on line {line} {problem}"));
                    (self.hint, record.puzzle) = (Some(Err(error.clone())), Err(error));
                }
                self.held.push(record);
                if self.held.len() > MOST_TITLE_LINES {
                    out.append(&mut self.held);
                }
            }
            (_, Some(record)) => out.push(record),
        }
    }

    /// Gives out whatever waits for further lines.
    pub(crate) fn close(&mut self, out: &mut Vec<Record>) {
        out.append(&mut self.held);
        if let Kind::Table(table) = &mut self.kind {
            table.close(out);
        }
    }
}
