//! The four operations.

use std::fmt;

/// One of `+ - * /`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Op {
    /// `+`
    Add,
    /// `-`
    Sub,
    /// `*`
    Mul,
    /// `/`
    Div,
}

impl Op {
    /// All four, in the order `+ - * /`.
    pub const ALL: [Op; 4] = [Op::Add, Op::Sub, Op::Mul, Op::Div];

    /// `left op right`, unless that is negative, a fraction, undefined or above `u64::MAX`.
    #[inline]
    pub fn apply(self, left: u64, right: u64) -> Option<u64> {
        match self {
            Op::Add => left.checked_add(right),
            Op::Sub => left.checked_sub(right),
            Op::Mul => left.checked_mul(right),
            Op::Div => (left.checked_rem(right)? == 0).then(|| left / right),
        }
    }

    /// Whether this is `+` or `-`, the operations of a sum chain.
    #[inline]
    pub fn is_additive(self) -> bool {
        matches!(self, Op::Add | Op::Sub)
    }

    /// Whether this is `-` or `/`.
    #[inline]
    pub fn is_inverse(self) -> bool {
        matches!(self, Op::Sub | Op::Div)
    }

    /// The operation that undoes this one.
    #[inline]
    pub fn opposite(self) -> Op {
        match self {
            Op::Add => Op::Sub,
            Op::Sub => Op::Add,
            Op::Mul => Op::Div,
            Op::Div => Op::Mul,
        }
    }

    /// The operation that a sign in a plain answer stands for.
    pub fn written(sign: char) -> Option<Op> {
        match sign {
            '+' => Some(Op::Add),
            '-' | '−' => Some(Op::Sub),
            '*' | '×' | 'x' | 'X' => Some(Op::Mul),
            '/' | '÷' => Some(Op::Div),
            _ => None,
        }
    }

    /// The operations in a list such as `+-` or `*, /`, unless it is empty or has another sign.
    pub fn listed(text: &str) -> Option<Vec<Op>> {
        let signs = text.chars().filter(|&sign| sign != ',' && !sign.is_whitespace());
        signs.map(Op::written).collect::<Option<Vec<_>>>().filter(|ops| !ops.is_empty())
    }

    /// How it is printed.
    pub fn sign(self) -> &'static str {
        ["+", "-", "*", "/"][self as usize]
    }

    /// The kind of chain that this operation belongs to: `Add` or `Mul`.
    #[inline]
    pub fn chain(self) -> Op {
        if self.is_additive() { Op::Add } else { Op::Mul }
    }
}

impl fmt::Display for Op {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.sign())
    }
}
