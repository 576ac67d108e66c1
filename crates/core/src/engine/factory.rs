//! An engine by name.

use std::fmt;

use super::interface::Engine;
use super::listed::Listed;
use super::widened::Widened;
use crate::Solver;

/// Makes engines of one kind, one for each thread that needs it. This is what is registered.
#[derive(Clone, Copy)]
pub struct EngineFactory(Kind);

#[derive(Clone, Copy)]
enum Kind {
    Own { name: &'static str, make: fn() -> Box<dyn Engine> },
    Listing(&'static dyn Solver),
}

impl EngineFactory {
    /// Engines of the type `E`. The `name` is one lowercase word, which users pick it by.
    pub const fn of<E: Engine + Default + 'static>(name: &'static str) -> Self {
        Self(Kind::Own { name, make: || Box::new(Widened::<E>::default()) })
    }

    /// Engines that search with a listing solver, under its name and the television rules.
    pub const fn listing(solver: &'static dyn Solver) -> Self {
        Self(Kind::Listing(solver))
    }

    /// Its name.
    pub fn name(self) -> &'static str {
        match self.0 {
            Kind::Own { name, .. } => name,
            Kind::Listing(solver) => solver.name(),
        }
    }

    /// A new engine.
    pub fn make(self) -> Box<dyn Engine> {
        match self.0 {
            Kind::Own { make, .. } => make(),
            Kind::Listing(solver) => Box::new(Widened::new(Listed(solver))),
        }
    }
}

impl fmt::Debug for EngineFactory {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("EngineFactory").field(&self.name()).finish()
    }
}
