//! Answers as people and language models write them.
//!
//! This crate is generous about spelling and never about arithmetic. It finds the answer in a text,
//! takes off its wrappers, and hands it to the grammar and the rules in `core`.
//! Working is played, step by step, as a `Game`.
//! A text that could be read in two ways is refused. Time is linear in the text.
//!
//! ```
//! use countdown_core::{Question, Rules, Verdict};
//! use countdown_grade::{Reading, grade};
//!
//! let question = Question::new(50, &[7, 3, 5], Rules::default())?;
//! for answer in [r"\boxed{(7 + 3) \times 5}", "50 = 5(7+3)", "7 + 3 = 10, 10 × 5 = 50"] {
//!     assert_eq!(grade(&question, answer, Reading::default()).verdict, Verdict::Exact);
//! }
//! # Ok::<(), countdown_core::InputError>(())
//! ```

mod answer;
mod commitment;
mod find;
mod grading;
mod identity;
mod lines;
mod lists;
mod progress;
mod reading;
mod restatements;
mod reward;
mod sos;
mod turns;
mod undress;
mod working;
mod wrappers;

pub use grading::{Graded, grade};
pub use identity::solution;
pub use lines::lines;
pub use lists::SeveralAnswers;
pub use progress::{History, Progress, follow};
pub use reading::{Form, Forms, Reading, UnknownForm};
pub use reward::{FormatFor, Scores};
pub use sos::slips;
