//! Judging an answer that somebody wrote.

mod arithmetic;
mod exact;
mod expression;
mod illegal;
mod kind;
mod parser;
mod question;
mod reason;
mod signs;
mod tokens;
mod verdict;
pub mod written;

use crate::Puzzle;
pub use illegal::Illegal;
pub use kind::Kind;
pub use question::Question;
pub use reason::{FalseResult, Missing, Reason};
pub use verdict::{Miss, Verdict, points};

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
