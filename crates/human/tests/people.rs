//! The order, the ratings and the working, on seeded puzzles.

use std::collections::BTreeSet;

use countdown_contract::check_steps;
use countdown_core::search::NormalForm;
use countdown_core::{Budget, Halt, Puzzle, Rules, Solution};
use countdown_human::fitting::{Feature, Model, of_solution};
use countdown_human::{MODEL_VERSION, Rating, easiest_order, list, rate};
use countdown_solvers::DEFAULT_ENGINE;

fn rules(use_all: bool, fractions: bool) -> Rules {
    Rules::default().with_use_all(use_all).with_fractions(fractions)
}

/// Puzzles of each rule set, from a fixed sequence.
fn puzzles() -> Vec<Puzzle> {
    let mut state = 1u64;
    let mut below = move |limit: u64| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (state >> 33) % limit
    };
    let puzzle = |at: u64| {
        let rules = rules(at % 4 >= 2, at % 2 == 1);
        let (count, most) = if rules.use_all { (3, 60) } else { (5, 999) };
        let mut tiles = Vec::from_iter((0..count).map(|_| 1 + below(10)));
        tiles.push([12, 25, 50, 75, 100][below(5) as usize]);
        Puzzle::new(1 + below(most), tiles).unwrap().with_rules(rules)
    };
    (0..400).map(puzzle).collect()
}

fn natural(puzzle: &Puzzle, limit: Option<u64>, threads: usize) -> (Vec<Solution>, Rating) {
    let budget = Budget::default().with_threads(threads);
    let mut engine = DEFAULT_ENGINE.make();
    let best = engine.best(puzzle, &budget).solution.unwrap();
    let mut solutions = Vec::new();
    let rating = list(&mut *engine, puzzle, &best, limit, &budget, |found| solutions.push(found));
    assert_eq!(rating, rate(&mut *engine, puzzle, &best, &budget));
    (solutions, rating.unwrap())
}

fn distinct(puzzle: &Puzzle) -> BTreeSet<Solution> {
    BTreeSet::from_iter(countdown_contract::listing(&mut *DEFAULT_ENGINE.make(), puzzle).unwrap())
}

/// Seeds deal by these ratings. If this fails, add a version beside the first: do not change it.
#[test]
fn version_1_gives_what_it_always_gave() {
    let mut hash = 0u64;
    for puzzle in puzzles() {
        let (solutions, rating) = natural(&puzzle, Some(3), 1);
        let lines = Vec::from_iter(solutions.iter().map(Solution::to_string));
        for byte in format!("{lines:?} {} {:?}", rating.chance(), rating.difficulty()).bytes() {
            hash = hash.wrapping_mul(257).wrapping_add(byte.into());
        }
    }
    assert_eq!((MODEL_VERSION, hash), (1, 4_488_458_913_994_030_852));
}

#[test]
fn the_order_holds_each_distinct_solution_by_falling_score() {
    for puzzle in puzzles() {
        let (solutions, rating) = natural(&puzzle, None, 1);
        let distance = solutions[0].distance(puzzle.target());
        let expected = distinct(&puzzle);
        assert_eq!(solutions.len(), expected.len());
        assert_eq!(BTreeSet::from_iter(solutions.clone()), expected);
        let score = |solution| Model::of(puzzle.rules()).score(solution, puzzle.tiles());
        assert!(solutions.iter().map(score).is_sorted_by(|a, b| a >= b));
        assert_eq!(natural(&puzzle, Some(2), 1).0, solutions[..solutions.len().min(2)]);
        assert_eq!(rating == Rating::UNSOLVABLE, distance > 0);
    }
}

#[test]
fn threads_and_the_order_of_many_tiles_change_nothing() {
    let tiles = [3, 7, 8, 10, 25, 50, 2, 9];
    let reversed = Vec::from_iter(tiles.into_iter().rev());
    for (target, rules) in [(9371, rules(false, false)), (93_719, rules(true, false))] {
        let puzzle = Puzzle::new(target, tiles).unwrap().with_rules(rules);
        let other = Puzzle::new(target, &reversed[..]).unwrap().with_rules(rules);
        let (solutions, rating) = natural(&puzzle, None, 1);
        assert_eq!(solutions.len(), distinct(&puzzle).len());
        assert_eq!(natural(&other, None, 3), (solutions, rating));
    }
}

