//! The ways in which games write their tiles, beside plain numbers.

use std::borrow::Cow;

use countdown_core::narrow;
use serde::{Deserialize, Serialize};

/// A ticket has so many digits. Programs and spreadsheets drop those of 0 at its start.
const TICKET_DIGITS: usize = 4;

/// How tiles may be written.
///
/// ```
/// use countdown_game::Spelling;
///
/// assert_eq!(Spelling::Cards.tiles("A k 2 Q"), "1 13 2 12");
/// assert_eq!(Spelling::Digits.tiles("0255"), "0 2 5 5");
/// assert_eq!(Spelling::Digits.tiles("255"), "0 2 5 5");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Spelling {
    /// As numbers.
    #[default]
    Plain,
    /// Also as `A`, `J`, `Q` and `K`, in any letter case, for 1, 11, 12 and 13.
    Cards,
    /// Also as one word of digits, each of which is a tile.
    Digits,
}

impl Spelling {
    /// A list of tiles as plain numbers. It is borrowed if it is plain already.
    pub fn tiles(self, list: &str) -> Cow<'_, str> {
        match self {
            Spelling::Digits => apart(list).map_or(list.into(), Cow::Owned),
            _ => self.numbers(list),
        }
    }

    /// The same for one tile or an answer, where digits that stand together are one number.
    pub fn numbers(self, text: &str) -> Cow<'_, str> {
        let has_a_face = self == Spelling::Cards && text.chars().any(|sign| rank(sign).is_some());
        if has_a_face { without_faces(text).into() } else { text.into() }
    }
}

/// The digits of a text that is one word of them, with spaces between.
fn apart(text: &str) -> Option<String> {
    let digits = Vec::from_iter(text.trim().chars().map(narrow));
    if digits.is_empty() || !digits.iter().all(char::is_ascii_digit) {
        return None;
    }
    let zeros = std::iter::repeat_n('0', TICKET_DIGITS.saturating_sub(digits.len()));
    Some(Vec::from_iter(zeros.chain(digits).map(String::from)).join(" "))
}

fn rank(face: char) -> Option<&'static str> {
    match narrow(face).to_ascii_uppercase() {
        'A' => Some("1"),
        'J' => Some("11"),
        'Q' => Some("12"),
        'K' => Some("13"),
        _ => None,
    }
}

/// A letter is a card only if it stands alone. An `x` beside it is a sign.
fn without_faces(text: &str) -> String {
    let is_apart = |neighbour: Option<char>| {
        neighbour.is_none_or(|sign| !sign.is_alphanumeric() || sign.eq_ignore_ascii_case(&'x'))
    };
    let mut plain = String::new();
    for (at, sign) in text.char_indices() {
        let before = text[..at].chars().next_back();
        let after = text[at..].chars().nth(1);
        match rank(sign).filter(|_| is_apart(before) && is_apart(after)) {
            Some(number) => plain.push_str(number),
            None => plain.push(sign),
        }
    }
    plain
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_letter_alone_is_a_card() {
        assert_eq!(Spelling::Cards.numbers(r"(K-a)xQ \frac{J}{2}"), r"(13-1)x12 \frac{11}{2}");
        assert_eq!(Spelling::Cards.tiles("AK 2A ace"), "AK 2A ace");
        assert_eq!(Spelling::Plain.tiles("A 2"), "A 2");
    }

    #[test]
    fn only_a_word_alone_is_a_ticket() {
        assert_eq!(Spelling::Digits.tiles(" ３４７８９ "), "3 4 7 8 9");
        assert_eq!(Spelling::Digits.tiles("34 78"), "34 78");
        assert_eq!(Spelling::Digits.numbers("10"), "10");
    }
}
