//! Expressions, read into postfix words.
//!
//! ```text
//! sum     = product { ("+" | "-") product }
//! product = signed { ("*" | "/") signed | operand }
//! signed  = ["-"] operand
//! operand = number | "(" sum ")" | "\frac" "{" sum "}" "{" sum "}"
//! ```

use countdown_core::written::{MOST_DEPTH, Word, Words};
use countdown_core::{Illegal, Op};

use crate::tokens::{Token, Tokens, quoted, unreadable};

pub(crate) struct Expression<'a> {
    pub(crate) words: Words,
    pub(crate) text: &'a str,
}

impl<'a> Expression<'a> {
    /// Reads as much as is one expression. A result comes after `=`, and a remark may follow it.
    pub(crate) fn read(tokens: &mut Tokens<'a>, is_result: bool) -> Result<Self, Illegal> {
        let start = tokens.mark();
        let mut reader =
            Reader { tokens, words: Words::new(), depth: 0, is_result, remark: None, start };
        reader.sum()?;
        let text = reader.remark.unwrap_or_else(|| reader.tokens.since(start));
        Ok(Self { words: reader.words, text })
    }

    /// Whether it is a whole number alone, perhaps negative.
    pub(crate) fn is_whole_number(&self) -> bool {
        matches!(self.words[..], [Word::Number(_)] | [Word::Number(_), Word::Negate])
    }

    /// Whether it only names a value.
    pub(crate) fn is_literal(&self) -> bool {
        literals(&self.words).any(|length| length == self.words.len())
    }
}

/// The lengths of the literals that `words` start with, longest first: `-8/3`, `-8` and `8`.
pub(crate) fn literals(words: &[Word]) -> impl Iterator<Item = usize> {
    use Word::{Negate, Number};
    let lengths: &[usize] = match words {
        [Number(_), Negate, Number(_), Word::Op(Op::Div), ..] => &[4, 2, 1],
        [Number(_), Number(_), Word::Op(Op::Div), Negate, ..] => &[4, 3, 1],
        [Number(_), Number(_), Word::Op(Op::Div), ..] => &[3, 1],
        [Number(_), Negate, ..] => &[2, 1],
        [Number(_), ..] => &[1],
        _ => &[],
    };
    lengths.iter().copied()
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
    words: Words,
    depth: usize,
    is_result: bool,
    /// Once a remark has ended the expression, the text before it.
    remark: Option<&'a str>,
    start: usize,
}

impl Reader<'_, '_> {
    fn sum(&mut self) -> Result<(), Illegal> {
        self.product()?;
        while let Token::Op(op @ (Op::Add | Op::Sub)) = self.tokens.next {
            // After a result, a minus on a new line starts the next step.
            if self.remark.is_some() || (op == Op::Sub && self.may_end() && self.tokens.starts_line)
            {
                break;
            }
            self.tokens.advance()?;
            self.product()?;
            self.words.push(Word::Op(op));
        }
        Ok(())
    }

    fn may_end(&self) -> bool {
        self.is_result && self.depth == 0
    }

    fn product(&mut self) -> Result<(), Illegal> {
        let (mut shape, mut op) = (self.signed()?, Op::Mul);
        loop {
            let before = self.tokens.since(self.start);
            if self.may_end() && self.tokens.pass_remark()? {
                self.remark = Some(before);
                return Ok(());
            }
            match self.tokens.next {
                Token::Op(written @ (Op::Mul | Op::Div)) => {
                    op = written;
                    self.tokens.advance()?;
                }
                _ if self.tokens.starts_line => return Ok(()),
                next => match self.implies_product(shape, next)? {
                    false => return Ok(()),
                    true if op == Op::Div => {
                        let place = self.tokens.place();
                        let problem = format!(
                            "after the division in {}, the product {place} is ambiguous: write its sign or add brackets",
                            quoted(before)
                        );
                        return Err(Illegal::Ambiguous(problem));
                    }
                    true => {}
                },
            }
            shape = self.signed()?;
            self.words.push(Word::Op(op));
        }
    }

    fn implies_product(&self, before: Shape, next: Token) -> Result<bool, Illegal> {
        match (before, next) {
            (Shape::Number, Token::Fraction) => {
                let place = self.tokens.place();
                Err(Illegal::Ambiguous(format!(
                    "either + or * could be meant {place}: write the sign"
                )))
            }
            (Shape::Braces, _) | (_, Token::Open('}')) => Ok(false),
            (_, Token::Open(_) | Token::Fraction) | (Shape::Brackets, Token::Number(_)) => Ok(true),
            _ => Ok(false),
        }
    }

    fn signed(&mut self) -> Result<Shape, Illegal> {
        let is_negated = self.tokens.take(Token::Op(Op::Sub))?;
        let shape = self.operand()?;
        self.words.extend(is_negated.then_some(Word::Negate));
        Ok(shape)
    }

    fn operand(&mut self) -> Result<Shape, Illegal> {
        match self.tokens.next {
            Token::Number(number) => {
                self.words.push(Word::Number(number));
                self.tokens.advance().map(|()| Shape::Number)
            }
            Token::Open('}') => self.group('}').map(|()| Shape::Braces),
            Token::Open(close) => self.group(close).map(|()| Shape::Brackets),
            Token::Fraction => {
                self.tokens.advance()?;
                for _ in 0..2 {
                    if self.tokens.next != Token::Open('}') {
                        return unreadable(
                            r"\frac needs two groups in braces, as \frac{7}{2}".into(),
                        );
                    }
                    self.group('}')?;
                }
                self.words.push(Word::Op(Op::Div));
                Ok(Shape::Fraction)
            }
            _ => unreadable(format!("a number is missing {}", self.tokens.place())),
        }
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
            Token::Number(_) | Token::Open(_) | Token::Fraction => {
                unreadable(format!("a sign is missing {}", self.tokens.place()))
            }
            _ => unreadable(format!("a closing '{close}' is missing {}", self.tokens.place())),
        }
    }
}
