//! The engine for steps of any size: it makes every expression, and looks the answers up.

use std::collections::HashSet;
use std::ops::RangeInclusive;

use super::abilities::Abilities;
use super::expressions::{Expressions, Origin};
use super::interface::{Engine, Visit};
use super::results::{Found, Reachable};
use crate::bag::Bag;
use crate::normal::NormalForm;
use crate::{Budget, Exact, Goal, Halt, Puzzle, Rules, Solution, Tiles};

/// Keeps its answers for as long as the tiles and the rules stay the same.
#[derive(Default)]
pub(super) struct Plain(Option<Answers>);

/// All that some tiles make.
pub(super) struct Answers {
    bag: Bag,
    rules: Rules,
    expressions: Expressions,
    /// By value, and then by tiles.
    sorted: Vec<Answer>,
}

#[derive(Clone, Copy)]
struct Answer {
    value: u64,
    tiles: usize,
    origin: Origin,
}

impl Answers {
    pub(super) fn new(tiles: &Tiles, rules: Rules, budget: &Budget) -> Result<Self, Halt> {
        let bag = Bag::new(tiles);
        let numbers = bag.tiles().iter().map(|&tile| Exact::tile(tile)).collect();
        let mut expressions = Expressions::new(numbers, rules, budget);
        let mut sorted = Vec::new();
        let mut pacer = budget.pacer();
        for count in rules.sizes(tiles.len()) {
            expressions.visit(count, rules.required(), &mut pacer, |all, value, origin| {
                all.lease.reserve(&mut sorted, 1)?;
                sorted.extend((value > 0).then_some(Answer { value, tiles: count, origin }));
                Ok(())
            })?;
        }
        sorted.sort_by_key(|answer| answer.value);
        Ok(Self { bag, rules, expressions, sorted })
    }

    fn within(&self, goal: Goal) -> &[Answer] {
        let start = self.sorted.partition_point(|answer| answer.value < goal.low());
        let end = self.sorted.partition_point(|answer| answer.value <= goal.high());
        &self.sorted[start..end]
    }

    fn best(&self, target: u64) -> Option<Solution> {
        let (below, above) =
            self.sorted.split_at(self.sorted.partition_point(|a| a.value < target));
        let neighbours = below.last().into_iter().chain(above.first());
        let distance = neighbours.map(|answer| answer.value.abs_diff(target)).min()?;
        let closest = self.within(Goal::around(target, distance));
        let best = closest.iter().min_by_key(|answer| answer.tiles)?;
        let expr = NormalForm::new(self.rules).respell(&self.expressions.expr(best.origin)?);
        Some(Solution::new(expr, best.value))
    }

    /// Passes `visit` each distinct solution in `goal` whose count of tiles is in `sizes`.
    pub(super) fn visit(
        &self,
        goal: Goal,
        sizes: RangeInclusive<usize>,
        budget: &Budget,
        visit: Visit<'_, Solution>,
    ) -> Result<(), Halt> {
        let mut normal = NormalForm::new(self.rules);
        let mut pacer = budget.pacer();
        let lease = budget.lease();
        let mut seen = HashSet::new();
        for answer in self.within(goal).iter().filter(|answer| sizes.contains(&answer.tiles)) {
            pacer.tick(answer.tiles)?;
            let Some(written) = self.expressions.expr(answer.origin) else { continue };
            if let Some(expr) = normal.distinct(&written, &mut pacer)?
                && seen.insert(expr.clone())
            {
                lease.grow(2 * expr.heap_bytes())?;
                visit(Solution::new(expr, answer.value))?;
            }
        }
        Ok(())
    }
}

impl Plain {
    fn answers(&mut self, tiles: &Tiles, rules: Rules, budget: &Budget) -> Result<&Answers, Halt> {
        let kept = self.0.take().filter(|kept| {
            kept.bag == Bag::new(tiles)
                && kept.rules == rules
                && kept.expressions.lease.belongs_to(budget)
        });
        Ok(self.0.insert(kept.map_or_else(|| Answers::new(tiles, rules, budget), Ok)?))
    }
}

impl Engine for Plain {
    fn abilities(&self) -> Abilities {
        Abilities::ALL
    }

    fn best(&mut self, puzzle: &Puzzle, budget: &Budget) -> Found {
        match self.answers(puzzle.tiles(), puzzle.rules(), budget) {
            Ok(answers) => Found { solution: answers.best(puzzle.target()), halt: None },
            Err(halt) => Found { solution: None, halt: Some(halt) },
        }
    }

    fn visit_closest(
        &mut self,
        puzzle: &Puzzle,
        best: &Solution,
        sizes: RangeInclusive<usize>,
        budget: &Budget,
        visit: Visit<'_, Solution>,
    ) -> Result<(), Halt> {
        let goal = Goal::around(puzzle.target(), best.distance(puzzle.target()));
        self.answers(puzzle.tiles(), puzzle.rules(), budget)?.visit(goal, sizes, budget, visit)
    }

    fn reachable(&mut self, tiles: &Tiles, rules: Rules, goal: Goal, budget: &Budget) -> Reachable {
        let answers = self.answers(tiles, rules, budget);
        let mut reached = Reachable { halt: answers.as_ref().err().copied(), ..Default::default() };
        for answer in answers.iter().flat_map(|answers| answers.within(goal)) {
            reached.fewest_tiles.entry(answer.value).or_insert(answer.tiles);
        }
        reached
    }
}
