//! An expression together with its value.

use std::fmt;

use crate::{Expr, Notation, Token};

/// What a solver finds. Prints as `EXPRESSION = VALUE`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Solution {
    expr: Expr,
    value: u64,
}

impl Solution {
    /// Pairs an expression with the value that its solver worked out.
    pub fn new(expr: Expr, value: u64) -> Self {
        Self { expr, value }
    }

    /// Becomes another in the same memory. The `postfix` must spell one expression.
    #[inline]
    pub fn overwrite(&mut self, postfix: &[Token], value: u64) {
        debug_assert!(Expr::from_postfix(postfix).is_some());
        postfix.clone_into(&mut self.expr.0);
        self.value = value;
    }

    /// The expression.
    pub fn expr(&self) -> &Expr {
        &self.expr
    }

    /// The value reached.
    pub fn value(&self) -> u64 {
        self.value
    }

    /// How far the value is from `target`.
    pub fn distance(&self, target: u64) -> u64 {
        self.value.abs_diff(target)
    }

    /// Prints the expression in a notation, ending in `= VALUE`.
    pub fn display(&self, notation: Notation) -> impl fmt::Display {
        fmt::from_fn(move |f| match notation {
            Notation::Steps => write!(f, "{}", self.expr.display(notation)),
            _ => write!(f, "{} = {}", self.expr.display(notation), self.value),
        })
    }

    /// Appends what [`Solution::display`] prints, which is quicker for millions of them.
    pub fn append(&self, notation: Notation, text: &mut Vec<u8>) {
        if matches!(notation, Notation::Expr | Notation::Paren) {
            notation.append_infix(self.expr.postfix(), text);
            text.extend_from_slice(b" = ");
            text.extend_from_slice(itoa::Buffer::new().format(self.value).as_bytes());
        } else {
            text.extend_from_slice(self.display(notation).to_string().as_bytes());
        }
    }
}

impl fmt::Display for Solution {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.display(Notation::Expr).fmt(f)
    }
}
