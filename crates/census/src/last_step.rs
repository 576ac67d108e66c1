//! Which values in a window a whole selection cannot make.

use countdown_core::Halt;
use countdown_core::search::{Move, Pacer, Window};

use crate::multisets::Unpacked;
use crate::table::{Table, ones};

/// Asking about one missing value costs about as much as trying this many operands.
const OPERANDS_PER_QUESTION: usize = 2;

/// One thread's buffers.
pub(crate) struct LastStep {
    window: Window<u64>,
    /// Bit `i` stands for `window.low + i`. Bits beyond the window are always set.
    reached: Vec<u64>,
    missing: Vec<u64>,
}

impl LastStep {
    pub(crate) fn new(window: Window<u64>) -> Self {
        let words = (window.high - window.low) as usize / 64 + 1;
        Self { window, reached: vec![0; words], missing: Vec::new() }
    }

    /// The values out of reach, from small to large.
    #[inline(always)]
    pub(crate) fn missing(
        &mut self,
        selection: &Unpacked,
        alone: Option<u64>,
        tables: &[Table],
        pacer: &mut Pacer<'_>,
    ) -> Result<&[u64], Halt> {
        let last = self.reached.len() - 1;
        self.reached.fill(0);
        self.reached[last] = !1 << ((self.window.high - self.window.low) % 64);
        alone.into_iter().for_each(|tile| self.mark(tile));
        let sides = || selection.splits().map(|(a, b)| (&tables[a.min(b)], &tables[a.max(b)]));
        for (few, many) in sides() {
            self.slide(Move::Add, 0, few);
            self.slide(Move::Add, 0, many);
            for &known in &few.values {
                pacer.tick(self.reached.len())?;
                self.slide(Move::Add, known, many);
                self.slide(Move::Subtract, known, many);
            }
        }
        self.missing.clear();
        for (index, word) in self.reached.iter().enumerate() {
            self.missing.extend(ones(!word).map(|bit| self.window.low + 64 * index as u64 + bit));
        }
        for (few, many) in sides() {
            let Some((&low, &high)) = self.missing.first().zip(self.missing.last()) else { break };
            let open = Window { low, high };
            for &known in &few.values {
                pacer.tick(self.missing.len())?;
                // The tests before each move save its divisions when it cannot help.
                if known > low {
                    self.ask(Move::SubtractFrom, known, many, open);
                    self.ask(Move::DivideInto, known, many, open);
                }
                if known > 1 && known <= high / 2 {
                    self.ask(Move::Multiply, known, many, open);
                }
                if known > 1 && known.saturating_mul(low) <= many.largest() {
                    self.ask(Move::Divide, known, many, open);
                }
            }
            let (reached, low) = (&self.reached, self.window.low);
            self.missing.retain(|value| {
                reached[(value - low) as usize / 64] >> ((value - low) % 64) & 1 == 0
            });
        }
        Ok(&self.missing)
    }

    #[inline(always)]
    fn mark(&mut self, value: u64) {
        let place = value.wrapping_sub(self.window.low);
        if place <= self.window.high - self.window.low {
            self.reached[place as usize / 64] |= 1 << (place % 64);
        }
    }

    /// Marks each of `table` plus or minus `known`.
    #[inline(always)]
    fn slide(&mut self, step: Move, known: u64, table: &Table) {
        let Some(sought) = step.sought(known, self.window) else { return };
        if sought.low > table.largest() {
            return;
        }
        if table.has_bits_to(sought.high) {
            let known = i128::from(known);
            let start =
                i128::from(self.window.low) + if step == Move::Add { -known } else { known };
            or_shifted(&mut self.reached, &table.bits, start as i64);
        } else {
            self.try_each(step, known, table.within(sought));
        }
    }

    /// Marks what `known` makes with `table`, from the operands or from the missing values,
    /// whichever are fewer.
    #[inline(always)]
    fn ask(&mut self, step: Move, known: u64, table: &Table, open: Window<u64>) {
        let Some(sought) = step.sought(known, open) else { return };
        let operands = table.within(sought);
        if operands.len() <= OPERANDS_PER_QUESTION * self.missing.len() {
            return self.try_each(step, known, operands);
        }
        for at in 0..self.missing.len() {
            let value = self.missing[at];
            let exactly = step.sought(known, Window { low: value, high: value });
            if exactly.is_some_and(|operand| table.contains(operand.low)) {
                self.mark(value);
            }
        }
    }

    #[inline(always)]
    fn try_each(&mut self, step: Move, known: u64, operands: &[u64]) {
        for &operand in operands {
            let (left, right) = step.order(known, operand);
            if let Some(value) = step.op().apply(left, right) {
                self.mark(value);
            }
        }
    }
}

/// Sets each bit `i` of `target` for which bit `start + i` of `source` is set.
#[inline(always)]
fn or_shifted(target: &mut [u64], source: &[u64], start: i64) {
    let (offset, shift) = (start.div_euclid(64), start.rem_euclid(64) as u32);
    // A word of the target takes the top of one word of the source, and the bottom of the next.
    for_each_pair(target, source, offset, |word| word >> shift);
    for_each_pair(target, source, offset + 1, |word| word << 1 << (63 - shift));
}

/// Adds `part` of word `offset + i` of `source` to word `i` of `target`, where both exist.
#[inline(always)]
fn for_each_pair(target: &mut [u64], source: &[u64], offset: i64, part: impl Fn(u64) -> u64) {
    let target = target.get_mut((-offset).max(0) as usize..).unwrap_or_default();
    let source = source.get(offset.max(0) as usize..).unwrap_or_default();
    target.iter_mut().zip(source).for_each(|(target, &word)| *target |= part(word));
}
