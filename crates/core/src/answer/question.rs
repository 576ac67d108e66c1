//! The rules of arithmetic and of tiles, as they apply to a written answer.

use smallvec::SmallVec;

use super::exact::Exact;
use super::expression::Word;
use super::illegal::{Illegal, no_negation};
use super::parser;
use super::verdict::Verdict;
use crate::{InputError, Op, Puzzle, Rules, Tiles};

const OTHER_TILES: &str = "the conditions were worked out for other tiles";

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
            Err(InputError::Conditions(OTHER_TILES.into()))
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
    pub fn value(&self, words: &[Word]) -> Result<Exact, Illegal> {
        // Tiles first: that bounds the size of the arithmetic.
        self.check_tiles(words)?;
        self.step(words)
    }

    /// The value of an expression whose arithmetic is legal, wherever its numbers come from.
    pub fn step(&self, words: &[Word]) -> Result<Exact, Illegal> {
        let ops = self.rules.ops();
        let mut written = words.iter().filter_map(|word| match *word {
            Word::Number(_) => None,
            Word::Op(op) => Some(op),
            Word::Negate => Some(Op::Sub),
        });
        match written.find(|&op| !ops.has(op)) {
            Some(op) => Err(Illegal::Condition(format!(
                "{op} is used, but the operations allowed are {ops}"
            ))),
            None => evaluate(words, self.rules.fractions),
        }
    }

    /// Checks the tiles of a whole answer against the conditions. Bit `i` stands for tile `i`.
    pub fn check_used(&self, used: u64) -> Result<(), Illegal> {
        let count = used.count_ones() as usize;
        let sizes = self.rules.sizes(self.tiles.len());
        let broken = |problem| Err(Illegal::Condition(problem));
        if self.rules.required() != 0 {
            let required = self.rules.required_tiles(self.tiles);
            for copies in required.chunk_by(u64::eq) {
                let is_copy = |&at: &usize| (used >> at) & 1 == 1 && self.tiles[at] == copies[0];
                match (0..self.tiles.len()).filter(is_copy).count() {
                    enough if enough >= copies.len() => {}
                    0 => return broken(format!("{} is required, but is not used", copies[0])),
                    _ => {
                        return broken(format!("{} is required {} times", copies[0], copies.len()));
                    }
                }
            }
        }
        let (least, most) = sizes.into_inner();
        if least > most {
            broken(OTHER_TILES.into())
        } else if count < least {
            broken(format!("min-tiles is {least}, but the answer uses {count}"))
        } else if count > most {
            broken(format!("max-tiles is {most}, but the answer uses {count}"))
        } else {
            Ok(())
        }
    }

    /// Whether this many values may be left over beside the answer.
    pub fn allows_left_over(&self, count: usize) -> bool {
        count == 0 || !self.rules.use_all
    }

    fn check_tiles(&self, words: &[Word]) -> Result<(), Illegal> {
        let mut used = 0u64;
        let is_spare = |used: u64, at: usize| (used >> at) & 1 == 0;
        for word in words {
            let &Word::Number(number) = word else { continue };
            let copies = (0..self.tiles.len()).filter(|&at| i128::from(self.tiles[at]) == number);
            let Some(at) = copies.clone().find(|&at| is_spare(used, at)) else {
                let used = words.iter().filter(|&other| other == word).count();
                return Err(match copies.count() {
                    0 => Illegal::NotATile(number.to_string()),
                    given => Illegal::Overused { tile: number as u64, used, given },
                });
            };
            used |= 1 << at;
        }
        if self.allows_left_over(self.tiles.len() - used.count_ones() as usize) {
            return self.check_used(used);
        }
        let spare = (0..self.tiles.len()).filter(|&at| is_spare(used, at));
        Err(Illegal::Unused(spare.map(|at| self.tiles[at]).collect()))
    }
}

/// The value of postfix words. Without `fractions`, every step must be whole and not negative.
pub fn evaluate(words: &[Word], fractions: bool) -> Result<Exact, Illegal> {
    match evaluate_plainly(words) {
        Some(value) => Ok(i128::from(value).into()),
        None => evaluate_exactly(words, fractions),
    }
}

/// The value, if the brackets are shallow and every step is whole, not negative and fits a word.
fn evaluate_plainly(words: &[Word]) -> Option<u64> {
    let mut stack = [0; 8];
    let mut depth: usize = 0;
    for &word in words {
        let value = match word {
            Word::Number(number) => number.try_into().ok()?,
            Word::Negate => return None,
            Word::Op(op) => {
                depth = depth.checked_sub(2)?;
                op.apply(stack[depth], stack[depth + 1])?
            }
        };
        *stack.get_mut(depth)? = value;
        depth += 1;
    }
    stack[..depth].last().copied()
}

fn evaluate_exactly(words: &[Word], fractions: bool) -> Result<Exact, Illegal> {
    let mut stack = SmallVec::<[Exact; 8]>::new();
    for &word in words {
        let mut pop = || stack.pop().ok_or(Illegal::Empty);
        let value = match word {
            Word::Number(number) => number.into(),
            Word::Negate if fractions => pop()?.negated(),
            Word::Negate => return Err(no_negation()),
            Word::Op(op) => {
                let right = pop()?;
                step(&pop()?, op, &right, fractions)?
            }
        };
        stack.push(value);
    }
    stack.pop().ok_or(Illegal::Empty)
}

fn step(left: &Exact, op: Op, right: &Exact, fractions: bool) -> Result<Exact, Illegal> {
    let text = || format!("{left} {op} {right}");
    match left.apply(op, right) {
        None => Err(Illegal::DivisionByZero(text())),
        Some(result) if fractions => Ok(result),
        Some(result) if result.is_negative() => Err(Illegal::Negative(text())),
        Some(result) if !result.is_whole() => Err(Illegal::Fraction(text())),
        Some(result) => Ok(result),
    }
}
