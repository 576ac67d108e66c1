//! Whether three numbers can still reach the target, asked backward from it.

/// `false` only if no two or three of `a`, `b` and `c` make the target.
#[inline]
pub(crate) fn may_reach([a, b]: [u64; 2], c: u64, target: u64) -> bool {
    [(a, b, c), (a, c, b), (b, c, a)].into_iter().any(|(x, y, z)| {
        let large = x.max(y);
        let small = x.min(y);
        // One step on the target and `z` gives each value that meets `z` to make the target.
        let high = target.max(z);
        let low = target.min(z);
        let sought =
            [target, high.wrapping_add(low), high - low, high.wrapping_mul(low), high / low];
        let is_made = |value: u64| {
            (value == large.wrapping_add(small))
                | (value == large - small)
                | (value == large.wrapping_mul(small))
                | (value.wrapping_mul(small) == large)
        };
        sought[..4]
            .iter()
            .fold(high % low == 0 && is_made(sought[4]), |hit, &value| hit | is_made(value))
    })
}
