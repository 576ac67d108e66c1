//! Which random cases are tried, and how many.

use clap::Args;

#[derive(Args)]
pub(crate) struct Options {
    /// Chooses the random puzzles
    #[arg(long, default_value_t = 1)]
    pub(super) seed: u64,
    /// Try twenty times as many
    #[arg(long)]
    pub(super) deep: bool,
}

impl Options {
    /// How many random cases to try where `usual` are enough for every commit.
    pub(super) fn cases(&self, usual: usize) -> usize {
        if self.deep { 20 * usual } else { usual }
    }
}
