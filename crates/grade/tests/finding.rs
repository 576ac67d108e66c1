//! Whatever reasoning and earlier turns surround it, only the final answer is judged.

use countdown_core::{Question, Rules};
use countdown_grade::{Reading, Scores, grade};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

const ANSWERS: [(&str, f64); 6] = [
    ("(7+3)*5", 1.0),
    (r"$5 \times (3 + 7) = 50$", 1.0),
    ("7+3=10, 10*5=50 ✓", 1.0),
    ("7*5+3", 0.1),
    ("50 = 7*7+1", 0.1),
    ("7*5+3 = 50 (or (7+3)*5)", 0.1),
];

const FORMS: [&str; 8] = [
    "<answer> @ </answer> Done.",
    r"So \boxed{@}.",
    "\nAnswer: @\nDone.",
    "\nAnswer:\n\n@\n",
    "Thus the ANSWER is @.\n",
    "\n**Final answer:** @\n",
    "<answer>@",
    "\n```\n@\n```\n",
];

/// An answer in some form, and its score.
fn written() -> impl Strategy<Value = (String, f64)> {
    (select(&ANSWERS[..]), select(&FORMS[..]))
        .prop_map(|((answer, score), form)| (form.replace('@', answer), score))
}

fn reasoning() -> impl Strategy<Value = String> {
    let prose = select(&["Hmm. ", "7 + 3 = 10\n", "<think>", "</think>", "\\boxed{", "é"][..]);
    let piece = prop_oneof![written().prop_map(|(text, _)| text), prose.prop_map(String::from)];
    prop::collection::vec(piece, 0..6).prop_map(|pieces| pieces.concat())
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 3000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn the_score_follows_the_final_answer(
        mut turns in prop::collection::vec(reasoning(), 0..3),
        thought in reasoning(),
        (last, score) in written(),
        says_more: bool,
    ) {
        turns.push(format!("<think>{thought}</think>{last}"));
        if says_more {
            turns.push("You are welcome.".into());
        }
        let mut reading = Reading::default();
        reading.extract = true;
        reading.forms = "tag,boxed,label,line".parse()?;
        let question = Question::new(50, &[7, 3, 5], Rules::default())?;
        let text = reading.chat(&turns);
        prop_assert_eq!(Scores::default().reward(&grade(&question, &text, reading)), score, "{}", text);
    }
}
