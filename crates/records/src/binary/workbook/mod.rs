//! `.xlsx` and `.ods` workbooks.
//!
//! A sheet is read as the text that saving it with tabs would give. So a title, a header and a
//! cell mean just what they do in any other table.

mod formulas;
mod sheet;
mod shown;

use std::collections::BTreeSet;
use std::fs::File;
use std::io::Cursor;

use super::fault::{Fallible, Fault, check_size};
use crate::text::{Reader, Text};
use crate::{Fields, RecordError, Setting};
use sheet::Sheet;

/// A record's line is its row. After a fault, the rows before the last one are still given.
pub(super) fn read(file: &File, fields: Fields) -> Result<Fallible, Fault> {
    let mut sheet = Sheet::default();
    let fault = sheet.read(file, fields.sheet.as_deref()).err();
    let Sheet { mut cells, text, others } = sheet;
    let mut advice = (fields.sheet.is_none() && !others.is_empty())
        .then(|| format!("the other sheets are {others}, for {}", fields.name_of(Setting::Sheet)));
    if let (Some(_), Some(last)) = (&fault, cells.last().map(|cell| cell.row)) {
        cells.retain(|cell| cell.row < last);
    }
    cells.sort_by_key(|cell| (cell.row, cell.column));
    let mut columns = BTreeSet::from_iter(cells.iter().map(|cell| cell.column));
    // Without a header the letters name the columns, so an empty one keeps its place.
    if !fields.has_header {
        columns.extend(0..columns.last().copied().unwrap_or(0));
    }
    let mut table = String::new();
    // A cell may have line breaks, so this has the row of each line.
    let mut rows = Vec::new();
    for mut row in cells.chunk_by(|a, b| a.row == b.row) {
        let (start, number) = (table.len(), u64::from(row[0].row) + 1);
        for &column in &columns {
            let own;
            (own, row) = row.split_at(row.partition_point(|cell| cell.column == column));
            // Of a cell that was added twice, the later counts.
            write_cell(
                own.last()
                    .map_or("", |cell| &text[cell.text.start as usize..cell.text.end as usize]),
                &mut table,
            );
        }
        table.pop();
        table.push('\n');
        rows.extend(table[start..].matches('\n').map(|_| number));
        check_size("the sheet", table.len() as u64)?;
    }
    let blocks = Reader::new(Text::new(Box::new(Cursor::new(table))), fields).map(move |block| {
        let mut records = block?;
        for record in &mut records {
            record.line = rows.get(record.line as usize - 1).copied().unwrap_or(record.line);
        }
        // A sheet that starts with no puzzle may be a cover.
        if let Some(advice) = advice.take_if(|_| !records.is_empty())
            && records.iter().all(|record| record.request.is_err())
            && let Err(error) = &records[0].request
        {
            records[0].request = Err(RecordError::Fields(format!("{error}; {advice}")));
        }
        Ok(records)
    });
    Ok(Box::new(blocks.chain(fault.map(Err))))
}

fn write_cell(cell: &str, table: &mut String) {
    if cell.contains(['\t', '\n', '\r']) || cell.trim_start().starts_with('"') {
        let quoted = cell.replace('"', "\"\"").replace("\r\n", "\n").replace('\r', "\n");
        table.extend(["\"", &quoted, "\""]);
    } else {
        table.push_str(cell);
    }
    table.push('\t');
}
