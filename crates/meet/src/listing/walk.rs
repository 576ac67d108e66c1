//! "In which ways can exactly these tiles make this value?"

use countdown_core::search::{Move, NormalForm, Pacer};
use countdown_core::{Expr, Halt, Op, Solution, Token};

use super::filter::Moves;
use super::form::{Form, FormId, Order};
use super::ids::NodeId;
use super::magnitude::Magnitude;
use super::operand::OperandRule;
use super::route::{Peel, Route};
use super::sets::{Node, Split};
use super::tables::Tables;
use super::tally::Tally;

/// The forms of so few tiles are quicker to look through than to ask for.
const MOST_TILES_SCANNED: usize = 2;

/// A set, the value that is needed of it, and where that is to stand.
#[derive(Clone, Copy)]
struct Question<'a, N> {
    node: &'a Node,
    need: N,
    rule: OperandRule,
}

/// Takes each expression of a set, with its order and its last stored form.
type Take<'t, W, N> =
    &'t mut dyn FnMut(&mut W, &Form<N>, Order, FormId, &mut Pacer<'_>) -> Result<(), Halt>;

/// One thread's state.
pub(super) struct Walk<'a, N, T> {
    tables: &'a Tables<N>,
    tally: &'a T,
    normal: NormalForm,
    peeled: Vec<Peel<N>>,
    tokens: Vec<Token>,
    /// Of the whole expression.
    value: u64,
    /// A solution that starts with a larger tile is not wanted.
    largest_first_tile: u64,
}

impl<'a, N: Magnitude, T: Tally> Walk<'a, N, T> {
    pub(super) fn new(tables: &'a Tables<N>, tally: &'a T) -> Self {
        Self {
            tables,
            tally,
            normal: NormalForm::new(tables.rules),
            peeled: Vec::with_capacity(tables.bag.tiles().len()),
            tokens: Vec::new(),
            value: 0,
            largest_first_tile: u64::MAX,
        }
    }

    /// Tallies the solutions from a set, or those whose last step is across one of its splits.
    pub(super) fn run(
        &mut self,
        id: NodeId,
        split: Option<usize>,
        values: &[u64],
        pacer: &mut Pacer<'_>,
    ) -> Result<(), Halt> {
        let node = self.tables.node(id);
        for &value in values.iter().take_while(|&&value| value <= node.ceiling) {
            self.value = value;
            self.largest_first_tile = u64::MAX;
            self.peeled.clear();
            let question = Question { node, need: value.into(), rule: OperandRule::ANY };
            match split {
                Some(split) => self.split(question, self.tables.splits(node)[split], pacer)?,
                None => self.ask(question, false, pacer)?,
            }
        }
        Ok(())
    }

    /// A twin has the same tiles as the term before it, so only the stored forms tell their order.
    #[inline(always)]
    fn ask(
        &mut self,
        question: Question<'a, N>,
        is_twin: bool,
        pacer: &mut Pacer<'_>,
    ) -> Result<(), Halt> {
        let Question { node, need, .. } = question;
        let is_ruled_out =
            self.tables.filter(node).is_some_and(|filter| !filter.has(need.fingerprint()));
        if is_ruled_out || need.exceeds(node.ceiling) {
            Ok(())
        } else if node.forms.is_some() && (is_twin || node.size() <= MOST_TILES_SCANNED) {
            self.scan(question, pacer)
        } else {
            self.open(question, pacer)
        }
    }

    fn scan(&mut self, question: Question<'a, N>, pacer: &mut Pacer<'_>) -> Result<(), Halt> {
        let tables = self.tables;
        for (id, form) in tables.forms_of(question.node) {
            if form.value == question.need
                && question.rule.admits(form, form.order(id), &tables.forms)
            {
                self.arrive(id, pacer)?;
            }
        }
        pacer.tick(question.node.forms.as_ref().map_or(0, ExactSizeIterator::len))
    }

