//! Working: each step takes its numbers off the table and puts its result there.

use countdown_core::written::{Exact, Expression, Statement, Word, evaluate, quoted};
use countdown_core::{Illegal, Question};

use crate::restatements::{confirm, literals};

/// The words of a decimal: two numbers and their division.
const DECIMAL_WORDS: usize = 3;

/// The result of the last step, if every step is legal.
pub(crate) fn value(question: &Question<'_>, steps: &[Statement<'_>]) -> Result<Exact, Illegal> {
    let mut table = Table::new(question);
    steps.iter().try_for_each(|step| table.play(question, step))?;
    let result = table.0.pop().ok_or(Illegal::Empty)?;
    if !question.allows_left_over(table.0.len()) {
        return Err(Illegal::LeftOver(listed(&table.0)));
    }
    question.check_used(result.tiles)?;
    Ok(result.value)
}

/// The tiles not yet used, and the results not yet used again.
#[derive(Clone)]
pub(crate) struct Table(Vec<Item>);

#[derive(Clone)]
struct Item {
    value: Exact,
    /// A bit for each tile that went into it.
    tiles: u64,
}

impl Table {
    pub(crate) fn new(question: &Question<'_>) -> Self {
        let tile =
            |(&tile, at): (&u64, u32)| Item { value: i128::from(tile).into(), tiles: 1 << at };
        Self(question.tiles().iter().zip(0..).map(tile).collect())
    }

    pub(crate) fn values(&self) -> Vec<Exact> {
        self.0.iter().map(|item| item.value.clone()).collect()
    }

    /// Makes a step. After an illegal one the table is of no use.
    pub(crate) fn play(
        &mut self,
        question: &Question<'_>,
        step: &Statement<'_>,
    ) -> Result<(), Illegal> {
        if !question.rules().fractions {
            step.refuse_decimals()?;
        }
        let tiles = self.take_operands(&step.expression)?;
        let value = question.step(&step.expression.words)?;
        confirm(step, &value).map_err(|reason| self.explain(reason))?;
        self.0.push(Item { value, tiles });
        Ok(())
    }

    /// A step that is just `8 / 3` divides an 8 by a 3 if it can, even beside an earlier 8/3.
    fn take_operands(&mut self, step: &Expression<'_>) -> Result<u64, Illegal> {
        let words = step.words.len();
        let could_name_a_result = words >= DECIMAL_WORDS
            && literals(&step.words).contains(&words)
            && self.0.iter().any(|item| !item.value.is_whole());
        if could_name_a_result {
            let mut divided = self.clone();
            if let Ok(tiles) = divided.take_all(step, DECIMAL_WORDS - 1) {
                *self = divided;
                return Ok(tiles);
            }
        }
        self.take_all(step, words)
    }

    /// Gives the tiles that went into the step, no number of which has more than `longest` words.
    /// A result is taken before a tile of the same value.
    fn take_all(&mut self, step: &Expression<'_>, longest: usize) -> Result<u64, Illegal> {
        let mut next_word = 0;
        let mut taken = 0;
        while let Some(word) = step.words.get(next_word) {
            let &Word::Number(number) = word else {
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
            let spare = &self.0[taken..];
            let place = |&length: &usize| {
                let value = named(&words[..length])?;
                Some((length, spare.iter().rposition(|other| other.value == value)?))
            };
            let Some((length, at)) = lengths.find_map(place) else {
                return Err(self.lacks(step, number, decimal.map(|&(_, written)| written), taken));
            };
            // What is taken gathers at the front, and the rest keeps its order.
            self.0[taken..=taken + at].rotate_right(1);
            next_word += length;
            taken += 1;
        }
        Ok(self.0.drain(..taken).fold(0, |tiles, item| tiles | item.tiles))
    }

    /// Why a `number` of the step, perhaps the start of a `decimal`, is not among the spare items.
    fn lacks(
        &self,
        step: &Expression<'_>,
        number: i128,
        decimal: Option<&str>,
        taken: usize,
    ) -> Illegal {
        let is_taken = self.0[..taken].iter().any(|item| item.value == number.into());
        let needed = match decimal {
            Some(written) => written.to_owned(),
            None if is_taken => format!("another {number}"),
            None => number.to_string(),
        };
        let table = listed(&self.0);
        Illegal::NotOnTable(format!(
            "{} needs {needed}, but the table has {table}",
            quoted(step.text)
        ))
    }

    fn explain(&self, reason: Illegal) -> Illegal {
        match reason {
            Illegal::FalseStep(fault) if !self.0.is_empty() => {
                Illegal::FalseStep(format!("{fault}; the table also has {}", listed(&self.0)))
            }
            other => other,
        }
    }
}

/// The value of a literal that is written as results are: `6 / 3` is a step, and not the number 2.
fn named(literal: &[Word]) -> Option<Exact> {
    let value = evaluate(literal, true).ok()?;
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

fn listed(items: &[Item]) -> String {
    items.iter().map(|item| item.value.to_string()).collect::<Vec<_>>().join(", ")
}
