//! Working: reading each step as numbers of the table, for the game to play.

use countdown_core::{Exact, Request, Word};
use countdown_game::{Game, Move, Reason};

use crate::grammar::{Expression, Statement};
use crate::restatements::{confirm, literals};

/// The words of a decimal: two numbers and their division.
const DECIMAL_WORDS: usize = 3;

/// The result of the last step, if every step is legal.
pub(crate) fn value(request: &Request, steps: &[Statement<'_>]) -> Result<Exact, Reason> {
    let mut game = Game::from(request);
    for step in steps {
        // Nearly every step is one move. If that is refused, its whole line says better why.
        match as_move(step).map(|simple| game.play(simple).is_ok()) {
            Some(true) => confirm_result(&game, step)?,
            _ => drop(play(&mut game, step)?),
        }
    }
    game.answer().cloned()
}

/// A step that is two whole numbers and a sign, with no decimal in it.
fn as_move(step: &Statement<'_>) -> Option<Move> {
    let [Word::Number(left), Word::Number(right), Word::Op(op)] = step.expression.words[..] else {
        return None;
    };
    step.refuse_decimals().is_ok().then(|| Move { left: left.into(), op, right: right.into() })
}

/// Fails unless a step that was just played states its true result.
fn confirm_result(game: &Game, step: &Statement<'_>) -> Result<(), Reason> {
    let others = game.table().take(game.table().len() - 1);
    game.table().last().map_or(Ok(()), |value| confirm(step, value, others))
}

/// A step as the game took it.
pub(crate) struct Played {
    pub(crate) terms: Vec<Word<Exact>>,
    /// Where each of its numbers was.
    pub(crate) places: Vec<usize>,
}

/// Makes a step. After a false result, the game has the true one.
pub(crate) fn play(game: &mut Game, step: &Statement<'_>) -> Result<Played, Reason> {
    if !game.rules().fractions {
        step.refuse_decimals()?;
    }
    let Taken { terms, lacking_decimal, .. } = read(game, &step.expression);
    let places = game.play_line(&terms, step.expression.text).map_err(|mut reason| {
        if let Reason::NotOnTable(missing) = &mut reason {
            missing.decimal = lacking_decimal.map(str::to_owned);
        }
        reason
    })?;
    confirm_result(game, step)?;
    Ok(Played { terms, places })
}

/// A step with each of its literals as one number.
struct Taken<'a> {
    terms: Vec<Word<Exact>>,
    /// Whether the table has all of those.
    is_on_table: bool,
    /// The first that it lacks, if that is a decimal.
    lacking_decimal: Option<&'a str>,
}

/// A step that is just `8 / 3` divides an 8 by a 3 if it can, even beside an earlier 8/3.
fn read<'a>(game: &Game, step: &Expression<'a>) -> Taken<'a> {
    let words = step.words.len();
    let could_name_a_result = words >= DECIMAL_WORDS
        && literals(&step.words).contains(&words)
        && game.table().any(|number| !number.is_whole());
    if could_name_a_result
        && let divided = read_within(game, step, DECIMAL_WORDS - 1)
        && divided.is_on_table
    {
        return divided;
    }
    read_within(game, step, words)
}

/// Reads a step with no number of more than `longest` words.
fn read_within<'a>(game: &Game, step: &Expression<'a>, longest: usize) -> Taken<'a> {
    let mut taken = Taken { terms: Vec::new(), is_on_table: true, lacking_decimal: None };
    let mut spare = Vec::from_iter(game.table());
    let mut next_word = 0;
    while let Some(&word) = step.words.get(next_word) {
        let Word::Number(number) = word else {
            taken.terms.push(if let Word::Op(op) = word { Word::Op(op) } else { Word::Negate });
            next_word += 1;
            continue;
        };
        let words = &step.words[next_word..];
        let decimal = step.decimals.iter().find(|&&(start, _)| start == next_word);
        // `(8/3)` is an earlier result if there is one, and else 8 and 3. The value is the same.
        // A decimal is never two tiles.
        let shortest = if decimal.is_some() { DECIMAL_WORDS } else { 1 };
        let mut lengths =
            literals(words).iter().filter(|length| (shortest..=longest).contains(length));
        let place = |&length: &usize| {
            let value = named(&words[..length])?;
            Some((length, spare.iter().position(|&other| *other == value)?))
        };
        let Some((length, at)) = lengths.find_map(place) else {
            // The game names the first number that it lacks, and looks no further.
            taken.terms.push(Word::Number(named(&words[..shortest]).unwrap_or(number.into())));
            taken.is_on_table = false;
            taken.lacking_decimal = decimal.map(|&(_, written)| written);
            break;
        };
        taken.terms.push(Word::Number(spare.swap_remove(at).clone()));
        next_word += length;
    }
    taken
}

/// The value of a literal that is written as results are: `6 / 3` is a step, and not the number 2.
fn named(literal: &[Word]) -> Option<Exact> {
    let value = Exact::of_words(literal)?;
    let mut numbers = literal
        .iter()
        .filter_map(|word| if let Word::Number(number) = word { Some(number) } else { None });
    let is_in_lowest_terms = match (numbers.next()?, numbers.next()) {
        (above, Some(below)) => {
            value.to_string().trim_start_matches('-') == format!("{above}/{below}")
        }
        (_, None) => true,
    };
    is_in_lowest_terms.then_some(value)
}
