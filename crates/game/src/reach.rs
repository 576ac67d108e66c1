//! Whether the target can still be made, by the search that suits the numbers on the table.

use std::collections::HashSet;

use countdown_core::search::{Lease, Pacer};
use countdown_core::written::Exact;
use countdown_core::{Budget, Engine, Halt, Op, Position, Puzzle, Rules};

use crate::{Game, Move, few};

/// Why it is not known whether the target is in reach.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Unknown {
    /// A limit stopped the search.
    #[error(transparent)]
    Stopped(#[from] Halt),
    /// The table has a number that no engine takes, and no way is known without it.
    #[error("a number on the table is too large to search")]
    TooLarge,
    /// The game has conditions on its tiles, or a negative target.
    #[error("only a game with no condition on its tiles and no negative target can be searched")]
    Unsearchable,
}

impl Game {
    /// Whether the game is won, or some moves win it. The `engine` must play its rules.
    pub fn is_in_reach(&self, engine: &mut dyn Engine, budget: &Budget) -> Result<bool, Unknown> {
        if self.is_won() {
            return Ok(true);
        }
        let rules = self.rules();
        let target = u64::try_from(self.target()).map_err(|_| Unknown::Unsearchable)?;
        if rules != rules.with_only_ops(rules.ops()) {
            return Err(Unknown::Unsearchable);
        }
        if self.is_in_line() {
            let mut lines = Lines { lost: HashSet::new(), lease: budget.lease() };
            return Ok(lines.can_win(self, &mut budget.pacer())?);
        }
        if let Some(is_in_reach) = few::is_in_reach(self.table(), target, rules) {
            return Ok(is_in_reach);
        }
        if let Some(puzzle) = self.as_puzzle() {
            return Ok(engine.exact(&puzzle, budget)?.is_some());
        }
        // Once 0 is made, multiplying by it uses up the rest.
        let may_stop = target == 0 && rules.ops().has(Op::Mul);
        let found =
            self.search_ways(rules.with_use_all(rules.use_all && !may_stop), |at, count| {
                match engine.visit_ways(at, target, count, rules, budget, &|_| Err(Halt::Enough)) {
                    Err(Halt::Enough) => Ok(Some(())),
                    outcome => outcome.map(|()| None),
                }
            });
        Ok(found?.is_some())
    }

    /// A puzzle that has an exact answer just when the target is in reach, if the table holds only
    /// tiles and zeros. Its tiles are the numbers other than 0.
    pub fn as_puzzle(&self) -> Option<Puzzle> {
        let mut tiles = self.table().map(Exact::as_tile).collect::<Option<Vec<_>>>()?;
        let mut rules = self.rules();
        if rules.use_all && tiles.contains(&0) {
            // A 0 is added, and takes with it whatever it multiplies.
            rules.allow(Op::Add).ok()?;
            rules.use_all = !rules.ops().has(Op::Mul);
        }
        tiles.retain(|&tile| tile > 0);
        let puzzle = Puzzle::new(self.target().try_into().ok()?, tiles).ok()?;
        Some(puzzle.with_rules(rules))
    }

    /// What `search` first finds among the ways from just so many numbers of the table, from few to
    /// many, as far as the `rules` allow.
    pub fn search_ways<T>(
        &self,
        rules: Rules,
        mut search: impl FnMut(&Position, usize) -> Result<Option<T>, Halt>,
    ) -> Result<Option<T>, Unknown> {
        let fits = |number: &&Exact| Position::new(std::slice::from_ref(number)).is_some();
        let numbers = Vec::from_iter(self.table().filter(fits).cloned());
        let is_whole_table = numbers.len() == self.table().len();
        // A way without the numbers that are too large is still a way, but its absence proves nothing.
        if let Some(position) = Position::new(&numbers).filter(|_| is_whole_table || !rules.use_all)
        {
            for count in rules.sizes(numbers.len()) {
                if let Some(found) = search(&position, count)? {
                    return Ok(Some(found));
                }
            }
        }
        if is_whole_table { Ok(None) } else { Err(Unknown::TooLarge) }
    }
}

/// The search of a game that goes from left to right, which tries every move.
struct Lines {
    /// The tables that cannot win, each with its cards in order and then the last result.
    lost: HashSet<Vec<Exact>>,
    lease: Lease,
}

impl Lines {
    fn can_win(&mut self, game: &Game, pacer: &mut Pacer<'_>) -> Result<bool, Halt> {
        let mut table = Vec::from_iter(game.table().cloned());
        let cards = table.len() - 1;
        table[..cards].sort_unstable();
        if game.is_won() || self.lost.contains(&table) {
            return Ok(game.is_won());
        }
        for step in game.moves() {
            pacer.tick(table.len())?;
            let mut next = game.clone();
            if next.play(Move::from(&step)).is_ok() && self.can_win(&next, pacer)? {
                return Ok(true);
            }
        }
        // A set that is doubling holds several slots for each entry.
        self.lease.grow(size_of_val(&table[..]) + 4 * size_of_val(&table))?;
        self.lost.insert(table);
        Ok(false)
    }
}
