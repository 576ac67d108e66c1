//! Whole answers: one plain expression, or statements in any spelling.

use std::str::FromStr;

use super::expression::{Expression, Position, Word, Words, stray};
use super::illegal::{Illegal, MOST_BYTES, quoted, unreadable};
use super::signs::{self, Spelling, Token};
use super::tokens::Tokens;
use crate::{Expr, Tiles};

/// A restatement is not bound by the tiles, so this bounds the size of its arithmetic.
const MOST_RESTATED_WORDS: usize = 4 * Tiles::MAX;

/// An expression with what it is said to equal: a whole answer, or one step of working.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Statement<'a> {
    /// What comes first, unless that is only the result, as in `50 = (7 + 3) * 5`.
    pub expression: Expression<'a>,
    /// What it is said to equal.
    pub restatements: Vec<Expression<'a>>,
    /// The `952` of a plain answer that ends in `= 952`. It is not read.
    pub claim: Option<&'a str>,
}

/// The words of a plain answer.
pub fn parse(answer: &str, allow_negation: bool) -> Result<Words, Illegal> {
    if answer.len() > MOST_BYTES {
        return Err(Illegal::TooLong);
    }
    let text = match answer.split_once('=') {
        None => answer,
        Some((text, claim)) if is_claim(claim) => text,
        Some(_) => return unreadable("only the result may follow '='".into()),
    };
    let mut tokens = Tokens::new(text, Spelling::Plain)?;
    let position = if allow_negation { Position::First } else { Position::Unsigned };
    let expression = Expression::read(&mut tokens, position)?;
    if tokens.next == Token::End { Ok(expression.words) } else { Err(stray(&tokens)) }
}

/// An answer in any spelling. It is one statement, or working: several, each with a result.
/// Only working may have decimals.
pub fn statements(answer: &str) -> Result<Vec<Statement<'_>>, Illegal> {
    if answer.len() > MOST_BYTES {
        return Err(Illegal::TooLong);
    }
    let mut tokens = Tokens::new(answer, Spelling::Any)?;
    let mut all = Vec::with_capacity(1);
    while tokens.next != Token::End {
        let expression = Expression::read(&mut tokens, Position::First)?;
        let mut statement = Statement { expression, restatements: Vec::new(), claim: None };
        let is_plain = all.is_empty() && tokens.needed == Spelling::Plain;
        if is_plain && tokens.next == Token::Equals && is_claim(tokens.beyond()) {
            statement.claim = Some(tokens.beyond().trim());
            return Ok(vec![statement]);
        }
        statement.read_rest(&mut tokens)?;
        let is_working = !all.is_empty() || tokens.next != Token::End;
        if !is_working {
            statement.refuse_decimals()?;
        } else if statement.restatements.is_empty() {
            return unreadable(format!(
                "give one answer, or working with a result for each step; {} has none",
                quoted(statement.expression.text)
            ));
        }
        all.push(statement);
    }
    Ok(all)
}

/// Working in any spelling. Each step has its result, even if it is the only one.
pub fn steps(working: &str) -> Result<Vec<Statement<'_>>, Illegal> {
    if working.len() > MOST_BYTES {
        return Err(Illegal::TooLong);
    }
    let mut tokens = Tokens::new(working, Spelling::Any)?;
    let mut all = Vec::new();
    while tokens.next != Token::End {
        let expression = Expression::read(&mut tokens, Position::First)?;
        let mut step = Statement { expression, restatements: Vec::new(), claim: None };
        step.read_rest(&mut tokens)?;
        if step.restatements.is_empty() {
            let text = quoted(step.expression.text);
            return unreadable(format!("each step needs its result, but {text} has none"));
        }
        all.push(step);
    }
    Ok(all)
}

/// Whether `text` is a number and no more, such as `952`, `-7/2` or `2.67`.
fn is_claim(text: &str) -> bool {
    let digits = |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
    text.trim().trim_start_matches(['-', '−']).splitn(2, ['.', '/']).all(digits)
}

impl<'a> Statement<'a> {
    /// Reads up to the next statement: past a comma, a semicolon or a line end.
    fn read_rest(&mut self, tokens: &mut Tokens<'a>) -> Result<(), Illegal> {
        while tokens.take(Token::Equals)? {
            let mut other = Expression::read(tokens, Position::Result)?;
            if self.restatements.is_empty() && self.expression.is_number() && !other.is_number() {
                std::mem::swap(&mut self.expression, &mut other);
            }
            if other.words.len() > MOST_RESTATED_WORDS {
                return unreadable(format!("{} has too many numbers", quoted(other.text)));
            }
            self.restatements.push(other);
        }
        match tokens.next {
            Token::Comma => tokens.advance(),
            Token::End => Ok(()),
            Token::Close(_) => Err(stray(tokens)),
            _ if tokens.starts_line && !self.restatements.is_empty() => Ok(()),
            _ => Err(stray(tokens)),
        }
    }

    /// Fails if it has a decimal that is not whole.
    pub fn refuse_decimals(&self) -> Result<(), Illegal> {
        let expressions = std::iter::once(&self.expression).chain(&self.restatements);
        match expressions.flat_map(|expression| &expression.decimals).next() {
            Some((_, written)) => Err(signs::not_whole(written)),
            None => Ok(()),
        }
    }
}

impl FromStr for Expr {
    type Err = Illegal;

    /// Reads an infix expression of at most 64 numbers, as [`check`](crate::check) does.
    fn from_str(text: &str) -> Result<Self, Illegal> {
        let tokens = parse(text, false)?.into_iter().filter_map(|word| match word {
            Word::Number(tile) => Some(crate::Token::Tile(tile as u64)),
            Word::Op(op) => Some(crate::Token::Op(op)),
            Word::Negate => None,
        });
        match Expr(tokens.collect()) {
            expr if expr.tile_count() <= Tiles::MAX => Ok(expr),
            _ => unreadable(format!("an expression has at most {} numbers", Tiles::MAX)),
        }
    }
}
