//! The sets of tiles that a search has met, each with its splits and its table made on first use.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, Mutex, OnceLock};

use ahash::HashMap;
use countdown_core::search::{Bag, Lease, Move, Pacer, TileSet, lock, sort};
use countdown_core::{Budget, Expr, Halt, Op, Rules};

use crate::bounds::{ceiling, floor};
use crate::sketch::Sketch;
use crate::table::Table;
use crate::value::{Span, Value};

/// Several maps, so that threads seldom wait for one another.
const SHARDS: usize = 8;

/// A set gets a sketch once it has been searched so often, which has cost about as much.
const OPENINGS_PER_SKETCH: usize = 256;

/// A sketch of more pairs of operands would take more memory than all the tables.
const MOST_PAIRS_SKETCHED: usize = 1 << 14;

/// One sub-multiset of the tiles.
#[derive(Debug)]
pub(crate) struct Node<V: Value> {
    pub(crate) set: TileSet,
    pub(crate) size: usize,
    pub(crate) span: Span<V::Key>,
    splits: OnceLock<Box<[Split<V>]>>,
    table: OnceLock<Table<V>>,
    /// `None` inside if it has too many values for one.
    sketch: OnceLock<Option<Sketch>>,
    /// How often it was searched for want of a sketch.
    openings: AtomicUsize,
    /// Held while the table is built, which can fail and so cannot happen inside its cell.
    building: Mutex<()>,
}

/// A set cut in two: (fewer tiles, more tiles).
pub(crate) type Split<V> = (Arc<Node<V>>, Arc<Node<V>>);

/// A value from the table of a set.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Part<V> {
    pub(crate) set: TileSet,
    pub(crate) value: V,
}

/// The last step toward a [`Part`]: the known operand, the move and the other operand.
pub(crate) type Way<V> = (Part<V>, Move, Part<V>);

#[derive(Debug)]
pub(crate) struct Lattice<V: Value> {
    pub(crate) bag: Bag,
    pub(crate) rules: Rules,
    nodes: [Mutex<HashMap<TileSet, Arc<Node<V>>>>; SHARDS],
    lease: Lease,
    budget_for_scratch: Budget,
}

impl<V: Value> Lattice<V> {
    /// Puts a lattice in `slot`, unless that has one for the same tiles, rules and memory.
    pub(crate) fn reuse(slot: &mut Option<Self>, bag: Bag, rules: Rules, budget: &Budget) {
        slot.take_if(|old| old.bag != bag || old.rules != rules || !old.lease.belongs_to(budget));
        slot.get_or_insert_with(|| Self {
            bag,
            rules,
            nodes: Default::default(),
            lease: budget.lease(),
            budget_for_scratch: budget.alone(),
        });
    }

    /// No value made from `set` is larger. It is `u64::MAX` if a step might overflow.
    #[inline]
    pub(crate) fn ceiling(&self, set: TileSet) -> u64 {
        ceiling(&self.bag, self.rules, set)
    }

    pub(crate) fn span(&self, set: TileSet) -> Span<V::Key> {
        Span {
            has_zero: self.rules.ops().has(Op::Sub),
            least: V::key_below(floor(&self.bag, self.rules, set)),
            most: V::tile(self.ceiling(set)).key(),
        }
    }

    /// Whether a set can only be one chain, which may be cut between any two parts of its tiles.
    pub(crate) fn has_one_cut(&self) -> bool {
        let has = |op| self.rules.ops().has(op);
        !(has(Op::Add) && has(Op::Mul)) && (self.rules.fractions || !has(Op::Div))
    }

    /// The ways to cut a set in two that need trying, as (fewer tiles, more tiles).
    pub(crate) fn cuts(&self, set: TileSet) -> impl Iterator<Item = (TileSet, TileSet)> {
        let size = set.count_ones() as usize;
        // The two cases are iterators of different types, so each is wrapped in an `Option`.
        let (one_cut, all_cuts) = if size > 1 && self.has_one_cut() {
            let half = self.bag.subsets(set, size / 2).next();
            (half.map(|half| (half, self.bag.without(set, half))), None)
        } else {
            (None, Some(self.bag.splits(set)))
        };
        one_cut.into_iter().chain(all_cuts.into_iter().flatten())
    }

    pub(crate) fn node(&self, set: TileSet) -> Result<Arc<Node<V>>, Halt> {
        let mut shard = lock(&self.nodes[(set % 251) as usize % SHARDS]);
        if let Some(node) = shard.get(&set) {
            return Ok(Arc::clone(node));
        }
        // The node, its counts, and its slot in a map that may be doubling.
        self.lease.grow(size_of::<Node<V>>() + 96)?;
        let node = Node {
            set,
            size: set.count_ones() as usize,
            span: self.span(set),
            splits: OnceLock::new(),
            table: OnceLock::new(),
            sketch: OnceLock::new(),
            openings: 0.into(),
            building: Mutex::new(()),
        };
        Ok(Arc::clone(shard.entry(set).or_insert(Arc::new(node))))
    }

