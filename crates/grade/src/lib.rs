//! Answers as people and language models write them.
//!
//! This crate is generous about spelling and never about arithmetic. It finds the answer in a text,
//! takes off its wrappers, reads it, and holds it to the rules.
//! Working is played, step by step, as a `Game`.
//! A text that could be read in two ways is refused. Time is linear in the text.
//!
//! ```
//! use countdown_core::Request;
//! use countdown_grade::{Reading, Verdict, grade};
//!
//! let request = Request::new(50, [7, 3, 5])?;
//! for answer in [r"\boxed{(7 + 3) \times 5}", "50 = 5(7+3)", "7 + 3 = 10, 10 × 5 = 50"] {
//!     assert_eq!(grade(&request, answer, Reading::default()).verdict, Verdict::Exact);
//! }
//! # Ok::<(), countdown_core::InputError>(())
//! ```

mod answer;
mod commitment;
mod find;
mod grading;
mod grammar;
mod history;
mod identity;
mod lines;
mod lists;
mod reading;
mod restatements;
mod reward;
mod sos;
mod turns;
mod undress;
mod verdict;
mod working;
mod wrappers;

pub use find::reasoning::opens_reasoning;
pub use grading::{Graded, grade};
pub use grammar::{parse, parse_expr};
pub use history::History;
pub use identity::{Identity, solution};
pub use lines::lines;
pub use lists::SeveralAnswers;
pub use reading::{Forms, Reading, UnknownForm};
pub use reward::{FormatFor, Scores};
pub use sos::slips;
pub use verdict::{Miss, Verdict, points_at};
