//! How many backtracks a trace should have.

use std::str::FromStr;

use crate::dice::Dice;

/// A count, or a range to draw it from. Reads as `2` or `0..4`, which is the default.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Backtracks {
    least: u16,
    most: u16,
}

/// Why a text is no [`Backtracks`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("expected a number of backtracks from 0 to {}, or a range such as 0..4", u16::MAX)]
#[non_exhaustive]
pub struct NotACount;

impl Backtracks {
    pub(crate) fn draw(self, dice: &mut Dice) -> usize {
        usize::from(self.least) + dice.below(u64::from(self.most - self.least) + 1) as usize
    }
}

impl Default for Backtracks {
    fn default() -> Self {
        Self { least: 0, most: 4 }
    }
}

impl FromStr for Backtracks {
    type Err = NotACount;

    fn from_str(text: &str) -> Result<Self, NotACount> {
        let (least, most) = text.split_once("..").unwrap_or((text, text));
        match (least.parse(), most.parse()) {
            (Ok(least), Ok(most)) if least <= most => Ok(Self { least, most }),
            _ => Err(NotACount),
        }
    }
}
