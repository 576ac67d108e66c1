//! How much work one step is in the head. These are rules of thumb, and are not fitted.

use countdown_core::{Fraction, Op};

/// A step that makes a fraction is worse than any on whole numbers.
const FRACTION: u32 = 10_000;

/// The work of `left op right = result`.
pub(crate) fn of_step(left: Fraction, op: Op, right: Fraction, result: Fraction) -> u32 {
    let digits = match op {
        Op::Add | Op::Sub => bulk(left) + bulk(right),
        // Each digit of one factor meets each digit of the other.
        Op::Mul => 2 * bulk(left) * bulk(right),
        Op::Div => 2 * bulk(result) * bulk(right),
    };
    let (above, below) = result.parts();
    let size = u64::BITS - above.leading_zeros();
    4 * digits + size + if below == 1 { 0 } else { FRACTION }
}

/// How much of a number there is to keep in mind, in half digits.
fn bulk(number: Fraction) -> u32 {
    let (above, below) = number.parts();
    whole_bulk(above) + whole_bulk(below)
}

fn whole_bulk(number: u64) -> u32 {
    if number <= 1 {
        return 0;
    }
    let mut digits = number;
    while digits.is_multiple_of(10) {
        digits /= 10;
    }
    match digits {
        1 => 1,
        2..=9 => 2,
        11 | 12 | 15 | 25 | 75 => 3,
        _ => 2 * digits_other_than_zero(digits),
    }
}

fn digits_other_than_zero(mut number: u64) -> u32 {
    let mut count = 0;
    while number > 0 {
        count += u32::from(!number.is_multiple_of(10));
        number /= 10;
    }
    count
}
