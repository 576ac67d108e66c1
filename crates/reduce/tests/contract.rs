//! Holds the crate to the brute-force reference.

use countdown_core::sinks::Collect;
use countdown_core::{Budget, Halt, Solver, Tiles};
use countdown_reduce::Reduce;

fn search(goal: &str, tiles: &[u64], budget: &Budget) -> (Result<(), Halt>, usize) {
    let found = Collect::new(goal.parse().unwrap());
    (Reduce.search(&Tiles::new(tiles).unwrap(), &found, budget), found.take().len())
}

#[test]
fn keeps_the_contract() {
    countdown_contract::assert_solver(&Reduce);
}

#[test]
fn a_solved_configuration_is_not_expanded() {
    let budget = Budget::default();
    assert_eq!((search("6", &[6, 2, 3], &budget), budget.work()), ((Ok(()), 1), 0));
}

#[test]
fn a_range_ends_once_every_value_is_reached() {
    assert_eq!(search("1..200", &Vec::from_iter(1..=30), &Budget::default()), (Ok(()), 200));
}

#[test]
fn the_memory_limit_keeps_what_was_found() {
    let budget = Budget::default().with_max_memory(8 << 20);
    let (outcome, count) = search("4032", &Vec::from_iter(1..=64), &budget);
    assert_eq!((outcome, count > 0), (Err(Halt::Memory), true));
}
