//! How to make the target from what is on the table, by the search that suits those numbers.

use countdown_core::written::Exact;
use countdown_core::{Budget, Position, Rules, Step};
use countdown_human::easiest_finish_with;

use crate::engines::Need;
use crate::search::Search;
use crate::{Error, Options, Order, Solver, zeros};

/// Where more numbers must all be used, there are too many solutions to weigh for a hint.
const MOST_NUMBERS_WEIGHED: usize = 7;

pub(crate) struct Finisher {
    target: u64,
    rules: Rules,
    /// Their time limit has started, so that it holds for all the searches together.
    options: Options,
    solver: Solver,
}

impl Finisher {
    pub(crate) fn new(target: u64, rules: Rules, given: &Options) -> Self {
        let mut options =
            Options { rules, natural: true, engine: given.engine, ..Options::default() };
        options.conditions.ops = rules.ops();
        options.budget = Some(given.start().into_owned());
        Self { target, rules, options, solver: Solver::default() }
    }

    pub(crate) fn is_in_reach(&mut self, table: &[Exact]) -> Result<bool, Error> {
        match self.as_tiles(table) {
            Some(tiles) => self.solver.is_solvable(self.target, &tiles, &self.options),
            None => Ok(self.unusual_steps(table)?.is_some()),
        }
    }

    /// The most natural steps to the target, if it is in reach.
    pub(crate) fn steps(&mut self, table: &[Exact]) -> Result<Option<Vec<String>>, Error> {
        let may_stop = table.len() == 1 || !self.rules.use_all;
        if may_stop && table.contains(&i128::from(self.target).into()) {
            return Ok(Some(Vec::new()));
        }
        let Some(tiles) = self.as_tiles(table) else {
            let steps = self.unusual_steps(table)?;
            return Ok(steps.map(|steps| steps.iter().map(Step::to_string).collect()));
        };
        let Some(mut answer) = self.solver.exact(self.target, &tiles, &self.options)? else {
            return Ok(None);
        };
        if !answer.puzzle.rules().use_all || tiles.len() <= MOST_NUMBERS_WEIGHED {
            // If a limit stops this, the answer is still a way to finish.
            let options = &self.options;
            let engine = self.solver.engine(options, Need::EverySolution)?;
            Search { engine, options, budget: &options.untimed() }
                .refine(&mut answer, Order::Natural);
        }
        Ok(Some(zeros::restore(answer, &tiles, &self.options).steps()))
    }

    /// The table as the tiles of a puzzle, if it is one.
    fn as_tiles(&self, table: &[Exact]) -> Option<Vec<u64>> {
        let tile = |number: &Exact| number.size()?.whole().filter(|_| !number.is_negative());
        let tiles = table.iter().map(tile).collect::<Option<Vec<_>>>()?;
        self.options.admit(self.target, &tiles).is_ok().then_some(tiles)
    }

    /// The same for any numbers, with as few of them as may be.
    fn unusual_steps(&self, table: &[Exact]) -> Result<Option<Vec<Step>>, Error> {
        if let Some(position) = Position::new(table) {
            return self.search(&position, table.len());
        }
        // A way without the numbers that are too large is still a way, but its absence proves nothing.
        let fits = |number: &&Exact| Position::new(std::slice::from_ref(number)).is_some();
        let others = Vec::from_iter(table.iter().filter(fits).cloned());
        let position = Position::new(&others).filter(|_| !self.rules.use_all);
        let steps = self.search(&position.ok_or(Error::TooLargeToSearch)?, others.len())?;
        steps.map(Some).ok_or(Error::TooLargeToSearch)
    }

    fn search(&self, position: &Position, numbers: usize) -> Result<Option<Vec<Step>>, Error> {
        let budget: &Budget = &self.options.untimed();
        for count in self.rules.sizes(numbers) {
            if let Some(steps) = easiest_finish_with(
                self.options.factory(),
                position,
                self.target,
                count,
                self.rules,
                budget,
            )? {
                return Ok(Some(steps));
            }
        }
        Ok(None)
    }
}
