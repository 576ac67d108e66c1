//! Somebody thinking aloud, and then an answer in tags.
//!
//! Each reason is the [`Aim`] that gave its step its turn. Wrong steps and right ones draw from the
//! same sentences, so that only the numbers tell them apart.

mod sentences;

use std::fmt::{self, Display, Write};

use countdown_core::{Exact, Op, Step};

use self::sentences::Sentences;
use crate::aim::{Aim, Try};
use crate::dice::Dice;
use crate::events::{Event, Failure};
use crate::search::Search;
use crate::style::{NO_SOLUTION, Style};

pub(super) const STYLE: Style =
    Style { name: "prose", needs_use_all: false, takes_fractions: true, write };

fn write(search: &Search, text: &mut String) -> fmt::Result {
    text.push_str("<think>\n");
    let target = Exact::tile(search.target);
    let mut voice = Voice { text, dice: search.dice.clone(), target, last: "", aims: Vec::new() };
    voice.open(search)?;
    let mut goes_on = false;
    for (before, event) in search.in_turn() {
        match event {
            Event::Step { tried, table } => {
                voice.step(tried, search.tiles.len() - before.len(), goes_on)?;
                if table.len() > 1 && tried.aim != Aim::Win {
                    voice.say(sentences::TABLES, &[("all", &listed(table))])?;
                }
            }
            Event::Back { depth, table } => {
                voice.new_line();
                let returns = if *depth == 0 { sentences::RESTARTS } else { sentences::RETURNS };
                voice.say(returns, &[("all", &listed(table))])?;
            }
            Event::Failure(failure) => voice.sum_up(failure)?,
            Event::Cut(table) => voice.say(sentences::CUT, &[("all", &listed(table))])?,
            Event::LeftOut(count, table) => {
                voice
                    .say(sentences::LEFT_OUT, &[("n", &steps(*count)), ("all", &listed(table))])?;
            }
            Event::Fractions => {
                voice.aims.clear();
                voice.say(sentences::FRACTIONS, &[])?;
            }
        }
        goes_on = matches!(event, Event::Step { .. });
    }
    voice.close(search)?;
    let answer: &dyn Display = search.answer.as_ref().map_or(&NO_SOLUTION, |answer| answer);
    write!(text, "\n</think>\n<answer>{answer}</answer>")
}

struct Voice<'a> {
    text: &'a mut String,
    dice: Dice,
    target: Exact,
    /// The sentence before, which is not said twice in a row.
    last: &'static str,
    /// The aim of the last step from each table on the way to the present one.
    aims: Vec<&'a Aim>,
}

impl<'a> Voice<'a> {
    fn new_line(&mut self) {
        if !self.text.ends_with('\n') {
            self.text.push('\n');
        }
    }

    fn open(&mut self, search: &Search) -> fmt::Result {
        self.say(sentences::OPENINGS, &[("all", &listed(&search.tiles))])?;
        if search.tiles.len() > 1 {
            self.say(
                if search.use_all { sentences::ALL_NEEDED } else { sentences::SOME_NEEDED },
                &[],
            )?;
        }
        self.new_line();
        Ok(())
    }

    /// A step from the table after `depth` others, which `goes_on` from the step before or not.
    fn step(&mut self, Try { step, aim, .. }: &'a Try, depth: usize, goes_on: bool) -> fmt::Result {
        let aim_before = self.aims.get(depth).copied();
        self.aims.truncate(depth);
        self.aims.push(aim);
        match (aim, aim_before) {
            (Aim::Last(gap), _) => return self.miss(step, gap),
            (Aim::Partner { op, partner }, _) => self.wish(&step.result, *op, &partner.0)?,
            (Aim::Small(_), Some(Aim::Small(_))) => {}
            (Aim::Small(_), Some(_)) => self.say(sentences::SMALL_NOW, &[])?,
            (Aim::Small(_), None) => self.say(sentences::SMALL, &[])?,
            _ => {}
        }
        let sentences = match (self.dice.in_ten(6), step.op) {
            (true, _) if matches!(aim, Aim::Partner { .. }) => sentences::WISHED_STEPS,
            (true, _) if goes_on => sentences::LATER_STEPS,
            (true, _) => sentences::FIRST_STEPS,
            (_, Op::Add) => sentences::SUMS,
            (_, Op::Sub) => sentences::DIFFERENCES,
            (_, Op::Mul) => sentences::PRODUCTS,
            (_, Op::Div) => sentences::QUOTIENTS,
        };
        let [a, b] = [&step.left, &step.right].map(Exact::as_operand);
        self.say(sentences, &[("s", step), ("a", &a), ("b", &b), ("c", &step.result)])?;
        self.give_reason(&step.result, aim)
    }

