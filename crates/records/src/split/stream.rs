//! Rows without a header: lines of text, JSON objects, and the items of JSON arrays.
//!
//! ```text
//!                     a line of text, or a bracket of an array
//!                            ┌──────┐
//!           the array opens  ▼      │   a record opens
//!  Seeking ───────────────▶  Between ─────────────────▶ Inside
//!                            │  ▲  ▲                     │  │
//!    that array closes       │  │  └─────────────────────┘  │ it breaks off
//!  Done ◀────────────────────┘  │          it ends          ▼
//!                               └─────────────────────── Remains
//!                                 a line starts the next
//! ```
//!
//! `Seeking` and `Done` are only for a file whose records are the array at a path.

use super::array::{Bracket, bracket};
use super::blank::is_blank;
use super::extent::{End, Extent, Flaw};
use super::remains::Remains;
use super::seek::Seek;
use crate::decode::Text;
use crate::record::MOST_DEPTH;
use crate::row::Value;
use crate::{Fields, Record, RecordError, Setting};

enum State {
    /// Before the array that holds the records.
    Seeking(Seek),
    Between(Cursor),
    /// Inside a JSON record, which has this number.
    Inside(u64, Extent),
    /// Among the remains of a JSON record.
    Remains(Remains),
    /// After the array that held the records.
    Done,
}

/// Where the reader is, between two records.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Cursor {
    /// This line has had nothing but spaces.
    LineStart,
    /// After JSON on this line. A comma may follow.
    MidLine,
    /// At the start of a line that follows JSON. A comma may still follow.
    LineStartAfterJson,
}

/// What the file started as.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Start {
    Text,
    Json,
}

/// What the records are in.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Container {
    File,
    Array,
}

/// What came before the next record.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Past {
    Nothing,
    Record,
    /// After this a line of numbers is a piece of something, and no puzzle.
    BrokenJson,
}

/// What comes after a gap.
enum Next {
    /// The state has moved on to it.
    Json,
    Line,
    /// More must arrive to tell.
    Unknown,
}

pub(crate) struct Stream {
    state: State,
    start: Start,
    container: Container,
    past: Past,
    /// How many items the arrays have had.
    position: u64,
    /// How far in the present line's first record starts.
    indent: usize,
}

/// The row that a line of text is.
pub(crate) fn bare_row(line: &str) -> Value<'_> {
    let list = line.trim_start().starts_with('[').then(|| Value::parse(line).ok());
    list.flatten().unwrap_or(Value::Line(line))
}

impl Stream {
    pub(crate) fn new(start: Start, fields: &Fields) -> Self {
        let state = match &fields.records {
            Some(path) => State::Seeking(Seek::new(path.clone())),
            None => State::Between(Cursor::LineStart),
        };
        Self {
            state,
            start,
            container: Container::File,
            past: Past::Nothing,
            position: 0,
            indent: 0,
        }
    }

    /// Reads all the rows that are complete, or up to a bad line that `as_header` makes sense of.
    pub(crate) fn read<H>(
        &mut self,
        text: &mut Text,
        fields: &Fields,
        as_header: &mut impl FnMut(&str) -> Option<H>,
        out: &mut Vec<Record>,
    ) -> Option<H> {
        loop {
            match &mut self.state {
                State::Seeking(seek) => {
                    let start = seek.scan(text.rest().as_bytes());
                    text.take(start.unwrap_or(text.rest().len()));
                    if start.is_none() {
                        if text.is_complete() {
                            out.push(Record::bad(1, seek.failure(fields)));
                        }
                        return None;
                    }
                    self.state = State::Between(Cursor::MidLine);
                    self.container = Container::Array;
                }
                &mut State::Between(cursor) => match self.pass_gap(cursor, text, fields, out) {
                    Next::Json => {}
                    Next::Unknown => return None,
                    Next::Line => {
                        let (number, line) = text.take_line()?;
                        if let Some(header) = self.line(number, line, fields, as_header, out) {
                            return Some(header);
                        }
                    }
                },
                State::Inside(_, extent) => {
                    let end = match extent.scan(text.rest().as_bytes()) {
                        Some(end) => end,
                        None if text.is_complete() => extent.give_up(),
                        None => {
                            text.take(extent.drop_surplus());
                            return None;
                        }
                    };
                    self.close(end, text, fields, out);
                }
                State::Remains(remains) => {
                    if !remains.pass(text, self.indent, self.container == Container::Array) {
                        return None;
                    }
                    self.start_line();
                }
                State::Done => {
                    text.take(text.rest().len());
                    return None;
                }
            }
        }
    }

