//! The rule that orders the steps of a table.
//!
//! It takes one look at a step's result, beside the target and the numbers that the step leaves
//! alone. What it sees is the step's [`Aim`], which is both its rank and the reason that a trace gives.
//! The ranks are those that made whole searches of four numbers shortest.

use std::cmp::Reverse;

use countdown_core::{Exact, Op, Rules, Step};
use countdown_game::Game;
use smallvec::SmallVec;

use crate::dice::Dice;

/// A number is close to the target if it is off by at most this part of it, and no number on the
/// table is as near.
const CLOSE: u64 = 5;

/// Why a step is worth trying, from the most promising to the least. Of two with the same aim, the
/// one with the smaller fields comes first.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Aim {
    /// It wins.
    Win,
    /// Its result and the `partner`, which is on the table, make the target by `op`.
    Partner { partner: Reverse<Exact>, op: Op },
    /// Two numbers are left, and its result is so far from the target.
    Last(Exact),
    /// It makes a fraction with this denominator. Whole steps alone have failed by then.
    Fraction(u64),
    /// It is a product that is close to the target, or its result `times` a number on the table is.
    Product { gap: u64, times: Option<u64> },
    /// Its result is this factor of the target, and enough numbers are left to make the other.
    Factor(u64),
    /// It is a division that comes out whole, which few do.
    EvenDivision,
    /// Its result divides this number on the table.
    Divisor(u64),
    /// This number on the table divides its result.
    Multiple(u64),
    /// Its result is close to the target.
    Closer { gap: u64 },
    /// Nothing speaks for it. Small results go with more numbers than large ones do.
    Small(Exact),
    /// It makes nothing new, but uses up a number.
    Idle,
}

/// A step, and why it is tried.
#[derive(Clone, Debug)]
pub(crate) struct Try {
    pub(crate) step: Step,
    pub(crate) aim: Aim,
    /// It settles a tie.
    lot: u64,
}

/// The steps that a search tries from a table, in order. The `seed` settles ties.
///
/// No win needs a negative step, nor an idle one unless every number must be used. Of the steps of
/// the last two numbers only the nearest matters.
pub(crate) fn tries(game: &Game, seed: u64) -> Vec<Try> {
    let mut table = SmallVec::from_iter(game.table());
    table.sort_unstable();
    let view = View { target: game.target().into(), rules: game.rules(), table };
    let sizes = view.table.iter().map(|number| number.size_rounded_up());
    let mut dice = Dice::new([seed].into_iter().chain(sizes));

    let steps = game.moves().into_iter().filter(|step| !step.result.is_negative());
    let aimed = steps.map(|step| Try { aim: view.aim(&step), lot: dice.roll(), step });
    let useful = aimed.filter(|each| view.rules.use_all || each.aim != Aim::Idle);
    let by_rank = |a: &Try, b: &Try| (&a.aim, a.lot).cmp(&(&b.aim, b.lot));
    if view.table.len() == 2 {
        return Vec::from_iter(useful.min_by(by_rank));
    }
    let mut ranked = Vec::with_capacity(2 * view.table.len().pow(2));
    ranked.extend(useful);
    ranked.sort_unstable_by(by_rank);
    ranked
}

/// How far apart two numbers are.
pub(crate) fn distance(a: &Exact, b: &Exact) -> Exact {
    a.max(b).apply(Op::Sub, a.min(b)).expect("only a division fails")
}

/// All that the rule may look at.
struct View<'a> {
    target: Exact,
    rules: Rules,
    /// From small to large.
    table: SmallVec<[&'a Exact; 8]>,
}

