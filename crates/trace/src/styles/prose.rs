//! Somebody thinking aloud, and then an answer in tags.
//!
//! Each sentence is drawn from several that are true at that point. Wrong steps and right ones draw
//! from the same, so that only the numbers tell them apart.

use std::fmt::{self, Display, Write};

use countdown_core::{Exact, Op, Step};

use crate::dice::Dice;
use crate::events::{Event, Search};
use crate::style::Style;

pub(super) const STYLE: Style =
    Style { name: "prose", needs_use_all: false, takes_fractions: true, write };

/// In a sentence, `{t}` is the target. The other holes are named where they are filled.
type Sentences = &'static [&'static str];

const OPENINGS: Sentences = &[
    "I need {t} from {all}.",
    "The target is {t}, and I have {all}.",
    "Let me see how to get {t} out of {all}.",
    "I have {all} to work with, and I want {t}.",
    "With {all} on the table, the goal is {t}.",
    "How can I turn {all} into {t}?",
    "So, {t} from {all}.",
    "I'm aiming for {t} with {all}.",
];
const ALL_NEEDED: Sentences = &[
    "Every number has to be used once.",
    "None of them may be left over.",
    "I must use each of them exactly once.",
    "They all have to go in.",
];
const SOME_NEEDED: Sentences = &[
    "I don't have to use them all.",
    "Each can be used once at most.",
    "Some may be left over.",
    "I can leave out any that I don't need.",
];

const AIMS_AT_A_FACTOR: Sentences = &[
    "{t} is {c} times {k}, so {c} would be useful.",
    "Since {t} = {c} * {k}, I could go for {c}.",
    "{c} goes into {t}, so that may be worth making.",
    "If I had {c}, multiplying by {k} would give {t}.",
    "One factor of {t} is {c}.",
];
const AIMS_NEAR: Sentences = &[
    "Maybe I can get close to {t} and then adjust.",
    "Let me land somewhere near {t}.",
    "I could get into the right region and correct from there.",
    "Something around {t} would be a good base.",
];

const FIRST_STEPS: Sentences = &[
    "Try {s}.",
    "Let me try {s}.",
    "What about {s}?",
    "One option is {s}.",
    "Suppose I take {s}.",
    "I could do {s}.",
    "Let's see where {s} leads.",
];
const LATER_STEPS: Sentences =
    &["Then {s}.", "Next, {s}.", "Now {s}.", "From there, {s}.", "After that, {s}.", "And {s}."];
const SUMS: Sentences =
    &["Adding {a} and {b} gives {c}.", "{a} plus {b} is {c}.", "Together, {a} and {b} make {c}."];
const DIFFERENCES: Sentences = &[
    "Taking {b} from {a} gives {c}.",
    "{a} minus {b} is {c}.",
    "If I subtract {b} from {a}, I get {c}.",
];
const PRODUCTS: Sentences = &[
    "Multiplying {a} by {b} gives {c}.",
    "{a} times {b} is {c}.",
    "The product of {a} and {b} is {c}.",
];
const QUOTIENTS: Sentences = &[
    "Dividing {a} by {b} gives {c}.",
    "{a} divided by {b} is {c}.",
    "If I divide {a} by {b}, I get {c}.",
];
const TABLES: Sentences = &[
    "That leaves {all}.",
    "Now I have {all}.",
    "I'm left with {all}.",
    "The numbers are now {all}.",
    "So I'm down to {all}.",
];

const TOO_LOW: Sentences = &[
    "That is {d} short of {t}.",
    "Too low, by {d}.",
    "I'm still {d} below the target, with nothing left to use.",
    "{c} is less than {t}, and the numbers are used up.",
];
const TOO_HIGH: Sentences = &[
    "That overshoots {t} by {d}.",
    "Too high, by {d}.",
    "That ends {d} above the target.",
    "{c} is more than {t}, and there is nothing left to bring it down.",
];
const NOT_THE_TARGET: Sentences = &["That isn't {t}.", "No, I wanted {t}.", "{c} is not {t}."];
const STUCK: Sentences = &[
    "I can't get {t} from {all}.",
    "There is no way to {t} from {all}.",
    "Nothing I do with {all} will give {t}.",
    "With {all} left, {t} is out of reach.",
    "That leaves {all}, which won't make {t}.",
];
const LEFT_OVER: Sentences = &[
    "That leaves {all}. The target is there, but I can't use up the rest and keep it.",
    "I have {t}, but {all} must all be used, and that would spoil it.",
];

const RESTARTS: Sentences = &[
    "Let me start again from {all}.",
    "Back to the beginning, with {all}.",
    "I'll try a different first step with {all}.",
    "Starting over: {all}.",
    "That opening was no good, so I have {all} again.",
];
const RETURNS: Sentences = &[
    "Back to {all}.",
    "Let me return to {all}.",
    "I'll go back to where I had {all}.",
    "Undoing that, I have {all} again.",
    "Is there another way on from {all}?",
    "I'll try something else with {all}.",
];

