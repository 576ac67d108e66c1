//! The second stage: deciding from a file's first lines what it is.

mod header;
pub(crate) mod headless;
mod opening;

pub(crate) use header::Headers;
pub(crate) use opening::{Format, Opening};
