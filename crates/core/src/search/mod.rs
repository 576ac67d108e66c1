//! The pieces that algorithms are built from.

mod inverse;
mod sort;
mod term;

pub use crate::bag::{Bag, TileSet};
pub use crate::counter::Counter;
pub use crate::engine::{best_one_by_one, visit_ways_plainly};
pub use crate::fold::fold;
pub use crate::fraction::height;
pub use crate::limits::{Lease, Pacer, lock};
pub use crate::normal::{NormalForm, is_padded};
pub use crate::ranking::Ranking;
pub use inverse::{Move, Window};
pub use sort::sort;
pub use term::{Term, useful_step};
