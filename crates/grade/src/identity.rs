//! One spelling for all the ways to write one solution.
//!
//! It is the normal form of `core`, for what solvers never make: negative steps, leading minuses and
//! steps of any size. Signs move outward, so `(3 - 7) * (2 - 5)` is `(7 - 3) * (5 - 2)`.

use std::cmp::Reverse;

use countdown_core::{Exact, Expr, Op, Operation, Request, Word};
use countdown_game::Game;

use crate::Reading;
use crate::grammar::Statement;
use crate::lines::read;
use crate::working::{Played, play};

/// A spelling of a legal `answer` that is equal for two just when they are the same solution.
///
/// ```
/// use countdown_core::Request;
///
/// let request = Request::new(20, [75, 50, 5])?;
/// for answer in ["75 - (5 + 50)", "75 - 5 = 70, 70 - 50 = 20"] {
///     let solution = countdown_grade::solution(&request, answer, Default::default());
///     assert_eq!(solution.unwrap(), "75 - 50 - 5");
/// }
/// # Ok::<(), countdown_core::InputError>(())
/// ```
pub fn solution(request: &Request, answer: &str, reading: Reading) -> Option<String> {
    let whole = read(request, answer, reading, of_expression, |steps| of_working(request, steps))?;
    let expr = whole.shape.expr;
    Some(if whole.value.is_negative() { format!("-({expr})") } else { expr.to_string() })
}

fn of_expression(words: &[Word]) -> Option<Signed> {
    assemble(words, |&tile| Some(Signed::tile(tile.try_into().ok()?)))
}

fn of_working(request: &Request, steps: &[Statement<'_>]) -> Option<Signed> {
    let mut game = Game::from(request);
    let mut made = Vec::from_iter(request.tiles().iter().map(|&tile| Some(Signed::tile(tile))));
    let mut last = 0;
    for step in steps {
        let Played { terms, places } = play(&mut game, step).ok()?;
        last = *places.last()?;
        let mut places = places.into_iter();
        made[last] = assemble(&terms, |_| made[places.next()?].take());
    }
    game.answer().ok()?;
    made[last].take()
}

fn assemble<N>(words: &[Word<N>], mut operand: impl FnMut(&N) -> Option<Signed>) -> Option<Signed> {
    let whole =
        countdown_core::evaluate(words, |operation: Operation<&N, Signed>| match operation {
            Operation::Number(number) => operand(number).ok_or(()),
            Operation::Negate(part) => Ok(part.negated()),
            Operation::Step(left, op, right) => Signed::join(left, op, right).ok_or(()),
        });
    whole.ok()
}

/// A tile or a chain, with no negative step.
struct Shape {
    size: Exact,
    expr: Expr,
    /// `Add` or `Mul`, unless it is a tile.
    chain: Option<Op>,
    /// Each with whether it is subtracted or divided by.
    terms: Vec<(bool, Shape)>,
}

/// Any part of an answer.
struct Signed {
    value: Exact,
    /// Whether it is the negative of its shape. A 0 may be so too.
    is_negated: bool,
    shape: Shape,
}

impl Signed {
    fn tile(tile: u64) -> Self {
        let value = Exact::tile(tile);
        let shape =
            Shape { size: value.clone(), expr: Expr::tile(tile), chain: None, terms: Vec::new() };
        Self { value, is_negated: false, shape }
    }

    fn negated(self) -> Self {
        Self { value: self.value.negated(), is_negated: !self.is_negated, ..self }
    }

    fn join(left: Self, op: Op, right: Self) -> Option<Self> {
        let value = left.value.apply(op, &right.value)?;
        let chain = op.chain();
        let is_sum = op.is_additive();
        let mut is_negated = left.is_negated != right.is_negated;
        let mut terms = left.shape.terms_in(chain, is_sum && left.is_negated);
        terms.extend(right.shape.terms_in(chain, op.is_inverse() != (is_sum && right.is_negated)));
        if is_sum {
            is_negated = value.is_negative() || terms.iter().all(|(is_inverted, _)| *is_inverted);
            terms.iter_mut().for_each(|(is_inverted, _)| *is_inverted ^= is_negated);
        }
        let size = if value.is_negative() { value.negated() } else { value.clone() };
        Some(Self { value, is_negated, shape: Shape::of_chain(chain, size, terms)? })
    }
}

impl Shape {
    fn of_chain(chain: Op, size: Exact, mut terms: Vec<(bool, Self)>) -> Option<Self> {
        terms.sort_by(|a, b| Self::rank(a).cmp(&Self::rank(b)));
        let ((_, first), others) = terms.split_first()?;
        let expr = others.iter().fold(first.expr.clone(), |so_far, (is_inverted, term)| {
            Expr::join(&so_far, if *is_inverted { chain.opposite() } else { chain }, &term.expr)
        });
        Some(Self { size, expr, chain: Some(chain), terms })
    }

    /// Added or multiplied terms first, and each group from large to small.
    fn rank((is_inverted, term): &(bool, Self)) -> impl Ord {
        (*is_inverted, Reverse((&term.size, &term.expr)))
    }

    /// What it adds to a `chain`, in which it may be turned around.
    fn terms_in(self, chain: Op, is_turned: bool) -> Vec<(bool, Self)> {
        if self.chain != Some(chain) {
            return vec![(is_turned, self)];
        }
        self.terms.into_iter().map(|(is_inverted, term)| (is_inverted != is_turned, term)).collect()
    }
}
