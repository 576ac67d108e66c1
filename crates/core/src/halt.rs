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
    /// A step above 2^64 - 1 could matter, and there are too many tiles to search such steps.
    #[error(
        "a step above 2^64 - 1 could matter, and such steps are searched for six tiles at most"
    )]
    WideStep,
    /// The cancel flag was set.
    #[error("the search was interrupted")]
    Cancelled,
    /// Whoever receives the results wants no more.
    #[error("no more results were wanted")]
    Enough,
}
