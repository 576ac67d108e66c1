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
    let mut table = Table(question.tiles().iter().map(|&tile| i128::from(tile).into()).collect());
    let mut step = first;
    loop {
        if step.restatements.is_empty() {
            let text = quoted(step.expression.text);
            return unreadable(format!(
                "give one answer, or working with a result for each step; {text} has none"
            ));
        }
        table.take_all(&step.expression)?;
        let result = question.step(&step.expression.words)?;
        step.confirm(&result).map_err(|reason| table.explain(reason))?;
        if tokens.is_finished() {
            let is_legal = question.allows_left_over(table.0.len());
            return if is_legal { Ok(result) } else { Err(Illegal::LeftOver(listed(&table.0))) };
        }
        table.0.push(result);
        step = Statement::read(tokens)?;
    }
}

/// The tiles not yet used, and the results not yet used again.
struct Table(Vec<Exact>);

impl Table {
    fn take_all(&mut self, step: &Expression<'_>) -> Result<(), Illegal> {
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
                Some((length, spare.iter().position(|other| *other == value)?))
            };
            let Some((length, at)) = literals(words).find_map(place) else {
                let again =
                    if self.0[..taken].contains(&Exact::from(*number)) { "another " } else { "" };
                let (step, table) = (quoted(step.text), listed(&self.0));
                return Err(Illegal::NotOnTable(format!(
                    "{step} needs {again}{number}, but the table has {table}"
                )));
            };
            self.0[taken..=taken + at].rotate_right(1);
            (words, taken) = (&words[length..], taken + 1);
        }
        self.0.drain(..taken);
        Ok(())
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

fn listed(values: &[Exact]) -> String {
    values.iter().map(Exact::to_string).collect::<Vec<_>>().join(", ")
}
