//! Puzzles too large for the reference, limits, and published figures.

use std::time::Duration;

use countdown_core::{Budget, Conditions, Engine as _, Goal, Halt, Puzzle, Rules, Token, Widened};

type Engine = Widened<countdown_meet::Engine>;

const HARD: [u64; 14] = [15, 10, 53, 2, 41, 19, 20, 7, 97, 61, 83, 29, 71, 37];

fn television_tiles() -> Vec<u64> {
    (1..=10).chain(1..=10).chain([25, 50, 75, 100]).collect()
}

#[test]
fn many_tiles_cost_no_more_than_the_answer_needs() {
    let puzzle = Puzzle::new(952, television_tiles()).unwrap();
    let best = Engine::default().best(&puzzle, &Budget::default().with_max_memory(4 << 20));
    assert_eq!(
        (
            best.solution.as_ref().unwrap().value(),
            best.solution.as_ref().unwrap().expr().tile_count(),
            best.halt
        ),
        (952, 4, None)
    );
}

#[test]
fn many_tiles_can_all_be_used() {
    let rules = Rules::default().with_use_all(true);
    let puzzle = Puzzle::new(952, television_tiles()).unwrap().with_rules(rules);
    let best = Engine::default().best(&puzzle, &Budget::default());
    let mut stack = Vec::new();
    for &token in best.solution.as_ref().unwrap().expr().postfix() {
        let value = match token {
            Token::Tile(tile) => tile,
            Token::Op(op) => {
                let (right, left) = stack.pop().zip(stack.pop()).unwrap();
                op.apply(left, right).unwrap()
            }
        };
        stack.push(value);
    }
    assert_eq!(
        (stack, best.solution.as_ref().unwrap().expr().tile_count(), best.halt),
        (vec![952], 24, None)
    );
}

#[test]
fn threads_and_earlier_puzzles_do_not_change_the_answer() {
    let mut reused = Engine::default();
    let shared = Budget::default().with_threads(4);
    for target in [98_765_431, 9371, 1_234_567, 31_415_926] {
        let puzzle = Puzzle::new(target, &HARD[..8]).unwrap();
        let alone = Engine::default().best(&puzzle, &Budget::default().alone());
        assert_eq!(reused.best(&puzzle, &shared), alone);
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
        let best = Engine::default().best(&puzzle, &budget);
        assert_eq!(best.halt, Some(halt));
        assert!(
            best.solution.as_ref().unwrap().value() > 97,
            "{}",
            best.solution.as_ref().unwrap()
        );
    }
}

#[test]
fn of_1820_hands_1362_make_24() {
    let rules = Rules::default().with_use_all(true).with_fractions(true);
    let mut engine = Engine::default();
    let budget = Budget::default();
    let hands = (0..13u64.pow(4)).map(|n| [0, 1, 2, 3].map(|place| n / 13u64.pow(place) % 13 + 1));
    let values: Vec<u64> = hands
        .filter(|hand| hand.is_sorted())
        .map(|hand| Puzzle::new(24, hand).unwrap().with_rules(rules))
        .map(|puzzle| engine.best(&puzzle, &budget).solution.unwrap().value())
        .collect();
    assert_eq!((values.len(), values.iter().filter(|&&value| value == 24).count()), (1820, 1362));
}

#[test]
fn counting_and_a_limit_store_only_what_they_give() {
    let rules = Rules::default().with_use_all(true);
    let puzzle = Puzzle::new(100, [1, 2, 3, 4, 5, 6, 7, 8]).unwrap().with_rules(rules);
    let budget = Budget::default().with_max_memory(6 << 20);
    let mut engine = Engine::default();
    let best = engine.best(&puzzle, &budget).solution.unwrap();
    let count = engine.count_closest(&puzzle, &best, None, &budget);
    let mut list = |limit| {
        let mut listed = 0;
        let outcome = engine.list_closest(&puzzle, &best, limit, &budget, &mut |_| {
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
        let best = Engine::default().best(&puzzle, &budget).solution.unwrap();
        assert_eq!(best.distance(target), distance, "{ops}");
        assert!(budget.work() < 10_000_000, "{ops}: {}", budget.work());
    }
}

fn with_conditions(target: u64, tiles: &[u64], rules: Rules, conditions: &Conditions) -> Puzzle {
    Puzzle::new(target, tiles).unwrap().with_rules(rules.under(conditions, tiles).unwrap())
}

#[test]
fn puzzles_beside_the_usual_take_little_work() {
    let both = Rules::default().with_use_all(true).with_fractions(true);
    let curriculum = [291, 17, 288, 123, 250, 199, 64, 277, 231, 142, 300, 89];
    let growing = [100, 4, 75, 8, 3, 5, 5, 10, 6, 8, 25, 9, 7, 2];
    for (target, tiles, ops, value, most_work) in [
        (7919, &curriculum[..], "+-*/", 7919, 100_000),
        (123_456_789, &HARD[..10], "+-*/", 123_456_789, 30_000_000),
        (187, &growing, "+*", growing.iter().sum(), 1000),
    ] {
        let mut conditions = Conditions::default();
        conditions.ops = ops.parse().unwrap();
        let puzzle = with_conditions(target, tiles, both, &conditions);
        let budget = Budget::default().with_threads(1);
        let best = Engine::default().best(&puzzle, &budget).solution.unwrap();
        assert_eq!(best.value(), value);
        countdown_contract::check_answer(&best, &puzzle).unwrap();
        assert!(budget.work() < most_work, "{target}: {}", budget.work());
    }
}

#[test]
fn a_range_gets_the_answers_of_solve_on_any_threads() {
    let fractions = Rules::default().with_fractions(true);
    let mut at_least_six = Conditions::default();
    at_least_six.min_tiles = Some(6);
    let none = Conditions::default();
    for (tiles, range, rules, conditions) in [
        (&HARD[..8], "4000000..4000060", Rules::default(), &none),
        (&HARD[..10], "9000..9400", Rules::default(), &none),
        (&HARD[..7], "1..500", fractions, &at_least_six),
        (&[1500, 1300, 1100, 900, 77, 61, 53], "5000..5100", fractions.with_use_all(true), &none),
        (&HARD[..11], "100..200", fractions.with_use_all(true), &none),
    ] {
        let puzzle = with_conditions(1, tiles, rules, conditions);
        let range: Goal = range.parse().unwrap();
        let mut alone = Engine::default();
        let budget = Budget::default().with_threads(1);
        let wanted =
            Vec::from_iter(range.values().map(|n| alone.best(&puzzle.aimed_at(n), &budget)));
        let exact = wanted
            .iter()
            .map(|best| best.solution.as_ref().unwrap())
            .filter(|best| range.contains(best.value()));
        let fewest = exact.map(|best| (best.value(), best.expr().tile_count())).collect();
        for budget in [1, 3].map(|threads| Budget::default().with_threads(threads)) {
            let mut answers = Vec::new();
            Engine::default()
                .best_of_each(&puzzle, range, &budget, &mut |_, best| answers.push(best))
                .unwrap();
            assert_eq!(answers, wanted, "{range}");
            let reached =
                Engine::default().reachable(puzzle.tiles(), puzzle.rules(), range, &budget);
            assert_eq!(reached.fewest_tiles, fewest, "{range}");
        }
    }
}
