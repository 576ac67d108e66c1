//! A quick no for three or four tiles, before any table is filled.
//!
//! Draw `target = expression` as a tree with five leaves, the target among them. Any such tree has
//! two pairs of leaves, or cherries, with the fifth leaf between them. So a result of one pair, a
//! result of the other and the fifth number are the three sides of one step. A tile that is left
//! out makes a pair whose result is its other number.

use countdown_core::Puzzle;
use pulp::{Arch, Simd, WithSimd};

/// Whole numbers up to this are exact in a narrow float.
const LARGEST: u64 = 1 << f32::MANTISSA_DIGITS;

/// Several times the relative error of the two steps that lead to any comparison.
const TOLERANCE: f32 = 8.0 * f32::EPSILON;

/// A pair has so many steps, and then each of its numbers alone.
const STEPS: usize = 5;
const RESULTS: usize = STEPS + 2;

/// Five numbers have ten pairs, each with three other pairs beside it. One more fills a vector.
const TREES: usize = 16;

/// The places of the leaves: two pairs, and the one between them.
const LEAVES: [[usize; 5]; TREES] = {
    let mut trees = [[0, 1, 2, 3, 4]; TREES];
    let mut tree = 0;
    while tree < 15 {
        let middle = tree / 3;
        let mut others = [(middle + 1) % 5, (middle + 2) % 5, (middle + 3) % 5, (middle + 4) % 5];
        others.swap(1, 1 + tree % 3);
        trees[tree] = [others[0], others[1], others[2], others[3], middle];
        tree += 1;
    }
    trees
};

/// `false` only if the puzzle has no exact answer, even with fractions.
pub(super) fn may_be_solvable(arch: Arch, puzzle: &Puzzle) -> bool {
    let (tiles, target) = (puzzle.tiles(), puzzle.target());
    if !(3..=4).contains(&tiles.len())
        || tiles.iter().any(|&tile| tile > LARGEST)
        || target > LARGEST
    {
        return true;
    }
    let float = |number: u64| number as u32 as f32;
    let use_all = puzzle.rules().use_all;
    match tiles[..] {
        _ if !use_all && tiles.contains(&target) => true,
        [a, b, c, d] if use_all => arch.dispatch(Trees::<STEPS>([a, b, c, d, target].map(float))),
        [a, b, c, d] => arch.dispatch(Trees::<RESULTS>([a, b, c, d, target].map(float))),
        [a, b, c] => !use_all || may_make_with_three([a, b, c].map(float), float(target)),
        _ => true,
    }
}

/// Three tiles have one pair, whose result, the third tile and the target are the sides of a step.
fn may_make_with_three([a, b, c]: [f32; 3], target: f32) -> bool {
    let thirds = [c, b, a, a];
    let mut slack = [f32::MIN; 4];
    for result in &results(&[a, a, b, b], &[b, c, c, c])[..STEPS] {
        for pair in 0..4 {
            slack[pair] = larger(slack[pair], slack_of_step(result[pair], thirds[pair], target));
        }
    }
    slack.iter().fold(false, |any, &slack| any | (slack >= 0.0))
}

/// The trees of five numbers, with the first so many results of each pair. Each tree has a lane of
/// its own, so that the loops become vector instructions.
struct Trees<const KEPT: usize>([f32; 5]);

impl<const KEPT: usize> WithSimd for Trees<KEPT> {
    /// Whether one of them may hold.
    type Output = bool;

    #[inline(always)]
    fn with_simd<S: Simd>(self, _: S) -> bool {
        let mut leaves = [[0.0; TREES]; 5];
        for (tree, places) in LEAVES.iter().enumerate() {
            for (leaf, &place) in places.iter().enumerate() {
                leaves[leaf][tree] = self.0[place];
            }
        }
        let firsts = results(&leaves[0], &leaves[1]);
        let seconds = results(&leaves[2], &leaves[3]);
        let mut slack = [f32::MIN; TREES];
        for first in &firsts[..KEPT] {
            // Hidden, or the compiler would unroll this loop and spread its lanes over that.
            for second in std::hint::black_box(&seconds[..KEPT]) {
                for tree in 0..TREES {
                    let own = slack_of_step(first[tree], second[tree], leaves[4][tree]);
                    slack[tree] = larger(slack[tree], own);
                }
            }
        }
        slack.iter().fold(false, |any, &slack| any | (slack >= 0.0))
    }
}

#[inline(always)]
fn results<const N: usize>(left: &[f32; N], right: &[f32; N]) -> [[f32; N]; RESULTS] {
    let mut results = [[0.0; N]; RESULTS];
    for tree in 0..N {
        let a = left[tree];
        let b = right[tree];
        results[0][tree] = a + b;
        results[1][tree] = (a - b).abs();
        results[2][tree] = a * b;
        results[3][tree] = a / b;
        results[4][tree] = b / a;
        results[5][tree] = a;
        results[6][tree] = b;
    }
    results
}

/// It is not negative if one of the three may be the sum or the product of the other two.
#[inline(always)]
fn slack_of_step(x: f32, y: f32, middle: f32) -> f32 {
    let sum = x + y;
    let as_sum = TOLERANCE * sum - (sum - middle).abs();
    let as_difference = TOLERANCE * sum - ((x - y).abs() - middle).abs();
    let as_product = TOLERANCE * middle - (x * y - middle).abs();
    let as_quotient = TOLERANCE * x - (y * middle - x).abs();
    let as_reciprocal = TOLERANCE * y - (x * middle - y).abs();
    larger(larger(as_sum, as_difference), larger(as_product, larger(as_quotient, as_reciprocal)))
}

/// `f32::max` takes several instructions, for the sake of what is not a number.
#[inline(always)]
fn larger(a: f32, b: f32) -> f32 {
    if a > b { a } else { b }
}