    /// Gives up on a line of JSON that lacks a bracket, since whoever wrote it awaits a reply.
    pub(crate) fn release(&mut self, text: &mut Text, fields: &Fields, out: &mut Vec<Record>) {
        if let State::Inside(_, extent) = &self.state
            && self.is_holding()
        {
            self.close(extent.give_up(), text, fields, out);
        }
    }

    pub(crate) fn is_holding(&self) -> bool {
        self.container == Container::File
            && matches!(&self.state, State::Inside(_, extent) if extent.seems_cut_short())
    }

    /// The number of the record that is being read, or is next.
    pub(crate) fn next_number(&self, text: &Text) -> u64 {
        match (&self.state, self.container) {
            (&State::Inside(number, _), _) => number,
            (_, Container::Array) => self.position + 1,
            (_, Container::File) => text.line_number(),
        }
    }

    fn start_line(&mut self) {
        self.state = State::Between(Cursor::LineStart);
        self.indent = 0;
    }

    /// Passes the spaces and commas before the next record.
    fn pass_gap(
        &mut self,
        cursor: Cursor,
        text: &mut Text,
        fields: &Fields,
        out: &mut Vec<Record>,
    ) -> Next {
        let rest = text.rest().as_bytes();
        if self.container == Container::File && rest.first().is_some_and(u8::is_ascii_digit) {
            self.state = State::Between(Cursor::LineStart);
            return Next::Line;
        }
        let takes_commas = self.container == Container::Array || cursor != Cursor::LineStart;
        let is_gap =
            |byte: &&u8| matches!(byte, b' ' | b'\t' | b'\n') || (**byte == b',' && takes_commas);
        let gap = rest.iter().take_while(is_gap).count();
        let first = rest.get(gap).copied();
        let mut is_line_start = cursor != Cursor::MidLine;
        for byte in text.take(gap).bytes() {
            if byte == b'\n' {
                is_line_start = true;
                self.indent = 0;
            } else if is_line_start {
                self.indent += 1;
            }
        }
        self.state = State::Between(match first {
            _ if !is_line_start => Cursor::MidLine,
            None if takes_commas => Cursor::LineStartAfterJson,
            _ => Cursor::LineStart,
        });
        match self.container {
            Container::File => self.next_in_file(first, text),
            Container::Array => self.next_in_array(first, text, fields, out),
        }
    }

    fn next_in_file(&mut self, first: Option<u8>, text: &mut Text) -> Next {
        let opener = match first {
            Some(b'{') => b'{',
            Some(b'[') => match bracket(text.rest(), text.is_complete()) {
                None => return Next::Unknown,
                Some(Bracket::Line) => return Next::Line,
                Some(Bracket::List) => b'[',
                Some(Bracket::Array) => {
                    text.take(1);
                    self.state = State::Between(Cursor::MidLine);
                    self.container = Container::Array;
                    // Items on lines of their own will set their own indentation.
                    self.indent += 1;
                    return Next::Json;
                }
            },
            _ => return Next::Line,
        };
        self.state = State::Inside(text.line_number(), Extent::new(self.indent, opener));
        Next::Json
    }