#[test]
fn the_easiest_order_is_the_same_solution_and_legal() {
    for puzzle in puzzles() {
        let mut normal = NormalForm::new(puzzle.rules());
        for solution in natural(&puzzle, Some(20), 1).0 {
            let easiest = easiest_order(solution.expr(), puzzle.rules());
            assert_eq!(&normal.respell(&easiest), solution.expr());
            let reached = Puzzle::new(solution.value(), &puzzle.tiles()[..]).unwrap();
            let steps = Vec::from_iter(easiest.steps().iter().map(ToString::to_string));
            check_steps(&steps, &reached.with_rules(puzzle.rules())).unwrap();
        }
    }
}

#[test]
fn a_famous_round_is_worked_in_small_numbers() {
    let puzzle = Puzzle::new(952, [25, 50, 75, 100, 3, 6]).unwrap();
    let (solutions, rating) = natural(&puzzle, None, 1);
    let easiest = easiest_order(solutions[0].expr(), puzzle.rules());
    assert_eq!(easiest.to_string(), "75 * 6 / 50 * (100 + 3) + 25");
    assert_eq!(rating.difficulty(), Some(5));
}

#[test]
fn features_match_a_solution_measured_by_hand() {
    let puzzle = Puzzle::new(948, [100, 5, 10, 6, 4]).unwrap();
    let is_wanted = |solution: &Solution| solution.to_string() == "(100 - 5) * 10 + 4 - 6 = 948";
    let solution = distinct(&puzzle).into_iter().find(is_wanted).unwrap();
    let features = of_solution(&solution, puzzle.tiles()).unwrap();
    let expected = |feature| match feature {
        Feature::Tiles => 5.0,
        Feature::Multiplications | Feature::ByTen | Feature::Stray | Feature::TensStart => 1.0,
        Feature::Subtractions => 2.0,
        Feature::Depth | Feature::LastTerms => 3.0,
        Feature::Multiplier => 10f64.ln(),
        Feature::Bracket => 95f64.ln(),
        Feature::Adjustment => 6f64.ln(),
        Feature::Gap => 3f64.ln(),
        Feature::WrongMultiple => (97f64 / 95.0).ln(),
        _ => 0.0,
    };
    for &feature in Feature::ALL {
        assert!((features[feature] - expected(feature)).abs() < 1e-12, "{feature:?}");
    }
}

#[test]
fn a_memory_limit_keeps_what_was_found_and_spares_a_rating() {
    let puzzle = Puzzle::new(24, [1, 2, 3, 4, 5, 6, 7, 8]).unwrap().with_rules(rules(true, false));
    let budget = Budget::default().with_max_memory(4 << 20).with_threads(1);
    let mut engine = DEFAULT_ENGINE.make();
    let best = engine.best(&puzzle, &budget).solution.unwrap();
    let mut count = 0;
    assert_eq!(
        list(&mut *engine, &puzzle, &best, None, &budget, |_| count += 1),
        Err(Halt::Memory)
    );
    assert!(count > 0);
    assert!(rate(&mut *engine, &puzzle, &best, &budget).is_ok());
}

#[test]
fn the_manual_has_each_feature_with_its_weights() {
    let manual = include_str!("../../../docs/difficulty.md");
    for &feature in Feature::ALL {
        let [first, second] = [false, true].map(|all| Model::of(rules(all, all)).weights[feature]);
        let row = format!("| {feature:?} | {} | {first:.2} | {second:.2} |", feature.sentence());
        assert!(manual.contains(&row), "{row}");
    }
}

#[test]
fn many_tiles_get_a_natural_answer_from_a_fixed_part_of_their_solutions() {
    let first = |tiles: &[u64], limit, threads| {
        let puzzle = Puzzle::new(871, tiles).unwrap().with_rules(rules(true, false));
        let budget = Budget::default().with_threads(threads);
        let engine = &mut *DEFAULT_ENGINE.make();
        let best = engine.best(&puzzle, &budget).solution.unwrap();
        let mut found = Vec::new();
        let rating = list(engine, &puzzle, &best, limit, &budget, |each| found.push(each)).unwrap();
        for solution in found.iter().take(3) {
            assert_eq!(
                (countdown_contract::check_answer(solution, &puzzle), solution.value()),
                (Ok(()), 871)
            );
        }
        (found, rating)
    };
    let twelve = [8, 6, 3, 7, 3, 1, 3, 5, 6, 4, 25, 50];
    let turned = Vec::from_iter(twelve.into_iter().rev());
    assert_eq!(first(&twelve, Some(3), 1), first(&turned, Some(3), 2));

    let nine = [2, 2, 2, 3, 3, 3, 5, 5, 25];
    let (all, _) = first(&nine, None, 2);
    let (sampled, _) = first(&nine, Some(1), 1);
    let place = all.iter().position(|solution| *solution == sampled[0]).unwrap();
    assert!(place * 100 < all.len(), "{place} of {}", all.len());
}
