//! Numbers as people type them.

use crate::{InputError, Role};

/// Reads one whole number from 1 to `u64::MAX`. `952.0` is 952; nothing is rounded.
///
/// `1,250` and `1.000` are refused, since they mean different numbers in different countries.
pub fn parse_number(text: &str) -> Result<u64, InputError> {
    read_number(text)
}

/// Reads numbers separated by spaces, commas or semicolons, and perhaps wrapped in `[ ]`.
///
/// ```
/// use countdown_core::parse_numbers;
///
/// assert_eq!(parse_numbers("952 [25,100, 3]"), Ok(vec![952, 25, 100, 3]));
/// assert!(parse_numbers("952 25,100").is_err(), "this could be 25100");
/// ```
pub fn parse_numbers(text: &str) -> Result<Vec<u64>, InputError> {
    read_list(text)
}

/// Like [`parse_number`], but the number may be 0 or negative, as in a puzzle that is only judged.
pub fn parse_integer(text: &str) -> Result<i128, InputError> {
    read_number(text)
}

/// Like [`parse_numbers`], but the numbers may be 0 or negative.
pub fn parse_integers(text: &str) -> Result<Vec<i128>, InputError> {
    read_list(text)
}

/// Like [`parse_numbers`], but the numbers may be 0, as tiles may.
pub fn parse_unsigned(text: &str) -> Result<Vec<u64>, InputError> {
    let unsigned = |number: i128| {
        u64::try_from(number).map_err(|_| InputError::NotANumber(number.to_string()))
    };
    parse_integers(text)?.into_iter().map(unsigned).collect()
}

/// The numbers as tiles that may be 0.
pub fn as_tiles(numbers: &[i128]) -> Result<Vec<u64>, InputError> {
    let tile = |&number: &i128| {
        u64::try_from(number).map_err(|_| InputError::NotANumber(number.to_string()).of(Role::Tile))
    };
    numbers.iter().map(tile).collect()
}

/// A kind of number, which settles the values that are allowed.
trait Numeral: From<u64> {
    const REFUSAL: fn(String) -> InputError;

    fn read(digits: &str) -> Option<Self>;
}

impl Numeral for u64 {
    const REFUSAL: fn(String) -> InputError = InputError::NotPositive;

    fn read(digits: &str) -> Option<Self> {
        digits.parse().ok().filter(|&number| number > 0)
    }
}

impl Numeral for i128 {
    const REFUSAL: fn(String) -> InputError = InputError::NotANumber;

    fn read(digits: &str) -> Option<Self> {
        match digits.strip_prefix('-') {
            Some(size) if !size.starts_with('+') => {
                size.parse::<u64>().ok().map(|n| -i128::from(n))
            }
            _ => digits.parse::<u64>().ok().map(i128::from),
        }
    }
}

fn read_number<N: Numeral>(text: &str) -> Result<N, InputError> {
    if let Some(number) = N::read(text) {
        return Ok(number);
    }
    let text = text.trim();
    let (whole, decimals) = text.split_once('.').unwrap_or((text, ""));
    let is_whole = decimals.bytes().all(|digit| digit == b'0');
    if is_grouped(text, ',') || (is_whole && is_grouped(text, '.')) {
        return Err(InputError::Ambiguous(excerpt(text)));
    }
    N::read(whole).filter(|_| is_whole).ok_or_else(|| N::REFUSAL(excerpt(text)))
}

fn read_list<N: Numeral>(text: &str) -> Result<Vec<N>, InputError> {
    if let Some(numbers) = read_bare(text) {
        return Ok(numbers);
    }
    let mut numbers = Vec::with_capacity(8);

    let mut rest = text;
    while let Some((before, opened)) = rest.split_once('[') {
        let (inside, after) =
            opened.split_once(']').ok_or_else(|| InputError::Brackets(excerpt(text)))?;
        read_words(before, false, &mut numbers)?;
        read_words(inside, true, &mut numbers)?;
        rest = after;
    }
    read_words(rest, false, &mut numbers)?;
    Ok(numbers)
}

