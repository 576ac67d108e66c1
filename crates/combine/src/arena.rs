//! The stored generations: sixteen bytes for each expression.

use std::ops::Range;

use ahash::HashMap;
use countdown_core::search::{Lease, Term, TileSet, Window};
use countdown_core::{Budget, Halt, Op, Token};

/// The place of an expression in the arena.
pub(crate) type Id = u32;

/// The two bits above an id hold an operation.
const ID_BITS: u32 = 30;

/// Stands where a tile would have its left operand.
const NO_OPERAND: Id = Id::MAX;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Node {
    value: u64,
    left: Id,
    op_and_right: u32,
}

impl Node {
    pub(crate) fn tile(value: u64) -> Self {
        Self { value, left: NO_OPERAND, op_and_right: 0 }
    }

    pub(crate) fn step(value: u64, left: Id, op: Op, right: Id) -> Self {
        Self { value, left, op_and_right: ((op as u32) << ID_BITS) | right }
    }

    fn operands(self) -> Option<(Id, Op, Id)> {
        let op = self.op_and_right >> ID_BITS;
        let right = self.op_and_right % (1 << ID_BITS);
        (self.left != NO_OPERAND).then_some((self.left, Op::ALL[op as usize], right))
    }
}

pub(crate) struct Arena {
    nodes: Vec<Node>,
    /// The expressions that use exactly a set of tiles, sorted by value.
    groups: HashMap<TileSet, Range<Id>>,
    generations: usize,
    lease: Lease,
}

impl Arena {
    pub(crate) fn new(budget: &Budget) -> Self {
        Self {
            nodes: Vec::new(),
            groups: HashMap::default(),
            generations: 0,
            lease: budget.lease(),
        }
    }

    /// Expressions of up to this many tiles are stored.
    pub(crate) fn generations(&self) -> usize {
        self.generations
    }

    /// Stores the next generation, given as sorted groups.
    pub(crate) fn push_generation(
        &mut self,
        groups: Vec<(TileSet, Vec<Node>)>,
    ) -> Result<(), Halt> {
        let count: usize = groups.iter().map(|(_, nodes)| nodes.len()).sum();
        if self.nodes.len() + count > 1 << ID_BITS {
            return Err(Halt::Memory);
        }
        // A map that is doubling holds several slots for each entry.
        self.lease.grow(groups.len() * 4 * size_of::<(TileSet, Range<Id>)>())?;
        self.lease.reserve(&mut self.nodes, count)?;
        for (set, nodes) in groups {
            let start = self.nodes.len() as Id;
            self.nodes.extend(nodes);
            self.groups.insert(set, start..self.nodes.len() as Id);
        }
        self.generations += 1;
        tracing::debug!(tiles = self.generations, expressions = count, "stored a generation");
        Ok(())
    }

    pub(crate) fn group(&self, set: TileSet) -> Range<Id> {
        self.groups.get(&set).cloned().unwrap_or_default()
    }

    /// The part of a group whose values lie in `window`.
    #[inline]
    pub(crate) fn within(&self, group: Range<Id>, window: Window<u64>) -> Range<Id> {
        let nodes = &self.nodes[group.start as usize..group.end as usize];
        let below = nodes.partition_point(|node| node.value < window.low);
        // For one target the run is nearly always empty, which one look shows.
        let length = match nodes.get(below) {
            Some(first) if first.value <= window.high => {
                nodes[below..].partition_point(|node| node.value <= window.high)
            }
            _ => 0,
        };
        let start = group.start + below as Id;
        start..start + length as Id
    }

    #[inline]
    pub(crate) fn value(&self, id: Id) -> u64 {
        self.nodes[id as usize].value
    }

    /// What the pruning rules need to know. It is worked out again, to keep the nodes small.
    pub(crate) fn term(&self, id: Id) -> Term {
        let joined = |(left, op, right)| self.term(left).join(op, &self.term(right));
        self.nodes[id as usize].operands().and_then(joined).unwrap_or(Term::tile(self.value(id)))
    }

    /// Appends an expression in postfix order.
    pub(crate) fn write(&self, id: Id, tokens: &mut Vec<Token>) {
        match self.nodes[id as usize].operands() {
            None => tokens.push(Token::Tile(self.value(id))),
            Some((left, op, right)) => {
                self.write(left, tokens);
                self.write(right, tokens);
                tokens.push(Token::Op(op));
            }
        }
    }
}
