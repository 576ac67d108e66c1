//! Judging. It takes microseconds, so it keeps the GIL unless there may be a search.

use std::borrow::Cow;

use countdown_api::{self as api, Form, FormatFor, Judgement, Kind, Options, Spelling, Verdict};
use pyo3::intern;
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyDict, PyString, PyType};

use crate::numbers::{exact_to_python, integer, signed_target, stored, tiles};
use crate::options::Rules;
use crate::outcome::{caught, invalid, raise};

/// A text of more characters is too long for any reading, and so is not copied whole.
const MOST_CHARACTERS: usize = 1 << 20;

/// A reward, with the two metrics beside it, under the names that verl reports.
#[derive(IntoPyObject)]
struct Details {
    score: f64,
    acc: f64,
    format: f64,
}

/// What each kind of completion earns.
#[pyclass(frozen, module = "countdown_numbers._native")]
pub(crate) struct Scores(api::Scores);

#[pymethods]
impl Scores {
    #[new]
    #[pyo3(signature = (*, score, format_score, format_for, closeness))]
    fn new(score: f64, format_score: f64, format_for: &str, closeness: bool) -> PyResult<Self> {
        let mut scores = api::Scores::default();
        scores.score = score;
        scores.format_score = format_score;
        scores.closeness = closeness;
        scores.format_for = match format_for {
            "found" => FormatFor::Found,
            "legal" => FormatFor::Legal,
            other => {
                return Err(invalid(format_args!(
                    "format_for={other:?} is not 'found' or 'legal'"
                )));
            }
        };
        Ok(Self(scores))
    }
}

/// The keywords that say how a text is read.
#[derive(FromPyObject)]
#[pyo3(from_item_all)]
struct Reading {
    strict: bool,
    extract: bool,
    find: Option<String>,
    #[pyo3(item("final"))]
    is_final: bool,
    thinking: bool,
    accept_none: bool,
}

/// The rules, and how a text is read.
#[pyclass(frozen, module = "countdown_numbers._native")]
pub(crate) struct Judge(Options);

#[pymethods]
impl Judge {
    #[new]
    #[pyo3(signature = (rules, reading, details=false))]
    fn new(rules: &Rules, reading: Reading, details: bool) -> PyResult<Self> {
        let mut options = rules.0.clone();
        options.details = details;
        options.reading.strict = reading.strict;
        options.reading.extract = reading.extract || reading.find.is_some();
        options.reading.is_final = reading.is_final;
        options.reading.starts_thinking = reading.thinking;
        options.reading.accept_none = reading.accept_none;
        if let Some(forms) = reading.find {
            options.reading.forms = forms.parse().map_err(invalid)?;
        }
        Ok(Self(options))
    }

    /// The text to judge, of what the assistant wrote in each turn.
    fn chat(&self, turns: Vec<Bound<'_, PyString>>) -> PyResult<String> {
        let turns = turns.iter().map(text).collect::<PyResult<Vec<_>>>()?;
        Ok(self.0.reading.chat(&turns).into_owned())
    }

    /// The text to judge, of a list of strings.
    fn lines(&self, lines: Vec<Bound<'_, PyString>>) -> PyResult<String> {
        let lines = lines.iter().map(text).collect::<PyResult<Vec<_>>>()?;
        match self.0.reading.list(&lines) {
            Ok(joined) => Ok(joined.into_owned()),
            Err(error) => Err(invalid(format_args!("{error}; judge each attempt on its own"))),
        }
    }

    fn check(
        &self,
        answer: &Bound<'_, PyString>,
        target: &Bound<'_, PyAny>,
        numbers: &Bound<'_, PyAny>,
    ) -> PyResult<Py<PyAny>> {
        let judged = self.judge(
            answer,
            signed_target(target, integer)?,
            &tiles(numbers, integer, self.spelling())?,
        )?;
        verdict_to_python(answer.py(), &judged)
    }

