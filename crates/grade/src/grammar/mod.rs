//! The one grammar of answers: from signs to tokens, to expressions, to whole statements.

mod expression;
mod parser;
mod signs;
mod tokens;

pub(crate) use expression::Expression;
pub(crate) use parser::{Statement, statements, steps};
pub use parser::{parse, parse_expr};
pub(crate) use tokens::remarks;
