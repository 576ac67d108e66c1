//! Where the tiles come from.

/// The sides of the dice that give the tiles.
pub const DICE: [u64; 5] = [4, 6, 8, 12, 20];

/// A puzzle has at most one tile for each die.
pub const MOST_TILES: usize = DICE.len();
