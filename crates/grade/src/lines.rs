//! A legal answer as the expression or the steps that it was read as.

use countdown_core::{Request, Word, Words};

use crate::answer::{claimed_quotient, value_alone, value_of_words};
use crate::grammar::{Statement, parse, statements, steps};
use crate::{Reading, undress, working, wrappers};

/// The arithmetic of a legal `answer` as it was written, in postfix order: one line for an
/// expression, or one for each step of working.
pub fn lines(request: &Request, answer: &str, reading: Reading) -> Option<Vec<Words>> {
    let of_working = |steps: &[Statement<'_>]| {
        working::value(request, steps).ok()?;
        Some(steps.iter().map(|step| step.expression.words.clone()).collect())
    };
    read(request, answer, reading, |words| Some(vec![words.into()]), of_working)
}

/// What `of_expression` makes of an answer that is a legal expression, or else what `of_working`
/// makes of its steps. That must give `None` for steps that are illegal.
pub(crate) fn read<T>(
    request: &Request,
    answer: &str,
    reading: Reading,
    of_expression: impl Fn(&[Word]) -> Option<T>,
    of_working: impl Fn(&[Statement<'_>]) -> Option<T>,
) -> Option<T> {
    let of_words = |words: &[Word]| {
        value_of_words(request, words).ok()?;
        of_expression(words)
    };
    let answer = &*reading.spelling.numbers(answer);
    if reading.strict {
        return of_words(&parse(answer, true).ok()?);
    }
    let as_it_stands = || match &statements(wrappers::remove(answer).ok()?).ok()?[..] {
        [only] => {
            let quotient = || of_words(&parse(claimed_quotient(only)?, true).ok()?);
            value_alone(request, only).ok()?;
            of_words(&only.expression.words).or_else(quotient)
        }
        steps => of_working(steps),
    };
    as_it_stands().or_else(|| of_working(&steps(&undress::readable(answer)?).ok()?))
}
