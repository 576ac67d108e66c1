//! Working: each step takes its numbers off the table and puts its result there.

use countdown_core::written::{Exact, Word, evaluate};
use countdown_core::{Illegal, Question};

use crate::expression::{Expression, literals};
use crate::statement::Statement;
use crate::tokens::{Tokens, quoted, unreadable};

/// The result of the last step, if every step is legal. The `first` has been read.
pub(crate) fn value<'a>(
    question: &Question<'_>,
    first: Statement<'a>,
    tokens: &mut Tokens<'a>,
) -> Result<Exact, Illegal> {
    let tile = |(&tile, at): (&u64, u32)| Item { value: i128::from(tile).into(), tiles: 1 << at };
    let mut table = Table(question.tiles().iter().zip(0..).map(tile).collect());
    let mut step = first;
    loop {
        if step.restatements.is_empty() {
            let text = quoted(step.expression.text);
            return unreadable(format!(
                "give one answer, or working with a result for each step; {text} has none"
            ));
        }
        let tiles = table.take_all(&step.expression)?;
        let result = question.step(&step.expression.words)?;
        step.confirm(&result).map_err(|reason| table.explain(reason))?;
        if tokens.is_finished() {
            let is_legal = question.allows_left_over(table.0.len());
            return if is_legal {
                question.check_used(tiles).map(|()| result)
            } else {
                Err(Illegal::LeftOver(listed(&table.0)))
            };
        }
        table.0.push(Item { value: result, tiles });
        step = Statement::read(tokens)?;
    }
}

/// The tiles not yet used, and the results not yet used again.
struct Table(Vec<Item>);

struct Item {
    value: Exact,
    /// A bit for each tile that went into it.
    tiles: u64,
}

impl Table {
    /// Gives the tiles that went into the step. A result is taken before a tile of the same value.
    fn take_all(&mut self, step: &Expression<'_>) -> Result<u64, Illegal> {
        let (mut words, mut taken) = (&step.words[..], 0);
        while let [first, rest @ ..] = words {
            let Word::Number(number) = first else {
                words = rest;
                continue;
            };
            // `(8/3)` is an earlier result if there is one, and else 8 and 3. The value is the same.
            let spare = &self.0[taken..];
            let place = |length| {
                let value = named(&words[..length])?;
                Some((length, spare.iter().rposition(|other| other.value == value)?))
            };
            let Some((length, at)) = literals(words).find_map(place) else {
                let again = if self.0[..taken].iter().any(|item| item.value == Exact::from(*number))
                {
                    "another "
                } else {
                    ""
                };
                let (step, table) = (quoted(step.text), listed(&self.0));
                return Err(Illegal::NotOnTable(format!(
                    "{step} needs {again}{number}, but the table has {table}"
                )));
            };
            self.0[taken..=taken + at].rotate_right(1);
            (words, taken) = (&words[length..], taken + 1);
        }
        Ok(self.0.drain(..taken).fold(0, |tiles, item| tiles | item.tiles))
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
