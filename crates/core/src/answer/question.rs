//! The rules of arithmetic and of tiles, as they apply to a written answer.

use super::exact::Exact;
use super::expression::Word;
use super::illegal::Illegal;
use super::parser;
use super::reason::Reason;
use super::verdict::Verdict;
use crate::{InputError, Puzzle, Rules, Tiles};

/// What an answer is judged against. Unlike a [`Puzzle`] it may have 0 as a tile or the target,
/// and with fractions a negative target.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Question<'a> {
    target: i128,
    tiles: &'a [u64],
    rules: Rules,
}

impl<'a> From<&'a Puzzle> for Question<'a> {
    fn from(puzzle: &'a Puzzle) -> Self {
        Self { target: puzzle.target().into(), tiles: puzzle.tiles(), rules: puzzle.rules() }
    }
}

impl<'a> Question<'a> {
    /// Checks the count of tiles, and that the rules fit them and allow the target.
    pub fn new(target: i128, tiles: &'a [u64], rules: Rules) -> Result<Self, InputError> {
        if !(1..=Tiles::MAX).contains(&tiles.len()) {
            Err(InputError::TileCount(tiles.len()))
        } else if target.unsigned_abs() > u64::MAX.into() {
            Err(InputError::NotANumber(target.to_string()))
        } else if target < 0 && !rules.fractions {
            Err(InputError::NegativeTarget(target.to_string()))
        } else if !rules.fit(tiles) {
            Err(InputError::Conditions(Reason::OtherTiles.to_string()))
        } else {
            Ok(Self { target, tiles, rules })
        }
    }

    /// The number to reach.
    pub fn target(&self) -> i128 {
        self.target
    }

    /// The numbers to reach it with.
    pub fn tiles(&self) -> &'a [u64] {
        self.tiles
    }

    /// The rules that apply.
    pub fn rules(&self) -> Rules {
        self.rules
    }

    /// Judges a plain answer, as [`check`](crate::check) does.
    pub fn check(&self, answer: &str) -> Verdict {
        self.verdict(
            parser::parse(answer, self.rules.fractions).and_then(|words| self.value(&words)),
        )
    }

    /// The verdict on an answer with this value, or this fault.
    pub fn verdict(&self, value: Result<Exact, Illegal>) -> Verdict {
        value.map_or_else(Verdict::Illegal, |value| Verdict::on(value, &self.target.into()))
    }

    /// The value of an expression that is a whole answer, if it is legal.
    pub fn judge(&self, words: &[Word]) -> Result<Exact, Reason> {
        // Tiles first: that bounds the size of the arithmetic.
        self.check_tiles(words)?;
        self.rules.evaluate(words)
    }

    /// [`Question::judge`], with the reason in English.
    pub fn value(&self, words: &[Word]) -> Result<Exact, Illegal> {
        Ok(self.judge(words)?)
    }

    /// [`Rules::evaluate`], with the reason in English.
    pub fn step(&self, words: &[Word]) -> Result<Exact, Illegal> {
        Ok(self.rules.evaluate(words)?)
    }

    /// [`Rules::allow_tiles`], with the reason in English.
    pub fn check_used(&self, used: u64) -> Result<(), Illegal> {
        Ok(self.rules.allow_tiles(self.tiles, used)?)
    }

    /// Whether this many values may be left over beside the answer.
    pub fn allows_left_over(&self, count: usize) -> bool {
        count == 0 || !self.rules.use_all
    }

    fn check_tiles(&self, words: &[Word]) -> Result<(), Reason> {
        let mut used = 0u64;
        let is_spare = |used: u64, at: usize| (used >> at) & 1 == 0;
        for word in words {
            let &Word::Number(number) = word else { continue };
            let copies = (0..self.tiles.len()).filter(|&at| i128::from(self.tiles[at]) == number);
            let Some(at) = copies.clone().find(|&at| is_spare(used, at)) else {
                let used = words.iter().filter(|&other| other == word).count();
                return Err(match copies.count() {
                    0 => Reason::NotATile(number),
                    given => Reason::Overused { tile: number as u64, used, given },
                });
            };
            used |= 1 << at;
        }
        if self.allows_left_over(self.tiles.len() - used.count_ones() as usize) {
            return self.rules.allow_tiles(self.tiles, used);
        }
        let spare = (0..self.tiles.len()).filter(|&at| is_spare(used, at));
        Err(Reason::Unused(spare.map(|at| self.tiles[at]).collect()))
    }
}

impl Rules {
    /// Checks the tiles that an answer has `used` against the conditions. Bit `i` stands for tile `i`.
    pub fn allow_tiles(self, tiles: &[u64], used: u64) -> Result<(), Reason> {
        if self.required() != 0 {
            for copies in self.required_tiles(tiles).chunk_by(u64::eq) {
                let tile = copies[0];
                let is_copy = |&at: &usize| (used >> at) & 1 == 1 && tiles[at] == tile;
                let used = (0..tiles.len()).filter(is_copy).count();
                if used < copies.len() {
                    return Err(Reason::Required { tile, used, times: copies.len() });
                }
            }
        }
        let used = used.count_ones() as usize;
        let (least, most) = self.sizes(tiles.len()).into_inner();
        if least > most {
            Err(Reason::OtherTiles)
        } else if used < least {
            Err(Reason::TooFewTiles { used, least })
        } else if used > most {
            Err(Reason::TooManyTiles { used, most })
        } else {
            Ok(())
        }
    }
}
