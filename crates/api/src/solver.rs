//! What the best answer, the simplest and the list of solutions mean.

use countdown_core::{Budget, Halt, Puzzle, Solution};
use countdown_meet::Engine;

use crate::{Answer, Error, Options};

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
        let (puzzle, budget) = (options.puzzle(target, numbers)?, options.start());
        let mut best = self.best(puzzle, options, &budget);
        if options.simplest || options.count {
            let (limit, mut simplest) = (if options.count { options.limit } else { Some(1) }, None);
            let count = self.visit(&mut best, limit, &budget, |solution| {
                simplest.get_or_insert(solution);
            });
            best.solutions = options.count.then_some(count);
            best.solution = simplest.filter(|_| options.simplest).unwrap_or(best.solution);
        }
        self.tidy(numbers);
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
        let (puzzle, budget) = (options.puzzle(target, numbers)?, options.start());
        let mut best = self.best(puzzle.clone(), options, &budget);
        let emit = |solution| emit(Answer::new(puzzle.clone(), solution, options.notation));
        best.solutions = Some(self.visit(&mut best, options.limit, &budget, emit));
        self.tidy(numbers);
        Ok(best)
    }

    /// Whether there is an exact answer. Not looking for near misses is quicker.
    pub fn is_solvable(
        &mut self,
        target: u64,
        numbers: &[u64],
        options: &Options,
    ) -> Result<bool, Error> {
        let found = self.engine.solve_exactly(&options.puzzle(target, numbers)?, &options.start());
        self.tidy(numbers);
        Ok(found?.is_some())
    }

    fn best(&mut self, puzzle: Puzzle, options: &Options, budget: &Budget) -> Answer {
        let best = self.engine.solve(&puzzle, budget);
        Answer { halt: best.halt, ..Answer::new(puzzle, best.solution, options.notation) }
    }

    /// Passes on the distinct solutions that are as close as `best`, and counts them.
    fn visit(
        &mut self,
        best: &mut Answer,
        limit: Option<u64>,
        budget: &Budget,
        mut emit: impl FnMut(Solution),
    ) -> u64 {
        let mut count = 0;
        if best.halt.is_none() && limit != Some(0) {
            let outcome = self.engine.list(&best.puzzle, best.distance(), budget, |solution| {
                emit(solution);
                count += 1;
                if Some(count) == limit { Err(Halt::Enough) } else { Ok(()) }
            });
            best.halt = outcome.err().filter(|&halt| halt != Halt::Enough);
        }
        count
    }

    fn tidy(&mut self, numbers: &[u64]) {
        if numbers.len() > MOST_TILES_KEPT {
            self.engine = Engine::new();
        }
    }
}
