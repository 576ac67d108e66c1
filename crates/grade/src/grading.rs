//! From a text to its verdict.

use std::borrow::Cow;

use countdown_core::{Exact, Request};
use countdown_game::{FalseResult, Form, Reason};

use crate::find::Found;
use crate::{Reading, Verdict, answer, commitment, find, sos};

/// A verdict, and what it is about.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Graded<'a> {
    /// What the answer is worth. Only a solver can prove that there is no solution, so here to say
    /// so is always [`Reason::Solvable`].
    pub verdict: Verdict,
    /// What was judged, unless nothing was found: a part of the text, or the steps of a trace.
    pub answer: Option<Cow<'a, str>>,
    /// How that was marked, if it was found in a longer text.
    pub form: Option<Form>,
}

/// Judges the answer that `text` is, or holds.
pub fn grade<'a>(request: &Request, text: &'a str, reading: Reading) -> Graded<'a> {
    let graded = |value, answer, form| Graded {
        verdict: Verdict::on(value, request.target()),
        answer,
        form,
    };
    if !reading.extracts() {
        return graded(value(request, text, &[], reading), Some(text.into()), None);
    }
    match find::answer(text, reading) {
        Ok(Found { form: Form::Sos, text, .. }) if !answer::says_none(&text) => {
            let working = sos::working(&text);
            let reading = Reading { true_results: true, ..Reading::default() };
            graded(value(request, &working, &[], reading), Some(working.into()), Some(Form::Sos))
        }
        Ok(Found { form, text, results }) => {
            graded(value(request, &text, &results, reading), Some(text), Some(form))
        }
        Err(fault) => graded(Err(fault.into()), None, None),
    }
}

/// The value of an answer, if it is legal and has each of the `results` that were stated after it.
fn value(
    request: &Request,
    answer: &str,
    results: &[Exact],
    reading: Reading,
) -> Result<Exact, Reason> {
    if reading.accept_none && results.is_empty() && answer::says_none(answer) {
        return Err(Reason::Solvable);
    }
    let answer = &*reading.spelling.numbers(answer);
    let value = answer::value(request, answer, reading)?;
    if reading.true_results || reading.extracts() {
        commitment::confirm(answer, &value)?;
    }
    let Some(claim) = results.iter().find(|&result| *result != value) else { return Ok(value) };
    let fault = FalseResult {
        expression: answer.into(),
        value,
        claim: claim.to_string(),
        others: Vec::new(),
    };
    Err(Reason::FalseResult(fault.into()))
}
