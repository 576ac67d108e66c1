//! Drawing puzzles, judging them in order, and remembering which were dealt.

use countdown_core::{Budget, Halt, Puzzle, Solution, Tiles};
use countdown_solvers::DEFAULT_ENGINE;

use crate::deck::Deck;
use crate::dice::Dice;
use crate::set::ANY_TARGET;
use crate::{DealError, PuzzleSet, Recipe};

/// The [`effort`] that failures in a row may waste: some thousands of six-tile draws.
const PATIENCE: u64 = 1 << 30;

/// The most puzzles that are solved before any is passed on.
pub(crate) const BLOCK: usize = 2048;

type Emit<'a> = &'a mut dyn FnMut(Puzzle, Solution) -> Result<(), Halt>;

/// What must not be dealt.
pub(crate) struct Excluded<'a> {
    pub(crate) puzzles: &'a PuzzleSet,
    /// Their tiles, if those must not be dealt either.
    pub(crate) selections: Option<PuzzleSet>,
}

impl Excluded<'_> {
    pub(crate) fn has_selection(&self, tiles: &Tiles) -> bool {
        self.selections.as_ref().is_some_and(|set| set.contains(ANY_TARGET.into(), tiles))
    }

    fn has(&self, target: u64, tiles: &Tiles) -> bool {
        self.puzzles.contains(target, tiles) || self.has_selection(tiles)
    }
}

pub(crate) struct Dealer<'a> {
    pub(crate) recipe: &'a Recipe,
    pub(crate) budget: &'a Budget,
    count: u64,
    emit: Emit<'a>,
    dealt: PuzzleSet,
    pub(crate) excluded: Excluded<'a>,
    /// The effort spent since the last success.
    wasted: u64,
}

impl<'a> Dealer<'a> {
    pub(crate) fn new(
        recipe: &'a Recipe,
        count: u64,
        excluded: Excluded<'a>,
        budget: &'a Budget,
        emit: Emit<'a>,
    ) -> Self {
        Self { recipe, budget, count, emit, dealt: PuzzleSet::new(budget), excluded, wasted: 0 }
    }

    pub(crate) fn dealt(&self) -> u64 {
        self.dealt.len() as u64
    }

    /// How many puzzles are still to be dealt.
    pub(crate) fn wanted(&self) -> u64 {
        self.count - self.dealt()
    }

    /// Whether a puzzle was dealt already, or must not be.
    pub(crate) fn is_taken(&self, target: u64, tiles: &Tiles) -> bool {
        self.dealt.contains(target, tiles) || self.excluded.has(target, tiles)
    }

    /// Deals until there are enough, or patience runs out.
    pub(crate) fn draw_at_random(&mut self, mut deck: Deck, seed: u64) -> Result<(), DealError> {
        let mut dice = Dice::new(seed, 0);
        let range = self.recipe.range;
        let full_search = effort(self.recipe, self.recipe.tiles);
        while self.wanted() > 0 && self.wasted < PATIENCE {
            // Draw more at a time when many fail, but not far beyond the end of patience.
            let failures = self.wasted / full_search;
            let bearable = PATIENCE / full_search + self.dealt();
            let size = self.wanted().max(failures).min(bearable).min(BLOCK as u64);
            let draw = |_| (range.low() + dice.below(range.count()), deck.draw(&mut dice));
            self.offer((0..size).map(draw).collect())?;
        }
        Ok(())
    }

    /// Deals draws that are known to be good.
    pub(crate) fn deal(&mut self, draws: Vec<(u64, Vec<u64>)>) -> Result<(), DealError> {
        self.wasted = 0;
        self.offer(draws)
    }

    /// Solves the draws, and deals the good ones in order until patience runs out.
    fn offer(&mut self, draws: Vec<(u64, Vec<u64>)>) -> Result<(), DealError> {
        let recipe = self.recipe;
        let alone = self.budget.alone();
        let dealt = &self.dealt;
        let excluded = &self.excluded;
        let puzzle = |(target, tiles)| {
            let puzzle = Puzzle::new(target, tiles)?;
            Ok(recipe.rules_for(puzzle.tiles()).map(|rules| puzzle.with_rules(rules)))
        };
        let puzzles = draws.into_iter().map(puzzle).collect::<Result<Vec<_>, DealError>>()?;
        let drawn = puzzles.len();
        let puzzles: Vec<_> = puzzles.into_iter().flatten().collect();
        self.wasted += (drawn - puzzles.len()) as u64 * effort(recipe, 0);
        alone.check()?;
        let new_engine = || DEFAULT_ENGINE.make();
        let answers = self.budget.map_with(&puzzles, new_engine, |engine, puzzle| {
            let target = puzzle.target();
            let tiles = puzzle.tiles();
            if dealt.contains(target, tiles) || excluded.has(target, tiles) {
                return Ok(None);
            }
            match engine.exact(puzzle, &alone)? {
                Some(best) if !recipe.admits(&mut **engine, puzzle, &best, &alone)? => Ok(None),
                answer => Ok::<_, Halt>(answer),
            }
        });
        for (puzzle, answer) in puzzles.into_iter().zip(answers) {
            if self.wanted() == 0 || self.wasted >= PATIENCE {
                break;
            }
            match answer? {
                _ if self.is_taken(puzzle.target(), puzzle.tiles()) => {
                    self.wasted += effort(recipe, 0);
                }
                None => self.wasted += effort(recipe, recipe.tiles),
                Some(easy) if easy.expr().tile_count() < recipe.min_used => {
                    self.wasted += effort(recipe, easy.expr().tile_count());
                }
                Some(best) => {
                    self.dealt.insert(&puzzle)?;
                    self.wasted = 0;
                    (self.emit)(puzzle, best)?;
                }
            }
        }
        Ok(())
    }
}

/// Roughly the work of searching sets of `size` tiles. Patience is measured in this and not in
/// time, so that every machine gives up at the same draw.
pub(crate) fn effort(recipe: &Recipe, size: usize) -> u64 {
    let growth: u64 = if recipe.rules.fractions { 14 } else { 8 };
    growth.saturating_pow(size as u32).clamp(1 << 15, PATIENCE / 32)
}
