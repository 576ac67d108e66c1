//! Whether a stack with three tiles to come can still reach the target.
//!
//! Sooner or later the stack is down to one value. If at most one of the tiles has gone into it by
//! then, there are few such values: they are worked out, and looked up in the `endings` of the
//! other tiles. If two or three have, there are few that would do: those are tested `backward`.

use countdown_core::Op;
use countdown_core::search::{Bag, TileSet, useful_step};

use crate::backward::{any_right, with_three, with_two};
use crate::endings::{Endings, lefts};

/// The answer errs only toward yes.
pub(crate) fn may_reach(
    stack: &[u64],
    bag: &Bag,
    spare: TileSet,
    target: u64,
    endings: &mut Endings,
) -> bool {
    let (Some((&top, below)), Some((&bottom, above))) = (stack.split_last(), stack.split_first())
    else {
        return true;
    };
    let mut places = (0..3).scan(spare, |rest, _| {
        let place = rest.trailing_zeros() as usize;
        // Clears the lowest bit.
        *rest &= *rest - 1;
        Some(place)
    });
    let places: [usize; 3] = std::array::from_fn(|_| places.next().unwrap_or(0));
    let [x, y, z] = places.map(|place| bag.tiles()[place]);

    let ending = endings.of(bag, spare, target);
    if collapses(below, top, &|value| ending.may_start_from(value)) {
        return true;
    }
    if below.is_empty() {
        return false;
    }
    let takes_three =
        any_right(target, bottom, |right| with_three(above, [x, y, z], &ending.values, right));
    let takes_two = |(last, a, b)| {
        lefts(target, last)
            .any(|need| any_right(need, bottom, |right| with_two(above, a, b, right)))
    };
    let takes_one = |place: usize| {
        let ending = endings.of(bag, spare ^ (1 << place), target);
        collapses_with(below, top, bag.tiles()[place], &|value| ending.may_start_from(value))
    };
    takes_three
        || [(x, y, z), (y, x, z), (z, x, y)].into_iter().any(takes_two)
        || places.into_iter().any(takes_one)
}

/// Whether operations alone bring the stack down to a value that passes the `test`.
#[inline(always)]
fn collapses(below: &[u64], top: u64, test: &impl Fn(u64) -> bool) -> bool {
    match *below {
        [] => test(top),
        [.., left] if left < top => false,
        [left] => results(left, top).any(test),
        _ => collapses_deep(below, top, test),
    }
}

fn collapses_deep(below: &[u64], top: u64, test: &impl Fn(u64) -> bool) -> bool {
    let [ref lower @ .., left] = *below else { return false };
    results(left, top).any(|result| collapses(lower, result, test))
}

/// The same, with `tile` pushed on the way.
fn collapses_with(below: &[u64], top: u64, tile: u64, test: &impl Fn(u64) -> bool) -> bool {
    let later = || match *below {
        [ref lower @ .., left] if !lower.is_empty() => {
            results(left, top).any(|result| collapses_with(lower, result, tile, test))
        }
        _ => false,
    };
    results(top, tile).any(|result| collapses(below, result, test)) || later()
}

#[inline(always)]
fn results(left: u64, right: u64) -> impl Iterator<Item = u64> {
    Op::ALL.into_iter().filter_map(move |op| useful_step(left, op, right))
}
