//! Inspiration as a game: dealing, hints and a player's line.

use std::collections::BTreeSet;

use countdown_api::{Options, SolvedHand};

const CARDS: [u64; 4] = [1, 3, 3, 4];

#[test]
fn dealt_hands_differ_and_their_lines_are_right() {
    let hands = SolvedHand::deal(200, 9, &Options::default()).unwrap();
    let mut seen = BTreeSet::new();
    for hand in &hands {
        let judged = SolvedHand::check(&hand.cards, hand.target, &hand.line).unwrap();
        assert_eq!(judged.name(), "exact", "{hand:?}");
        assert!(hand.steps[2].ends_with(&format!(" = {}", hand.target)), "{hand:?}");
        let mut cards = hand.cards.clone();
        cards.sort_unstable();
        seen.insert((cards, hand.target));
    }
    assert_eq!(seen.len(), 200);
    assert_eq!(SolvedHand::deal(3, 9, &Options::default()).unwrap(), hands[..3]);
}

#[test]
fn a_seed_always_deals_the_same_hand() {
    let hand = SolvedHand::deal(1, 1, &Options::default()).unwrap().remove(0);
    assert_eq!((hand.cards, hand.target), (vec![11, 11, 2, 10], 2));
}

#[test]
fn a_hint_finishes_the_line_or_names_the_step_that_lost_it() {
    let hint =
        |working: &[&str]| SolvedHand::hint(&CARDS, 7, working, &Options::default()).unwrap();
    assert_eq!(hint(&["4 / 3 = 4/3"]).steps, ["(4/3) + 1 = 7/3", "(7/3) * 3 = 7"]);
    assert_eq!(hint(&["4 / 3 = 4/3", "(4/3) * 3 = 4"]).lost_at, Some(2));
    let hopeless = SolvedHand::hint(&[1, 1, 1], 6, &[], &Options::default()).unwrap();
    assert_eq!(hopeless.lost_at, Some(0));
}

#[test]
fn a_line_is_worked_from_left_to_right() {
    let check = |line| SolvedHand::check(&CARDS, 7, line);
    assert_eq!(check("4 ÷ 3 + 1 × 3 = 7").unwrap().name(), "exact");
    assert_eq!(check("1+3*4-3").unwrap().value().unwrap(), "13");
    assert_eq!(check("4 + 3").unwrap().name(), "illegal");
    assert!(check("4 + 3 * (3 / 1)").is_err());
}
