//! Judging written answers.

use std::borrow::Cow;
use std::fmt;

use countdown_core::{Illegal, Kind, Question, Reason, Verdict, written};
use countdown_grade::{Form, Graded, Scores, grade, slips, solution};
use serde::ser::{Serialize, SerializeMap, Serializer};

use crate::engines::Need;
use crate::error::MOST_TILES_PROVED;
use crate::json::Number;
use crate::{Error, Options, mathador, solvable};

/// The record of a verdict. It prints as `miss: 950 is not 952 (7 points)`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Judgement {
    /// The number to reach.
    pub target: i128,
    /// The tiles.
    pub numbers: Vec<u64>,
    /// What the answer is worth.
    pub verdict: Verdict,
    /// The answer that was extracted from a longer text, if one was.
    pub answer: Option<String>,
    /// The answer is that there is no solution, and that is right.
    pub unsolvable: bool,
    /// Why the answer is illegal, if it is, as its kind and its numbers.
    pub fault: Option<Reason>,
    /// With [`Options::details`], how the answer was marked, if it was extracted.
    pub form: Option<Form>,
    /// With [`Options::details`], for an exact answer: a spelling that is equal for two answers just
    /// when they are the same solution.
    pub solution: Option<String>,
    /// With [`Options::details`] and [`Form::Sos`]: how many operations that the trace explores are
    /// false, or use a number that their state lacks.
    pub slips: Option<usize>,
    /// The points, in a game where signs score.
    pub(crate) score: Option<u8>,
}

/// Judges an answer, exactly. A tile or the target may be 0, and with fractions the target may be
/// negative. An unreadable answer is no error, but [`Verdict::Illegal`].
pub fn check(
    target: i128,
    numbers: &[u64],
    answer: &str,
    options: &Options,
) -> Result<Judgement, Error> {
    let question = options.question(target, numbers)?;
    let answer = &*without_faces(answer, options);
    let graded = judge(&question, answer, options)?;
    let is_exact = graded.verdict == Verdict::Exact;
    let reading = options.reading;
    let to_spell = graded.judged().filter(|_| options.details && is_exact);
    let counts_slips = options.details && reading.extracts() && reading.forms.has(Form::Sos);
    let score = || if is_exact { mathador::score(&question, &graded, reading) } else { 0 };
    Ok(Judgement {
        score: options.game().signs_score.then(score),
        target,
        numbers: numbers.into(),
        answer: graded.judged().filter(|_| reading.extracts()).map(str::to_owned),
        unsolvable: graded.says_none && is_exact,
        form: graded.form.filter(|_| options.details),
        solution: to_spell.and_then(|answer| solution(&question, answer, reading)),
        slips: counts_slips.then(|| slips(answer)),
        verdict: graded.verdict,
        fault: graded.reason,
    })
}

/// What [`check`] makes of a completion, as one number.
pub fn reward(
    target: i128,
    numbers: &[u64],
    completion: &str,
    options: &Options,
    scores: Scores,
) -> Result<f64, Error> {
    let question = options.question(target, numbers)?;
    Ok(scores.reward(&judge(&question, &without_faces(completion, options), options)?))
}

/// An answer with any cards as their numbers. In a longer text a letter may be a word, and stays.
fn without_faces<'a>(text: &'a str, options: &Options) -> Cow<'a, str> {
    if options.reading.extracts() { text.into() } else { options.game().spelling.numbers(text) }
}

/// The value of some plain arithmetic, as `950` or `-7/2`, if the rules allow each step of it. Its
/// numbers need not be tiles.
///
/// ```
/// let options = countdown_api::Options::default();
/// assert_eq!(countdown_api::work_out("75 * 6", &options).unwrap(), "450");
/// assert!(countdown_api::work_out("7 / 2", &options).is_err());
/// ```
pub fn work_out(arithmetic: &str, options: &Options) -> Result<String, Illegal> {
    let words = written::parse(arithmetic, options.rules.fractions)?;
    Ok(options.rules.with_only_ops(options.conditions.ops).evaluate(&words)?.to_string())
}

/// Grades a text, and puts any claim that there is no solution to the solver.
fn judge<'a>(
    question: &Question<'_>,
    text: &'a str,
    options: &Options,
) -> Result<Graded<'a>, Error> {
    let numbers = question.tiles();
    if options.reading.accept_none && numbers.len() > MOST_TILES_PROVED {
        return Err(Error::TooManyToProve(numbers.len()));
    }
    let mut graded = grade(question, text, options.reading);
    if graded.says_none {
        let engine = &mut *options.new_engine(Need::Distance)?;
        if !solvable::has_exact_answer(question, engine, &options.start().alone())? {
            graded.verdict = Verdict::Exact;
            graded.reason = None;
        }
    }
    Ok(graded)
}

impl Judgement {
    /// `exact`, `miss` or `illegal`.
    pub fn name(&self) -> &'static str {
        self.verdict.name()
    }

    /// As on television: 10 for the target, 7 within 5, 5 within 10, else 0. Mathador has its own.
    pub fn points(&self) -> u8 {
        self.score.unwrap_or_else(|| self.verdict.points())
    }

    /// The value of a legal answer, as `950` or `-7/2`.
    pub fn value(&self) -> Option<String> {
        match &self.verdict {
            Verdict::Exact if self.unsolvable => None,
            Verdict::Exact => Some(self.target.to_string()),
            Verdict::Miss(value) => Some(value.to_string()),
            Verdict::Illegal(_) => None,
        }
    }

    /// The kind of [`Judgement::reason`].
    pub fn kind(&self) -> Option<Kind> {
        if let Verdict::Illegal(reason) = &self.verdict { Some(reason.category()) } else { None }
    }

    /// Why an answer is illegal.
    pub fn reason(&self) -> Option<String> {
        if let Verdict::Illegal(reason) = &self.verdict { Some(reason.to_string()) } else { None }
    }
}

impl fmt::Display for Judgement {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.verdict {
            Verdict::Exact if self.unsolvable => write!(f, "exact: there is no solution"),
            Verdict::Exact => write!(f, "exact: {}", self.target),
            Verdict::Miss(value) => write!(f, "miss: {value} is not {}", self.target),
            Verdict::Illegal(reason) => write!(f, "illegal: {reason}"),
        }?;
        write!(f, " ({} points)", self.points())?;
        if let Some(form) = self.form {
            write!(f, "; form: {}", form.name())?;
        }
        if let Some(slips) = self.slips {
            write!(f, "; slips: {slips}")?;
        }
        self.solution.as_ref().map_or(Ok(()), |solution| write!(f, "; solution: {solution}"))
    }
}

impl Serialize for Judgement {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut record = serializer.serialize_map(None)?;
        record.serialize_entry("target", &self.target)?;
        record.serialize_entry("numbers", &self.numbers)?;
        record.serialize_entry("verdict", self.name())?;
        record.serialize_entry("points", &self.points())?;
        match self.value() {
            Some(value) => record.serialize_entry("value", &Number(&value)),
            None if self.unsolvable => record.serialize_entry("unsolvable", &true),
            None => record.serialize_entry("reason", &self.reason()),
        }?;
        let optional = [
            ("kind", self.kind().map(Kind::name)),
            ("answer", self.answer.as_deref()),
            ("form", self.form.map(Form::name)),
            ("solution", self.solution.as_deref()),
        ];
        for (name, text) in optional {
            text.map_or(Ok(()), |text| record.serialize_entry(name, text))?;
        }
        self.slips.map_or(Ok(()), |slips| record.serialize_entry("slips", &slips))?;
        record.end()
    }
}
