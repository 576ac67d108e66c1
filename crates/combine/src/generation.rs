//! Making one generation from those before it.

use countdown_core::search::{Bag, Lease, Pacer, TileSet, sort};
use countdown_core::{Budget, Halt, Op};

use crate::arena::{Arena, Node};

/// Adds the expressions with one more tile than any so far. Each group is a task of its own.
pub(crate) fn store_next(arena: &mut Arena, bag: &Bag, budget: &Budget) -> Result<(), Halt> {
    let scratch = budget.lease();
    let sets = bag.subsets(bag.all(), arena.generations() + 1);
    let groups =
        budget.map(sets, |set, pacer| Ok((set, group(arena, bag, set, &scratch, pacer)?)))?;
    arena.push_generation(groups)
}

/// The expressions that use exactly `set` and pass the pruning rules, sorted by value.
fn group(
    arena: &Arena,
    bag: &Bag,
    set: TileSet,
    scratch: &Lease,
    pacer: &mut Pacer<'_>,
) -> Result<Vec<Node>, Halt> {
    // The group's own place in the lists of results.
    scratch.grow(4 * size_of::<(usize, TileSet, Vec<Node>)>())?;
    if set.is_power_of_two() {
        return Ok(bag.values(set).map(Node::tile).collect());
    }
    let mut nodes = Vec::new();
    for (small, large) in bag.splits(set) {
        let partners: Vec<_> = arena.group(small).map(|id| (id, arena.term(id))).collect();
        for id in arena.group(large) {
            pacer.tick(partners.len())?;
            scratch.reserve(&mut nodes, 2 * Op::ALL.len() * partners.len())?;
            let own = (id, arena.term(id));
            for partner in &partners {
                // Within one group each pair comes both ways round already.
                let orders = [(&own, partner), (partner, &own)];
                for ((left, a), (right, b)) in &orders[..if small == large { 1 } else { 2 }] {
                    let step = |op| Some(Node::step(a.join(op, b)?.value(), *left, op, *right));
                    nodes.extend(Op::ALL.into_iter().filter_map(step));
                }
            }
        }
    }
    sort(&mut nodes, Node::cmp, pacer)?;
    Ok(nodes)
}
