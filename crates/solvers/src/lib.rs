//! The one place where algorithms are registered, and where the default is picked.
//!
//! Each of the [`engines`] is a value of `--algorithm`, and each entry of [`ALL`] is a subcommand
//! of `countdown` too. `cargo xtask verify` checks them all.

use countdown_core::{EngineFactory, Solver};

/// The engine that users run unless they ask for another. It must play every rule.
pub const DEFAULT_ENGINE: EngineFactory = EngineFactory::of::<countdown_meet::Engine>("meet");

/// Every algorithm that implements `Engine` itself.
const OWN_ENGINES: &[EngineFactory] = &[DEFAULT_ENGINE];

/// Every algorithm that lists solutions.
pub const ALL: &[&dyn Solver] =
    &[&countdown_rpn::Rpn, &countdown_combine::Combine, &countdown_reduce::Reduce];

/// Every algorithm, as an engine.
pub fn engines() -> impl Iterator<Item = EngineFactory> {
    let listing = ALL.iter().map(|&solver| EngineFactory::listing(solver));
    OWN_ENGINES.iter().copied().chain(listing)
}
