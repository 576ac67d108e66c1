//! Worked searches, to train a model on.
//!
//! A trace is what a depth-first search does. One rule orders the steps of a table, from that table
//! and the target alone: see `aim.rs`. The search gives a list of events, which a [`Style`] prints.
//!
//! ```text
//! 8 * 3 = 24 (left: 2 24)
//! 24 - 2 = 22 (left: 22)
//! Back to: 2 3 8
//! ```
//!
//! A search that is too long is shortened. Only then is an engine asked, and only whether a table
//! is lost, so that its branch can be left out.
//!
//! A seed gives the same traces on every machine. So no choice here uses a float, or depends on
//! which of several answers an engine finds first.

mod aim;
mod backtracks;
mod dice;
mod events;
mod search;
mod searcher;
mod shortening;
mod style;
mod styles;

pub use backtracks::{Backtracks, NotACount};
pub use search::{Extent, Search};
pub use style::Style;
pub use styles::{STYLES, UnknownStyle};
