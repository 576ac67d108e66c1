//! One puzzle after another, with one engine.

use std::fmt;

use countdown_core::Engine;

use crate::engines::Need;
use crate::play::Adviser;
use crate::search::Search;
use crate::{Answer, Error, Options, mathador, zero_target, zeros};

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
        if options.game().signs_score {
            return mathador::solve(target, numbers, options);
        }
        if options.allows_only_zeros(numbers) {
            return Ok(zeros::nothing(target, numbers, options)?);
        }
        if target == 0 && options.need() == Need::Distance {
            return Self::solve_for_zero(numbers, options);
        }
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

    fn solve_for_zero(numbers: &[u64], options: &Options) -> Result<Answer, Error> {
        let puzzle = zeros::stand_in(numbers, options)?;
        let budget = &options.start();
        // A new engine finds the same way first, whatever came before.
        let engine = &mut *options.new_engine(Need::Distance)?;
        let mut best = match zero_target::make(numbers, puzzle.rules(), engine, budget) {
            Ok(Some(zero)) => Answer::styled(puzzle, zero, options),
            outcome => {
                let smallest = Search { engine, options, budget }.best(puzzle)?;
                let halt = outcome.err().or(smallest.halt);
                zeros::restore(Answer { halt, ..smallest }, numbers, options.rules)
            }
        };
        best.is_for_zero = true;
        best.with_zeros = numbers.contains(&0).then(|| numbers.into());
        Ok(best)
    }

    /// See [`list`](crate::list).
    pub fn list(
        &mut self,
        target: u64,
        numbers: &[u64],
        options: &Options,
        mut emit: impl FnMut(Answer),
    ) -> Result<Answer, Error> {
        if options.game().signs_score {
            options.refuse_beyond_mathador(Need::EverySolution)?;
        }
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
        if options.allows_only_zeros(numbers) {
            return Ok(target == 0);
        }
        if target == 0 {
            let rules = zeros::stand_in(numbers, options)?.rules();
            let engine = self.engine(options, Need::Distance)?;
            return Ok(zero_target::make(numbers, rules, engine, &options.start())?.is_some());
        }
        let puzzle = zeros::puzzle_without(target, numbers, options)?;
        let found = self.engine(options, Need::Distance)?.exact(&puzzle, &options.start());
        self.tidy(numbers);
        Ok(found?.is_some())
    }

    /// Runs `work` with an adviser that borrows the engine.
    pub(crate) fn advise<T>(
        &mut self,
        numbers: &[u64],
        options: &Options,
        work: impl FnOnce(&mut Adviser<'_>) -> T,
    ) -> T {
        let name = options.factory().name();
        let mut adviser = Adviser::new(options);
        adviser.engine = self.kept.take().filter(|&(own, _)| own == name).map(|(_, engine)| engine);
        let result = work(&mut adviser);
        self.kept = adviser.engine.map(|engine| (name, engine));
        self.tidy(numbers);
        result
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
