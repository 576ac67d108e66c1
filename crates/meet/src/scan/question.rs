//! "Can exactly these tiles make this value?", and if so, how.

use std::ops::Range;

use countdown_core::search::Move;
use countdown_core::{Expr, Op, Rules, Solution, Token};

use super::fours::{Filtered, Fours};
use super::subsets::{MOST_TILES, place, subsets};
use super::tables::Tables;
use crate::cuts::{Cuts, Kinds};

/// Sets of up to this many tiles are tabulated.
const DEPTH: usize = 3;

/// The first so many results of a step are its sum and its difference.
const SUMS: usize = 2;

/// Some tiles, and how many they are.
type Side = (usize, usize);

/// A last step: the small `part` with its `known` value, and the `other` value that the rest makes.
struct LastStep<N> {
    part: usize,
    known: N,
    step: Move,
    other: N,
}

pub(super) struct Questions<'a, N: Filtered> {
    tables: &'a Tables<N>,
    fours: &'a mut Fours,
    count: usize,
    rules: Rules,
    allows_padding: bool,
    pub(super) asked: usize,
}

impl<'a, N: Filtered> Questions<'a, N> {
    pub(super) fn new(
        tables: &'a Tables<N>,
        fours: &'a mut Fours,
        count: usize,
        rules: Rules,
    ) -> Self {
        Self { tables, fours, count, rules, allows_padding: rules.allows_padding(), asked: 0 }
    }

    /// One of the `wanted` values, from as few tiles as the rules allow.
    pub(super) fn fewest_tiles(&mut self, wanted: &[u64]) -> Option<Solution> {
        let repeats = self.tables.repeats;
        let required = self.rules.required() as usize;
        // Of equal tiles, a set that has one must have the one before it too.
        let is_permitted = |set: &usize| {
            let skips_a_copy = set & repeats & !(set << 1) != 0;
            !skips_a_copy && set & required == required
        };
        let mut tokens = Vec::new();
        let is_tabulated = wanted.iter().any(|&value| self.tables.makers(N::whole(value)) != 0);
        for size in self.rules.sizes(self.count).filter(|&size| is_tabulated || size > DEPTH) {
            for set in subsets((1 << self.count) - 1, size).filter(is_permitted) {
                for &value in wanted {
                    if self.write_if_made((set, size), N::whole(value), &mut tokens)
                        || (self.allows_padding
                            && self.write_with_zero((set, size), N::whole(value), &mut tokens))
                    {
                        return Some(Solution::new(Expr::from_postfix(tokens)?, value));
                    }
                }
            }
        }
        None
    }

    /// Writes an expression with no step of 0, or nothing.
    #[inline(always)]
    fn write_if_made(&mut self, (set, size): Side, value: N, tokens: &mut Vec<Token>) -> bool {
        self.may_make(set, size, value, Cuts::ALL) && self.write(set, value, tokens).is_some()
    }

    /// A step of 0 can only be multiplied and then added, so it can be moved to the very end:
    /// `value + (a - b) * c * d`, where `a` and `b` are equal and the others are single tiles.
    fn write_with_zero(&mut self, (set, size): Side, value: N, tokens: &mut Vec<Token>) -> bool {
        let fewest = if self.tables.makers(value) == 0 { DEPTH + 1 } else { 1 };
        // Only a 0 that is multiplied is needed: `value + a - b` has no such step.
        let fewest_in_zero = if self.tables.repeats == 0 { 4 } else { 3 };
        for kept in fewest..=size.saturating_sub(fewest_in_zero) {
            for part in subsets(set, kept) {
                if self.write_if_made((part, kept), value, tokens) {
                    if self.write_zero((set ^ part, size - kept), tokens) {
                        tokens.push(Token::Op(Op::Add));
                        return true;
                    }
                    tokens.clear();
                }
            }
        }
        false
    }

    #[cold]
    fn write_zero(&mut self, (set, size): Side, tokens: &mut Vec<Token>) -> bool {
        for small in 1..=size / 2 {
            for large in small..=size - small {
                let Some(used) = self.write_equal_parts(set, small, large, tokens) else {
                    continue;
                };
                tokens.push(Token::Op(Op::Sub));
                for tile in subsets(set ^ used, 1) {
                    tokens.extend([self.tile(tile), Token::Op(Op::Mul)]);
                }
                return true;
            }
        }
        false
    }

    /// Writes two expressions of the same value with so many tiles each, and gives their tiles.
    fn write_equal_parts(
        &mut self,
        set: usize,
        small: usize,
        large: usize,
        tokens: &mut Vec<Token>,
    ) -> Option<usize> {
        let tables = self.tables;
        for a in subsets(set, small) {
            for b in subsets(set ^ a, large) {
                for value in tables.values(a) {
                    if self.write_if_made((b, large), value, tokens) {
                        self.write(a, value, tokens);
                        return Some(a | b);
                    }
                }
            }
        }
        None
    }

