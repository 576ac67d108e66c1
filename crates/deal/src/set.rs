//! Remembering millions of puzzles in a few bytes each.

use countdown_core::search::Lease;
use countdown_core::{Budget, Halt, Puzzle, Tiles};
use hashbrown::HashTable;

/// A key has up to ten bytes for each number.
const MOST_BYTES: usize = 10 * (Tiles::MAX + 1);

/// The target of every puzzle in a set of selections.
pub(crate) const ANY_TARGET: u8 = 0;

/// Different puzzles, numbered from 0 in the order they were added.
///
/// Two puzzles are the same if they have the same target, and the same tiles in any order.
///
/// ```
/// use countdown_core::{Budget, Puzzle};
///
/// let mut set = countdown_deal::PuzzleSet::new(&Budget::default());
/// assert_eq!(set.insert(&Puzzle::new(50, [7, 3, 5])?)?, 0);
/// assert_eq!(set.insert(&Puzzle::new(50, [3, 5, 7])?)?, 0);
/// assert_eq!(set.len(), 1);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct PuzzleSet {
    /// The keys end to end, and where each ends.
    keys: Vec<u8>,
    ends: Vec<u32>,
    numbers: HashTable<u32>,
    hasher: ahash::RandomState,
    lease: Lease,
}

impl PuzzleSet {
    /// An empty set, whose memory comes out of `budget`.
    pub fn new(budget: &Budget) -> Self {
        Self {
            keys: Vec::new(),
            ends: Vec::new(),
            numbers: HashTable::new(),
            hasher: ahash::RandomState::default(),
            lease: budget.lease(),
        }
    }

    /// How many puzzles it holds.
    pub fn len(&self) -> usize {
        self.ends.len()
    }

    /// Whether it holds none.
    pub fn is_empty(&self) -> bool {
        self.ends.is_empty()
    }

    /// Whether it holds the puzzle with this target and these tiles.
    pub fn contains(&self, target: u64, tiles: &Tiles) -> bool {
        self.has(target, tiles)
    }

    /// The same for numbers that may be 0.
    pub(crate) fn has(&self, target: u64, tiles: &[u64]) -> bool {
        !self.is_empty() && self.find(key(target, tiles, &mut [0; MOST_BYTES])).is_some()
    }

    /// Adds a puzzle unless it is there already, and gives its number.
    pub fn insert(&mut self, puzzle: &Puzzle) -> Result<usize, Halt> {
        self.insert_numbers(puzzle.target(), puzzle.tiles())
    }

    /// Like [`PuzzleSet::insert`], for a target and tiles that may be 0.
    ///
    /// # Panics
    ///
    /// If there are more than 64 tiles.
    pub fn insert_numbers(&mut self, target: u64, tiles: &[u64]) -> Result<usize, Halt> {
        self.insert_key(key(target, tiles, &mut [0; MOST_BYTES]))
    }

    /// The tiles of its puzzles, each with [`ANY_TARGET`].
    pub(crate) fn selections(&self, budget: &Budget) -> Result<Self, Halt> {
        let mut selections = Self::new(budget);
        let mut pacer = budget.pacer();
        let mut key = Vec::new();
        for number in 0..self.len() as u32 {
            let puzzle = stored(&self.keys, &self.ends, number);
            let target_bytes = 1 + puzzle.iter().take_while(|&&byte| byte > 127).count();
            key.clear();
            key.push(ANY_TARGET);
            key.extend_from_slice(&puzzle[target_bytes..]);
            selections.insert_key(&key)?;
            pacer.tick(1)?;
        }
        Ok(selections)
    }

    fn insert_key(&mut self, key: &[u8]) -> Result<usize, Halt> {
        if let Some(number) = self.find(key) {
            return Ok(number as usize);
        }
        let end = u32::try_from(self.keys.len() + key.len()).map_err(|_| Halt::Memory)?;
        let Self { keys, ends, numbers, hasher, lease } = self;
        lease.reserve(keys, key.len())?;
        lease.reserve(ends, 1)?;
        let rehash = |&number: &u32| hasher.hash_one(stored(keys, ends, number));
        if numbers.len() == numbers.capacity() {
            // The table doubles, and each slot has a byte of its own beside the number.
            lease.grow(12 * numbers.capacity() + 64)?;
            numbers.try_reserve(1, rehash).map_err(|_| Halt::Memory)?;
        }
        numbers.insert_unique(hasher.hash_one(key), ends.len() as u32, rehash);
        keys.extend_from_slice(key);
        ends.push(end);
        Ok(ends.len() - 1)
    }

    fn find(&self, key: &[u8]) -> Option<u32> {
        let is_same = |&number: &u32| stored(&self.keys, &self.ends, number) == key;
        self.numbers.find(self.hasher.hash_one(key), is_same).copied()
    }
}

fn stored<'a>(keys: &'a [u8], ends: &[u32], number: u32) -> &'a [u8] {
    let start = number.checked_sub(1).map_or(0, |before| ends[before as usize]);
    &keys[start as usize..ends[number as usize] as usize]
}

/// The target and the sorted tiles, seven bits to a byte.
fn key<'a>(target: u64, tiles: &[u64], buffer: &'a mut [u8; MOST_BYTES]) -> &'a [u8] {
    let sorted = &mut [0; Tiles::MAX][..tiles.len()];
    sorted.copy_from_slice(tiles);
    sorted.sort_unstable();
    let mut length = 0;
    for mut number in std::iter::once(target).chain(sorted.iter().copied()) {
        while number > 127 {
            buffer[length] = number as u8 | 128;
            length += 1;
            number >>= 7;
        }
        buffer[length] = number as u8;
        length += 1;
    }
    &buffer[..length]
}
