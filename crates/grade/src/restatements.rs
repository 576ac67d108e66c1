//! What an expression is said to equal.

use countdown_core::written::{Exact, Statement, Word, quoted};
use countdown_core::{Illegal, Op};

/// Checks that every restatement has the `value` of the expression.
pub(crate) fn confirm(statement: &Statement<'_>, value: &Exact) -> Result<(), Illegal> {
    for other in &statement.restatements {
        match value.is_value_of(&other.words) {
            Some(true) => {}
            Some(false) => {
                let first = quoted(statement.expression.text);
                let second = quoted(other.text);
                return Err(Illegal::FalseStep(format!("{first} is {value}, not {second}")));
            }
            None => return Err(Illegal::DivisionByZero(quoted(other.text))),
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
