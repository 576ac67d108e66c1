//! Value tables and backward search: the default engine.
//!
//! A few tiles make few values, so those are tabulated. A large set of tiles is never enumerated:
//! its last step joins a small part with the rest, and the target and the small part say what the
//! rest must be. For 602 from `100 6 2`, the part `2` asks the table of `100 6` for 600, 604, 301
//! and 1204, and 600 is there.
//!
//! Sets are tried from few tiles to many, so the first exact answer uses the fewest. What is asked
//! for is a window of values, not one value, and it shrinks with every closer answer. So one pass
//! also proves the closest value, however far away it is.
//!
//! Up to seven small tiles are first tried by `scan`, which asks the same questions of fixed arrays.
//! Where more must all be used, a `shortcut` guesses the first steps and scans the rest.
//!
//! The distinct solutions come from `listing`, which searches backward too, for each just once.
//! It also takes the zeros, fractions and signs of the middle of a game (`position`).
//!
//! Each tile that the answer needs takes five to fifteen times as long. Memory grows with every
//! second tile, when the tables deepen.
//!
//! ```
//! use countdown_core::{Budget, Engine, Puzzle};
//!
//! let puzzle = Puzzle::new(602, [25, 100, 9, 6, 2, 5])?;
//! let best = countdown_meet::Engine::default().best(&puzzle, &Budget::default());
//! assert_eq!(best.solution.unwrap().to_string(), "100 * 6 + 2 = 602");
//! assert_eq!(best.halt, None);
//! # Ok::<(), countdown_core::InputError>(())
//! ```

mod best;
mod bounds;
mod cuts;
mod each;
mod engine;
mod fold;
mod fractional;
mod general;
mod interface;
mod lattice;
mod level;
mod listing;
mod position;
mod scan;
mod search;
mod shortcut;
mod sketch;
mod survey;
mod table;
mod value;

pub use engine::Engine;
