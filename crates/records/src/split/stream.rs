//! Rows without a header: lines of text, JSON objects, and the items of JSON arrays.

use super::array::{Bracket, bracket};
use super::extent::{End, Extent, Flaw};
use super::is_blank;
use super::seek::Seek;
use crate::decode::Text;
use crate::record::{MOST_BYTES, MOST_DEPTH};
use crate::row::Value;
use crate::{Fields, Record, RecordError};

enum State {
    /// Before the array that holds the records.
    Seeking(Seek),
    Between,
    /// Inside a JSON record, which has this number.
    Inside(u64, Extent),
    /// Among the remains of a JSON record.
    Remains {
        had_second_line: bool,
    },
    /// After the array that held the records.
    Done,
}

pub(crate) struct Stream {
    state: State,
    in_array: bool,
    /// How many items the arrays have had.
    position: u64,
    /// How far in the present line's first record starts.
    indent: usize,
    is_line_start: bool,
    /// Whether the text so far ends between a JSON record and the next, where a comma may stand.
    awaits_comma: bool,
    /// Whether the file started as JSON. After a fault there, a line of numbers is a piece of
    /// something, and no puzzle.
    is_json: bool,
    is_after_fault: bool,
    has_records: bool,
}

/// The row that a line of text is.
pub(crate) fn bare_row(line: &str) -> Value<'_> {
    let list = line.trim_start().starts_with('[').then(|| Value::parse(line).ok());
    list.flatten().unwrap_or(Value::Line(line))
}

impl Stream {
    pub(crate) fn new(is_json: bool, fields: &Fields) -> Self {
        Self {
            state: fields.records.clone().map(Seek::new).map_or(State::Between, State::Seeking),
            in_array: false,
            position: 0,
            indent: 0,
            is_line_start: true,
            awaits_comma: false,
            is_json,
            is_after_fault: false,
            has_records: false,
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
                        out.extend(text.is_complete().then(|| Record::bad(1, seek.failure())));
                        return None;
                    }
                    (self.state, self.in_array, self.is_line_start) = (State::Between, true, false);
                }
                State::Between => {
                    if self.opens_json(text, fields, out)? {
                        continue;
                    }
                    let (number, line) = text.take_line()?;
                    (self.indent, self.is_line_start) = (0, true);
                    let Some(record) = self.line(number, &line, fields) else { continue };
                    let may_be_header = record.numbers().is_err() && !self.is_after_fault;
                    if let Some(header) =
                        line.ok().filter(|_| may_be_header).and_then(&mut *as_header)
                    {
                        return Some(header);
                    }
                    self.is_after_fault |= self.is_json && record.numbers().is_err();
                    self.has_records = true;
                    out.push(record);
                }
                State::Inside(_, extent) => {
                    let end = extent.scan(text.rest().as_bytes());
                    let Some(end) = end.or_else(|| text.is_complete().then(|| extent.give_up()))
                    else {
                        text.take(extent.drop_surplus());
                        return None;
                    };
                    self.close(end, text, fields, out);
                }
                &mut State::Remains { had_second_line } => {
                    self.pass_remains(text, had_second_line)?;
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
        matches!(&self.state, State::Inside(_, extent) if !self.in_array && extent.seems_cut_short())
    }

    /// Moves on to the next record. `false` if that is a line of text, `None` if it has not come.
    fn opens_json(
        &mut self,
        text: &mut Text,
        fields: &Fields,
        out: &mut Vec<Record>,
    ) -> Option<bool> {
        let (rest, awaits_comma) = (text.rest(), std::mem::take(&mut self.awaits_comma));
        if !self.in_array && rest.as_bytes().first().is_some_and(u8::is_ascii_digit) {
            return Some(false);
        }
        let takes_commas = self.in_array || !self.is_line_start || awaits_comma;
        let is_gap =
            |byte: &u8| matches!(byte, b' ' | b'\t' | b'\n') || (*byte == b',' && takes_commas);
        let gap = rest.bytes().take_while(is_gap).count();
        let first = rest.as_bytes().get(gap).copied();
        self.awaits_comma = takes_commas && first.is_none();
        for byte in text.take(gap).bytes() {
            self.is_line_start |= byte == b'\n';
            self.indent =
                if byte == b'\n' { 0 } else { self.indent + usize::from(self.is_line_start) };
        }
        let kind = match first {
            None if self.in_array => {
                if text.is_complete() && !self.is_after_fault {
                    let problem = "the file ends before the ']' that closes its array".into();
                    out.push(Record::bad(self.position + 1, RecordError::Malformed(problem)));
                }
                return None;
            }
            Some(b']') if self.in_array => {
                self.state = if fields.records.is_some() { State::Done } else { State::Between };
                Bracket::Array
            }
            Some(b'[') if !self.in_array => bracket(text.rest(), text.is_complete())?,
            Some(byte) if byte == b'{' || self.in_array => Bracket::List,
            _ => Bracket::Line,
        };
        match kind {
            Bracket::Line => return Some(false),
            Bracket::Array => {
                text.take(1);
                self.in_array = !self.in_array;
                // Items on lines of their own will set their own indentation.
                self.indent += usize::from(self.in_array);
            }
            Bracket::List => {
                self.position += u64::from(self.in_array);
                let number = if self.in_array { self.position } else { text.line_number() };
                self.state = State::Inside(number, Extent::new(self.indent, first?));
            }
        }
        self.is_line_start = false;
        Some(true)
    }

