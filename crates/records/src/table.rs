//! The rows below a header.

use countdown_core::Puzzle;

use crate::cells::Cells;
use crate::header::{Header, TileColumns};
use crate::lines::MOST_BYTES;
use crate::numbers::{self, Dialect};
use crate::{Record, RecordError};

pub(crate) struct Table {
    header: Header,
    cells: Cells,
    /// The lines of a row whose quotes are still open, and their total length.
    open: Vec<(u64, String)>,
    open_bytes: usize,
}

impl Table {
    pub(crate) fn new(header: Header) -> Self {
        Self { cells: Cells::new(header.delimiter), header, open: Vec::new(), open_bytes: 0 }
    }

    /// Whether the next line would go on with a quoted cell.
    pub(crate) fn is_open(&self) -> bool {
        !self.open.is_empty()
    }

    /// Whether a line that is no good row is a comment, and not a row that starts with `#N/A`.
    pub(crate) fn may_be_comment(&self, text: &str) -> bool {
        let is_remark =
            |rest: &str| rest.starts_with(' ') || !rest.contains(char::from(self.header.delimiter));
        text.trim_start().strip_prefix('#').is_some_and(is_remark)
    }

    pub(crate) fn read(&mut self, line: u64, text: &str, out: &mut Vec<Record>) {
        if self.cells.read(text) {
            out.extend(self.record(self.open.first().map_or(line, |first| first.0)));
            self.open.clear();
            self.open_bytes = 0;
            return;
        }
        self.open.push((line, text.to_owned()));
        self.open_bytes += text.len() + 1;
        if self.open_bytes > MOST_BYTES {
            self.close(out);
        }
    }

    /// Gives up on an open quote, and reads the lines that it swallowed as rows of their own.
    pub(crate) fn close(&mut self, out: &mut Vec<Record>) {
        for (line, text) in std::mem::take(&mut self.open) {
            self.cells.abandon();
            if self.cells.read(&text) {
                out.extend(self.record(line));
            } else {
                let problem = "a quote opens here and is not closed within 1 MiB".into();
                out.push(Record::bare(line, Err(RecordError::Malformed(problem))));
            }
        }
        self.cells.abandon();
        self.open_bytes = 0;
    }

    /// The row last read, unless it is empty.
    fn record(&self, line: u64) -> Option<Record> {
        self.cells.iter().find(|cell| !cell.is_empty())?;
        let id = self.header.id.map(|column| self.cells.get(column)).filter(|id| !id.is_empty());
        Some(Record {
            line,
            id: id.map(|id| serde_json::Value::from(id).to_string()),
            puzzle: self.puzzle(),
            answer: self.header.answer.map(|column| self.cells.get(column).to_owned()),
        })
    }

    fn puzzle(&self) -> Result<Puzzle, RecordError> {
        let Header { delimiter, width, target, ref tiles, .. } = self.header;
        if self.cells.iter().skip(width).any(|cell| !cell.is_empty()) {
            return Err(RecordError::Malformed(format!(
                "the row has more cells than the {width} of the header; quote any cell that holds {:?}",
                char::from(delimiter)
            )));
        }
        let dialect = if delimiter == b',' { Dialect::CommaSeparated } else { Dialect::Unknown };
        let target = match self.cells.get(target) {
            "" => return Err(RecordError::Missing("target")),
            text => numbers::number(text, dialect)?,
        };
        let tiles = match tiles {
            TileColumns::Together(column) => numbers::list(self.cells.get(*column))?,
            TileColumns::Apart(columns) => {
                let filled = columns
                    .iter()
                    .map(|&column| self.cells.get(column))
                    .filter(|cell| !cell.is_empty());
                filled.map(|cell| numbers::number(cell, dialect)).collect::<Result<_, _>>()?
            }
        };
        Ok(Puzzle::new(target, tiles)?)
    }
}
