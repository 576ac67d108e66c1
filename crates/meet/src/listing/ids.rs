//! Which node each set of tiles has.

use ahash::HashMap;
use countdown_core::Halt;
use countdown_core::search::{Lease, TileSet};

pub(super) type NodeId = u32;

/// The sets of the first seven tiles are in an array: hashing them was a tenth of a small listing.
const SMALL_SETS: usize = 1 << 7;

#[derive(Debug)]
pub(super) struct Ids {
    small: [Option<NodeId>; SMALL_SETS],
    others: HashMap<TileSet, NodeId>,
}

impl Default for Ids {
    fn default() -> Self {
        Self { small: [None; _], others: HashMap::default() }
    }
}

impl Ids {
    pub(super) fn clear(&mut self) {
        self.small.fill(None);
        self.others.clear();
    }

    #[inline]
    pub(super) fn get(&self, set: TileSet) -> Option<NodeId> {
        if set < SMALL_SETS as TileSet {
            self.small[set as usize]
        } else {
            self.others.get(&set).copied()
        }
    }

    pub(super) fn insert(&mut self, set: TileSet, id: NodeId, lease: &Lease) -> Result<(), Halt> {
        if set < SMALL_SETS as TileSet {
            self.small[set as usize] = Some(id);
            return Ok(());
        }
        if self.others.len() == self.others.capacity() {
            // The map doubles, and has spare slots besides.
            lease.grow(3 * self.others.len() * size_of::<(TileSet, NodeId)>())?;
            self.others.try_reserve(1).map_err(|_| Halt::Memory)?;
        }
        self.others.insert(set, id);
        Ok(())
    }
}
