//! A game in progress: moves in, steps and reasons out.
//!
//! This is the one place that knows how a step changes a table. It reads no text, and its numbers
//! are exact: a table may hold fractions, negatives and 0 where the rules allow.
//!
//! ```
//! use countdown_core::{Budget, Kind, Op, Puzzle};
//! use countdown_game::{Game, Move};
//!
//! let mut game = Game::from(&Puzzle::new(50, [7, 3, 5])?);
//! assert_eq!(game.play(Move::new(3, Op::Sub, 7)).unwrap_err().kind(), Kind::Negative);
//! assert_eq!(game.play(Move::new(7, Op::Add, 3))?.to_string(), "7 + 3 = 10");
//!
//! let mut engine = countdown_solvers::DEFAULT_ENGINE.make();
//! assert!(game.is_in_reach(&mut *engine, &Budget::default())?);
//! game.play(Move::new(10, Op::Mul, 5))?;
//! assert!(game.is_won());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod few;
mod game;
mod moves;
mod reach;
mod table;

pub use game::{BadTable, Game};
pub use moves::{Move, Term};
pub use reach::Unknown;
