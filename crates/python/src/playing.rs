//! A game in progress. Playing takes a microsecond, so only a search lets go of the GIL.

use std::hash::{DefaultHasher, Hash, Hasher};

use countdown_api::play::{self, Adviser, Choice, Exact, Move, Op, Step};
use countdown_api::{Details, Error, Hint, Options, Reason};
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyString, PyType};

use crate::interrupt::{MOST_BRIEF_TILES, search};
use crate::numbers::{self, Any, exact, exact_to_python, table};
use crate::options::Keywords;
use crate::outcome::{invalid, raise};
use crate::searching::search_one;

pyo3::import_exception!(countdown_numbers._results, IllegalMove);

/// What `countdown_numbers.Game` wraps.
#[pyclass(frozen, eq, module = "countdown_numbers._native")]
#[derive(PartialEq)]
pub(crate) struct Game(play::Game);

#[pymethods]
impl Game {
    #[new]
    fn new(target: Any<'_, '_>, numbers: Any<'_, '_>, keywords: Keywords) -> PyResult<Self> {
        let game = play::start(
            numbers::target(target)?,
            &table(numbers, keywords.options.game().spelling)?,
            &keywords.options,
        );
        game.map(Self).map_err(|error| raise(error, None))
    }

    fn __hash__(&self) -> u64 {
        let mut hasher = DefaultHasher::new();
        self.0.hash(&mut hasher);
        hasher.finish()
    }

    fn table(&self, py: Python<'_>) -> PyResult<Vec<Py<PyAny>>> {
        self.0.table().map(|number| exact_to_python(py, number)).collect()
    }

    fn steps(&self) -> Vec<String> {
        self.0.steps().iter().map(Step::to_string).collect()
    }

    fn is_won(&self) -> bool {
        self.0.is_won()
    }

    fn play(&self, left: Any<'_, '_>, sign: Any<'_, '_>, right: Any<'_, '_>) -> PyResult<Self> {
        let chosen = Move { left: exact(left)?, op: operation(sign)?, right: exact(right)? };
        let mut next = self.0.clone();
        next.play(chosen).map_err(illegal)?;
        Ok(Self(next))
    }

    fn play_written(&self, working: &Bound<'_, PyString>) -> PyResult<Self> {
        play::written(self.0.clone(), &working.to_string_lossy()).map(Self).map_err(illegal)
    }

    fn is_in_reach(&self, py: Python<'_>, keywords: Keywords) -> PyResult<bool> {
        self.ask(py, keywords, |adviser| adviser.is_in_reach(&self.0))
    }

    fn moves(&self, py: Python<'_>, keywords: Keywords) -> PyResult<Vec<Py<PyAny>>> {
        let moves = self.ask(py, keywords, |adviser| {
            let (moves, failure) = adviser.moves(&self.0);
            failure.map_or(Ok(moves), Err)
        });
        moves_to_python(py, &moves?)
    }
}

impl Game {
    fn ask<T: Send>(
        &self,
        py: Python<'_>,
        keywords: Keywords,
        question: impl FnOnce(&mut Adviser<'_>) -> Result<T, Error> + Send,
    ) -> PyResult<T> {
        let is_brief = self.0.table().len() <= MOST_BRIEF_TILES;
        let options = keywords.limited();
        search(py, options, is_brief, |options| question(&mut Adviser::new(options)))?
            .map_err(|error| raise(error, None))
    }
}

fn moves_to_python(py: Python<'_>, moves: &[Choice]) -> PyResult<Vec<Py<PyAny>>> {
    static CLASS: PyOnceLock<Py<PyType>> = PyOnceLock::new();
    let class = CLASS.import(py, "countdown_numbers._results", "Move")?;
    let number = |number: &Exact| exact_to_python(py, number);
    let one = |Choice { step, reachable, .. }: &Choice| {
        let (left, right) = (number(&step.left)?, number(&step.right)?);
        Ok(class.call1((left, step.op.sign(), right, number(&step.result)?, *reachable))?.unbind())
    };
    moves.iter().map(one).collect()
}

fn operation(sign: Any<'_, '_>) -> PyResult<Op> {
    let text = sign.cast::<PyString>().map_err(|_| PyTypeError::new_err(not_a_sign(sign)))?;
    let op = text.to_string_lossy().trim().parse().ok().and_then(Op::written);
    op.ok_or_else(|| invalid(not_a_sign(sign)))
}

fn not_a_sign(sign: Any<'_, '_>) -> String {
    format!("{sign:?} is not one of '+', '-', '*' and '/'")
}

fn illegal(reason: Reason) -> PyErr {
    IllegalMove::new_err((reason.to_string(), reason.kind().name()))
}

#[pyfunction]
pub(crate) fn hint(
    target: Any<'_, '_>,
    numbers: Any<'_, '_>,
    working: &Bound<'_, PyString>,
    keywords: Keywords,
    details: bool,
) -> PyResult<Py<PyAny>> {
    static CLASS: PyOnceLock<Py<PyType>> = PyOnceLock::new();
    let py = target.py();
    // Working that is not even text is illegal, like any other that cannot be read.
    let working = working.to_string_lossy();
    let mut options = keywords.limited();
    options.details = details;
    let ask = |target, numbers: &[u64], options: &Options| {
        countdown_api::hint(target, numbers, &working, options)
    };
    let Hint { table, steps, lost_at, reason, halt, details, .. } =
        search_one(target, numbers, options, ask)?.map_err(|error| raise(error, None))?;
    let labels =
        |details: &Details| Vec::from_iter(details.labels.iter().map(|label| label.name()));
    let fields = (
        table.iter().map(|number| exact_to_python(py, number)).collect::<PyResult<Vec<_>>>()?,
        lost_at.is_none(),
        steps,
        lost_at,
        reason.as_ref().map(Reason::to_string),
        halt.is_none(),
        reason.map(|reason| reason.kind().name()),
        details.as_ref().map(labels),
        details.map(|details| moves_to_python(py, &details.moves)).transpose()?,
    );
    Ok(CLASS.import(py, "countdown_numbers._results", "Hint")?.call1(fields)?.unbind())
}
