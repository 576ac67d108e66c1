//! The middle of a game, where a number on the table may be 0, a fraction or negative.

use crate::{Exact, Halt, Rules, Tiles};

/// The numbers on the table.
#[derive(Clone, Debug)]
pub struct Position(Vec<Exact>);

impl Position {
    /// `None` unless there are 1 to 64 numbers.
    pub fn new(table: impl IntoIterator<Item = Exact>) -> Option<Self> {
        let numbers = Vec::from_iter(table);
        (1..=Tiles::MAX).contains(&numbers.len()).then_some(Self(numbers))
    }

    /// The numbers, as they were given.
    pub fn numbers(&self) -> &[Exact] {
        &self.0
    }

    /// What `search` first finds among the ways from just so many of the numbers, from few to many,
    /// as far as the `rules` allow. Doubt about the few does not keep it from trying more.
    pub fn search_shortest_first<T>(
        &self,
        rules: Rules,
        mut search: impl FnMut(usize) -> Result<Option<T>, Halt>,
    ) -> Result<Option<T>, Halt> {
        let mut outcome = Ok(None);
        for count in rules.sizes(self.0.len()) {
            match search(count) {
                Ok(None) => {}
                doubt @ Err(Halt::WideStep) => outcome = doubt,
                settled => return settled,
            }
        }
        outcome
    }

    /// Those numbers whose numerator and denominator have a sum that fits 64 bits, if any do.
    pub(crate) fn within_64_bits(&self) -> Option<Self> {
        let fits = |number: &&Exact| number.size().and_then(|size| size.height()).is_some();
        Self::new(self.0.iter().filter(fits).cloned())
    }
}
