//! The grammar and the arithmetic of [`check`](crate::check), for a judge that reads more than
//! plain answers.

pub use super::arithmetic::evaluate;
pub use super::exact::Exact;
pub use super::expression::{Expression, Word, Words};
pub use super::illegal::{MOST_BYTES, MOST_DEPTH, quoted};
pub use super::parser::{Statement, parse, statements, steps};
pub use super::tokens::remarks;
