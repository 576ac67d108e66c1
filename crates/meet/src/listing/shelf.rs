//! All that the search looks up: each set's splits, and a small set's forms and filter.
//!
//! It is filled before a search and only read during one, so threads share it without a lock.

use std::ops::Range;

use countdown_core::search::{Bag, Lease, Move, Pacer, TileSet};
use countdown_core::{Budget, Halt, Op, Rules};

use super::exact::Exact;
use super::filter::{Filter, Filters, Place};
use super::form::{Form, FormId, Order};
use super::ids::{Ids, NodeId};
use super::route::{Peel, Route, is_known_first};
use super::slot::Slot;
use crate::ceiling::ceiling;

/// A rank has a set's count of tiles above this many bits of its id.
const ID_BITS: u32 = 25;

/// The size of a filter, for each form of a set or each pair of operands. Several pairs give the
/// same value, and about one question in thirty gets through by chance.
const BITS_PER_FORM: usize = 48;
const BITS_PER_PAIR: usize = 48;

/// Up to how many tiles a set gets its forms, and a filter.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Plan {
    stored: usize,
    filtered: usize,
}

impl Plan {
    /// The plan for sets of `size` tiles, on the way to sets of `largest`.
    pub(super) fn new(size: usize, largest: usize) -> Self {
        // The small side of every split needs its forms.
        let stored = (size.max(largest.min(7)) / 2).max(1);
        // A filter for one more tile is made from those. It pays if each such set is asked often,
        // and has few enough values to stay in the cache.
        let pays = (4..10).contains(&size.max(largest.min(7)));
        Self { stored, filtered: stored + usize::from(pays) }
    }
}

/// One sub-multiset of the tiles.
#[derive(Clone, Debug)]
pub(super) struct Node {
    set: TileSet,
    rank: u32,
    /// No value of it is larger.
    pub(super) ceiling: u64,
    splits: Range<usize>,
    pub(super) forms: Option<Range<FormId>>,
    filter: Option<Place>,
    plan: Plan,
}

impl Node {
    #[inline]
    pub(super) fn size(&self) -> usize {
        (self.rank >> ID_BITS) as usize
    }

    /// Then one bracketing may overflow where another does not, so all are tried.
    #[inline]
    pub(super) fn may_overflow(&self) -> bool {
        self.ceiling == u64::MAX
    }
}

/// A set cut in two, with the lower rank first.
pub(super) type Split = (NodeId, NodeId);

#[derive(Debug)]
pub(super) struct Shelf<N> {
    pub(super) bag: Bag,
    pub(super) rules: Rules,
    pub(super) forms: Vec<Form<N>>,
    ids: Ids,
    nodes: Vec<Node>,
    splits: Vec<Split>,
    filters: Filters,
    lease: Lease,
}