    fn line(
        &self,
        number: u64,
        line: &Result<&str, RecordError>,
        fields: &Fields,
    ) -> Option<Record> {
        let line = match line {
            Ok(line) => *line,
            Err(error) => return Some(Record::bad(number, error.clone())),
        };
        if is_blank(line) || line.trim_start_matches([' ', '\t', ',', ';']).starts_with('#') {
            return None;
        }
        let row = bare_row(line);
        if self.is_after_fault && matches!(row, Value::Line(_)) {
            let problem = format!("the line is not JSON: '{line:.40}'");
            return Some(Record::bad(number, RecordError::Malformed(problem)));
        }
        Some(fields.pick(number, &row))
    }

    /// Gives out the JSON record that has come to an `end`.
    fn close(&mut self, end: End, text: &mut Text, fields: &Fields, out: &mut Vec<Record>) {
        let State::Inside(number, extent) = std::mem::replace(&mut self.state, State::Between)
        else {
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
                (length, Err(self.describe(flaw)))
            }
        };
        // A record that lost its `{` or a `[` seems to end early.
        let is_torn = matches!(end, End::Torn(..))
            || (outcome.is_err() && extent.has_second_line() && extent.next_record().is_none());
        self.is_line_start = text.take(length).ends_with('\n') || length == 0;
        if is_torn {
            self.state = State::Remains { had_second_line: extent.has_second_line() };
        } else if self.is_line_start {
            self.indent = 0;
        }
        self.is_after_fault = outcome.is_err() && (self.is_json || extent.has_second_line());
        self.has_records = true;
        out.push(outcome.unwrap_or_else(|error| Record::bad(number, error)));
    }

    fn describe(&self, flaw: Flaw) -> RecordError {
        RecordError::Malformed(match flaw {
            Flaw::TooLong if self.has_records || self.in_array => return RecordError::TooLong,
            Flaw::TooLong => "the record is longer than 1 MiB; if it holds the records, name their array with --records PATH".into(),
            Flaw::TooDeep => format!("the record is more than {MOST_DEPTH} brackets deep"),
            Flaw::Unclosed => "the record is not JSON: a quote or a bracket is not closed".into(),
        })
    }

    /// Passes one line, if it is a piece of the record that broke. `None` if it has not come.
    fn pass_remains(&mut self, text: &mut Text, had_second_line: bool) -> Option<()> {
        let rest = text.rest().as_bytes();
        let indent =
            rest.iter().take(MOST_BYTES).take_while(|&&byte| byte == b' ' || byte == b'\t').count();
        let is_next = match rest.get(indent) {
            _ if !self.is_line_start => false,
            None => return None,
            Some(b'\n') => false,
            Some(b'{') => indent <= self.indent,
            Some(b'[') => indent <= self.indent,
            Some(b']') => self.in_array && indent < self.indent,
            Some(b'"' | b'}') => false,
            Some(_) => !had_second_line && !self.in_array && indent == 0,
        };
        if is_next {
            (self.state, self.indent) = (State::Between, 0);
        } else {
            self.is_line_start = text.take_line().is_some();
            self.is_line_start.then_some(())?;
            self.state =
                State::Remains { had_second_line: had_second_line || indent > self.indent };
        }
        Some(())
    }
}
