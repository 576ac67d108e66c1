//! How tempting a step is: people go for results near the target, or near one of its factors.

use countdown_core::Step;
use countdown_game::Game;

use crate::dice::Dice;

/// A doubt is in thousandths of the number aimed at. A step with less of it is more tempting.
pub(crate) type Doubt = u64;

/// A factor is worth less than the target, unless the number to multiply it by is on the table.
const OF_A_LONE_FACTOR: Doubt = 80;

/// No plain result is doubted more than this.
const OF_A_FAR_RESULT: Doubt = 2000;

/// Then come steps that change nothing or make 0, and last fractions and negative numbers.
const OF_AN_IDLE_STEP: Doubt = 3000;
const OF_AN_AWKWARD_RESULT: Doubt = 4000;

/// Up to this much is added at random, so that the choice varies.
const WHIM: Doubt = 100;

/// A larger factor is seen only as the partner of a smaller one.
const LARGEST_FACTOR_SEEN: u64 = 100;

pub(crate) struct Temptation {
    target: u64,
    /// Each factor above 2, with what it must be multiplied by.
    factors: Vec<(u64, u64)>,
}

impl Temptation {
    pub(crate) fn new(target: u64) -> Self {
        let small =
            (2..=target.isqrt().min(LARGEST_FACTOR_SEEN)).filter(|&n| target.is_multiple_of(n));
        let pairs = small.flat_map(|factor| [(factor, target / factor), (target / factor, factor)]);
        Self { target, factors: pairs.filter(|&(factor, _)| factor > 2).collect() }
    }

    /// Each legal move of the game, with its doubt.
    pub(crate) fn moves(
        &self,
        game: &Game,
        dice: &mut Dice,
    ) -> impl Iterator<Item = (Doubt, Step)> {
        game.moves().into_iter().map(move |step| (self.doubt(&step, game) + dice.below(WHIM), step))
    }

    fn doubt(&self, step: &Step, game: &Game) -> Doubt {
        let Some((whole @ 0.., 1)) = step.result.small_parts() else { return OF_AN_AWKWARD_RESULT };
        let result = whole as u64;
        if result == self.target {
            return 0;
        }
        if result == 0 || step.result == step.left || step.result == step.right {
            return OF_AN_IDLE_STEP;
        }
        let miss = |aim: u64| result.abs_diff(aim).saturating_mul(1000) / aim.max(1);
        let mut least = miss(self.target).min(OF_A_FAR_RESULT);
        // A factor that is missed by as much as itself cannot beat that.
        for &(factor, partner) in self.factors.iter().filter(|(factor, _)| result / 2 < *factor) {
            let doubt = miss(factor);
            if doubt < least {
                let lack = if is_left(partner, step, game) { 0 } else { OF_A_LONE_FACTOR };
                least = least.min(doubt + lack);
            }
        }
        least
    }
}

/// Whether `number` is on the table beside the operands of the step.
fn is_left(number: u64, step: &Step, game: &Game) -> bool {
    let number = i128::from(number).into();
    let used = usize::from(step.left == number) + usize::from(step.right == number);
    game.table().filter(|&other| *other == number).count() > used
}