    #[inline]
    pub(crate) fn splits<'a>(
        &self,
        node: &'a Node<V>,
        pacer: &mut Pacer<'_>,
    ) -> Result<&'a [Split<V>], Halt> {
        if let Some(splits) = node.splits.get() {
            return Ok(splits);
        }
        let scratch = self.budget_for_scratch.lease();
        let mut splits = Vec::with_capacity(0);
        for (small, large) in self.cuts(node.set) {
            pacer.tick(1)?;
            scratch.reserve(&mut splits, 8)?;
            splits.push((self.node(small)?, self.node(large)?));
        }
        self.lease.grow(size_of_val(&splits[..]) + 16)?;
        Ok(node.splits.get_or_init(|| splits.into()))
    }

    #[inline]
    pub(crate) fn table<'a>(
        &self,
        node: &'a Node<V>,
        pacer: &mut Pacer<'_>,
    ) -> Result<&'a Table<V>, Halt> {
        node.table.get().map_or_else(|| self.build_table(node, pacer), Ok)
    }

    #[cold]
    fn build_table<'a>(
        &self,
        node: &'a Node<V>,
        pacer: &mut Pacer<'_>,
    ) -> Result<&'a Table<V>, Halt> {
        let _building = lock(&node.building);
        if let Some(table) = node.table.get() {
            return Ok(table);
        }
        let ops = self.rules.ops();
        let keeps_padding = self.rules.allows_padding();
        let mut values = Vec::new();
        let splits = self.splits(node, pacer)?;
        let pairs = self.count_pairs(splits, pacer)?;
        let scratch = self.budget_for_scratch.lease();
        scratch.reserve(&mut values, pairs.saturating_mul(Move::ALL.len()).max(1))?;
        if node.size == 1 {
            values.extend(self.bag.values(node.set).map(V::tile));
        }
        for (small, large) in splits {
            let others = self.table(large, pacer)?.values();
            for &a in self.table(small, pacer)?.values() {
                pacer.tick(others.len())?;
                for &b in others {
                    V::results(a, b, ops, |result| {
                        if keeps_padding || (result != a && result != b && result != V::tile(0)) {
                            values.push(result);
                        }
                    });
                }
            }
        }
        sort(&mut values, V::order, pacer)?;
        values.dedup();
        self.lease.grow(Table::<V>::bytes(values.len()))?;
        Ok(node.table.get_or_init(|| Table::new(&values)))
    }

    /// How many pairs of operands the last step across these splits has.
    fn count_pairs(&self, splits: &[Split<V>], pacer: &mut Pacer<'_>) -> Result<usize, Halt> {
        splits.iter().try_fold(0usize, |pairs, (small, large)| {
            let knowns = self.table(small, pacer)?.values().len();
            let others = self.table(large, pacer)?.values().len();
            Ok(pairs.saturating_add(knowns.saturating_mul(others)))
        })
    }

    /// The sketch of a set whose parts are all tabulated, if it is asked for often enough to pay.
    #[inline]
    pub(crate) fn sketch<'a>(
        &self,
        node: &'a Node<V>,
        pacer: &mut Pacer<'_>,
    ) -> Result<Option<&'a Sketch>, Halt> {
        match node.sketch.get() {
            Some(sketch) => Ok(sketch.as_ref()),
            None if node.openings.fetch_add(1, Relaxed) != OPENINGS_PER_SKETCH => Ok(None),
            None => {
                // Should a limit stop this, the next search of the same tiles tries again.
                let drawn = self
                    .draw_sketch(node, pacer)
                    .inspect_err(|_| node.openings.store(0, Relaxed))?;
                Ok(node.sketch.get_or_init(|| drawn).as_ref())
            }
        }
    }

    #[cold]
    fn draw_sketch(&self, node: &Node<V>, pacer: &mut Pacer<'_>) -> Result<Option<Sketch>, Halt> {
        let splits = self.splits(node, pacer)?;
        let pairs = self.count_pairs(splits, pacer)?;
        if pairs > MOST_PAIRS_SKETCHED {
            return Ok(None);
        }
        let mut bits = Vec::new();
        for (small, large) in splits {
            let others = self.table(large, pacer)?.values();
            for &a in self.table(small, pacer)?.values() {
                pacer.tick(others.len())?;
                for &b in others {
                    Sketch::outline(a, b, &mut bits);
                }
            }
        }
        bits.sort_unstable();
        bits.dedup();
        let has_room = self.lease.grow(Table::<u64>::bytes(bits.len())).is_ok();
        Ok(has_room.then(|| Sketch::new(&bits)))
    }

    /// A last step that makes a value from a table. The smaller tables are all there already.
    fn find_way(&self, part: Part<V>) -> Option<Way<V>> {
        let node = self.node(part.set).ok()?;
        let wanted = V::window(part.value, part.value);
        for (small, large) in node.splits.get()? {
            let Some((knowns, others)) = small.table.get().zip(large.table.get()) else { continue };
            for &value in knowns.values() {
                for step in Move::ALL.into_iter().filter(|step| self.rules.ops().has(step.op())) {
                    let Some(window) = V::sought(step, value, wanted) else { continue };
                    let fits = |&other: &V| V::play(step, value, other) == Some(part.value);
                    if let Some(other) = others.within(window).find(fits) {
                        let known = Part { set: small.set, value };
                        return Some((known, step, Part { set: large.set, value: other }));
                    }
                }
            }
        }
        None
    }

    /// One expression for a value from a table.
    pub(crate) fn explain(&self, part: Part<V>) -> Expr {
        let way = if part.set.is_power_of_two() { None } else { self.find_way(part) };
        match way {
            Some((known, step, other)) => join(step, &self.explain(known), &self.explain(other)),
            None => Expr::tile(self.bag.tiles()[part.set.trailing_zeros() as usize]),
        }
    }
}

pub(crate) fn join(step: Move, known: &Expr, sought: &Expr) -> Expr {
    let (left, right) = step.order(known, sought);
    Expr::join(left, step.op(), right)
}
