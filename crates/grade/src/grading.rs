//! From a text to its verdict.

use countdown_core::written::Exact;
use countdown_core::{Illegal, Question, Reason, Verdict};

use crate::{Form, Reading, answer, commitment, find, sos};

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
    /// The steps that were gathered from the `answer`, if that is part of a trace.
    working: Option<String>,
}

impl Graded<'_> {
    /// The [`Graded::answer`], or the working that was gathered from it.
    pub fn judged(&self) -> Option<&str> {
        self.working.as_deref().or(self.answer)
    }
}

/// Judges the answer that `text` is, or holds.
pub fn grade<'a>(question: &Question<'_>, text: &'a str, reading: Reading) -> Graded<'a> {
    let mut form = None;
    let mut found = Ok(text);
    if reading.extracts() {
        found = find::answer(text, reading).map(|place| {
            form = Some(place.form);
            place.text
        });
    }
    let answer = found.as_ref().ok().copied();
    let says_none = answer.is_some_and(|answer| answer::says_none(answer, reading));
    let working = answer.filter(|_| form == Some(Form::Sos)).map(sos::working);
    let value = match (found, &working) {
        (Ok(_), _) if says_none => Err(Reason::Solvable),
        (Ok(_), Some(working)) => stated_value(question, working, Reading::default()),
        (Ok(answer), None) if reading.true_results || reading.takes_only_final() => {
            stated_value(question, answer, reading)
        }
        (Ok(answer), None) => answer::value(question, answer, reading),
        (Err(fault), _) => Err(fault.into()),
    };
    let reason = value.as_ref().err().cloned();
    let verdict = question.verdict(value.map_err(Illegal::from));
    Graded { verdict, reason, answer, form, says_none, working }
}

/// The value of an answer that is held to all that it says.
fn stated_value(question: &Question<'_>, answer: &str, reading: Reading) -> Result<Exact, Reason> {
    let value = answer::value(question, answer, reading)?;
    commitment::confirm(answer, &value)?;
    Ok(value)
}
