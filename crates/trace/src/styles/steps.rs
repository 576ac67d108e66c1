//! The lines of Tree of Thoughts, with `Back to:` after a dead end.

use std::fmt::{self, Write};

use countdown_core::Exact;

use crate::events::Event;
use crate::search::Search;
use crate::style::{NO_SOLUTION, Style};

pub(super) const STYLE: Style =
    Style { name: "steps", needs_use_all: false, takes_fractions: true, write };

fn write(search: &Search, text: &mut String) -> fmt::Result {
    for event in &search.events {
        match event {
            Event::Step { tried, table } => {
                writeln!(text, "{} (left:{})", tried.step, ascending(table))?;
            }
            Event::Back { table, .. } => writeln!(text, "Back to:{}", ascending(table))?,
            _ => {}
        }
    }
    match &search.answer {
        Some(answer) => write!(text, "Answer: {answer} = {}", search.target),
        None => write!(text, "Answer: {NO_SOLUTION}"),
    }
}

/// Each number after a space.
fn ascending(table: &[Exact]) -> impl fmt::Display {
    let mut numbers = Vec::from_iter(table);
    numbers.sort_unstable();
    fmt::from_fn(move |f| numbers.iter().try_for_each(|number| write!(f, " {number}")))
}
