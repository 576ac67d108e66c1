//! Where each different puzzle of some data sets was seen.

use countdown_core::search::Lease;
use countdown_core::{Budget, Halt};

use crate::PuzzleSet;

/// The records of one puzzle in one data set.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Sighting {
    /// The number of the data set.
    pub set: u32,
    /// Where the first of them is.
    pub first_place: u64,
    /// How many there are.
    pub count: u32,
    /// The same puzzle in the last set before this one that has it.
    earlier: Option<u32>,
}

/// What a [`Ledger`] knows of a record.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Noted {
    /// The number of its puzzle. Different puzzles are numbered from 0 as they come.
    pub puzzle: usize,
    /// The place of the first record with that puzzle in the same set, if this is a later one.
    pub repeats: Option<u64>,
}

/// The repeats within data sets, and the puzzles that they share.
///
/// ```
/// let mut ledger = countdown_deal::Ledger::new(&countdown_core::Budget::default());
/// ledger.note(50, &[7, 3, 5], 0, 1)?;
/// assert_eq!(ledger.note(50, &[3, 5, 7], 0, 2)?.repeats, Some(1));
/// assert_eq!(ledger.note(50, &[3, 5, 7], 1, 1)?.repeats, None);
/// assert_eq!(ledger.shared().count(), 1);
/// # Ok::<(), countdown_core::Halt>(())
/// ```
#[derive(Debug)]
pub struct Ledger {
    puzzles: PuzzleSet,
    /// For each puzzle, its latest sighting.
    latest: Vec<u32>,
    sightings: Vec<Sighting>,
    lease: Lease,
}

impl Ledger {
    /// An empty ledger, whose memory comes out of `budget`.
    pub fn new(budget: &Budget) -> Self {
        Self {
            puzzles: PuzzleSet::new(budget),
            latest: Vec::new(),
            sightings: Vec::new(),
            lease: budget.lease(),
        }
    }

    /// Notes the record at a `place` of a `set`. The sets must come one after another.
    ///
    /// # Panics
    ///
    /// If there are more than 64 tiles.
    pub fn note(
        &mut self,
        target: u64,
        tiles: &[u64],
        set: u32,
        place: u64,
    ) -> Result<Noted, Halt> {
        self.lease.reserve(&mut self.sightings, 1)?;
        self.lease.reserve(&mut self.latest, 1)?;
        let next = u32::try_from(self.sightings.len()).map_err(|_| Halt::Memory)?;
        let puzzle = self.puzzles.insert_numbers(target, tiles)?;
        let earlier = self.latest.get(puzzle).copied();
        match earlier.map(|earlier| &mut self.sightings[earlier as usize]) {
            Some(sighting) if sighting.set == set => {
                sighting.count = sighting.count.saturating_add(1);
                return Ok(Noted { puzzle, repeats: Some(sighting.first_place) });
            }
            Some(_) => self.latest[puzzle] = next,
            None => self.latest.push(next),
        }
        self.sightings.push(Sighting { set, first_place: place, count: 1, earlier });
        Ok(Noted { puzzle, repeats: None })
    }

    /// For each puzzle and each two sets that have it, its sightings in them.
    pub fn shared(&self) -> impl Iterator<Item = [&Sighting; 2]> {
        self.sightings.iter().flat_map(move |later| {
            let all_earlier =
                std::iter::successors(self.before(later), move |sighting| self.before(sighting));
            all_earlier.map(move |earlier| [earlier, later])
        })
    }

    fn before(&self, sighting: &Sighting) -> Option<&Sighting> {
        sighting.earlier.map(|earlier| &self.sightings[earlier as usize])
    }
}
