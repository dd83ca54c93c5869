//! The cells of a table that are not empty, and where each one is.

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::Arc;

use super::fault::{Fault, of_text};
use crate::diagnostic::{SourceFile, Span};

/// How much blank text may be made up to put a workbook's cells at their rows and columns.
const MOST_PADDING: usize = 32 << 20;

#[derive(Clone, Debug, Default)]
pub(super) struct Cell {
    /// From 0, as is the column.
    pub row: usize,
    pub column: usize,
    pub text: String,
    /// What a workbook knows against the cell, whatever its text.
    pub flaw: Option<Fault>,
    /// In a text file.
    pub bytes: Range<usize>,
}

impl Cell {
    /// Why the cell is no reading.
    pub fn fault(&self) -> Option<Fault> {
        self.flaw.or_else(|| of_text(&self.text))
    }

    pub fn is_words(&self) -> bool {
        self.fault() == Some(Fault::Words)
    }

    /// As a spreadsheet names it: `B7`.
    pub fn address(&self) -> String {
        let mut letters = String::new();
        let mut rest = self.column + 1;
        while rest > 0 {
            letters.insert(0, char::from(b'A' + ((rest - 1) % 26) as u8));
            rest = (rest - 1) / 26;
        }
        format!("{letters}{}", self.row + 1)
    }

    /// The empty cell in another column of this row.
    pub fn beside(&self, column: usize) -> Self {
        Self { row: self.row, column, bytes: self.bytes.start..self.bytes.start, ..Self::default() }
    }
}

pub(super) struct Grid {
    pub name: String,
    /// By row, then by column.
    pub cells: Vec<Cell>,
    /// `None` for a workbook.
    pub file: Option<Arc<SourceFile>>,
}

impl Grid {
    /// The rows that are not empty, from one row on.
    pub fn rows_from(&self, first: usize) -> impl Iterator<Item = &[Cell]> {
        self.cells[self.cells.partition_point(|cell| cell.row < first)..]
            .chunk_by(|a, b| a.row == b.row)
    }

    pub fn above(&self, row: usize) -> &[Cell] {
        &self.cells[..self.cells.partition_point(|cell| cell.row < row)]
    }

    pub fn row(&self, row: usize) -> &[Cell] {
        &self.above(row + 1)[self.above(row).len()..]
    }

    pub fn cell(&self, row: usize, column: usize) -> Option<&Cell> {
        let index = self.cells.binary_search_by_key(&(row, column), |cell| (cell.row, cell.column));
        self.cells.get(index.ok()?)
    }

    /// Whether a decimal comma was taken for the separator before or after a cell.
    ///
    /// The signs are a row longer than its header, or a "number" such as the `012` of `70,012`.
    pub fn is_split(&self, cell: &Cell, header: Option<&Cell>) -> bool {
        let Some(file) = &self.file else { return false };
        let is_pair = |left: &Cell, right: &Cell| {
            file.text.get(left.bytes.end..right.bytes.start) == Some(",")
                && left
                    .text
                    .trim_start_matches(['-', '+'])
                    .bytes()
                    .all(|byte| byte.is_ascii_digit())
                && right.text.starts_with(|first: char| first.is_ascii_digit())
                && !right.text.contains(['.', ':', '/'])
        };
        let width = |row| self.row(row).last().map_or(0, |last| last.column);
        let overflows = header.is_some_and(|header| width(cell.row) > width(header.row));
        let before = cell.column.checked_sub(1).and_then(|column| self.cell(cell.row, column));
        let after = self.cell(cell.row, cell.column + 1);
        [before.zip(Some(cell)), Some(cell).zip(after)].into_iter().flatten().any(
            |(left, right)| {
                is_pair(left, right)
                    && (overflows || matches!(right.text.as_bytes(), [b'0', b'0'..=b'9', ..]))
            },
        )
    }

    /// The place of each cell, given in reading order. A workbook's are `name:row:column`.
    pub fn spans(&self, cells: &[&Cell], fallback: &Span) -> Vec<Span> {
        if let Some(file) = &self.file {
            return cells.iter().map(|cell| Span::new(file, cell.bytes.clone())).collect();
        }
        // Each column becomes a text of its own, with its cells on their lines and indented.
        let mut columns: BTreeMap<usize, (String, usize)> = BTreeMap::new();
        let mut padding = 0;
        let mut ranges = Vec::new();
        for cell in cells {
            let (text, row) = columns.entry(cell.column).or_default();
            let lines = cell.row.saturating_sub(*row);
            padding += lines + cell.column;
            if padding > MOST_PADDING {
                return vec![fallback.clone(); cells.len()];
            }
            *text +=
                &("\n".repeat(lines) + &" ".repeat(cell.column) + &cell.text.replace('\n', " "));
            *row = cell.row;
            ranges.push(text.len() - cell.text.len()..text.len());
        }
        let file = |(column, (text, _)): (usize, (String, usize))| {
            (column, SourceFile::new(&self.name, text + "\n"))
        };
        let files: BTreeMap<_, _> = columns.into_iter().map(file).collect();
        cells
            .iter()
            .zip(ranges)
            .map(|(cell, range)| Span::new(&files[&cell.column], range))
            .collect()
    }
}
