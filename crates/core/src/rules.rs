//! The two switches that change the game.

/// Which game is played. The default is the television game.
///
/// ```
/// use countdown_core::Rules;
///
/// let twenty_four = Rules::default().with_use_all(true).with_fractions(true);
/// assert!(twenty_four.use_all && twenty_four.fractions);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Rules {
    /// Every tile is used exactly once.
    pub use_all: bool,
    /// Steps may be fractions or negative.
    pub fractions: bool,
}

impl Rules {
    /// Sets [`Rules::use_all`].
    #[must_use]
    pub fn with_use_all(self, use_all: bool) -> Self {
        Self { use_all, ..self }
    }

    /// Sets [`Rules::fractions`].
    #[must_use]
    pub fn with_fractions(self, fractions: bool) -> Self {
        Self { fractions, ..self }
    }
}
