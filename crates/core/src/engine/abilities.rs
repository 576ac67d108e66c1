//! What an engine can be asked.

use crate::Rules;

/// The rules that an engine plays, and the jobs that it does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Abilities {
    /// It plays [`Rules::use_all`].
    pub use_all: bool,
    /// It plays [`Rules::fractions`].
    pub fractions: bool,
    /// It meets [`Conditions`](crate::Conditions).
    pub conditions: bool,
    /// It finds every distinct solution, and its best answer has the fewest tiles. Without this it
    /// promises only the distance.
    pub every_solution: bool,
}

impl Abilities {
    /// Every job, under the television rules.
    pub const TELEVISION: Self =
        Self { use_all: false, fractions: false, conditions: false, every_solution: true };

    /// Every job, under any rules.
    pub const ALL: Self =
        Self { use_all: true, fractions: true, conditions: true, every_solution: true };

    /// Whether the engine plays these rules.
    pub fn play(self, rules: Rules) -> bool {
        (self.use_all || !rules.use_all)
            && (self.fractions || !rules.fractions)
            && (self.conditions || !rules.has_conditions())
    }
}