impl<N: Exact> Shelf<N> {
    /// The shelf in `kept`, which is emptied unless it is for the same tiles and rules.
    pub(super) fn reuse<'a>(
        kept: &'a mut Option<Self>,
        bag: &Bag,
        rules: Rules,
        budget: &Budget,
    ) -> Result<&'a mut Self, Halt> {
        kept.take_if(|shelf| !shelf.lease.belongs_to(budget));
        let shelf = kept.get_or_insert_with(|| Self {
            bag: bag.clone(),
            rules,
            forms: Vec::new(),
            ids: Ids::default(),
            nodes: Vec::new(),
            splits: Vec::new(),
            filters: Filters::default(),
            lease: budget.lease(),
        });
        if shelf.bag != *bag || shelf.rules != rules {
            shelf.bag.clone_from(bag);
            shelf.rules = rules;
            shelf.forms.clear();
            shelf.ids.clear();
            shelf.nodes.clear();
            shelf.splits.clear();
            shelf.filters.clear();
        }
        // The tiles come first, so that their ranks are in the order of the bag.
        for (tile, _) in bag.extensions(0) {
            shelf.id(tile)?;
        }
        Ok(shelf)
    }

    #[inline]
    pub(super) fn node(&self, id: NodeId) -> &Node {
        &self.nodes[id as usize]
    }

    #[inline]
    pub(super) fn splits(&self, node: &Node) -> &[Split] {
        &self.splits[node.splits.clone()]
    }

    #[inline]
    pub(super) fn filter(&self, node: &Node) -> Option<Filter<&[u64]>> {
        node.filter.as_ref().map(|place| self.filters.get(place))
    }

    /// The stored forms of a set, with their ids.
    #[inline]
    pub(super) fn forms_of(&self, node: &Node) -> impl Iterator<Item = (FormId, &Form<N>)> {
        let ids = node.forms.clone().unwrap_or_default();
        ids.clone().zip(&self.forms[ids.start as usize..ids.end as usize])
    }

    /// Makes ready all that a search of `set` will look up.
    pub(super) fn prepare(
        &mut self,
        set: TileSet,
        plan: Plan,
        pacer: &mut Pacer<'_>,
    ) -> Result<NodeId, Halt> {
        let id = self.id(set)?;
        self.prepare_node(id, plan, pacer)?;
        Ok(id)
    }

    fn prepare_node(&mut self, id: NodeId, plan: Plan, pacer: &mut Pacer<'_>) -> Result<(), Halt> {
        if self.node(id).splits.is_empty() {
            self.nodes[id as usize].splits = self.add_splits(self.node(id).set, pacer)?;
        }
        for split in self.node(id).splits.clone() {
            let (small, large) = self.splits[split];
            for part in [small, large] {
                if self.node(part).plan != plan {
                    self.prepare_node(part, plan, pacer)?;
                }
            }
        }
        let size = self.node(id).size();
        if size <= plan.stored && self.node(id).forms.is_none() {
            self.nodes[id as usize].forms = Some(self.add_forms(id, pacer)?);
        }
        if size <= plan.filtered && self.node(id).filter.is_none() {
            self.nodes[id as usize].filter = Some(self.add_filter(id, pacer)?);
        }
        self.nodes[id as usize].plan = plan;
        Ok(())
    }

    #[inline]
    fn id(&mut self, set: TileSet) -> Result<NodeId, Halt> {
        match self.ids.get(set) {
            Some(id) => Ok(id),
            None => self.add_node(set),
        }
    }

    fn add_node(&mut self, set: TileSet) -> Result<NodeId, Halt> {
        let id = self.nodes.len() as NodeId;
        if id >> ID_BITS != 0 {
            return Err(Halt::Memory);
        }
        self.lease.reserve(&mut self.nodes, 1)?;
        self.ids.insert(set, id, &self.lease)?;
        self.nodes.push(Node {
            set,
            rank: set.count_ones() << ID_BITS | id,
            ceiling: ceiling(&self.bag, self.rules, set),
            splits: 0..0,
            forms: None,
            filter: None,
            plan: Plan::default(),
        });
        Ok(id)
    }

    fn add_splits(&mut self, set: TileSet, pacer: &mut Pacer<'_>) -> Result<Range<usize>, Halt> {
        let start = self.splits.len();
        // With one operation alone, the first term of a set is always its first tile.
        let is_plain = Op::ALL.into_iter().filter(|&op| self.rules.ops().has(op)).count() == 1;
        let mut next = self.bag.next_subset(set, 0);
        while let Some(part) = next.filter(|&part| part != set) {
            pacer.tick(1)?;
            let rest = self.bag.without(set, part);
            if part <= rest || is_plain {
                self.lease.reserve(&mut self.splits, 1)?;
                let split = (self.id(part)?, self.id(rest)?);
                let is_in_order = self.node(split.0).rank <= self.node(split.1).rank;
                self.splits.push(if is_in_order { split } else { (split.1, split.0) });
            }
            next = self.bag.next_subset(set, part).filter(|_| !is_plain);
        }
        Ok(start..self.splits.len())
    }

    fn add_forms(&mut self, id: NodeId, pacer: &mut Pacer<'_>) -> Result<Range<FormId>, Halt> {
        let node = self.node(id).clone();
        let start = self.forms.len() as FormId;
        if node.size() == 1 {
            let place = node.set.trailing_zeros();
            self.lease.reserve(&mut self.forms, 1)?;
            let value = self.bag.tiles()[place as usize].into();
            self.forms.push(Form {
                value,
                op: None,
                is_known_first: false,
                known: place,
                other: 0,
                rank: node.rank,
                has_identity: false,
            });
        }
        for place in node.splits.clone() {
            let split = self.splits[place];
            let [knowns, others] =
                [split.0, split.1].map(|part| self.node(part).forms.clone().unwrap_or_default());
            for known in knowns {
                pacer.tick(others.len())?;
                if self.forms.len() + Move::ALL.len() * others.len() > FormId::MAX as usize {
                    return Err(Halt::Memory);
                }
                self.lease.reserve(&mut self.forms, Move::ALL.len() * others.len())?;
                // Spelled out, so that each move gets a loop of its own with no `match` inside.
                self.add_steps(&node, split, Move::Add, known, others.clone(), pacer)?;
                self.add_steps(&node, split, Move::Subtract, known, others.clone(), pacer)?;
                self.add_steps(&node, split, Move::SubtractFrom, known, others.clone(), pacer)?;
                self.add_steps(&node, split, Move::Multiply, known, others.clone(), pacer)?;
                self.add_steps(&node, split, Move::Divide, known, others.clone(), pacer)?;
                self.add_steps(&node, split, Move::DivideInto, known, others.clone(), pacer)?;
            }
        }
        Ok(start..self.forms.len() as FormId)
    }

    #[inline(always)]
    fn add_steps(
        &mut self,
        node: &Node,
        split: Split,
        step: Move,
        known: FormId,
        others: Range<FormId>,
        pacer: &mut Pacer<'_>,
    ) -> Result<(), Halt> {
        let Some(slot) = self.slot_beside(node, split, Slot::ANY, step, known) else {
            return Ok(());
        };
        let tests_padding =
            N::may_be_padded(step.op()) && !self.rules.allows_padding() && !node.may_overflow();
        let chain = Some(step.op().chain());
        let is_known_a_chain = self.forms[known as usize].op == chain;
        for other in others {
            let form = &self.forms[other as usize];
            let Some(joined) = self.join(step, known, slot, form, form.order(other)) else {
                continue;
            };
            if tests_padding && (is_known_a_chain || form.op == chain) {
                let peeled = &[Peel { value: joined.value, step, known }];
                if (Route { forms: &self.forms, peeled, core: other }).is_padded(pacer)? {
                    continue;
                }
            }
            self.forms.push(Form { other, rank: node.rank, ..joined });
        }
        Ok(())
    }

    /// The slot for the other operand, if `node`, standing in `slot`, may end in this step.
    #[inline(always)]
    pub(super) fn slot_beside(
        &self,
        node: &Node,
        split: Split,
        slot: Slot,
        step: Move,
        known: FormId,
    ) -> Option<Slot> {
        // Between equal sets, each form has its turn as the left operand.
        let is_mirrored = split.0 == split.1 && matches!(step, Move::Subtract | Move::Divide);
        if is_mirrored || !self.rules.ops().has(step.op()) {
            None
        } else if node.may_overflow() {
            Some(Slot::ANY)
        } else {
            slot.beside(step, &self.forms[known as usize], known)
        }
    }

    /// A step on `known` and `other`, if that is legal and not useless, and `other` fits its `slot`.
    #[inline(always)]
    pub(super) fn join(
        &self,
        step: Move,
        known: FormId,
        slot: Slot,
        other: &Form<N>,
        order: Order,
    ) -> Option<Form<N>> {
        if !slot.admits(other, order, &self.forms) {
            return None;
        }
        let first = &self.forms[known as usize];
        let (left, right) = step.order(first.value, other.value);
        let value =
            left.step(step.op(), right).filter(|&value| self.is_useful(value, left, right))?;
        let has_identity = first.brings_identity(step.op()) || other.brings_identity(step.op());
        Some(Form {
            value,
            op: Some(step.op()),
            is_known_first: is_known_first(step),
            known,
            other: 0,
            rank: 0,
            has_identity,
        })
    }

    /// A step that gives 0, or one of its own operands, is padding.
    #[inline(always)]
    pub(super) fn is_useful(&self, result: N, left: N, right: N) -> bool {
        self.rules.allows_padding() || !(result.is_zero() || result == left || result == right)
    }

    fn add_filter(&mut self, id: NodeId, pacer: &mut Pacer<'_>) -> Result<Place, Halt> {
        let node = &self.nodes[id as usize];
        let values = |ids: &Option<Range<FormId>>| {
            let ids = ids.clone().unwrap_or_default();
            self.forms[ids.start as usize..ids.end as usize].iter().map(|form| form.value)
        };
        if node.forms.is_some() {
            let place = self.filters.add(values(&node.forms).len() * BITS_PER_FORM, &self.lease)?;
            let mut filter = self.filters.get_mut(&place);
            values(&node.forms).for_each(|value| filter.insert(value.fingerprint(), true));
            return Ok(place);
        }
        let sides = |&(small, large): &Split| {
            [small, large].map(|part| values(&self.nodes[part as usize].forms))
        };
        let splits = &self.splits[node.splits.clone()];
        let pairs: usize = splits.iter().map(sides).map(|[a, b]| a.len() * b.len()).sum();
        pacer.tick(pairs)?;
        let place = self.filters.add(pairs * BITS_PER_PAIR, &self.lease)?;
        let mut filter = self.filters.get_mut(&place);
        for [knowns, others] in splits.iter().map(sides) {
            for known in knowns {
                for other in others.clone() {
                    known.results(other, |_, fingerprint, is_legal| {
                        filter.insert(fingerprint, is_legal);
                    });
                }
            }
        }
        Ok(place)
    }
}
