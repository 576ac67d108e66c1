//! Reading and judging answers.

use countdown_core::{Expr, Notation, Op, Puzzle, Rules};
use countdown_game::Unreadable;
use countdown_grade::{Reading, Verdict, grade, parse_expr};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn check(puzzle: &Puzzle, answer: &str) -> Verdict {
    let mut reading = Reading::default();
    reading.strict = true;
    grade(&puzzle.clone().into(), answer, reading).verdict
}

fn show(target: u64) -> Puzzle {
    Puzzle::new(target, [25, 50, 75, 100, 3, 6]).unwrap()
}

fn free(target: u64, tiles: &[u64]) -> Puzzle {
    let rules = Rules::default().with_use_all(true).with_fractions(true);
    Puzzle::new(target, tiles).unwrap().with_rules(rules)
}

fn outcome(puzzle: &Puzzle, answer: &str) -> String {
    match check(puzzle, answer) {
        Verdict::Exact => "exact".into(),
        Verdict::Miss(value) => value.to_string(),
        Verdict::Illegal(reason) => reason.to_string(),
    }
}

#[test]
fn each_broken_rule_is_named() {
    for (answer, reason) in [
        ("3 - 6 + 100", "3 - 6 is negative"),
        ("100 / 6 * 3", "100 / 6 is not a whole number"),
        ("100 + 100", "100 is used twice, but there is only one"),
        ("952", "952 is not one of the tiles"),
        ("99999999999999999999", "99999999999999999999 is not one of the tiles"),
        ("3 / (75 - 50 - 25)", "3 / 0 divides by zero"),
        ("3 ** 6", "a number is missing between '*' and '*'"),
        ("3 (6)", "a sign is missing between '3' and '('"),
        ("(3 + 6", "a closing ')' is missing"),
        ("(3 + 6]", "']' has no opening bracket to match it"),
        ("3 +", "a number is missing after the last '+'"),
        ("3 ^ 6", "'^' is not a digit, a bracket or one of + - * /"),
        ("3 = 3 + 949", "only the result may follow '='"),
        ("-3 + 6", "negative numbers are not allowed: '-' needs a number before it"),
        (" = 952", "the answer is empty"),
    ] {
        assert_eq!(outcome(&show(952), answer), reason);
    }
    let unused = outcome(&free(81, &[1, 81, 1, 1]), "81 * 1");
    assert_eq!(unused, "every tile must be used, but 1 and 1 are left over");
}

#[test]
fn every_spelling_of_the_signs_is_read() {
    assert_eq!(outcome(&show(952), "[(100+6) × 3 x 75 − 50] ÷ 25 = 952"), "exact");
    assert_eq!(outcome(&show(952), "100 X 6 = 952"), "600");
}

#[test]
fn fractions_and_negatives_are_exact() {
    assert_eq!(outcome(&free(24, &[3, 3, 8, 8]), "8 / (3 - 8 / 3)"), "exact");
    assert_eq!(outcome(&free(5, &[7, 2]), "-2 + 7"), "exact");
    assert_eq!(outcome(&free(5, &[7, 2]), "-(-2 + 7)"), "-5");
    assert_eq!(outcome(&free(3, &[7, 2]), "7 / -2"), "-7/2");
    assert_eq!(
        outcome(&free(1, &[1 << 32, 1 << 32, 1]), "4294967296 * 4294967296 + 1"),
        "18446744073709551617"
    );
}

#[test]
fn points_fall_with_distance() {
    let points = [950, 955, 956, 940, 939].map(|t| check(&show(t), "100 * (6 + 3) + 50").points());
    assert_eq!(points, [10, 7, 5, 5, 0]);
}

#[test]
fn length_and_depth_are_limited() {
    let nested = |depth| format!("{}6{}", "(".repeat(depth), ")".repeat(depth));
    assert_eq!(check(&show(6), &nested(256)), Verdict::Exact);
    assert_eq!(check(&show(6), &nested(257)), Verdict::Illegal(Unreadable::TooDeep.into()));
    assert_eq!(check(&show(6), &format!("6{}", " ".repeat(65_535))), Verdict::Exact);
    assert_eq!(
        check(&show(6), &format!("6{}", " ".repeat(65_536))),
        Verdict::Illegal(Unreadable::TooLong.into())
    );
    assert!(parse_expr(&format!("1{}", "+1".repeat(30_000))).is_err());
}

fn expressions() -> impl Strategy<Value = Expr> {
    (1..=u64::MAX).prop_map(Expr::tile).prop_recursive(6, 40, 2, |inner| {
        (inner.clone(), 0..4usize, inner).prop_map(|(a, op, b)| Expr::join(&a, Op::ALL[op], &b))
    })
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 2000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn printing_then_parsing_gives_the_same_expression(expr in expressions()) {
        for notation in [Notation::Expr, Notation::Paren] {
            prop_assert_eq!(&parse_expr(&expr.display(notation).to_string())?, &expr);
        }
    }

    #[test]
    fn any_text_gets_a_verdict(text in r"[-+*/()\[\]x×÷−=. 03-6]{0,12}|\PC{0,20}") {
        let is_legal = |puzzle| !matches!(check(&puzzle, &text), Verdict::Illegal(_));
        let strict = Puzzle::new(9, [3, 4, 5, 6]).unwrap();
        let lenient = is_legal(strict.clone().with_rules(Rules::default().with_fractions(true)));
        prop_assert!(!is_legal(strict) || (lenient && parse_expr(&text).is_ok()));
    }
}
