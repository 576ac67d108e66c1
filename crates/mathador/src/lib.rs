//! Best answers and scores for Mathador, the numbers game in which signs score.
//!
//! Each of up to five tiles is used at most once, and a step is whole and not negative. An exact
//! answer scores 5, and 1 for each `+` or `*`, 2 for each `-` and 3 for each `/`. With each sign
//! exactly once it scores 18 in all. The game is its publisher's, and this is its published scoring.
//!
//! So `6 / 1` is worth more than `6`, and `20 - 4 - 6` more than `20 - (4 + 6)`. None of the usual
//! pruning applies, and every expression is tried: some 15,000 for five tiles. Only the two orders
//! of a sum or a product count as one. The search ends at the first answer that is worth 18.
//!
//! ```
//! use countdown_core::{Budget, Request, Variant};
//!
//! let request = Request::new(10, [1, 2, 4, 6, 20])?;
//! let best = countdown_mathador::Mathador.solve(&request, &Budget::default())?.unwrap();
//! assert_eq!((best.solution.value(), best.points), (10, Some(18)));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod search;
mod signs;
mod working;

use std::cmp::Reverse;

use countdown_core::{Budget, Halt, Op, Profile, Request, Scored, Step, Variant, Words};

use search::{MOST_TILES, search};
use signs::{MOST_POINTS, Signs};

/// The game.
pub struct Mathador;

impl Variant for Mathador {
    fn profile(&self) -> Profile {
        Profile {
            most_tiles: MOST_TILES,
            fewest_tiles_dealt: MOST_TILES,
            keeps_score: true,
            ..Profile::titled("Mathador")
        }
    }

    fn solve(&self, request: &Request, _: &Budget) -> Result<Option<Scored>, Halt> {
        let start = Vec::from_iter(request.tiles().iter().map(|&tile| (tile, Signs::default())));
        Ok(search(request, &start))
    }

    fn points(&self, tiles: &[u64], lines: &[Words]) -> u8 {
        working::points(tiles, lines).unwrap_or(0)
    }

    fn sign_points(&self, op: Op) -> Option<u8> {
        Some(signs::sign_points(op))
    }

    /// The steps that score most, which may go on from the target.
    fn finish(
        &self,
        request: &Request,
        made: &[Step],
        _: &Budget,
    ) -> Result<Option<Vec<Step>>, Halt> {
        let lines = made.iter().map(Step::words).collect::<Option<Vec<_>>>();
        let tables =
            lines.map_or_else(Vec::new, |lines| working::readings(request.tiles(), &lines));
        let endings = tables.into_iter().filter_map(|table| {
            let start = table.iter().map(|entry| Some((entry.value.as_tile()?, entry.signs)));
            search(request, &start.collect::<Option<Vec<_>>>()?)
        });
        let best =
            endings.filter(|best| best.points > Some(0)).min_by_key(|best| Reverse(best.points));
        Ok(best.map(|best| best.solution.expr().steps()))
    }

    fn is_worth_dealing(&self, best: &Scored) -> bool {
        best.points == Some(MOST_POINTS)
    }
}
