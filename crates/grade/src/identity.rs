//! One spelling for all the ways to write one solution.
//!
//! It is the normal form of `core`, for what solvers never make: negative steps, leading minuses and
//! steps of any size. Signs move outward, so `(3 - 7) * (2 - 5)` is `(7 - 3) * (5 - 2)`.

use std::fmt;

use countdown_core::{Exact, Op, Operation, Request, Shape, Word};
use countdown_game::Game;

use crate::Reading;
use crate::grammar::Statement;
use crate::lines::read;
use crate::working::{Played, play};

/// What two answers share just when they are the same solution. It prints as their one spelling.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Identity {
    /// The solution, but for its sign. No step of it is negative.
    pub shape: Shape,
    is_negative: bool,
}

impl fmt::Display for Identity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let expr = self.shape.expr();
        if self.is_negative { write!(f, "-({expr})") } else { expr.fmt(f) }
    }
}

/// Which solution a legal `answer` is.
///
/// ```
/// use countdown_core::Request;
///
/// let request = Request::new(20, [75, 50, 5])?;
/// for answer in ["75 - (5 + 50)", "75 - 5 = 70, 70 - 50 = 20"] {
///     let solution = countdown_grade::solution(&request, answer, Default::default());
///     assert_eq!(solution.unwrap().to_string(), "75 - 50 - 5");
/// }
/// # Ok::<(), countdown_core::InputError>(())
/// ```
pub fn solution(request: &Request, answer: &str, reading: Reading) -> Option<Identity> {
    let whole = read(request, answer, reading, of_expression, |steps| of_working(request, steps))?;
    Some(Identity { is_negative: whole.value.is_negative(), shape: whole.shape })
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

/// Any part of an answer.
struct Signed {
    value: Exact,
    /// Whether it is the negative of its shape. A 0 may be so too.
    is_negated: bool,
    shape: Shape,
}

impl Signed {
    fn tile(tile: u64) -> Self {
        Self { value: Exact::tile(tile), is_negated: false, shape: Shape::tile(tile) }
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
        Some(Self { value, is_negated, shape: Shape::of_chain(chain, terms)? })
    }
}
