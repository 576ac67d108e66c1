//! What the best answer, the simplest, the most natural and the list of solutions mean.

use countdown_core::{Budget, Puzzle, Solution};
use countdown_human as human;
use countdown_meet::Engine;

use crate::{Answer, Error, Options, zeros};

/// The tables of a puzzle with more tiles are freed at once: other threads may need the memory.
const MOST_TILES_KEPT: usize = 8;

/// Solves one puzzle after another with the same buffers. Keep one for each thread.
#[derive(Debug, Default)]
pub struct Solver {
    engine: Engine,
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
        let budget = options.start();
        let mut best = self.best(puzzle, options, &budget)?;
        if options.count {
            self.count(&mut best, options.limit, &budget);
        }
        self.refine(&mut best, options, &budget);
        if options.simplest && !options.natural {
            let mut simplest = None;
            self.visit(&mut best, Some(1), &budget, |solution| simplest = Some(solution));
            best.solution = simplest.unwrap_or(best.solution);
        }
        self.tidy(numbers);
        Ok(zeros::restore(best, numbers, options))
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
        let budget = options.start();
        let mut best = self.best(puzzle.clone(), options, &budget)?;
        self.rate(&mut best, options, &budget);
        let rating = best.rating;
        let mut count = 0;
        let emit = |solution| {
            count += 1;
            let answer = Answer { rating, ..Answer::styled(puzzle.clone(), solution, options) };
            emit(zeros::restore(answer, numbers, options));
        };
        if options.natural {
            self.visit_naturally(&mut best, options.limit, options, &budget, emit);
        } else {
            self.visit(&mut best, options.limit, &budget, emit);
        }
        best.solutions = Some(count);
        self.tidy(numbers);
        Ok(zeros::restore(best, numbers, options))
    }

    /// Whether there is an exact answer. Not looking for near misses is quicker.
    pub fn is_solvable(
        &mut self,
        target: u64,
        numbers: &[u64],
        options: &Options,
    ) -> Result<bool, Error> {
        Ok(self.exact(target, numbers, options)?.is_some())
    }

    /// A best answer from the tiles other than 0, if it is exact.
    pub(crate) fn exact(
        &mut self,
        target: u64,
        numbers: &[u64],
        options: &Options,
    ) -> Result<Option<Answer>, Error> {
        let puzzle = zeros::puzzle_without(target, numbers, options)?;
        let found = self.engine.solve_exactly(&puzzle, &options.start());
        self.tidy(numbers);
        Ok(found?.map(|solution| Answer::styled(puzzle, solution, options)))
    }

    fn best(
        &mut self,
        puzzle: Puzzle,
        options: &Options,
        budget: &Budget,
    ) -> Result<Answer, Error> {
        let best = self.engine.solve(&puzzle, budget);
        Answer::of_best(puzzle, best, options)
    }

    /// Gives a best answer its number of solutions, which is 0 if a limit came before the count.
    fn count(&mut self, best: &mut Answer, limit: Option<u64>, budget: &Budget) {
        best.solutions = Some(0);
        if best.halt.is_none() {
            let count = self.engine.count_closest(&best.puzzle, &best.solution, limit, budget);
            best.solutions = Some(count.solutions);
            best.halt = count.halt;
        }
    }

    /// Rates a best answer and makes it the most natural, as far as the options ask.
    pub(crate) fn refine(&mut self, best: &mut Answer, options: &Options, budget: &Budget) {
        let mut first = None;
        if options.natural {
            self.visit_naturally(best, Some(1), options, budget, |found| first = Some(found));
        } else {
            self.rate(best, options, budget);
        }
        if let Some(natural) = first {
            best.solution = natural;
        }
    }

    fn rate(&mut self, best: &mut Answer, options: &Options, budget: &Budget) {
        if options.rate && best.halt.is_none() {
            let rating = human::rate(&mut self.engine, &best.puzzle, &best.solution, budget);
            best.rating = rating.ok();
            best.halt = rating.err();
        }
    }

    /// Like [`Solver::visit`], most natural first. It also rates the puzzle, if that is asked.
    fn visit_naturally(
        &mut self,
        best: &mut Answer,
        limit: Option<u64>,
        options: &Options,
        budget: &Budget,
        emit: impl FnMut(Solution),
    ) {
        if best.halt.is_some() {
            return;
        }
        match human::list(&mut self.engine, &best.puzzle, &best.solution, limit, budget, emit) {
            Ok(rating) if options.rate => best.rating = best.rating.or(Some(rating)),
            Ok(_) => {}
            Err(halt) => best.halt = Some(halt),
        }
    }

    /// Passes on the distinct solutions that are as close as `best`.
    fn visit(
        &mut self,
        best: &mut Answer,
        limit: Option<u64>,
        budget: &Budget,
        mut emit: impl FnMut(Solution),
    ) {
        if best.halt.is_some() {
            return;
        }
        let take = |solution| {
            emit(solution);
            Ok(())
        };
        best.halt =
            self.engine.list_closest(&best.puzzle, &best.solution, limit, budget, take).err();
    }

    fn tidy(&mut self, numbers: &[u64]) {
        if numbers.len() > MOST_TILES_KEPT {
            self.engine = Engine::new();
        }
    }
}
