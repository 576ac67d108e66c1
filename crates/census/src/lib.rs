//! Every selection against every target, at once.
//!
//! Selections share their parts: the values of `100 6 3` serve every selection that holds those
//! tiles, so each table is built once. A whole selection gets no table, only a bit for each target.
//! Its last step joins two parts, and adding a value to all of a part is one shift of that part's
//! bits. Sums and differences reach most targets. Products and quotients are asked only about the
//! few that are still missing.
//!
//! Where every tile must be used, a part is left out only if it makes 0 or 1. With fractions, the
//! small parts also keep all their `ratios`, and whatever whole numbers those make are added.
//!
//! [`FirstMiss`] shifts bits in the same way, for one selection and millions of targets.
//!
//! With television's pool, time and memory grow about sixfold with each tile from six on.
//!
//! ```
//! use countdown_census::Census;
//! use countdown_core::{Budget, Rules};
//!
//! let census = Census::new(&"1..4".parse()?, 2, "1..12".parse()?)?;
//! let summary = census.run(Rules::default(), &Budget::default(), |_row| Ok(())).unwrap();
//! assert_eq!((summary.selections(), summary.solvable()), (6, 25));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod builder;
mod census;
mod first_miss;
mod last_step;
mod multisets;
mod one_by_one;
mod ratios;
mod reached;
mod sieve;
mod summary;
mod table;

pub use census::{Census, CensusError};
pub use first_miss::FirstMiss;
pub use summary::{Group, NEAR, Row, Summary};
