//! From a text to its verdict.

use countdown_core::{Illegal, Question, Reason, Verdict};

use crate::{Form, Reading, answer, find};

/// A verdict, and what it is about.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Graded<'a> {
    /// What the answer is worth.
    pub verdict: Verdict,
    /// If it is illegal, why, with the numbers.
    pub reason: Option<Reason>,
    /// The part of the text that was judged, unless none was found.
    pub answer: Option<&'a str>,
    /// How that was marked, if it was found in a longer text.
    pub form: Option<Form>,
    /// The answer is that there is no solution. Only a solver can prove that, so the verdict here
    /// is [`Illegal::Solvable`].
    pub says_none: bool,
}

/// Judges the answer that `text` is, or holds.
pub fn grade<'a>(question: &Question<'_>, text: &'a str, reading: Reading) -> Graded<'a> {
    let mut form = None;
    let mut found = Ok(text);
    if reading.extract {
        found = find::answer(text, reading).map(|place| {
            form = Some(place.form);
            place.text
        });
    }
    let answer = found.as_ref().ok().copied();
    let says_none = answer.is_some_and(|answer| answer::says_none(answer, reading));
    let value = match found {
        Ok(_) if says_none => Err(Reason::Solvable),
        Ok(answer) => answer::value(question, answer, reading),
        Err(fault) => Err(fault.into()),
    };
    let reason = value.as_ref().err().cloned();
    let verdict = question.verdict(value.map_err(Illegal::from));
    Graded { verdict, reason, answer, form, says_none }
}
