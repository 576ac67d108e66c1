//! A selection's range as a picture.

use std::collections::BTreeMap;
use std::fmt::{self, Display, Formatter};

use anstyle::{Ansi256Color, Style};
use countdown_core::Goal;

use crate::layout::{grouped, heading, wrap};

const ROW: u64 = 50;

/// Backgrounds from light to dark, for 1 tile up to 7 or more.
const SHADES: [u8; 7] = [231, 195, 153, 117, 74, 25, 17];
const FIRST_DARK_SHADE: usize = 5;
const MISS_SHADE: u8 = 160;

pub(super) struct Grid<'a> {
    pub(super) tiles: &'a [u64],
    pub(super) range: Goal,
    /// The tiles needed for each reachable value, also for the nearest outside the range.
    pub(super) fewest: &'a BTreeMap<u64, usize>,
    /// If not, a value that was not found may yet be reachable.
    pub(super) is_complete: bool,
}

impl Grid<'_> {
    /// The digit says as much as the shade, so nothing is lost without colour.
    fn cell(&self, used: Option<usize>) -> (Style, char) {
        let shaded =
            |shade, is_dark| Ansi256Color(if is_dark { 231 } else { 16 }).on(Ansi256Color(shade));
        match used {
            Some(used) => {
                let shade = used.min(SHADES.len()) - 1;
                let digit = char::from_digit(used as u32, 10).unwrap_or('+');
                (shaded(SHADES[shade], shade >= FIRST_DARK_SHADE), digit)
            }
            None if self.is_complete => (shaded(MISS_SHADE, true), '.'),
            None => (Style::new(), '?'),
        }
    }

    fn rows(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let label = self.range.high().to_string().len();
        writeln!(f, "{:label$}  +0         +10        +20        +30        +40", "")?;
        for start in (self.range.low() / ROW..=self.range.high() / ROW).map(|row| row * ROW) {
            write!(f, "{start:>label$} ")?;
            let mut current = Style::new();
            for target in start..=start.saturating_add(ROW - 1).min(self.range.high()) {
                let blank = (Style::new(), ' ');
                let cell = if target < self.range.low() {
                    blank
                } else {
                    self.cell(self.fewest.get(&target).copied())
                };
                if target % 10 == 0 {
                    paint(f, blank, &mut current)?;
                }
                paint(f, cell, &mut current)?;
            }
            writeln!(f, "{current:#}")?;
        }
        Ok(())
    }

    fn legend(&self) -> String {
        let mut counts = BTreeMap::new();
        for target in self.range.values() {
            let kind = self.fewest.get(&target).map(|&used| used.min(10));
            *counts.entry((kind.is_none(), kind)).or_default() += 1;
        }
        let entry = |((_, kind), count)| {
            let (style, sign) = self.cell(kind);
            let meaning = match kind {
                Some(1) => "one tile".into(),
                Some(10) => "10 or more".into(),
                Some(count) => format!("{count} tiles"),
                None if self.is_complete => "missed".into(),
                None => "not found yet".into(),
            };
            format!("{style}[{sign}]{style:#} {meaning}: {}", grouped(count))
        };
        wrap("", "   ", counts.into_iter().map(entry))
    }

    /// Each run of misses that share a closest value.
    fn misses(&self) -> Vec<String> {
        let closest = |target: u64| {
            let below = self.fewest.range(..target).next_back();
            let above = self.fewest.range(target..).next();
            let around = [below, above].into_iter().flatten();
            around
                .min_by_key(|&(value, used)| (value.abs_diff(target), used))
                .map_or(0, |(&value, _)| value)
        };
        let missed = self.range.values().filter(|target| !self.fewest.contains_key(target));
        let pairs: Vec<_> = missed.map(|target| (target, closest(target))).collect();
        let describe = |run: &[(u64, u64)]| match *run {
            [(first, value), .., (last, _)] => format!("{first}..{last} ({value})"),
            _ => format!("{} ({})", run[0].0, run[0].1),
        };
        pairs.chunk_by(|a, b| a.0 + 1 == b.0 && a.1 == b.1).map(describe).collect()
    }
}

/// Writes a cell, and its style if that is not the `current` one.
fn paint(f: &mut Formatter<'_>, (style, sign): (Style, char), current: &mut Style) -> fmt::Result {
    if style != *current {
        write!(f, "{current:#}{style}")?;
        *current = style;
    }
    write!(f, "{sign}")
}

impl Display for Grid<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let reached = grouped(self.fewest.range(self.range.values()).count() as u64);
        let at_least = if self.is_complete { "" } else { "at least " };
        let claim = format!("reach {at_least}{reached} of {} targets", grouped(self.range.count()));
        let title =
            self.tiles.iter().map(u64::to_string).chain([claim, format!("in {}", self.range)]);
        writeln!(f, "{}\n", heading(&wrap("", " ", title)))?;
        self.rows(f)?;
        write!(f, "\n{}", self.legend())?;
        let misses = if self.is_complete { self.misses() } else { Vec::new() };
        if !misses.is_empty() {
            write!(
                f,
                "\n\n{}\n{}",
                heading("Misses (and their closest values)"),
                wrap("", "  ", misses)
            )?;
        }
        Ok(())
    }
}
