//! Finding the target, the numbers, the id and the answer in a row of any format.

mod answers;
mod field;
mod fields;
mod holes;
mod missing;
mod numbers;
mod path;
mod pattern;
mod picker;
mod prompt;
mod setting;

pub use field::Field;
pub use fields::{Answers, Fields, Target};
pub(crate) use missing::{MOST_NAMES, no_header_advice};
pub(crate) use numbers::{is_number, is_numbers};
pub(crate) use path::{Path, plain};
pub use pattern::{BadPattern, Pattern};
pub use setting::Setting;
