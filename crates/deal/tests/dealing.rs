//! Dealt puzzles are different, solvable, as hard as asked and repeatable.

use std::collections::HashSet;

use countdown_contract::check_answer;
use countdown_core::{Budget, Puzzle, Rules};
use countdown_deal::{DealError, PuzzleSet, Recipe};
use countdown_solvers::DEFAULT_ENGINE;

fn recipe(pool: &str, tiles: usize, range: &str) -> Recipe {
    let mut recipe = Recipe::default();
    recipe.pool = pool.parse().unwrap();
    recipe.tiles = tiles;
    recipe.range = range.parse().unwrap();
    recipe
}

fn deal(recipe: &Recipe, count: u64, threads: usize) -> (Vec<Puzzle>, Result<(), DealError>) {
    let mut puzzles = Vec::new();
    let mut seen = HashSet::new();
    let outcome = recipe.deal(
        &PuzzleSet::new(&Budget::default()),
        count,
        7,
        &Budget::default().with_threads(threads),
        |puzzle, best| {
            assert_eq!((check_answer(&best, &puzzle), best.value()), (Ok(()), puzzle.target()));
            assert!(
                best.expr().tile_count() >= recipe.min_used
                    && recipe.range.contains(puzzle.target())
            );
            let mut tiles = puzzle.tiles().to_vec();
            tiles.sort_unstable();
            assert!(seen.insert((puzzle.target(), tiles)), "{puzzle:?} is repeated");
            puzzles.push(puzzle);
            Ok(())
        },
    );
    (puzzles, outcome)
}

#[test]
fn the_seed_alone_decides_the_puzzles() {
    let mut recipe = Recipe::default();
    recipe.large = Some(2);
    recipe.min_used = 6;
    let (puzzles, outcome) = deal(&recipe, 500, 1);
    assert_eq!((puzzles.len(), outcome), (500, Ok(())));
    assert!(puzzles.iter().all(|p| p.tiles().iter().filter(|&&tile| tile > 10).count() == 2));
    assert_eq!(deal(&recipe, 200, 3).0, puzzles[..200]);
}

#[test]
fn all_1362_hands_that_make_24_are_dealt_and_no_more() {
    let mut recipe = recipe("1..13,1..13,1..13,1..13", 4, "24");
    recipe.rules = Rules::default().with_use_all(true).with_fractions(true);
    let (puzzles, outcome) = deal(&recipe, 2000, 2);
    assert_eq!((puzzles.len(), outcome), (1362, Err(DealError::Exhausted(1362))));
}

#[test]
fn rare_puzzles_are_found_alike_on_any_threads() {
    let recipe = recipe("900..905", 3, "1000000..900000000");
    let (puzzles, outcome) = deal(&recipe, 50, 1);
    assert_eq!((puzzles.len(), outcome), (50, Ok(())));
    assert_eq!(deal(&recipe, 50, 3).0, puzzles);
}

#[test]
fn repeated_draws_of_many_tiles_do_not_end_the_dealing() {
    let mut recipe = recipe("1..24", 24, "100..199");
    recipe.rules = Rules::default().with_use_all(true);
    assert_eq!(deal(&recipe, 60, 2).1, Ok(()));
}

#[test]
fn hopeless_requests_end() {
    assert_eq!(deal(&recipe("1..3", 2, "100..999"), 1, 1).1, Err(DealError::Exhausted(0)));
    assert_eq!(deal(&recipe("1..200", 6, "999999999999999"), 1, 1).1, Err(DealError::TooRare(0)));
    assert!(matches!(deal(&recipe("1..3", 4, "5"), 1, 1).1, Err(DealError::Pool(_))));
    assert!(matches!(deal(&Recipe::default(), u64::MAX, 1).1, Err(DealError::OnlySoMany(_))));
}

fn solutions(puzzle: &Puzzle) -> Vec<String> {
    let listed = countdown_contract::listing(&mut *DEFAULT_ENGINE.make(), puzzle).unwrap();
    listed.iter().map(|solution| solution.expr().to_string()).collect()
}

#[test]
fn the_five_difficulties_share_out_the_24_game() {
    let mut recipe = recipe("1..13,1..13,1..13,1..13", 4, "24..24");
    recipe.rules = Rules::default().with_use_all(true).with_fractions(true);
    let mut total = 0;
    for level in 1..=5 {
        recipe.difficulty = Some(level.to_string().parse().unwrap());
        let (puzzles, outcome) = deal(&recipe, 400, 2);
        assert_eq!(outcome, Err(DealError::Exhausted(puzzles.len() as u64)));
        assert!((265..280).contains(&puzzles.len()), "{level}: {}", puzzles.len());
        total += puzzles.len();
    }
    assert_eq!(total, 1362);
}

