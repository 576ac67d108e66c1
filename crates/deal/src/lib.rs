//! Dealing different puzzles from a seed.
//!
//! Tiles and a target are drawn at random, and kept if they have an answer, and are as hard as asked.
//! Draws are made in order and judged in order, so threads change nothing. When too many in a row
//! fail, the dealer goes through the selections instead and asks which targets each can reach.
//! That finds rare puzzles, and shows when there are no more. Where it is too slow, draws take over again.
//!
//! A seed's puzzles depend on when each method hands over, so that is counted, and never measured.
//!
//! Digits may be 0 and dice are another game's, so for those the caller judges: see [`Recipe::sift`].
//!
//! A [`Ledger`] finds the repeats among puzzles that others have made.
//!
//! ```
//! use countdown_core::Budget;
//! use countdown_deal::{PuzzleSet, Recipe};
//!
//! let mut recipe = Recipe::default();
//! recipe.min_used = 5;
//! let budget = Budget::default();
//! recipe.deal(&PuzzleSet::new(&budget), 3, 2024, &budget, |puzzle, best| {
//!     assert!(best.value() == puzzle.target() && best.expr().tile_count() >= 5);
//!     Ok(())
//! })?;
//! # Ok::<(), countdown_deal::DealError>(())
//! ```

mod balance;
mod dealer;
mod dealing;
mod deck;
mod dice;
mod drawing;
mod error;
mod last_resort;
mod ledger;
mod needs;
mod percentiles;
mod recipe;
mod sampling;
mod set;
mod sieve;
mod sweep;

pub use drawing::Drawing;
pub use error::{Contradiction, DealError, Shortage};
pub use ledger::{Ledger, Noted, Sighting};
pub use needs::{BadNeeds, Needs};
pub use percentiles::{NotPercentiles, Percentiles, Rank};
pub use recipe::Recipe;
pub use sampling::Sampling;
pub use set::PuzzleSet;
