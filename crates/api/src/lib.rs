//! The front door: what the command, the Python package and the page call, so that they agree.
//!
//! Each function takes plain numbers and one [`Options`], and gives records that serialise as the
//! command prints them. Nothing here prints, or starts a thread before it has work. The only files
//! that it reads are those in which Linux says how much memory a process may use.
//!
//! ```
//! use countdown_api::{Options, check, solve};
//!
//! let options = Options::default();
//! assert_eq!(solve(602, &[100, 6, 2], &options)?.to_string(), "100 * 6 + 2 = 602");
//! assert_eq!(check(602, &[100, 6, 2], "100 × 6", &options)?.points(), 7);
//! # Ok::<(), countdown_api::Error>(())
//! ```

mod allowance;
mod answer;
pub mod audit;
mod cards;
mod census;
mod dealing;
mod engines;
mod error;
mod finishing;
mod games;
mod hint;
mod judgement;
mod judging;
mod number;
mod options;
mod passes;
pub mod play;
mod refining;
mod solvable;
mod solver;
mod solving;
mod survey;
mod system;
mod totals;
mod traces;
mod zero_target;

pub use allowance::Allowance;
pub use answer::Answer;
pub use cards::{SolvedHand, inspiration};
pub use census::{DealCensus, census, census_record};
pub use countdown_census::{Census, CensusError, FirstMiss, Group, NEAR, Row, Summary};
pub use countdown_core::{
    Budget, Clash, Conditions, EngineFactory, Exact, Goal, Halt, InputError, Notation, Ops, Pool,
    Profile, Request, Role, Rules, Variant,
};
pub use countdown_deal::{
    DealError, Drawing, Needs, NotPercentiles, Percentiles, PuzzleSet, Recipe,
};
pub use countdown_game::{Form, Kind, Reason, Spelling, Unreadable};
pub use countdown_grade::{
    FormatFor, Forms, Reading, Scores, SeveralAnswers, UnknownForm, Verdict, opens_reasoning,
    points_at,
};
pub use countdown_human::{
    Difficulties, MODEL_VERSION, Method, NotADifficulty, NotAMethod, Rating, main_product,
};
pub use countdown_inspiration::{Algorithm, Count, Hand, Line};
pub use countdown_solvers::{DEFAULT_ENGINE, engines};
pub use countdown_trace::{Backtracks, NotACount, STYLES, Style, UnknownStyle};
pub use dealing::{generate, random_seed};
pub use engines::engine_named;
pub use error::{Error, Lack, Refusal};
pub use games::{GAMES, INSPIRATION, NamedGame, UnknownGame, game_named};
pub use hint::{Details, Hint, Label, hint};
pub use judgement::Judgement;
pub use judging::{check, judge, reward, work_out};
pub use options::{Options, Order};
pub use passes::Passes;
pub use solver::Solver;
pub use solving::{count, list, solve, solve_many};
pub use survey::{Reach, first_miss, reach, targets};
pub use totals::Totals;
pub use traces::{Staging, Trace, trace, trace_many};

#[cfg(doctest)]
#[doc = include_str!("../../../docs/library.md")]
struct LibraryGuide;

#[cfg(doctest)]
#[doc = include_str!("../../../docs/adding-an-algorithm.md")]
struct AlgorithmGuide;
