//! The values of one set of tiles: bits where they are dense, and then a list.

use countdown_core::Halt;
use countdown_core::search::{Lease, Pacer};

use super::marks::{Marks, has_bit};
use crate::reached::ones;

/// Values are taken in runs from so many words, which stay in the fastest cache.
const WORDS_PER_RUN: usize = 64;
const LONGEST_RUN: usize = 64 * WORDS_PER_RUN;

#[derive(Default)]
pub(super) struct Values {
    head: Box<[u64]>,
    /// Those beyond the head, from small to large.
    tail: Box<[u32]>,
}

impl Values {
    /// The marked values, at the cost of `lease`.
    #[inline(always)]
    pub(super) fn new(marks: &Marks, lease: &Lease) -> Result<Self, Halt> {
        let words = marks.words();
        let (head, sparse) = words.split_at(dense_words(words));
        let count = sparse.iter().map(|word| word.count_ones() as usize).sum();
        lease.grow(size_of_val(head) + count * size_of::<u32>() + 64)?;
        let mut tail = Vec::with_capacity(count);
        append_values(sparse, head.len(), &mut tail);
        Ok(Self { head: head.into(), tail: tail.into() })
    }

    #[inline(always)]
    pub(super) fn has(&self, value: u64) -> bool {
        if value < 64 * self.head.len() as u64 {
            return has_bit(&self.head, value);
        }
        let is_beyond = self.tail.last().is_none_or(|&last| value > last.into());
        !is_beyond && self.tail.binary_search(&(value as u32)).is_ok()
    }

    pub(super) fn to_vec(&self) -> Vec<u32> {
        let mut all = Vec::new();
        append_values(&self.head, 0, &mut all);
        all.extend(&self.tail);
        all
    }

    #[inline(always)]
    pub(super) fn mark_all(&self, marks: &mut Marks) {
        marks.mark_raised(&self.head, 0);
        self.tail.iter().for_each(|&value| marks.mark(value.into()));
    }

    /// Marks the sum of each value and each of the `terms`.
    #[inline(always)]
    pub(super) fn mark_sums(
        &self,
        terms: &[u32],
        marks: &mut Marks,
        pacer: &mut Pacer<'_>,
    ) -> Result<(), Halt> {
        for &term in terms {
            pacer.tick(self.cost_of_a_shift())?;
            marks.mark_raised(&self.head, term);
            self.tail.iter().for_each(|&value| marks.mark(u64::from(value) + u64::from(term)));
        }
        Ok(())
    }

    /// Marks the difference of each value and each of the `terms`, which ascend.
    #[inline(always)]
    pub(super) fn mark_differences(
        &self,
        terms: &[u32],
        marks: &mut Marks,
        pacer: &mut Pacer<'_>,
    ) -> Result<(), Halt> {
        let mut smaller = Vec::new();
        let words_below = terms.last().map_or(0, |&largest| largest as usize / 64 + 1);
        append_values(&self.head[..words_below.min(self.head.len())], 0, &mut smaller);
        for &term in terms {
            pacer.tick(self.cost_of_a_shift())?;
            marks.mark_lowered(&self.head, term);
            let in_head = smaller.iter().take_while(|&&value| value < term);
            in_head.for_each(|&value| marks.mark((term - value).into()));
            self.tail.iter().for_each(|&value| marks.mark(value.abs_diff(term).into()));
        }
        Ok(())
    }

    /// Marks the product of each value and each of the `factors`, which ascend from 2.
    #[inline(always)]
    pub(super) fn mark_products(
        &self,
        factors: &[u32],
        marks: &mut Marks,
        pacer: &mut Pacer<'_>,
    ) -> Result<(), Halt> {
        let Some(&least) = factors.first() else { return Ok(()) };
        let cap = marks.cap();
        self.for_each_run(cap / u64::from(least), |run| {
            for factor in factors.iter().copied().map(u64::from) {
                let count = run.partition_point(|&value| u64::from(value) * factor <= cap);
                if count == 0 {
                    break;
                }
                pacer.tick(count)?;
                run[..count].iter().for_each(|&value| marks.mark(u64::from(value) * factor));
            }
            Ok(())
        })
    }

    /// Marks each value divided by each of the `divisors`, all above 1, where that is whole.
    #[inline(always)]
    pub(super) fn mark_quotients(
        &self,
        divisors: &[u32],
        marks: &mut Marks,
        pacer: &mut Pacer<'_>,
    ) -> Result<(), Halt> {
        let mut quotients = [0; LONGEST_RUN];
        self.for_each_run(u64::MAX, |run| {
            for &divisor in divisors {
                pacer.tick(run.len())?;
                // With the reciprocal as a fraction of 2^64, one product has the quotient in its
                // high word, and in its low word what is left over.
                let reciprocal = u64::MAX / u64::from(divisor) + 1;
                let mut count = 0;
                for &value in run {
                    let product = u128::from(reciprocal) * u128::from(value);
                    quotients[count % LONGEST_RUN] = (product >> 64) as u32;
                    count += usize::from((product as u64) < reciprocal);
                }
                quotients[..count].iter().for_each(|&quotient| marks.mark(quotient.into()));
            }
            Ok(())
        })
    }

    /// Passes `take` the values in ascending runs, at least as far as `most`.
    #[inline(always)]
    fn for_each_run(
        &self,
        most: u64,
        mut take: impl FnMut(&[u32]) -> Result<(), Halt>,
    ) -> Result<(), Halt> {
        let mut run = Vec::new();
        let starts = (0..).step_by(WORDS_PER_RUN).take_while(|&word| 64 * word as u64 <= most);
        for (first_word, words) in starts.zip(self.head.chunks(WORDS_PER_RUN)) {
            run.clear();
            append_values(words, first_word, &mut run);
            take(&run)?;
        }
        self.tail.chunks(LONGEST_RUN).take_while(|run| u64::from(run[0]) <= most).try_for_each(take)
    }

    /// A vector shifts several words in the time that one value is marked.
    #[inline(always)]
    fn cost_of_a_shift(&self) -> usize {
        self.head.len() / 4 + self.tail.len() + 1
    }
}

/// How many words to keep as bits. A word pays if it holds a value more often than not.
#[inline(always)]
fn dense_words(words: &[u64]) -> usize {
    let mut gain = 0;
    let mut best = (0, 0);
    for (at, word) in words.iter().enumerate() {
        gain += 2 * i64::from(word.count_ones()) - 1;
        if gain > best.0 {
            best = (gain, at + 1);
        }
    }
    best.1
}

#[inline(always)]
fn append_values(words: &[u64], first_word: usize, values: &mut Vec<u32>) {
    for (at, &word) in (first_word..).zip(words).filter(|&(_, &word)| word != 0) {
        values.extend(ones(word).map(|bit| (64 * at as u64 + bit) as u32));
    }
}
