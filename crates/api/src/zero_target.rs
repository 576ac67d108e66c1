//! A target of 0, which no puzzle has. It is searched for as from the middle of a game.

use std::sync::OnceLock;

use countdown_core::search::NormalForm;
use countdown_core::{Budget, Engine, Expr, Halt, Op, Request, Solution};
use countdown_game::Game;

/// An answer that is 0, with the fewest tiles, if there is one.
pub(crate) fn make(
    request: &Request,
    engine: &mut dyn Engine,
    budget: &Budget,
) -> Result<Option<Solution>, Halt> {
    let rules = request.rules();
    if !rules.ops().has(Op::Sub) && !request.tiles().contains(&0) {
        return Ok(None);
    }
    // Once 0 is made, multiplying by it uses up the rest.
    let must_use_all = rules.use_all && !rules.ops().has(Op::Mul);
    // One thread finds the same way first on every run.
    let alone = budget.alone();
    let position = Game::from(request).position();
    position.search_shortest_first(rules.with_use_all(must_use_all), |count| {
        let first = OnceLock::new();
        let outcome = engine.visit_ways(&position, 0, count, rules, &alone, &|steps| {
            first.get_or_init(|| steps);
            Err(Halt::Enough)
        });
        let Some(steps) = first.get() else { return outcome.map(|()| None) };
        // The sum is taken away, as in `9 - 5 - 4`.
        let zero = request.complete_zero(Expr::of_steps(steps, false).unwrap_or(Expr::tile(0)));
        Ok(Some(Solution::new(NormalForm::new(rules).respell(zero.expr()), 0)))
    })
}
