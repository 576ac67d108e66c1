//! How much of a prompt a hole of a pattern may take.

use countdown_core::{Tiles, narrow};
use serde::{Deserialize, Serialize};

/// No hole looks further than this.
const LONGEST: usize = 4096;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) enum Hole {
    Numbers,
    Target,
}

impl Hole {
    pub(super) fn name(self) -> &'static str {
        match self {
            Hole::Numbers => "{numbers}",
            Hole::Target => "{target}",
        }
    }

    /// The lengths that it may have at the start of `text`, shortest first. It `is_closed` if
    /// words must follow it.
    pub(super) fn ends(self, text: &str, is_closed: bool) -> Vec<usize> {
        let text = &text[..text.floor_char_boundary(LONGEST)];
        match self {
            Hole::Target => Vec::from_iter(grouped_number(text)),
            Hole::Numbers => match text.chars().next().map(narrow) {
                Some('[') => Vec::from_iter(bracketed(text, ']')),
                Some('(') => Vec::from_iter(bracketed(text, ')')),
                Some('{') => Vec::from_iter(bracketed(text, '}')),
                _ => list(text, is_closed),
            },
        }
    }
}

pub(super) fn is_inside_a_number(text: &str, at: usize) -> bool {
    text[..at].ends_with(is_digit) && text[at..].starts_with(is_digit)
}

fn is_digit(sign: char) -> bool {
    narrow(sign).is_ascii_digit()
}

/// The length of the number that starts `text`. It takes in all of `2.5`, `3/4` and `1e5`, so that
/// no piece of one is taken for a tile.
fn number(text: &str) -> Option<usize> {
    let mut rest = text.strip_prefix(['-', '−']).unwrap_or(text);
    let mut length = None;
    while rest.starts_with(is_digit) {
        rest = rest.trim_start_matches(is_digit);
        length = Some(text.len() - rest.len());
        rest = rest.strip_prefix(['.', '/', '^', 'e', 'E', '-', '_']).unwrap_or(rest);
    }
    length
}

/// The same, with any groups of thousands after it.
fn grouped_number(text: &str) -> Option<usize> {
    let mut length = number(text)?;
    while let Some(rest) =
        text[length..].strip_prefix([',', ' ', '\u{A0}', '\u{202F}', '\u{2009}', '\'', '’'])
    {
        let digits = rest.bytes().take_while(u8::is_ascii_digit).count();
        // `27,4` is one number too, and is refused.
        let is_part = digits == 3 || (digits > 0 && text[length..].starts_with(','));
        match number(rest) {
            Some(more) if is_part => length = text.len() - rest.len() + more,
            _ => break,
        }
    }
    Some(length)
}

/// A list in brackets, if it has a digit. What else it has is for the reader of lists to refuse.
fn bracketed(text: &str, close: char) -> Option<usize> {
    // `np.int64(5)` may stand inside, but no second list.
    let open = text.chars().next()?;
    let inside = &text[open.len_utf8()..];
    let (end, sign) =
        inside.char_indices().find(|&(_, sign)| sign == open || narrow(sign) == close)?;
    (sign != open && inside[..end].contains(is_digit))
        .then_some(open.len_utf8() + end + sign.len_utf8())
}

/// Where each number of a list without brackets ends. One too many for a puzzle is enough.
fn list(text: &str, is_closed: bool) -> Vec<usize> {
    let mut ends = Vec::new();
    let mut rest = text;
    while let Some(length) = number(rest).filter(|_| ends.len() <= Tiles::MAX) {
        let after = &rest[length..];
        ends.push(text.len() - after.len());
        rest = after
            .trim_start_matches(|sign: char| sign.is_whitespace() || ",;、".contains(narrow(sign)));
        let gap = &after[..after.len() - rest.len()];
        // With no words to end the list, the end of the line does.
        if !is_closed && gap.trim().is_empty() && gap.contains(['\n', '\r']) {
            break;
        }
        if let Some((word, next)) = rest.split_at_checked(3)
            && word.eq_ignore_ascii_case("and")
        {
            rest = next.trim_start();
        }
    }
    // Only words after it can say that the list ends before its last number.
    if !is_closed {
        ends.drain(..ends.len().saturating_sub(1));
    }
    ends
}
