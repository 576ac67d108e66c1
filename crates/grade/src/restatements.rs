//! What an expression is said to equal.

use countdown_core::{Exact, Op, Word};
use countdown_game::{FalseResult, Reason};

use crate::grammar::Statement;

/// Checks that every restatement has the `value` of the expression. In working, the `others` are
/// what else is on the table.
pub(crate) fn confirm<'a>(
    statement: &Statement<'_>,
    value: &Exact,
    others: impl IntoIterator<Item = &'a Exact>,
) -> Result<(), Reason> {
    for other in &statement.restatements {
        match value.is_value_of(&other.words) {
            Some(true) => {}
            Some(false) => {
                return Err(Reason::FalseResult(Box::new(FalseResult {
                    expression: statement.expression.text.into(),
                    value: value.clone(),
                    claim: other.text.into(),
                    others: others.into_iter().cloned().collect(),
                })));
            }
            None => return Err(Reason::ResultByZero(other.text.into())),
        }
    }
    Ok(())
}

/// Whether all that a statement adds is `= 952`, which a whole answer need not get right.
pub(crate) fn is_only_a_claim(statement: &Statement<'_>) -> bool {
    match &statement.restatements[..] {
        [only] => literals(&only.words).contains(&only.words.len()),
        _ => false,
    }
}

/// The lengths of the literals that `words` start with, longest first: `-8/3`, `-8` and `8`.
pub(crate) fn literals(words: &[Word]) -> &'static [usize] {
    use Word::{Negate, Number};
    match words {
        [Number(_), Negate, Number(_), Word::Op(Op::Div), ..] => &[4, 2, 1],
        [Number(_), Number(_), Word::Op(Op::Div), Negate, ..] => &[4, 3, 1],
        [Number(_), Number(_), Word::Op(Op::Div), ..] => &[3, 1],
        [Number(_), Negate, ..] => &[2, 1],
        [Number(_), ..] => &[1],
        _ => &[],
    }
}
