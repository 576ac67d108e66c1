//! Inspiration: use every card once, in any order, working strictly from left to right.
//!
//! For 2 from `4 6 3`, the line `4 / 6 * 3` passes through 4, 2/3 and 2. A hand of `n` cards has
//! `n! * 4^(n-1)` candidates. Six [`Algorithm`]s try them all, each sharing more work between one
//! candidate and the next. [`Algorithm::Meet`] merges equal states instead, and searches from both
//! ends. All are exact, however large the steps grow.
//!
//! ```
//! use countdown_core::Budget;
//! use countdown_inspiration::{Algorithm, Hand};
//!
//! let hand = Hand::new([1, 2, 3], 4)?;
//! let budget = Budget::default();
//! let line = Algorithm::Naive.first(&hand, &budget)?;
//! assert_eq!(line.map(|line| line.to_string()).as_deref(), Some("2 - 1 + 3"));
//! assert_eq!(Algorithm::Meet.count(&hand, &budget).to_string(), "5");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod algorithm;
mod brute;
mod hand;
mod line;
mod meet;
mod search;
mod variant;

pub use algorithm::Algorithm;
pub use hand::Hand;
pub use line::Line;
pub use search::Count;
pub use variant::Inspiration;
