//! Seeded damage to a sample.

use std::ops::Range;

use crate::samples::dice;

/// A little over the longest answer that is read.
const MOST_BYTES: usize = 80 << 10;

const AWKWARD_WORDS: [&str; 28] = [
    "",
    "0",
    "-1",
    "65",
    "1,500",
    "0.5",
    "1e400",
    "4294967296",
    "18446744073709551615",
    "18446744073709551616",
    "170141183460469231731687303715884105728",
    "NaN",
    "\"",
    "'",
    "\\",
    "\r",
    "\n",
    "\0",
    "\u{FEFF}",
    "é",
    "５",
    "😀",
    "%",
    "(",
    "[",
    "{",
    "constructor",
    "__proto__",
];

/// Lengths and counts at the ends of their ranges, of a fixed width and of a varying one.
const AWKWARD_BYTES: [&[u8]; 9] = [
    &[0],
    &[0xFF],
    &[0, 0, 0, 0],
    &[0xFF, 0xFF, 0xFF, 0x7F],
    &[0xFF, 0xFF, 0xFF, 0xFF],
    &[0, 0, 0, 0, 1, 0, 0, 0],
    &[0xFE, 0xFF, 0xFF, 0x1F],
    &[0xFE, 0xFF, 0xFF, 0xFF, 0x0F],
    &[0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0x7F],
];

pub(super) struct Mutator {
    samples: Vec<Vec<u8>>,
    is_binary: bool,
    chance: Chance,
}

impl Mutator {
    pub(super) fn new(samples: Vec<Vec<u8>>, is_binary: bool, seed: u64) -> Self {
        Self { samples, is_binary, chance: Chance(Box::new(dice(seed))) }
    }

    pub(super) fn next_input(&mut self) -> Vec<u8> {
        let mut input = self.chance.pick(&self.samples).clone();
        for _ in 0..=self.chance.below(4) {
            if self.is_binary && self.chance.below(10) > 0 {
                self.overwrite(&mut input);
            } else {
                self.replace(&mut input);
            }
        }
        input.truncate(MOST_BYTES);
        input
    }

    /// Changes some bytes, and moves none.
    fn overwrite(&mut self, input: &mut [u8]) {
        let chance = &mut self.chance;
        let at = chance.below(input.len());
        let Some(&old) = input.get(at) else { return };
        let new = match chance.below(4) {
            0 => vec![old ^ (1 << chance.below(8))],
            1 => vec![old.wrapping_add(*chance.pick(&[1, 2, 254, 255]))],
            2 => vec![chance.below(256) as u8],
            _ => chance.pick(&AWKWARD_BYTES).to_vec(),
        };
        input[at..].iter_mut().zip(new).for_each(|(byte, new)| *byte = new);
    }

    /// Puts something else in place of a stretch.
    fn replace(&mut self, input: &mut Vec<u8>) {
        let chance = &mut self.chance;
        let stretch = chance.stretch(input);
        let other = chance.pick(&self.samples);
        let new = match chance.below(8) {
            0 => {
                let copies = *chance.pick(&[2, 3, 70, 300, 5000]);
                input[stretch.clone()].repeat(copies.min(MOST_BYTES / stretch.len().max(1)))
            }
            1 => [&input[stretch.clone()], &other[..]].concat(),
            2 if self.is_binary => chance.pick(&AWKWARD_BYTES).to_vec(),
            2 => vec![chance.below(256) as u8],
            3 | 4 => chance.pick(&AWKWARD_WORDS).as_bytes().to_vec(),
            _ => other[chance.stretch(other)].to_vec(),
        };
        input.splice(stretch, new);
    }
}

struct Chance(Box<dyn FnMut(u64) -> u64>);

impl Chance {
    /// From 0. That is also the result for a `limit` of 0.
    fn below(&mut self, limit: usize) -> usize {
        self.0(limit.max(1) as u64) as usize - 1
    }

    fn pick<'a, T>(&mut self, items: &'a [T]) -> &'a T {
        &items[self.below(items.len())]
    }

    /// A whole word or number, or any few bytes.
    fn stretch(&mut self, bytes: &[u8]) -> Range<usize> {
        let at = self.below(bytes.len() + 1);
        if self.below(2) == 0 {
            let longest = *self.pick(&[1, 3, 30]);
            return at..bytes.len().min(at + self.below(longest));
        }
        let is_in_word = |byte: &&u8| byte.is_ascii_alphanumeric();
        let before = bytes[..at].iter().rev().take_while(is_in_word).count();
        let after = bytes[at..].iter().take_while(is_in_word).count();
        at - before..at + after
    }
}
