//! What every solver must do, and the plain brute force that judges it.
//!
//! Nothing here uses the arithmetic, the pruning or the normal form of `countdown-core`, so a
//! mistake there cannot hide itself. An algorithm crate needs one test, which calls
//! [`assert_solver`].

mod case;
mod checks;
mod judge;
mod reference;
mod shape;
mod shrink;

pub use case::Case;
pub use checks::{Fault, check_best, check_listing, check_solver};
pub use shrink::check_all;

use countdown_core::{Rules, Solver};

/// The four sets of rules.
pub fn all_rules() -> impl Iterator<Item = Rules> {
    (0..4).map(|bits| Rules::default().with_use_all(bits & 1 == 1).with_fractions(bits >= 2))
}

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
