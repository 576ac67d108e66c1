//! Small puzzles, judged by brute force.

use anyhow::Result;
use countdown_contract::{
    Case, Fault, all_rules, check_all, check_engine, check_jobs, check_solver,
};
use countdown_core::{Budget, Engine, Goal, Rules, Solver};
use countdown_solvers::DEFAULT_ENGINE;

use super::options::Options;

/// The awkward puzzles, and so many random ones of each size.
fn cases(
    rules: Rules,
    counts: [(usize, usize); 2],
    options: &Options,
) -> impl Iterator<Item = Case> {
    let awkward = Case::awkward().into_iter().map(move |case| case.with_rules(rules));
    let random =
        move |(tiles, count)| Case::random(options.seed, tiles, rules).take(options.cases(count));
    awkward.chain(counts.into_iter().flat_map(random))
}

pub(super) fn solvers(solvers: &[&dyn Solver], options: &Options) -> Result<usize> {
    let cases = cases(Rules::default(), [(5, 60), (6, 4)], options);
    Ok(check_all(cases, |case| solvers.iter().try_for_each(|&solver| check_solver(solver, case)))?)
}

pub(super) fn default_engine(options: &Options) -> Result<usize> {
    let engine = &mut *DEFAULT_ENGINE.make();
    let mut count = 0;
    for rules in all_rules() {
        let counts = if rules.fractions { [(4, 100), (5, 15)] } else { [(5, 60), (6, 4)] };
        count += check_all(cases(rules, counts, options), |case| entry_points(case, engine))?;
    }
    Ok(count)
}

/// The contract, and then all the values at once, which is too slow to ask of every engine.
pub(super) fn entry_points(case: &Case, engine: &mut dyn Engine) -> Result<(), Fault> {
    check_jobs(engine, case)?;
    let puzzle = case.puzzle();
    let reached = engine.reachable(puzzle.tiles(), puzzle.rules(), Goal::ANY, &Budget::default());
    if reached.fewest_tiles == *case.fewest_tiles() {
        return Ok(());
    }
    Err(Fault::new("targets --range", Goal::ANY, puzzle, "other values are reached".into()))
}

pub(super) fn engines(options: &Options) -> Result<usize> {
    let check = |engine| Ok(check_engine(engine, options.seed, options.cases(60))?);
    countdown_solvers::engines().map(check).sum()
}

#[cfg(test)]
mod tests {
    use countdown_core::sinks::Collect;
    use countdown_core::{Halt, Sink, Solution, Tiles};

    use super::*;

    /// A sound solver, whose solutions are tampered with.
    struct Faulty(fn(&mut Vec<Solution>));

    impl Solver for Faulty {
        fn name(&self) -> &'static str {
            "faulty"
        }

        fn about(&self) -> &'static str {
            "Has a fault"
        }

        fn search(&self, tiles: &Tiles, sink: &dyn Sink, budget: &Budget) -> Result<(), Halt> {
            let found = Collect::new(sink.goal());
            countdown_solvers::ALL[0].search(tiles, &found, budget)?;
            let mut solutions = found.take();
            self.0(&mut solutions);
            solutions.into_iter().try_for_each(|solution| sink.accept(solution))
        }
    }

    fn complaint(fault: fn(&mut Vec<Solution>)) -> String {
        solvers(&[&Faulty(fault)], &Options { seed: 1, deep: false }).unwrap_err().to_string()
    }

    #[test]
    fn a_dropped_solution_is_caught_on_a_shrunken_puzzle() {
        let complaint = complaint(|all| all.retain(|one| one.expr().tile_count() != 2));
        assert_eq!(complaint, "a solution for 2 is missing\n    countdown faulty -t 1 2 1 1");
    }

    #[test]
    fn a_repeated_solution_is_caught() {
        assert!(complaint(|all| all.extend(all.last().cloned())).contains("is repeated"));
    }

    #[test]
    fn a_wrong_value_is_caught() {
        let complaint = complaint(|all| {
            let last = all.pop();
            all.extend(last.map(|last| Solution::new(last.expr().clone(), last.value() ^ 1)));
        });
        assert!(complaint.contains("is wrong"), "{complaint}");
    }
}
