//! Operations that a puzzle cannot be solved without.

use std::fmt;
use std::str::FromStr;

use countdown_core::{Budget, Conditions, Engine, Halt, Op, Ops, Puzzle, Solution};

/// Some of the four signs, of which every solution must have at least one. Reads as `*/`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Needs([bool; 4]);

impl Needs {
    fn has(self, op: Op) -> bool {
        self.0[op as usize]
    }

    /// Whether an answer with only these operations could have one of the signs.
    pub(crate) fn overlap(self, ops: Ops) -> bool {
        self.signs().any(|op| ops.has(op))
    }

    /// Whether a puzzle, whose best answer is the exact `best`, has no solution without the signs.
    pub(crate) fn are_met(
        self,
        engine: &mut dyn Engine,
        puzzle: &Puzzle,
        best: &Solution,
        budget: &Budget,
    ) -> Result<bool, Halt> {
        if !self.are_forced_in(best) || self.is_solved_by_the_rest(engine, puzzle, budget)? {
            return Ok(false);
        }
        // No engine searches with `/` but not `*`, or `-` but not `+`, so each solution is asked.
        let ops = puzzle.rules().ops();
        let is_alone = |op: Op| ops.has(op) && !self.has(op) && self.has(op.opposite());
        if !is_alone(Op::Sub) && !is_alone(Op::Div) {
            return Ok(true);
        }
        let object =
            |solution| if self.are_forced_in(&solution) { Ok(()) } else { Err(Halt::Enough) };
        match engine.visit_closest(puzzle, best, 1..=usize::MAX, budget, &object) {
            Err(Halt::Enough) => Ok(false),
            outcome => outcome.map(|()| true),
        }
    }

    fn is_solved_by_the_rest(
        self,
        engine: &mut dyn Engine,
        puzzle: &Puzzle,
        budget: &Budget,
    ) -> Result<bool, Halt> {
        let Some(ops) = self.signs().try_fold(puzzle.rules().ops(), Ops::without) else {
            return Ok(false);
        };
        let mut conditions = Conditions::default();
        conditions.ops = ops;
        // These rules are refused only where every answer would overflow.
        let Ok(rules) = puzzle.rules().under(&conditions, puzzle.tiles()) else { return Ok(false) };
        Ok(engine.exact(&puzzle.clone().with_rules(rules), budget)?.is_some())
    }

    /// Whether a solution in normal form has one of the signs, however its chains are bracketed.
    ///
    /// A chain that ends in `/` may need no `*`: `a * b / c` is `a / (c / b)`.
    fn are_forced_in(self, solution: &Solution) -> bool {
        let mut is_forced = false;
        let join = |left: Option<Op>, op: Op, right: Option<Op>| {
            let mut ends_of_chains =
                [left, right].into_iter().flatten().filter(|inner| inner.chain() != op.chain());
            is_forced |= ends_of_chains.any(|end| self.has(end));
            Some(Some(op))
        };
        let last = solution.expr().fold(|_| Some(None), join).flatten();
        is_forced || last.is_some_and(|op| self.has(op))
    }

    fn signs(self) -> impl Iterator<Item = Op> {
        Op::ALL.into_iter().filter(move |&op| self.has(op))
    }
}

/// A text that is no list of signs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("needs takes some of + - * /, as '*/'")]
pub struct BadNeeds;

impl FromStr for Needs {
    type Err = BadNeeds;

    fn from_str(text: &str) -> Result<Self, BadNeeds> {
        let signs = Op::listed(text).ok_or(BadNeeds)?;
        Ok(Self(Op::ALL.map(|op| signs.contains(&op))))
    }
}

impl fmt::Display for Needs {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.signs().try_for_each(|op| op.fmt(f))
    }
}
