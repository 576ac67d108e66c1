//! The second stage: deciding from a file's first lines what it is.

mod header;
mod opening;

pub(crate) use header::Headers;
pub(crate) use opening::{Format, Opening};
