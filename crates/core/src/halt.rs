//! Why a search stops early.

/// Why a search ended before it was complete.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Halt {
    /// The time ran out.
    #[error("the time limit was reached")]
    Timeout,
    /// Going on would pass the memory limit.
    #[error("the memory limit was reached")]
    Memory,
    /// The cancel flag was set.
    #[error("the search was interrupted")]
    Cancelled,
    /// Whoever receives the results wants no more.
    #[error("no more results were wanted")]
    Enough,
}
