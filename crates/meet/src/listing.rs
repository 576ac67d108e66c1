//! The distinct solutions, read back from the tables along the routes that reach the goal.

use std::rc::Rc;
use std::sync::Mutex;

use ahash::{HashMap, HashSet};
use countdown_core::search::{Lease, Move, NormalForm, Pacer, Window, lock};
use countdown_core::{Budget, Expr, Fraction, Goal, Halt, Solution};

use crate::lattice::{Lattice, Part, join};
use crate::level::{Level, sizes};
use crate::search::{Route, Visitor};
use crate::value::Value;

/// Solutions with their largest steps, which sorts those of one size simplest first.
type Found = HashSet<(Fraction, Solution)>;

/// Passes on the distinct solutions in `goal`, simplest first. A halt still passes on those found.
pub(crate) fn list<V: Value>(
    lattice: &Lattice<V>,
    goal: Goal,
    budget: &Budget,
    mut emit: impl FnMut(Solution) -> Result<(), Halt>,
) -> Result<(), Halt> {
    for size in sizes(lattice) {
        let (level, lease, found) =
            (Level::for_listing(lattice, size), budget.lease(), Mutex::default());
        let lister = || Lister {
            lattice,
            goal,
            normal: NormalForm::new(lattice.rules),
            spellings: HashMap::default(),
            found: &found,
            lease: &lease,
        };
        let outcome = level.for_each(
            budget,
            || Some(goal.low()),
            lister,
            |lister, task, pacer| level.search(task, lister, pacer),
        );
        let mut sorted: Vec<_> = std::mem::take(&mut *lock(&found)).into_iter().collect();
        sorted.sort_unstable();
        let emitted = sorted.into_iter().try_for_each(|(_, solution)| emit(solution));
        outcome.and(emitted)?;
    }
    Ok(())
}

struct Lister<'a, V> {
    lattice: &'a Lattice<V>,
    goal: Goal,
    normal: NormalForm,
    spellings: HashMap<Part<V>, Rc<[Expr]>>,
    found: &'a Mutex<Found>,
    lease: &'a Lease,
}

/// An expression's tokens, and its slots in a set that may be doubling and in the sorted list.
fn bytes(expr: &Expr) -> usize {
    size_of_val(expr.postfix()) + 4 * size_of::<(Fraction, Solution)>()
}

impl<V: Value> Lister<'_, V> {
    /// The distinct expressions for a value from a table.
    fn spellings(&mut self, part: Part<V>, pacer: &mut Pacer<'_>) -> Result<Rc<[Expr]>, Halt> {
        if let Some(known) = self.spellings.get(&part) {
            return Ok(Rc::clone(known));
        }
        let mut distinct = HashSet::default();
        if part.set.is_power_of_two() {
            distinct.insert(self.lattice.explain(part));
        }
        let mut ways = Vec::new();
        self.lattice.find_way(part, |way| {
            ways.push(way);
            None::<()>
        });
        for (known, step, other) in ways {
            let others = self.spellings(other, pacer)?;
            for known in self.spellings(known, pacer)?.iter() {
                for other in others.iter() {
                    pacer.tick(1)?;
                    if let Some(expr) = self.normal.distinct(&join(step, known, other), pacer)?
                        && !distinct.contains(&expr)
                    {
                        self.lease.grow(bytes(&expr))?;
                        distinct.insert(expr);
                    }
                }
            }
        }
        self.lease.grow(4 * size_of::<(Part<V>, Rc<[Expr]>)>())?;
        Ok(Rc::clone(self.spellings.entry(part).or_insert(distinct.into_iter().collect())))
    }

    /// Wraps `inner` in every spelling of the parts that were peeled off it.
    fn wrap(
        &mut self,
        inner: &Expr,
        peeled: &[(Move, Part<V>)],
        value: u64,
        pacer: &mut Pacer<'_>,
    ) -> Result<(), Halt> {
        pacer.tick(1)?;
        if let Some((&(step, known), outer)) = peeled.split_last() {
            for known in self.spellings(known, pacer)?.iter() {
                self.wrap(&join(step, known, inner), outer, value, pacer)?;
            }
        } else if let Some(expr) = self.normal.distinct(inner, pacer)? {
            let size = bytes(&expr);
            let entry = (expr.largest_step(), Solution::new(expr, value));
            self.lease.grow(size)?;
            if !lock(self.found).insert(entry) {
                self.lease.shrink(size);
            }
        }
        Ok(())
    }
}

impl<V: Value> Visitor<V> for Lister<'_, V> {
    fn wanted(&self) -> Option<Window<u64>> {
        Some(self.goal.into())
    }

    fn visit(&mut self, value: u64, route: &Route<V>, pacer: &mut Pacer<'_>) -> Result<(), Halt> {
        for core in self.spellings(route.core, pacer)?.iter() {
            self.wrap(core, &route.peeled, value, pacer)?;
        }
        Ok(())
    }
}
