//! Whether the target can still be made, by the search that suits the numbers on the table.

use countdown_core::{Budget, Engine, Exact, Halt, Op, Position, Request};

use crate::{Game, few};

/// Why it is not known whether the target is in reach.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Unknown {
    /// A limit stopped the search.
    #[error(transparent)]
    Stopped(#[from] Halt),
    /// The game has conditions on its tiles or a negative target, or is in line.
    #[error(
        "no engine plays a game in line, with a condition on its tiles, or for a negative target"
    )]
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
        if rules.chooses_tiles() || self.is_in_line() {
            return Err(Unknown::Unsearchable);
        }
        if let Some(is_in_reach) = few::is_in_reach(self.table(), target, rules) {
            return Ok(is_in_reach);
        }
        if let Some(rest) = self.rest().filter(|_| target > 0) {
            let Some(puzzle) = rest.puzzle() else { return Ok(false) };
            return Ok(engine.exact(&puzzle, budget)?.is_some());
        }
        if self.tamed(engine, budget)?.is_some() {
            return Ok(true);
        }
        // Once 0 is made, multiplying by it uses up the rest.
        let may_stop = target == 0 && rules.ops().has(Op::Mul);
        let at = self.position();
        let found =
            at.search_shortest_first(rules.with_use_all(rules.use_all && !may_stop), |count| {
                match engine.visit_ways(&at, target, count, rules, budget, &|_| Err(Halt::Enough)) {
                    Err(Halt::Enough) => Ok(Some(())),
                    outcome => outcome.map(|()| None),
                }
            });
        Ok(found?.is_some())
    }

    /// What is still to be done, if the table holds only tiles and zeros.
    pub fn rest(&self) -> Option<Request> {
        let tiles = self.table().map(Exact::as_tile).collect::<Option<Vec<_>>>()?;
        Some(Request::new(self.target(), tiles).ok()?.with_rules(self.rules()))
    }

    /// The table, as an engine takes it.
    pub fn position(&self) -> Position {
        Position::new(self.table().cloned()).expect("a table has 1 to 64 numbers")
    }
}