impl View<'_> {
    fn aim(&self, step: &Step) -> Aim {
        let Step { left, right, result, .. } = step;
        let others = self.table.len() - 2;
        let may_end_with = |spare: usize| spare == 0 || !self.rules.use_all;
        if *result == self.target && may_end_with(others) {
            return Aim::Win;
        }
        if others == 0 {
            return Aim::Last(distance(result, &self.target));
        }
        if may_end_with(others - 1)
            && let Some(aim) =
                self.beside(step).filter_map(|other| self.partner(result, other)).min()
        {
            return aim;
        }
        if result == left || result == right || result.as_tile() == Some(0) {
            return Aim::Idle;
        }
        if !result.is_whole() {
            return Aim::Fraction(result.size().map_or(u64::MAX, |size| size.parts().1));
        }
        self.aim_of_whole(step).unwrap_or_else(|| Aim::Small(result.clone()))
    }

    /// A sum, a difference or a product that makes the target is seen at a glance. A quotient is not.
    fn partner(&self, made: &Exact, partner: &Exact) -> Option<Aim> {
        let (larger, smaller) = (made.max(partner), made.min(partner));
        let wins = |&op: &Op| {
            self.allows(op) && larger.apply(op, smaller).is_some_and(|end| end == self.target)
        };
        let op = [Op::Add, Op::Sub, Op::Mul].into_iter().find(wins)?;
        Some(Aim::Partner { op, partner: Reverse(partner.clone()) })
    }

    fn aim_of_whole(&self, step: &Step) -> Option<Aim> {
        let (made, target) = step.result.as_tile().zip(self.target.as_tile())?;
        // To multiply or divide by 1 leads nowhere.
        let others = || self.beside(step).filter_map(Exact::as_tile).filter(|&n| n > 1 && made > 1);
        let has_spare = self.table.len() > 3;
        let gap_of = |value: u64, steps: usize| {
            let gap = value.abs_diff(target);
            // The target itself is of no use while a lone number is still to be used up.
            let is_spoiled = gap == 0 && self.table.len() == steps + 2;
            let can_close =
                !is_spoiled && self.allows(if value > target { Op::Sub } else { Op::Add });
            let is_beaten =
                || self.table.iter().filter_map(|n| n.as_tile()).any(|n| n.abs_diff(target) <= gap);
            (can_close && gap <= target / CLOSE && !is_beaten()).then_some(gap)
        };

        let product = || {
            let own = gap_of(made, 1).filter(|_| step.op == Op::Mul);
            let next = others().filter(|_| has_spare && self.allows(Op::Mul)).filter_map(|other| {
                Some(Aim::Product { gap: gap_of(made.checked_mul(other)?, 2)?, times: Some(other) })
            });
            next.chain(own.map(|gap| Aim::Product { gap, times: None })).min()
        };
        let factor = || {
            let is_factor = (2..target).contains(&made) && target.is_multiple_of(made);
            (is_factor && has_spare && self.allows(Op::Mul)).then_some(Aim::Factor(made))
        };
        let division = || {
            if !self.allows(Op::Div) {
                return None;
            }
            let divides = |small: u64, large: u64| {
                // A last quotient must be of about the target's size.
                let may_serve = || {
                    has_spare || (target / 2..=target.saturating_mul(2)).contains(&(large / small))
                };
                small < large && large.is_multiple_of(small) && may_serve()
            };
            (has_spare && step.op == Op::Div)
                .then_some(Aim::EvenDivision)
                .or_else(|| others().find(|&other| divides(made, other)).map(Aim::Divisor))
                .or_else(|| others().find(|&other| divides(other, made)).map(Aim::Multiple))
        };
        let closer = || gap_of(made, 1).map(|gap| Aim::Closer { gap });
        product().or_else(factor).or_else(division).or_else(closer)
    }

    /// The numbers that a step leaves alone.
    fn beside<'s>(&'s self, step: &'s Step) -> impl Iterator<Item = &'s Exact> {
        let mut taken = [Some(&step.left), Some(&step.right)];
        self.table.iter().copied().filter(move |&number| {
            taken.iter_mut().find(|operand| **operand == Some(number)).map(Option::take).is_none()
        })
    }

    fn allows(&self, op: Op) -> bool {
        self.rules.ops().has(op)
    }
}

#[cfg(test)]
mod tests {
    use countdown_core::Request;

    use super::*;

    fn order(target: u64, tiles: &[u64], seed: u64) -> Vec<(String, Aim)> {
        let request = Request::new(target, tiles).unwrap();
        let game = Game::from(&request.with_rules(Rules::default().with_use_all(true)));
        tries(&game, seed).into_iter().map(|each| (each.step.to_string(), each.aim)).collect()
    }

    #[test]
    fn a_factor_is_a_partner_only_of_a_number_on_the_table() {
        let partner = Aim::Partner { op: Op::Mul, partner: Reverse(5.into()) };
        assert_eq!(order(50, &[7, 3, 5], 0)[0], ("7 + 3 = 10".into(), partner));
        assert!(order(50, &[7, 3, 6], 0).contains(&("7 + 3 = 10".into(), Aim::Small(10.into()))));
    }

    #[test]
    fn the_last_two_numbers_get_their_nearest_step() {
        assert_eq!(order(10, &[5, 2], 0), [("5 * 2 = 10".into(), Aim::Win)]);
        assert_eq!(order(8, &[5, 2], 0), [("5 + 2 = 7".into(), Aim::Last(1.into()))]);
    }

    #[test]
    fn the_seed_settles_ties_and_the_order_of_the_tiles_does_not() {
        assert_eq!(order(24, &[2, 3, 4, 9], 1), order(24, &[9, 3, 2, 4], 1));
        assert_ne!(order(24, &[2, 3, 4, 9], 1), order(24, &[2, 3, 4, 9], 2));
    }
}
