//! Time, memory and threads: what a search may spend, and how it keeps within that.

mod budget;
mod lease;
mod pacer;
mod sharing;
mod threads;

pub use budget::Budget;
pub use lease::Lease;
pub use pacer::Pacer;
pub use sharing::lock;
