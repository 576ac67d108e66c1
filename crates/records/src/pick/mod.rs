//! The last stage: finding the target, the numbers, the id and the answer in a row of any format.

mod answers;
mod fields;
mod holes;
mod missing;
mod numbers;
mod path;
mod pattern;
mod picker;
mod prompt;

pub use fields::{Answers, Field, Fields, Target};
pub(crate) use missing::NO_HEADER_ADVICE;
pub(crate) use numbers::{is_number, is_numbers};
pub(crate) use path::Path;
pub use pattern::{BadPattern, Pattern};
