//! What is in reach of three small numbers or fewer, which is not worth starting a search for.
//!
//! Every move of a hand of four leaves such a table. Fractions are never brought to lowest terms,
//! so a move costs a few multiplications.

use countdown_core::{Exact, Op, Rules};

const MOST_NUMBERS: usize = 3;

/// Two steps on parts below this stay within 63 bits.
const PART_LIMIT: u64 = 1 << 20;

/// A numerator, and a denominator that is not 0.
type Ratio = (i64, i64);

/// Whether the target is in reach, or `None` if the numbers are too many or too large.
pub(crate) fn is_in_reach<'a>(
    table: impl ExactSizeIterator<Item = &'a Exact>,
    target: u64,
    rules: Rules,
) -> Option<bool> {
    let mut ratios = [(0, 1); MOST_NUMBERS];
    let ratios = ratios.get_mut(..table.len())?;
    for (ratio, number) in ratios.iter_mut().zip(table) {
        let is_small = |&(above, below): &Ratio| {
            above.unsigned_abs() < PART_LIMIT && below.unsigned_abs() < PART_LIMIT
        };
        *ratio = number.small_parts().filter(is_small)?;
    }
    let is_target =
        |(above, below): Ratio| i128::from(above) == i128::from(target) * i128::from(below);
    let may_stop = !rules.use_all;
    let one_step = |a, b| any_result(a, b, rules, is_target);
    let two_steps = |a, b, last| {
        any_result(a, b, rules, |first| (may_stop && is_target(first)) || one_step(first, last))
    };
    Some(match *ratios {
        _ if may_stop && ratios.iter().any(|&ratio| is_target(ratio)) => true,
        [a, b, c] => two_steps(a, b, c) || two_steps(a, c, b) || two_steps(b, c, a),
        [a, b] => one_step(a, b),
        _ => is_target(ratios[0]),
    })
}

/// Whether any legal step on two numbers has a result that passes the `test`.
#[inline(always)]
fn any_result((a, b): Ratio, (c, d): Ratio, rules: Rules, test: impl Fn(Ratio) -> bool) -> bool {
    let results = [
        (Op::Add, a * d + c * b, b * d),
        (Op::Sub, a * d - c * b, b * d),
        (Op::Sub, c * b - a * d, b * d),
        (Op::Mul, a * c, b * d),
        (Op::Div, a * d, b * c),
        (Op::Div, b * c, a * d),
    ];
    results.into_iter().any(|(op, above, below)| {
        // Without fractions no number is negative, and so no denominator is.
        let is_plain = || above >= 0 && above % below == 0;
        below != 0 && rules.ops().has(op) && test((above, below)) && (rules.fractions || is_plain())
    })
}
