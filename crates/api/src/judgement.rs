//! The record of a judged answer.

use std::fmt;

use countdown_core::{Exact, Request};
use countdown_game::{Form, Kind, Reason};
use countdown_grade::Verdict;
use countdown_human::Method;
use serde::ser::{Serialize, SerializeMap, Serializer};

use crate::number::Number;

/// The record of a verdict. It prints as `miss: 950 is not 952 (7 points)`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Judgement {
    /// What was asked.
    pub request: Request,
    /// What the answer is worth.
    pub verdict: Verdict,
    /// The answer that was extracted from a longer text, if one was.
    pub answer: Option<String>,
    /// The answer is that there is no solution, and that is right.
    pub unsolvable: bool,
    /// With [details](crate::Options::details), how the answer was marked, if it was extracted.
    pub form: Option<Form>,
    /// With [details](crate::Options::details), for an exact answer: a spelling that is equal for two answers just
    /// when they are the same solution.
    pub solution: Option<String>,
    /// The method of that solution.
    pub method: Option<Method>,
    /// With [details](crate::Options::details) and [`Form::Sos`]: how many operations that the trace explores are
    /// false, or use a number that their state lacks.
    pub slips: Option<usize>,
    /// The points, in a game that keeps its own score.
    pub(crate) score: Option<u8>,
}

impl Judgement {
    /// `exact`, `miss` or `illegal`.
    pub fn name(&self) -> &'static str {
        self.verdict.name()
    }

    /// As on television: 10 for the target, 7 within 5, 5 within 10, else 0. A game may have its own.
    pub fn points(&self) -> u8 {
        self.score.unwrap_or_else(|| self.verdict.points())
    }

    /// The value of a legal answer, as `950` or `-7/2`.
    pub fn value(&self) -> Option<Exact> {
        match &self.verdict {
            Verdict::Exact if self.unsolvable => None,
            Verdict::Exact => Some(self.request.target().into()),
            Verdict::Miss(miss) => Some(miss.value().clone()),
            Verdict::Illegal(_) => None,
        }
    }

    /// The kind of [`Judgement::reason`].
    pub fn kind(&self) -> Option<Kind> {
        self.reason().map(Reason::kind)
    }

    /// Why an answer is illegal.
    pub fn reason(&self) -> Option<&Reason> {
        self.verdict.reason()
    }
}

impl fmt::Display for Judgement {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.verdict {
            Verdict::Exact if self.unsolvable => write!(f, "exact: there is no solution"),
            Verdict::Exact => write!(f, "exact: {}", self.request.target()),
            Verdict::Miss(value) => write!(f, "miss: {value} is not {}", self.request.target()),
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
        record.serialize_entry("target", &self.request.target())?;
        record.serialize_entry("numbers", self.request.tiles())?;
        record.serialize_entry("verdict", self.name())?;
        record.serialize_entry("points", &self.points())?;
        match self.value() {
            Some(value) => record.serialize_entry("value", &Number(&value)),
            None if self.unsolvable => record.serialize_entry("unsolvable", &true),
            None => record.serialize_entry("reason", &self.reason().map(Reason::to_string)),
        }?;
        let optional = [
            ("kind", self.kind().map(Kind::name)),
            ("answer", self.answer.as_deref()),
            ("form", self.form.map(Form::name)),
            ("solution", self.solution.as_deref()),
            ("method", self.method.map(Method::name)),
        ];
        for (name, text) in optional {
            text.map_or(Ok(()), |text| record.serialize_entry(name, text))?;
        }
        self.slips.map_or(Ok(()), |slips| record.serialize_entry("slips", &slips))?;
        record.end()
    }
}
