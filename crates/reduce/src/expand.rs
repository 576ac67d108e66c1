//! The fused step: choose a pair, apply an operation, test the result and consult the memo.

use countdown_core::search::Pacer;
use countdown_core::{Expr, Goal, Halt};

use crate::backward::may_reach;
use crate::level::{Id, Level, Memo};
use crate::reduction::{Reduction, for_each_step};
use crate::report::Reporter;

/// Expands the last of `levels` into `next`.
pub(crate) struct Expansion<'a> {
    pub(crate) levels: &'a [Level],
    pub(crate) next: &'a Memo,
    pub(crate) reporter: &'a Reporter<'a>,
}

impl Expansion<'_> {
    pub(crate) fn run(
        &self,
        batch: impl Iterator<Item = Id>,
        pacer: &mut Pacer<'_>,
    ) -> Result<(), Halt> {
        let Some(level) = self.levels.last() else { return Ok(()) };
        let mut reduced = Vec::with_capacity(level.width());
        for id in batch {
            let goal = self.reporter.goal();
            let (numbers, _) = level.get(id);
            pacer.tick(1)?;
            // A wide configuration has thousands of steps.
            if numbers.len() > 8 {
                pacer.check()?;
            }
            for_each_step(numbers, |step, result| {
                if goal.contains(result) {
                    self.reporter.offer(result, || self.replay(id, &[step]))?;
                    // Whatever follows would only repeat this solution.
                    if self.reporter.has_one_target() {
                        return Ok(());
                    }
                }
                match *numbers {
                    [_, _] => Ok(()),
                    [_, _, _] => {
                        let other = numbers[3 - usize::from(step.left + step.right)];
                        pacer.tick(1)?;
                        self.finish(id, step, [result.max(other), result.min(other)], goal)
                    }
                    // The widest level is not worth remembering where it cannot reach the target.
                    [_, _, _, _]
                        if goal.single().is_some_and(|target| {
                            !may_reach(step.others(numbers), result, target)
                        }) =>
                    {
                        Ok(())
                    }
                    _ => {
                        numbers.clone_into(&mut reduced);
                        step.replace(&mut reduced, result, |&number| number);
                        self.next.insert(&reduced, Some((id, step)))
                    }
                }
            })?;
        }
        Ok(())
    }

    /// Expands a pair on the spot: that is cheaper than looking it up.
    #[inline]
    fn finish(&self, id: Id, step: Reduction, pair: [u64; 2], goal: Goal) -> Result<(), Halt> {
        for_each_step(&pair, |last, result| {
            if !goal.contains(result) {
                return Ok(());
            }
            self.reporter.offer(result, || self.replay(id, &[step, last]))
        })
    }

    /// The expression made by the last of `further` steps from the configuration `id`.
    #[cold]
    fn replay(&self, mut id: Id, further: &[Reduction]) -> Expr {
        let mut steps: Vec<Reduction> = further.iter().rev().copied().collect();
        let mut items = Vec::new();
        for level in self.levels.iter().rev() {
            match level.get(id) {
                (_, Some((parent, step))) => {
                    steps.push(step);
                    id = parent;
                }
                (tiles, None) => items.extend(tiles.iter().map(|&tile| (tile, Expr::tile(tile)))),
            }
        }
        let mut latest = items[0].1.clone();
        for step in steps.into_iter().rev() {
            let left = &items[usize::from(step.left)];
            let right = &items[usize::from(step.right)];
            let value = step.op.apply(left.0, right.0).unwrap_or_default();
            latest = Expr::join(&left.1, step.op, &right.1);
            step.replace(&mut items, (value, latest.clone()), |&(value, _)| value);
        }
        latest
    }
}
