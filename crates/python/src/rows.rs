//! The puzzles of a data set. A row with names is read by the reader of files.

use countdown_api::{NamedGame, Options, Request, Spelling};
use countdown_records::Fields;
use pyo3::prelude::*;
use pyo3::types::PyString;

use crate::numbers::{Any, Read, integer, signed_target, tiles};
use crate::outcome::invalid;

/// Reads the rows of one game.
pub(crate) struct Rows {
    fields: Fields,
    spelling: Spelling,
}

impl Rows {
    pub(crate) fn new(game: &NamedGame) -> Self {
        Self {
            fields: Fields::default().for_game(game.spelling, game.target()),
            spelling: game.spelling,
        }
    }

    /// A row is the JSON of a mapping, or a target and its numbers, each of which is `read`.
    pub(crate) fn request(&self, row: Any<'_, '_>, read: Read) -> PyResult<Request> {
        if let Ok(json) = row.cast::<PyString>() {
            return self.fields.record(0, json.to_str()?).request.map_err(invalid);
        }
        let (target, numbers): (Bound<'_, PyAny>, Bound<'_, PyAny>) = row.extract()?;
        Request::new(signed_target(&target, read)?, tiles(&numbers, read, self.spelling)?)
            .map_err(invalid)
    }
}

/// All the puzzles, if each can be played. A bad one is refused before any is solved.
pub(crate) fn admitted(puzzles: Any<'_, '_>, options: &Options) -> PyResult<Vec<(u64, Vec<u64>)>> {
    let rows = Rows::new(options.game());
    let mut checked = Vec::new();
    for row in puzzles.try_iter()? {
        let admitted = options.admit(rows.request(&row?, integer)?);
        let request =
            admitted.map_err(|error| invalid(format_args!("puzzle {}: {error}", checked.len())))?;
        checked.push((request.unsigned_target().map_err(invalid)?, request.tiles().to_vec()));
    }
    Ok(checked)
}
