//! Holding each job of an engine to the reference, under the rules that it claims.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use countdown_core::{
    Abilities, Budget, Engine, EngineFactory, Exact, Goal, Halt, Position, Puzzle, Rules, Solution,
};

use crate::case::all_rules;
use crate::chance::{dice, random_conditions};
use crate::checks::{for_each_target, require};
use crate::judge::judge;
use crate::{Case, Fault, check_all, check_best, check_listing};

/// Trying every step on more numbers than this is too slow to check.
const MOST_NUMBERS_IN_POSITION: usize = 4;

/// Holds an engine to the reference on awkward and seeded puzzles, under the rules that it claims.
///
/// # Panics
///
/// On a disagreement, with a shrunken puzzle and the command that shows it.
pub fn assert_engine(factory: EngineFactory) {
    if let Err(fault) = check_engine(factory, 1, 15) {
        panic!("{fault}");
    }
}

/// Like [`assert_engine`], with so many `random` puzzles of each kind. Gives the number of cases.
pub fn check_engine(factory: EngineFactory, seed: u64, random: usize) -> Result<usize, Fault> {
    let mut engine = factory.make();
    let abilities = engine.abilities();
    let played = all_rules().filter(|&rules| abilities.play(rules));
    let cases = played.flat_map(|rules| cases(rules, abilities, seed, random));
    let outcome = check_all(cases, |case| check_jobs(&mut *engine, case));
    outcome.map_err(|fault| fault.with_algorithm(factory.name()))
}

fn cases(rules: Rules, abilities: Abilities, seed: u64, random: usize) -> Vec<Case> {
    let tiles = if rules.fractions { 4 } else { 5 };
    let mut all = Vec::from_iter(Case::awkward().iter().map(|case| case.with_rules(rules)));
    all.extend(Case::random(seed, tiles, rules).take(random));
    all.extend(Case::random(seed, tiles + 1, rules).take(random / 15));
    if abilities.conditions {
        let mut roll = dice(seed);
        for case in Case::random(seed, tiles, rules).take(2 * random) {
            let tiles = case.puzzle().tiles();
            let conditioned = rules.under(&random_conditions(tiles, &mut roll), tiles);
            all.extend(conditioned.map(|rules| case.with_rules(rules)));
        }
    }
    all
}

/// Checks each job that the engine claims, on one case.
pub fn check_jobs(engine: &mut dyn Engine, case: &Case) -> Result<(), Fault> {
    let puzzle = case.puzzle();
    let abilities = engine.abilities();
    if case.fewest_tiles().is_empty() {
        let is_refused = best(engine, puzzle).is_err();
        let refusal = require(is_refused, || "there is an answer, though none is legal".into());
        return refusal.map_err(|problem| Fault::new("solve", puzzle.target(), puzzle, problem));
    }
    if !abilities.every_solution {
        return for_each_target("solve", case, |aimed| is_closest(engine, aimed, case));
    }
    check_best(case, |aimed| best(engine, aimed))?;
    check_listing(case, |aimed| listing(engine, aimed))?;
    for_each_target("hint", case, |aimed| has_ways(engine, aimed, case))?;
    covers_ranges(engine, case).map_err(|problem| Fault::new("targets", "", puzzle, problem))
}

fn threads(count: usize) -> Budget {
    Budget::default().with_threads(count)
}

/// The best answer, if it is the same on several threads, and from `exact`.
fn best(engine: &mut dyn Engine, puzzle: &Puzzle) -> Result<Solution, String> {
    let found = engine.best(puzzle, &threads(1));
    require(engine.best(puzzle, &threads(3)) == found, || "three threads differ from one".into())?;
    let best = found.solution.filter(|_| found.halt.is_none()).ok_or("no answer is proven")?;
    let wanted = Some(best.clone()).filter(|best| best.value() == puzzle.target());
    let exact = engine.exact(puzzle, &threads(1));
    require(exact == Ok(wanted), || format!("the best is {best}, but exact gives {exact:?}"))?;
    Ok(best)
}