/// Reads in one pass what most lists are: positive numbers with one space between them.
fn read_bare<N: Numeral>(text: &str) -> Option<Vec<N>> {
    let mut numbers = Vec::with_capacity(8);
    let mut number = 0u64;
    for byte in text.bytes() {
        match byte {
            b'0'..=b'9' => number = number.checked_mul(10)?.checked_add((byte - b'0').into())?,
            b' ' if number > 0 => numbers.push(std::mem::take(&mut number).into()),
            _ => return None,
        }
    }
    if number == 0 {
        return None;
    }
    numbers.push(number.into());
    Some(numbers)
}

fn read_words<N: Numeral>(
    text: &str,
    bracketed: bool,
    numbers: &mut Vec<N>,
) -> Result<(), InputError> {
    for word in text.split(|c: char| c.is_whitespace() || c == ';') {
        if word.contains(['[', ']']) {
            return Err(InputError::Brackets(excerpt(word)));
        }
        let before_decimals = word.split('.').next().unwrap_or(word);
        if !bracketed && is_grouped(before_decimals.trim_matches(','), ',') {
            return Err(InputError::Ambiguous(excerpt(word)));
        }
        for part in word.split(',').filter(|part| !part.is_empty()) {
            numbers.push(read_number(part)?);
        }
    }
    Ok(())
}

/// A full-width digit or sign as its usual form. Any other is unchanged.
#[inline]
pub fn narrow(sign: char) -> char {
    match sign {
        '！'..='～' => char::from_u32(sign as u32 - '！' as u32 + '!' as u32).unwrap_or(sign),
        _ => sign,
    }
}

/// Whether `word` could be one number with thousands separators.
pub fn is_grouped(word: &str, separator: char) -> bool {
    let digits = |group: &str| group.bytes().all(|byte| byte.is_ascii_digit());
    word.trim_start_matches('-').split_once(separator).is_some_and(|(head, tail)| {
        (1..=3).contains(&head.len())
            && digits(head)
            && !head.starts_with('0')
            && tail.split(separator).all(|group| group.len() == 3 && digits(group))
    })
}

/// As much of `text` as is useful in a message.
pub fn excerpt(text: &str) -> String {
    match text.char_indices().nth(40) {
        Some((end, _)) => format!("{}...", &text[..end]),
        None => text.to_owned(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lists_read_in_every_spelling() {
        for text in ["25 50 7", "25,50,7", "25, 50, 7", "[25,50,7]", "[ 25.0; 50 ] 7,"] {
            assert_eq!(parse_numbers(text), Ok(vec![25, 50, 7]), "{text}");
        }
    }

    #[test]
    fn thousands_separators_are_ambiguous_outside_brackets() {
        for text in ["1,250", "1,250,", "1,250.0", "12,345,678", "1.000"] {
            assert_eq!(parse_numbers(text), Err(InputError::Ambiguous(text.into())));
        }
        assert_eq!(parse_numbers("[1,250]"), Ok(vec![1, 250]));
        assert_eq!(parse_numbers("1000,250"), Ok(vec![1000, 250]));
    }

    #[test]
    fn nothing_is_rounded_or_wrapped() {
        assert_eq!(parse_number("18446744073709551615.0"), Ok(u64::MAX));
        for text in ["18446744073709551616", "2.5", "2.0000000000000000001", "0", "-1", "five"] {
            assert_eq!(parse_number(text), Err(InputError::NotPositive(text.into())));
        }
    }

    #[test]
    fn integers_may_be_zero_or_negative() {
        assert_eq!(parse_integers("-5 [0, 7.0]"), Ok(vec![-5, 0, 7]));
        assert_eq!(parse_unsigned("0, 7"), Ok(vec![0, 7]));
        assert_eq!(parse_unsigned("7 -5"), Err(InputError::NotANumber("-5".into())));
        for text in ["--5", "-+5", "-1,250", "-18446744073709551616"] {
            assert!(parse_integers(text).is_err(), "{text}");
        }
    }

    #[test]
    fn brackets_must_pair_up() {
        for text in ["[1 2", "1 2]", "[[1] 2]"] {
            assert!(matches!(parse_numbers(text), Err(InputError::Brackets(_))), "{text}");
        }
    }
}
