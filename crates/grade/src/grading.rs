//! From a text to its verdict.

use countdown_core::written::{Exact, MOST_BYTES, parse};
use countdown_core::{Illegal, Question, Verdict};

use crate::statement::Statement;
use crate::tokens::{Tokens, refuse_hexadecimal};
use crate::{find, working, wrappers};

/// How a text is read. The default takes all of it as the answer, in any known spelling.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reading {
    /// Only a plain expression is read.
    pub strict: bool,
    /// The answer is looked for in a longer text.
    pub extract: bool,
}

/// A verdict, and what it is about.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Graded<'a> {
    /// What the answer is worth.
    pub verdict: Verdict,
    /// The part of the text that was judged, unless none was found.
    pub answer: Option<&'a str>,
}

/// Judges the answer that `text` is, or holds.
pub fn grade<'a>(question: &Question<'_>, text: &'a str, reading: Reading) -> Graded<'a> {
    let found = if reading.extract { find::answer(text) } else { Ok(text) };
    let answer = found.as_ref().ok().copied();
    let value = found.and_then(|answer| value(question, answer, reading.strict));
    Graded { verdict: question.verdict(value), answer }
}

fn value(question: &Question<'_>, answer: &str, is_strict: bool) -> Result<Exact, Illegal> {
    if answer.len() > MOST_BYTES {
        return Err(Illegal::TooLong);
    }
    // Without a 0 among the tiles, `0x32` is illegal as a product too.
    if question.tiles().contains(&0) {
        refuse_hexadecimal(answer)?;
    }
    let bare = if is_strict { answer } else { wrappers::remove(answer)? };
    // A plain answer goes to the strict reader, and so cannot get another verdict here.
    match parse(bare, question.rules().fractions) {
        Ok(words) => return question.value(&words),
        Err(reason) if is_strict => return Err(reason),
        Err(_) => {}
    }
    let mut tokens = Tokens::new(bare)?;
    let first = Statement::read(&mut tokens)?;
    if !tokens.is_finished() {
        return working::value(question, first, &mut tokens);
    }
    let value = question.value(&first.expression.words)?;
    if !first.has_only_a_claim() {
        first.confirm(&value)?;
    }
    Ok(value)
}
