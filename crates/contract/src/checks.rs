//! Comparing what a solver says with what the reference says.

use std::collections::{BTreeSet, HashSet};
use std::fmt;

use countdown_core::sinks::{Closest, Collect, Counted};
use countdown_core::{Budget, Coverage, Goal, Halt, Puzzle, Solution, Solver, search_widened};

use crate::Case;
use crate::judge::{Judged, judge};

/// A disagreement with the reference, and the command that shows it.
#[derive(Clone, Debug)]
pub struct Fault {
    command: String,
    problem: String,
}

impl Fault {
    /// A `problem` that `countdown SUBCOMMAND GOAL TILES...` shows under the puzzle's rules.
    pub fn new(
        subcommand: &str,
        goal: impl fmt::Display,
        puzzle: &Puzzle,
        problem: String,
    ) -> Self {
        let mut command = format!("countdown {subcommand}");
        command += if puzzle.rules().use_all { " --use-all" } else { "" };
        command += if puzzle.rules().fractions { " --fractions" } else { "" };
        let rules = puzzle.rules();
        let tiles = puzzle.tiles();
        if rules.has_conditions() {
            let (least, most) = rules.sizes(tiles.len()).into_inner();
            let ops = rules.ops();
            let required = rules.required_tiles(tiles);
            command += &format!(
                " --ops '{ops}' --require '{required:?}' --min-tiles {least} --max-tiles {most}"
            );
        }
        command += &format!(" {goal}");
        command.extend(puzzle.tiles().iter().map(|tile| format!(" {tile}")));
        Self { command, problem }
    }

    pub(crate) fn with_algorithm(self, name: &str) -> Self {
        Self { command: format!("{} --algorithm {name}", self.command), ..self }
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}\n    {}", self.problem, self.command)
    }
}

impl std::error::Error for Fault {}

/// Checks single targets, a range, `any`, the closest and a limit, on one thread and on three.
pub fn check_solver(solver: &dyn Solver, case: &Case) -> Result<(), Fault> {
    let puzzle = case.puzzle();
    let target = case.puzzle().target();
    for threads in [1, 3] {
        let budget = Budget::default().with_threads(threads);
        let fault = |options: &str, goal: Goal, problem| {
            Fault::new(&format!("{} -t {threads}{options}", solver.name()), goal, puzzle, problem)
        };
        let singles = case.targets().map(|target| Goal::around(target, 0));
        for goal in singles.chain([Goal::around(target, target / 2), Goal::ANY]) {
            covers(solver, case, goal, &budget).map_err(|problem| fault("", goal, problem))?;
        }
        closes_in(solver, case, &budget)
            .map_err(|problem| fault(" --closest", Goal::around(target, 0), problem))?;
        stops(solver, case, &budget).map_err(|problem| fault(" --limit 1", Goal::ANY, problem))?;
    }
    Ok(())
}

/// Checks that `solve` gives a closest answer with the fewest tiles.
pub fn check_best(
    case: &Case,
    mut solve: impl FnMut(&Puzzle) -> Result<Solution, String>,
) -> Result<(), Fault> {
    for_each_target("solve", case, |puzzle| {
        let solution = solve(puzzle)?;
        let got = Some((solution.distance(puzzle.target()), judge(&solution, puzzle)?.used));
        let wanted = case.best(puzzle.target());
        require(got == wanted, || format!("{solution}: the best (distance, tiles) is {wanted:?}"))
    })
}

/// Checks that `list` gives the distinct solutions at the best distance, simplest first.
pub fn check_listing(
    case: &Case,
    mut list: impl FnMut(&Puzzle) -> Result<Vec<Solution>, String>,
) -> Result<(), Fault> {
    for_each_target("solve --all", case, |puzzle| {
        let (distance, _) = case.best(puzzle.target()).ok_or("nothing is reachable")?;
        let solutions = list(puzzle)?;
        let judged = judge_all(&solutions, puzzle)?;
        same_solutions(&solutions, &judged, case, Goal::around(puzzle.target(), distance))?;
        let in_order = judged.is_sorted_by_key(|one| (one.used, &one.largest_step));
        require(in_order, || "the order is not simplest first".into())
    })
}

