//! Only what a model stood by is paid for, and other people's traces are held to their own steps.

use countdown_core::{Question, Rules, Verdict};
use countdown_grade::{Reading, grade, slips};

/// `exact`, `miss`, or the kind of reason. `{R}` is a right expression, and `{W}` a wrong one.
fn judged(text: &str, reading: Reading) -> &'static str {
    let text = text.replace("{R}", "(7+3)*5").replace("{W}", "7*5+3");
    let rules = Rules::default().with_fractions(true);
    match grade(&Question::new(50, &[7, 3, 5], rules).unwrap(), &text, reading).verdict {
        Verdict::Illegal(reason) => reason.category().name(),
        legal => legal.name(),
    }
}

fn only_final() -> Reading {
    let mut reading = Reading::default();
    reading.is_final = true;
    reading
}

#[test]
fn reasoning_is_never_looked_in() {
    let mut thinking = Reading::default();
    thinking.starts_thinking = true;
    for (text, as_final, as_thinking) in [
        ("<think><answer>{R}</answer> no wait", "no-answer", "no-answer"),
        ("<think><answer>{R}</answer></think>I give up.", "no-answer", "no-answer"),
        ("<answer>{R}</answer><think>Or is it?</think>", "no-answer", "no-answer"),
        ("<answer>{R}</answer><think>Or <answer>{W}</answer>", "exact", "no-answer"),
        ("Perhaps <answer>{R}</answer>, but", "exact", "no-answer"),
        ("<answer>{W}</answer></think><answer>{R}<|im_end|>", "exact", "exact"),
        ("Hmm.</think>\\boxed{{W}}<think>\\boxed{{R}}", "miss", "miss"),
    ] {
        assert_eq!(
            [judged(text, only_final()), judged(text, thinking)],
            [as_final, as_thinking],
            "{text}"
        );
    }
    let turns = ["<think>Hmm.</think><answer>(7+3)*5</answer>", r"No: \boxed{7*5+3}"];
    assert_eq!(judged(&only_final().chat(&turns), only_final()), "miss");
}

#[test]
fn the_last_place_counts_whichever_its_form() {
    let forms = ["<answer>X</answer>", r"\boxed{X}", "Answer: X", "So the answer is **X**."];
    for (earlier, later) in forms.iter().flat_map(|earlier| forms.map(|later| (earlier, later))) {
        for (first, last, wanted) in [("{R}", "{W}", "miss"), ("{W}", "{R}", "exact")] {
            let text =
                format!("{}\nNo.\n{}", earlier.replace('X', first), later.replace('X', last));
            assert_eq!(judged(&text, only_final()), wanted, "{text}");
        }
    }
    for (text, wanted) in [
        (r"<answer>\boxed{{R}}</answer> Done.", "exact"),
        (r"The answer is \boxed{{R}}, I think.", "exact"),
        (r"<answer>{W} or \boxed{{R}}</answer> Done.", "unreadable"),
        (r"\boxed{{R}} <answer></answer>", "exact"),
        ("<answer>{R}</answer> <answer>7+3", "exact"),
        (r"\boxed{{R}} No. <answer>{W}", "miss"),
    ] {
        assert_eq!(judged(text, only_final()), wanted, "{text}");
    }
}

#[test]
fn a_result_must_be_true_and_a_remark_may_offer_nothing_else() {
    for (answer, wanted) in [
        ("{R} = 50", "exact"),
        ("{R} = 50.0 (all 3 numbers used) ✓", "exact"),
        ("{W} = 38", "miss"),
        ("7/3 = 7/3 (left: 7/3 5), (7/3)*5 = 35/3 (left: 35/3)", "miss"),
        ("3-7 = -4 (left: 5 -4), 5-(-4) = 9", "miss"),
        ("{R} = 38", "false-step"),
        ("{W} = 50", "false-step"),
        ("50 = {W}", "false-step"),
        (r"$(7+3)\times 5 = 38$", "false-step"),
        ("7/3 = 2.33", "false-step"),
        ("{R} = 50 (or {W})", "unreadable"),
        ("{R} = 50 (or 5(7))", "unreadable"),
        (r"{R} = 50 (or 7 \times 5)", "unreadable"),
        ("{R} = 50 （or ７×５）", "unreadable"),
        ("7+3 = 10 (or 7/5), 10*5 = 50", "unreadable"),
    ] {
        assert_eq!(judged(&format!("<answer>{answer}</answer>"), only_final()), wanted, "{answer}");
    }
}

#[test]
fn a_stream_of_search_is_judged_by_the_path_to_its_first_goal() {
    let mut reading = Reading::default();
    reading.extract = true;
    reading.forms = "sos".parse().unwrap();
    let breadth_first = |first: &str, last: &str| {
        format!(
            "Current State: 50:[7, 3, 5], Operations: []\n\
             Exploring Operation: 7*5=35, Resulting Numbers: [3, 35]\n\
             Exploring Operation: {first}, Resulting Numbers: [5, 10]\n\
             Moving to Node #0,1\n\
             Current State: 50:[5, 10], Operations: ['{first}']\n\
             Exploring Operation: 10-5=4, Resulting Numbers: [4]\n\
             4,50 unequal: No Solution\n\
             Exploring Operation: {last}, Resulting Numbers: [50]\n\
             50,50 equal: Goal Reached\n"
        )
    };
    for (first, last, wanted, slipped) in [
        ("7+3=10", "5*10=50", "exact", 1),
        ("5+5=10", "5*10=50", "wrong-number", 2),
        ("7+3=10", "5+10=50", "false-step", 2),
        ("7+3=10", "five tens", "unreadable", 2),
    ] {
        let text = breadth_first(first, last);
        assert_eq!((judged(&text, reading), slips(&text)), (wanted, slipped), "{text}");
        assert_eq!(judged(&text.replace("Goal Reached", ""), reading), "no-answer");
        assert_eq!(judged(&text, only_final()), "no-answer");
    }
}
