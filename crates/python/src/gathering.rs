//! Lists of answers, which may grow without bound and so are paid for like a search's own data.

use countdown_api::{Allowance, Answer, Budget, Error, Halt, Options};
use pyo3::prelude::*;
use pyo3::types::PyList;

use crate::outcome::{raise, to_python};

/// Room for these is made first, since a search that runs out of memory leaves none.
const ALWAYS_KEPT: usize = 100;

/// The answers that some work passed on, and how it ended.
pub(crate) struct Gathered {
    answers: Vec<Answer>,
    outcome: Result<(), Error>,
}

impl Gathered {
    /// Runs `work`. Once there is no memory for more answers, the rest are dropped.
    pub(crate) fn from(
        options: &Options,
        work: impl FnOnce(&mut dyn FnMut(Answer)) -> Result<(), Error>,
    ) -> Self {
        let lease = options.budget.clone().unwrap_or_default().lease();
        // A container does not refuse memory but kills, so there must be room for the objects too.
        let objects = Allowance::system_memory()
            .map(|bytes| Budget::default().with_max_memory(bytes).lease());
        let pay_for = |answer: &Answer| {
            if let Some(objects) = &objects {
                objects.grow(size_of::<Answer>() + (1 + PYTHON_BYTES_PER_BYTE) * bytes(answer))?;
            }
            lease.grow(bytes(answer))
        };
        let mut answers = Vec::new();
        let mut room = lease.reserve(&mut answers, ALWAYS_KEPT);
        let outcome = work(&mut |answer| {
            if room.is_ok() && answers.len() >= ALWAYS_KEPT {
                room = lease.reserve(&mut answers, 1).and_then(|()| pay_for(&answer));
            }
            if room.is_ok() {
                answers.push(answer);
            }
        });
        Self { answers, outcome: outcome.and(room.map_err(Error::from)) }
    }

    /// The answers as a list, or in the exception for whatever cut them short.
    pub(crate) fn deliver(self, py: Python<'_>) -> PyResult<Py<PyList>> {
        let Self { answers, mut outcome } = self;
        // Python's objects are the caller's to keep, so only the system can refuse them.
        let system = Budget::default().with_max_memory(usize::MAX).lease();
        let list = PyList::empty(py);
        for answer in answers {
            if system.grow(PYTHON_BYTES_PER_BYTE * bytes(&answer)).is_err() {
                outcome = outcome.and(Err(Halt::Memory.into()));
                break;
            }
            list.append(to_python(py, &answer)?)?;
        }
        match outcome {
            Ok(()) => Ok(list.unbind()),
            Err(error) => Err(raise(error, Some(list.unbind()))),
        }
    }
}

/// An answer is several times as large in Python, with its steps written out.
const PYTHON_BYTES_PER_BYTE: usize = 6;

/// What an answer holds on the heap, with what the allocator keeps beside that.
fn bytes(answer: &Answer) -> usize {
    size_of_val(answer.solution.expr().postfix()) + size_of_val(answer.numbers()) + 32
}
