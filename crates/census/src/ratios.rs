//! All the values of a part when steps may be fractions, and the whole numbers that two parts make.
//!
//! A numerator and its denominator are never reduced. They are whole numbers held in floats, and
//! small enough to be exact there. So their quotient is whole just when the fraction is, and the
//! loops need no greatest common divisor and no branch.

use countdown_core::search::{Lease, Pacer, Window, height, sort};
use countdown_core::{Budget, Halt};

use crate::reached::ones;

/// Results are worked out so many at a time, with a bit for each.
const RUN: usize = 32;

/// A value that is not negative. With 0 below the line it is no value.
#[derive(Clone, Copy)]
pub(crate) struct Ratio {
    above: f64,
    below: f64,
}

impl Ratio {
    /// Whether these tiles keep every value exact.
    pub(crate) fn holds(tiles: impl Iterator<Item = u64>) -> bool {
        height(tiles) <= 1 << f64::MANTISSA_DIGITS
    }

    #[inline(always)]
    fn new(above: f64, below: f64) -> Self {
        Self { above, below }
    }

    /// The result of each step on the two.
    #[inline(always)]
    pub(crate) fn results(self, other: Self) -> [Self; 5] {
        let ours = self.above * other.below;
        let theirs = other.above * self.below;
        let common = self.below * other.below;
        [
            Self::new(ours + theirs, common),
            Self::new((ours - theirs).abs(), common),
            Self::new(self.above * other.above, common),
            Self::new(ours, theirs),
            Self::new(theirs, ours),
        ]
    }

    /// The sum and the difference of the two, each times `tile`, and `tile` divided by each.
    #[inline(always)]
    pub(crate) fn scaled_sums(self, other: Self, tile: f64) -> [Self; 4] {
        let [sum, difference, ..] = self.results(other);
        [
            Self::new(tile * sum.above, sum.below),
            Self::new(tile * difference.above, difference.below),
            Self::new(tile * sum.below, sum.above),
            Self::new(tile * difference.below, difference.above),
        ]
    }

    #[inline(always)]
    fn quotient(self) -> f64 {
        self.above / self.below
    }

    fn equals(self, other: Self) -> bool {
        self.above as u128 * other.below as u128 == other.above as u128 * self.below as u128
    }
}

/// The values that use every tile of a part, 0 among them. The last run is filled up with repeats.
#[derive(Default)]
pub(crate) struct Ratios {
    runs: Box<[Run]>,
    count: usize,
}

#[derive(Clone, Copy)]
struct Run {
    above: [f64; RUN],
    below: [f64; RUN],
}

impl Ratios {
    /// Those of a `tile` alone, or of the last steps across some `splits`, at the cost of `lease`.
    pub(crate) fn new<'a>(
        tile: Option<u64>,
        splits: impl Iterator<Item = (&'a Self, &'a Self)>,
        lease: &Lease,
        budget: &Budget,
        pacer: &mut Pacer<'_>,
    ) -> Result<Self, Halt> {
        let scratch = budget.lease();
        let mut keyed = Vec::new();
        let key = |value: Ratio| (value.quotient().to_bits(), value);
        scratch.reserve(&mut keyed, 1)?;
        keyed.extend(tile.map(|tile| key(Ratio::new(tile as f64, 1.0))));
        for (few, many) in splits {
            for known in few.values() {
                pacer.tick(many.count)?;
                scratch.reserve(&mut keyed, 5 * many.count)?;
                let results = many.values().flat_map(|other| known.results(other));
                keyed.extend(results.filter(|result| result.below > 0.0).map(key));
            }
        }
        sort(&mut keyed, |a, b| a.0.cmp(&b.0), pacer)?;
        keyed.dedup_by(|a, b| a.0 == b.0 && a.1.equals(b.1));
        lease.grow(keyed.len().div_ceil(RUN) * size_of::<Run>() + 16)?;
        let run = |values: &[(u64, Ratio)]| {
            let at = |lane: usize| values[lane.min(values.len() - 1)].1;
            Run {
                above: std::array::from_fn(|lane| at(lane).above),
                below: std::array::from_fn(|lane| at(lane).below),
            }
        };
        Ok(Self { runs: keyed.chunks(RUN).map(run).collect(), count: keyed.len() })
    }

    #[inline(always)]
    fn values(&self) -> impl Iterator<Item = Ratio> {
        let lanes = |run: &'_ Run| run.above.into_iter().zip(run.below);
        self.runs
            .iter()
            .flat_map(lanes)
            .take(self.count)
            .map(|(above, below)| Ratio::new(above, below))
    }

    /// Passes `take` each whole number in `window` among the `results` of a value of each part.
    #[inline(always)]
    pub(crate) fn for_each_whole<const COUNT: usize>(
        &self,
        many: &Self,
        window: Window<u64>,
        pacer: &mut Pacer<'_>,
        results: impl Fn(Ratio, Ratio) -> [Ratio; COUNT],
        mut take: impl FnMut(u64),
    ) -> Result<(), Halt> {
        let wanted = window.low as f64..=window.high as f64;
        for place in 0..self.count {
            pacer.tick(many.count)?;
            let own = &self.runs[place / RUN];
            let known = Ratio::new(own.above[place % RUN], own.below[place % RUN]);
            for run in &many.runs {
                let mut quotients = [[0.0; RUN]; COUNT];
                for lane in 0..RUN {
                    let each = results(known, Ratio::new(run.above[lane], run.below[lane]));
                    for (kind, result) in quotients.iter_mut().zip(each) {
                        kind[lane] = result.quotient();
                    }
                }
                for kind in &quotients {
                    let mut hits = 0u32;
                    for (lane, &quotient) in kind.iter().enumerate() {
                        let is_inside = (quotient >= *wanted.start()) & (quotient <= *wanted.end());
                        hits |= u32::from(is_inside & (quotient.floor() == quotient)) << lane;
                    }
                    for lane in ones(hits.into()) {
                        take(kind[lane as usize % RUN] as u64);
                    }
                }
            }
        }
        Ok(())
    }

    /// The most numbers that [`Ratios::for_each_whole`] passes on for each kind of result.
    pub(crate) fn pairs(&self, many: &Self) -> usize {
        self.count * many.runs.len() * RUN
    }
}
