//! The vocabulary of the Countdown numbers game, shared by every algorithm.
//!
//! A [`Request`] is reduced to a [`Puzzle`], an [`Engine`] finds a [`Solution`] while its [`Budget`] lasts, and a
//! [`Notation`] turns that back into text. A [`Solver`] is the simpler kind of algorithm, which
//! only pushes solutions into a [`Sink`]. The pieces that algorithms are built from are in [`search`].
//!
//! ```
//! use countdown_core::{Expr, Notation, Op};
//!
//! let sum = Expr::join(&Expr::tile(100), Op::Add, &Expr::tile(6));
//! let product = Expr::join(&sum, Op::Mul, &Expr::tile(3));
//! assert_eq!(product.to_string(), "(100 + 6) * 3");
//! assert_eq!(product.display(Notation::Rpn).to_string(), "100 6 + 3 *");
//! ```

mod bag;
mod clash;
mod conditions;
mod counter;
mod demands;
mod engine;
mod exact;
mod expr;
mod fold;
mod fraction;
mod goal;
mod halt;
mod input_error;
mod limits;
mod normal;
mod notation;
mod numerals;
mod op;
mod ops;
mod pool;
mod position;
mod puzzle;
mod ranking;
mod request;
mod rules;
pub mod search;
mod shape;
pub mod sinks;
mod solution;
mod solver;
mod step;
mod tiles;
mod variant;
mod words;

pub use clash::Clash;
pub use conditions::Conditions;
pub use engine::{
    Abilities, Count, Engine, EngineFactory, Found, Reachable, Visit, Widened, search_widened,
};
pub use exact::Exact;
pub use expr::{Expr, Token};
pub use fraction::Fraction;
pub use goal::Goal;
pub use halt::Halt;
pub use input_error::{InputError, Role};
pub use limits::Budget;
pub use notation::Notation;
pub use numerals::{
    as_tiles, excerpt, is_grouped, narrow, parse_integer, parse_integers, parse_number,
    parse_numbers, parse_unsigned,
};
pub use op::Op;
pub use ops::{BadOps, Ops};
pub use pool::Pool;
pub use position::Position;
pub use puzzle::Puzzle;
pub use request::Request;
pub use rules::Rules;
pub use shape::Shape;
pub use solution::Solution;
pub use solver::{Coverage, Sink, Solver};
pub use step::Step;
pub use tiles::Tiles;
pub use variant::{Profile, Scored, Variant};
pub use words::{Operation, Word, Words, evaluate};
