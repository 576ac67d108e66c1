//! Known figures and a plain reference, for every algorithm.

use std::collections::BTreeSet;
use std::sync::Mutex;
use std::time::Duration;

use countdown_core::{Budget, Halt, Op};
use countdown_inspiration::{Algorithm, Hand, Line};
use num_bigint::BigInt;
use num_rational::BigRational;

fn hand(cards: &[u64], target: u64) -> Hand {
    Hand::new(cards, target).unwrap()
}

fn whole(number: u64) -> BigRational {
    BigRational::from_integer(number.into())
}

fn apply(value: &BigRational, op: Op, card: u64) -> BigRational {
    let card = BigInt::from(card);
    match op {
        Op::Add => value + card,
        Op::Sub => value - card,
        Op::Mul => value * card,
        Op::Div => value / card,
    }
}

fn assert_works(line: &Line, hand: &Hand) {
    let value = line.plays().iter().fold(whole(line.first()), |x, &(op, card)| apply(&x, op, card));
    let mut used: Vec<_> = line.plays().iter().map(|play| play.1).chain([line.first()]).collect();
    let mut given = hand.cards().to_vec();
    used.sort_unstable();
    given.sort_unstable();
    assert_eq!((value, used), (whole(hand.target()), given), "{line}");
}

/// The text of every candidate that works, repeats included.
fn reference(text: &str, value: Option<&BigRational>, cards: &[u64], target: u64) -> Vec<String> {
    if cards.is_empty() {
        return Vec::from_iter((value == Some(&whole(target))).then(|| text.to_owned()));
    }
    let mut found = Vec::new();
    for (at, &card) in cards.iter().enumerate() {
        let rest = [&cards[..at], &cards[at + 1..]].concat();
        let next = match value {
            None => vec![(card.to_string(), whole(card))],
            Some(x) => Op::ALL.map(|op| (format!("{text} {op} {card}"), apply(x, op, card))).into(),
        };
        found.extend(next.iter().flat_map(|(text, x)| reference(text, Some(x), &rest, target)));
    }
    found
}

#[test]
fn known_counts_hold() {
    let figures: [(&[u64], u64, &str, u64); 5] = [
        (&[1, 2, 3], 4, "5", 96),
        (&[1, 1, 1, 1], 1, "480", 1536),
        (&[2, 1, 5, 9], 9, "2", 1536),
        (&[1, 1], 9, "0", 8),
        (&[1, 3, 3, 4], 7, "2", 1536),
    ];
    for (cards, target, count, candidates) in figures {
        for &algorithm in Algorithm::ALL {
            let budget = Budget::default();
            assert_eq!(algorithm.count(&hand(cards, target), &budget).to_string(), count);
            assert!(algorithm == Algorithm::Meet || budget.work() == candidates, "{algorithm:?}");
        }
    }
}

#[test]
fn naive_finds_its_first_answer_at_the_known_try() {
    for (cards, target, tried) in [([1, 1, 1, 1], 1, 7), ([2, 1, 5, 9], 9, 1309)] {
        let budget = Budget::default();
        assert!(Algorithm::Naive.first(&hand(&cards, target), &budget).unwrap().is_some());
        assert_eq!(budget.work(), tried);
    }
}

#[test]
fn every_algorithm_matches_the_reference_however_large_the_steps() {
    const TOP: u64 = u64::MAX;
    let hands: [(&[u64], u64); 9] = [
        (&[5], 5),
        (&[5], 6),
        (&[4, 6, 3], 2),
        (&[2, 2, 3, 3, 7], 5),
        (&[1 << 16, 1 << 16, 1 << 16, 3], 5),
        (&[1 << 32, 1 << 32, 1], 1),
        (&[1 << 32, 1 << 32, 7], 7),
        (&[TOP, TOP, TOP, TOP, TOP], TOP),
        (&[TOP, TOP - 1, TOP, TOP - 1, 3], 3),
    ];
    for (cards, target) in hands {
        let hand = hand(cards, target);
        let wanted = reference("", None, cards, target);
        let different = Vec::from_iter(BTreeSet::from_iter(wanted.iter().cloned()));
        for algorithm in Algorithm::ALL {
            let budget = Budget::default();
            let lines = Mutex::new(Vec::new());
            let keep = |line: Line| {
                lines.lock().unwrap().push(line.to_string());
                Ok(())
            };
            algorithm.list(&hand, &budget, keep).unwrap();
            let mut lines = lines.into_inner().unwrap();
            lines.sort();
            assert_eq!(lines, different, "{algorithm:?} on {hand:?}");
            assert_eq!(algorithm.count(&hand, &budget).to_string(), wanted.len().to_string());
            let first = algorithm.first(&hand, &budget).unwrap();
            assert!(first.map_or(wanted.is_empty(), |line| wanted.contains(&line.to_string())));
        }
    }
}

#[test]
fn threads_share_out_every_candidate_once() {
    let hand = hand(&[1, 2, 3, 4, 5, 6, 6], 8);
    let budget = Budget::default().with_threads(3);
    let counts = Algorithm::ALL.iter().map(|algorithm| algorithm.count(&hand, &budget).to_string());
    assert_eq!(BTreeSet::from_iter(counts).len(), 1);
}

#[test]
fn large_hands_are_answered_without_tables() {
    let budget = Budget::default().with_max_memory(16 << 20);
    let nines = (1..=9).flat_map(|card| (1..=9).map(move |target| hand(&[card; 17], target)));
    for hand in nines.chain([hand(&Vec::from_iter(1..=64), 999)]) {
        assert_works(&Algorithm::Meet.first(&hand, &budget).unwrap().unwrap(), &hand);
    }
}

#[test]
fn counts_pass_two_to_the_64() {
    // Only additions reach 25, in each of the 25! orders.
    let count = Algorithm::Meet.count(&hand(&[1; 25], 25), &Budget::default());
    assert_eq!(count.to_string(), "15511210043330985984000000");
}

#[test]
fn a_limit_is_never_taken_for_invalid() {
    let hand = hand(&Vec::from_iter(10..74), u64::MAX - 58);
    for algorithm in Algorithm::ALL {
        let budget = Budget::default().with_timeout(Duration::ZERO);
        assert_eq!(algorithm.first(&hand, &budget), Err(Halt::Timeout));
        assert_eq!(algorithm.count(&hand, &budget).halt(), Some(Halt::Timeout));
    }
}
