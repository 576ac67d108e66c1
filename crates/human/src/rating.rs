//! How hard a puzzle is.

use std::fmt;
use std::str::FromStr;

use crate::weights::TELEVISION_CUTS;

/// Chances are in ten-thousandths.
pub(crate) const CERTAIN: u16 = 10_000;

const NAMES: [&str; 5] = ["very easy", "easy", "medium", "hard", "very hard"];

/// How hard people find a puzzle. It prints as a sentence for a player.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Rating {
    chance: u16,
    difficulty: Option<u8>,
}

impl Rating {
    /// That of a puzzle with no exact answer.
    pub const UNSOLVABLE: Self = Self { chance: 0, difficulty: None };

    pub(crate) fn solvable(chance: u16, cuts: [u16; 4]) -> Self {
        Self { chance, difficulty: Some(level(chance, cuts)) }
    }

    /// The chance that people reach the target exactly, to four places. It is 0 only if no one can.
    pub fn chance(self) -> f64 {
        f64::from(self.chance) / f64::from(CERTAIN)
    }

    /// The same as a whole number.
    pub fn in_ten_thousand(self) -> u16 {
        self.chance
    }

    /// Whether the name of its difficulty, such as "very hard", also fits its chance. The names are
    /// television's: most players solve even the hardest fifth of the 24 game.
    pub fn fits_its_name(self) -> bool {
        self.difficulty == Some(level(self.chance, TELEVISION_CUTS))
    }

    /// From 1 to 5, each about a fifth of the game's solvable puzzles. `None` if it is unsolvable.
    pub fn difficulty(self) -> Option<u8> {
        self.difficulty
    }
}

fn level(chance: u16, cuts: [u16; 4]) -> u8 {
    1 + cuts.iter().filter(|&&cut| chance < cut).count() as u8
}

impl fmt::Display for Rating {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some(difficulty) = self.difficulty else {
            return f.write_str("No difficulty: the target cannot be made exactly.");
        };
        write!(f, "Difficulty {difficulty} of 5")?;
        if self.fits_its_name() {
            write!(f, ", {}", NAMES[usize::from(difficulty) - 1])?;
        }
        f.write_str(": people solve it ")?;
        match (self.chance + 50) / 100 {
            0 => f.write_str("less than 1 time in 100."),
            1 => f.write_str("about 1 time in 100."),
            100 => f.write_str("almost every time."),
            percent => write!(f, "about {percent} times in 100."),
        }
    }
}

/// One difficulty, or several in a row. Reads as `3` or `2..4`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Difficulties {
    easiest: u8,
    hardest: u8,
}

/// Not a difficulty, nor a range of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("a difficulty is from 1 to 5, or a range such as 2..4")]
#[non_exhaustive]
pub struct NotADifficulty;

impl Difficulties {
    /// Both ends are included.
    pub fn new(easiest: u8, hardest: u8) -> Result<Self, NotADifficulty> {
        if easiest < 1 || easiest > hardest || usize::from(hardest) > NAMES.len() {
            return Err(NotADifficulty);
        }
        Ok(Self { easiest, hardest })
    }

    /// Whether a puzzle with this rating has one of them.
    pub fn include(self, rating: Rating) -> bool {
        rating.difficulty.is_some_and(|level| (self.easiest..=self.hardest).contains(&level))
    }
}

impl FromStr for Difficulties {
    type Err = NotADifficulty;

    fn from_str(text: &str) -> Result<Self, NotADifficulty> {
        let (easiest, hardest) = text.split_once("..").unwrap_or((text, text));
        let level = |word: &str| word.trim().parse().map_err(|_| NotADifficulty);
        Self::new(level(easiest)?, level(hardest)?)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::weights::USE_ALL_CUTS;

    #[test]
    fn a_name_is_left_out_where_the_chance_belies_it() {
        let said = |chance| Rating::solvable(chance, USE_ALL_CUTS).to_string();
        assert_eq!(said(7980), "Difficulty 5 of 5: people solve it about 80 times in 100.");
        assert_eq!(
            said(1200),
            "Difficulty 5 of 5, very hard: people solve it about 12 times in 100."
        );
    }
}
