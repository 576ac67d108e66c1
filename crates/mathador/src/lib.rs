//! Best answers and scores for Mathador, the numbers game in which signs score.
//!
//! Each of up to five tiles is used at most once, and a step is whole and not negative. An exact
//! answer scores 5, and 1 for each `+` or `*`, 2 for each `-` and 3 for each `/`. With each sign
//! exactly once it scores 18 in all. The game is its publisher's, and this is its published scoring.
//!
//! So `6 / 1` is worth more than `6`, and `20 - 4 - 6` more than `20 - (4 + 6)`. None of the usual
//! pruning applies, and every expression is tried: some 15,000 for five tiles. Only the two orders
//! of a sum or a product count as one. The search ends at the first answer that is worth 18.
//!
//! ```
//! let best = countdown_mathador::solve(10, &[1, 2, 4, 6, 20], false).unwrap();
//! assert_eq!((best.solution.value(), best.points), (10, 18));
//! ```

mod dice;
mod search;
mod signs;
mod working;

pub use dice::{DICE, MOST_TILES};
pub use search::{Best, finish, solve};
pub use signs::{MOST_POINTS, sign_points};
pub use working::points;
