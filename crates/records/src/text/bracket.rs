//! What a `[` at the start of a line opens.

use std::io;

use super::buffer::Text;
use crate::pick::is_number;

/// How far to look for the answer.
const HORIZON: usize = 4096;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Bracket {
    /// An array of records.
    Array,
    /// One record, over several lines.
    List,
    /// One record or a title, which is read as a line.
    Line,
}

/// What the `[` after so many bytes of the text opens.
pub(super) fn bracket(text: &mut Text, offset: usize) -> io::Result<Bracket> {
    loop {
        let rest = &text.rest()[offset..];
        let ahead = String::from_utf8_lossy(&rest[..rest.len().min(HORIZON)]);
        match bracket_in(&ahead, text.is_complete) {
            Some(kind) => return Ok(kind),
            None => text.fill()?,
        }
    }
}

/// `None` if more must arrive to tell.
fn bracket_in(text: &str, is_complete: bool) -> Option<Bracket> {
    let ahead = &text[1..text.floor_char_boundary(HORIZON)];
    let is_final = is_complete || text.len() >= HORIZON;
    match holds_records(ahead.trim_start()) {
        None if !is_final => return None,
        None | Some(true) => return Some(Bracket::Array),
        Some(false) => {}
    }
    let Some((line, _)) = ahead.split_once('\n') else { return is_final.then_some(Bracket::Line) };
    let goes_on = line.trim().is_empty() || line.trim_end().ends_with([',', '[']);
    Some(if goes_on { Bracket::List } else { Bracket::Line })
}

/// Whether the `items` of a list are records. `None` if more must arrive to tell.
fn holds_records(items: &str) -> Option<bool> {
    Some(match items.as_bytes().first()? {
        b'{' | b']' => true,
        // `["50 7 3 5", ...]` holds records, and `["50", "7", ...]` is one.
        b'"' => {
            let (first, _) = items[1..].split_once(['"', '\n'])?;
            is_number(first) && first.trim().contains([' ', ','])
        }
        // `[[50, 7, 3, 5], [...]]` holds records, and `[[7, 3, 5], 50]` is one.
        b'[' => {
            let inner = &items[1..];
            let end = inner.find(['[', ']', '{'])?;
            let next = inner[end + 1..].trim_start_matches(|c: char| c.is_whitespace() || c == ',');
            !inner[end..].starts_with(']')
                || !matches!(next.as_bytes().first()?, b'0'..=b'9' | b'"' | b'-')
        }
        _ => false,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_first_items_tell() {
        for (text, wanted) in [
            ("[\n {", Some(Bracket::Array)),
            ("[[50,7,3],[", Some(Bracket::Array)),
            ("[[[7,3],50]", Some(Bracket::Array)),
            ("[\"1 1 4 6\"", Some(Bracket::Array)),
            ("[\n 50,\n", Some(Bracket::List)),
            ("[[7,3],50]\n", Some(Bracket::Line)),
            ("[Class 4]\n", Some(Bracket::Line)),
            ("[[7,3],", None),
            ("[50, 7", None),
        ] {
            assert_eq!(bracket_in(text, false), wanted, "{text}");
        }
    }
}