    fn next_in_array(
        &mut self,
        first: Option<u8>,
        text: &mut Text,
        fields: &Fields,
        out: &mut Vec<Record>,
    ) -> Next {
        match first {
            None => {
                if text.is_complete() && self.past != Past::BrokenJson {
                    let problem = "the file ends before the ']' that closes its array".into();
                    out.push(Record::bad(self.position + 1, RecordError::Malformed(problem)));
                }
                return Next::Unknown;
            }
            Some(b']') => {
                text.take(1);
                self.container = Container::File;
                self.state = match fields.records {
                    Some(_) => State::Done,
                    None => State::Between(Cursor::MidLine),
                };
            }
            Some(opener) => {
                self.position += 1;
                self.state = State::Inside(self.position, Extent::new(self.indent, opener));
            }
        }
        Next::Json
    }

    /// Gives out the record for a line of text, unless that is a header.
    fn line<H>(
        &mut self,
        number: u64,
        line: Result<&str, RecordError>,
        fields: &Fields,
        as_header: &mut impl FnMut(&str) -> Option<H>,
        out: &mut Vec<Record>,
    ) -> Option<H> {
        self.start_line();
        let is_comment =
            |line: &str| line.trim_start_matches([' ', '\t', ',', ';']).starts_with('#');
        let record = match line {
            Err(ref error) => Record::bad(number, error.clone()),
            Ok(line) if is_blank(line) || is_comment(line) => return None,
            Ok(line) => match bare_row(line) {
                Value::Line(_) if self.past == Past::BrokenJson => {
                    let problem = format!("the line is not JSON: '{line:.40}'");
                    Record::bad(number, RecordError::Malformed(problem))
                }
                row => fields.pick(number, &row),
            },
        };
        if self.past != Past::BrokenJson {
            let is_bad = record.numbers().is_err();
            if is_bad && let Some(header) = line.ok().and_then(as_header) {
                return Some(header);
            }
            self.past =
                if is_bad && self.start == Start::Json { Past::BrokenJson } else { Past::Record };
        }
        out.push(record);
        None
    }

    /// Gives out the JSON record that has come to an `end`.
    fn close(&mut self, end: End, text: &mut Text, fields: &Fields, out: &mut Vec<Record>) {
        let between = State::Between(Cursor::MidLine);
        let State::Inside(number, extent) = std::mem::replace(&mut self.state, between) else {
            return;
        };
        let (length, outcome) = match end {
            End::Whole(length) => match Value::parse(&text.rest()[..length]) {
                Ok(row) => (length, Ok(fields.pick(number, &row))),
                Err(error) => {
                    let cause = error.to_string().replace("line 1 ", "");
                    let problem =
                        RecordError::Malformed(format!("the record is not JSON: {cause:.200}"));
                    (extent.next_record().unwrap_or(length), Err(problem))
                }
            },
            End::Flawed(length, flaw) | End::Torn(length, flaw) => {
                (length, Err(self.describe(flaw, fields)))
            }
        };
        // A record that lost its `{` or a `[` seems to end early.
        let is_torn = matches!(end, End::Torn(..))
            || (outcome.is_err() && extent.has_second_line() && extent.next_record().is_none());
        let is_line_start = text.take(length).ends_with('\n') || length == 0;
        if is_torn {
            self.state =
                State::Remains(Remains { is_line_start, is_indented: extent.has_second_line() });
        } else if is_line_start {
            self.start_line();
        }
        let may_leave_pieces = self.start == Start::Json || extent.has_second_line();
        self.past =
            if outcome.is_err() && may_leave_pieces { Past::BrokenJson } else { Past::Record };
        out.push(outcome.unwrap_or_else(|error| Record::bad(number, error)));
    }

    fn describe(&self, flaw: Flaw, fields: &Fields) -> RecordError {
        let may_be_whole_file = self.past == Past::Nothing && self.container == Container::File;
        RecordError::Malformed(match flaw {
            Flaw::TooLong if !may_be_whole_file => return RecordError::TooLong,
            Flaw::TooLong => format!(
                "the record is longer than 1 MiB; if it holds the records, name their array with {}; if pandas wrote it, save it with orient=\"records\"",
                fields.name_of(Setting::RecordsPath)
            ),
            Flaw::TooDeep => format!("the record is more than {MOST_DEPTH} brackets deep"),
            Flaw::Unclosed => "the record is not JSON: a quote or a bracket is not closed".into(),
        })
    }
}
