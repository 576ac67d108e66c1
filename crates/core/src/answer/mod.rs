//! Judging an answer that somebody wrote.

mod illegal;
mod parser;

use std::fmt;

use num_rational::BigRational;
use num_traits::{Signed, Zero};

use crate::{Op, Puzzle};
pub use illegal::Illegal;
use parser::Word;

/// Points as on television: 10 for the target, 7 within 5, 5 within 10, else 0.
pub fn points(distance: u64) -> u8 {
    match distance {
        0 => 10,
        1..=5 => 7,
        6..=10 => 5,
        _ => 0,
    }
}

/// What an answer is worth.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// Legal, and equal to the target.
    Exact,
    /// Legal, with another value.
    Miss(Miss),
    /// Unreadable, or against the rules.
    Illegal(Illegal),
}

impl Verdict {
    /// The [`points`] that it scores. An illegal answer scores none.
    pub fn points(&self) -> u8 {
        match self {
            Verdict::Exact => points(0),
            Verdict::Miss(miss) => miss.points,
            Verdict::Illegal(_) => 0,
        }
    }
}

/// The value of an answer that missed. Prints as `950` or `-7/2`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Miss {
    value: BigRational,
    points: u8,
}

impl Miss {
    /// Whether the value is a whole number.
    pub fn is_whole(&self) -> bool {
        self.value.is_integer()
    }
}

impl fmt::Display for Miss {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.value.fmt(f)
    }
}

/// Judges `answer` in exact arithmetic, however large its steps.
///
/// ```
/// use countdown_core::{Puzzle, Verdict, check};
///
/// let puzzle = Puzzle::new(97, [100, 3, 6])?;
/// assert_eq!(check(&puzzle, "100 − 3 = 97"), Verdict::Exact);
/// let Verdict::Illegal(reason) = check(&puzzle, "3 - 6 + 100") else { unreachable!() };
/// assert_eq!(reason.to_string(), "3 - 6 is negative");
/// # Ok::<(), countdown_core::InputError>(())
/// ```
pub fn check(puzzle: &Puzzle, answer: &str) -> Verdict {
    let value = parser::parse(answer, puzzle.rules().fractions).and_then(|words| {
        // Tiles first: that bounds the size of the arithmetic.
        check_tiles(&words, puzzle)?;
        evaluate(&words, puzzle.rules().fractions)
    });
    match value {
        Err(reason) => Verdict::Illegal(reason),
        Ok(value) if value == whole(puzzle.target()) => Verdict::Exact,
        Ok(value) => {
            let distance = (&value - whole(puzzle.target())).abs();
            let rounded_up = distance.ceil().to_integer().try_into().unwrap_or(u64::MAX);
            Verdict::Miss(Miss { value, points: points(rounded_up) })
        }
    }
}

fn whole(number: u64) -> BigRational {
    BigRational::from_integer(number.into())
}

fn check_tiles(words: &[Word], puzzle: &Puzzle) -> Result<(), Illegal> {
    let mut unused = puzzle.tiles().to_vec();
    for word in words {
        let &Word::Number(tile) = word else { continue };
        let Some(at) = unused.iter().position(|&spare| spare == tile) else {
            let used = words.iter().filter(|&other| other == word).count();
            return Err(match puzzle.tiles().iter().filter(|&&given| given == tile).count() {
                0 => Illegal::NotATile(tile.to_string()),
                given => Illegal::Overused { tile, used, given },
            });
        };
        unused.remove(at);
    }
    if puzzle.rules().use_all && !unused.is_empty() { Err(Illegal::Unused(unused)) } else { Ok(()) }
}

fn evaluate(words: &[Word], fractions: bool) -> Result<BigRational, Illegal> {
    let mut stack = Vec::new();
    let pop = |stack: &mut Vec<BigRational>| stack.pop().ok_or(Illegal::Empty);
    for &word in words {
        let value = match word {
            Word::Number(tile) => whole(tile),
            Word::Negate => -pop(&mut stack)?,
            Word::Op(op) => {
                let right = pop(&mut stack)?;
                step(&pop(&mut stack)?, op, &right, fractions)?
            }
        };
        stack.push(value);
    }
    pop(&mut stack)
}

fn step(
    left: &BigRational,
    op: Op,
    right: &BigRational,
    fractions: bool,
) -> Result<BigRational, Illegal> {
    let text = || format!("{left} {op} {right}");
    // Whole operands need no common denominator, and most are whole.
    let both_whole = left.is_integer() && right.is_integer();
    let result = match op {
        Op::Add if both_whole => (left.numer() + right.numer()).into(),
        Op::Sub if both_whole => (left.numer() - right.numer()).into(),
        Op::Mul if both_whole => (left.numer() * right.numer()).into(),
        Op::Add => left + right,
        Op::Sub => left - right,
        Op::Mul => left * right,
        Op::Div if right.is_zero() => return Err(Illegal::DivisionByZero(text())),
        Op::Div => left / right,
    };
    match result {
        _ if fractions => Ok(result),
        _ if result.is_negative() => Err(Illegal::Negative(text())),
        _ if !result.is_integer() => Err(Illegal::Fraction(text())),
        _ => Ok(result),
    }
}
