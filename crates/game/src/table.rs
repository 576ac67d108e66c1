//! The numbers that are still to be played.

use countdown_core::Exact;
use smallvec::SmallVec;

use crate::Missing;

/// A number on the table.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Item {
    pub(crate) value: Exact,
    /// Which of the first numbers it lies in the place of.
    pub(crate) place: usize,
    /// A bit for each of the first numbers that went into it.
    pub(crate) sources: u64,
}

/// The first numbers not yet used, and then the results not yet used again.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Table(pub(crate) Vec<Item>);

impl Table {
    /// There are at most 64 `numbers`.
    pub(crate) fn new(numbers: impl Iterator<Item = Exact>) -> Self {
        let item = |(place, value)| Item { value, place, sources: 1 << place };
        Self(numbers.enumerate().map(item).collect())
    }

    /// Where each of the `numbers` is. Of equal ones a result is taken before a tile.
    pub(crate) fn find<'a>(
        &self,
        numbers: impl IntoIterator<Item = &'a Exact>,
    ) -> Result<SmallVec<[usize; 2]>, Box<Missing>> {
        let mut taken = SmallVec::new();
        for number in numbers {
            let is_spare_copy = |at: &usize| self.0[*at].value == *number && !taken.contains(at);
            match (0..self.0.len()).rfind(is_spare_copy) {
                Some(at) => taken.push(at),
                None => return Err(self.missing(number, &taken)),
            }
        }
        Ok(taken)
    }

    fn missing(&self, number: &Exact, taken: &[usize]) -> Box<Missing> {
        let others = (0..self.0.len()).filter(|at| !taken.contains(at));
        let taken_first = taken.iter().copied().chain(others);
        Box::new(Missing {
            step: String::new(),
            number: number.clone(),
            decimal: None,
            is_repeat: self.0.iter().any(|item| item.value == *number),
            table: taken_first.map(|at| self.0[at].value.clone()).collect(),
        })
    }

    /// Takes some items off, and puts their `result` in the place of the last of them.
    pub(crate) fn replace(&mut self, taken: &[usize], result: Exact) {
        let sources = taken.iter().fold(0, |sources, &at| sources | self.0[at].sources);
        let place = taken.last().map_or(0, |&at| self.0[at].place);
        self.0.retain(|item| item.sources & sources == 0);
        self.0.push(Item { value: result, place, sources });
    }
}
