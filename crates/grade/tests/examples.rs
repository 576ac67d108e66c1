//! What is read and what is refused, one example of each kind.

use countdown_core::{Request, Rules};
use countdown_grade::{Reading, Scores, Verdict, grade};

fn judged(target: i128, tiles: &[u64], is_free: bool, answer: &str) -> String {
    let rules = Rules::default().with_use_all(is_free).with_fractions(is_free);
    match grade(&Request::new(target, tiles).unwrap().with_rules(rules), answer, Reading::default())
        .verdict
    {
        Verdict::Exact => "exact".into(),
        Verdict::Miss(value) => format!("miss {value}"),
        Verdict::Illegal(reason) => reason.to_string(),
    }
}

#[test]
fn each_answer_gets_its_verdict_or_its_reason() {
    for (answer, wanted) in [
        ("**$(7+3)5$.**", "exact"),
        ("(7+3)*5\n= 10(5)\n= 50 (left: (50))", "exact"),
        ("10 = 7+3.\n50 = 10·5.", "exact"),
        ("7+3=10 ✔️\n10*5=50 (done) ✓.", "exact"),
        ("(7+3) ✓ *5", "may only follow a result"),
        ("(7+3)*5 = 49.5", "exact"),
        ("(7+3)*5 = 100*0.5", "'0.5' is not a whole number"),
        ("7+3=10, 10*5=100*0.5", "'0.5' is not a whole number"),
        ("(7+3)*5 = 1/0*5", "divides by zero"),
        ("50 = 7*5", "miss 35"),
        (r"7 \times 5 = 50", "miss 35"),
        ("7+3=11, 11*5=55", "'7+3' is 10, not '11'; the table also has 5"),
        ("7+3=10, 10*10=100", "'10*10' needs another 10, but the table has 10, 5"),
        ("7+3=10, 7*5=35", "'7*5' needs 7, but the table has 5, 10"),
        ("7+3 = 10*5 = 50", "'7+3' is 10, not '10*5'"),
        ("7+3=10, 10*5", "'10*5' has none"),
        ("7*5, (7+3)*5", "give one answer"),
        ("(7+3)\n(5)", "a sign is missing"),
        ("$7*5$ $(7+3)*5$", "'$' is not"),
        (r"\boxed{50}", "50 is not one of the tiles"),
        ("{7}{3}", "a sign is missing"),
        (r"5\frac{7}{3}", "either + or *"),
        ("7/3(5)", "ambiguous"),
        ("7.000*5", "ambiguous"),
        ("7.(3)", "not a whole number"),
        ("7**3", "powers"),
        ("7//3", "'//'"),
        ("5(-3+7)", "negative numbers are not allowed"),
        ("$$", "empty"),
        ("(7+3) ＼times 5", "'＼' is not a digit"),
    ] {
        let verdict = judged(50, &[7, 3, 5], false, answer);
        assert!(verdict.contains(wanted), "{answer}: {verdict}");
    }
}

#[test]
fn working_has_fractions_negatives_and_zeros_under_the_free_rules() {
    assert_eq!(
        judged(24, &[3, 3, 8, 8], true, "8 / 3 = 8/3\n3 - (8/3) = 1/3\n8 / (1/3) = 24"),
        "exact"
    );
    assert_eq!(judged(-20, &[7, 3, 5], true, "3-7=-4\n-4*5=-20"), "exact");
    assert_eq!(judged(4, &[6, 3, 2], true, "6/3=2, 2*2=4"), "exact");
    assert!(judged(10, &[7, 3, 5, 1], true, "5+1=6, 7+3=10").contains("leaves 6 on the table"));
    assert_eq!(judged(0, &[0, 32], true, "0 x 32"), "exact");
    assert_eq!(judged(10, &[0, 2, 5, 5], true, "5+5+0x2"), "exact");
    assert_eq!(judged(50, &[0, 32], true, "0x32"), "miss 0");
}

#[test]
fn a_quotient_after_a_number_is_the_answer_unless_that_number_is() {
    assert_eq!(judged(24, &[48, 2], false, "24 = 48/2"), "exact");
    assert_eq!(judged(2, &[4, 2], true, "2 = 4/2"), "exact");
    assert_eq!(judged(24, &[48, 2, 6], false, "6 = 48/2"), "miss 6");
}

#[test]
fn a_decimal_is_only_ever_an_earlier_result() {
    assert_eq!(judged(24, &[12, 5, 10], true, "5/10=0.50.\n12/0.5=24"), "exact");
    assert_eq!(judged(-6, &[12, 1, 2, 1], true, "0.5=1/2, 0.5-1=-0.5, -0.5*12=-6"), "exact");
    assert!(judged(24, &[12, 1, 2], true, "12/0.5").contains("not a whole number"));
    assert!(judged(24, &[12, 1, 2], true, "12=12, 12/0.5=24").contains("needs 0.5"));
    assert!(judged(8, &[8, 3, 3], true, "8/3=2.67, 2.67*3=8").contains("is 8/3, not '2.67'"));
}

#[test]
fn depth_and_length_are_bounded() {
    for (open, close) in [("{", "}"), ("$", "$"), (r"\frac{1}{", "}")] {
        let answer = format!("{}5{}", open.repeat(5000), close.repeat(5000));
        assert!(judged(5, &[5], false, &answer).contains("256 brackets deep"), "{open}");
    }
    assert!(judged(5, &[5], false, &format!("5 + 0 = {}5", "9*".repeat(90))).contains("0 is not"));
    assert_eq!(judged(7, &[5, 2], false, &format!("5 + 2{}", " = 7".repeat(1022))), "exact");
    assert!(judged(7, &[5, 2], false, &format!("5 + 2{}", " = 7".repeat(1023))).contains("1024"));
    assert!(
        judged(7, &[5, 2], false, &format!("5 + 2 = {}5", "9*".repeat(900))).contains("too many")
    );
}

#[test]
fn a_closer_miss_earns_more_but_never_much() {
    let request = Request::new(50, [7, 3, 5]).unwrap();
    let mut reading = Reading::default();
    let mut scores = Scores::default();
    reading.extract = true;
    scores.closeness = true;
    let texts = ["7*5", "Answer: 50", "Answer: 7", "Answer: 7*5", "Answer: 5(7+3)"];
    let rewards = texts.map(|text| scores.of(&grade(&request, text, reading).verdict));
    assert_eq!(rewards, [0.0, 0.0, 0.1 + 0.9 / 88.0, 0.1 + 0.9 / 32.0, 1.0]);
}
