//! The lines of Stream of Search's depth-first traces.

use std::fmt::{self, Write};

use countdown_core::Step;
use countdown_core::written::Exact;

use crate::events::{Event, Search};
use crate::style::Style;

pub(super) const STYLE: Style =
    Style { name: "sos", needs_use_all: true, takes_fractions: false, write };

/// A table on the way from the first one to the present.
struct Node {
    /// As `0,1`.
    name: String,
    /// The steps that led to it, as `'7+3=10', '5*10=50'`.
    operations: String,
    /// How many steps were explored from it.
    children: usize,
}

fn write(search: &Search, text: &mut String) -> fmt::Result {
    let target = &search.target.to_string();
    let mut nodes = vec![Node { name: "0".into(), operations: String::new(), children: 0 }];
    let mut numbers = String::new();
    list(&search.tiles, &mut numbers)?;
    state(target, &numbers, &nodes[0], text);
    for (before, event) in search.in_turn() {
        list(event.table(), &mut numbers)?;
        match event {
            Event::Back { depth, .. } => nodes.truncate(depth + 1),
            Event::Step { step, table } => {
                let operation = &operation(step, before)?;
                text.extend([
                    "\nExploring Operation: ",
                    operation,
                    ", Resulting Numbers: [",
                    &numbers,
                    "]",
                ]);
                let parent = nodes.len() - 1;
                let child = nodes[parent].child(operation);
                if table.len() == 1 {
                    verdict(target, &numbers, text);
                    continue;
                }
                text.extend(["\nGenerated Node #", &child.name, ": ", target, ":[", &numbers]);
                text.extend(["] Operation: ", operation]);
                nodes.push(child);
            }
        }
        let node = &nodes[nodes.len() - 1];
        text.extend(["\nMoving to Node #", &node.name, "\n"]);
        state(target, &numbers, node, text);
    }
    if search.events.is_empty() {
        verdict(target, &numbers, text);
    }
    Ok(())
}

impl Node {
    fn child(&mut self, operation: &str) -> Self {
        let name = [&self.name, ",", itoa::Buffer::new().format(self.children)].concat();
        let comma = if self.operations.is_empty() { "" } else { ", " };
        self.children += 1;
        Self {
            name,
            operations: [&self.operations, comma, "'", operation, "'"].concat(),
            children: 0,
        }
    }
}

fn state(target: &str, numbers: &str, node: &Node, text: &mut String) {
    text.extend([
        "Current State: ",
        target,
        ":[",
        numbers,
        "], Operations: [",
        &node.operations,
        "]",
    ]);
}

fn verdict(target: &str, last: &str, text: &mut String) {
    let words = if last == target { " equal: Goal Reached" } else { " unequal: No Solution" };
    text.extend(["\n", last, ",", target, words]);
}

/// A sum or a product has its numbers in the order of the table `before` it.
fn operation(step: &Step, before: &[Exact]) -> Result<String, fmt::Error> {
    let place = |number| before.iter().position(|other| other == number);
    let mut operands = [&step.left, &step.right];
    if !step.op.is_inverse() {
        operands.sort_by_key(|&number| place(number));
    }
    let mut text = String::with_capacity(16);
    append(operands[0], &mut text)?;
    text.push_str(step.op.sign());
    append(operands[1], &mut text)?;
    text.push('=');
    append(&step.result, &mut text)?;
    Ok(text)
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
