//! One answer: what it says, and then what it is worth.

use countdown_core::written::{
    Exact, MOST_BYTES, Statement, Word, Words, parse, statements, steps,
};
use countdown_core::{Illegal, Question, Reason};

use crate::{Reading, restatements, undress, working, wrappers};

const WAYS_TO_SAY_NONE: [&str; 7] =
    ["no", "none", "no solution", "no solution exists", "not possible", "impossible", "unsolvable"];

/// Whether the answer is that there is none, and the `reading` accepts that.
pub(crate) fn says_none(answer: &str, reading: Reading) -> bool {
    if !reading.accept_none || answer.len() > MOST_BYTES {
        return false;
    }
    let Ok(bare) = wrappers::remove(answer) else { return false };
    // Words in LaTeX are set as text.
    let words = bare.strip_prefix(r"\text{").and_then(|rest| rest.strip_suffix('}'));
    let words = words.map_or(bare, |words| words.trim().trim_end_matches('.'));
    let is_short = words.len() <= 2 * "no solution exists".len();
    let spaced = || words.replace(r"\_", " ").replace('_', " ");
    is_short && WAYS_TO_SAY_NONE.contains(&spaced().to_ascii_lowercase().as_str())
}

/// Whether a text can be read as an answer, and is more than a lone number.
///
/// This never looks at the puzzle. If it did, a wrong answer could be passed over for a right one.
pub(crate) fn is_attempt(text: &str, reading: Reading) -> bool {
    if text.len() > MOST_BYTES {
        return false;
    }
    if says_none(text, reading) {
        return true;
    }
    if reading.strict {
        let has_a_step = |words: Words| words.iter().any(|word| matches!(word, Word::Op(_)));
        return parse(text, true).is_ok_and(has_a_step);
    }
    match wrappers::remove(text).and_then(statements).as_deref() {
        Ok([only]) => !only.expression.is_number() || claimed_quotient(only).is_some(),
        Ok(_) => true,
        Err(_) => undress::readable(text).is_some(),
    }
}

/// The value of an answer, if it is legal.
pub(crate) fn value(
    question: &Question<'_>,
    answer: &str,
    reading: Reading,
) -> Result<Exact, Reason> {
    if answer.len() > MOST_BYTES {
        return Err(Illegal::TooLong.into());
    }
    // Without a 0 among the tiles, `0x32` is illegal as a product too.
    if question.tiles().contains(&0) {
        refuse_hexadecimal(answer)?;
    }
    if reading.strict {
        return question.judge(&parse(answer, question.rules().fractions)?);
    }
    // What is legal as it stands means what it says, so `- 3 + 7 = 4` has no bullet.
    value_as_it_stands(question, answer).or_else(|reason| match undress::readable(answer) {
        Some(bare) => working::value(question, &steps(&bare)?),
        None => Err(reason),
    })
}

fn value_as_it_stands(question: &Question<'_>, answer: &str) -> Result<Exact, Reason> {
    match &statements(wrappers::remove(answer)?)?[..] {
        [only] => value_alone(question, only),
        steps => working::value(question, steps),
    }
}

pub(crate) fn value_alone(
    question: &Question<'_>,
    statement: &Statement<'_>,
) -> Result<Exact, Reason> {
    let value = question.judge(&statement.expression.words);
    // Where 24 alone is no answer, `24 = 48/2` has its result first.
    if value.is_err()
        && let Some(quotient) = claimed_quotient(statement)
    {
        return question.judge(&parse(quotient, question.rules().fractions)?);
    }
    let value = value?;
    if !restatements::is_only_a_claim(statement) {
        restatements::confirm(statement, &value, [])?;
    }
    Ok(value)
}

/// The `48/2` of `24 = 48/2`.
pub(crate) fn claimed_quotient<'a>(statement: &Statement<'a>) -> Option<&'a str> {
    statement.claim.filter(|claim| statement.expression.is_number() && claim.contains('/'))
}

/// Refuses `0x32`, which is a product to a pupil and 50 to a program.
fn refuse_hexadecimal(answer: &str) -> Result<(), Illegal> {
    let padded = [b" ", answer.as_bytes()].concat();
    for four in padded.windows(4) {
        if let [before, b'0', b'x' | b'X', b'0'..=b'9'] = four
            && !before.is_ascii_digit()
        {
            let problem = "'0x' could start a hexadecimal number: write 0 * instead";
            return Err(Illegal::Ambiguous(problem.into()));
        }
    }
    Ok(())
}
