//! The one place where algorithms are registered.
//!
//! Each entry of [`ALL`] becomes a subcommand of `countdown`, and is checked by
//! `cargo xtask verify`.

use countdown_core::Solver;

/// Every algorithm that lists solutions.
pub const ALL: &[&dyn Solver] =
    &[&countdown_rpn::Rpn, &countdown_combine::Combine, &countdown_reduce::Reduce];

#[cfg(doctest)]
#[doc = include_str!("../../../docs/adding-an-algorithm.md")]
struct HowTo;
