//! How a teacher would tell a solution: the numbers to aim for, and how each is made.
//!
//! For `(75 + 3) * 9 + 2`: 75 * 9 is 675, which is 29 short; 3 * 9 is 27, so the 3 goes in before
//! the multiplication, and the 2 after it. The page has the words.

use countdown_api::{Answer, Judgement, Method, Options, main_product};
use countdown_core::{Op, Rules, Shape};
use serde::Serialize;

/// Larger numbers are not worked out in the head.
const LARGEST: u64 = 1_000_000;

/// Numbers up to this are small. In a sum they mend it, and the larger ones are its start.
const SMALL: i64 = 10;

/// A sum that is moved by more is thought of as a number of its own.
const LARGEST_SHIFT: i64 = 15;

/// Only so many factors are tried against a divisor.
const MOST_FACTORS: usize = 6;

/// The name of a method, where it helps. If every tile must be used, the spare ones blur all but factors.
fn named(method: Method, rules: Rules) -> Option<&'static str> {
    (!rules.use_all || method == Method::Factors).then(|| method.name())
}

/// The same for an answer that was judged in detail. A game with its own search has no methods.
pub(crate) fn method_of(judgement: &Judgement, options: &Options) -> Option<&'static str> {
    named(judgement.method.filter(|_| options.game().variant.is_none())?, options.rules)
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Explanation {
    #[cfg_attr(test, ts(type = "Method"))]
    method: &'static str,
    /// There is none with a fraction, a 0 or a very large number.
    story: Option<Story>,
    /// The numbers of the story that are no tiles, each with its expression.
    made: Vec<(i64, String)>,
}

/// A `gap`, a `shift` and a `last` are below 0 if they are to be taken away.
#[derive(Debug, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(tag = "kind", rename_all = "lowercase")]
pub(crate) enum Story {
    /// The `start` is worth `value`, and the `gap` is left.
    Near { start: String, value: i64, gap: i64 },
    /// `base * times` leaves a `gap`. A `shift` of the base mends it, all but the `last`.
    Split { base: i64, times: i64, gap: i64, shift: i64, last: i64 },
    /// The step `back` from the target gives a `value`, and the step `forth` undoes that.
    Backwards { back: String, value: i64, forth: String },
}

impl Explanation {
    /// That of a natural answer, if it is exact and has a step.
    pub(crate) fn of(answer: &Answer) -> Option<Self> {
        let method = answer.method().filter(|_| answer.distance() == 0 && answer.used() > 1)?;
        let method = named(method, answer.request.rules())?;
        let solution = Shape::of(answer.solution.expr())?;
        let (story, parts) = is_plain(&solution).then(|| tell(&solution)).flatten().unzip();
        let made = parts.iter().flatten().filter(|part| part.chain().is_some());
        Some(Self {
            method,
            story,
            made: made.map(|part| (worth(part), part.expr().to_string())).collect(),
        })
    }
}

/// Whether an answer shows what its method is for. `(8 + 4) * 9 - 3` is a split only in name.
pub(crate) fn teaches(answer: &Answer) -> bool {
    let story = || Explanation::of(answer)?.story;
    answer.method() != Some(Method::Split) || matches!(story(), Some(Story::Split { .. }))
}

fn is_plain(shape: &Shape) -> bool {
    shape.value().as_tile().is_some_and(|value| (1..=LARGEST).contains(&value))
        && shape.terms().iter().all(|(_, term)| is_plain(term))
}

/// The value of some of a plain solution's terms. It is 0 if they are not plain together.
fn worth(shape: &Shape) -> i64 {
    shape.value().as_tile().filter(|&value| value <= LARGEST).unwrap_or(0) as i64
}

/// The chain of some terms, unless that is not plain.
fn joined(chain: Op, terms: &[(bool, Shape)]) -> Option<Shape> {
    Shape::of_chain(chain, terms.to_vec()).filter(|shape| worth(shape) > 0)
}

/// What the `terms` of a sum add or take away together, without its sign.
fn mending(terms: &[(bool, Shape)]) -> Option<Shape> {
    let turned = Vec::from_iter(terms.iter().map(|(is_minus, term)| (!is_minus, term.clone())));
    joined(Op::Add, terms).or_else(|| joined(Op::Add, &turned))
}

/// A sum as where it starts, which is its large terms or else its first, and what mends that.
fn start_and_mending(sum: &Shape) -> Option<(Shape, Shape)> {
    let (large, small): (Vec<_>, Vec<_>) =
        sum.terms().iter().cloned().partition(|(_, term)| worth(term) > SMALL);
    let ((_, first), others) = sum.terms().split_first()?;
    joined(Op::Add, &large).zip(mending(&small)).or_else(|| Some((first.clone(), mending(others)?)))
}

