//! Only what a model stood by is paid for, and other people's traces are held to their own steps.

use countdown_core::{Request, Rules};
use countdown_grade::{Reading, Verdict, grade, slips};

/// `exact`, `miss`, or the kind of reason. `{R}` is a right expression, and `{W}` a wrong one.
fn judged(text: &str, reading: Reading) -> &'static str {
    let text = text.replace("{R}", "(7+3)*5").replace("{W}", "7*5+3");
    let rules = Rules::default().with_fractions(true);
    match grade(&Request::new(50, [7, 3, 5]).unwrap().with_rules(rules), &text, reading).verdict {
        Verdict::Illegal(reason) => reason.kind().name(),
        legal => legal.name(),
    }
}

fn only_final() -> Reading {
    let mut reading = Reading::default();
    reading.extract = true;
    reading
}

#[test]
fn reasoning_is_never_looked_in() {
    let mut thinking = Reading::default();
    thinking.starts_thinking = true;
    for (text, as_final, as_thinking) in [
        ("<think><answer>{R}</answer> no wait", "no-answer", "no-answer"),
        ("<think><answer>{R}</answer></think>I give up.", "no-answer", "no-answer"),
        ("<answer>{R}</answer><think>Or is it?</think>", "exact", "no-answer"),
        ("Hmm.</think><answer>{R}</answer><think>Check.</think>Done.", "exact", "exact"),
        ("analysisTry <answer>{R}</answer>assistantfinalI give up.", "no-answer", "no-answer"),
        ("analysis shows <answer>{R}</answer>", "exact", "no-answer"),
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
    assert_eq!(judged(&only_final().chat(&turns.map(Some)), only_final()), "miss");
    assert_eq!(judged(&thinking.chat(&turns.map(Some)), thinking), "exact");
    assert_eq!(judged(&thinking.chat(&[None, Some(turns[1])]), thinking), "miss");
}

#[test]
fn each_model_has_its_own_marks_of_reasoning() {
    for (opens, closes) in [
        ("<thinking>", "</thinking>"),
        ("<reasoning>", "</reasoning>"),
        ("[THINK]", "[/THINK]"),
        ("<|channel>thought\n", "<channel|>"),
        ("<|channel|>analysis<|message|>", "<|end|><|start|>assistant<|channel|>final<|message|>"),
    ] {
        for (text, wanted) in [
            ("(\\boxed{{R}} no wait", "no-answer"),
            ("\\boxed{{R}})I give up.", "no-answer"),
            ("(\\boxed{{W}})Answer: {R}<turn|>", "exact"),
            ("(Hmm.)\\boxed{{R}}(\\boxed{{W}})(Again", "exact"),
        ] {
            let text = text.replace('(', opens).replace(')', closes);
            assert_eq!(judged(&text, only_final()), wanted, "{text}");
        }
    }
}

#[test]
fn a_lone_number_is_the_result_of_the_place_before() {
    for (text, wanted) in [
        (r"<answer>{R}</answer> So \boxed{50}", "exact"),
        (r"<answer>{W}</answer> So \boxed{50}", "false-step"),
        ("Answer: {R}\nOops.\nFinal answer: 38", "false-step"),
        (r"**Final answer:** ${R} = \boxed{50}$", "exact"),
        ("<answer>{R}</answer>\nFinal Answer: It is $\\boxed{50}$. I hope so.", "exact"),
        (r"\boxed{50}", "wrong-number"),
    ] {
        assert_eq!(judged(text, only_final()), wanted, "{text}");
    }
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
        ("Answer: {W}\nOops.\nFinal answer: {R}", "exact"),
        ("Answer: {R}\n**Answer:** Yes, it can be done.", "exact"),
        ("Answer: {R}\nFinal answer: there is no solution at all", "unreadable"),
        ("### Answer\n{R}", "exact"),
        ("答案：{R}", "exact"),
        ("The solution is: {R} == 50", "exact"),
        ("Answer:```text\n{R}\n```", "exact"),
        ("<answer></answer>", "no-answer"),
    ] {
        assert_eq!(judged(text, only_final()), wanted, "{text}");
    }
}

#[test]
fn a_result_must_be_true_and_a_remark_may_offer_nothing_else() {
    for (answer, wanted) in [
        ("{R} = 50", "exact"),
        ("{R} = 50.0 (all 3 numbers used) ✓", "exact"),
        ("{R} = **50**", "exact"),
        ("{R} =", "exact"),
        (r"\text{\displaystyle \bigl(7+3\bigr) \ast 5}", "exact"),
        ("{R} = **38**", "false-step"),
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
