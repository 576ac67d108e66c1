//! What every solver must do, and the plain brute force that judges it.
//!
//! Nothing here uses the arithmetic, the pruning or the normal form of `countdown-core`, so a
//! mistake there cannot hide itself. An algorithm crate needs one test, which calls
//! [`assert_engine`] or [`assert_solver`].

mod case;
mod chance;
mod checks;
mod engines;
mod judge;
mod reference;
mod shape;
mod shrink;
mod value;

pub use case::{Case, all_rules};
pub use chance::{dice, random_conditions};
pub use checks::{Fault, check_best, check_listing, check_solver};
pub use engines::{assert_engine, check_engine, check_jobs, listing};
pub use judge::{check_answer, check_steps};
pub use shrink::check_all;

use countdown_core::{Rules, Solver};

/// Holds `solver` to the reference on awkward and seeded puzzles.
///
/// # Panics
///
/// On a disagreement, with a shrunken puzzle and the command that shows it.
pub fn assert_solver(solver: &dyn Solver) {
    let cases = Case::awkward().into_iter().chain(Case::random(1, 5, Rules::default()).take(30));
    if let Err(fault) = check_all(cases, |case| check_solver(solver, case)) {
        panic!("{fault}");
    }
}
