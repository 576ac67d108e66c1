//! A quick no for four tiles that must all be used, before any table is filled.
//!
//! Draw `target = expression` as a tree with five leaves, the target among them. Any such tree has
//! two pairs of leaves, or cherries, with the fifth leaf between them. So a result of one pair, a
//! result of the other and the fifth number are the three sides of one step.

use pulp::Arch;

/// Whole numbers up to this are exact in a narrow float.
const LARGEST: u64 = 1 << f32::MANTISSA_DIGITS;

/// Several times the relative error of the two steps that lead to any comparison.
const TOLERANCE: f32 = 8.0 * f32::EPSILON;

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

/// `false` only if all four `tiles` cannot make `target`, even with fractions.
pub(super) fn may_make(arch: Arch, tiles: [u64; 4], target: u64) -> bool {
    let numbers = [tiles[0], tiles[1], tiles[2], tiles[3], target];
    if numbers.iter().any(|&number| number > LARGEST) {
        return true;
    }
    let numbers = numbers.map(|number| number as u32 as f32);
    arch.dispatch(
        #[inline(always)]
        || has_step(numbers),
    )
}

/// Each tree has a lane of its own, so that the loops become vector instructions.
#[inline(always)]
fn has_step(numbers: [f32; 5]) -> bool {
    let mut firsts = [[0.0; TREES]; 5];
    let mut seconds = [[0.0; TREES]; 5];
    let mut leaves = [[0.0; TREES]; 5];
    for (tree, places) in LEAVES.iter().enumerate() {
        for (leaf, &place) in places.iter().enumerate() {
            leaves[leaf][tree] = numbers[place];
        }
    }
    write_results(&leaves[0], &leaves[1], &mut firsts);
    write_results(&leaves[2], &leaves[3], &mut seconds);
    let mut slack = [f32::MIN; TREES];
    for first in &firsts {
        for second in &seconds {
            for tree in 0..TREES {
                let own = slack_of_step(first[tree], second[tree], leaves[4][tree]);
                slack[tree] = larger(slack[tree], own);
            }
        }
    }
    slack.iter().fold(false, |any, &slack| any | (slack >= 0.0))
}

#[inline(always)]
fn write_results(left: &[f32; TREES], right: &[f32; TREES], results: &mut [[f32; TREES]; 5]) {
    for tree in 0..TREES {
        let a = left[tree];
        let b = right[tree];
        results[0][tree] = a + b;
        results[1][tree] = (a - b).abs();
        results[2][tree] = a * b;
        results[3][tree] = a / b;
        results[4][tree] = b / a;
    }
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
