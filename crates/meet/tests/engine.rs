//! Puzzles too large for the reference, limits, and published figures.

use std::time::Duration;

use countdown_core::{Budget, Conditions, Halt, Puzzle, Rules, Token};
use countdown_meet::Engine;

const HARD: [u64; 14] = [15, 10, 53, 2, 41, 19, 20, 7, 97, 61, 83, 29, 71, 37];

fn television_tiles() -> Vec<u64> {
    (1..=10).chain(1..=10).chain([25, 50, 75, 100]).collect()
}

#[test]
fn many_tiles_cost_no_more_than_the_answer_needs() {
    let puzzle = Puzzle::new(952, television_tiles()).unwrap();
    let best = Engine::new().solve(&puzzle, &Budget::default().with_max_memory(4 << 20));
    assert_eq!(
        (best.solution.value(), best.solution.expr().tile_count(), best.halt),
        (952, 4, None)
    );
}

#[test]
fn many_tiles_can_all_be_used() {
    let rules = Rules::default().with_use_all(true);
    let puzzle = Puzzle::new(952, television_tiles()).unwrap().with_rules(rules);
    let best = Engine::new().solve(&puzzle, &Budget::default());
    let mut stack = Vec::new();
    for &token in best.solution.expr().postfix() {
        let value = match token {
            Token::Tile(tile) => tile,
            Token::Op(op) => {
                let (right, left) = stack.pop().zip(stack.pop()).unwrap();
                op.apply(left, right).unwrap()
            }
        };
        stack.push(value);
    }
    assert_eq!((stack, best.solution.expr().tile_count(), best.halt), (vec![952], 24, None));
}

#[test]
fn threads_and_earlier_puzzles_do_not_change_the_answer() {
    let mut reused = Engine::new();
    let shared = Budget::default().with_threads(4);
    for target in [98_765_431, 9371, 1_234_567, 31_415_926] {
        let puzzle = Puzzle::new(target, &HARD[..8]).unwrap();
        let alone = Engine::new().solve(&puzzle, &Budget::default().alone());
        assert_eq!(reused.solve(&puzzle, &shared), alone);
    }
}

#[test]
fn a_limit_leaves_the_best_so_far() {
    let puzzle = Puzzle::new(98_765_432_109_877, HARD).unwrap();
    let budgets = [
        (Budget::default().with_timeout(Duration::ZERO), Halt::Timeout),
        (Budget::default().with_max_memory(1 << 20), Halt::Memory),
    ];
    for (budget, halt) in budgets {
        let best = Engine::new().solve(&puzzle, &budget);
        assert_eq!(best.halt, Some(halt));
        assert!(best.solution.value() > 97, "{}", best.solution);
    }
}

#[test]
fn of_1820_hands_1362_make_24() {
    let rules = Rules::default().with_use_all(true).with_fractions(true);
    let mut engine = Engine::new();
    let budget = Budget::default();
    let hands = (0..13u64.pow(4)).map(|n| [0, 1, 2, 3].map(|place| n / 13u64.pow(place) % 13 + 1));
    let values: Vec<u64> = hands
        .filter(|hand| hand.is_sorted())
        .map(|hand| Puzzle::new(24, hand).unwrap().with_rules(rules))
        .map(|puzzle| engine.solve(&puzzle, &budget).solution.value())
        .collect();
    assert_eq!((values.len(), values.iter().filter(|&&value| value == 24).count()), (1820, 1362));
}

#[test]
fn counting_and_a_limit_store_only_what_they_give() {
    let rules = Rules::default().with_use_all(true);
    let puzzle = Puzzle::new(100, [1, 2, 3, 4, 5, 6, 7, 8]).unwrap().with_rules(rules);
    let budget = Budget::default().with_max_memory(6 << 20);
    let mut engine = Engine::new();
    let best = engine.solve(&puzzle, &budget).solution;
    let count = engine.count_closest(&puzzle, &best, None, &budget);
    let mut list = |limit| {
        let mut listed = 0;
        let outcome = engine.list_closest(&puzzle, &best, limit, &budget, |_| {
            listed += 1;
            Ok(())
        });
        (listed, outcome)
    };
    assert_eq!(list(Some(5)), (5, Ok(())));
    let (listed, outcome) = list(None);
    assert_eq!((count.halt, outcome), (None, Err(Halt::Memory)));
    assert!((1..count.solutions).contains(&listed), "{listed} of {count:?}");
}

#[test]
fn many_tiles_in_one_chain_take_little_work() {
    let evens = Vec::from_iter((2..=28).step_by(2));
    let counting = Vec::from_iter(1..=18);
    for (ops, target, tiles, distance) in
        [("+", 999, &counting, 828), ("+-", 101, &evens, 1), ("*/", 29, &evens, 1)]
    {
        let mut conditions = Conditions::default();
        conditions.ops = ops.parse().unwrap();
        let rules = Rules::default().under(&conditions, tiles).unwrap();
        let puzzle = Puzzle::new(target, &tiles[..]).unwrap().with_rules(rules);
        let budget = Budget::default();
        let best = Engine::new().solve(&puzzle, &budget).solution;
        assert_eq!(best.distance(target), distance, "{ops}");
        assert!(budget.work() < 10_000_000, "{ops}: {}", budget.work());
    }
}
