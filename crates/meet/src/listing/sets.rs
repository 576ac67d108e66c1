//! The sets of a bag, and the ways to split each.
//!
//! They depend only on which tiles are equal, so they serve every bag of the same [`Shape`].

use std::ops::Range;

use countdown_core::search::{Bag, Lease, Pacer, TileSet};
use countdown_core::{Halt, Op, Rules};

use super::filter::Place;
use super::form::FormId;
use super::ids::{Ids, NodeId};

/// A rank has a set's count of tiles above this many bits of its id.
const ID_BITS: u32 = 25;

/// With more tiles, finding the splits is a small part of a listing, and keeping them is costly.
const MOST_TILES_KEPT: usize = 7;

/// The television game has 13 shapes.
const MOST_SHAPES_KEPT: usize = 32;

/// One sub-multiset of the tiles.
#[derive(Clone, Debug)]
pub(super) struct Node {
    pub(super) set: TileSet,
    pub(super) rank: u32,
    pub(super) splits: Range<usize>,
    /// The fields below are for one bag, and hold nothing while this is the default.
    pub(super) plan: Plan,
    /// No value of it is larger.
    pub(super) ceiling: u64,
    pub(super) forms: Option<Range<FormId>>,
    pub(super) filter: Option<Place>,
}

impl Node {
    #[inline]
    pub(super) fn size(&self) -> usize {
        (self.rank >> ID_BITS) as usize
    }
}

/// A set cut in two, with the lower rank first.
pub(super) type Split = (NodeId, NodeId);

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
struct Shape {
    tiles: usize,
    /// The tiles that differ from the one before them.
    first_copies: TileSet,
    /// There is one operation alone, so the first term of a set is always its first tile.
    is_plain: bool,
}

impl Shape {
    fn of(bag: &Bag, rules: Rules) -> Self {
        Self {
            tiles: bag.tiles().len(),
            first_copies: bag.extensions(0).map(|(tile, _)| tile).sum(),
            is_plain: Op::ALL.into_iter().filter(|&op| rules.ops().has(op)).count() == 1,
        }
    }

    fn is_large(self) -> bool {
        self.tiles > MOST_TILES_KEPT
    }
}

/// The sets met so far in bags of one shape.
#[derive(Debug, Default)]
pub(super) struct Sets {
    shape: Shape,
    ids: Ids,
    pub(super) nodes: Vec<Node>,
    pub(super) splits: Vec<Split>,
}

impl Sets {
    /// Becomes those of `bag`, with nothing of any earlier bag's values. Other shapes wait in `kept`.
    pub(super) fn turn_to(&mut self, bag: &Bag, rules: Rules, kept: &mut Vec<Sets>) {
        let shape = Shape::of(bag, rules);
        // All large bags share one set of buffers.
        let suits =
            |sets: &Sets| sets.shape == shape || (sets.shape.is_large() && shape.is_large());
        if !suits(self) {
            if let Some(suitable) = kept.iter_mut().find(|sets| suits(sets)) {
                std::mem::swap(self, suitable);
            } else if kept.len() < MOST_SHAPES_KEPT {
                kept.push(std::mem::take(self));
            }
        }
        if self.shape != shape || shape.is_large() {
            self.shape = shape;
            self.ids.clear();
            self.nodes.clear();
            self.splits.clear();
        }
        for node in &mut self.nodes {
            node.plan = Plan::default();
            node.forms = None;
            node.filter = None;
        }
    }

    #[inline]
    pub(super) fn id(&mut self, set: TileSet, lease: &Lease) -> Result<NodeId, Halt> {
        match self.ids.get(set) {
            Some(id) => Ok(id),
            None => self.add_node(set, lease),
        }
    }

    fn add_node(&mut self, set: TileSet, lease: &Lease) -> Result<NodeId, Halt> {
        let id = self.nodes.len() as NodeId;
        if id >> ID_BITS != 0 {
            return Err(Halt::Memory);
        }
        lease.reserve(&mut self.nodes, 1)?;
        self.ids.insert(set, id, lease)?;
        self.nodes.push(Node {
            set,
            rank: (set.count_ones() << ID_BITS) | id,
            splits: 0..0,
            plan: Plan::default(),
            ceiling: 0,
            forms: None,
            filter: None,
        });
        Ok(id)
    }

    /// Gives a set its splits, with the most uneven first.
    pub(super) fn add_splits(
        &mut self,
        id: NodeId,
        bag: &Bag,
        lease: &Lease,
        pacer: &mut Pacer<'_>,
    ) -> Result<(), Halt> {
        let start = self.splits.len();
        let wanted = if self.shape.is_plain { 1 } else { usize::MAX };
        for (part, rest) in bag.splits(self.nodes[id as usize].set).take(wanted) {
            pacer.tick(1)?;
            lease.reserve(&mut self.splits, 1)?;
            let mut split = [self.id(part, lease)?, self.id(rest, lease)?];
            split.sort_unstable_by_key(|&side| self.nodes[side as usize].rank);
            self.splits.push(split.into());
        }
        self.nodes[id as usize].splits = start..self.splits.len();
        Ok(())
    }
}

/// Up to how many tiles a set gets its forms, and a filter.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Plan {
    pub(super) stored: usize,
    pub(super) filtered: usize,
}

impl Plan {
    /// The plan for sets of `size` tiles, on the way to sets of `largest`.
    pub(super) fn new(size: usize, largest: usize) -> Self {
        // Looking ahead in a large bag would fill the memory before a small solution is found.
        let planned = size.max(if largest <= 9 { largest } else { 7 });
        // The small side of every split needs its forms.
        let stored = (planned / 2).max(1);
        // A filter for one more tile is made from those. It pays if each such set is asked often,
        // and has few enough values to stay in the cache.
        let pays = (4..10).contains(&planned);
        Self { stored, filtered: stored + usize::from(pays) }
    }
}

#[cfg(test)]
mod tests {
    use countdown_core::Tiles;

    use super::*;

    #[test]
    fn large_bags_between_small_ones_do_not_pile_up() {
        let mut sets = Sets::default();
        let mut kept = Vec::new();
        for count in [3, 8, 3, 9, 3, 10, 3] {
            let bag = Bag::new(&Tiles::new(Vec::from_iter(1..=count)).unwrap());
            sets.turn_to(&bag, Rules::default(), &mut kept);
        }
        assert_eq!(kept.iter().filter(|sets| sets.shape.is_large()).count(), 1);
    }
}
