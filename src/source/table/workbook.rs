//! A sheet of an XLSX workbook.

use std::collections::BTreeSet;
use std::io::{Cursor, Read};

use calamine::{DataRef, Reader, SheetType, SheetVisible, Xlsx, XlsxError};
use zip::ZipArchive;

use super::fault::Fault;
use super::grid::{Cell, Grid};
use super::header::plain;
use super::number_format::NumberFormat;
use crate::diagnostic::{Diagnostic, say};
use crate::source::Scalar;

/// Of the file, and of all its parts unpacked.
pub(super) const LARGEST: u64 = 32 << 20;
pub(super) const MOST_CELLS: usize = 500_000;
/// One shared string can fill any number of cells, so each keeps only its start.
const LONGEST_CELL: usize = 100;
/// Without `sheet`. Many sheets may share one part, and each would be parsed anew.
const MOST_SEARCHED: usize = 3;

type Workbook<'a> = Xlsx<Cursor<&'a [u8]>>;

/// The sheet that is named, or else all that have data.
pub(super) fn read(
    name: &str,
    bytes: &[u8],
    sheet: Option<&Scalar>,
) -> Result<Vec<Grid>, Diagnostic> {
    let has_formulas = survey(name, bytes)?;
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(|_| unreadable(name))?;
    let sheets = workbook.sheets_metadata().to_vec();
    let sheets: Vec<_> = sheets.iter().filter(|sheet| sheet.typ == SheetType::WorkSheet).collect();
    let names = || sheets.iter().map(|sheet| sheet.name.as_str());
    let list = names().take(30).collect::<Vec<_>>().join("`, `");
    let hint = say!("its sheets are `{list}`", "其中的工作表有 `{list}`");
    if let Some(Scalar { text, span }) = sheet {
        let is_alike = |sheet: &&str| plain(sheet).to_lowercase() == plain(text).to_lowercase();
        let Some(found) = names().find(|sheet| sheet == text).or_else(|| names().find(is_alike))
        else {
            let message = say!("`{name}` has no sheet `{text}`", "`{name}` 中没有工作表 `{text}`");
            return Err(Diagnostic::error(span, message).suggest(text, names()).hint(hint));
        };
        return Ok(vec![read_sheet(&mut workbook, name, found, has_formulas)?]);
    }
    let visible: Vec<_> =
        sheets.iter().filter(|sheet| sheet.visible == SheetVisible::Visible).collect();
    if visible.len() > MOST_SEARCHED {
        return Err(several_sheets(name).hint(hint));
    }
    let grids =
        visible.iter().map(|sheet| read_sheet(&mut workbook, name, &sheet.name, has_formulas));
    let mut grids = grids.collect::<Result<Vec<_>, _>>()?;
    grids.retain(|grid| !grid.cells.is_empty());
    if grids.is_empty() {
        grids.push(Grid { name: name.to_owned(), cells: Vec::new(), file: None });
    }
    Ok(grids)
}

pub(super) fn several_sheets(name: &str) -> Diagnostic {
    Diagnostic::general(say!(
        "`{name}` has several sheets: choose one with `sheet`",
        "`{name}` 有多个工作表：请用 `sheet` 选定"
    ))
}

fn unreadable(name: &str) -> Diagnostic {
    let message =
        say!("cannot read `{name}` as an XLSX workbook", "无法把 `{name}` 作为 XLSX 工作簿读取");
    Diagnostic::general(message).hint(say!(
        "save it as .xlsx, without a password, or as CSV",
        "请将它另存为不带密码的 .xlsx 文件或 CSV 文件"
    ))
}

pub(super) fn too_many_cells(name: &str) -> Diagnostic {
    Diagnostic::general(say!(
        "`{name}` has more than the limit of {MOST_CELLS} cells",
        "`{name}` 的单元格超过了 {MOST_CELLS} 个的上限"
    ))
    .hint(say!("copy the readings to a new file", "请把读数复制到新的文件中"))
}

