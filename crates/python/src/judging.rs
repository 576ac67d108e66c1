//! Judging. It takes microseconds, so it keeps the GIL unless there may be a search.

use std::borrow::Cow;

use countdown_api::{self as api, Form, Judgement, Kind, Options, Scores, Spelling, Verdict};
use pyo3::intern;
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyDict, PyString, PyType};

use crate::numbers::{exact_to_python, integer, signed_target, stored, tiles};
use crate::options::Keywords;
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

/// The rules, and how a text is read.
#[pyclass(frozen, module = "countdown_numbers._native")]
pub(crate) struct Judge {
    options: Options,
    scores: Scores,
}

#[pymethods]
impl Judge {
    #[new]
    fn new(keywords: Keywords) -> Self {
        Self { options: keywords.options, scores: keywords.scores }
    }

    /// The text to judge, of what the assistant wrote in each turn. `None` is its reasoning.
    fn chat(&self, turns: Vec<Option<Bound<'_, PyString>>>) -> PyResult<String> {
        let turns = turns.iter().map(|turn| turn.as_ref().map(text).transpose());
        Ok(self.options.reading.chat(&turns.collect::<PyResult<Vec<_>>>()?))
    }

    /// The text to judge, of a list of strings.
    fn lines(&self, lines: Vec<Bound<'_, PyString>>) -> PyResult<String> {
        let lines = lines.iter().map(text).collect::<PyResult<Vec<_>>>()?;
        match self.options.reading.list(&lines) {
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
    ) -> PyResult<f64> {
        let target = signed_target(target, stored)?;
        let numbers = tiles(numbers, stored, self.spelling())?;
        self.run(completion, |text| api::reward(target, &numbers, text, &self.options, self.scores))
    }

    /// The reward for a string and a `dict` with `target` and `numbers`, and else `None`.
    fn usual_reward(
        &self,
        completion: &Bound<'_, PyAny>,
        truth: &Bound<'_, PyAny>,
    ) -> PyResult<Option<f64>> {
        let (Ok(completion), Ok(truth)) = (completion.cast_exact(), truth.cast_exact::<PyDict>())
        else {
            return Ok(None);
        };
        let target = truth.get_item(intern!(truth.py(), "target"))?;
        let numbers = truth.get_item(intern!(truth.py(), "numbers"))?;
        match target.zip(numbers) {
            Some((target, numbers)) if !target.is_none() && !numbers.is_none() => {
                self.reward(completion, &target, &numbers).map(Some)
            }
            _ => Ok(None),
        }
    }

    fn details(
        &self,
        completion: &Bound<'_, PyString>,
        target: &Bound<'_, PyAny>,
        numbers: &Bound<'_, PyAny>,
    ) -> PyResult<Details> {
        let verdict = self
            .judge(
                completion,
                signed_target(target, stored)?,
                &tiles(numbers, stored, self.spelling())?,
            )?
            .verdict;
        Ok(Details {
            score: self.scores.of(&verdict),
            acc: (verdict == Verdict::Exact).into(),
            format: (!matches!(verdict, Verdict::Illegal(_))).into(),
        })
    }
}

impl Judge {
    fn spelling(&self) -> Spelling {
        self.options.game().spelling
    }

    fn judge(
        &self,
        answer: &Bound<'_, PyString>,
        target: i128,
        numbers: &[u64],
    ) -> PyResult<Judgement> {
        self.run(answer, |text| api::check(target, numbers, text, &self.options))
    }

    fn run<T: Send>(
        &self,
        answer: &Bound<'_, PyString>,
        work: impl FnOnce(&str) -> Result<T, api::Error> + Send,
    ) -> PyResult<T> {
        let text = text(answer)?;
        let work = || caught(|| work(&text));
        let outcome =
            if self.options.reading.accept_none { answer.py().detach(work) } else { work() };
        outcome?.map_err(|error| raise(error, None))
    }
}

/// Whether a prompt ends with a mark that opens reasoning.
#[pyfunction]
pub(crate) fn opens_reasoning(prompt: &Bound<'_, PyString>) -> PyResult<bool> {
    Ok(api::opens_reasoning(&text(prompt)?))
}

/// The judgement as a `countdown_numbers.Verdict`.
fn verdict_to_python(py: Python<'_>, judged: &Judgement) -> PyResult<Py<PyAny>> {
    static CLASS: PyOnceLock<Py<PyType>> = PyOnceLock::new();
    let value = judged.value().map(|value| exact_to_python(py, &value)).transpose()?;
    // They go by position, since naming them would cost as much as the judging.
    let fields = (
        judged.request.target(),
        judged.request.tiles(),
        judged.name(),
        judged.points(),
        value,
        judged.reason().map(ToString::to_string),
        &judged.answer,
        judged.unsolvable,
        judged.kind().map(Kind::name),
        judged.form.map(Form::name),
        &judged.solution,
        judged.slips,
    );
    let class = CLASS.import(py, "countdown_numbers._results", "Verdict")?;
    let verdict = class.call1(fields)?;
    // PyO3 passes twelve at most.
    if let Some(method) = judged.method {
        verdict.setattr("method", method.name())?;
    }
    Ok(verdict.unbind())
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
