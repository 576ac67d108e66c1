//! Measuring the features of a solution and of a puzzle.

use std::sync::LazyLock;

use countdown_core::{Fraction, Op, Solution};

use crate::chains::{Chains, Term};
use crate::feature::{Feature, Features};

/// The largest of television's small tiles.
const SMALL: u64 = 10;

/// Times tables are learned up to this.
const TABLES: u64 = 12;

/// The features of a solution in normal form, from these tiles. `None` if a step passes 2^64 - 1.
pub fn of_solution(solution: &Solution, tiles: &[u64]) -> Option<Features> {
    let chains = Chains::new(solution.expr().postfix())?;
    let mut features = Features::ZERO;
    features[Feature::Tiles] = solution.expr().tile_count() as f64;
    let mut gauge = Gauge { chains: &chains, target: solution.value(), features: &mut features };
    gauge.each_chain();
    gauge.ending(tiles.iter().copied().max().unwrap_or(0));
    Some(features)
}

/// The features of a puzzle, all but [`Feature::Ease`].
///
/// Each stays within what the players met, so that an unusual puzzle gets no wild estimate.
pub fn of_puzzle(target: u64, tiles: &[u64]) -> Features {
    let large = tiles.iter().filter(|&&tile| tile > SMALL).count();
    let small_sum: u64 = tiles.iter().filter(|&&tile| tile <= SMALL).sum();
    let ones = tiles.iter().filter(|&&tile| tile == 1).count();
    let repeats = (0..tiles.len()).filter(|&at| tiles[..at].contains(&tiles[at])).count();

    let mut features = Features::ZERO;
    features[Feature::Base] = 1.0;
    features[Feature::LargeTiles] = large.min(4) as f64;
    features[Feature::SmallTiles] = small_sum as f64 / (tiles.len() - large).max(1) as f64;
    features[Feature::Target] = log(target.clamp(100, 1000) as f64 / 100.0);
    features[Feature::Repeats] = repeats.min(3) as f64;
    features[Feature::Ones] = ones.min(3) as f64;
    features
}

struct Gauge<'a> {
    chains: &'a Chains,
    /// The value reached.
    target: u64,
    features: &'a mut Features,
}

impl Gauge<'_> {
    fn each_chain(&mut self) {
        for term in self.chains.all() {
            // The deepest terms come last.
            self.features[Feature::Depth] = term.depth.into();
            let Some(chain) = term.chain else { continue };
            self.count(Feature::Fractions, term.value.whole().is_none());
            let has_two_tiles = term.tokens().len() == 3;
            self.count(Feature::MakesOne, has_two_tiles && term.value == 1.into());
            if chain == Op::Add {
                self.sum(term);
            } else {
                self.multiplication(term);
                self.division(term);
            }
        }
    }

    fn sum(&mut self, sum: &Term) {
        let terms = self.chains.terms(sum);
        let subtracted = terms.iter().filter(|term| term.is_inverted).count();
        self.features[Feature::Subtractions] += subtracted as f64;
        if sum.depth == 0 {
            self.features[Feature::LastTerms] = terms.len() as f64;
            return;
        }
        let value = sum.value.approximate();
        self.features[Feature::Bracket] += log(value.max(1.0));
        let first = terms[0].value;
        if first > SMALL.into() {
            self.features[Feature::Adjustment] += log(1.0 + (value - first.approximate()).abs());
        }
    }

    fn multiplication(&mut self, product: &Term) {
        let terms = self.chains.terms(product);
        // In normal form the factors come first, from large to small.
        let count = terms.iter().take_while(|term| !term.is_inverted).count();
        let factors = || terms[..count].iter().map(|term| term.value).filter(|&n| n != 1.into());
        let multiplications = factors().skip(1).count();
        if multiplications == 0 {
            return;
        }
        let multiplier: f64 = factors().skip(1).map(Fraction::approximate).product();
        self.features[Feature::Multiplications] += multiplications as f64;
        self.features[Feature::Multiplier] += log(multiplier.max(1.0));
        self.count(Feature::TimesTable, factors().all(|factor| factor <= TABLES.into()));
        self.count(Feature::ByTen, factors().any(|factor| factor == 10.into()));
        self.count(Feature::ByTwentyFive, factors().any(|factor| factor == 25.into()));
    }

    fn division(&mut self, product: &Term) {
        let terms = self.chains.terms(product);
        let is_zero = product.value == 0.into();
        self.count(Feature::Stray, !is_zero && !divides(product.value, self.target.into()));
        for divisor in terms.iter().filter(|term| term.is_inverted) {
            self.count(Feature::Divisions, true);
            self.count(Feature::RoundDivisor, divides(25.into(), divisor.value));
        }
    }

    /// People land near the target with one term, and then mend the difference.
    fn ending(&mut self, largest_tile: u64) {
        let whole = self.chains.whole();
        let main = if whole.chain == Some(Op::Add) { &self.chains.terms(whole)[0] } else { whole };
        let gap = (main.value.approximate() - self.target as f64).abs();
        self.features[Feature::Gap] = log(1.0 + gap);
        let factors = self.chains.terms(main);
        let Some(largest_factor) = factors.first() else { return };
        let is_largest_tile = |term: &Term| {
            term.chain.is_none() && !term.is_inverted && term.value == largest_tile.into()
        };
        self.count(Feature::LargestTile, factors.iter().any(is_largest_tile));
        self.count(Feature::TensStart, divides(10.into(), main.value));
        let multiples = gap / largest_factor.value.approximate().max(1.0);
        self.features[Feature::WrongMultiple] = log(1.0 + multiples);
    }

    fn count(&mut self, feature: Feature, is_there: bool) {
        self.features[feature] += f64::from(u8::from(is_there));
    }
}

/// Whether both are whole, and the first goes into the second.
fn divides(divisor: Fraction, number: Fraction) -> bool {
    divisor.whole().zip(number.whole()).is_some_and(|(by, number)| number.is_multiple_of(by))
}

/// The natural logarithm of a number from 1 up. Most that are asked for are small and whole.
fn log(number: f64) -> f64 {
    static OF_WHOLE: LazyLock<[f64; 256]> =
        LazyLock::new(|| std::array::from_fn(|whole| libm::log(whole as f64)));
    let whole = number as u8;
    if f64::from(whole) == number { OF_WHOLE[usize::from(whole)] } else { libm::log(number) }
}
