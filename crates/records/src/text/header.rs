//! Recognising the header of a table.

use std::io;

use super::buffer::Text;
use super::cells::Cells;
use super::utf8;
use crate::pick::{is_number, no_header_advice};
use crate::record::MOST_BYTES;
use crate::row::Value;
use crate::watched::is_pause;
use crate::{Fields, RecordError};

/// Stands for the delimiter of a table with one column.
const NO_DELIMITER: u8 = 0x1F;
const DELIMITERS: [u8; 6] = [b'\t', b';', b',', b'|', b' ', NO_DELIMITER];

/// The delimiters that can be seen.
const MARKS: &[u8] = DELIMITERS.split_at(4).0;

/// A line of words, cut into names at one delimiter.
pub(super) struct Header {
    pub(super) names: Vec<String>,
    pub(super) delimiter: u8,
    /// Why the names make no records.
    pub(super) fault: Option<RecordError>,
    pub(super) has_known_name: bool,
}

/// Keeps a parser for each delimiter, because making one is slow.
#[derive(Default)]
pub(super) struct Headers([Option<Cells>; DELIMITERS.len()]);

impl Headers {
    /// Whether a `row` among others, which is no puzzle, is the header of another table. A prompt
    /// does not do for that, because `prompt` alone may well be a value.
    pub(super) fn is_header(&mut self, row: &str, fields: &Fields) -> bool {
        let is_sure = |header: &Header| {
            let names = || header.names.iter();
            match header.fault {
                None => header.has_known_name || !names().any(|name| fields.is_prompt(name)),
                Some(_) => {
                    header.has_known_name
                        && header.names.len() > 1
                        && !names().any(|name| is_number(name))
                }
            }
        };
        fields.has_header && self.read(row, fields).iter().any(is_sure)
    }

    /// What may part the cells of `row`, likeliest first.
    pub(super) fn delimiters(&mut self, row: &str) -> Vec<u8> {
        let mut parts = |&delimiter: &u8| {
            let cells = self.cells(delimiter);
            cells.read_alone(row);
            // Cut at another, a row would show the quotes of its cells.
            let shows_quotes = cells.iter().any(|cell| {
                MARKS
                    .iter()
                    .any(|&other| cell.as_bytes().windows(2).any(|pair| pair == [other, b'"']))
            });
            cells.len() > 1 && (delimiter == b'\t' || !shows_quotes)
        };
        let found = Vec::from_iter(MARKS.iter().copied().chain([b' ']).filter(&mut parts));
        match found[..] {
            [] | [b' '] => [&found[..], &[NO_DELIMITER]].concat(),
            // Spaces inside a list part no cells, and neither do commas beside tabs.
            [b'\t', ..] => vec![b'\t'],
            _ => found.into_iter().filter(|&delimiter| delimiter != b' ').collect(),
        }
    }

    /// Each way in which `row` is a line of names.
    pub(super) fn read(&mut self, row: &str, fields: &Fields) -> Vec<Header> {
        let occurs = |delimiter: &u8| row.trim_matches(' ').as_bytes().contains(delimiter);
        let is_one_column = !MARKS.iter().any(occurs);
        let delimiters =
            DELIMITERS.into_iter().filter(|d| occurs(d) || (*d == NO_DELIMITER && is_one_column));
        delimiters.filter_map(|delimiter| self.read_with(row, delimiter, fields)).collect()
    }

