//! What ends a file early.

use countdown_cells::Fault;

use crate::{Fields, RecordError, Setting};

/// A fault in a file of some `kind`, such as "Arrow file".
pub(super) fn error(kind: &str, fault: &Fault) -> RecordError {
    match fault {
        Fault::NotAWorkbook => RecordError::Unsupported("a zip archive"),
        Fault::NoSheet { .. } => RecordError::Fields(fault.to_string()),
        _ => {
            RecordError::Malformed(format!("the {kind} cannot be read: {:.200}", fault.to_string()))
        }
    }
}

/// Fails if the records are asked for at a path, in a file of this `kind`.
pub(super) fn refuse_records(fields: &Fields, kind: &str) -> Result<(), RecordError> {
    if fields.records.is_none() {
        return Ok(());
    }
    let setting = fields.name_of(Setting::Records);
    Err(RecordError::Fields(format!("{setting} is for JSON, but this is {kind}")))
}