const ALREADY_THERE: Sentences =
    &["{t} is already there, so no step is needed.", "I already have {t}, so I'm done."];
const WINS: Sentences = &[
    "That's the target.",
    "That's it.",
    "There it is.",
    "That is exactly {t}.",
    "Good, that works.",
    "Got it.",
];
const SUMMARIES: Sentences = &[
    "Putting it together: {e} = {t}.",
    "In one line, {e} = {t}.",
    "So {e} = {t}.",
    "To check: {e} = {t}.",
    "Written out, that is {e} = {t}.",
];

fn write(search: &Search, text: &mut String) -> fmt::Result {
    text.push_str("<think>\n");
    let target = i128::from(search.target).into();
    let mut voice = Voice { text, dice: search.dice.clone(), target, last: "" };
    voice.open(search)?;
    let mut starts_a_try = true;
    for (at, (before, event)) in search.in_turn().enumerate() {
        match event {
            Event::Step { step, table } => {
                voice.step(step, table.len() > 1, starts_a_try)?;
                let goes_on = matches!(search.events.get(at + 1), Some(Event::Step { .. }));
                if goes_on && voice.dice.in_ten(6) {
                    voice.say(TABLES, &[("all", &listed(table))])?;
                }
            }
            Event::Back { depth, table } => {
                voice.give_up(before)?;
                voice.text.push('\n');
                voice.say(
                    if *depth == 0 { RESTARTS } else { RETURNS },
                    &[("all", &listed(table))],
                )?;
            }
        }
        starts_a_try = matches!(event, Event::Back { .. });
    }
    voice.close(search)?;
    write!(text, "\n</think>\n<answer>{}</answer>", search.answer)
}

struct Voice<'a> {
    text: &'a mut String,
    dice: Dice,
    target: Exact,
    /// The sentence before, which is not said twice in a row.
    last: &'static str,
}

impl Voice<'_> {
    fn open(&mut self, search: &Search) -> fmt::Result {
        self.say(OPENINGS, &[("all", &listed(&search.tiles))])?;
        if search.tiles.len() > 1 && self.dice.in_ten(5) {
            self.say(if search.use_all { ALL_NEEDED } else { SOME_NEEDED }, &[])?;
        }
        self.text.push('\n');
        Ok(())
    }

    fn step(&mut self, step: &Step, leaves_more: bool, starts_a_try: bool) -> fmt::Result {
        if leaves_more && self.dice.in_ten(if starts_a_try { 6 } else { 2 }) {
            self.give_a_reason(step)?;
        }
        let sentences = match step.op {
            _ if self.dice.in_ten(6) => {
                if starts_a_try {
                    FIRST_STEPS
                } else {
                    LATER_STEPS
                }
            }
            Op::Add => SUMS,
            Op::Sub => DIFFERENCES,
            Op::Mul => PRODUCTS,
            Op::Div => QUOTIENTS,
        };
        let [a, b] = [&step.left, &step.right].map(Exact::as_operand);
        self.say(sentences, &[("s", step), ("a", &a), ("b", &b), ("c", &step.result)])
    }

    /// Says why a step is worth taking, if it makes a factor of the target or first comes near it.
    fn give_a_reason(&mut self, step: &Step) -> fmt::Result {
        let Some((made, target)) = step.result.as_tile().zip(self.target.as_tile()) else {
            return Ok(());
        };
        let is_near = |number: &Exact| {
            number.as_tile().is_some_and(|number| number.abs_diff(target) <= target / 5)
        };
        let was_near = is_near(&step.left) || is_near(&step.right);
        if (2..target).contains(&made) && target.is_multiple_of(made) {
            self.say(AIMS_AT_A_FACTOR, &[("c", &made), ("k", &(target / made))])
        } else if made != target && is_near(&step.result) && !was_near {
            self.say(AIMS_NEAR, &[])
        } else {
            Ok(())
        }
    }

    /// The target is out of reach of the `table`.
    fn give_up(&mut self, table: &[Exact]) -> fmt::Result {
        let [last] = table else {
            let sentences = if table.contains(&self.target) { LEFT_OVER } else { STUCK };
            return self.say(sentences, &[("all", &listed(table))]);
        };
        let (sentences, gap) = if *last < self.target {
            (TOO_LOW, self.target.apply(Op::Sub, last))
        } else {
            (TOO_HIGH, last.apply(Op::Sub, &self.target))
        };
        match gap.filter(|gap| gap.is_whole() && self.dice.in_ten(7)) {
            Some(gap) => self.say(sentences, &[("c", last), ("d", &gap)]),
            None => self.say(NOT_THE_TARGET, &[("c", last)]),
        }
    }

    fn close(&mut self, search: &Search) -> fmt::Result {
        if search.events.is_empty() {
            return self.say(ALREADY_THERE, &[]);
        }
        self.say(WINS, &[])?;
        if search.answer.tile_count() > 2 {
            self.text.push('\n');
            self.say(SUMMARIES, &[("e", &search.answer)])?;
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
