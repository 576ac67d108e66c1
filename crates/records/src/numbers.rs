//! Numbers as programs and spreadsheets write them. Nothing is rounded.

use countdown_core::{InputError, Puzzle, parse_number, parse_numbers};

use crate::RecordError;

/// Where a number was found, which settles what its punctuation means.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Dialect {
    /// A point is a decimal point, and an exponent is meant exactly.
    Json,
    /// A point is a decimal point.
    CommaSeparated,
    /// A point or a comma may each mark decimals or thousands.
    Unknown,
}

/// Reads one number: `952`, `952.0`, `952,0` or `9.52e2`.
pub(crate) fn number(text: &str, dialect: Dialect) -> Result<u64, RecordError> {
    let refusal = match parse_number(text) {
        Ok(number) => return Ok(number),
        Err(refusal) => refusal,
    };
    let text = text.trim();
    let is_settled = dialect != Dialect::Unknown && !text.contains(',');
    let Some((digits, zeros)) =
        decimal(text).filter(|_| is_settled || !matches!(refusal, InputError::Ambiguous(_)))
    else {
        return Err(refusal.into());
    };
    if zeros > 0 && dialect != Dialect::Json {
        let problem =
            format!("'{text:.40}' may have been rounded by a spreadsheet; save all its digits");
        return Err(RecordError::Malformed(problem));
    }
    let value = || digits.checked_mul(10u64.checked_pow(zeros)?).filter(|&value| value > 0);
    value().ok_or(refusal.into())
}

/// A whole number as its written digits, and the zeros that its exponent adds to them.
fn decimal(text: &str) -> Option<(u64, u32)> {
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, decimals) = mantissa.split_once(['.', ',']).unwrap_or((mantissa, ""));
    let digits = [whole, decimals].concat();
    let shift = i64::from(exponent.parse::<i32>().ok()?) - decimals.len() as i64;
    let (kept, dropped) =
        digits.split_at_checked(digits.len().checked_sub((-shift).max(0) as usize)?)?;
    let is_whole = dropped.bytes().all(|digit| digit == b'0');
    Some((kept.parse().ok().filter(|_| is_whole)?, shift.max(0) as u32))
}

/// Reads the tiles in one cell, also as other languages print lists: `(25, 50)`, `['25', '50']`.
pub(crate) fn list(text: &str) -> Result<Vec<u64>, RecordError> {
    let plain = text.chars().map(|sign| match sign {
        '(' | '{' => '[',
        ')' | '}' => ']',
        '\'' | '"' | '|' => ' ',
        other => other,
    });
    Ok(parse_numbers(&plain.collect::<String>())?)
}

/// Reads `TARGET NUMBER...`, up to any comment.
pub(crate) fn text_puzzle(line: &str) -> Result<Puzzle, RecordError> {
    let mut numbers = parse_numbers(line.split('#').next().unwrap_or(line))?;
    let target = if numbers.is_empty() {
        Err(RecordError::Missing("target"))
    } else {
        Ok(numbers.remove(0))
    };
    Ok(Puzzle::new(target?, numbers)?)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn whole_numbers_read_in_every_spelling() {
        for text in
            ["952", " 952.0", "952,0", "952,00", "9.52e2", "9.520000000000000000E+02", "9520e-1"]
        {
            assert_eq!(number(text, Dialect::Unknown), Ok(952), "{text}");
        }
        assert_eq!(number("1e3", Dialect::Json), Ok(1000));
        assert_eq!(number("9007199254740993.0", Dialect::Json), Ok((1 << 53) + 1));
        assert_eq!(number("952.000", Dialect::CommaSeparated), Ok(952));
    }

    #[test]
    fn doubtful_numbers_are_refused() {
        for text in
            ["952.000", "1,000", "1.23457E+11", "9.525e2", "952,5", "0e0", "1e-2147483648", "é.é"]
        {
            assert!(number(text, Dialect::Unknown).is_err(), "{text}");
        }
        for text in ["1e20", "1e2147483647", "2.5", "-1"] {
            assert!(number(text, Dialect::Json).is_err(), "{text}");
        }
    }
}