    fn open(&mut self, question: Question<'a, N>, pacer: &mut Pacer<'_>) -> Result<(), Halt> {
        let splits = self.tables.splits(question.node);
        splits.iter().try_for_each(|&split| self.split(question, split, pacer))
    }

    #[inline(always)]
    fn split(
        &mut self,
        question: Question<'a, N>,
        split: Split,
        pacer: &mut Pacer<'_>,
    ) -> Result<(), Halt> {
        let tables = self.tables;
        let small = tables.node(split.0);
        let large = tables.node(split.1);
        let filter = tables.filter(large);
        let need = question.need;
        for (id, known) in tables.forms_of(small) {
            let moves = match filter {
                // 0 times anything is 0.
                _ if need.is_zero() => Moves::ALL,
                Some(filter) => Moves::between(need, known.value, |other| filter.has(other)),
                None => Moves::between(need, known.value, |other| {
                    N::may_be_within(other, large.ceiling)
                }),
            };
            if moves != Moves::NONE {
                self.peel_each(question, split, id, moves, pacer)?;
            }
        }
        pacer.tick(small.forms.as_ref().map_or(0, ExactSizeIterator::len))
    }

    #[inline(never)]
    fn peel_each(
        &mut self,
        question: Question<'a, N>,
        split: Split,
        known: FormId,
        moves: Moves,
        pacer: &mut Pacer<'_>,
    ) -> Result<(), Halt> {
        // Spelled out, so that each move is compiled with no `match` inside.
        self.peel(question, split, Move::Add, known, moves, pacer)?;
        self.peel(question, split, Move::Subtract, known, moves, pacer)?;
        self.peel(question, split, Move::SubtractFrom, known, moves, pacer)?;
        self.peel(question, split, Move::Multiply, known, moves, pacer)?;
        self.peel(question, split, Move::Divide, known, moves, pacer)?;
        self.peel(question, split, Move::DivideInto, known, moves, pacer)
    }

    #[inline(always)]
    fn peel(
        &mut self,
        question: Question<'a, N>,
        split: Split,
        step: Move,
        known: FormId,
        moves: Moves,
        pacer: &mut Pacer<'_>,
    ) -> Result<(), Halt> {
        let tables = self.tables;
        let need = question.need;
        if !moves.has(step) || !question.rule.allows(step.op(), need) {
            return Ok(());
        }
        // The value of a whole chain is a step however that is spelled, but not that of a part.
        if !question.rule.is_continued_by(step.op()) && self.is_too_large(need) {
            return Ok(());
        }
        let value = tables.forms[known as usize].value;
        let rest = tables.node(split.1);
        let sought = sought(step, need, value);
        match sought {
            Sought::Nothing => return Ok(()),
            Sought::Anything => {}
            Sought::Value(other) => {
                // So is that of all its upright terms, since they are worked first.
                let is_a_step = matches!(step, Move::Subtract | Move::Divide) && rest.size() > 1;
                if !tables.is_useful(need, value, other) || (is_a_step && self.is_too_large(other))
                {
                    return Ok(());
                }
            }
        }
        let Some(rule) = tables.rule_beside(split, question.rule, step, known) else {
            return Ok(());
        };
        self.peeled.push(Peel { value: need, step, known });
        if let Sought::Value(need) = sought {
            self.ask(Question { node: rest, need, rule }, split.0 == split.1, pacer)?;
        } else {
            self.multiply_by_zero(rest, step, known, rule, pacer)?;
        }
        self.peeled.pop();
        Ok(())
    }

    /// Whether a step is larger than any that is still wanted.
    #[inline(always)]
    fn is_too_large(&self, step: N) -> bool {
        self.tally.largest_step().is_some_and(|most| step.exceeds(most))
    }

