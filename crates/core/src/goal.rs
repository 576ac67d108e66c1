//! The values that a search is after.

use std::fmt;
use std::ops::RangeInclusive;
use std::str::FromStr;

use crate::{InputError, parse_number};

/// A non-empty inclusive range of positive values. Reads as `952`, `100..999` or `any`.
///
/// ```
/// use countdown_core::Goal;
///
/// let goal: Goal = "100..999".parse()?;
/// assert!(goal.contains(999) && goal.single().is_none());
/// # Ok::<(), countdown_core::InputError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Goal {
    low: u64,
    high: u64,
}

impl Goal {
    /// Every value.
    pub const ANY: Goal = Goal { low: 1, high: u64::MAX };

    /// The targets that television draws: 100 to 999.
    pub const TELEVISION: Goal = Goal { low: 100, high: 999 };

    /// The values from `low` to `high`, both included.
    pub fn new(low: u64, high: u64) -> Result<Self, InputError> {
        if low == 0 || low > high {
            return Err(InputError::NotARange(format!("{low}..{high}")));
        }
        Ok(Self { low, high })
    }

    /// The positive values at most `distance` from `target`. A target of 0 counts as 1.
    pub fn around(target: u64, distance: u64) -> Self {
        let target = target.max(1);
        Self { low: target.saturating_sub(distance).max(1), high: target.saturating_add(distance) }
    }

    /// The smallest value.
    #[inline]
    pub fn low(self) -> u64 {
        self.low
    }

    /// The largest value.
    #[inline]
    pub fn high(self) -> u64 {
        self.high
    }

    /// How many values there are.
    pub fn count(self) -> u64 {
        self.high - self.low + 1
    }

    /// The values, from small to large.
    pub fn values(self) -> RangeInclusive<u64> {
        self.low..=self.high
    }

    /// The only value, if there is just one.
    #[inline]
    pub fn single(self) -> Option<u64> {
        (self.low == self.high).then_some(self.low)
    }

    /// Whether `value` is wanted.
    #[inline]
    pub fn contains(self, value: u64) -> bool {
        value.wrapping_sub(self.low) <= self.high - self.low
    }
}

impl FromStr for Goal {
    type Err = InputError;

    fn from_str(text: &str) -> Result<Self, InputError> {
        if text.eq_ignore_ascii_case("any") {
            return Ok(Self::ANY);
        }
        let Some((low, high)) = text.split_once("..") else {
            return parse_number(text).map(|target| Self::around(target, 0));
        };
        let range = || Self::new(parse_number(low).ok()?, parse_number(high).ok()?).ok();
        range().ok_or_else(|| InputError::NotARange(crate::numerals::excerpt(text)))
    }
}

impl fmt::Display for Goal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.single() {
            Some(target) => write!(f, "{target}"),
            None if *self == Self::ANY => f.write_str("any"),
            None => write!(f, "{}..{}", self.low, self.high),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn goals_print_as_they_read() {
        for text in ["952", "100..999", "any"] {
            assert_eq!(text.parse::<Goal>().unwrap().to_string(), text);
        }
    }

    #[test]
    fn empty_and_broken_ranges_are_refused() {
        for text in ["9..1", "0..5", "1..", "..5", "1...5", "0", ""] {
            assert!(text.parse::<Goal>().is_err(), "{text}");
        }
    }
}
