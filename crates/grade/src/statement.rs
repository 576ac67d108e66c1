//! An expression with what it is said to equal: a whole answer, or one step of working.

use countdown_core::written::{Exact, evaluate};
use countdown_core::{Illegal, Tiles};

use crate::expression::Expression;
use crate::tokens::{Token, Tokens, quoted, unreadable};

/// A restatement is not bound by the tiles, so this bounds the size of its arithmetic.
const MOST_WORDS: usize = 4 * Tiles::MAX;

pub(crate) struct Statement<'a> {
    pub(crate) expression: Expression<'a>,
    pub(crate) restatements: Vec<Expression<'a>>,
}

impl<'a> Statement<'a> {
    /// Reads up to the next statement: past a comma, a semicolon or a line end.
    pub(crate) fn read(tokens: &mut Tokens<'a>) -> Result<Self, Illegal> {
        let (mut expression, mut restatements) = (Expression::read(tokens, false)?, Vec::new());
        while tokens.take(Token::Equals)? {
            restatements.push(Expression::read(tokens, true)?);
        }
        // The result may come first: `50 = (7 + 3) * 5`.
        if let Some(second) = restatements.first_mut()
            && expression.is_whole_number()
            && !second.is_whole_number()
        {
            std::mem::swap(&mut expression, second);
        }
        match tokens.next {
            Token::Comma => tokens.advance()?,
            Token::End => {}
            Token::Close(close) => {
                return unreadable(format!("'{close}' has no opening bracket to match it"));
            }
            _ if tokens.starts_line && !restatements.is_empty() => {}
            _ => return unreadable(format!("a sign is missing {}", tokens.place())),
        }
        Ok(Self { expression, restatements })
    }

    /// Whether all that it adds is `= 952`, which a whole answer need not get right.
    pub(crate) fn has_only_a_claim(&self) -> bool {
        matches!(&self.restatements[..], [only] if only.is_literal())
    }

    /// Checks that every restatement has the `value` of the expression.
    pub(crate) fn confirm(&self, value: &Exact) -> Result<(), Illegal> {
        for other in &self.restatements {
            if other.words.len() > MOST_WORDS {
                return unreadable(format!("{} has too many numbers", quoted(other.text)));
            }
            if evaluate(&other.words, true)? != *value {
                let (first, second) = (quoted(self.expression.text), quoted(other.text));
                return Err(Illegal::FalseStep(format!("{first} is {value}, not {second}")));
            }
        }
        Ok(())
    }
}
