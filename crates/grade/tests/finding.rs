//! Whatever reasoning and earlier turns surround it, only the final answer is judged.

use countdown_core::Request;
use countdown_grade::{Reading, Scores, grade};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

const ANSWERS: [(&str, f64); 10] = [
    ("(7+3)*5", 1.0),
    (r"$5 \times (3 + 7) = 50$", 1.0),
    ("7+3=10, 10*5=50 ✓", 1.0),
    (r"(7+3)\*5", 1.0),
    ("Step 1: 7+3=10 then 10*5=50", 1.0),
    ("7+3=10 10*4=40", 0.0),
    (r"(6+4)\*5", 0.0),
    ("7*5+3", 0.1),
    ("50 = 7*7+1", 0.0),
    ("7*5+3 = 50 (or (7+3)*5)", 0.0),
];

const FORMS: [&str; 15] = [
    "<answer> @ </answer> Done.",
    r"So \boxed{@}.",
    "\nAnswer: @\nDone.",
    "\nAnswer:\n\n@\n",
    "Thus the ANSWER is @.\n",
    "\n**Final answer:** @\n",
    "\n**The answer is @**",
    "<answer>@",
    "\n```\n@\n```\n",
    "<answer>@<|im_end|>",
    "\nAnswer: @<|eot_id|>\n",
    "\nAnswer:\n\"\"\"\n@\n\"\"\"\nDone.",
    "<answer>The answer is @.</answer></s>",
    "<answer>@</answer> in <answer> </answer> tags",
    "<answer>@</answer> <think>Again.</think> <answer>(7+3)*5",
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
        // Else part of the thought is spoken, and an element that is never closed may repeat that.
        let thought = thought.replace("</think>", "");
        // Nor does such an element displace a complete one of an earlier turn.
        // A bare block is an answer only if nothing else is, and where it ends the text.
        let is_bare = last.starts_with("\n```");
        if is_bare || (last.starts_with("<answer>") && !last.contains("</answer>")) {
            turns.clear();
        }
        turns.push(format!("<think>{thought}</think>{last}"));
        if says_more && !is_bare {
            turns.push("You are welcome.".into());
        }
        let mut reading = Reading::default();
        reading.extract = true;
        reading.forms = "tag,boxed,label,line".parse()?;
        let request = Request::new(50, [7, 3, 5])?;
        let text = reading.chat(&Vec::from_iter(turns.iter().map(Some)));
        prop_assert_eq!(Scores::default().of(&grade(&request, &text, reading).verdict), score, "{}", text);
    }

    #[test]
    fn the_puzzle_has_no_say_in_which_place_is_judged(text in reasoning(), more in reasoning()) {
        let mut reading = Reading::default();
        reading.extract = true;
        reading.forms = "tag,boxed,label,line".parse()?;
        let text = text + &more;
        // Each of these is won by some of the answers.
        let puzzles: [(i128, &[u64]); 4] = [(50, &[7, 3, 5]), (38, &[7, 3, 5]), (50, &[6, 4, 5]), (40, &[7, 3, 4])];
        let mut places = Vec::new();
        for (target, tiles) in puzzles {
            places.push(grade(&Request::new(target, tiles)?, &text, reading).answer);
        }
        prop_assert!(places.iter().all(|place| *place == places[0]), "{:?}", places);
    }
}
