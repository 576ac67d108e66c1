//! The lines of Stream of Search's depth-first traces.

use std::fmt::{self, Write};

use countdown_core::{Exact, Step};

use crate::events::Event;
use crate::search::Search;
use crate::style::{NO_SOLUTION, Style};

pub(super) const STYLE: Style =
    Style { name: "sos", needs_use_all: true, takes_fractions: false, write };

/// The way from the first table to the present one.
struct Trail {
    /// The name of the present table, as `0,1`.
    name: String,
    /// The steps that led to it, as `'7+3=10', '5*10=50'`.
    operations: String,
    nodes: Vec<Node>,
}

/// A table on the trail.
struct Node {
    /// How much of the trail's name and operations is its own.
    lengths: (usize, usize),
    /// How many steps were explored from it.
    children: usize,
}

fn write(search: &Search, text: &mut String) -> fmt::Result {
    let mut digits = itoa::Buffer::new();
    let target = digits.format(search.target);
    let mut trail = Trail::new(search.tiles.len());
    let [mut numbers, mut operation] = [(); 2].map(|()| String::with_capacity(64));
    list(&search.tiles, &mut numbers)?;
    trail.state(target, &numbers, text);
    for (before, event) in search.in_turn() {
        let Some(table) = event.destination() else { continue };
        list(table, &mut numbers)?;
        match event {
            Event::Back { depth, .. } => trail.return_to(*depth),
            Event::Step { tried, .. } => {
                spell(&tried.step, before, &mut operation)?;
                trail.take(&operation);
                text.extend(["\nExploring Operation: ", &operation]);
                text.extend([", Resulting Numbers: [", &numbers, "]"]);
                if table.len() == 1 {
                    verdict(target, &numbers, text);
                    continue;
                }
                text.extend(["\nGenerated Node #", &trail.name, ": ", target, ":[", &numbers]);
                text.extend(["] Operation: ", &operation]);
            }
            _ => {}
        }
        text.extend(["\nMoving to Node #", &trail.name, "\n"]);
        trail.state(target, &numbers, text);
    }
    if search.events.is_empty() {
        verdict(target, &numbers, text);
    }
    if !search.is_won() {
        text.extend(["\n", NO_SOLUTION]);
    }
    Ok(())
}

impl Trail {
    fn new(tiles: usize) -> Self {
        let mut trail = Self {
            name: String::with_capacity(4 * tiles),
            operations: String::with_capacity(20 * tiles),
            nodes: Vec::with_capacity(tiles),
        };
        trail.name.push('0');
        trail.arrive();
        trail
    }

    fn take(&mut self, operation: &str) {
        let parent = self.nodes.last_mut().expect("the first table stays");
        self.name.extend([",", itoa::Buffer::new().format(parent.children)]);
        parent.children += 1;
        let comma = if self.operations.is_empty() { "" } else { ", " };
        self.operations.extend([comma, "'", operation, "'"]);
        self.arrive();
    }

    fn arrive(&mut self) {
        self.nodes.push(Node { lengths: (self.name.len(), self.operations.len()), children: 0 });
    }

    fn return_to(&mut self, depth: usize) {
        self.nodes.truncate(depth + 1);
        let (name, operations) = self.nodes[depth].lengths;
        self.name.truncate(name);
        self.operations.truncate(operations);
    }

    fn state(&self, target: &str, numbers: &str, text: &mut String) {
        text.extend(["Current State: ", target, ":[", numbers]);
        text.extend(["], Operations: [", &self.operations, "]"]);
    }
}

fn verdict(target: &str, last: &str, text: &mut String) {
    let words = if last == target { " equal: Goal Reached" } else { " unequal: No Solution" };
    text.extend(["\n", last, ",", target, words]);
}

/// Sets `text` to the step. A sum or a product has its numbers in the order of the table `before` it.
fn spell(step: &Step, before: &[Exact], text: &mut String) -> fmt::Result {
    let place = |number| before.iter().position(|other| other == number);
    let mut operands = [&step.left, &step.right];
    if !step.op.is_inverse() {
        operands.sort_by_key(|&number| place(number));
    }
    text.clear();
    append(operands[0], text)?;
    text.push_str(step.op.sign());
    append(operands[1], text)?;
    text.push('=');
    append(&step.result, text)
}

/// Sets `text` to the numbers, with commas between them.
fn list(table: &[Exact], text: &mut String) -> fmt::Result {
    text.clear();
    for number in table {
        if !text.is_empty() {
            text.push_str(", ");
        }
        append(number, text)?;
    }
    Ok(())
}

/// Numbers are much of the text, and this is several times as quick as formatting them.
fn append(number: &Exact, text: &mut String) -> fmt::Result {
    match number.small_parts() {
        Some((whole, 1)) => text.write_str(itoa::Buffer::new().format(whole)),
        _ => write!(text, "{number}"),
    }
}
