//! One answer: what it says, and then what it is worth.

use countdown_core::{Exact, Request, Word};
use countdown_game::{MOST_BYTES, Reason, Referee, Unreadable};

use crate::grammar::{Statement, parse, statements, steps};
use crate::{Reading, restatements, undress, working, wrappers};

const WAYS_TO_SAY_NONE: [&str; 7] =
    ["no", "none", "no solution", "no solution exists", "not possible", "impossible", "unsolvable"];

/// No way to say that is longer, with its wrappers, and nor is a number alone.
const LONGEST_PHRASE: usize = 256;

/// Whether the answer is that there is none.
pub(crate) fn says_none(answer: &str) -> bool {
    let is_short = answer.len() <= LONGEST_PHRASE;
    let Some(bare) = is_short.then(|| wrappers::remove(answer).ok()).flatten() else {
        return false;
    };
    let spaced = bare.replace(r"\_", " ").replace('_', " ").to_ascii_lowercase();
    let words = ["there is ", "it is "].iter().find_map(|start| spaced.strip_prefix(start));
    WAYS_TO_SAY_NONE.contains(&words.unwrap_or(&spaced))
}

/// The same, or a sentence with words to that effect.
pub(crate) fn mentions_none(text: &str) -> bool {
    says_none(text) || text.to_ascii_lowercase().contains("no solution")
}

/// Whether a text can be read as an answer.
///
/// This never looks at the puzzle. If it did, a wrong answer could be passed over for a right one.
pub(crate) fn is_readable(text: &str, reading: Reading) -> bool {
    let text = &*reading.spelling.numbers(text);
    if text.len() > MOST_BYTES {
        false
    } else if reading.accept_none && says_none(text) {
        true
    } else if reading.strict {
        parse(text, true).is_ok()
    } else {
        wrappers::remove(text).and_then(statements).is_ok() || undress::readable(text).is_some()
    }
}

/// The value of a text that is one number alone.
pub(crate) fn lone_number(text: &str) -> Option<Exact> {
    // Most answers show at a glance that they have two numbers, which saves reading them twice.
    let mut numbers = text
        .as_bytes()
        .split(|byte| !byte.is_ascii_digit() && *byte != b'.')
        .filter(|run| run.iter().any(u8::is_ascii_digit));
    if text.len() > LONGEST_PHRASE || numbers.nth(1).is_some() {
        return None;
    }
    let [only] = &wrappers::remove(text).and_then(statements).ok()?[..] else { return None };
    only.expression.is_number().then(|| Exact::of_words(&only.expression.words))?
}

/// The value of an answer, if it is legal.
pub(crate) fn value(request: &Request, answer: &str, reading: Reading) -> Result<Exact, Reason> {
    if answer.len() > MOST_BYTES {
        return Err(Unreadable::TooLong.into());
    }
    if reading.strict {
        return value_of_words(request, &parse(answer, request.rules().fractions)?);
    }
    // What is legal as it stands means what it says, so `- 3 + 7 = 4` has no bullet.
    value_as_it_stands(request, answer).or_else(|reason| match undress::readable(answer) {
        Some(bare) => working::value(request, &steps(&bare)?),
        None => Err(reason),
    })
}

fn value_as_it_stands(request: &Request, answer: &str) -> Result<Exact, Reason> {
    match &statements(wrappers::remove(answer)?)?[..] {
        [only] => value_alone(request, only),
        steps => working::value(request, steps),
    }
}

pub(crate) fn value_alone(request: &Request, statement: &Statement<'_>) -> Result<Exact, Reason> {
    let value = value_of_words(request, &statement.expression.words);
    // Where 24 alone is no answer, `24 = 48/2` has its result first.
    if value.is_err()
        && let Some(quotient) = claimed_quotient(statement)
    {
        return value_of_words(request, &parse(quotient, request.rules().fractions)?);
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

/// The value of an expression that is a whole answer, if it is legal.
pub(crate) fn value_of_words(request: &Request, words: &[Word]) -> Result<Exact, Reason> {
    // Tiles first: that bounds the size of the arithmetic.
    check_tiles(request, words)?;
    Referee(request.rules()).value(words)
}

fn check_tiles(request: &Request, words: &[Word]) -> Result<(), Reason> {
    let tiles = request.tiles();
    let mut used = 0u64;
    let is_spare = |used: u64, at: usize| (used >> at) & 1 == 0;
    for word in words {
        let &Word::Number(number) = word else { continue };
        let copies = (0..tiles.len()).filter(|&at| i128::from(tiles[at]) == number);
        let Some(at) = copies.clone().find(|&at| is_spare(used, at)) else {
            let used = words.iter().filter(|&other| other == word).count();
            return Err(match copies.count() {
                0 => Reason::NotATile(number),
                given => Reason::Overused { tile: number as u64, used, given },
            });
        };
        used |= 1 << at;
    }
    if request.rules().use_all && (used.count_ones() as usize) < tiles.len() {
        let spare = (0..tiles.len()).filter(|&at| is_spare(used, at));
        return Err(Reason::Unused(spare.map(|at| tiles[at]).collect()));
    }
    Referee(request.rules()).allow_tiles(tiles, used)
}
