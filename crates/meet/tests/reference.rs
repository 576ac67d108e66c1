//! Holds the engine to the brute-force reference, under all four sets of rules and conditions.

use countdown_contract::{
    Case, all_rules, assert_engine, check_all, check_best, check_jobs, check_listing, listing,
};
use countdown_core::{
    Budget, Conditions, Engine as _, EngineFactory, Goal, Puzzle, Rules, Widened,
};

type Engine = Widened<countdown_meet::Engine>;

fn cases(rules: Rules, most_tiles: usize, count: usize) -> impl Iterator<Item = Case> {
    let awkward = Case::awkward().into_iter().map(move |case| case.with_rules(rules));
    awkward.chain(Case::random(7, most_tiles, rules).take(count))
}

#[test]
fn the_answer_is_closest_with_the_fewest_tiles() {
    let mut engine = Engine::default();
    let budget = Budget::default();
    for rules in all_rules() {
        let is_narrow = |case: &Case| !rules.may_need_wide_step(case.puzzle().tiles(), 7, u64::MAX);
        let count = if rules.fractions { 12 } else { 100 };
        let cases = cases(rules, 6, count)
            .chain(Case::random(8, 7, rules).filter(is_narrow).take(count / 20));
        let cases = cases.chain(Case::random(9, 4, rules).take(200));
        let mut solve = |puzzle: &Puzzle| {
            let best = engine.best(puzzle, &budget).solution.unwrap();
            let exact = (best.value() == puzzle.target()).then(|| best.clone());
            assert_eq!(engine.exact(puzzle, &budget), Ok(exact));
            Ok(best)
        };
        check_all(cases, |case| check_best(case, &mut solve)).unwrap();
    }
}

#[test]
fn keeps_the_contract() {
    assert_engine(EngineFactory::of::<Engine>("meet"));
}

#[test]
fn the_listing_is_the_distinct_solutions_simplest_first() {
    let mut engine = Engine::default();
    for rules in all_rules() {
        let check = |case: &Case| check_listing(case, |puzzle| listing(&mut engine, puzzle));
        check_all(cases(rules, 5, 15), check).unwrap();
    }
}

#[test]
fn rules_that_were_worked_out_for_other_tiles_give_no_wrong_answer() {
    let budget = Budget::default();
    let mut engine = Engine::default();
    let mut conditions = Conditions::default();
    conditions.max_tiles = Some(2);
    let at_most_two = Rules::default().under(&conditions, &[9, 6]).unwrap();
    let puzzle = Puzzle::new(602, [100, 6, 2]).unwrap();
    let best = engine.best(&puzzle.clone().with_rules(at_most_two), &budget);
    assert_eq!(best.solution.as_ref().unwrap().to_string(), "100 * 6 = 600");

    conditions.require = vec![25];
    let with_25 = Rules::default().under(&conditions, &[25, 9, 6]).unwrap();
    assert!(with_25.fit(&[6, 25, 9]) && !with_25.fit(puzzle.tiles()));
    for rules in [with_25, with_25.with_use_all(true), at_most_two.with_use_all(true)] {
        let misfit = puzzle.clone().with_rules(rules);
        assert!(engine.best(&misfit, &budget).solution.is_none());
        let range = "1..700".parse().unwrap();
        engine
            .best_of_each(&misfit, range, &budget, &mut |_, best| assert!(best.solution.is_none()))
            .unwrap();
        assert!(engine.reachable(puzzle.tiles(), rules, range, &budget).fewest_tiles.is_empty());
    }
}

#[test]
fn every_reachable_value_is_found_with_its_fewest_tiles() {
    let mut engine = Engine::default();
    let budget = Budget::default();
    for case in all_rules().flat_map(|rules| cases(rules, 5, 20)) {
        let puzzle = case.puzzle();
        let found = engine.reachable(puzzle.tiles(), puzzle.rules(), Goal::ANY, &budget);
        assert_eq!((&found.fewest_tiles, found.halt), (case.fewest_tiles(), None), "{puzzle:?}");
    }
}

#[test]
fn every_television_target_matches_the_reference() {
    let mut engine = Engine::default();
    let budget = Budget::default();
    for tiles in
        [[25, 50, 75, 100, 3, 6], [1, 1, 2, 2, 3, 25], [10, 10, 9, 9, 7, 1], [4, 4, 4, 6, 6, 6]]
    {
        let case = Case::from(Puzzle::new(1, tiles).unwrap());
        for target in 1..=3000 {
            let found =
                engine.best(&Puzzle::new(target, tiles).unwrap(), &budget).solution.unwrap();
            let got = Some((found.distance(target), found.expr().tile_count()));
            assert_eq!(got, case.best(target), "{target} from {tiles:?}: {found}");
        }
    }
}

