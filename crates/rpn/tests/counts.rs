//! Counts that others have published, and many tiles.

use countdown_core::sinks::{Collect, Counted};
use countdown_core::{Budget, Goal, Halt, Solver, Tiles};
use countdown_rpn::Rpn;

#[test]
fn published_counts_hold() {
    let counts: [(&str, &[u64], usize); 3] = [
        ("937", &[15, 10, 53, 2, 41, 19], 4),
        ("602", &[25, 100, 9, 6, 2, 5], 19),
        ("100..999", &[3, 7, 8, 10, 25, 50], 20_759),
    ];
    for (goal, tiles, count) in counts {
        let found = Collect::new(goal.parse().unwrap());
        Rpn.search(&Tiles::new(tiles).unwrap(), &found, &Budget::default()).unwrap();
        assert_eq!(found.take().len(), count, "{goal}");
    }
}

#[test]
fn sixty_four_tiles_give_solutions_from_the_start() {
    let tiles = Tiles::new(Vec::from_iter(1..=64)).unwrap();
    let found = Collect::new(Goal::ANY);
    let outcome = Rpn.search(&tiles, &Counted::new(Some(500), &found), &Budget::default().alone());
    assert_eq!((outcome, found.take().len()), (Err(Halt::Enough), 500));
}
