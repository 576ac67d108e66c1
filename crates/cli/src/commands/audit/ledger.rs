//! What is known of each different puzzle: whether it is solvable, and where it was seen.

use countdown_api::PuzzleSet;
use countdown_core::search::Lease;
use countdown_core::{Budget, Halt};

/// How many records of each finding are shown.
const MOST_EXAMPLES: usize = 3;

/// Some records of one file.
#[derive(Clone, Default)]
pub(super) struct Finding {
    pub(super) count: u64,
    /// The first few: each one's line, and what there is to say about it.
    pub(super) examples: Vec<(u64, String)>,
}

impl Finding {
    pub(super) fn add(&mut self, line: u64, describe: impl FnOnce() -> String) {
        self.add_many(1, line, describe);
    }

    fn add_many(&mut self, count: u64, line: u64, describe: impl FnOnce() -> String) {
        self.count += count;
        let place = self.examples.partition_point(|&(earlier, _)| earlier < line);
        if place < MOST_EXAMPLES {
            self.examples.insert(place, (line, describe()));
            self.examples.truncate(MOST_EXAMPLES);
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Solvable {
    Yes,
    No,
    /// It was not tried yet, or a limit stopped the search.
    Unknown,
}

/// The records of one puzzle in one file.
struct Sighting {
    first_line: u64,
    count: u32,
    file: u32,
    /// The same puzzle in the last file before this one that has it.
    earlier: Option<u32>,
}

pub(super) struct Ledger {
    puzzles: PuzzleSet,
    /// For each puzzle, its latest sighting.
    latest: Vec<u32>,
    pub(super) solvable: Vec<Solvable>,
    sightings: Vec<Sighting>,
    lease: Lease,
}

/// Whether a puzzle has been seen before.
pub(super) enum Seen {
    Never,
    InAnotherFile,
    OnLine(u64),
}

impl Ledger {
    pub(super) fn new(budget: &Budget) -> Self {
        let (latest, solvable, sightings) = Default::default();
        Self { puzzles: PuzzleSet::new(budget), latest, solvable, sightings, lease: budget.lease() }
    }

    /// Notes a record, and gives the number of its puzzle. The files must come one after another.
    pub(super) fn note(
        &mut self,
        (target, tiles): (u64, &[u64]),
        file: usize,
        line: u64,
    ) -> Result<(usize, Seen), Halt> {
        self.lease.reserve(&mut self.sightings, 1)?;
        self.lease.reserve(&mut self.latest, 1)?;
        self.lease.reserve(&mut self.solvable, 1)?;
        let next = u32::try_from(self.sightings.len()).map_err(|_| Halt::Memory)?;
        let number = self.puzzles.insert_numbers(target, tiles)?;
        let earlier = self.latest.get(number).copied();
        match earlier.map(|earlier| &mut self.sightings[earlier as usize]) {
            Some(sighting) if sighting.file as usize == file => {
                sighting.count = sighting.count.saturating_add(1);
                return Ok((number, Seen::OnLine(sighting.first_line)));
            }
            Some(_) => self.latest[number] = next,
            None => {
                self.latest.push(next);
                self.solvable.push(Solvable::Unknown);
            }
        }
        self.sightings.push(Sighting { first_line: line, count: 1, file: file as u32, earlier });
        Ok((number, earlier.map_or(Seen::Never, |_| Seen::InAnotherFile)))
    }

    /// For each of the `files`, its records whose puzzle is in each other. `name` says where a line
    /// of a file is.
    pub(super) fn shared(
        &self,
        files: usize,
        name: impl Fn(usize, u64) -> String,
    ) -> Vec<Vec<Finding>> {
        let mut shared = vec![vec![Finding::default(); files]; files];
        let before = |sighting: &&Sighting| Some(&self.sightings[sighting.earlier? as usize]);
        for later in &self.sightings {
            for earlier in std::iter::successors(before(&later), before) {
                for (here, there) in [(later, earlier), (earlier, later)] {
                    let describe =
                        || format!("its {}", name(there.file as usize, there.first_line));
                    let finding = &mut shared[here.file as usize][there.file as usize];
                    finding.add_many(here.count.into(), here.first_line, describe);
                }
            }
        }
        shared
    }
}
