//! One puzzle after another, with one engine.

use std::fmt;

use countdown_core::{Engine, Expr, Request};
use countdown_human::Rating;

use crate::engines::Need;
use crate::refining::Refiner;
use crate::solvable::has_exact_answer;
use crate::{Answer, Error, Options, Refusal, zero_target};

/// The tables of a puzzle with more tiles are freed at once: other threads may need the memory.
const MOST_TILES_KEPT: usize = 8;

/// Solves one puzzle after another with the same buffers. Keep one for each thread.
#[derive(Default)]
pub struct Solver {
    /// The engine that was last asked for, after its name.
    kept: Option<(&'static str, Box<dyn Engine>)>,
}

impl Solver {
    /// See [`solve`](crate::solve).
    pub fn solve(
        &mut self,
        target: u64,
        numbers: &[u64],
        options: &Options,
    ) -> Result<Answer, Error> {
        self.answer(Request::new(target, numbers)?, options)
    }

    /// The same for a request, whose own rules give way to the options.
    pub fn answer(&mut self, request: Request, options: &Options) -> Result<Answer, Error> {
        let request = admit(request, options, options.need())?;
        let budget = &options.start();
        if let Some(variant) = options.game().variant {
            let best = variant.solve(&request, budget)?.ok_or(Error::NoAnswer)?;
            return Ok(Answer::of_variant(request, best, options));
        }
        let mut doubt = None;
        if request.target() == 0 {
            // A new engine finds the same way first, whatever came before.
            match zero_target::make(&request, &mut *options.new_engine(Need::Distance)?, budget) {
                Ok(Some(zero)) => return Ok(Answer::styled(request, zero, options)),
                outcome => doubt = outcome.err(),
            }
        }
        let engine = self.engine(options, options.need())?;
        let Some(puzzle) = &request.puzzle() else {
            return Ok(only_zero(request, options, options.count));
        };
        let mut best = Answer::of_found(request, engine.best(puzzle, budget), options)?;
        best.halt = doubt.or(best.halt);
        let mut refiner = Refiner { engine, puzzle, options, budget };
        if options.count {
            refiner.count(&mut best);
        }
        refiner.refine(&mut best, options.order());
        self.tidy(best.numbers().len());
        Ok(best.completed())
    }

    /// See [`list`](crate::list).
    pub fn list(
        &mut self,
        target: u64,
        numbers: &[u64],
        options: &Options,
        mut emit: impl FnMut(Answer),
    ) -> Result<Answer, Error> {
        let request = admit(Request::new(target, numbers)?, options, Need::EverySolution)?;
        let engine = self.engine(options, Need::EverySolution)?;
        let Some(puzzle) = &request.puzzle() else {
            emit(only_zero(request.clone(), options, false));
            return Ok(only_zero(request, options, true));
        };
        let budget = &options.start();
        let mut best = Answer::of_found(request.clone(), engine.best(puzzle, budget), options)?;
        let mut refiner = Refiner { engine, puzzle, options, budget };
        refiner.rate(&mut best);
        let rating = best.rating;
        let mut count = 0;
        refiner.list(&mut best, options.order(), options.limit, |solution| {
            count += 1;
            emit(
                Answer { rating, ..Answer::styled(request.clone(), solution, options) }.completed(),
            );
        });
        best.solutions = Some(count);
        self.tidy(numbers.len());
        Ok(best.completed())
    }

    /// Whether there is an exact answer. Not looking for near misses is quicker.
    pub fn is_solvable(&mut self, request: Request, options: &Options) -> Result<bool, Error> {
        let request = options.apply(request)?;
        let found =
            has_exact_answer(&request, self.engine(options, Need::Distance)?, &options.start());
        self.tidy(request.tiles().len());
        found
    }

    /// The engine that the options ask for, if it can do what is needed.
    pub(crate) fn engine(
        &mut self,
        options: &Options,
        need: Need,
    ) -> Result<&mut dyn Engine, Error> {
        let factory = options.factory();
        self.kept.take_if(|(name, _)| *name != factory.name());
        let (_, engine) = self.kept.get_or_insert_with(|| (factory.name(), factory.make()));
        options.check_abilities(&**engine, need)?;
        Ok(&mut **engine)
    }

    pub(crate) fn tidy(&mut self, tiles: usize) {
        if tiles > MOST_TILES_KEPT {
            self.kept = None;
        }
    }
}

fn admit(request: Request, options: &Options, need: Need) -> Result<Request, Error> {
    let request = options.admit(request)?;
    options.check_variant(need)?;
    if request.target() == 0 && need == Need::EverySolution {
        return Err(Refusal::ListingOfZero.into());
    }
    Ok(request)
}

/// The one answer of tiles that make nothing but 0.
fn only_zero(request: Request, options: &Options, is_counted: bool) -> Answer {
    let zero = request.complete_zero(Expr::tile(0));
    Answer {
        solutions: is_counted.then_some(1),
        rating: options.rate.then_some(Rating::UNSOLVABLE),
        ..Answer::styled(request, zero, options)
    }
}

impl fmt::Debug for Solver {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let engine = self.kept.as_ref().map(|(name, _)| name);
        f.debug_struct("Solver").field("engine", &engine).finish()
    }
}
