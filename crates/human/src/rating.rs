//! How hard a puzzle is.

use std::fmt;
use std::str::FromStr;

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

    pub(crate) fn solvable(chance: u16, difficulty: u8) -> Self {
        Self { chance, difficulty: Some(difficulty) }
    }

    /// The chance that people reach the target exactly, to four places. It is 0 only if no one can.
    pub fn chance(self) -> f64 {
        f64::from(self.chance) / f64::from(CERTAIN)
    }

    /// From 1 to 5, each about a fifth of the game's solvable puzzles. `None` if it is unsolvable.
    pub fn difficulty(self) -> Option<u8> {
        self.difficulty
    }
}

impl fmt::Display for Rating {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some(difficulty) = self.difficulty else {
            return f.write_str("No difficulty: the target cannot be made exactly.");
        };
        let name = NAMES[usize::from(difficulty) - 1];
        write!(f, "Difficulty {difficulty} of 5, {name}: people solve it ")?;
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
