//! From a text to its verdict.

use countdown_core::{Illegal, Question, Verdict};

use crate::{Reading, answer, find};

/// A verdict, and what it is about.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Graded<'a> {
    /// What the answer is worth.
    pub verdict: Verdict,
    /// The part of the text that was judged, unless none was found.
    pub answer: Option<&'a str>,
    /// The answer is that there is no solution. Only a solver can prove that, so the verdict here
    /// is [`Illegal::Solvable`].
    pub says_none: bool,
}

/// Judges the answer that `text` is, or holds.
pub fn grade<'a>(question: &Question<'_>, text: &'a str, reading: Reading) -> Graded<'a> {
    let found = if reading.extract { find::answer(text, reading) } else { Ok(text) };
    let answer = found.as_ref().ok().copied();
    let says_none = answer.is_some_and(|answer| answer::says_none(answer, reading));
    let value = match found {
        Ok(_) if says_none => Err(Illegal::Solvable),
        Ok(answer) => answer::value(question, answer, reading),
        Err(reason) => Err(reason),
    };
    Graded { verdict: question.verdict(value), answer, says_none }
}
