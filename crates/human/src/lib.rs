//! How natural a solution is, its method, and how hard a puzzle, as learned from real players.
//!
//! Each distinct solution has a score, which is a weighted sum of its features: how many tiles it
//! takes, how near its main product lands, and so on. People find it in proportion to the
//! exponential of that score. The sum of those over all solutions says how easy the puzzle is, and
//! gives the chance that people solve it.
//!
//! It costs one listing of the solutions, none of which is stored. Logarithms come from `libm` and
//! the sum is in fixed point, so neither the machine nor the order of the listing changes a result.
//!
//! ```
//! use countdown_core::{Budget, Puzzle};
//!
//! let puzzle = Puzzle::new(602, [25, 100, 9, 6, 2, 5])?;
//! let budget = Budget::default();
//! let mut engine = countdown_solvers::DEFAULT_ENGINE.make();
//! let best = engine.best(&puzzle, &budget).solution.unwrap();
//! let rating = countdown_human::rate(&mut *engine, &puzzle, &best, &budget)?;
//! assert_eq!(rating.difficulty(), Some(1));
//! assert!(rating.chance() > 0.9);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod chains;
mod effort;
mod feature;
mod finish;
mod measure;
mod method;
mod model;
mod rating;
mod sampling;
mod shortlist;
mod weighing;
mod weights;
mod working;

pub use finish::easiest_finish;
pub use method::{Method, NotAMethod, main_product};
pub use rating::{Difficulties, NotADifficulty, Rating};
pub use weighing::{list, rate};
pub use working::easiest_order;

/// The version of the features and weights. A seed deals the same puzzles of a difficulty for
/// ever, so a better model must come beside this one, under a new number.
pub const MODEL_VERSION: u32 = 1;

/// What `cargo xtask fit` needs. It is no part of the promised interface.
#[doc(hidden)]
pub mod fitting {
    pub use crate::feature::{Feature, Features};
    pub use crate::measure::{of_puzzle, of_solution};
    pub use crate::model::{Model, Total};
}
