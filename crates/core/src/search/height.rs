//! How large the parts of a fraction can grow.

/// The product of the `numbers`, each plus one, up to `u64::MAX`. The numerator plus the denominator
/// of a value made from them never passes it.
#[inline]
pub fn height(numbers: impl IntoIterator<Item = u64>) -> u64 {
    numbers.into_iter().fold(1, |height, number| height.saturating_mul(number.saturating_add(1)))
}