/// Small puzzles under every set of switches, each with every kind of condition.
fn conditioned_cases() -> impl Iterator<Item = Case> {
    let with_conditions = |case: Case| {
        let puzzle = case.puzzle().clone();
        let tiles = puzzle.tiles();
        let last = tiles[tiles.len() - 1];
        let mut kinds = vec![Conditions::default(); 5];
        kinds[0].require = vec![last];
        kinds[1].require = vec![tiles[0], last];
        kinds[2].min_tiles = Some(3);
        kinds[3].max_tiles = Some(2);
        kinds[4].require = vec![tiles[0]];
        kinds[4].max_tiles = Some(3);
        for ops in ["+", "+-", "*", "*/", "+*", "+-*", "+*/"] {
            let mut conditions = Conditions::default();
            conditions.ops = ops.parse().unwrap();
            kinds.push(conditions);
        }
        let rules = kinds.iter().filter_map(|kind| puzzle.rules().under(kind, tiles).ok());
        Vec::from_iter(rules.map(|rules| case.with_rules(rules)))
    };
    let plain = all_rules().flat_map(|rules| Case::random(11, 4, rules).take(12));
    plain.flat_map(with_conditions).filter(|case| !case.fewest_tiles().is_empty())
}

#[test]
fn every_job_holds_under_each_kind_of_condition() {
    let mut engine = Engine::default();
    let checked = check_all(conditioned_cases(), |case| {
        let puzzle = case.puzzle();
        let found = engine.reachable(puzzle.tiles(), puzzle.rules(), Goal::ANY, &Budget::default());
        assert_eq!(&found.fewest_tiles, case.fewest_tiles(), "{puzzle:?}");
        check_jobs(&mut engine, case)
    });
    assert!(checked.unwrap() > 400);
}

#[test]
fn counting_and_a_limit_agree_with_the_listing() {
    let mut engine = Engine::default();
    let budget = Budget::default();
    for case in conditioned_cases().chain(all_rules().flat_map(|rules| cases(rules, 6, 25))) {
        let puzzle = case.puzzle();
        let all = listing(&mut engine, puzzle).unwrap();
        let best = engine.best(puzzle, &budget).solution.unwrap();
        let count = engine.count_closest(puzzle, &best, None, &budget).solutions;
        assert_eq!(count, all.len() as u64, "{puzzle:?}");
        for limit in [1, 3] {
            let mut first = Vec::new();
            let keep = &mut |solution| {
                first.push(solution);
                Ok(())
            };
            engine.list_closest(puzzle, &best, Some(limit as u64), &budget, keep).unwrap();
            assert_eq!(first, all[..limit.min(all.len())], "{puzzle:?}");
        }
    }
}

#[test]
fn each_target_of_a_range_gets_the_answer_that_it_gets_alone() {
    let budget = Budget::default();
    let mut alone = Engine::default();
    for (case, range) in conditioned_cases().zip(["20..70", "5..9", "1..40"].iter().cycle()) {
        let range: Goal = range.parse().unwrap();
        let mut targets = Vec::new();
        let outcome =
            Engine::default().best_of_each(case.puzzle(), range, &budget, &mut |puzzle, best| {
                assert_eq!(best, alone.best(&puzzle, &budget), "{puzzle:?}");
                targets.push(puzzle.target());
            });
        assert_eq!((outcome, targets), (Ok(()), Vec::from_iter(range.values())));
    }
}

#[test]
fn every_width_of_vector_gives_the_reference_answer() {
    let budget = Budget::default();
    for mut engine in
        Vec::from_iter(countdown_meet::Engine::at_each_width().into_iter().map(Widened::new))
    {
        let cases = all_rules().flat_map(|rules| Case::random(12, 5, rules).take(15));
        check_all(cases, |case| {
            check_best(case, |puzzle| Ok(engine.best(puzzle, &budget).solution.unwrap()))
        })
        .unwrap();
    }
}

/// Neighbouring tiles make fractions that floats can hardly tell apart.
#[test]
fn fractions_of_five_large_tiles_are_exact_at_each_vector_width() {
    let rules = Rules::default().with_use_all(true).with_fractions(true);
    let mut roll = countdown_contract::dice(5);
    let mut cases = Vec::new();
    for top in [400, 1000, 5000, 6000].into_iter().cycle().take(24) {
        let [a, b, c, d] = [(); 4].map(|()| top - roll(4));
        let small = 1 + roll(40);
        for target in [a * small + b - c + d, a + small, 1 + roll(50_000)] {
            cases.push(Puzzle::new(target, [a, b, c, d, small]).unwrap().with_rules(rules));
        }
    }
    for mut engine in countdown_meet::Engine::at_each_width() {
        let mut solve =
            |puzzle: &Puzzle| Ok(engine.best(puzzle, &Budget::default()).solution.unwrap());
        check_all(cases.iter().cloned().map(Case::from), |case| check_best(case, &mut solve))
            .unwrap();
    }
}
