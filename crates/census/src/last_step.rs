//! Which values in a window a whole selection cannot make.

use countdown_core::search::{Move, Pacer, Window};
use countdown_core::{Halt, Op};

use crate::multisets::{Multisets, Unpacked};
use crate::ratios::Ratio;
use crate::reached::{Reached, Slider};
use crate::table::Table;

/// One thread's buffers.
pub(crate) struct LastStep {
    reached: Reached,
    slider: Slider,
    missing: Vec<u64>,
    /// The selection without one of its tiles.
    rest: Unpacked,
}

impl LastStep {
    pub(crate) fn new(window: Window<u64>) -> Self {
        let reached = Reached::new(window);
        Self {
            slider: Slider::new(&reached),
            reached,
            missing: Vec::new(),
            rest: Unpacked::default(),
        }
    }

    /// The values out of reach, from small to large.
    pub(crate) fn missing(&self) -> &[u64] {
        &self.missing
    }

    /// Finds what a last step on two whole numbers leaves missing.
    #[inline(always)]
    pub(crate) fn take(
        &mut self,
        selection: &Unpacked,
        alone: Option<u64>,
        tables: &[Table],
        pacer: &mut Pacer<'_>,
    ) -> Result<(), Halt> {
        self.reached.clear();
        alone.into_iter().for_each(|tile| self.reached.mark(tile));
        for (few, many) in selection.splits(tables) {
            self.add_and_subtract(few, many, pacer)?;
        }
        self.reached.list_missing(&mut self.missing);
        // The largest parts come first: they leave the least for the others.
        for (tile, rest) in selection.splits(tables) {
            if rest.is_abridged {
                self.strike_out(tile.largest, rest);
            }
        }
        for (few, many) in selection.splits(tables) {
            if many.is_abridged {
                continue;
            }
            let Some((&low, &high)) = self.missing.first().zip(self.missing.last()) else { break };
            self.multiply_and_divide(few, many, Window { low, high }, pacer)?;
            // A list that is a little too long costs less than making it again.
            if 4 * self.reached.count_missing() < 3 * self.missing.len() {
                self.reached.list_missing(&mut self.missing);
            }
        }
        self.reached.list_missing(&mut self.missing);
        Ok(())
    }

    /// Takes off what a last step on fractions makes.
    #[inline(always)]
    pub(crate) fn take_on_fractions(
        &mut self,
        selection: &Unpacked,
        sets: &Multisets<'_>,
        tables: &[Table],
        pacer: &mut Pacer<'_>,
    ) -> Result<(), Halt> {
        let tiles = sets.of_size(1);
        for (few, many) in selection.split_ids() {
            let Some((&low, &high)) = self.missing.first().zip(self.missing.last()) else { break };
            let open = Window { low, high };
            let mut mark = |value| self.reached.mark(value);
            if tiles.contains(&few) {
                // A tile needs a fraction only to multiply or divide. If that is a product itself,
                // the chain can be cut between larger parts. So only sums are tried.
                let tile = tables[few].largest as f64;
                sets.unpack(many, &mut self.rest);
                for (a, b) in self.rest.splits(tables) {
                    let results = |x: Ratio, y| x.scaled_sums(y, tile);
                    a.ratios.for_each_whole(&b.ratios, open, pacer, results, &mut mark)?;
                }
            } else {
                let [a, b] = [few, many].map(|id| &tables[id].ratios);
                a.for_each_whole(b, open, pacer, Ratio::results, &mut mark)?;
            }
            self.reached.list_missing(&mut self.missing);
        }
        Ok(())
    }

    #[inline(always)]
    fn add_and_subtract(
        &mut self,
        few: &Table,
        many: &Table,
        pacer: &mut Pacer<'_>,
    ) -> Result<(), Halt> {
        let window = self.reached.window();
        let is_few_large = few.largest >= window.low;
        if is_few_large && many.can_vanish {
            let own = few.values.iter().take_while(|&&value| value <= window.high);
            own.for_each(|&value| self.reached.mark(value));
        }
        self.slider.load(many.bits_to(window.high.saturating_add(few.largest)), is_few_large);
        if few.can_vanish {
            // Adding 0 marks the part's own values.
            self.slide(Move::Add, 0, many);
        }
        for &known in few.terms() {
            pacer.tick(self.reached.words())?;
            self.slide(Move::Add, known, many);
            self.slide(Move::Subtract, known, many);
            self.slide(Move::SubtractFrom, known, many);
        }
        Ok(())
    }

