//! The functions agree with one another.

use std::time::Duration;

use countdown_api::*;

const TILES: [u64; 6] = [25, 100, 9, 6, 2, 5];

#[test]
fn the_list_its_count_and_its_first_agree() {
    let mut options = Options::default();
    let mut all = Vec::new();
    assert_eq!(list(602, &TILES, &options, |answer| all.push(answer)).unwrap().solutions, Some(19));
    assert_eq!((all.len(), count(602, &TILES, &options)), (19, Ok(19)));
    options.simplest = true;
    assert_eq!(solve(602, &TILES, &options).as_ref(), Ok(&all[0]));
    options.limit = Some(3);
    assert_eq!(count(602, &TILES, &options), Ok(3));
}

#[test]
fn many_are_solved_in_order_and_a_bad_one_spoils_no_other() {
    let options = Options::default();
    let puzzles = Vec::from_iter((0..300).map(|target| (target, TILES)));
    let one_by_one = puzzles.iter().map(|(target, tiles)| solve(*target, tiles, &options));
    assert_eq!(solve_many(&puzzles, &options), Vec::from_iter(one_by_one));
}

#[test]
fn whatever_is_printed_is_read_back_as_what_it_is() {
    for (use_all, fractions) in [(false, false), (true, false), (false, true), (true, true)] {
        let mut options = Options::default();
        options.rules = Rules::default().with_use_all(use_all).with_fractions(fractions);
        for tiles in [&[3, 3, 8, 8][..], &[1, 5, 5, 5, 1], &[7], &[1, 3, 4, 6], &[u64::MAX, 7, 2]] {
            for (target, notation) in (1..60).flat_map(|n| {
                [Notation::Expr, Notation::Paren, Notation::Steps].map(|notation| (n, notation))
            }) {
                options.notation = notation;
                let read_back = |answer: Answer| {
                    let judged =
                        check(target.into(), tiles, &answer.to_string(), &options).unwrap();
                    assert_eq!(
                        judged.value(),
                        Some(i128::from(answer.value()).into()),
                        "{answer}: {judged}"
                    );
                };
                read_back(list(target, tiles, &options, read_back).unwrap());
            }
        }
    }
}

#[test]
fn a_limit_leaves_an_answer_unproven_and_a_count_unknown() {
    let mut options = Options::default();
    let tiles = Vec::from_iter(50..64);
    options.timeout = Some(Duration::ZERO);
    assert_eq!(solve(98765432109877, &tiles, &options).unwrap().halt, Some(Halt::Timeout));
    assert_eq!(count(98765432109877, &tiles, &options), Err(Error::Stopped(Halt::Timeout)));
}

#[test]
fn one_over_five_is_not_padded() {
    let mut options = Options::default();
    options.rules.fractions = true;
    assert_eq!(count(38, &[1, 5, 10, 4], &options), Ok(1));
}
