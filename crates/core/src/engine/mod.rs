//! The search that users run, as a trait.

mod abilities;
mod expressions;
mod factory;
mod interface;
mod listed;
mod plain;
mod results;
mod widened;
mod width;

pub use abilities::Abilities;
pub use factory::EngineFactory;
pub use interface::{Engine, Visit, best_one_by_one, visit_ways_plainly};
pub use results::{Count, Found, Reachable};
pub use widened::{Widened, search_widened};