#[test]
fn with_a_difficulty_no_target_is_a_tile() {
    let mut recipe = recipe("1..10,1..10", 6, "1..12");
    recipe.difficulty = Some("1..5".parse().unwrap());
    let (puzzles, outcome) = deal(&recipe, 100, 1);
    assert_eq!(outcome, Ok(()));
    assert!(puzzles.iter().all(|puzzle| !puzzle.tiles().contains(&puzzle.target())));
    assert_eq!(deal(&recipe, 100, 3).0, puzzles);
}

#[test]
fn every_solution_has_a_sign_that_is_needed() {
    for signs in ["*/", "+-", "*", "/", "+", "-", "-/", "+*", "+-*/"] {
        let mut recipe = recipe("1..20", 4, "1..60");
        recipe.needs = Some(signs.parse().unwrap());
        let (puzzles, outcome) = deal(&recipe, 40, 1);
        assert_eq!(outcome, Ok(()));
        for line in puzzles.iter().flat_map(solutions) {
            assert!(line.contains(|sign| signs.contains(sign)), "{signs}: {line}");
        }
    }
}

#[test]
fn a_product_that_can_be_had_by_dividing_needs_no_multiplication() {
    // 14 * 5 / 10 is 14 / (10 / 5).
    let mut recipe = recipe("14,5,10", 3, "7..7");
    assert_eq!(deal(&recipe, 1, 1).1, Ok(()));
    recipe.needs = Some("*".parse().unwrap());
    assert_eq!(deal(&recipe, 1, 1).1, Err(DealError::Exhausted(0)));
}

#[test]
fn fresh_tiles_leave_out_whole_selections() {
    let budget = Budget::default();
    let mut excluded = PuzzleSet::new(&budget);
    for (target, tiles) in [(5, [2, 3]), (100_000, [200, 2])] {
        excluded.insert(&Puzzle::new(target, tiles).unwrap()).unwrap();
    }
    let mut recipe = recipe("2,3,200", 2, "1..999");
    recipe.fresh_tiles = true;
    let mut targets = Vec::new();
    let outcome = recipe.deal(&excluded, 20, 1, &budget, |puzzle, _| {
        targets.push(puzzle.target());
        Ok(())
    });
    targets.sort_unstable();
    assert_eq!((targets, outcome), (vec![3, 197, 200, 203, 600], Err(DealError::Exhausted(5))));
}

#[test]
fn a_kind_that_is_not_rare_is_dealt_whatever_the_seed() {
    let mut hard = Recipe::default();
    hard.tiles = 8;
    hard.difficulty = Some("4".parse().unwrap());
    let mut divided = Recipe::default();
    divided.tiles = 7;
    divided.needs = Some("/".parse().unwrap());
    for (recipe, seed) in
        [&hard, &divided].into_iter().flat_map(|recipe| (0..6).map(move |seed| (recipe, seed)))
    {
        let dealt = [1, 3].map(|threads| {
            let mut puzzles = Vec::new();
            let outcome = recipe.deal(
                &PuzzleSet::new(&Budget::default()),
                2,
                seed,
                &Budget::default().with_threads(threads),
                |puzzle, _| {
                    puzzles.push(puzzle);
                    Ok(())
                },
            );
            assert_eq!(outcome, Ok(()), "seed {seed}");
            puzzles
        });
        assert_eq!(dealt[0], dealt[1]);
    }
}

#[test]
fn a_range_of_tiles_is_evenly_mixed_until_a_count_runs_out() {
    let with_fewest =
        |puzzles: &[Puzzle], fewest| puzzles.iter().filter(|p| p.tiles().len() == fewest).count();
    let mut mixed = recipe("1..99", 3, "10..100");
    mixed.most_tiles = Some(4);
    mixed.rules.use_all = true;
    let (puzzles, outcome) = deal(&mixed, 400, 1);
    assert!(outcome.is_ok() && (199..=201).contains(&with_fewest(&puzzles, 3)));
    assert_eq!(deal(&mixed, 100, 3).0, puzzles[..100]);

    let mut uneven = recipe("1..12", 1, "10..100");
    uneven.most_tiles = Some(3);
    let (puzzles, outcome) = deal(&uneven, 300, 2);
    assert_eq!((outcome, with_fewest(&puzzles, 1)), (Ok(()), 3));
}
