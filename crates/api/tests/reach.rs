//! First misses that others have published, and a census without room for its tables.

use std::time::Duration;

use countdown_api::{Budget, Census, Halt, Options, census, first_miss};

fn miss(tiles: &[u64], use_all: bool, fractions: bool) -> u64 {
    let mut options = Options::default();
    options.rules = options.rules.with_use_all(use_all).with_fractions(fractions);
    first_miss(tiles, &options, |_| {}).unwrap().value().unwrap()
}

#[test]
fn the_first_whole_numbers_miss_the_terms_of_a060315() {
    let misses = Vec::from_iter((1..=10).map(|last| miss(&Vec::from_iter(1..=last), false, false)));
    assert_eq!(misses, [2, 4, 10, 29, 76, 284, 1413, 7187, 38_103, 231_051]);
}

#[test]
fn each_term_of_a071115_a217043_and_a357891_is_the_first_miss_of_those_before() {
    for (terms, use_all, fractions) in [
        ([1, 2, 4, 11, 34, 152, 1007, 7335, 85_761], false, false),
        ([1, 2, 4, 11, 34, 152, 1143, 8285, 98_863], false, true),
        ([1, 2, 4, 11, 34, 152, 1079, 6610, 93_221], true, true),
    ] {
        for known in 1..terms.len() {
            assert_eq!(miss(&terms[..known], use_all, fractions), terms[known]);
        }
    }
}

#[test]
fn a_limit_leaves_what_was_proved() {
    let mut options = Options::default();
    options.budget = Some(Budget::default().with_max_memory(2 << 20));
    let mut told = Vec::new();
    let found = first_miss(&Vec::from_iter(1..=40), &options, |most| told.push(most)).unwrap();
    assert_eq!((found.halt, found.value()), (Some(Halt::Memory), None));
    assert!(found.reached > 1000 && told.is_sorted() && told.last() == Some(&found.reached));
    options.timeout = Some(Duration::ZERO);
    assert_eq!(first_miss(&[1, 2], &options, |_| {}).unwrap().halt, Some(Halt::Timeout));
}

#[test]
fn a_census_goes_on_without_its_tables() {
    let request = Census::new(&"1..7,25,50,100".parse().unwrap(), 6, "900..930".parse().unwrap());
    let request = request.unwrap();
    let mut options = Options::default();
    let with_tables = census(&request, &options, |_| Ok(()));
    let tight = Budget::default().with_threads(1).with_max_memory(600 << 10);
    assert_eq!(request.run(options.rules, &tight, |_| Ok(())).unwrap().halt, Some(Halt::Memory));
    options.budget = Some(tight);
    assert_eq!(census(&request, &options, |_| Ok(())), with_tables);
}

#[test]
fn sums_alone_reach_as_far_as_all_the_tiles_add_up_to() {
    let mut options = Options::default();
    options.conditions.ops = "+-".parse().unwrap();
    let miss = |tiles: &[u64]| first_miss(tiles, &options, |_| {}).unwrap().value();
    assert_eq!(miss(&Vec::from_iter(1..=18)), Some(172));
    assert_eq!(miss(&[1, 3, 9, 27, 81, 243, 729]), Some(1094));
    assert_eq!(miss(&[1, 3, 10]), Some(5));
}
