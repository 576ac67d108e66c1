//! The last stage: finding the target, the numbers, the id and the answer in a row of any format.

mod answers;
mod fields;
mod missing;
mod numbers;
mod path;
mod picker;

pub use fields::{Answers, Field, Fields, Target};
pub(crate) use numbers::{is_number, is_numbers};
pub(crate) use path::Path;
