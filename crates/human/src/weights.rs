//! Written by `cargo xtask fit --write`. docs/difficulty.md credits the data.

use crate::feature::Feature;

/// Each feature's weight on television, and where every tile is used.
pub(crate) const WEIGHTS: &[(Feature, f64, f64)] = &[
    (Feature::Tiles, -1.45, -1.45),
    (Feature::Multiplications, -0.99, -0.54),
    (Feature::Divisions, -0.96, -0.71),
    (Feature::Subtractions, -0.24, -0.12),
    (Feature::Depth, -0.48, -0.39),
    (Feature::LastTerms, 0.50, 0.15),
    (Feature::TimesTable, 1.55, 0.62),
    (Feature::Multiplier, -1.03, -0.18),
    (Feature::ByTen, 0.68, -0.28),
    (Feature::ByTwentyFive, 1.22, 1.22),
    (Feature::Stray, -0.04, -0.61),
    (Feature::RoundDivisor, 2.73, 2.73),
    (Feature::Fractions, -3.00, -0.93),
    (Feature::MakesOne, 1.61, 1.11),
    (Feature::Bracket, -0.11, -0.37),
    (Feature::Adjustment, -0.38, 0.03),
    (Feature::LargestTile, 1.29, 0.06),
    (Feature::TensStart, 0.82, 0.25),
    (Feature::Gap, -0.20, -0.33),
    (Feature::WrongMultiple, -1.55, -0.03),
    (Feature::Base, 10.78, 7.53),
    (Feature::Ease, 0.91, 0.86),
    (Feature::LargeTiles, -0.50, 0.07),
    (Feature::SmallTiles, -0.29, 0.03),
    (Feature::Target, 1.10, 0.00),
    (Feature::Repeats, 0.20, 0.37),
    (Feature::Ones, 0.22, 0.63),
];

pub(crate) const TELEVISION_CUTS: [u16; 4] = [9510, 8436, 6339, 2836];
pub(crate) const USE_ALL_CUTS: [u16; 4] = [9493, 9208, 8758, 7985];
