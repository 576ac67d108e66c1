//! The one grammar of expressions, which reads them into postfix words.
//!
//! ```text
//! sum     = product { ("+" | "-") product }
//! product = signed { ("*" | "/") signed | operand }
//! signed  = ["-"] operand
//! operand = number | "(" sum ")" | "\frac" "{" sum "}" "{" sum "}"
//! ```
//!
//! A plain spelling has no token for `\frac`, and implies no product.

use countdown_core::{Op, Word, Words, excerpt};
use countdown_game::{MOST_DEPTH, MOST_NUMBERS, Reason, Unreadable};

use super::signs::{Syntax, Token};
use super::tokens::Tokens;

/// An expression as it was written.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Expression<'a> {
    /// What it says. A decimal is the three words of its fraction in lowest terms.
    pub(crate) words: Words,
    /// Its text.
    pub(crate) text: &'a str,
    /// Where each decimal starts among the words, and its text.
    pub(crate) decimals: Vec<(usize, &'a str)>,
}

/// Where an expression stands.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Standing {
    /// It is all there is, and may have no leading minus.
    Unsigned,
    First,
    /// After `=`, where a remark or the next step may follow.
    Result,
}

impl<'a> Expression<'a> {
    /// Reads as much as is one expression.
    pub(super) fn read(tokens: &mut Tokens<'a>, standing: Standing) -> Result<Self, Reason> {
        let start = tokens.mark();
        let mut expression = Self { words: Words::new(), text: "", decimals: Vec::new() };
        let mut reader =
            Reader { tokens, read: &mut expression, depth: 0, standing, remark: None, start };
        reader.sum()?;
        expression.text = reader.remark.unwrap_or_else(|| reader.tokens.since(start));
        Ok(expression)
    }

    /// Whether it is one number alone, perhaps negative.
    pub(crate) fn is_number(&self) -> bool {
        let unsigned = self.words.strip_suffix(&[Word::Negate]).unwrap_or(&self.words);
        unsigned.len() == 1 || (unsigned.len() == 3 && !self.decimals.is_empty())
    }
}

/// Why the next token cannot follow a whole expression.
pub(super) fn stray(tokens: &Tokens<'_>) -> Reason {
    Reason::Unreadable(match tokens.next {
        Token::Close(close) => Unreadable::Unopened(close),
        Token::Tick => Unreadable::EarlyTick(tokens.written().into()),
        _ => Unreadable::MissingSign(tokens.spot()),
    })
}

/// What an operand is, which settles whether a product with it may be implied.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Shape {
    Number,
    Brackets,
    /// In LaTeX these are not seen, so `{7}{3}` reads as 73.
    Braces,
    Fraction,
}

struct Reader<'t, 'a> {
    tokens: &'t mut Tokens<'a>,
    read: &'t mut Expression<'a>,
    depth: usize,
    standing: Standing,
    /// Once a remark has ended the expression, the text before it.
    remark: Option<&'a str>,
    start: usize,
}

impl Reader<'_, '_> {
    fn sum(&mut self) -> Result<(), Reason> {
        self.product()?;
        while let Token::Op(op @ (Op::Add | Op::Sub)) = self.tokens.next {
            // After a result, a minus on a new line starts the next step.
            let starts_step = op == Op::Sub && self.may_end() && self.tokens.starts_line;
            if starts_step || self.remark.is_some() {
                break;
            }
            self.tokens.advance()?;
            self.product()?;
            self.read.words.push(Word::Op(op));
        }
        Ok(())
    }

    fn may_end(&self) -> bool {
        self.standing == Standing::Result && self.depth == 0
    }

    fn product(&mut self) -> Result<(), Reason> {
        let mut shape = self.signed()?;
        let mut op = Op::Mul;
        loop {
            let before = self.tokens.since(self.start);
            if self.may_end() && self.tokens.pass_remark()? {
                self.remark = Some(before);
                return Ok(());
            }
            if let Token::Op(written @ (Op::Mul | Op::Div)) = self.tokens.next {
                op = written;
                self.tokens.advance()?;
            } else if !self.implies_product(shape)? {
                return Ok(());
            } else if op == Op::Div {
                return Err(
                    Unreadable::ProductAfterDivision(before.into(), self.tokens.spot()).into()
                );
            } else {
                self.tokens.needed = Syntax::Any;
            }
            shape = self.signed()?;
            self.read.words.push(Word::Op(op));
        }
    }

    fn implies_product(&self, before: Shape) -> Result<bool, Reason> {
        if self.tokens.allowed == Syntax::Plain || self.tokens.starts_line {
            return Ok(false);
        }
        match (before, self.tokens.next) {
            (Shape::Number, Token::Fraction) => {
                Err(Unreadable::MixedNumber(self.tokens.spot()).into())
            }
            (Shape::Braces, _) | (_, Token::Open('}')) => Ok(false),
            (_, Token::Open(_) | Token::Fraction) => Ok(true),
            (Shape::Brackets, next) => Ok(next.is_number()),
            _ => Ok(false),
        }
    }

    fn signed(&mut self) -> Result<Shape, Reason> {
        if self.tokens.next != Token::Op(Op::Sub) {
            return self.operand();
        }
        if self.standing == Standing::Unsigned {
            return Err(Unreadable::LeadingMinus.into());
        }
        self.tokens.advance()?;
        let shape = self.operand()?;
        self.read.words.push(Word::Negate);
        Ok(shape)
    }

    fn operand(&mut self) -> Result<Shape, Reason> {
        match self.tokens.next {
            Token::Number(number) => self.read.words.push(Word::Number(number)),
            Token::Decimal { above, below } => {
                self.read.decimals.push((self.read.words.len(), self.tokens.written()));
                let fraction = [Word::Number(above), Word::Number(below), Word::Op(Op::Div)];
                self.read.words.extend(fraction);
            }
            Token::Huge => return Err(Reason::HugeNumber(excerpt(self.tokens.written()))),
            Token::Open('}') => return self.group('}').map(|()| Shape::Braces),
            Token::Open(close) => return self.group(close).map(|()| Shape::Brackets),
            Token::Fraction => return self.fraction().map(|()| Shape::Fraction),
            _ => return Err(Unreadable::MissingNumber(self.tokens.spot()).into()),
        }
        self.tokens.numbers += 1;
        if self.tokens.numbers > MOST_NUMBERS && self.tokens.allowed == Syntax::Any {
            return Err(Unreadable::TooManyNumbers.into());
        }
        self.tokens.advance()?;
        Ok(Shape::Number)
    }

    fn fraction(&mut self) -> Result<(), Reason> {
        self.tokens.advance()?;
        for _ in 0..2 {
            if self.tokens.next != Token::Open('}') {
                return Err(Unreadable::BareFraction.into());
            }
            self.group('}')?;
        }
        self.read.words.push(Word::Op(Op::Div));
        Ok(())
    }

    fn group(&mut self, close: char) -> Result<(), Reason> {
        if self.depth == MOST_DEPTH {
            return Err(Unreadable::TooDeep.into());
        }
        self.depth += 1;
        self.tokens.advance()?;
        self.sum()?;
        self.depth -= 1;
        match self.tokens.next {
            Token::Close(found) if found == close => self.tokens.advance(),
            Token::End => Err(Unreadable::Unclosed(close).into()),
            Token::Equals | Token::Comma => {
                Err(Unreadable::UnclosedAt(close, self.tokens.spot()).into())
            }
            _ => Err(stray(self.tokens)),
        }
    }
}
