//! Readings from CSV, TSV and XLSX files.

mod column;
mod delimited;
mod fault;
mod grid;
mod header;
mod number_format;
mod range;
#[cfg(test)]
mod tests;
mod workbook;

use std::sync::{Arc, Mutex, PoisonError};

use super::decode::decode;
use super::project::LARGEST_TEXT;
use super::{Project, ProjectPath, Scalar, Unreadable};
use crate::diagnostic::{Diagnostic, Errors, Span, say};
use fault::Fault;
use grid::{Cell, Grid};

/// A wrong column has a fault in every row.
const MOST_FAULTS: usize = 10;

/// Which cells of a data file hold the readings.
#[derive(Clone, Debug)]
pub struct Selection {
    /// Where the procedure asks for them.
    pub at: Span,
    pub sheet: Option<Scalar>,
    pub column: Option<Scalar>,
    pub range: Option<Scalar>,
}

#[derive(Clone, Debug)]
pub struct Column {
    /// From the header, or from a row of units under it. It may be no known unit.
    pub unit: Option<Scalar>,
    /// Each starts with a number and may carry a unit.
    pub cells: Vec<Scalar>,
}

/// The cells that a selection covers.
#[derive(Default)]
struct Picked<'a> {
    unit: Option<(String, &'a Cell)>,
    cells: Vec<&'a Cell>,
    faults: Vec<(Fault, Cell)>,
}

/// The table read last: a procedure often takes many columns from one file.
#[derive(Default)]
pub(super) struct LastTable(Mutex<Option<(Origin, Arc<[Grid]>)>>);

/// A file's path and bytes, and the sheet asked for.
type Origin = (ProjectPath, Vec<u8>, Option<String>);

impl Project {
    pub fn column(&self, path: &ProjectPath, selection: &Selection) -> Result<Column, Errors> {
        let at = &selection.at;
        let grids = self.grids(path, selection)?;
        let grid = choose(&grids, &self.name(path), selection)?;
        let picked = match (&selection.column, &selection.range) {
            (Some(name), None) => column::named(grid, name)?,
            (None, Some(range)) => range::pick(grid, range)?,
            (None, None) => column::only(grid, at)?,
            (Some(_), Some(range)) => {
                let message =
                    say!("give `column` or `range`, not both", "`column` 与 `range` 只能写一个");
                return Err(Diagnostic::error(&range.span, message)
                    .hint(say!("remove one", "请删去一个"))
                    .into());
            }
        };
        picked.into_column(grid, at)
    }

    fn grids(&self, path: &ProjectPath, selection: &Selection) -> Result<Arc<[Grid]>, Diagnostic> {
        let bytes = self.read(path, workbook::LARGEST, Some(&selection.at))?;
        let origin =
            (path.clone(), bytes, selection.sheet.as_ref().map(|sheet| sheet.text.clone()));
        let last = || self.last_table.0.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some((_, grids)) = last().as_ref().filter(|(known, _)| *known == origin) {
            return Ok(Arc::clone(grids));
        }
        let grids = read_grids(self.name(path), &origin.1, selection).map_err(|mut error| {
            error.span.get_or_insert_with(|| selection.at.clone());
            error
        });
        let grids: Arc<[Grid]> = grids?.into();
        *last() = Some((origin, Arc::clone(&grids)));
        Ok(grids)
    }
}

/// The only sheet, or the only one that has the column.
fn choose<'a>(
    grids: &'a [Grid],
    name: &str,
    selection: &Selection,
) -> Result<&'a Grid, Diagnostic> {
    let has_column = |grid: &&Grid| {
        grids.len() == 1
            || selection
                .column
                .as_ref()
                .is_some_and(|name| !column::headers(grid, &name.text).is_empty())
    };
    if let [only] = grids.iter().filter(has_column).collect::<Vec<_>>()[..] {
        return Ok(only);
    }
    let sheets = grids
        .iter()
        .filter_map(|grid| grid.name.strip_prefix(name)?.strip_prefix('[')?.strip_suffix(']'));
    let list = sheets.collect::<Vec<_>>().join("`, `");
    let error = Diagnostic { span: Some(selection.at.clone()), ..workbook::several_sheets(name) };
    Err(error.hint(say!("those with data are `{list}`", "有数据的工作表是 `{list}`")))
}

/// Goes by the bytes: instruments export text under the name `.xls`.
fn read_grids(name: String, bytes: &[u8], selection: &Selection) -> Result<Vec<Grid>, Diagnostic> {
    if bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xD0\xCF\x11\xE0") {
        return workbook::read(&name, bytes, selection.sheet.as_ref());
    }
    if let Some(sheet) = &selection.sheet {
        let message =
            say!("`{name}` is not a workbook and has no sheets", "`{name}` 不是工作簿，没有工作表");
        return Err(
            Diagnostic::error(&sheet.span, message).hint(say!("remove `sheet`", "请删去 `sheet`"))
        );
    }
    if bytes.len() as u64 > LARGEST_TEXT {
        return Err(Unreadable::TooLarge { limit: LARGEST_TEXT }.explain(&name));
    }
    Ok(vec![delimited::read(decode(name, bytes)?)?])
}

impl<'a> Picked<'a> {
    fn refuse(&mut self, fault: Fault, cell: &Cell) {
        if self.faults.len() < MOST_FAULTS {
            self.faults.push((fault, cell.clone()));
        }
    }

    /// Takes a cell as a reading. `header` is the one above it, if there is one.
    fn take(&mut self, grid: &Grid, cell: &'a Cell, header: Option<&Cell>) {
        match cell.fault().or_else(|| grid.is_split(cell, header).then_some(Fault::SplitAtComma)) {
            Some(fault) => self.refuse(fault, cell),
            None => self.cells.push(cell),
        }
    }

    fn into_column(self, grid: &Grid, at: &Span) -> Result<Column, Errors> {
        let place = |cell: &Cell| grid.spans(&[cell], at).pop().unwrap_or_else(|| at.clone());
        if !self.faults.is_empty() {
            return Err(self
                .faults
                .iter()
                .map(|(fault, cell)| fault.explain(cell, &place(cell)))
                .collect());
        }
        let name = &grid.name;
        if self.cells.is_empty() {
            let message = say!(
                "there are no readings in this part of `{name}`",
                "`{name}` 的这一部分没有读数"
            );
            let hint =
                say!("check that the file was saved with its data", "请确认文件已连同数据一起保存");
            return Err(Diagnostic::error(at, message).hint(hint).into());
        }
        let cells = self.cells.iter().zip(grid.spans(&self.cells, at));
        Ok(Column {
            unit: self.unit.map(|(text, cell)| Scalar { text, span: place(cell) }),
            cells: cells.map(|(cell, span)| Scalar { text: cell.text.clone(), span }).collect(),
        })
    }
}
