//! What a final answer must not do: state a false result, or offer another answer on the side.

use countdown_core::{Exact, Op, narrow};
use countdown_game::{Reason, Unreadable};

use crate::grammar::{remarks, statements, steps};
use crate::{restatements, wrappers};

/// Signs that [`Op::written`] does not know, and words for signs.
const OTHER_SIGNS: [&str; 12] = [
    r"\times",
    r"\cdot",
    r"\div",
    r"\*",
    "·",
    "–",
    ":",
    "plus",
    "minus",
    "times",
    "divided by",
    "over",
];

/// A remark with one of these lists a table, on which `8/3` and `-4` are numbers.
const WORDS_FOR_A_TABLE: [&str; 2] = ["left", "remain"];

/// Fails unless a legal `answer`, which has this `value`, says nothing else.
pub(crate) fn confirm(answer: &str, value: &Exact) -> Result<(), Reason> {
    // Results and remarks come only after an equals sign.
    if !answer.contains('=') && (answer.is_ascii() || !answer.contains('＝')) {
        return Ok(());
    }
    let bare = wrappers::remove(answer)?;
    // Each step of longer working was confirmed as it was played.
    match statements(bare).as_deref() {
        Ok([only]) if only.claim.is_some() => {
            steps(bare)?.iter().try_for_each(|stated| restatements::confirm(stated, value, []))?;
        }
        Ok([only]) => restatements::confirm(only, value, [])?,
        _ => {}
    }
    match remarks(bare).find(|remark| has_expression(remark)) {
        Some(remark) => Err(Unreadable::AnswerInRemark(remark.into()).into()),
        None => Ok(()),
    }
}

/// Whether a sign joins two numbers in it.
fn has_expression(remark: &str) -> bool {
    let remark = String::from_iter(remark.chars().map(narrow)).to_lowercase();
    let is_table = WORDS_FOR_A_TABLE.iter().any(|word| remark.contains(word));
    let is_digit = |sign: char| sign.is_ascii_digit();
    let is_joined = |end: usize| {
        let next = &remark[end..];
        let is_literal = [" -", "/"]
            .iter()
            .any(|sign| next.strip_prefix(sign).is_some_and(|rest| rest.starts_with(is_digit)));
        let between = next.trim_start_matches([' ', ')', ']', '}']);
        let operand = after_sign(between).or(next.trim_start_matches(')').strip_prefix('('));
        let starts_number =
            |text: &str| text.trim_start_matches([' ', '(', '[', '{', '-']).starts_with(is_digit);
        operand.is_some_and(starts_number) && !(is_table && is_literal)
    };
    remark.contains(r"frac{") || remark.match_indices(is_digit).any(|(at, _)| is_joined(at + 1))
}

fn after_sign(text: &str) -> Option<&str> {
    let after_usual = text.strip_prefix(|sign| Op::written(sign).is_some());
    after_usual.or_else(|| OTHER_SIGNS.iter().find_map(|sign| text.strip_prefix(sign)))
}