    fn tile(&self, set: usize) -> Token {
        Token::Tile(self.tables.tiles[set.trailing_zeros() as usize])
    }

    /// Certain for a tabulated set; for a larger one, only when the answer is no.
    #[inline(always)]
    fn may_make(&mut self, set: usize, size: usize, value: N, cuts: Cuts) -> bool {
        self.asked += 1;
        match size {
            ..=DEPTH => self.tables.find(set, value).is_some(),
            _ if N::whole(self.tables.ceilings[set]).is_below(value) => false,
            4 => self.fours.may_make(self.tables, set, value, cuts.kinds(2)),
            _ => true,
        }
    }

    /// Once a last step is found, so are those of its two sides.
    fn write(&mut self, set: usize, value: N, tokens: &mut Vec<Token>) -> Option<()> {
        if set.is_power_of_two() {
            tokens.push(self.tile(set));
            return Some(());
        }
        let LastStep { part, known, step, other } =
            self.last_step(set, set.count_ones() as usize, value, Cuts::ALL)?;
        tokens.reserve((2 * MOST_TILES).saturating_sub(tokens.len()));
        let (left, right) = step.order((part, known), (set ^ part, other));
        self.write(left.0, left.1, tokens)?;
        self.write(right.0, right.1, tokens)?;
        tokens.push(Token::Op(step.op()));
        Some(())
    }

    /// A last step that makes `need` from exactly the tiles of `set`.
    fn last_step(&mut self, set: usize, size: usize, need: N, cuts: Cuts) -> Option<LastStep<N>> {
        let repeats = self.tables.repeats;
        // Even splits first: they are the cheapest for what they cover.
        for small in (1..=size / 2).rev() {
            let large = size - small;
            let kinds = cuts.kinds(small);
            if !kinds.sums && !kinds.products {
                break;
            }
            let parts = subsets(set, small);
            let count = if small == large { parts.len() / 2 } else { parts.len() };
            for part in parts.take(count) {
                let rest = set ^ part;
                let found = match large {
                    ..=DEPTH => self.look_up(part, rest, need, kinds),
                    // Of `5 5`, peeling off the second asks what peeling off the first did.
                    _ if part & repeats & (rest << 1) != 0 => None,
                    _ => self.peel((part, small), (rest, large), need, cuts),
                };
                if found.is_some() {
                    return found;
                }
            }
        }
        None
    }

    #[inline(always)]
    fn look_up(&self, part: usize, rest: usize, need: N, kinds: Kinds) -> Option<LastStep<N>> {
        let largest_sum = N::whole(self.tables.ceilings[part] + self.tables.ceilings[rest]);
        // Spelled out, so that each loop works out only the results that it needs.
        match (kinds.sums && !largest_sum.is_below(need), kinds.products) {
            (true, true) => self.look_among(0..N::RESULTS, part, rest, need),
            (true, false) => self.look_among(0..SUMS, part, rest, need),
            (false, true) => self.look_among(SUMS..N::RESULTS, part, rest, need),
            (false, false) => None,
        }
    }

    /// Looks for a last step that one of these `places` of [`Number::results`] undoes.
    ///
    /// [`Number::results`]: super::number::Number::results
    #[inline(always)]
    fn look_among(
        &self,
        places: Range<usize>,
        part: usize,
        rest: usize,
        need: N,
    ) -> Option<LastStep<N>> {
        let tables = self.tables;
        for known in tables.values(part) {
            let others = &need.results(known)[places.clone()];
            let makers = others.iter().fold(0, |sets, &other| sets | tables.makers(other));
            if (makers >> place(rest)) & 1 == 0 {
                continue;
            }
            for (at, &other) in places.clone().zip(others) {
                let step = need.undoing(known, at);
                if let Some(other) = tables.find(rest, other).filter(|_| tables.allows(step)) {
                    return Some(LastStep { part, known, step, other });
                }
            }
        }
        None
    }

    #[inline(always)]
    fn peel(
        &mut self,
        (part, small): Side,
        (rest, large): Side,
        need: N,
        cuts: Cuts,
    ) -> Option<LastStep<N>> {
        for known in self.tables.values(part) {
            for (at, &other) in need.results(known)[..N::RESULTS].iter().enumerate() {
                let step = need.undoing(known, at);
                let further = if N::DIVIDES_BOTH_WAYS {
                    Cuts::after_with_fractions(step, small, large)
                } else {
                    Cuts::after(step, small, large)
                };
                if !other.is_zero()
                    && (other != need || self.allows_padding)
                    && cuts.allow(step, small)
                    && self.tables.allows(step)
                    && self.may_make(rest, large, other, further)
                    && self.last_step(rest, large, other, further).is_some()
                {
                    return Some(LastStep { part, known, step, other });
                }
            }
        }
        None
    }
}
