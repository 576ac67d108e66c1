//! Text in any of its formats. The first lines show which it is, and that is decided once.

mod bracket;
mod buffer;
mod cells;
mod envelope;
mod header;
mod json;
mod loose;
mod opening;
mod table;
mod utf8;

use std::io::{self, ErrorKind};

use crate::watched::{CHUNK, is_pause};
use crate::{Fields, Record};

pub(crate) use buffer::Text;
use header::Headers;
use loose::Loose;
use opening::{Format, Opening};
use table::Table;

enum Stage {
    Opening(Opening),
    Loose(Loose),
    Table(Box<Table>),
    /// The records before this error have been given.
    Failed(io::Error),
    Ended,
}

/// The records of a text, in blocks.
///
/// Each stage reads one row at a step. It takes nothing until it has seen enough, so that a step
/// which a pause interrupts can be made again.
pub(crate) struct Reader {
    text: Text,
    fields: Fields,
    headers: Headers,
    stage: Stage,
}

impl Reader {
    pub(crate) fn new(text: Text, fields: Fields) -> Self {
        let stage = match fields.records {
            Some(_) => Stage::Loose(Loose::at_path()),
            None => Stage::Opening(Opening::default()),
        };
        Self { text, fields, headers: Headers::default(), stage }
    }

    /// `false` at the end.
    fn step(&mut self, out: &mut Vec<Record>) -> io::Result<bool> {
        let Self { text, fields, headers, stage } = self;
        match stage {
            Stage::Opening(opening) => {
                match opening.step(text, fields, headers, out)? {
                    Format::Unknown => {}
                    Format::Loose { is_json } => *stage = Stage::Loose(Loose::new(is_json)),
                    Format::Table(table) => *stage = Stage::Table(table),
                    Format::Unreadable => return Ok(false),
                }
                Ok(true)
            }
            Stage::Loose(loose) => loose.step(text, fields, headers, out),
            Stage::Table(table) => table.step(text, fields, headers, out),
            Stage::Failed(_) | Stage::Ended => Ok(false),
        }
    }

    /// Gives what can be given when no more text comes, for now or for good.
    fn interrupt(&mut self, error: io::Error, out: &mut Vec<Record>) {
        let mut number = self.text.line_number();
        match &mut self.stage {
            Stage::Opening(opening) => opening.release(out),
            Stage::Loose(loose) => number = loose.next_number(&self.text),
            _ => {}
        }
        if error.kind() == ErrorKind::InvalidData {
            out.push(Record::last(number, error));
            self.stage = Stage::Ended;
        } else if !is_pause(&error) {
            self.stage = Stage::Failed(error);
        }
    }
}

impl Iterator for Reader {
    type Item = io::Result<Vec<Record>>;

    fn next(&mut self) -> Option<Self::Item> {
        match std::mem::replace(&mut self.stage, Stage::Ended) {
            Stage::Ended => return None,
            Stage::Failed(error) => return Some(Err(error)),
            stage => self.stage = stage,
        }
        let mut block = Vec::new();
        let end = self.text.bytes_taken + CHUNK as u64;
        loop {
            match self.step(&mut block) {
                Ok(true) if self.text.bytes_taken < end && !self.text.rest().is_empty() => continue,
                Ok(true) => {}
                Ok(false) => self.stage = Stage::Ended,
                Err(error) => self.interrupt(error, &mut block),
            }
            return Some(Ok(block));
        }
    }
}