/// A product as one step between two numbers.
fn one_step(product: &Shape) -> Option<(Shape, Op, Shape)> {
    let terms = product.terms();
    let (factors, divisors) = terms.split_at(terms.partition_point(|(is_divisor, _)| !is_divisor));
    let two =
        |left: &[_], right: &[_]| Some((joined(Op::Mul, left)?, Op::Mul, joined(Op::Mul, right)?));
    if divisors.is_empty() {
        // A large factor stands alone, and two small ones make one.
        let cut = if worth(&factors[0].1) > SMALL || factors.len() == 2 { 1 } else { 2 };
        return two(&factors[..cut], &factors[cut..]);
    }
    // People divide first where they can, and with as few factors as they can.
    let mut choices = Vec::from_iter(1..(1u32 << factors.len().min(MOST_FACTORS)) - 1);
    choices.sort_by_key(|choice| choice.count_ones());
    let divided_first = choices.into_iter().find_map(|choice| {
        let (mut divided, mut others) = (divisors.to_vec(), Vec::new());
        for (at, factor) in factors.iter().enumerate() {
            let is_chosen = at < MOST_FACTORS && (choice >> at) & 1 == 1;
            if is_chosen { &mut divided } else { &mut others }.push(factor.clone());
        }
        two(&others, &divided)
    });
    let upright = Vec::from_iter(divisors.iter().map(|(_, divisor)| (false, divisor.clone())));
    divided_first.or_else(|| Some((joined(Op::Mul, factors)?, Op::Div, joined(Op::Mul, &upright)?)))
}

/// The story of a solution, and the parts that it names by their values.
fn tell(solution: &Shape) -> Option<(Story, Vec<Shape>)> {
    let target = worth(solution);
    let near = |start: String, value: i64| Story::Near { start, value, gap: target - value };
    let main = main_product(solution);
    if main == Some(solution) {
        let (left, op, right) = one_step(solution)?;
        let (mut value, mut by) = (worth(&left), worth(&right));
        if op == Op::Mul && value < by {
            (value, by) = (by, value);
        }
        let (back, forth) =
            (format!("{target} {} {by}", op.opposite()), format!("{value} {op} {by}"));
        return Some((Story::Backwards { back, value, forth }, vec![left, right]));
    }
    let ((_, first), others) = solution.terms().split_first()?;
    if main != Some(first) {
        let (start, rest) = start_and_mending(solution)?;
        return Some((near(start.expr().to_string(), worth(&start)), vec![rest]));
    }

    let (left, op, right) = one_step(first)?;
    let rest = mending(others)?;
    let (times, last) = (worth(&right), target - worth(first));
    if Method::of(solution) == Method::Split
        && left.chain() == Some(Op::Add)
        && let Some((start, shifted)) = start_and_mending(&left)
        && let base = worth(&start)
        && let gap = target - base * times
        // Otherwise nobody would think of the sum as its start, a little moved.
        && base > SMALL.max(2 * worth(&shifted))
        && worth(&shifted) <= LARGEST_SHIFT
        && last.abs() < gap.abs()
    {
        let story = Story::Split { base, times, gap, shift: worth(&left) - base, last };
        return Some((story, vec![start, right, shifted, rest]));
    }
    let start = format!("{} {op} {times}", worth(&left));
    Some((near(start, worth(first)), vec![left, right, rest]))
}

#[cfg(test)]
mod tests {
    use countdown_api::{Recipe, check, generate, work_out};

    use super::*;

    /// The whole solution as a story tells it, in the numbers that it names.
    fn retold(story: &Story, target: i64) -> String {
        let value_of = |text| work_out(text, &Options::default()).unwrap().to_string();
        let signed = |by: i64| format!("{} {}", if by < 0 { '-' } else { '+' }, by.abs());
        match story {
            Story::Near { start, value, gap } => {
                assert_eq!(value_of(start), value.to_string());
                format!("{start} {}", signed(*gap))
            }
            &Story::Split { base, times, gap, shift, last } => {
                assert_eq!(base * times + gap, target);
                format!("({base} {}) * {times} {}", signed(shift), signed(last))
            }
            Story::Backwards { back, value, forth } => {
                assert_eq!(value_of(back), value.to_string());
                assert!(back.starts_with(&format!("{target} ")));
                forth.clone()
            }
        }
    }

    #[test]
    fn every_number_is_true_and_the_story_can_be_played() {
        let mut options = Options::default();
        options.natural = true;
        for method in Method::ALL {
            let mut recipe = Recipe::default();
            recipe.method = Some(method);
            recipe.min_used = 2;
            let follow = |answer: Answer| {
                let Explanation { story, made, .. } = Explanation::of(&answer).unwrap();
                let story = story.unwrap_or_else(|| panic!("{answer} has no story"));
                let target = answer.target() as i64;
                let steps = made.iter().map(|(value, made)| format!("{made} = {value}\n"));
                let working =
                    format!("{}{} = {target}", String::from_iter(steps), retold(&story, target));
                let judged = check(target.into(), answer.numbers(), &working, &options).unwrap();
                assert_eq!(judged.name(), "exact", "{answer}: {working}");
            };
            generate(150, 1, recipe, None, &options, follow).unwrap();
        }
    }
}
