//! The middle of a game, where a number on the table may be 0, a fraction or negative.

use crate::limits::Pacer;
use crate::written::Exact;
use crate::{Halt, Op, Rules, Step, Tiles};

/// The numbers on the table.
#[derive(Clone, Debug)]
pub struct Position(Vec<Exact>);

impl Position {
    /// `None` unless there are 1 to 64 numbers, each with a numerator and a denominator whose sum
    /// fits 64 bits.
    pub fn new(table: &[Exact]) -> Option<Self> {
        let fits = |number: &Exact| number.size().and_then(|size| size.height()).is_some();
        let is_valid = (1..=Tiles::MAX).contains(&table.len()) && table.iter().all(fits);
        is_valid.then(|| Self(table.to_vec()))
    }

    /// The numbers, as they were given.
    pub fn numbers(&self) -> &[Exact] {
        &self.0
    }

    /// [`Engine::visit_ways`](crate::Engine::visit_ways), by trying every step on every pair.
    pub fn visit_ways_plainly(
        &self,
        target: u64,
        count: usize,
        rules: Rules,
        pacer: &mut Pacer<'_>,
        visit: &dyn Fn(Vec<Step>) -> Result<(), Halt>,
    ) -> Result<(), Halt> {
        let alone = |number: &Exact| Way { value: number.clone(), steps: Vec::new() };
        let search = Search { target: i128::from(target).into(), count, rules, visit };
        search.extend(&Vec::from_iter(self.0.iter().map(alone)), pacer)
    }
}

/// A number, and the steps that made it. It has taken one number more than it has steps.
#[derive(Clone)]
struct Way {
    value: Exact,
    steps: Vec<Step>,
}

struct Search<'a> {
    target: Exact,
    count: usize,
    rules: Rules,
    visit: &'a dyn Fn(Vec<Step>) -> Result<(), Halt>,
}

impl Search<'_> {
    fn extend(&self, ways: &[Way], pacer: &mut Pacer<'_>) -> Result<(), Halt> {
        pacer.tick(ways.len())?;
        let is_wanted = |way: &&Way| way.steps.len() + 1 == self.count && way.value == self.target;
        if let Some(way) = ways.iter().find(is_wanted) {
            return (self.visit)(way.steps.clone());
        }
        if ways.iter().map(|way| way.steps.len()).sum::<usize>() + 1 >= self.count {
            return Ok(());
        }
        for first in 0..ways.len() {
            for second in 0..ways.len() - 1 {
                let mut others = ways.to_vec();
                let left = others.remove(first);
                let right = others.remove(second);
                for joined in Op::ALL.into_iter().filter_map(|op| self.join(&left, op, &right)) {
                    self.extend(&[&others[..], &[joined]].concat(), pacer)?;
                }
            }
        }
        Ok(())
    }

    fn join(&self, left: &Way, op: Op, right: &Way) -> Option<Way> {
        let step = Step::under(self.rules, left.value.clone(), op, right.value.clone()).ok()?;
        let value = step.result.clone();
        Some(Way { value, steps: [&left.steps[..], &right.steps, &[step]].concat() })
    }
}
