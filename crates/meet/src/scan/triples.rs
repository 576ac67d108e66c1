//! The values of every three small whole tiles at once.
//!
//! Each choice of a pair and a third tile has a lane, and its steps are worked in narrow floats,
//! which divide many at a time.

use pulp::{Simd, WithSimd};

/// Whole numbers below this are exact in a narrow float, and are its low bits when it is added.
pub(super) const LIMIT: u32 = 1 << 23;

/// One lane for each three tiles, for this many of them.
pub(super) const LANES: usize = 16;

/// Two values use the three tiles alike, and each choice of a third tile gives ten more.
pub(super) const VALUES: usize = 2 + 3 * 10;

type Lanes = [f32; LANES];

/// The three tiles of each lane, whose values are all below [`LIMIT`].
pub(super) struct Triples<'a> {
    pub(super) tiles: &'a [Lanes; 3],
    /// 0 stands for an illegal step.
    pub(super) values: &'a mut [[u32; LANES]; VALUES],
}

impl WithSimd for Triples<'_> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, _: S) {
        let [a, b, c] = self.tiles;
        let (alike, others) = self.values.split_at_mut(2);
        for lane in 0..LANES {
            alike[0][lane] = whole(a[lane] + b[lane] + c[lane]);
            alike[1][lane] = whole(a[lane] * b[lane] * c[lane]);
        }
        let choices = [(a, b, c), (a, c, b), (b, c, a)];
        for ((x, y, z), values) in choices.into_iter().zip(others.as_chunks_mut::<10>().0) {
            for lane in 0..LANES {
                let results = beside_pair(x[lane], y[lane], z[lane]);
                for (row, result) in values.iter_mut().zip(results) {
                    row[lane] = whole(result);
                }
            }
        }
    }
}

/// What `z` makes with a result of `x` and `y`, as the tables list it.
#[inline(always)]
fn beside_pair(x: f32, y: f32, z: f32) -> [f32; 10] {
    let sum = x + y;
    let difference = (x - y).abs();
    let product = x * y;
    let ratio = quotient(x, y);
    let if_ratio = |value: f32| if ratio > 0.0 { value } else { 0.0 };
    [
        (sum - z).abs(),
        sum * z,
        difference * z,
        product + z,
        (product - z).abs(),
        quotient(sum, z),
        quotient(difference, z),
        quotient(product, z),
        if_ratio(ratio + z),
        if_ratio((ratio - z).abs()),
    ]
}

/// The larger over the smaller, or 0 if that is not whole.
#[inline(always)]
fn quotient(a: f32, b: f32) -> f32 {
    let (large, small) = if a > b { (a, b) } else { (b, a) };
    let nearest = large / small + LIMIT as f32 - LIMIT as f32;
    if nearest * small == large { nearest } else { 0.0 }
}

#[inline(always)]
fn whole(value: f32) -> u32 {
    (value + LIMIT as f32).to_bits() & (LIMIT - 1)
}
