//! The backward search: peel a tabulated part off a set, and ask the rest for what is still needed.

use countdown_core::search::{Move, Pacer, TileSet, Window};
use countdown_core::{Expr, Halt};

use crate::cuts::Cuts;
use crate::lattice::{Lattice, Node, Part, join};
use crate::value::{Arithmetic, Value};

/// How many sets are opened between looks at what other threads have found.
const OPENINGS_PER_LOOK: u32 = 256;

/// A way to make a value: the parts peeled off, outermost first, and the part that was left.
#[derive(Clone, Debug)]
pub(crate) struct Route<V> {
    pub(crate) peeled: Vec<(Move, Part<V>)>,
    pub(crate) core: Part<V>,
}

impl<V: Value> Route<V> {
    /// One expression along this route.
    pub(crate) fn expression(&self, lattice: &Lattice<V>) -> Expr {
        let wrap = |inner, &(step, known): &_| join(step, &lattice.explain(known), &inner);
        self.peeled.iter().rev().fold(lattice.explain(self.core), wrap)
    }
}

/// Decides what a search is after, and takes what it finds.
pub(crate) trait Visitor<V: Value> {
    /// The whole values still wanted. The window may shrink but never grows.
    fn wanted(&self) -> Option<Window<u64>>;

    /// Hears that so many more operands are tried.
    #[inline]
    fn note_tried(&mut self, _operands: usize) {}

    /// Hears that a route has led to no value that is wanted.
    #[inline]
    fn note_waste(&mut self) -> Result<(), Halt> {
        Ok(())
    }

    /// Takes a route to a value that was wanted a moment ago.
    fn visit(&mut self, value: u64, route: &Route<V>, pacer: &mut Pacer<'_>) -> Result<(), Halt>;
}

pub(crate) struct Backward<'a, 'p, V: Value, R> {
    lattice: &'a Lattice<V>,
    /// Sets of up to this many tiles are looked up; larger ones are split.
    depth: usize,
    /// A 0 must swallow large factors one at a time, so where they may overflow all cuts are tried.
    try_every_cut: bool,
    visitor: &'a mut R,
    pacer: &'a mut Pacer<'p>,
    route: Route<V>,
    wanted: Option<Window<u64>>,
    /// Counts the changes to `wanted`, so that each loop knows when its window is stale.
    revision: u32,
    openings: u32,
}

impl<'a, 'p, V: Value, R: Visitor<V>> Backward<'a, 'p, V, R> {
    /// Visits the wanted values of `set` whose last step is across one of `splits`.
    pub(crate) fn run(
        lattice: &'a Lattice<V>,
        depth: usize,
        set: TileSet,
        splits: impl Iterator<Item = (TileSet, TileSet)>,
        visitor: &'a mut R,
        pacer: &'a mut Pacer<'p>,
    ) -> Result<(), Halt> {
        // The one cut of a chain is into halves, and the larger of them has few values too.
        let depth =
            if lattice.has_one_cut() { set.count_ones().div_ceil(2) as usize } else { depth };
        let mut search = Self {
            lattice,
            depth,
            try_every_cut: lattice.ceiling(set) == u64::MAX,
            wanted: visitor.wanted(),
            visitor,
            pacer,
            route: Route { peeled: Vec::new(), core: Part { set, value: V::tile(0) } },
            revision: 0,
            openings: 0,
        };
        if set.is_power_of_two() {
            let tile = lattice.bag.tiles()[set.trailing_zeros() as usize];
            return search.arrive(Part { set, value: V::tile(tile) });
        }
        let span = lattice.span(set);
        for (small, large) in splits {
            let Some(window) = search.window().filter(|&window| span.meets(window)) else { break };
            search.split(&*lattice.node(small)?, &*lattice.node(large)?, window, Cuts::ALL)?;
        }
        Ok(())
    }

    /// Where the value of the set at the end of the route must lie.
    fn window(&self) -> Option<Window<V::Key>> {
        let wanted = self.wanted?;
        let top = V::window(V::tile(wanted.low), V::tile(wanted.high));
        let mut peeled = self.route.peeled.iter();
        peeled.try_fold(top, |window, (step, known)| V::sought(*step, known.value, window))
    }

    fn open(&mut self, node: &Node<V>, mut window: Window<V::Key>, cuts: Cuts) -> Result<(), Halt> {
        let mut revision = self.revision;
        self.openings += 1;
        if self.openings == OPENINGS_PER_LOOK {
            self.openings = 0;
            self.look();
        }
        for (small, large) in self.lattice.splits(node, self.pacer)? {
            if !self.refresh(&mut revision, &mut window) {
                break;
            }
            self.split(small, large, window, cuts)?;
        }
        Ok(())
    }

