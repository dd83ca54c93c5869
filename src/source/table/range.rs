//! The readings in a range of cells, row by row.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;

use super::Picked;
use super::fault::Fault;
use super::grid::{Cell, Grid};
use super::header;
use crate::diagnostic::{Diagnostic, say};
use crate::source::Scalar;

pub(super) fn pick<'a>(grid: &'a Grid, typed: &Scalar) -> Result<Picked<'a>, Diagnostic> {
    let (rows, columns) = parse(&typed.text).ok_or_else(|| {
        let text = &typed.text;
        Diagnostic::error(
            &typed.span,
            say!("`{text}` is not a range of cells", "`{text}` 不是单元格区域"),
        )
        .hint(say!(
            "give the first and the last cell, as in `B2:B11`; a sheet goes under `sheet`",
            "请写出首尾单元格，如 `B2:B11`；工作表写在 `sheet` 中"
        ))
    })?;
    let (is_column, is_row) = (columns.start() == columns.end(), rows.start() == rows.end());
    let header = label_above(grid, *rows.start(), *columns.start());
    let mut picked = Picked::default();
    let mut gaps = Vec::new();
    let mut units = Vec::new();
    for row in grid.rows_from(*rows.start()).take_while(|row| rows.contains(&row[0].row)) {
        let mut expected = *columns.start();
        for cell in row.iter().filter(|cell| columns.contains(&cell.column)) {
            gaps.extend((cell.column > expected).then(|| cell.beside(expected)));
            gaps.drain(..).for_each(|gap| picked.refuse(Fault::Gap, &gap));
            picked.take(grid, cell, header);
            expected = cell.column + 1;
        }
        gaps.extend(columns.contains(&expected).then(|| row[0].beside(expected)));
        if !is_column {
            let label =
                row.iter().rev().find(|cell| cell.column < *columns.start() && cell.is_words());
            units.extend(label.and_then(unit_beside));
        }
    }
    // Readings need not fill the last row of a block.
    if (is_column || is_row) && !picked.cells.is_empty() {
        gaps.iter().for_each(|gap| picked.refuse(Fault::Gap, gap));
    }
    if units.is_empty() {
        units = units_above(grid, *rows.start(), &columns);
    }
    let mut units = units.into_iter();
    picked.unit = units.next().or_else(|| header::noted_unit(grid, *rows.start()));
    if let Some((_, other)) =
        units.find(|(unit, _)| picked.unit.as_ref().is_some_and(|(first, _)| first != unit))
    {
        picked.refuse(Fault::OtherUnit, other);
    }
    Ok(picked)
}

/// Rows and columns, from 0, of `B2:B11` or `$B$2:$B$11`.
fn parse(text: &str) -> Option<(RangeInclusive<usize>, RangeInclusive<usize>)> {
    let text = header::plain(text).replace('$', "").to_ascii_uppercase();
    let (first, last) = text.split_once(':').unwrap_or((&text, &text));
    let ((top, left), (bottom, right)) = (address(first)?, address(last)?);
    Some((top.min(bottom)..=top.max(bottom), left.min(right)..=left.max(right)))
}

fn address(text: &str) -> Option<(usize, usize)> {
    let (letters, digits) =
        text.split_at(text.find(|character: char| !character.is_ascii_uppercase())?);
    let letters = Some(letters).filter(|letters| letters.len() <= 3)?;
    let column =
        letters.bytes().fold(0, |column, letter| 26 * column + usize::from(letter - b'A') + 1);
    Some((digits.parse::<usize>().ok()?.checked_sub(1)?, column.checked_sub(1)?))
}

fn label_above(grid: &Grid, row: usize, column: usize) -> Option<&Cell> {
    grid.above(row).iter().rev().find(|cell| cell.column == column && cell.is_words())
}

/// The unit in the label of a row. A lone letter there is a name.
fn unit_beside(label: &Cell) -> Option<(String, &Cell)> {
    let lone = || header::lone_unit(&label.text).filter(|_| label.text.len() > 1);
    Some((lone().or_else(|| Some(header::split(&label.text)?.1))?, label))
}

/// The units in the nearest words above each column.
fn units_above<'a>(
    grid: &'a Grid,
    row: usize,
    columns: &RangeInclusive<usize>,
) -> Vec<(String, &'a Cell)> {
    let mut seen = BTreeSet::new();
    let above = grid.above(row).iter().rev();
    let labels = above.filter(|cell| {
        columns.contains(&cell.column) && cell.is_words() && seen.insert(cell.column)
    });
    let unit = |label: &'a Cell| {
        // `L` or `t` is a header, unless it stands in a row of units under a full row of headers.
        let upper = label.row.checked_sub(1).map_or(0, |row| grid.row(row).len());
        let is_unit = label.text.len() > 1 || upper >= grid.row(label.row).len().max(2);
        let lone = header::lone_unit(&label.text).filter(|_| is_unit);
        lone.map(|unit| (unit, label)).or_else(|| header::unit_of(grid, label))
    };
    labels.filter_map(unit).collect()
}
