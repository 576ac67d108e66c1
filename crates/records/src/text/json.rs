//! Where a value of JSON ends. The library reads each value.

use std::io::{self, Read};

use serde::Deserialize;
use serde::de::IgnoredAny;
use serde_json::{Deserializer, Error};

use super::buffer::{BYTE_ORDER_MARK, Text};
use crate::record::MOST_BYTES;
use crate::watched::is_pause;

/// The library keeps a byte for each bracket that is open, so no longer value is passed over.
const MOST_BYTES_PASSED: u64 = 1 << 30;

pub(super) enum Extent {
    Whole(usize),
    TooLong,
    Broken(Error),
}

/// How far the value at the start of the text goes. Nothing is taken.
pub(super) fn extent(text: &mut Text) -> io::Result<Extent> {
    loop {
        let error = match length(text.rest()) {
            Ok(length @ ..=MOST_BYTES) => return Ok(Extent::Whole(length)),
            Err(error) if !error.is_eof() || text.is_complete => return Ok(Extent::Broken(error)),
            Err(error) if text.rest().len() <= MOST_BYTES => error,
            _ => return Ok(Extent::TooLong),
        };
        match fill_enough(text) {
            // Whoever wrote that line awaits a reply.
            Err(pause) if is_pause(&pause) && seems_cut_short(text.rest()) => {
                return Ok(Extent::Broken(error));
            }
            outcome => outcome?,
        }
    }
}

/// Each try starts over, so a long value that trickles in is tried only when it may have ended.
fn fill_enough(text: &mut Text) -> io::Result<()> {
    let tried = text.rest().len();
    loop {
        match text.fill() {
            Err(pause) if is_pause(&pause) && text.rest().len() > tried => return Ok(()),
            outcome => outcome?,
        }
        let rest = text.rest();
        if text.is_complete || rest.len() > tried + tried / 8 || rest.ends_with(b"}\n") {
            return Ok(());
        }
    }
}

/// Whether this is one line, which does not end as the first of several would.
fn seems_cut_short(json: &[u8]) -> bool {
    let Some(line) = json.strip_suffix(b"\n") else { return false };
    !line.contains(&b'\n')
        && line.trim_ascii_end().last().is_some_and(|last| !b",:[{".contains(last))
}

fn length(json: &[u8]) -> Result<usize, Error> {
    match strict_length(json) {
        Err(error) if error.is_syntax() => {}
        outcome => return outcome,
    }
    // Python writes two words that are not JSON. A number of the same length can stand for each.
    let mut size = 512;
    loop {
        let mut part = json[..size.min(json.len())].to_vec();
        for word in ["NaN", "Infinity"] {
            for at in Vec::from_iter(memchr::memmem::find_iter(&part, word)) {
                part[at..at + word.len()].fill(b'1');
            }
        }
        match strict_length(&part) {
            Err(error) if error.is_eof() && size < json.len() => size *= 4,
            outcome => return outcome,
        }
    }
}

fn strict_length(json: &[u8]) -> Result<usize, Error> {
    // A last word or number may lack its end.
    let is_in_word = |byte: &u8| byte.is_ascii_alphanumeric() || b"+-.".contains(byte);
    let whole = json.iter().rposition(|byte| !is_in_word(byte)).map_or(0, |last| last + 1);
    let mut values = Deserializer::from_slice(&json[..whole]).into_iter::<IgnoredAny>();
    values.next().unwrap_or_else(|| serde_json::from_slice(b"")).map(|_| values.byte_offset())
}

/// Takes a value that is too long to keep, and says whether it was JSON.
pub(super) fn pass_long(text: &mut Text) -> io::Result<bool> {
    match IgnoredAny::deserialize(&mut Deserializer::from_reader(Read::take(
        text,
        MOST_BYTES_PASSED,
    ))) {
        Err(error) if error.is_io() => Err(error.into()),
        outcome => Ok(outcome.is_ok()),
    }
}

/// Whether a byte may stand between two values. Files that were joined have their marks there.
pub(super) fn is_gap(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t' | b'\n' | b',') || BYTE_ORDER_MARK.contains(&byte)
}
