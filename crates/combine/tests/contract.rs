//! Holds the crate to the brute-force reference.

use countdown_combine::Combine;
use countdown_core::sinks::Collect;
use countdown_core::{Budget, Halt, Solver, Tiles};

#[test]
fn keeps_the_contract() {
    countdown_contract::assert_solver(&Combine);
}

#[test]
fn the_published_count_for_a_range_holds() {
    let tiles = Tiles::new([3, 7, 8, 10, 25, 50]);
    let found = Collect::new("100..999".parse().unwrap());
    Combine.search(&tiles.unwrap(), &found, &Budget::default()).unwrap();
    assert_eq!(found.take().len(), 20_759);
}

#[test]
fn the_memory_limit_keeps_what_was_found() {
    let tiles = Tiles::new(Vec::from_iter(1..=64));
    let found = Collect::new("4032".parse().unwrap());
    let outcome =
        Combine.search(&tiles.unwrap(), &found, &Budget::default().with_max_memory(1 << 17));
    assert_eq!(outcome, Err(Halt::Memory));
    assert_eq!(found.take()[0].to_string(), "64 * 63 = 4032");
}
