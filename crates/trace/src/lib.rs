//! Worked searches, to train a model on.
//!
//! A blind search wanders for pages and often gives up. So this one is staged. It starts from a
//! winning path, and adds so many backtracks: tempting steps that truly lose the target, each followed
//! for a while. That gives a list of [`Event`]s, which a [`Style`] prints.
//!
//! ```text
//! 7 * 5 = 35 (left: 3 35)
//! 35 + 3 = 38 (left: 38)
//! Back to: 3 5 7
//! 7 + 3 = 10 (left: 5 10)
//! 10 * 5 = 50 (left: 50)
//! Answer: (7 + 3) * 5 = 50
//! ```
//!
//! A seed gives the same traces in every release. So no choice here uses a float, or depends on
//! which of several answers an engine finds first.

mod backtracks;
mod dice;
mod events;
mod path;
mod search;
mod style;
mod styles;
mod temptation;

pub use backtracks::{Backtracks, NotACount};
pub use events::{Event, Search};
pub use path::Guide;
pub use style::Style;
pub use styles::{STYLES, UnknownStyle};
