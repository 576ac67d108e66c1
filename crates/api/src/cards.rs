//! The card game.

use countdown_inspiration::{Algorithm, Hand};

use crate::{Error, Options};

/// A line such as `4 / 6 * 3` that uses every card once and, worked strictly left to right, gives
/// the target. Of the options only the limits apply.
pub fn inspiration(cards: &[u64], target: u64, options: &Options) -> Result<Option<String>, Error> {
    let line = Algorithm::default().first(&Hand::new(cards, target)?, &options.start())?;
    Ok(line.map(|line| line.to_string()))
}
