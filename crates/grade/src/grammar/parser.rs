//! Whole answers: one plain expression, or statements in any spelling.

use countdown_core::{Expr, Tiles, Word, Words};
use countdown_game::{MOST_BYTES, Reason, Unreadable};

use super::expression::{Expression, Standing, stray};
use super::signs::{Syntax, Token};
use super::tokens::Tokens;

/// A restatement is not bound by the tiles, so this bounds the size of its arithmetic.
const MOST_RESTATED_WORDS: usize = 4 * Tiles::MAX;

/// An expression with what it is said to equal: a whole answer, or one step of working.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Statement<'a> {
    /// What comes first, unless that is only the result, as in `50 = (7 + 3) * 5`.
    pub(crate) expression: Expression<'a>,
    /// What it is said to equal.
    pub(crate) restatements: Vec<Expression<'a>>,
    /// The `952` of a plain answer that ends in `= 952`. It is not read.
    pub(crate) claim: Option<&'a str>,
}

/// The words of a plain answer.
pub fn parse(answer: &str, allow_negation: bool) -> Result<Words, Reason> {
    if answer.len() > MOST_BYTES {
        return Err(Unreadable::TooLong.into());
    }
    let text = match answer.split_once('=') {
        None => answer,
        Some((text, claim)) if is_claim(claim) => text,
        Some(_) => return Err(Unreadable::MoreThanResult.into()),
    };
    let mut tokens = Tokens::new(text, Syntax::Plain)?;
    let standing = if allow_negation { Standing::First } else { Standing::Unsigned };
    let expression = Expression::read(&mut tokens, standing)?;
    if tokens.next == Token::End { Ok(expression.words) } else { Err(stray(&tokens)) }
}

/// An answer in any spelling. It is one statement, or working: several, each with a result.
/// Only working may have decimals.
pub(crate) fn statements(answer: &str) -> Result<Vec<Statement<'_>>, Reason> {
    if answer.len() > MOST_BYTES {
        return Err(Unreadable::TooLong.into());
    }
    let mut tokens = Tokens::new(answer, Syntax::Any)?;
    let mut all = Vec::with_capacity(1);
    while tokens.next != Token::End {
        let expression = Expression::read(&mut tokens, Standing::First)?;
        let mut statement = Statement { expression, restatements: Vec::new(), claim: None };
        let is_plain = all.is_empty() && tokens.needed == Syntax::Plain;
        if is_plain && tokens.next == Token::Equals && is_claim(tokens.beyond()) {
            statement.claim = Some(tokens.beyond().trim());
            return Ok(vec![statement]);
        }
        statement.read_rest(&mut tokens)?;
        let is_working = !all.is_empty() || tokens.next != Token::End;
        if !is_working {
            statement.refuse_decimals()?;
        } else if statement.restatements.is_empty() {
            return Err(
                Unreadable::NeitherAnswerNorWorking(statement.expression.text.into()).into()
            );
        }
        all.push(statement);
    }
    Ok(all)
}

/// Working in any spelling. Each step has its result, even if it is the only one.
pub(crate) fn steps(working: &str) -> Result<Vec<Statement<'_>>, Reason> {
    if working.len() > MOST_BYTES {
        return Err(Unreadable::TooLong.into());
    }
    let mut tokens = Tokens::new(working, Syntax::Any)?;
    let mut all = Vec::new();
    while tokens.next != Token::End {
        let expression = Expression::read(&mut tokens, Standing::First)?;
        let mut step = Statement { expression, restatements: Vec::new(), claim: None };
        step.read_rest(&mut tokens)?;
        if step.restatements.is_empty() {
            return Err(Unreadable::NoResult(step.expression.text.into()).into());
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
    fn read_rest(&mut self, tokens: &mut Tokens<'a>) -> Result<(), Reason> {
        while tokens.take(Token::Equals)? && tokens.next != Token::End {
            let mut other = Expression::read(tokens, Standing::Result)?;
            if self.restatements.is_empty() && self.expression.is_number() && !other.is_number() {
                std::mem::swap(&mut self.expression, &mut other);
            }
            if other.words.len() > MOST_RESTATED_WORDS {
                return Err(Unreadable::LongRestatement(other.text.into()).into());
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
    pub(crate) fn refuse_decimals(&self) -> Result<(), Reason> {
        let expressions = std::iter::once(&self.expression).chain(&self.restatements);
        match expressions.flat_map(|expression| &expression.decimals).next() {
            Some(&(_, written)) => Err(Unreadable::Decimal(written.into()).into()),
            None => Ok(()),
        }
    }
}

/// A plain answer with no leading minus, as an expression.
pub fn parse_expr(answer: &str) -> Result<Expr, Reason> {
    let tokens = parse(answer, false)?.into_iter().filter_map(|word| match word {
        Word::Number(tile) => Some(countdown_core::Token::Tile(tile as u64)),
        Word::Op(op) => Some(countdown_core::Token::Op(op)),
        Word::Negate => None,
    });
    let expr = Expr::from_postfix(Vec::from_iter(tokens)).ok_or(Reason::Empty)?;
    if expr.tile_count() > countdown_game::MOST_NUMBERS {
        Err(Unreadable::TooManyNumbers.into())
    } else {
        Ok(expr)
    }
}
