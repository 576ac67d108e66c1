//! Holds the engine to the brute-force reference, under all four sets of rules.

use countdown_contract::{Case, all_rules, check_all, check_best, check_listing};
use countdown_core::{Budget, Goal, Puzzle, Rules, Solution};
use countdown_meet::Engine;

fn cases(rules: Rules, most_tiles: usize, count: usize) -> impl Iterator<Item = Case> {
    let awkward = Case::awkward().into_iter().map(move |case| case.with_rules(rules));
    awkward.chain(Case::random(7, most_tiles, rules).take(count))
}

fn list(engine: &mut Engine, puzzle: &Puzzle) -> Result<Vec<Solution>, String> {
    let budget = Budget::default();
    let mut all = Vec::new();
    let distance = engine.solve(puzzle, &budget).solution.distance(puzzle.target());
    let keep = |solution| {
        all.push(solution);
        Ok(())
    };
    engine.list(puzzle, distance, &budget, keep).map_err(|halt| halt.to_string())?;
    Ok(all)
}

#[test]
fn the_answer_is_closest_with_the_fewest_tiles() {
    let mut engine = Engine::new();
    let budget = Budget::default();
    for rules in all_rules() {
        let count = if rules.fractions { 12 } else { 100 };
        let cases = cases(rules, 6, count).chain(Case::random(8, 7, rules).take(count / 20));
        let cases = cases.chain(Case::random(9, 4, rules).take(200));
        let mut solve = |puzzle: &Puzzle| {
            let best = engine.solve(puzzle, &budget).solution;
            let exact = (best.value() == puzzle.target()).then(|| best.clone());
            assert_eq!(engine.solve_exactly(puzzle, &budget), Ok(exact));
            Ok(best)
        };
        check_all(cases, |case| check_best(case, &mut solve)).unwrap();
    }
}

#[test]
fn the_listing_is_the_distinct_solutions_simplest_first() {
    let mut engine = Engine::new();
    for rules in all_rules() {
        let check = |case: &Case| check_listing(case, |puzzle| list(&mut engine, puzzle));
        check_all(cases(rules, 5, 15), check).unwrap();
    }
}

#[test]
fn every_reachable_value_is_found_with_its_fewest_tiles() {
    let mut engine = Engine::new();
    let budget = Budget::default();
    for case in all_rules().flat_map(|rules| cases(rules, 5, 20)) {
        let puzzle = case.puzzle();
        let found = engine.reachable(puzzle.tiles(), puzzle.rules(), Goal::ANY, &budget);
        assert_eq!((&found.fewest_tiles, found.halt), (case.fewest_tiles(), None), "{puzzle:?}");
    }
}

#[test]
fn every_television_target_matches_the_reference() {
    let mut engine = Engine::new();
    let budget = Budget::default();
    for tiles in
        [[25, 50, 75, 100, 3, 6], [1, 1, 2, 2, 3, 25], [10, 10, 9, 9, 7, 1], [4, 4, 4, 6, 6, 6]]
    {
        let case = Case::from(Puzzle::new(1, tiles).unwrap());
        for target in 1..=3000 {
            let found = engine.solve(&Puzzle::new(target, tiles).unwrap(), &budget).solution;
            let got = Some((found.distance(target), found.expr().tile_count()));
            assert_eq!(got, case.best(target), "{target} from {tiles:?}: {found}");
        }
    }
}
