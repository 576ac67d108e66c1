//! The native half of `countdown_numbers`. It only translates between Python and `countdown-api`.
//!
//! The signatures, docstrings and result classes that users see are in `python/`.
#![cfg(feature = "python")]

mod gathering;
mod interrupt;
mod judging;
mod numbers;
mod options;
mod outcome;
mod playing;
mod rows;
mod searching;
mod surveying;
mod traces;

#[pyo3::pymodule]
mod _native {
    #[pymodule_export]
    use crate::judging::{Judge, opens_reasoning};
    #[pymodule_export]
    use crate::playing::{Game, hint};
    #[pymodule_export]
    use crate::searching::{count, generate, inspiration, solutions, solve, solve_many, targets};
    #[pymodule_export]
    use crate::surveying::{audit, census, first_miss};
    #[pymodule_export]
    use crate::traces::trace_many;
}
