//! What the model looks at.

use std::ops::{Index, IndexMut};

macro_rules! features {
    ($($(#[doc = $sentence:literal])* $name:ident,)*) => {
        /// Something to count or measure: of a solution, or from [`Feature::Base`] on, of a puzzle.
        ///
        /// The *main term* is the largest term of the last sum, or else the whole expression.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Feature {
            $($(#[doc = $sentence])* $name,)*
        }

        impl Feature {
            /// All of them, in order.
            pub const ALL: &[Feature] = &[$(Feature::$name,)*];

            /// What it measures.
            pub fn sentence(self) -> &'static str {
                match self {
                    $(Feature::$name => concat!($($sentence,)*).trim_start(),)*
                }
            }
        }
    };
}

features! {
    /// Each tile that is used.
    Tiles,
    /// Each multiplication, unless by 1.
    Multiplications,
    /// Each division.
    Divisions,
    /// Each subtraction.
    Subtractions,
    /// Each level of chains within chains.
    Depth,
    /// Each term of the last sum.
    LastTerms,
    /// Each product of numbers up to 12.
    TimesTable,
    /// In each product, the logarithm of all its factors but the largest.
    Multiplier,
    /// Each product with a factor of 10.
    ByTen,
    /// Each product with a factor of 25.
    ByTwentyFive,
    /// Each product that does not divide the target.
    Stray,
    /// Each division by a multiple of 25.
    RoundDivisor,
    /// Each chain whose value is not whole.
    Fractions,
    /// Each 1 that is made from two tiles.
    MakesOne,
    /// The logarithm of each sum that is then multiplied or divided.
    Bracket,
    /// The logarithm of how far such a sum moves a number above 10.
    Adjustment,
    /// The main term multiplies the largest tile as it is.
    LargestTile,
    /// The main term is a multiple of 10.
    TensStart,
    /// The logarithm of how far the main term is from the target.
    Gap,
    /// The logarithm of that gap, counted in the main term's largest factor.
    WrongMultiple,
    /// Every puzzle.
    Base,
    /// The logarithm of the summed exponentials of the solutions' scores.
    Ease,
    /// Each tile above 10, up to four.
    LargeTiles,
    /// The mean of the tiles up to 10.
    SmallTiles,
    /// The logarithm of the target in hundreds, from 1 to 10.
    Target,
    /// Each tile that repeats another, up to three.
    Repeats,
    /// Each tile of 1, up to three.
    Ones,
}

/// A number for each feature: its measure, or its weight.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Features(pub [f64; Feature::ALL.len()]);

impl Features {
    /// 0 for each.
    pub const ZERO: Self = Self([0.0; Feature::ALL.len()]);

    /// The sum of the products, always in the same order.
    pub fn dot(&self, other: &Self) -> f64 {
        self.0.iter().zip(&other.0).map(|(mine, theirs)| mine * theirs).sum()
    }
}

impl Index<Feature> for Features {
    type Output = f64;

    fn index(&self, feature: Feature) -> &f64 {
        &self.0[feature as usize]
    }
}

impl IndexMut<Feature> for Features {
    fn index_mut(&mut self, feature: Feature) -> &mut f64 {
        &mut self.0[feature as usize]
    }
}