    /// Marks what `known` makes with each value of the table that is in the slider.
    #[inline(always)]
    fn slide(&mut self, step: Move, known: u64, table: &Table) {
        let Some(sought) = step.sought(known, self.reached.window()) else { return };
        if sought.low > table.largest {
            return;
        }
        if table.has_bits_to(sought.high) {
            self.slider.slide(step, known, &mut self.reached);
        } else {
            self.try_each(step, known, table.within(sought).iter());
        }
    }

    /// Marks each missing value that is a product or quotient of `tile` and a value of the table,
    /// and takes it off the list. All of them are small.
    #[inline(always)]
    fn strike_out(&mut self, tile: u64, table: &Table) {
        let mut kept = 0;
        for at in 0..self.missing.len() {
            let value = self.missing[at];
            let large = value.max(tile) as u32;
            let small = value.min(tile) as u32;
            // Whether a value is made is hard to predict, so nothing branches on it.
            let by_product = large.is_multiple_of(small) & table.contains((large / small).into());
            let is_made = by_product | table.contains(value * tile);
            self.reached.mark(if is_made { value } else { 0 });
            self.missing[kept] = value;
            kept += usize::from(!is_made);
        }
        self.missing.truncate(kept);
    }

    /// Marks the products and quotients that may lie in `open`.
    #[inline(always)]
    fn multiply_and_divide(
        &mut self,
        few: &Table,
        many: &Table,
        open: Window<u64>,
        pacer: &mut Pacer<'_>,
    ) -> Result<(), Halt> {
        // The useful operands lie at one end of the table. They are tried if they are few;
        // otherwise each missing value is asked about.
        let few_enough = self.missing.len();
        // Only a part of half the tiles has its factors listed, so both sides are then small.
        let factors = many.factors().iter();
        let dividends = many.values.iter().rev();
        for &known in few.factors().iter().take_while(|&&known| known <= open.high / 2) {
            pacer.tick(few_enough)?;
            let most = open.high / known;
            let is_factor = |x: &&u64| **x <= most;
            match factors.clone().nth(few_enough).filter(is_factor) {
                None => {
                    factors
                        .clone()
                        .take_while(is_factor)
                        .for_each(|x| self.reached.mark(x * known));
                }
                Some(_) => self.ask(Op::Div, known, many),
            }
        }
        for &known in few.factors() {
            pacer.tick(few_enough)?;
            let is_dividend = |x: &&u64| **x >= known.saturating_mul(open.low);
            match dividends.clone().nth(few_enough / 2).filter(is_dividend) {
                None => {
                    self.try_each(Move::Divide, known, dividends.clone().take_while(is_dividend));
                }
                Some(_) => self.ask(Op::Mul, known, many),
            }
        }
        for &known in few.values.iter().rev().take_while(|&&known| known / 2 >= open.low) {
            pacer.tick(few_enough)?;
            let is_divisor = |x: &&u64| x.saturating_mul(open.low) <= known;
            self.try_each(Move::DivideInto, known, factors.clone().take_while(is_divisor));
        }
        Ok(())
    }

    /// Marks each missing value for which `value undo known` is in the table.
    #[inline(always)]
    fn ask(&mut self, undo: Op, known: u64, table: &Table) {
        for &value in &self.missing {
            if undo.apply(value, known).is_some_and(|operand| table.contains(operand)) {
                self.reached.mark(value);
            }
        }
    }

    #[inline(always)]
    fn try_each<'a>(&mut self, step: Move, known: u64, operands: impl Iterator<Item = &'a u64>) {
        for &operand in operands {
            let (left, right) = step.order(known, operand);
            // No window holds 0.
            self.reached.mark(step.op().apply(left, right).unwrap_or(0));
        }
    }
}
