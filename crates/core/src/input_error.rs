//! Why some input is refused.

use crate::Clash;

/// The most tiles that a pool may have.
pub(crate) const MOST_IN_POOL: usize = 1_000_000;

/// Why some input is not a puzzle. Each message names the value and what is allowed.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum InputError {
    /// Not a whole number from 0 to `u64::MAX`.
    #[error("'{0}' is not a whole number from 0 to {max}", max = u64::MAX)]
    NotANumber(String),
    /// The same where 0 is not allowed.
    #[error("'{0}' is not a whole number from 1 to {max}", max = u64::MAX)]
    NotPositive(String),
    /// One number with thousands separators, or a list?
    #[error(
        "'{0}' is ambiguous: write one number without separators, or a list with spaces or in [ ]"
    )]
    Ambiguous(String),
    /// Too few or too many tiles.
    #[error("{}", wrong_count(*.0))]
    TileCount(usize),
    /// A range that is unreadable, empty or includes 0.
    #[error("'{0}' is not a range A..B of whole numbers with 1 <= A <= B <= {max}", max = u64::MAX)]
    NotARange(String),
    /// A square bracket without its partner.
    #[error("the square brackets in '{0}' do not pair up; a list looks like [25, 50, 75]")]
    Brackets(String),
    /// A pool that is empty or too large.
    #[error("the pool '{0}' must have 1 to {MOST_IN_POOL} tiles")]
    PoolSize(String),
    /// A target below 0, under rules that allow no negative step.
    #[error("the target {0} is negative, which needs the fractions rule")]
    NegativeTarget(String),
    /// Conditions that nothing can meet.
    #[error(transparent)]
    Clash(#[from] Clash),
    /// A bad number, and what it was meant to be.
    #[error("{1} ({0})")]
    Number(Role, Box<InputError>),
}

fn wrong_count(tiles: usize) -> String {
    match tiles {
        0 => "there are no tiles to play with: a puzzle has 1 to 64".into(),
        _ => format!("{tiles} numbers were given to play with, but 1 to 64 are allowed"),
    }
}

/// What a number is in its puzzle.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Role {
    /// The number to reach.
    #[error("the target")]
    Target,
    /// A number to reach it with.
    #[error("a tile")]
    Tile,
}

impl InputError {
    /// If it is about one number, the same error with the role of that.
    #[must_use]
    pub fn of(self, role: Role) -> Self {
        if self.number().is_some() { InputError::Number(role, self.into()) } else { self }
    }

    /// The same for an error in a `list` that starts with the target. A list is read in order.
    #[must_use]
    pub fn after_target(self, list: &str) -> Self {
        let start =
            list.trim_start_matches(|sign: char| sign.is_whitespace() || "[\",;".contains(sign));
        let is_target = self.number().is_some_and(|number| start.starts_with(number));
        self.of(if is_target { Role::Target } else { Role::Tile })
    }

    /// The same for a `list` that ends with the target.
    #[must_use]
    pub fn before_target(self, list: &str) -> Self {
        let is_gap = |sign: char| sign.is_whitespace() || "[]\",;".contains(sign);
        let last = list.trim_end_matches(is_gap).rsplit(is_gap).next();
        let is_target = self.number().is_some_and(|number| last == Some(number));
        self.of(if is_target { Role::Target } else { Role::Tile })
    }

    /// The start of the number that it is about.
    fn number(&self) -> Option<&str> {
        let (InputError::NotANumber(text)
        | InputError::NotPositive(text)
        | InputError::Ambiguous(text)) = self
        else {
            return None;
        };
        Some(text.strip_suffix("...").unwrap_or(text))
    }
}
