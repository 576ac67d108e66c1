//! The filled cells of one sheet.

use std::collections::VecDeque;
use std::fs::File;
use std::io::{BufReader, Seek};
use std::ops::Range;

use calamine::{Data, DataRef, Ods, Reader as _, SheetType, SheetVisible, Xlsx};

use super::cell::{self, NOT_CALCULATED};
use super::size::{self, Kind, MOST_BYTES, MOST_CELLS};
use crate::guard::{Fault, refuse_records};
use crate::{Fields, RecordError};

struct Cell {
    row: u32,
    column: u32,
    text: Range<u32>,
}

#[derive(Default)]
pub(super) struct Sheet {
    cells: VecDeque<Cell>,
    /// The text of the cells, end to end.
    text: String,
    /// The columns to write, in order.
    columns: Vec<u32>,
    rows: usize,
    /// What ended the sheet early.
    pub(super) fault: Option<RecordError>,
}

impl Sheet {
    /// Reads the cells. After a fault, the rows before the last are kept.
    pub(super) fn read(&mut self, mut file: File, fields: &Fields) -> Result<(), Fault> {
        refuse_records(fields, "a workbook")?;
        let kind = size::check(&mut file)?;
        file.rewind().map_err(Fault::damaged)?;
        let outcome = match kind {
            Kind::Xlsx => self.read_xlsx(file, fields),
            Kind::Ods => self.read_ods(file, fields),
        };
        if let (Err(_), Some(last)) = (&outcome, self.cells.back().map(|cell| cell.row)) {
            self.cells.retain(|cell| cell.row < last);
        }
        self.cells.make_contiguous().sort_by_key(|cell| (cell.row, cell.column));
        // Without a header the letters name the columns, so an empty one keeps its place.
        if let (false, Some(&last)) = (fields.has_header, self.columns.last()) {
            self.columns = (0..=last).collect();
        }
        if self.rows.saturating_mul(self.columns.len()) > MOST_CELLS {
            self.cells.clear();
            return Err(size::too_large());
        }
        outcome
    }

    fn read_xlsx(&mut self, file: File, fields: &Fields) -> Result<(), Fault> {
        let mut book = Xlsx::new(BufReader::new(file)).map_err(Fault::damaged)?;
        let name = choose(book.sheets_metadata(), fields)?;
        let mut cells = book.worksheet_cells_reader(&name).map_err(Fault::damaged)?;
        while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(Fault::damaged)? {
            match cell.value {
                DataRef::Empty if cell.formula.is_some() => self.add(cell.pos, NOT_CALCULATED)?,
                value => self.add(cell.pos, &cell::text(&value))?,
            }
        }
        Ok(())
    }

    fn read_ods(&mut self, file: File, fields: &Fields) -> Result<(), Fault> {
        let mut book = Ods::new(BufReader::new(file)).map_err(Fault::damaged)?;
        let name = choose(book.sheets_metadata(), fields)?;
        let range = book.worksheet_range(&name).map_err(Fault::damaged)?;
        let (top, left) = range.start().unwrap_or_default();
        for (row, column, value) in range.used_cells() {
            let place = (top + row as u32, left + column as u32);
            match value {
                Data::Float(number) => self.add(place, &cell::text(&DataRef::Float(*number)))?,
                Data::DateTimeIso(date) if !date.contains('T') => {
                    self.add(place, &format!("{date}T00:00:00"))?;
                }
                other => self.add(place, &other.to_string())?,
            }
        }
        Ok(())
    }

    fn add(&mut self, (row, column): (u32, u32), text: &str) -> Result<(), Fault> {
        if text.is_empty() {
            return Ok(());
        }
        if self.text.len() + text.len() > MOST_BYTES || self.cells.len() == MOST_CELLS {
            self.cells.clear();
            return Err(size::too_large());
        }
        if let Err(place) = self.columns.binary_search(&column) {
            self.columns.insert(place, column);
        }
        self.rows += usize::from(self.cells.back().is_none_or(|last| last.row != row));
        let start = self.text.len() as u32;
        self.text += text;
        self.cells.push_back(Cell { row, column, text: start..self.text.len() as u32 });
        Ok(())
    }

    /// Appends the next row that has a cell, and gives its number, from 1.
    pub(super) fn write_next_row(&mut self, line: &mut String) -> Option<u64> {
        let row = self.cells.front()?.row;
        for (place, &column) in self.columns.iter().enumerate() {
            if place > 0 {
                line.push('\t');
            }
            // A damaged sheet may give a cell twice.
            let mut text = "";
            while let Some(cell) =
                self.cells.pop_front_if(|cell| (cell.row, cell.column) == (row, column))
            {
                text = &self.text[cell.text.start as usize..cell.text.end as usize];
            }
            write_cell(text, line);
        }
        line.push('\n');
        Some(u64::from(row) + 1)
    }
}

fn write_cell(text: &str, line: &mut String) {
    if text.contains(['\t', '\n', '\r']) || text.trim_start().starts_with('"') {
        let text = text.replace('"', "\"\"").replace("\r\n", "\n").replace('\r', "\n");
        line.extend(["\"", &text, "\""]);
    } else {
        line.push_str(text);
    }
}

/// The name of the sheet that is asked for, or else of the first that a user would see.
fn choose(sheets: &[calamine::Sheet], fields: &Fields) -> Result<String, Fault> {
    let tables = || sheets.iter().filter(|sheet| sheet.typ == SheetType::WorkSheet);
    let Some(wanted) = &fields.sheet else {
        let first =
            tables().find(|sheet| sheet.visible == SheetVisible::Visible).or(tables().next());
        return first
            .map(|sheet| sheet.name.clone())
            .ok_or_else(|| Fault::damaged("it has no sheet"));
    };
    let is_alike = |name: &str| name.trim().to_lowercase() == wanted.trim().to_lowercase();
    let exact = tables().find(|sheet| sheet.name == *wanted);
    match exact.or_else(|| tables().find(|sheet| is_alike(&sheet.name))) {
        Some(sheet) => Ok(sheet.name.clone()),
        None => {
            let names = Vec::from_iter(tables().map(|sheet| format!("'{:.40}'", sheet.name)));
            let problem =
                format!("there is no sheet '{wanted}': the sheets are {}", names.join(", "));
            Err(RecordError::Fields(problem).into())
        }
    }
}