    fn wish(&mut self, made: &Exact, op: Op, partner: &Exact) -> fmt::Result {
        let [larger, smaller] = [made.max(partner), made.min(partner)].map(Exact::as_operand);
        let ending = format_args!("{larger} {op} {smaller}");
        self.say(sentences::PARTNER, &[("c", made), ("k", partner), ("e", &ending)])
    }

    fn give_reason(&mut self, made: &Exact, aim: &Aim) -> fmt::Result {
        let (sentences, other) = match *aim {
            Aim::Win | Aim::Partner { .. } | Aim::Last(_) | Aim::Small(_) => return Ok(()),
            Aim::Fraction(_) => (sentences::FRACTION, None),
            Aim::Product { gap: 0, times: None } | Aim::Closer { gap: 0 } => {
                (sentences::TOO_SOON, None)
            }
            Aim::Product { times: None, .. } => (sentences::PRODUCT, None),
            Aim::Product { gap: 0, times } => (sentences::TOWARDS_AN_EXACT_PRODUCT, times),
            Aim::Product { times, .. } => (sentences::TOWARDS_A_PRODUCT, times),
            Aim::Factor(factor) => {
                (sentences::FACTOR, self.target.as_tile().map(|all| all / factor))
            }
            Aim::EvenDivision => (sentences::EVEN_DIVISION, None),
            Aim::Divisor(other) => (sentences::DIVISOR, Some(other)),
            Aim::Multiple(other) => (sentences::MULTIPLE, Some(other)),
            Aim::Closer { .. } => (sentences::CLOSER, None),
            Aim::Idle => (sentences::IDLE, None),
        };
        let Some(other) = other.map(Exact::tile) else { return self.say(sentences, &[]) };
        let product = Step::new(made.clone(), Op::Mul, other.clone()).ok_or(fmt::Error)?;
        self.say(sentences, &[("c", made), ("k", &other), ("s", &product)])
    }

    fn miss(&mut self, step: &Step, gap: &Exact) -> fmt::Result {
        self.say(sentences::NEAREST, &[("s", step)])?;
        let is_low = step.result < self.target;
        self.say(if is_low { sentences::TOO_LOW } else { sentences::TOO_HIGH }, &[("d", gap)])
    }

    fn sum_up(&mut self, Failure { table, taken, repeats, nearest }: &Failure) -> fmt::Result {
        self.new_line();
        let (all, count) = (listed(table), steps(*taken));
        match (taken, nearest) {
            (0, _) if *repeats == 0 => return self.say(sentences::NO_STEP, &[("all", &all)]),
            (0, _) => return self.say(sentences::ONLY_REPEATS, &[("all", &all)]),
            (_, None) => self.say(sentences::FAILED_AGAIN, &[("all", &all), ("n", &count)])?,
            (_, Some(end)) => {
                self.say(sentences::FAILED, &[("all", &all), ("n", &count), ("c", end)])?;
            }
        }
        if *repeats > 0 { self.say(sentences::REPEATS, &[]) } else { Ok(()) }
    }

    fn close(&mut self, search: &Search) -> fmt::Result {
        let Some(answer) = &search.answer else { return self.say(sentences::NO_WAY, &[]) };
        if search.events.is_empty() {
            return self.say(sentences::ALREADY_THERE, &[]);
        }
        self.say(sentences::WINS, &[])?;
        if answer.tile_count() > 2 {
            self.new_line();
            self.say(sentences::SUMMARIES, &[("e", answer)])?;
        }
        Ok(())
    }

    /// Appends one of the sentences, with its holes filled.
    fn say(&mut self, sentences: Sentences, holes: &[(&str, &dyn Display)]) -> fmt::Result {
        let before = self.last;
        while self.last == before {
            self.last = self.dice.pick(sentences);
        }
        if !self.text.ends_with('\n') {
            self.text.push(' ');
        }
        let mut rest = self.last;
        while let Some((words, later)) = rest.split_once('{') {
            let (name, after) = later.split_once('}').ok_or(fmt::Error)?;
            let filling = match holes.iter().find(|(own, _)| *own == name) {
                Some(&(_, filling)) => filling,
                None if name == "t" => &self.target,
                None => return Err(fmt::Error),
            };
            write!(self.text, "{words}{filling}")?;
            rest = after;
        }
        self.text.write_str(rest)
    }
}

/// As `7, 3 and 5`.
fn listed(table: &[Exact]) -> impl Display {
    fmt::from_fn(move |f| {
        for (at, number) in table.iter().enumerate() {
            let gap = match at {
                0 => "",
                _ if at + 1 == table.len() => " and ",
                _ => ", ",
            };
            write!(f, "{gap}{number}")?;
        }
        Ok(())
    })
}

/// As `1 step` or `9 steps`.
fn steps(count: usize) -> impl Display {
    fmt::from_fn(move |f| write!(f, "{count} step{}", if count == 1 { "" } else { "s" }))
}
