//! A game in progress: moves in, steps and reasons out.
//!
//! This is the one place that knows how a step changes a table. It reads no text, and its numbers
//! are exact: a table may hold fractions, negatives and 0 where the rules allow.
//!
//! ```
//! use countdown_core::{Budget, Op, Request};
//! use countdown_game::{Game, Kind, Move};
//!
//! let mut game = Game::from(&Request::new(50, [7, 3, 5])?);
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
mod reason;
mod referee;
mod spelling;
mod table;
mod taming;
mod unreadable;

pub use game::{BadTable, Game};
pub use moves::Move;
pub use reach::Unknown;
pub use reason::{FalseResult, Kind, Missing, Reason};
pub use referee::Referee;
pub use spelling::Spelling;
pub use unreadable::{Absence, Form, MOST_BYTES, MOST_DEPTH, MOST_NUMBERS, Spot, Unreadable};
