//! One puzzle after another, with one engine.

use std::fmt;

use countdown_core::Engine;

use crate::engines::Need;
use crate::search::Search;
use crate::{Answer, Error, Options, zeros};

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
        let puzzle = zeros::puzzle_without(target, numbers, options)?;
        let engine = self.engine(options, options.need())?;
        let mut search = Search { engine, options, budget: &options.start() };
        let mut best = search.best(puzzle)?;
        if options.count {
            search.count(&mut best);
        }
        search.refine(&mut best, options.order());
        self.tidy(numbers);
        Ok(zeros::restore(best, numbers, options.rules))
    }

    /// See [`list`](crate::list).
    pub fn list(
        &mut self,
        target: u64,
        numbers: &[u64],
        options: &Options,
        mut emit: impl FnMut(Answer),
    ) -> Result<Answer, Error> {
        let puzzle = zeros::puzzle_without(target, numbers, options)?;
        let engine = self.engine(options, Need::EverySolution)?;
        let mut search = Search { engine, options, budget: &options.start() };
        let mut best = search.best(puzzle.clone())?;
        search.rate(&mut best);
        let rating = best.rating;
        let mut count = 0;
        search.list(&mut best, options.order(), options.limit, |solution| {
            count += 1;
            let answer = Answer { rating, ..Answer::styled(puzzle.clone(), solution, options) };
            emit(zeros::restore(answer, numbers, options.rules));
        });
        best.solutions = Some(count);
        self.tidy(numbers);
        Ok(zeros::restore(best, numbers, options.rules))
    }

    /// Whether there is an exact answer. Not looking for near misses is quicker.
    pub fn is_solvable(
        &mut self,
        target: u64,
        numbers: &[u64],
        options: &Options,
    ) -> Result<bool, Error> {
        let puzzle = zeros::puzzle_without(target, numbers, options)?;
        let found = self.engine(options, Need::Distance)?.exact(&puzzle, &options.start());
        self.tidy(numbers);
        Ok(found?.is_some())
    }

    /// The engine that the options ask for, if it can do what is needed.
    fn engine(&mut self, options: &Options, need: Need) -> Result<&mut dyn Engine, Error> {
        let factory = options.factory();
        self.kept.take_if(|(name, _)| *name != factory.name());
        let (_, engine) = self.kept.get_or_insert_with(|| (factory.name(), factory.make()));
        options.check_abilities(&**engine, need)?;
        Ok(&mut **engine)
    }

    fn tidy(&mut self, numbers: &[u64]) {
        if numbers.len() > MOST_TILES_KEPT {
            self.kept = None;
        }
    }
}

impl fmt::Debug for Solver {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let engine = self.kept.as_ref().map(|(name, _)| name);
        f.debug_struct("Solver").field("engine", &engine).finish()
    }
}
