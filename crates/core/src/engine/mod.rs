//! The search that users run, as a trait.

mod abilities;
mod factory;
mod interface;
mod listed;
mod results;

pub use abilities::Abilities;
pub use factory::EngineFactory;
pub use interface::{Engine, Visit, best_one_by_one};
pub use results::{Count, Found, Reachable};
