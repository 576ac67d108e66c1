//! Judging an answer that somebody wrote.

mod exact;
mod illegal;
mod parser;
mod question;
mod verdict;

use crate::Puzzle;
pub use illegal::Illegal;
pub use question::Question;
pub use verdict::{Miss, Verdict, points};

/// The pieces that a reader of other spellings shares with [`check`].
pub mod written {
    pub use super::exact::Exact;
    pub use super::illegal::{MOST_BYTES, MOST_DEPTH};
    pub use super::parser::{Word, Words, parse};
    pub use super::question::evaluate;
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
    Question::from(puzzle).check(answer)
}