    fn reward(
        &self,
        completion: &Bound<'_, PyString>,
        target: &Bound<'_, PyAny>,
        numbers: &Bound<'_, PyAny>,
        scores: &Scores,
    ) -> PyResult<f64> {
        let target = signed_target(target, stored)?;
        let numbers = tiles(numbers, stored, self.spelling())?;
        self.run(completion, |text| api::reward(target, &numbers, text, &self.0, scores.0))
    }

    /// The reward for a string and a `dict` with `target` and `numbers`, and else `None`.
    fn usual_reward(
        &self,
        completion: &Bound<'_, PyAny>,
        truth: &Bound<'_, PyAny>,
        scores: &Scores,
    ) -> PyResult<Option<f64>> {
        let (Ok(completion), Ok(truth)) = (completion.cast_exact(), truth.cast_exact::<PyDict>())
        else {
            return Ok(None);
        };
        let target = truth.get_item(intern!(truth.py(), "target"))?;
        let numbers = truth.get_item(intern!(truth.py(), "numbers"))?;
        match target.zip(numbers) {
            Some((target, numbers)) if !target.is_none() && !numbers.is_none() => {
                self.reward(completion, &target, &numbers, scores).map(Some)
            }
            _ => Ok(None),
        }
    }

    fn details(
        &self,
        completion: &Bound<'_, PyString>,
        target: &Bound<'_, PyAny>,
        numbers: &Bound<'_, PyAny>,
        scores: &Scores,
    ) -> PyResult<Details> {
        let verdict = self
            .judge(
                completion,
                signed_target(target, stored)?,
                &tiles(numbers, stored, self.spelling())?,
            )?
            .verdict;
        Ok(Details {
            score: scores.0.of(&verdict),
            acc: (verdict == Verdict::Exact).into(),
            format: (!matches!(verdict, Verdict::Illegal(_))).into(),
        })
    }
}

impl Judge {
    fn spelling(&self) -> Spelling {
        self.0.game().spelling
    }

    fn judge(
        &self,
        answer: &Bound<'_, PyString>,
        target: i128,
        numbers: &[u64],
    ) -> PyResult<Judgement> {
        self.run(answer, |text| api::check(target, numbers, text, &self.0))
    }

    fn run<T: Send>(
        &self,
        answer: &Bound<'_, PyString>,
        work: impl FnOnce(&str) -> Result<T, api::Error> + Send,
    ) -> PyResult<T> {
        let text = text(answer)?;
        let work = || caught(|| work(&text));
        let outcome = if self.0.reading.accept_none { answer.py().detach(work) } else { work() };
        outcome?.map_err(|error| raise(error, None))
    }
}

/// The judgement as a `countdown_numbers.Verdict`.
fn verdict_to_python(py: Python<'_>, judged: &Judgement) -> PyResult<Py<PyAny>> {
    static CLASS: PyOnceLock<Py<PyType>> = PyOnceLock::new();
    let value = match &judged.verdict {
        Verdict::Exact if !judged.unsolvable => Some(exact_to_python(py, &judged.target.into())?),
        Verdict::Miss(miss) => Some(exact_to_python(py, miss.value())?),
        _ => None,
    };
    // They go by position, since naming them would cost as much as the judging.
    let fields = (
        judged.target,
        &judged.numbers,
        judged.name(),
        judged.points(),
        value,
        judged.reason(),
        &judged.answer,
        judged.unsolvable,
        judged.kind().map(Kind::name),
        judged.form.map(Form::name),
        &judged.solution,
        judged.slips,
    );
    let class = CLASS.import(py, "countdown_numbers._results", "Verdict")?;
    Ok(class.call1(fields)?.unbind())
}

/// A string as UTF-8, with `?` for half a surrogate pair.
fn text<'a>(string: &'a Bound<'_, PyString>) -> PyResult<Cow<'a, str>> {
    if string.len()? > MOST_CHARACTERS {
        return Ok("?".repeat(MOST_CHARACTERS + 1).into());
    }
    if let Ok(text) = string.to_str() {
        return Ok(text.into());
    }
    let bytes = string.call_method1("encode", ("utf-8", "replace"))?;
    Ok(String::from_utf8(bytes.extract::<&[u8]>()?.to_vec()).map_err(invalid)?.into())
}
