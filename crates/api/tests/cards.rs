//! Inspiration as a game: dealing, hints and a player's line.

use std::collections::BTreeSet;

use countdown_api::{Hint, Options, SolvedHand, work_out};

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

fn hint(cards: &[u64], target: u64, working: &str) -> Hint {
    SolvedHand::hint(cards, target, working, &Options::default()).unwrap()
}

#[test]
fn a_hint_finishes_the_line_or_names_the_step_that_lost_it() {
    let begun = hint(&CARDS, 7, "4 / 3 = 4/3");
    assert_eq!(begun.table, ["1", "3", "4/3"].map(|number| number.parse().unwrap()));
    assert_eq!(begun.steps, ["(4/3) + 1 = 7/3", "(7/3) * 3 = 7"]);
    assert_eq!(hint(&CARDS, 7, "4 / 3 = 4/3\n(4/3) * 3 = 4").lost_at, Some(2));
    assert_eq!(hint(&[1, 1, 1], 6, "").lost_at, Some(0));
}

/// Plays every move from a position, and says whether any wins. At each the hint must agree.
fn can_win(hand: &SolvedHand, total: &str, left: &[u64], working: &str) -> bool {
    let mut options = Options::default();
    options.rules.fractions = true;
    let operand = if total.contains(['-', '/']) { format!("({total})") } else { total.into() };
    let mut wins = left.is_empty() && total == hand.target.to_string();
    for place in 0..left.len() {
        let mut others = left.to_vec();
        let card = others.remove(place);
        for sign in "+-*/".chars() {
            let step = format!("{operand} {sign} {card}");
            let value = work_out(&step, &options).unwrap().to_string();
            wins |= can_win(hand, &value, &others, &format!("{working}\n{step} = {value}"));
        }
    }
    if !working.is_empty() {
        assert_eq!(hint(&hand.cards, hand.target, working).is_reachable(), wins, "{working}");
    }
    wins
}

#[test]
fn a_hint_agrees_with_playing_every_move() {
    for hand in SolvedHand::deal(3, 4, &Options::default()).unwrap() {
        for place in 0..hand.cards.len() {
            let mut others = hand.cards.clone();
            let first = others.remove(place);
            can_win(&hand, &first.to_string(), &others, "");
        }
    }
}

#[test]
fn a_line_is_worked_from_left_to_right() {
    let check = |line| SolvedHand::check(&CARDS, 7, line);
    assert_eq!(check("4 ÷ 3 + 1 × 3 = 7").unwrap().name(), "exact");
    assert_eq!(check("1+3*4-3").unwrap().value().unwrap(), 13.into());
    assert_eq!(check("4 + 3").unwrap().name(), "illegal");
    assert_eq!(check("4 + 3 * (3 / 1)").unwrap().kind(), Some(countdown_api::Kind::Unreadable));
}