    /// Arrives at each expression of `node` that a `known` 0 may multiply or be divided by.
    #[cold]
    fn multiply_by_zero(
        &mut self,
        node: &'a Node,
        step: Move,
        known: FormId,
        rule: OperandRule,
        pacer: &mut Pacer<'_>,
    ) -> Result<(), Halt> {
        let tables = self.tables;
        self.each_form(node, pacer, &mut |walk, form, order, core, pacer| {
            let fits = tables.join(step, known, rule, form, order).is_some();
            if fits { walk.arrive(core, pacer) } else { Ok(()) }
        })
    }

    /// Makes every expression of a set, from the inside out, with its steps on the route.
    fn each_form(
        &mut self,
        node: &'a Node,
        pacer: &mut Pacer<'_>,
        take: Take<'_, Self, N>,
    ) -> Result<(), Halt> {
        let tables = self.tables;
        if node.forms.is_some() {
            return tables
                .forms_of(node)
                .try_for_each(|(id, form)| take(self, form, form.order(id), id, pacer));
        }
        let place = self.peeled.len();
        for &split in tables.splits(node) {
            for (known, first) in tables.forms_of(tables.node(split.0)) {
                self.peeled.push(Peel { value: first.value, step: Move::Add, known });
                let rest = tables.node(split.1);
                self.each_form(rest, pacer, &mut |walk, other, order, core, pacer| {
                    pacer.tick(1)?;
                    for step in Move::ALL {
                        if let Some(rule) = tables.rule_beside(split, OperandRule::ANY, step, known)
                            && let Some(form) = tables.join(step, known, rule, other, order)
                        {
                            walk.peeled[place] = Peel { value: form.value, step, known };
                            // It has more tiles than any stored form, and so comes after them all.
                            take(walk, &form, Order::MAX, core, pacer)?;
                        }
                    }
                    Ok(())
                })?;
                self.peeled.pop();
            }
        }
        Ok(())
    }

    fn arrive(&mut self, core: FormId, pacer: &mut Pacer<'_>) -> Result<(), Halt> {
        pacer.tick(1)?;
        let route = Route { forms: &self.tables.forms, peeled: &self.peeled, core };
        let mut expression = || {
            self.tokens.clear();
            route.write(self.tables.bag.tiles(), &mut self.tokens);
            Expr::from_postfix(&self.tokens[..]).expect("a route leaves one value")
        };
        if !self.tables.stand_for.is_empty() {
            return self.tally.add(|| Solution::new(expression(), self.value));
        }
        // Spelling costs far more than finding, and the first tile settles most ties.
        let is_beaten = self.largest_first_tile < u64::MAX
            && route.first_tile(self.tables.bag.tiles()) > self.largest_first_tile;
        if is_beaten || (!self.tables.rules.allows_padding() && route.is_padded(pacer)?) {
            return Ok(());
        }
        self.tally.add(|| Solution::new(self.normal.respell(&expression()), self.value))?;
        if !self.peeled.is_empty() {
            // Its value is its last step.
            self.largest_first_tile = self.tally.largest_first_tile(self.value);
        }
        Ok(())
    }
}

/// What the other operand of a step must be.
#[derive(Clone, Copy)]
enum Sought<N> {
    Nothing,
    Value(N),
    Anything,
}

#[inline(always)]
fn sought<N: Magnitude>(step: Move, need: N, known: N) -> Sought<N> {
    let other = match step {
        Move::Add => need.step(Op::Sub, known),
        Move::Subtract => need.step(Op::Add, known),
        Move::SubtractFrom => known.step(Op::Sub, need),
        Move::Multiply | Move::DivideInto if known.is_zero() && need.is_zero() => {
            return Sought::Anything;
        }
        _ if known.is_zero() => None,
        Move::Multiply => need.step(Op::Div, known),
        Move::Divide => need.step(Op::Mul, known),
        Move::DivideInto => known.step(Op::Div, need),
    };
    other.map_or(Sought::Nothing, Sought::Value)
}
