//! Infix text to postfix words. Waiting signs are kept in a list, so nothing recurses.

use std::str::FromStr;

use smallvec::SmallVec;

use super::illegal::{Illegal, MOST_BYTES, MOST_DEPTH};
use crate::numerals::excerpt;
use crate::{Expr, Op, Tiles, Token};

/// An expression in postfix order. One of ordinary length needs no allocation.
pub type Words = SmallVec<[Word; 16]>;

/// One word of a written expression.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Word {
    /// Pushes a number.
    Number(i128),
    /// Replaces the top two values with their result.
    Op(Op),
    /// Changes the sign of the top value.
    Negate,
}

#[derive(Default)]
struct Parser {
    output: Words,
    /// Signs that wait for their right operand.
    waiting: SmallVec<[Word; 8]>,
    /// For each open bracket: its partner, and how many signs were waiting outside it.
    brackets: SmallVec<[(char, usize); 8]>,
    /// Whether a whole operand has just been read, so that a sign must follow.
    after_operand: bool,
}

/// The words of a plain answer.
pub fn parse(answer: &str, allow_negation: bool) -> Result<Words, Illegal> {
    if answer.len() > MOST_BYTES {
        return Err(Illegal::TooLong);
    }
    let mut parser = Parser::default();
    let (mut rest, mut previous) = (without_claim(answer)?.trim_start(), "");
    while let Some(first) = rest.chars().next() {
        let digits = rest.bytes().take_while(u8::is_ascii_digit).count();
        let (lexeme, after) = rest.split_at(digits.max(first.len_utf8()));
        parser.read(first, lexeme, previous, allow_negation)?;
        (rest, previous) = (after.trim_start(), lexeme);
    }
    if previous.is_empty() {
        return Err(Illegal::Empty);
    }
    if !parser.after_operand {
        return unreadable(format!("a number is missing after the last '{previous}'"));
    }
    if let Some((partner, _)) = parser.brackets.last() {
        return unreadable(format!("a closing '{partner}' is missing"));
    }
    parser.release(|_| true);
    Ok(parser.output)
}

/// Cuts off a trailing `= 952`. What it claims does not matter: the value is worked out.
fn without_claim(answer: &str) -> Result<&str, Illegal> {
    let Some((expression, claim)) = answer.split_once('=') else { return Ok(answer) };
    let digits = |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
    if claim.trim().trim_start_matches(['-', '−']).splitn(2, ['.', '/']).all(digits) {
        Ok(expression)
    } else {
        unreadable("only the result may follow '='".into())
    }
}

fn unreadable<T>(problem: String) -> Result<T, Illegal> {
    Err(Illegal::Unreadable(problem))
}

pub(super) fn no_negation() -> Illegal {
    Illegal::Unreadable("negative numbers are not allowed: '-' needs a number before it".into())
}

impl Parser {
    fn read(
        &mut self,
        first: char,
        lexeme: &str,
        previous: &str,
        allow_negation: bool,
    ) -> Result<(), Illegal> {
        match (first, Op::written(first), self.after_operand) {
            ('0'..='9' | '(' | '[', _, true) => {
                let (before, after) = (excerpt(previous), excerpt(lexeme));
                return unreadable(format!("a sign is missing between '{before}' and '{after}'"));
            }
            ('0'..='9', ..) => {
                let number: u64 = lexeme.parse().map_err(|_| Illegal::NotATile(excerpt(lexeme)))?;
                self.output.push(Word::Number(number.into()));
                self.after_operand = true;
            }
            ('(' | '[', ..) if self.brackets.len() == MOST_DEPTH => return Err(Illegal::TooDeep),
            ('(', ..) => self.brackets.push((')', self.waiting.len())),
            ('[', ..) => self.brackets.push((']', self.waiting.len())),
            (')' | ']', _, true) => {
                self.release(|_| true);
                if self.brackets.pop().is_none_or(|(partner, _)| partner != first) {
                    return unreadable(format!("'{first}' has no opening bracket to match it"));
                }
            }
            (_, Some(op), true) => {
                let is_sum = |word| matches!(word, Word::Op(Op::Add | Op::Sub));
                self.release(|earlier| op.is_additive() || !is_sum(earlier));
                self.waiting.push(Word::Op(op));
                self.after_operand = false;
            }
            (_, Some(Op::Sub), false) if !allow_negation => {
                return Err(no_negation());
            }
            (_, Some(Op::Sub), false) if !self.was_just_negated() => {
                self.waiting.push(Word::Negate);
            }
            (')' | ']', ..) | (_, Some(_), _) if previous.is_empty() => {
                return unreadable(format!("a number is missing before '{first}'"));
            }
            (')' | ']', ..) | (_, Some(_), _) => {
                return unreadable(format!(
                    "a number is missing between '{previous}' and '{first}'"
                ));
            }
            _ => {
                return unreadable(format!(
                    "{first:?} is not a digit, a bracket or one of + - * /"
                ));
            }
        }
        Ok(())
    }

    /// Where the signs inside the innermost bracket start.
    fn floor(&self) -> usize {
        self.brackets.last().map_or(0, |&(_, outside)| outside)
    }

    fn was_just_negated(&self) -> bool {
        self.waiting[self.floor()..].last() == Some(&Word::Negate)
    }

    /// Moves waiting signs inside the innermost bracket to the output, for as long as they are due.
    fn release(&mut self, is_due: impl Fn(Word) -> bool) {
        while self.waiting.len() > self.floor()
            && let Some(&word) = self.waiting.last().filter(|&&word| is_due(word))
        {
            self.waiting.pop();
            self.output.push(word);
        }
    }
}

impl FromStr for Expr {
    type Err = Illegal;

    /// Reads an infix expression of at most 64 numbers, as [`check`](crate::check) does.
    fn from_str(text: &str) -> Result<Self, Illegal> {
        let tokens = parse(text, false)?.into_iter().filter_map(|word| match word {
            Word::Number(tile) => Some(Token::Tile(tile as u64)),
            Word::Op(op) => Some(Token::Op(op)),
            Word::Negate => None,
        });
        match Expr(tokens.collect()) {
            expr if expr.tile_count() <= Tiles::MAX => Ok(expr),
            _ => unreadable(format!("an expression has at most {} numbers", Tiles::MAX)),
        }
    }
}
