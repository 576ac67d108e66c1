//! Kinds of reason, and one spelling for each solution.

use std::collections::HashSet;

use countdown_api::{Clash, Kind, Notation, Options, Reason, check, list};
use countdown_contract::{all_rules, dice};

fn solution(target: i128, tiles: &[u64], answer: &str, options: &Options) -> String {
    let mut options = options.clone();
    options.details = true;
    check(target, tiles, answer, &options).unwrap().solution.expect(answer)
}

#[test]
fn each_distinct_solution_is_its_own_spelling_however_it_is_written() {
    let mut roll = dice(3);
    let mut count = 0;
    for rules in all_rules().flat_map(|rules| [rules; 40]) {
        let mut options = Options::default();
        options.rules = rules;
        options.notation = Notation::Paren;
        let tiles = Vec::from_iter((0..4).map(|_| roll(8)));
        let listed = list(roll(30), &tiles, &options, |answer| {
            let normal = answer.solution.expr().to_string();
            let mut spellings = vec![answer.expression(), answer.steps().join("\n")];
            spellings.extend(rules.fractions.then(|| format!("-(-({normal}))")));
            for spelling in spellings {
                let found = solution(answer.value().into(), &tiles, &spelling, &options);
                // Working does not say which of two equal numbers a step takes.
                assert!(
                    found == normal || has_equal_numbers(&tiles, &spelling),
                    "{spelling}: {found}"
                );
            }
            count += 1;
        });
        listed.unwrap();
    }
    assert!(count > 300);
}

fn has_equal_numbers(tiles: &[u64], working: &str) -> bool {
    let mut seen = HashSet::<String>::from_iter(tiles.iter().map(u64::to_string));
    let mut results = working.lines().filter_map(|step| step.split_once(" = "));
    results.any(|(_, result)| !seen.insert(result.into()))
}

#[test]
fn signs_move_outward_and_steps_may_be_of_any_size() {
    let mut options = Options::default();
    options.rules.fractions = true;
    let huge = 10u64.pow(19);
    for (target, answer, wanted) in [
        (12, "(3-7)*(2-5)", "(7 - 3) * (5 - 2)"),
        (1, "2*(3-5)+5", "5 - (5 - 3) * 2"),
        (1, "3-5=-2, 5+(-2)=3, 3-2=1", "5 + 3 - 5 - 2"),
        (-4, "3-7", "-(7 - 3)"),
        (7, &format!("7*{huge}/{huge}"), &format!("{huge} * 7 / {huge}")),
    ] {
        let found = solution(target, &[2, 3, 5, 5, 7, huge, huge], answer, &options);
        assert_eq!(found, wanted);
    }
}

#[test]
fn a_fault_has_its_kind_and_its_numbers() {
    let mut options = Options::default();
    let judged = check(50, &[7, 3, 5], "7+3=10, 10*5=51", &options).unwrap();
    assert_eq!(judged.kind(), Some(Kind::FalseStep));
    assert!(
        matches!(judged.reason(), Some(Reason::FalseResult(fault)) if fault.value == 50.into())
    );
    options.conditions.require = vec![9];
    assert_eq!(options.clash(&[7, 3]), Some(Clash::NotATile(9)));
    assert_eq!(options.clash(&[9, 0]), Some(Clash::ForcedWithZero));
    assert_eq!(options.clash(&[9, 3]), None);
}
