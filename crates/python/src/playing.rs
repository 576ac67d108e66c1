//! A game in progress. Playing takes a microsecond, so only a search lets go of the GIL.

use std::hash::{DefaultHasher, Hash, Hasher};

use countdown_api::play::{self, Adviser, Choice, Exact, Move, Op, Step};
use countdown_api::{Error, Options, Reason};
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::types::PyString;

use crate::numbers::{self, Any, exact, exact_to_python, table};
use crate::options::{Limits, Rules};
use crate::outcome::{invalid, raise};
use crate::patience::{MOST_BRIEF_TILES, search};

pyo3::import_exception!(countdown_numbers._results, IllegalMove);

/// The fields of `countdown_numbers.Move`.
pub(crate) type MoveFields = (Py<PyAny>, &'static str, Py<PyAny>, Py<PyAny>, Option<bool>);

/// What `countdown_numbers.Game` wraps.
#[pyclass(frozen, eq, module = "countdown_numbers._native")]
#[derive(PartialEq)]
pub(crate) struct Game(play::Game);

#[pymethods]
impl Game {
    #[new]
    fn new(target: Any<'_, '_>, numbers: Any<'_, '_>, rules: &Rules) -> PyResult<Self> {
        let game =
            play::start(numbers::target(target)?, &table(numbers, rules.spelling())?, &rules.0);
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

    fn is_in_reach(&self, py: Python<'_>, limits: &Limits) -> PyResult<bool> {
        self.ask(py, limits, |adviser| adviser.is_in_reach(&self.0))
    }

    fn moves(&self, py: Python<'_>, limits: &Limits) -> PyResult<Vec<MoveFields>> {
        let moves = self.ask(py, limits, |adviser| {
            let (moves, failure) = adviser.moves(&self.0);
            failure.map_or(Ok(moves), Err)
        });
        move_fields(py, &moves?)
    }
}

impl Game {
    fn ask<T: Send>(
        &self,
        py: Python<'_>,
        limits: &Limits,
        question: impl FnOnce(&mut Adviser<'_>) -> Result<T, Error> + Send,
    ) -> PyResult<T> {
        let is_brief = self.0.table().len() <= MOST_BRIEF_TILES;
        let options = limits.apply(&Options::default());
        search(py, options, is_brief, |options| question(&mut Adviser::new(options)))?
            .map_err(|error| raise(error, None))
    }
}

pub(crate) fn move_fields(py: Python<'_>, moves: &[Choice]) -> PyResult<Vec<MoveFields>> {
    let number = |number: &Exact| exact_to_python(py, number);
    let fields = |Choice { step, reachable, .. }: &Choice| {
        let sign = step.op.sign();
        Ok((number(&step.left)?, sign, number(&step.right)?, number(&step.result)?, *reachable))
    };
    moves.iter().map(fields).collect()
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
