//! The traces of Stream of Search, depth first or breadth first.
//!
//! ```text
//! Current State: 50:[5, 10], Operations: ['7+3=10']
//! Exploring Operation: 5*10=50, Resulting Numbers: [50]
//! 50,50 equal: Goal Reached
//! ```

use countdown_core::{Exact, Word};
use memchr::memmem;

use crate::grammar::steps;

const STATE: &str = "Current State:";
const OPERATIONS: &str = "Operations:";
const EXPLORING: &str = "Exploring Operation:";
const GOAL: &str = "Goal Reached";

/// A last line of just this gives up the whole search. Each dead end has other words before it.
const GIVING_UP: &str = "No solution";

/// From the last state before the first goal, to that goal. With no goal, the line that gives up.
pub(crate) fn ending(text: &str) -> Option<&str> {
    let Some(end) = memmem::find(text.as_bytes(), GOAL.as_bytes()) else {
        return text.trim_end().lines().next_back().filter(|&line| line == GIVING_UP);
    };
    let start = memmem::rfind(&text.as_bytes()[..end], STATE.as_bytes());
    Some(&text[start.unwrap_or(0)..end + GOAL.len()])
}

/// The steps of an [`ending`]: those that led to its state, and the last that was explored. If there
/// are none, it is the number that is said to be the goal.
pub(crate) fn working(ending: &str) -> String {
    let state = ending.strip_prefix(STATE).and_then(|state| state.lines().next());
    let listed = state.and_then(|state| bracketed(state.split_once(OPERATIONS)?.1));
    let earlier = listed.into_iter().flat_map(|list| list.split(','));
    let last = ending.rsplit_once(EXPLORING).map(|(_, rest)| operation(rest));
    let bare = earlier.chain(last).map(|step| step.trim().trim_matches(['\'', '"']));
    let steps = Vec::from_iter(bare.filter(|step| !step.is_empty()));
    if !steps.is_empty() {
        return steps.join(", ");
    }
    let claim = ending.lines().next_back().and_then(|line| line.split_once(','));
    claim.map_or("", |(number, _)| number.trim()).into()
}

/// How many operations that a trace explores, on any branch, are false or use a number that their
/// state lacks.
///
/// ```
/// let trace = "Current State: 9:[4, 5], Operations: []\n\
///     Exploring Operation: 4*5=21, Resulting Numbers: [21]\n\
///     Exploring Operation: 5+5=10, Resulting Numbers: [10]\n\
///     Exploring Operation: 4+5=9, Resulting Numbers: [9]";
/// assert_eq!(countdown_grade::slips(trace), 2);
/// ```
pub fn slips(trace: &str) -> usize {
    let mut numbers = Vec::new();
    let mut slips = 0;
    for line in trace.split(['\n', '\r']) {
        if let Some((_, state)) = line.split_once(STATE) {
            let listed = bracketed(state).unwrap_or_default().split(',');
            numbers = listed.filter_map(|number| number.trim().parse().ok()).collect();
            numbers.sort_unstable();
        }
        if let Some((_, rest)) = line.split_once(EXPLORING) {
            slips += usize::from(is_sound(operation(rest), &numbers) != Some(true));
        }
    }
    slips
}

/// Whether one step is true, and takes its numbers from the sorted `state`.
fn is_sound(operation: &str, state: &[i128]) -> Option<bool> {
    let [step] = &steps(operation).ok()?[..] else { return None };
    let words = &step.expression.words;
    let signed = |(at, word): (usize, &Word)| match (*word, words.get(at + 1)) {
        (Word::Number(number), Some(Word::Negate)) => Some(-number),
        (Word::Number(number), _) => Some(number),
        _ => None,
    };
    let [left, right] = Vec::from_iter(words.iter().enumerate().filter_map(signed))[..] else {
        return None;
    };
    let copies = |n| state.partition_point(|&own| own <= n) - state.partition_point(|&own| own < n);
    let has_numbers = copies(left) > usize::from(left == right) && copies(right) > 0;
    Some(has_numbers && Exact::of_words(words)?.is_value_of(&step.restatements.last()?.words)?)
}

/// The operation that a text starts with.
fn operation(text: &str) -> &str {
    text.split([',', '\n', '\r']).next().unwrap_or(text).trim()
}

/// What the first square brackets hold.
fn bracketed(text: &str) -> Option<&str> {
    Some(text.split_once('[')?.1.split_once(']')?.0)
}
