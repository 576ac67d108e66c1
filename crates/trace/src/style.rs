//! A way to print a search.

use std::fmt;

use countdown_core::Rules;

use crate::search::Search;

/// What a search that fails ends in.
pub(crate) const NO_SOLUTION: &str = "No solution";

/// A way to print a search. Reads as its name, and the default is `prose`.
#[derive(Clone, Copy)]
pub struct Style {
    pub(crate) name: &'static str,
    /// Its lines are only for games in which every tile is used.
    pub(crate) needs_use_all: bool,
    /// It can write fractions and negative numbers.
    pub(crate) takes_fractions: bool,
    /// Appends the lines, with no line end after the last.
    pub(crate) write: fn(&Search, &mut String) -> fmt::Result,
}

impl Style {
    /// The word that users pick it by.
    pub fn name(self) -> &'static str {
        self.name
    }

    /// The rules with what this style implies, unless it refuses their fractions.
    pub fn adapt(self, rules: Rules) -> Option<Rules> {
        let is_played = self.takes_fractions || !rules.fractions;
        is_played.then(|| rules.with_use_all(rules.use_all || self.needs_use_all))
    }

    /// The text of a search under rules that [it plays](Style::adapt).
    pub fn print(self, search: &Search) -> String {
        let mut text = String::with_capacity(160 * (search.events.len() + 1));
        (self.write)(search, &mut text).expect("a string takes any text");
        text
    }
}

impl fmt::Debug for Style {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Style").field(&self.name).finish()
    }
}
