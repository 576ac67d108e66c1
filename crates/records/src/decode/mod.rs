//! The first stage: from bytes to text that can be taken a line or a stretch at a time.

mod encoding;
mod lines;
mod text;

pub use lines::Lines;
pub(crate) use text::Text;
