//! Every job keeps the conditions. What they mean is worked out here, one choice of tiles at a time.

use countdown_api::audit::Audit;
use countdown_api::*;
use countdown_contract::{Case, all_rules};
use countdown_core::Puzzle;

const HANDS: [[u64; 4]; 4] = [[25, 7, 3, 2], [5, 5, 4, 1], [3, 8, 3, 8], [6, 6, 9, 6]];
const LAST_TARGET: u64 = 40;

/// Each hand under each set of switches, with each kind of condition that it can meet.
fn games() -> Vec<([u64; 4], Options)> {
    let mut games = Vec::new();
    for tiles in HANDS {
        for rules in all_rules() {
            let mut kinds = vec![Conditions::default(); 7];
            kinds[0].require = vec![tiles[3]];
            kinds[1].require = vec![tiles[0], tiles[1]];
            kinds[2].min_tiles = Some(3);
            kinds[3].ops = "+-".parse().unwrap();
            kinds[4].ops = "+*/".parse().unwrap();
            kinds[5].max_tiles = Some(2);
            kinds[6].require = vec![tiles[2]];
            kinds[6].max_tiles = Some(3);
            kinds.retain(|kind| kind.max_tiles.is_none() || !rules.use_all);
            for conditions in kinds {
                let mut options = Options::default();
                options.rules = rules;
                options.conditions = conditions;
                games.push((tiles, options));
            }
        }
    }
    games
}

/// The reference for each permitted choice of tiles, all of which are then used.
fn references(tiles: &[u64], options: &Options) -> Vec<Case> {
    let Conditions { require, min_tiles, max_tiles, ops, .. } = &options.conditions;
    let mut only_ops = Conditions::default();
    only_ops.ops = *ops;
    let copies = |all: &[u64], tile: &u64| all.iter().filter(|&other| other == tile).count();
    let mut cases = Vec::new();
    for choice in 1..1usize << tiles.len() {
        let places = (0..tiles.len()).filter(|at| choice & (1 << at) != 0);
        let chosen = Vec::from_iter(places.map(|at| tiles[at]));
        let least = if options.rules.use_all { tiles.len() } else { min_tiles.unwrap_or(1) };
        let has_required =
            require.iter().all(|tile| copies(&chosen, tile) >= copies(require, tile));
        if has_required && (least..=max_tiles.unwrap_or(tiles.len())).contains(&chosen.len()) {
            let rules = options.rules.with_use_all(true).under(&only_ops, &chosen).unwrap();
            cases.push(Puzzle::new(1, chosen).unwrap().with_rules(rules).into());
        }
    }
    cases
}

/// The distance and the count of tiles of the best answer.
fn best(references: &[Case], target: u64) -> (u64, usize) {
    references.iter().filter_map(|case| case.best(target)).min().unwrap()
}

#[test]
fn solve_targets_reach_and_audit_find_the_best_that_meets_them() {
    let range = Goal::new(1, LAST_TARGET).unwrap();
    for (tiles, options) in games() {
        let references = references(&tiles, &options);
        let mut each = Vec::new();
        targets(&tiles, range, &options, |answer| each.push(answer)).unwrap();
        let reached = reach(&tiles, range, &options).unwrap().fewest_tiles;
        for target in range.values() {
            let (distance, used) = best(&references, target);
            let answer = solve(target, &tiles, &options).unwrap();
            assert_eq!(
                (answer.distance(), answer.used()),
                (distance, used),
                "{answer} {options:?}"
            );
            assert_eq!(each[target as usize - 1], answer);
            assert_eq!(reached.get(&target).copied(), (distance == 0).then_some(used));
        }
        let mut audit = Audit::new(&options);
        audit.begin_set("all");
        let entries = range.values().map(|target| (target, Request::new(target, &tiles[..])));
        audit.examine(entries).unwrap();
        let misses = each.iter().filter(|answer| answer.distance() > 0).count();
        assert_eq!(audit.reports()[0].unsolvable.count, misses as u64);
    }
}

#[test]
fn check_accepts_an_answer_just_where_the_list_has_it() {
    let mut refused = 0;
    for (tiles, options) in games() {
        let mut free = Options::default();
        free.rules = options.rules;
        for target in [1, 9, 24, 31] {
            let mut listed = Vec::new();
            let best = list(target, &tiles, &options, |answer| listed.push(answer.expression()));
            let is_exact = best.unwrap().distance() == 0;
            assert_eq!(count(target, &tiles, &options), Ok(listed.len() as u64));
            let verdict = |text: &str| check(target.into(), &tiles, text, &options).unwrap().name();
            for expression in &listed {
                assert_eq!(verdict(expression), if is_exact { "exact" } else { "miss" });
            }
            let compare = |other: Answer| {
                if other.distance() == 0 && !listed.contains(&other.expression()) {
                    assert_eq!(verdict(&other.expression()), "illegal", "{other} {options:?}");
                    refused += 1;
                }
            };
            list(target, &tiles, &free, compare).unwrap();
        }
    }
    assert!(refused > 100, "{refused}");
}

#[test]
fn the_simplest_and_the_most_natural_answer_meet_them_too() {
    for (tiles, mut options) in games() {
        let (distance, _) = best(&references(&tiles, &options), 24);
        for natural in [false, true] {
            options.simplest = !natural;
            options.natural = natural;
            let answer = solve(24, &tiles, &options).unwrap();
            let judged = check(answer.value().into(), &tiles, &answer.steps().join("\n"), &options);
            assert_eq!(
                (answer.distance(), judged.unwrap().name()),
                (distance, "exact"),
                "{answer}"
            );
        }
    }
}

#[test]
fn conditions_that_nothing_can_meet_are_named() {
    let refusal = |set: fn(&mut Options)| {
        let mut options = Options::default();
        set(&mut options);
        solve(10, &[5, 2, 1], &options).unwrap_err().to_string()
    };
    assert!(refusal(|o| o.conditions.require = vec![7]).contains("7 is required"));
    assert!(refusal(|o| o.conditions.require = vec![5, 5]).contains("so often"));
    assert!(refusal(|o| o.conditions.min_tiles = Some(4)).contains("only 3"));
    assert!(refusal(|o| o.conditions.max_tiles = Some(0)).contains("max-tiles is 0"));
}

#[test]
fn dealing_and_hints_take_only_the_operations() {
    let mut options = Options::default();
    options.conditions.ops = "+-".parse().unwrap();
    assert_eq!(hint(10, &[5, 2], "", &options).unwrap().lost_at, Some(0));
    let mut dealt = Vec::new();
    generate(20, 1, Recipe::default(), None, &options, |best| dealt.push(best.expression()))
        .unwrap();
    assert!(dealt.len() == 20 && !dealt.concat().contains(['*', '/']));
    options.conditions.require = vec![5];
    assert!(matches!(hint(7, &[5, 2], "", &options), Err(Error::Refused(_))));
    assert!(matches!(
        generate(1, 1, Recipe::default(), None, &options, drop),
        Err(Error::Refused(_))
    ));
}