pub(crate) fn for_each_target(
    subcommand: &str,
    case: &Case,
    mut check: impl FnMut(&Puzzle) -> Result<(), String>,
) -> Result<(), Fault> {
    case.targets().map(|target| case.puzzle().aimed_at(target)).try_for_each(|puzzle| {
        check(&puzzle).map_err(|problem| Fault::new(subcommand, puzzle.target(), &puzzle, problem))
    })
}

fn covers(solver: &dyn Solver, case: &Case, goal: Goal, budget: &Budget) -> Result<(), String> {
    let found = Collect::new(goal);
    let run =
        || search_widened(solver, case.puzzle().tiles(), &found, budget).map(|()| found.take());
    let solutions = run().map_err(|halt| halt.to_string())?;
    let judged = judge_all(&solutions, case.puzzle())?;
    if budget.threads() == 1 {
        require(run().as_ref() == Ok(&solutions), || "a second run differs".into())?;
    }
    if solver.coverage() == Coverage::Distinct {
        same_solutions(&solutions, &judged, case, goal)?;
    }
    let reached: BTreeSet<_> = solutions.iter().map(Solution::value).collect();
    let reachable = case.fewest_tiles().range(goal.values()).map(|(&value, _)| value).collect();
    match reached.symmetric_difference(&reachable).next() {
        Some(value) if reached.contains(value) => Err(format!("{value} is outside the goal")),
        Some(value) => Err(format!("a solution for {value} is missing")),
        None => Ok(()),
    }
}

fn closes_in(solver: &dyn Solver, case: &Case, budget: &Budget) -> Result<(), String> {
    let puzzle = case.puzzle();
    let found = Collect::new(Goal::ANY);
    let closest = Closest::new(puzzle.target(), &found);
    search_widened(solver, puzzle.tiles(), &closest, budget).map_err(|halt| halt.to_string())?;
    let solutions = found.take();
    judge_all(&solutions, puzzle)?;
    let got = solutions.last().map(|last| last.distance(puzzle.target()));
    let wanted = case.best(puzzle.target()).map(|(distance, _)| distance);
    require(got == wanted, || format!("the closest is {wanted:?} away, not {got:?}"))
}

fn stops(solver: &dyn Solver, case: &Case, budget: &Budget) -> Result<(), String> {
    let found = Collect::new(Goal::ANY);
    let outcome =
        search_widened(solver, case.puzzle().tiles(), &Counted::new(Some(1), &found), budget);
    require(outcome == Err(Halt::Enough), || "the search goes on when told to stop".into())
}

/// Judges each solution, and refuses repeats.
fn judge_all(solutions: &[Solution], puzzle: &Puzzle) -> Result<Vec<Judged>, String> {
    let mut seen = HashSet::new();
    let judge_one = |solution| {
        let judged = judge(solution, puzzle)?;
        require(seen.insert(judged.shape.clone()), || format!("{solution} is repeated"))?;
        Ok(judged)
    };
    solutions.iter().map(judge_one).collect()
}

fn same_solutions(
    solutions: &[Solution],
    judged: &[Judged],
    case: &Case,
    goal: Goal,
) -> Result<(), String> {
    let mut wanted = case.solutions(goal);
    for (solution, one) in solutions.iter().zip(judged) {
        require(wanted.remove(&one.shape), || format!("{solution} is padded or not wanted"))?;
    }
    match wanted.iter().min() {
        Some(shape) => Err(format!("a solution for {} is missing", shape.value)),
        None => Ok(()),
    }
}

pub(crate) fn require(holds: bool, problem: impl FnOnce() -> String) -> Result<(), String> {
    if holds { Ok(()) } else { Err(problem()) }
}
