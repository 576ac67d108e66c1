//! The vocabulary of the Countdown numbers game, shared by every algorithm.
//!
//! Text becomes a [`Puzzle`], an [`Engine`] finds a [`Solution`] while its [`Budget`] lasts, and a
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

mod answer;
mod bag;
mod clash;
mod conditions;
mod counter;
mod demands;
mod engine;
mod expr;
mod fold;
mod fraction;
mod goal;
mod halt;
mod input_error;
mod limits;
mod lock;
mod normal;
mod notation;
mod numerals;
mod op;
mod ops;
mod overflow;
mod pool;
mod position;
mod puzzle;
mod ranking;
mod rules;
pub mod search;
pub mod sinks;
mod solution;
mod solver;
mod spelling;
mod step;
mod tiles;

pub use answer::{
    FalseResult, Illegal, Kind, Miss, Missing, Question, Reason, Verdict, check, points, written,
};
pub use clash::Clash;
pub use conditions::Conditions;
pub use engine::{Abilities, Count, Engine, EngineFactory, Found, Reachable, Visit};
pub use expr::{Expr, Token};
pub use fraction::Fraction;
pub use goal::Goal;
pub use halt::Halt;
pub use input_error::{InputError, Role};
pub use limits::Budget;
pub use notation::Notation;
pub use numerals::{
    as_tiles, is_grouped, narrow, parse_integer, parse_integers, parse_number, parse_numbers,
    parse_unsigned,
};
pub use op::Op;
pub use ops::Ops;
pub use pool::Pool;
pub use position::Position;
pub use puzzle::Puzzle;
pub use rules::Rules;
pub use solution::Solution;
pub use solver::{Coverage, Sink, Solver};
pub use spelling::Spelling;
pub use step::Step;
pub use tiles::Tiles;