    fn read_with(&mut self, row: &str, delimiter: u8, fields: &Fields) -> Option<Header> {
        let cells = self.cells(delimiter);
        cells.read_alone(row);
        let names = cells.iter().enumerate().map(|(at, name)| (name, Value::Column(at)));
        let shape = Value::Object(names.collect());
        // A path such as `3` may be meant as the third column, and any row may hold a 3.
        let could_be_place =
            |name: &str| name.parse().is_ok_and(|place: usize| place <= cells.len());
        let words = cells.iter().filter(|name| !could_be_place(name));
        let words = Value::Object(words.map(|name| (name, Value::Column(0))).collect());
        let has_known_name = row.contains(char::is_alphabetic) && fields.knows_a_name(&words);
        if !has_known_name && !are_words(cells) {
            return None;
        }
        let mut fault = fields.columns(&shape).err();
        if let Some(RecordError::Fields(problem)) = &mut fault
            && cells.iter().any(|name| is_number(&name))
        {
            *problem += &no_header_advice(fields);
        }
        if let Some(RecordError::Fields(problem)) = &mut fault
            && row.contains(char::REPLACEMENT_CHARACTER)
        {
            *problem += &format!("; {}", utf8::advice(fields));
        }
        // With spaces between the cells a list has no edges, and a title may have any words in it.
        let is_series = |name: &str| name.ends_with(|c: char| c.is_ascii_digit());
        let has_known_name =
            has_known_name && (delimiter != b' ' || cells.iter().any(|name| is_series(&name)));
        if delimiter == b' ' && !has_known_name && fault.is_none() {
            let problem =
                "spaces cannot part the columns when one holds a list; use commas or tabs";
            fault = Some(RecordError::Malformed(problem.into()));
        }
        let names = cells.iter().map(String::from).collect();
        Some(Header { names, delimiter, fault, has_known_name })
    }

    /// Whether `row` has as many cells as `header`.
    pub(super) fn is_below(&mut self, header: &Header, row: &str) -> bool {
        let named =
            header.names.iter().rposition(|name| !name.is_empty()).map_or(0, |last| last + 1);
        let cells = self.cells(header.delimiter);
        cells.read_alone(row);
        named > 1 && (cells.filled() == named || cells.len() == header.names.len())
    }

    /// The length of the row whose first line has this `length`. It has more lines only if a quoted
    /// cell spans them and is closed properly.
    pub(super) fn row_length(&mut self, text: &mut Text, length: usize) -> io::Result<usize> {
        if !text.rest()[..length].contains(&b'"') {
            return Ok(length);
        }
        for &delimiter in MARKS {
            let cells = self.cells(delimiter);
            let mut end = length;
            let mut is_complete = cells.read(&text.rest()[..end]);
            while !is_complete && end <= MOST_BYTES {
                let more = match text.line_after(end) {
                    Err(error) if is_pause(&error) => return Ok(length),
                    more => more?,
                };
                let line = &text.rest()[end..end + more];
                if more == 0 || !cells.goes_on_properly(line) {
                    break;
                }
                is_complete = cells.read_more(line);
                end += more;
            }
            if is_complete && (length + 1..=MOST_BYTES).contains(&end) {
                return Ok(end);
            }
        }
        Ok(length)
    }

    fn cells(&mut self, delimiter: u8) -> &mut Cells {
        let place = DELIMITERS.iter().position(|&known| known == delimiter).unwrap_or(0);
        self.0[place].get_or_insert_with(|| Cells::new(delimiter))
    }
}

/// Whether the cells are names: mostly words, or 0, 1, 2 as a data frame without names has them.
fn are_words(cells: &Cells) -> bool {
    let filled = || cells.iter().filter(|cell| !cell.is_empty());
    let are_places =
        cells.delimiter != b' ' && filled().zip(0..).all(|(cell, place)| cell.parse() == Ok(place));
    let numbers = filled().filter(|cell| is_number(cell)).count();
    let starts_with_word = filled().next().is_some_and(|first| !is_number(&first));
    (starts_with_word && 2 * numbers < filled().count()) || (are_places && numbers > 1)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn words_are_names_and_a_row_with_a_typo_is_not() {
        let delimiters = |row| {
            let headers = Headers::default().read(row, &Fields::default());
            String::from_iter(headers.iter().map(|header| char::from(header.delimiter)))
        };
        assert_eq!(
            ["Rank,Cards", ",0,1,2", "a;b c", "ten,5,2", "10,five,two"].map(delimiters),
            [",", ",", "; ", "", ""]
        );
    }

    #[test]
    fn names_that_are_looked_for_make_a_header() {
        let starts = |row| Headers::default().is_header(row, &Fields::default());
        assert_eq!(
            ["N 1;TARGET", "n1  target", "target,cards", "Target numbers today"].map(starts),
            [true, true, true, false]
        );
    }
}
