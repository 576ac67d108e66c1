//! All that the search looks up: each set's splits, and a small set's forms and filter.
//!
//! It is filled before a search and only read during one, so threads share it without a lock.

use std::ops::Range;

use countdown_core::search::{Bag, Lease, Move, Pacer, TileSet};
use countdown_core::{Budget, Fraction, Halt, Rules};

use super::filter::{Filter, Filters, Place};
use super::form::{Form, FormId, Order};
use super::ids::NodeId;
use super::magnitude::Magnitude;
use super::operand::OperandRule;
use super::route::{Peel, Route, is_known_first};
use super::sets::{Node, Plan, Sets, Split};
use crate::bounds::ceiling;

/// The size of a filter, for each form of a set or each pair of operands. Several pairs give the
/// same value, and about one question in sixty gets through by chance.
const BITS_PER_ENTRY: usize = 96;

/// A filter of more bits is made half as large, since fresh memory costs more than it saves.
const MOST_SPARSE_BITS: usize = 1 << 16;

#[derive(Debug)]
pub(super) struct Tables<N> {
    pub(super) bag: Bag,
    /// What each tile stands in for. Usually there is nothing here, and a tile is itself.
    pub(super) stand_for: Vec<Fraction>,
    pub(super) rules: Rules,
    pub(super) forms: Vec<Form<N>>,
    sets: Sets,
    /// Those of the shapes of earlier bags.
    other_sets: Vec<Sets>,
    filters: Filters,
    lease: Lease,
}

impl<N: Magnitude> Tables<N> {
    /// The tables in `kept`, which are emptied unless they are for the same tiles and rules.
    pub(super) fn reuse<'a>(
        kept: &'a mut Option<Self>,
        bag: &Bag,
        stand_for: &[Fraction],
        rules: Rules,
        budget: &Budget,
    ) -> Result<&'a mut Self, Halt> {
        kept.take_if(|tables| !tables.lease.belongs_to(budget));
        let is_ready = kept.as_ref().is_some_and(|tables| {
            tables.bag == *bag && tables.stand_for == stand_for && tables.rules == rules
        });
        let tables = kept.get_or_insert_with(|| Self {
            bag: bag.clone(),
            stand_for: Vec::new(),
            rules,
            forms: Vec::new(),
            sets: Sets::default(),
            other_sets: Vec::new(),
            filters: Filters::default(),
            lease: budget.lease(),
        });
        if !is_ready {
            tables.bag.clone_from(bag);
            stand_for.clone_into(&mut tables.stand_for);
            tables.rules = rules;
            tables.forms.clear();
            tables.sets.turn_to(bag, rules, &mut tables.other_sets);
            tables.filters.clear();
        }
        // The tiles come first, so that their ranks are in the order of the bag.
        for (tile, _) in bag.extensions(0) {
            tables.sets.id(tile, &tables.lease)?;
        }
        Ok(tables)
    }

    #[inline]
    pub(super) fn node(&self, id: NodeId) -> &Node {
        &self.sets.nodes[id as usize]
    }

    #[inline]
    pub(super) fn splits(&self, node: &Node) -> &[Split] {
        &self.sets.splits[node.splits.clone()]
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
        let id = self.sets.id(set, &self.lease)?;
        self.prepare_node(id, plan, pacer)?;
        Ok(id)
    }

    fn prepare_node(&mut self, id: NodeId, plan: Plan, pacer: &mut Pacer<'_>) -> Result<(), Halt> {
        if self.node(id).splits.is_empty() {
            self.sets.add_splits(id, &self.bag, &self.lease, pacer)?;
        }
        // Every smaller set is inside one that lacks a single tile.
        for split in self.node(id).splits.clone() {
            let (small, large) = self.sets.splits[split];
            if self.node(small).size() > 1 {
                break;
            }
            for part in [small, large] {
                if self.node(part).plan != plan {
                    self.prepare_node(part, plan, pacer)?;
                }
            }
        }
        self.sets.nodes[id as usize].ceiling = ceiling(&self.bag, self.rules, self.node(id).set);
        let size = self.node(id).size();
        if size <= plan.stored && self.node(id).forms.is_none() {
            self.sets.nodes[id as usize].forms = Some(self.add_forms(id, pacer)?);
        }
        if size <= plan.filtered && self.node(id).filter.is_none() {
            self.sets.nodes[id as usize].filter = Some(self.add_filter(id, pacer)?);
        }
        self.sets.nodes[id as usize].plan = plan;
        Ok(())
    }

    fn add_forms(&mut self, id: NodeId, pacer: &mut Pacer<'_>) -> Result<Range<FormId>, Halt> {
        let node = self.node(id).clone();
        let start = self.forms.len() as FormId;
        if node.size() == 1 {
            let place = node.set.trailing_zeros();
            self.lease.reserve(&mut self.forms, 1)?;
            let value = match self.stand_for.get(place as usize) {
                Some(&number) => N::of(number),
                None => self.bag.tiles()[place as usize].into(),
            };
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
            let split = self.sets.splits[place];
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
        let Some(rule) = self.rule_beside(split, OperandRule::ANY, step, known) else {
            return Ok(());
        };
        let tests_padding = N::may_be_padded(step.op()) && !self.rules.allows_padding();
        let chain = Some(step.op().chain());
        let is_known_a_chain = self.forms[known as usize].op == chain;
        for other in others {
            let form = &self.forms[other as usize];
            let Some(joined) = self.join(step, known, rule, form, form.order(other)) else {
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

    /// The rule for the other operand, if what stands under `rule` may end in this step.
    #[inline(always)]
    pub(super) fn rule_beside(
        &self,
        split: Split,
        rule: OperandRule,
        step: Move,
        known: FormId,
    ) -> Option<OperandRule> {
        // Between equal sets, each form has its turn as the left operand.
        let is_mirrored = split.0 == split.1 && matches!(step, Move::Subtract | Move::Divide);
        if is_mirrored || !self.rules.ops().has(step.op()) {
            None
        } else {
            rule.beside(step, &self.forms[known as usize], known)
        }
    }

    /// A step on `known` and `other`, if that is legal and not useless, and `other` fits its `rule`.
    #[inline(always)]
    pub(super) fn join(
        &self,
        step: Move,
        known: FormId,
        rule: OperandRule,
        other: &Form<N>,
        order: Order,
    ) -> Option<Form<N>> {
        if !rule.admits(other, order, &self.forms) {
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
        let node = &self.sets.nodes[id as usize];
        let values = |ids: &Option<Range<FormId>>| {
            let ids = ids.clone().unwrap_or_default();
            self.forms[ids.start as usize..ids.end as usize].iter().map(|form| form.value)
        };
        if node.forms.is_some() {
            let place = self.filters.add(filter_bits(values(&node.forms).len()), &self.lease)?;
            let mut filter = self.filters.get_mut(&place);
            values(&node.forms).for_each(|value| filter.insert(value.fingerprint(), true));
            return Ok(place);
        }
        let sides = |&(small, large): &Split| {
            [small, large].map(|part| values(&self.sets.nodes[part as usize].forms))
        };
        let splits = &self.sets.splits[node.splits.clone()];
        let pairs: usize = splits.iter().map(sides).map(|[a, b]| a.len() * b.len()).sum();
        pacer.tick(pairs)?;
        let place = self.filters.add(filter_bits(pairs), &self.lease)?;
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

fn filter_bits(entries: usize) -> usize {
    let sparse = entries * BITS_PER_ENTRY;
    if sparse > MOST_SPARSE_BITS { sparse / 2 } else { sparse }
}