/// Unpacks every part once, as the sizes that an archive declares may be false.
///
/// Refuses what is too large before the slow parsing, and tells whether there may be formulas.
fn survey(name: &str, bytes: &[u8]) -> Result<bool, Diagnostic> {
    let too_large = || {
        let limit = LARGEST >> 20;
        let message = say!(
            "`{name}` unpacks to more than the limit of {limit} MiB",
            "`{name}` 解压后超过了 {limit} MiB 的上限"
        );
        Diagnostic::general(message)
            .hint(say!("copy the readings to a new workbook", "请把读数复制到新的工作簿中"))
    };
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(|_| unreadable(name))?;
    if archive.decompressed_size().is_some_and(|size| size > LARGEST.into()) {
        return Err(too_large());
    }
    let styles = (0..archive.len()).find(|index| {
        archive
            .name_for_index(*index)
            .and_then(Result::ok)
            .is_some_and(|part| part.to_lowercase().ends_with("styles.xml"))
    });
    let (mut left, mut cells, mut has_formulas) = (LARGEST, 0, false);
    for index in 0..archive.len() {
        let mut part = Vec::new();
        let packed = archive.by_index(index).map_err(|_| unreadable(name))?;
        packed.take(left + 1).read_to_end(&mut part).map_err(|_| unreadable(name))?;
        left = left.checked_sub(part.len() as u64).ok_or_else(too_large)?;
        if styles == Some(index) && styles_unpack_to(&part) > 8 * LARGEST {
            return Err(too_large());
        }
        let xml = String::from_utf8_lossy(&part);
        cells += xml.matches("</c>").take(MOST_CELLS + 1).count();
        if cells > MOST_CELLS {
            return Err(too_many_cells(name));
        }
        has_formulas = has_formulas || xml.contains("/f>") || xml.contains(":f>");
    }
    Ok(has_formulas)
}

/// A bound on the memory for styles, each of which gets its own copy of a font and a format.
fn styles_unpack_to(xml: &[u8]) -> u64 {
    let tags = || xml.split(|byte| *byte == b'<');
    let longest = tags().map(<[u8]>::len).max().unwrap_or(0) as u64;
    tags().count() as u64 * (longest + 200)
}

fn read_sheet(
    workbook: &mut Workbook<'_>,
    file: &str,
    sheet: &str,
    has_formulas: bool,
) -> Result<Grid, Diagnostic> {
    let name = format!("{file}[{sheet}]");
    let mut cells = cells(workbook, sheet, has_formulas)
        .map_err(|_| unreadable(file))?
        .ok_or_else(|| too_many_cells(&name))?;
    cells.sort_by_key(|cell| (cell.row, cell.column));
    Ok(Grid { name, cells, file: None })
}

/// `None` past the limit. Formulas and formats each take a pass over the sheet.
fn cells(
    workbook: &mut Workbook<'_>,
    sheet: &str,
    has_formulas: bool,
) -> Result<Option<Vec<Cell>>, XlsxError> {
    let mut formulas = BTreeSet::new();
    let mut reader = workbook.worksheet_cells_reader(sheet)?;
    while has_formulas && let Some(cell) = reader.next_cell_with_formula_metadata()? {
        formulas.extend(cell.formula.map(|_| cell.pos));
    }
    drop(reader);
    let mut reader = workbook.worksheet_cells_reader(sheet)?;
    let codes = reader.styles().iter().map(|style| style.number_format.as_ref());
    let formats: Vec<_> =
        codes.map(|code| code.map(|code| NumberFormat::parse(&code.format_code))).collect();
    let mut cells = Vec::new();
    while let Some((cell, style)) = reader.next_cell_with_style_id()? {
        let format = formats.get(style).cloned().flatten().unwrap_or_default();
        let (row, column) = cell.get_position();
        let (text, flaw) = show(cell.get_value(), &format, formulas.contains(&(row, column)));
        if !text.is_empty() {
            cells.push(Cell {
                row: row as usize,
                column: column as usize,
                text,
                flaw,
                bytes: 0..0,
            });
        }
        if cells.len() > MOST_CELLS {
            return Ok(None);
        }
    }
    Ok(Some(cells))
}

fn show(
    value: &DataRef<'_>,
    format: &NumberFormat,
    is_calculated: bool,
) -> (String, Option<Fault>) {
    let clipped = |text: &str| {
        let mut characters = text.chars();
        let start: String = characters.by_ref().take(LONGEST_CELL).collect();
        (start.trim().to_owned(), characters.next().map(|_| Fault::Words))
    };
    match value {
        DataRef::Int(number) => (format.show(*number as f64, false), None),
        DataRef::Float(number) => (format.show(*number, is_calculated), None),
        DataRef::String(text) => clipped(text),
        DataRef::SharedString(text) => clipped(text),
        DataRef::Bool(truth) => (truth.to_string().to_uppercase(), Some(Fault::TruthValue)),
        DataRef::DateTime(date) => (date.as_f64().to_string(), Some(Fault::Date)),
        DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => {
            (clipped(text).0, Some(Fault::Date))
        }
        DataRef::Error(error) => (error.to_string(), Some(Fault::ErrorValue)),
        DataRef::Empty if is_calculated => ("=".to_owned(), Some(Fault::NotCalculated)),
        DataRef::Empty => (String::new(), None),
    }
}
