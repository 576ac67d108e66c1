//! Published totals, the brute-force reference, and limits.

use countdown_census::{Census, CensusError, NEAR, Row, Summary};
use countdown_contract::{Case, all_rules};
use countdown_core::{Budget, Goal, Halt, Pool, Puzzle};

fn take(pool: &str, tiles: usize, range: Goal, budget: &Budget) -> (Summary, Vec<Row>) {
    let census = Census::new(&pool.parse().unwrap(), tiles, range).unwrap();
    let mut rows = Vec::new();
    let summary = census
        .run(countdown_core::Rules::default(), budget, |row| {
            rows.push(row);
            Ok(())
        })
        .unwrap();
    assert!(summary.halt.is_some() || rows.len() as u64 == census.selections());
    (summary, rows)
}

#[test]
fn published_totals_hold() {
    let range = Goal::new(100, 999).unwrap();
    let (all, rows) = take("1..10,1..10,25,50,75,100", 6, range, &Budget::default());
    let totals = (all.selections(), all.puzzles(), all.solvable(), all.perfect());
    assert_eq!(totals, (13_243, 11_918_700, 10_871_986, 1226));
    assert_eq!(all.by_target.iter().sum::<u64>(), all.solvable());
    assert_eq!(rows.iter().map(|row| row.draws).sum::<f64>(), 134_596.0, "24 choose 6");
}

#[test]
fn other_pools_and_ranges_match_the_reference() {
    for (pool, tiles, range) in [
        ("7,30,30", 1, "1..50"),
        ("1,1,1,1,1,1,2", 6, "1..40"),
        ("40,50,90", 2, "1..64"),
        ("2,3,3,7,12,37,100", 5, "250..1500"),
        ("2,2,9,640,1300,1999", 6, "600..2030"),
        ("1,1,3,3,700,1500", 6, "1..1500"),
        ("3,17,250,999,4001,70001", 4, "1..3000"),
        ("7,11,97,500,1009,2003", 5, "1000000..1003000"),
        ("1,2,18446744073709551610", 1, "18446744073709551590..18446744073709551615"),
    ] {
        let range: Goal = range.parse().unwrap();
        let (summary, rows) = take(pool, tiles, range, &Budget::default().with_threads(3));
        let mut by_target = vec![0; range.count() as usize];
        for row in rows {
            let case = Case::from(Puzzle::new(1, row.tiles.clone()).unwrap());
            let mut wanted = [0; NEAR + 2];
            for (target, reached) in range.values().zip(&mut by_target) {
                let distance = case.best(target).unwrap().0;
                wanted[distance.min(NEAR as u64 + 1) as usize] += 1;
                *reached += u64::from(distance == 0);
            }
            assert_eq!(row.by_distance, wanted, "{:?} for {range}", row.tiles);
        }
        assert_eq!(summary.by_target, by_target);
    }
}

#[test]
fn the_memory_limit_stops_it() {
    let budget = Budget::default().with_max_memory(1 << 20);
    let (summary, _) = take("1..24", 8, Goal::new(100, 999).unwrap(), &budget);
    assert_eq!((summary.halt, summary.selections()), (Some(Halt::Memory), 0));
}

#[test]
fn absurd_requests_are_refused() {
    let range = Goal::new(1, 9).unwrap();
    let refusal = |p: &Pool, n, r| Census::new(p, n, r).err();
    assert_eq!(
        refusal(&Pool::default(), 6, Goal::ANY),
        Some(CensusError::TooManyTargets(Goal::ANY))
    );
    assert_eq!(
        refusal(&Pool::default(), 25, range),
        Some(CensusError::TileCount { tiles: 25, most: 24 })
    );
    assert_eq!(
        refusal(&"1..9999".parse().unwrap(), 40, range),
        Some(CensusError::TooManySelections(40))
    );
}

#[test]
fn the_switches_match_the_reference() {
    for (pool, tiles, range) in [
        ("3,3,8,8,1,24", 4, "1..200"),
        ("1,1,1,1,2,90,90", 5, "1..300"),
        ("2,3,5,6,30,31,700", 5, "600..2100"),
        ("7,7,13,40,41,97", 6, "1..999"),
        ("4,6,9,1000", 3, "1..99"),
        ("5,5,6", 2, "1..40"),
    ] {
        let range: Goal = range.parse().unwrap();
        let census = Census::new(&pool.parse().unwrap(), tiles, range).unwrap();
        for rules in all_rules() {
            let mut by_target = vec![0; range.count() as usize];
            let summary = census.run(rules, &Budget::default(), |row| {
                let case = Case::from(Puzzle::new(1, row.tiles).unwrap().with_rules(rules));
                for (target, reached) in range.values().zip(&mut by_target) {
                    *reached += u64::from(case.fewest_tiles().contains_key(&target));
                }
                Ok(())
            });
            assert_eq!(summary.unwrap().by_target, by_target, "{pool} under {rules:?}");
        }
    }
}

#[test]
fn fractions_too_large_for_floats_have_no_tables() {
    let census = Census::new(&"1..4,99999999,999999999".parse().unwrap(), 3, Goal::TELEVISION);
    let has_tables = |rules| census.as_ref().unwrap().run(rules, &Budget::default(), |_| Ok(()));
    assert!(all_rules().all(|rules| has_tables(rules).is_some() != rules.fractions));
}

#[test]
fn tiles_whose_steps_could_pass_64_bits_have_no_tables() {
    let pool = "1,2,3,9223372036854775807,18446744073709551610".parse().unwrap();
    let census = Census::new(&pool, 4, Goal::TELEVISION).unwrap();
    assert!(census.run(countdown_core::Rules::default(), &Budget::default(), |_| Ok(())).is_none());
}
