//! Numbering the sub-multisets of a pool: by size, then in lexicographic order.

use std::ops::Range;

use countdown_core::search::Lease;
use countdown_core::{Budget, Halt, Pool};

/// The number of a multiset. The empty one is 0.
pub(crate) type Id = usize;

/// How many different multisets of `size` tiles there are, up to `u64::MAX`.
pub(crate) fn count(pool: &Pool, size: usize) -> u64 {
    let mut by_size = vec![0u64; size + 1];
    by_size[0] = 1;
    for (_, copies) in (0..pool.count_kinds()).map(|kind| pool.kind(kind)) {
        for size in (1..=size).rev() {
            let fewer = &by_size[size.saturating_sub(copies)..=size];
            by_size[size] = fewer.iter().fold(0, |sum, &count| count.saturating_add(sum));
        }
    }
    by_size[size]
}

/// A multiset's children add one tile that is at least as large as its own.
struct Node {
    parent: Id,
    first_child: Id,
    /// The kind of tile that the first child adds.
    first_kind: usize,
    /// How many of that kind it already holds.
    held: usize,
}

/// The multisets with fewer tiles than a selection, as a tree whose leaves are the selections.
pub(crate) struct Multisets<'a> {
    pool: &'a Pool,
    nodes: Vec<Node>,
    /// Where the ids of each size start, and where the selections end.
    starts: Vec<Id>,
    _lease: Lease,
}

/// A multiset, and what is needed to cut it up. Its buffers are reused.
#[derive(Default)]
pub(crate) struct Unpacked {
    /// The kind of each tile, from small to large.
    pub(crate) kinds: Vec<usize>,
    /// Its sub-multisets, from the empty one to itself. Places `i` from either end are complements.
    pub(crate) parts: Vec<Id>,
}

impl Unpacked {
    /// Each way to cut it in two, as (fewer tiles, more tiles).
    pub(crate) fn split_ids(&self) -> impl Iterator<Item = (Id, Id)> {
        (1..self.parts.len().div_ceil(2)).map(|at| {
            let a = self.parts[at];
            let b = self.parts[self.parts.len() - 1 - at];
            (a.min(b), a.max(b))
        })
    }

    /// The same, as the entries for those.
    pub(crate) fn splits<'a, T>(&'a self, by_id: &'a [T]) -> impl Iterator<Item = (&'a T, &'a T)> {
        self.split_ids().map(|(few, many)| (&by_id[few], &by_id[many]))
    }
}

impl<'a> Multisets<'a> {
    pub(crate) fn new(pool: &'a Pool, size: usize, budget: &Budget) -> Result<Self, Halt> {
        let kinds = pool.count_kinds();
        let lease = budget.lease();
        let mut pacer = budget.pacer();
        let mut nodes = vec![Node { parent: 0, first_child: 1, first_kind: 0, held: 0 }];
        let mut starts = vec![0, 1, 1 + kinds];
        for parent_size in 0..size - 1 {
            let mut next_child = starts[parent_size + 2];
            for parent in starts[parent_size]..starts[parent_size + 1] {
                let Node { first_kind, held, .. } = nodes[parent];
                for kind in first_kind..kinds {
                    let held = if kind == first_kind { held + 1 } else { 1 };
                    let (first_kind, held) =
                        if held < pool.kind(kind).1 { (kind, held) } else { (kind + 1, 0) };
                    pacer.tick(1)?;
                    lease.reserve(&mut nodes, 1)?;
                    nodes.push(Node { parent, first_child: next_child, first_kind, held });
                    next_child += kinds - first_kind;
                }
            }
            starts.push(next_child);
        }
        Ok(Self { pool, nodes, starts, _lease: lease })
    }

    pub(crate) fn of_size(&self, size: usize) -> Range<Id> {
        self.starts[size]..self.starts[size + 1]
    }

    pub(crate) fn tile(&self, kind: usize) -> u64 {
        self.pool.kind(kind).0
    }

    /// One tile of each kind, from small to large.
    pub(crate) fn tiles(&self) -> impl DoubleEndedIterator<Item = u64> {
        (0..self.pool.count_kinds()).map(|kind| self.tile(kind))
    }

    /// In how many ways the pool yields these kinds, equal tiles counted apart.
    pub(crate) fn draws(&self, kinds: &[usize]) -> f64 {
        let choices = |run: &[usize]| {
            let (_, copies) = self.pool.kind(run[0]);
            (0..run.len()).fold(1.0, |ways, i| ways * (copies - i) as f64 / (i + 1) as f64)
        };
        kinds.chunk_by(usize::eq).map(choices).product()
    }

    pub(crate) fn unpack(&self, mut id: Id, Unpacked { kinds, parts }: &mut Unpacked) {
        kinds.clear();
        while id > 0 {
            // A selection has no node to name its parent.
            let search = || self.nodes.partition_point(|node| node.first_child <= id) - 1;
            let parent = self.nodes.get(id).map_or_else(search, |node| node.parent);
            kinds.push(self.nodes[parent].first_kind + id - self.nodes[parent].first_child);
            id = parent;
        }
        kinds.reverse();
        parts.clear();
        parts.push(0);
        for run in kinds.chunk_by(usize::eq) {
            for at in 0..parts.len() * run.len() {
                let node = &self.nodes[parts[at]];
                parts.push(node.first_child + run[0] - node.first_kind);
            }
        }
    }
}

/// Cuts `ids` into runs of at most `length`.
pub(crate) fn runs(ids: Range<Id>, length: usize) -> impl Iterator<Item = Range<Id>> {
    ids.clone().step_by(length).map(move |start| start..ids.end.min(start + length))
}

/// In how many different orders some sorted `kinds` can stand.
pub(crate) fn orders(kinds: &[usize]) -> f64 {
    let factorial =
        |items: &[usize]| (1..=items.len()).map(|factor| factor as f64).product::<f64>();
    let of_equals: f64 = kinds.chunk_by(usize::eq).map(factorial).product();
    factorial(kinds) / of_equals
}
