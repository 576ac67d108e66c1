//! The styles. Each is a file with a `STYLE`, and its name in the list below.

use std::str::FromStr;

use crate::style::Style;

mod prose;
mod sos;
mod steps;

/// Every style, the default first.
pub const STYLES: &[Style] = &[prose::STYLE, steps::STYLE, sos::STYLE];

/// A word that names none of the [`STYLES`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("'{:.40}' is not a style: there are {}", .0, names())]
pub struct UnknownStyle(String);

fn names() -> String {
    Vec::from_iter(STYLES.iter().map(|style| style.name())).join(", ")
}

impl Default for Style {
    fn default() -> Self {
        STYLES[0]
    }
}

impl FromStr for Style {
    type Err = UnknownStyle;

    fn from_str(name: &str) -> Result<Self, UnknownStyle> {
        let named = STYLES.iter().find(|style| style.name() == name);
        named.copied().ok_or_else(|| UnknownStyle(name.into()))
    }
}
