//! An audit counts what comparing every record with every other does.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use countdown_api::audit::{Audit, Finding};
use countdown_api::{Budget, Halt, Options, Request, game_named, solve};

type Row = (u64, [u64; 2]);

/// These stand for a record with no tiles, which is bad.
const NO_TILES: [u64; 2] = [0, 0];

/// Few enough different puzzles that many come twice, with their tiles in either order.
fn rows(set: u64) -> Vec<Row> {
    let row = |place: u64| {
        let mixed = (place + 100 * set).wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 32;
        let tiles = [1 + mixed / 7 % 4, 1 + mixed / 28 % 4];
        (mixed % 7, if place % 9 == 4 { NO_TILES } else { tiles })
    };
    (0..40).map(row).collect()
}

fn is_same((target, [a, b]): Row, other: Row) -> bool {
    other == (target, [a, b]) || other == (target, [b, a])
}

fn assert_finds(finding: &Finding, rows: &[Row], has_fault: impl Fn(usize, Row) -> bool) {
    let places = Vec::from_iter((0..rows.len()).filter(|&place| has_fault(place, rows[place])));
    assert_eq!(finding.count, places.len() as u64);
    assert_eq!(finding.examples[0].place, places[0] as u64);
    assert!(finding.examples.len() <= 3);
}

#[test]
fn each_finding_is_that_of_a_plain_comparison() {
    let options = Options::default();
    let sets = [0, 1, 2].map(rows);
    let mut audit = Audit::new(&options);
    for (set, rows) in sets.iter().enumerate() {
        audit.begin_set(&set.to_string());
        let entries = rows.iter().zip(0..).map(|((target, tiles), place)| {
            (place, Request::new(*target, if *tiles == NO_TILES { &[][..] } else { tiles }))
        });
        for part in Vec::from_iter(entries).chunks(16) {
            audit.examine(part.to_vec()).unwrap();
        }
        audit.end_set().unwrap();
    }
    for (report, rows) in audit.reports().iter().zip(&sets) {
        let is_in = |row: Row, rows: &[Row]| {
            row.1 != NO_TILES && rows.iter().any(|&other| is_same(row, other))
        };
        let misses = |(target, tiles): Row| {
            tiles != NO_TILES && solve(target, &tiles, &options).unwrap().distance() > 0
        };
        assert_eq!((report.records, report.is_complete, report.is_clean()), (40, true, false));
        assert_finds(&report.bad, rows, |_, (_, tiles)| tiles == NO_TILES);
        assert_finds(&report.repeats, rows, |place, row| is_in(row, &rows[..place]));
        assert_finds(&report.unsolvable, rows, |_, row| misses(row));
        assert_eq!(report.shared.len(), 2);
        for (name, shared) in &report.shared {
            let other = &sets[name.parse::<usize>().unwrap()];
            assert_finds(shared, rows, |_, row| is_in(row, other));
            let example = &shared.examples[0];
            assert!(is_same(rows[example.place as usize], other[example.twin.unwrap() as usize]));
        }
    }
}

#[test]
fn a_cancelled_audit_keeps_what_it_found_and_says_that_it_is_incomplete() {
    let cancel = Arc::new(AtomicBool::new(false));
    let mut options = Options::default();
    options.budget = Some(Budget::default().with_cancel(Arc::clone(&cancel)));
    let mut audit = Audit::new(&options);
    audit.begin_set("set");
    audit.examine([(1, Request::new(9, [1, 2]))]).unwrap();
    cancel.store(true, Relaxed);
    assert_eq!(audit.examine([(2, Request::new(8, [1, 2]))]), Err(Halt::Cancelled));
    assert_eq!(audit.end_set(), Err(Halt::Cancelled));
    assert_eq!(
        serde_json::to_string(&audit.reports()).unwrap(),
        r#"[{"file":"set","records":2,"bad":0,"repeats":0,"unsolvable":1,"shared":{},"undecided":1,"complete":false}]"#
    );
}

#[test]
fn a_ticket_of_zeros_is_a_puzzle_of_make_10_and_has_no_solution() {
    let mut options = Options::default();
    options.set_game(game_named("make-10").unwrap());
    let mut audit = Audit::new(&options);
    audit.examine([(1, Request::new(10, [0; 4])), (2, Request::new(10, [0; 65]))]).unwrap();
    let report = &audit.reports()[0];
    assert_eq!(report.unsolvable.examples[0].text, "10 from 0 0 0 0");
    assert_eq!((report.bad.count, report.bad.examples[0].place), (1, 2));
}
