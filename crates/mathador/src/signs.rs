//! What signs score.

use std::ops::Add;

use countdown_core::Op;

/// What an exact answer with each sign exactly once scores. Any other scores at most 17.
pub(crate) const MOST_POINTS: u8 = 18;

/// What an exact answer scores before its signs.
const POINTS_FOR_TARGET: u8 = 5;

/// What one sign adds to the score of an exact answer.
pub(crate) fn sign_points(op: Op) -> u8 {
    match op {
        Op::Add | Op::Mul => 1,
        Op::Sub => 2,
        Op::Div => 3,
    }
}

/// How often each sign is used, in a byte for each.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Signs(u32);

impl Signs {
    const EACH_ONCE: Self = Self(0x0101_0101);

    pub(crate) fn of(op: Op) -> Self {
        Self(1 << (8 * op as u32))
    }

    /// The score of an exact answer with these signs.
    pub(crate) fn points(self) -> u8 {
        if self == Self::EACH_ONCE {
            return MOST_POINTS;
        }
        let counts = self.0.to_le_bytes();
        let for_signs: u8 = Op::ALL.iter().map(|&op| counts[op as usize] * sign_points(op)).sum();
        POINTS_FOR_TARGET + for_signs
    }
}

impl Add for Signs {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}