    fn split(
        &mut self,
        small: &Node<V>,
        large: &Node<V>,
        window: Window<V::Key>,
        cuts: Cuts,
    ) -> Result<(), Halt> {
        let knowns = self.lattice.table(small, self.pacer)?.values();
        self.pacer.tick(knowns.len())?;
        self.visitor.note_tried(knowns.len());
        let sides = Sides { small, knowns, large, window, revision: self.revision, cuts };
        // Spelled out, so that each move gets a loop of its own with no `match` inside.
        self.peel(Move::Add, &sides)?;
        self.peel(Move::Subtract, &sides)?;
        self.peel(Move::SubtractFrom, &sides)?;
        self.peel(Move::Multiply, &sides)?;
        self.peel(Move::Divide, &sides)?;
        self.peel(Move::DivideInto, &sides)
    }

    #[inline(always)]
    fn peel(&mut self, step: Move, sides: &Sides<'_, V>) -> Result<(), Halt> {
        let Sides { small, large, mut window, mut revision, .. } = *sides;
        let is_allowed =
            sides.cuts.allow(step, small.size) && self.lattice.rules.ops().has(step.op());
        if !is_allowed || !self.refresh(&mut revision, &mut window) {
            return Ok(());
        }
        let skip_one =
            !self.lattice.rules.allows_padding() && matches!(step, Move::Multiply | Move::Divide);
        for &value in V::useful(step, sides.knowns, window, large.span) {
            let Some(sought) = V::sought(step, value, window) else { continue };
            if !large.span.meets(sought) || (skip_one && value == V::tile(1)) {
                continue;
            }
            if !self.may_have(large, sought, (step, value))? {
                continue;
            }
            self.follow(step, Part { set: small.set, value }, small.size, large, sought)?;
            if !self.refresh(&mut revision, &mut window) {
                break;
            }
        }
        Ok(())
    }

    /// `false` only if the set has no value in the window that is of use after the `next` step.
    #[inline(always)]
    fn may_have(
        &mut self,
        node: &Node<V>,
        window: Window<V::Key>,
        next: (Move, V),
    ) -> Result<bool, Halt> {
        if node.size <= self.depth {
            return Ok(self.lattice.table(node, self.pacer)?.has_any(window));
        }
        if V::ARITHMETIC == Arithmetic::Whole || node.size > self.depth + 1 {
            return Ok(true);
        }
        let Some(sketch) = self.lattice.sketch(node, self.pacer)? else { return Ok(true) };
        let outer = self.route.peeled.iter().rev().map(|(step, known)| (*step, known.value));
        let later = std::iter::once(next).chain(outer);
        let window = Window { low: V::float(window.low), high: V::float(window.high) };
        Ok(sketch.may_have(window, later.map(|(step, known)| (step, V::float(known.key())))))
    }

    fn follow(
        &mut self,
        step: Move,
        known: Part<V>,
        known_size: usize,
        rest: &Node<V>,
        mut window: Window<V::Key>,
    ) -> Result<(), Halt> {
        self.route.peeled.push((step, known));
        if rest.size > self.depth {
            let cuts = match V::ARITHMETIC {
                Arithmetic::Whole => Cuts::after(step, known_size, rest.size),
                Arithmetic::Fractional => Cuts::after_with_fractions(step, known_size, rest.size),
            };
            self.open(rest, window, if self.try_every_cut { Cuts::ALL } else { cuts })?;
        } else {
            let mut revision = self.revision;
            for value in self.lattice.table(rest, self.pacer)?.within(window) {
                if !self.refresh(&mut revision, &mut window) || value.key() > window.high {
                    break;
                }
                self.arrive(Part { set: rest.set, value })?;
            }
        }
        self.route.peeled.pop();
        Ok(())
    }

    /// Works the route forward from `core`, exactly: windows let near misses through.
    fn arrive(&mut self, core: Part<V>) -> Result<(), Halt> {
        self.pacer.tick(1)?;
        let mut inside_out = self.route.peeled.iter().rev();
        let result =
            inside_out.try_fold(core.value, |x, (step, known)| V::play(*step, known.value, x));
        if let Some((value, wanted)) = result.and_then(V::whole).zip(self.wanted)
            && (wanted.low..=wanted.high).contains(&value)
        {
            self.route.core = core;
            self.visitor.visit(value, &self.route, self.pacer)?;
            self.look();
            return Ok(());
        }
        self.visitor.note_waste()
    }

    fn look(&mut self) {
        let wanted = self.visitor.wanted();
        if wanted != self.wanted {
            self.wanted = wanted;
            self.revision = self.revision.wrapping_add(1);
        }
    }

    /// Brings a loop's window up to date. `false` means that it has closed.
    #[inline]
    fn refresh(&self, revision: &mut u32, window: &mut Window<V::Key>) -> bool {
        if *revision != self.revision {
            let Some(narrower) = self.window() else { return false };
            *revision = self.revision;
            *window = narrower;
        }
        true
    }
}

/// What the six moves across one split have in common.
struct Sides<'a, V: Value> {
    small: &'a Node<V>,
    knowns: &'a [V],
    large: &'a Node<V>,
    window: Window<V::Key>,
    revision: u32,
    cuts: Cuts,
}
