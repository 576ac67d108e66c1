//! Which engine searches, and whether it can do what is asked.

use countdown_core::{Engine, EngineFactory, Rules};
use countdown_solvers::{DEFAULT_ENGINE, engines};

use crate::error::Lack;
use crate::{Error, Options, Order, Refusal};

/// The registered engine with this name.
pub fn engine_named(name: &str) -> Result<EngineFactory, Error> {
    let named = engines().find(|engine| engine.name() == name);
    named.ok_or_else(|| Error::UnknownEngine(name.into()))
}

/// What a job needs of an engine, beside the rules.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Need {
    Distance,
    EverySolution,
}

impl Options {
    /// Fails if [`solve`](crate::solve) would refuse these options for their engine, whatever the
    /// puzzle.
    pub fn check_engine(&self) -> Result<(), Error> {
        self.check_game(0)?;
        self.check_variant(self.need())?;
        self.new_engine(self.need()).map(drop)
    }

    /// Fails if a game with a search of its own is asked for more than that gives.
    pub(crate) fn check_variant(&self, need: Need) -> Result<(), Refusal> {
        let Some(variant) = self.game().variant else { return Ok(()) };
        if need == Need::EverySolution {
            Err(Refusal::Listing(variant.profile().title))
        } else if self.factory().name() != DEFAULT_ENGINE.name() {
            Err(Refusal::Algorithm(variant.profile().title))
        } else {
            Ok(())
        }
    }

    pub(crate) fn factory(&self) -> EngineFactory {
        self.engine.unwrap_or(DEFAULT_ENGINE)
    }

    /// What [`solve`](crate::solve) needs.
    pub(crate) fn need(&self) -> Need {
        let is_plain = self.order() == Order::Any && !self.count && !self.rate;
        if is_plain { Need::Distance } else { Need::EverySolution }
    }

    pub(crate) fn new_engine(&self, need: Need) -> Result<Box<dyn Engine>, Error> {
        let engine = self.factory().make();
        self.check_abilities(&*engine, need)?;
        Ok(engine)
    }

    pub(crate) fn check_abilities(&self, engine: &dyn Engine, need: Need) -> Result<(), Error> {
        check_abilities(self.factory(), engine, self.rules, !self.conditions.is_empty(), need)
    }
}

/// Fails unless an engine from the `factory` plays the switches of the `rules`, and can do the rest.
pub(crate) fn check_abilities(
    factory: EngineFactory,
    engine: &dyn Engine,
    rules: Rules,
    has_conditions: bool,
    need: Need,
) -> Result<(), Error> {
    let abilities = engine.abilities();
    let lack = if rules.use_all && !abilities.use_all {
        Lack::UseAll
    } else if rules.fractions && !abilities.fractions {
        Lack::Fractions
    } else if has_conditions && !abilities.conditions {
        Lack::Conditions
    } else if need == Need::EverySolution && !abilities.every_solution {
        Lack::EverySolution
    } else {
        return Ok(());
    };
    Err(Error::EngineLacks(factory.name(), lack))
}