fn is_closest(engine: &mut dyn Engine, puzzle: &Puzzle, case: &Case) -> Result<(), String> {
    let best = best(engine, puzzle)?;
    judge(&best, puzzle)?;
    let wanted = case.best(puzzle.target()).map(|(distance, _)| distance);
    let is_closest = Some(best.distance(puzzle.target())) == wanted;
    require(is_closest, || format!("{best}: the closest is {wanted:?} away"))
}

/// The whole list, if its count and its first few agree with it.
pub fn listing(engine: &mut dyn Engine, puzzle: &Puzzle) -> Result<Vec<Solution>, String> {
    let budget = threads(3);
    let best = engine.best(puzzle, &budget).solution.ok_or("there is no answer")?;
    let mut lists = Vec::new();
    for limit in [None, Some(1), Some(3)] {
        let mut listed = Vec::new();
        let keep = &mut |solution| {
            listed.push(solution);
            Ok(())
        };
        engine.list_closest(puzzle, &best, limit, &budget, keep).map_err(|h| h.to_string())?;
        let count = engine.count_closest(puzzle, &best, limit, &budget);
        let is_counted = count.solutions == listed.len() as u64 && count.halt.is_none();
        require(is_counted, || format!("{} are listed, but {count:?}", listed.len()))?;
        let all = lists.first().unwrap_or(&listed);
        let first = all.iter().take(limit.map_or(usize::MAX, |limit| limit as usize));
        require(first.eq(&listed), || format!("the limit {limit:?} does not keep the simplest"))?;
        lists.push(listed);
    }
    let stopped = engine.visit_closest(puzzle, &best, 1..=64, &budget, &|_| Err(Halt::Enough));
    require(stopped.is_err() || lists[0].is_empty(), || "it goes on when told to stop".into())?;
    Ok(lists.swap_remove(0))
}

/// The tiles as a position have a way with as few numbers as an exact answer has, and no fewer.
fn has_ways(engine: &mut dyn Engine, puzzle: &Puzzle, case: &Case) -> Result<(), String> {
    let tiles = puzzle.tiles();
    let rules = puzzle.rules();
    if tiles.len() > MOST_NUMBERS_IN_POSITION || rules.has_conditions() {
        return Ok(());
    }
    let numbers = tiles.iter().map(|&tile| Exact::tile(tile));
    let position = Position::new(numbers).ok_or("the tiles are no position")?;
    let fewest = rules.sizes(tiles.len()).find(|&count| {
        let has_way = AtomicBool::new(false);
        let note = |steps: Vec<_>| {
            has_way.store(steps.len() + 1 == count, Relaxed);
            Err(Halt::Enough)
        };
        let _ = engine.visit_ways(&position, puzzle.target(), count, rules, &threads(1), &note);
        has_way.into_inner()
    });
    let wanted = case.fewest_tiles().get(&puzzle.target()).copied();
    require(fewest == wanted, || format!("the shortest way has {fewest:?} numbers, not {wanted:?}"))
}

/// The values reached, and the answers for a range, are those of one target at a time.
fn covers_ranges(engine: &mut dyn Engine, case: &Case) -> Result<(), String> {
    let puzzle = case.puzzle();
    let budget = threads(1);
    let goal = Goal::around(puzzle.target(), 20);
    let reached = engine.reachable(puzzle.tiles(), puzzle.rules(), goal, &budget).fewest_tiles;
    let is_right = reached.iter().eq(case.fewest_tiles().range(goal.values()));
    require(is_right, || format!("in {goal} it reaches {reached:?}"))?;

    let near = engine.reachable_or_closest(puzzle, goal, &budget).fewest_tiles;
    let mut answers = Vec::new();
    let keep = &mut |aimed, found| answers.push((aimed, found));
    engine.best_of_each(puzzle, goal, &budget, keep).map_err(|halt| halt.to_string())?;
    let targets = answers.iter().map(|(aimed, _)| aimed.target());
    require(targets.eq(goal.values()), || format!("the targets are not those of {goal}"))?;
    answers.iter().try_for_each(|(aimed, found)| {
        let target = aimed.target();
        require(engine.best(aimed, &budget) == *found, || format!("{target} alone differs"))?;
        let nearest = near.keys().map(|value| value.abs_diff(target)).min();
        let wanted = case.best(target).map(|(distance, _)| distance);
        require(nearest == wanted, || format!("the value closest to {target} is not reached"))
    })
}
