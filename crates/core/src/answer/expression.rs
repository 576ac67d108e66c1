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

use smallvec::SmallVec;

use super::illegal::{Illegal, MOST_DEPTH, no_negation, quoted, unreadable};
use super::signs::{Spelling, Token};
use super::tokens::Tokens;
use crate::Op;
use crate::numerals::excerpt;

/// This bounds the time for working and restatements, which the tiles do not.
const MOST_NUMBERS: usize = 1024;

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

/// An expression as it was written.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Expression<'a> {
    /// What it says. A decimal is the three words of its fraction in lowest terms.
    pub words: Words,
    /// Its text.
    pub text: &'a str,
    /// Where each decimal starts among the words, and its text.
    pub decimals: Vec<(usize, &'a str)>,
}

/// Where an expression stands.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Position {
    /// It is all there is, and may have no leading minus.
    Unsigned,
    First,
    /// After `=`, where a remark or the next step may follow.
    Result,
}

impl<'a> Expression<'a> {
    /// Reads as much as is one expression.
    pub(super) fn read(tokens: &mut Tokens<'a>, position: Position) -> Result<Self, Illegal> {
        let start = tokens.mark();
        let mut expression = Self { words: Words::new(), text: "", decimals: Vec::new() };
        let mut reader =
            Reader { tokens, read: &mut expression, depth: 0, position, remark: None, start };
        reader.sum()?;
        expression.text = reader.remark.unwrap_or_else(|| reader.tokens.since(start));
        Ok(expression)
    }

    /// Whether it is one number alone, perhaps negative.
    pub fn is_number(&self) -> bool {
        let unsigned = self.words.strip_suffix(&[Word::Negate]).unwrap_or(&self.words);
        unsigned.len() == 1 || (unsigned.len() == 3 && !self.decimals.is_empty())
    }
}

/// Why the next token cannot follow a whole expression.
pub(super) fn stray(tokens: &Tokens<'_>) -> Illegal {
    Illegal::Unreadable(match tokens.next {
        Token::Close(close) => format!("'{close}' has no opening bracket to match it"),
        Token::Tick => format!("{} may only follow a result", quoted(tokens.written())),
        _ => format!("a sign is missing {}", tokens.place()),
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
    position: Position,
    /// Once a remark has ended the expression, the text before it.
    remark: Option<&'a str>,
    start: usize,
}

impl Reader<'_, '_> {
    fn sum(&mut self) -> Result<(), Illegal> {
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
        self.position == Position::Result && self.depth == 0
    }

    fn product(&mut self) -> Result<(), Illegal> {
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
                return Err(Illegal::Ambiguous(format!(
                    "after the division in {}, the product {} is ambiguous: write its sign or add brackets",
                    quoted(before),
                    self.tokens.place()
                )));
            } else {
                self.tokens.needed = Spelling::Any;
            }
            shape = self.signed()?;
            self.read.words.push(Word::Op(op));
        }
    }

    fn implies_product(&self, before: Shape) -> Result<bool, Illegal> {
        if self.tokens.allowed == Spelling::Plain || self.tokens.starts_line {
            return Ok(false);
        }
        match (before, self.tokens.next) {
            (Shape::Number, Token::Fraction) => Err(Illegal::Ambiguous(format!(
                "either + or * could be meant {}: write the sign",
                self.tokens.place()
            ))),
            (Shape::Braces, _) | (_, Token::Open('}')) => Ok(false),
            (_, Token::Open(_) | Token::Fraction) => Ok(true),
            (Shape::Brackets, next) => Ok(next.is_number()),
            _ => Ok(false),
        }
    }

    fn signed(&mut self) -> Result<Shape, Illegal> {
        if self.tokens.next != Token::Op(Op::Sub) {
            return self.operand();
        }
        if self.position == Position::Unsigned {
            return Err(no_negation());
        }
        self.tokens.advance()?;
        let shape = self.operand()?;
        self.read.words.push(Word::Negate);
        Ok(shape)
    }

    fn operand(&mut self) -> Result<Shape, Illegal> {
        match self.tokens.next {
            Token::Number(number) => self.read.words.push(Word::Number(number)),
            Token::Decimal { above, below } => {
                self.read.decimals.push((self.read.words.len(), self.tokens.written()));
                let fraction = [Word::Number(above), Word::Number(below), Word::Op(Op::Div)];
                self.read.words.extend(fraction);
            }
            Token::Huge => return Err(Illegal::NotATile(excerpt(self.tokens.written()))),
            Token::Open('}') => return self.group('}').map(|()| Shape::Braces),
            Token::Open(close) => return self.group(close).map(|()| Shape::Brackets),
            Token::Fraction => return self.fraction().map(|()| Shape::Fraction),
            _ => return unreadable(format!("a number is missing {}", self.tokens.place())),
        }
        self.tokens.numbers += 1;
        if self.tokens.numbers > MOST_NUMBERS && self.tokens.allowed == Spelling::Any {
            return unreadable(format!("the answer has more than {MOST_NUMBERS} numbers"));
        }
        self.tokens.advance()?;
        Ok(Shape::Number)
    }

    fn fraction(&mut self) -> Result<(), Illegal> {
        self.tokens.advance()?;
        for _ in 0..2 {
            if self.tokens.next != Token::Open('}') {
                return unreadable(r"\frac needs two groups in braces, as \frac{7}{2}".into());
            }
            self.group('}')?;
        }
        self.read.words.push(Word::Op(Op::Div));
        Ok(())
    }

    fn group(&mut self, close: char) -> Result<(), Illegal> {
        if self.depth == MOST_DEPTH {
            return Err(Illegal::TooDeep);
        }
        self.depth += 1;
        self.tokens.advance()?;
        self.sum()?;
        self.depth -= 1;
        match self.tokens.next {
            Token::Close(found) if found == close => self.tokens.advance(),
            Token::End => unreadable(format!("a closing '{close}' is missing")),
            Token::Equals | Token::Comma => {
                unreadable(format!("a closing '{close}' is missing {}", self.tokens.place()))
            }
            _ => Err(stray(self.tokens)),
        }
    }
}
