//! The configurations of one size, packed end to end, and the memo that collects them.

use std::sync::Mutex;

use ahash::RandomState;
use countdown_core::search::{Lease, lock};
use countdown_core::{Budget, Halt};
use hashbrown::HashTable;

use crate::reduction::Reduction;

/// Many small tables: threads seldom wait, and no table doubles by much at a time.
const SHARDS: usize = 64;

/// Configurations in one task.
const BATCH: usize = 256;

/// A configuration's place in its shard, times [`SHARDS`], plus the shard.
pub(crate) type Id = u32;

/// The configuration that was reduced, and how. The first has none.
pub(crate) type Origin = Option<(Id, Reduction)>;

#[derive(Default)]
struct Shard {
    numbers: Vec<u64>,
    origins: Vec<Origin>,
}

impl Shard {
    #[inline]
    fn key(&self, at: usize, width: usize) -> &[u64] {
        &self.numbers[at * width..][..width]
    }
}

pub(crate) struct Level {
    width: usize,
    shards: Vec<Shard>,
    _lease: Lease,
}

impl Level {
    /// The level that holds the tiles alone.
    pub(crate) fn root(tiles: &[u64], budget: &Budget) -> Result<Self, Halt> {
        let memo = Memo::new(tiles.len(), budget);
        memo.insert(tiles, None)?;
        Ok(memo.close())
    }

    /// How many numbers each configuration has.
    pub(crate) fn width(&self) -> usize {
        self.width
    }

    pub(crate) fn len(&self) -> usize {
        self.shards.iter().map(|shard| shard.origins.len()).sum()
    }

    /// Every id, in short runs.
    pub(crate) fn batches(&self) -> impl Iterator<Item = impl Iterator<Item = Id>> {
        self.shards.iter().enumerate().flat_map(|(shard, Shard { origins, .. })| {
            (0..origins.len()).step_by(BATCH).map(move |start| {
                (start..origins.len().min(start + BATCH)).map(move |at| (at * SHARDS + shard) as Id)
            })
        })
    }

    #[inline]
    pub(crate) fn get(&self, id: Id) -> (&[u64], Origin) {
        let shard = &self.shards[id as usize % SHARDS];
        let at = id as usize / SHARDS;
        (shard.key(at, self.width), shard.origins[at])
    }
}

/// A level that is being filled. Its tables hold places, so each key is stored once.
pub(crate) struct Memo {
    width: usize,
    shards: Vec<Mutex<(Shard, HashTable<u32>)>>,
    hasher: RandomState,
    lease: Lease,
    table_lease: Lease,
}

impl Memo {
    pub(crate) fn new(width: usize, budget: &Budget) -> Self {
        Self {
            width,
            shards: (0..SHARDS).map(|_| Mutex::default()).collect(),
            // Fixed, because the shards decide the order of the search.
            hasher: RandomState::with_seeds(1, 2, 3, 4),
            lease: budget.lease(),
            table_lease: budget.lease(),
        }
    }

    /// Remembers a configuration, unless it has been seen.
    #[inline]
    pub(crate) fn insert(&self, numbers: &[u64], origin: Origin) -> Result<(), Halt> {
        let hash = self.hasher.hash_one(numbers);
        let (shard, table) = &mut *lock(&self.shards[(hash >> 40) as usize % SHARDS]);
        if table.find(hash, |&at| shard.key(at as usize, self.width) == numbers).is_some() {
            return Ok(());
        }
        if table.len() == table.capacity() {
            if table.len() >= Id::MAX as usize / SHARDS / 2 {
                return Err(Halt::Memory);
            }
            self.table_lease.grow(table.allocation_size().max(64))?;
        }
        self.lease.reserve(&mut shard.numbers, self.width)?;
        self.lease.reserve(&mut shard.origins, 1)?;
        shard.numbers.extend_from_slice(numbers);
        shard.origins.push(origin);
        let rehash = |&at: &u32| self.hasher.hash_one(shard.key(at as usize, self.width));
        table.insert_unique(hash, table.len() as u32, rehash);
        Ok(())
    }

    /// Drops the tables: no later configuration has this size.
    pub(crate) fn close(self) -> Level {
        let shards = self.shards.iter().map(|shard| std::mem::take(&mut lock(shard).0)).collect();
        Level { width: self.width, shards, _lease: self.lease }
    }
}
