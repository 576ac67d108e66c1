//! What the best answer, the simplest and the list of solutions mean.

use countdown_core::{Budget, Puzzle, Solution};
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
        if options.count {
            let count = best.halt.is_none().then(|| {
                self.engine.count_closest(&best.puzzle, &best.solution, options.limit, &budget)
            });
            best.solutions = Some(count.map_or(0, |count| count.solutions));
            best.halt = best.halt.or(count.and_then(|count| count.halt));
        }
        if options.simplest {
            let mut simplest = None;
            self.visit(&mut best, Some(1), &budget, |solution| simplest = Some(solution));
            best.solution = simplest.unwrap_or(best.solution);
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
        if best.halt.is_none() {
            let take = |solution| {
                emit(solution);
                count += 1;
                Ok(())
            };
            best.halt =
                self.engine.list_closest(&best.puzzle, &best.solution, limit, budget, take).err();
        }
        count
    }

    fn tidy(&mut self, numbers: &[u64]) {
        if numbers.len() > MOST_TILES_KEPT {
            self.engine = Engine::new();
        }
    }
}
