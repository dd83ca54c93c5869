//! Lists of readings, typed or in a data file.

use super::Reader;
use super::values::{items, split};
use crate::diagnostic::{Spanned, say};
use crate::expr::parse_amount;
use crate::procedure::{Component, Readings, Way, keys};
use crate::quantity::typed::fold;
use crate::quantity::{Amount, Unit};
use crate::source::{Content, Node, Scalar, Selection};

/// A wrong list has a fault in every item.
const MOST_FAULTS: usize = 10;

/// How many readings a component has of its own.
pub(super) fn count(component: &Component) -> usize {
    match &component.way {
        Way::Readings { readings, .. } => {
            readings.iter().map(|readings| readings.values.len()).sum()
        }
        Way::Series { series, .. } => series.iter().map(|readings| readings.values.len()).sum(),
        Way::Fit(fit) => 2 * fit.x.readings.values.len(),
        _ => 0,
    }
}

/// Whether a comma between two digits is a decimal sign and not a separator.
fn has_decimal_comma(typed: &str, is_only_item: bool) -> bool {
    let text: Vec<char> = fold(typed).chars().collect();
    let is_glued = |index: usize| {
        index > 0
            && text[index - 1].is_ascii_digit()
            && text.get(index + 1).is_some_and(char::is_ascii_digit)
    };
    let (glued, spaced): (Vec<usize>, Vec<usize>) =
        (0..text.len()).filter(|index| text[*index] == ',').partition(|index| is_glued(*index));
    let has_other_separator =
        !is_only_item || !spaced.is_empty() || typed.contains(['、', ';', '；', ',', ' ']);
    let has_leading_zero =
        glued.iter().any(|index| matches!(text[index + 1..], ['0', '0'..='9', ..]));
    // In 1,435.2 the comma groups thousands, unless the number before it has a point too.
    let groups_thousands = glued.iter().any(|index| {
        let before = text[..*index].iter().rev().find(|character| !character.is_ascii_digit());
        before != Some(&'.')
            && text.get(index + 4) == Some(&'.')
            && text[index + 1..index + 4].iter().all(char::is_ascii_digit)
    });
    has_leading_zero
        || groups_thousands
        || (!glued.is_empty() && has_other_separator && !text.contains(&'.'))
}

/// Readings pasted with only spaces between them, told from `1 435` by their points.
fn spaced(scalar: Scalar) -> Vec<Scalar> {
    let words: Vec<&str> = scalar.text.split_whitespace().collect();
    let is_list = words.len() > 1 && words.iter().all(|word| word.contains(['.', '．']));
    if is_list { split(&scalar, char::is_whitespace) } else { vec![scalar] }
}

impl Reader<'_> {
    pub(super) fn readings(&mut self, node: &Node) -> Option<Readings> {
        let values = if let Content::Map(_) = node.content {
            self.data_file(node)?
        } else {
            self.typed_readings(items(node))?
        };
        if values.len() < 2 {
            return self.refuse(
                &node.span,
                say!("at least two readings are needed", "至少需要两个读数"),
                say!(
                    "list them as in `[10.01, 10.03, 10.02]`",
                    "请写成 `[10.01, 10.03, 10.02]` 的形式"
                ),
            );
        }
        Some(Readings { span: node.span.clone(), values })
    }

    fn typed_readings(&mut self, list: &[Node]) -> Option<Vec<Spanned<Amount>>> {
        let mut cells = Vec::new();
        for item in list {
            let scalar = self.scalar(item)?;
            if has_decimal_comma(&scalar.text, list.len() == 1) {
                return self.refuse(
                    &scalar.span,
                    say!("a comma here may be part of a number", "此处的逗号可能是数字的一部分"),
                    say!(
                        "write a decimal point, and put `, ` between readings",
                        "小数点请用 `.`，读数之间用 `, ` 分隔"
                    ),
                );
            }
            let parts = split(&scalar, |character| {
                matches!(character, '、' | '，' | ',' | '；' | ';' | '\n' | '\t')
            });
            cells.extend(parts.into_iter().flat_map(spaced).filter(|part| !part.text.is_empty()));
        }
        self.amounts(&cells)
    }

    fn amounts(&mut self, cells: &[Scalar]) -> Option<Vec<Spanned<Amount>>> {
        let (mut amounts, mut faults) = (Vec::new(), 0);
        for cell in cells {
            match self.keep(parse_amount(cell)) {
                Some(amount) => amounts.push(Spanned::new(amount, &cell.span)),
                None if faults + 1 == MOST_FAULTS => return None,
                None => faults += 1,
            }
        }
        (faults == 0).then_some(amounts)
    }

    fn data_file(&mut self, node: &Node) -> Option<Vec<Spanned<Amount>>> {
        let fields = self
            .fields(node, &[keys::DATA_FILE])
            .filter(|fields| !fields.has_unknown && !self.is_too_large())?;
        let [sheet, column, range] =
            ["sheet", "column", "range"].map(|key| self.optional(&fields, key, Self::scalar));
        let given = self.optional(&fields, "unit", Self::unit);
        let file = self.required(
            &fields,
            "file",
            say!("write `{{file: data.csv, column: …}}`", "请写成 `{{file: data.csv, column: …}}`"),
            Self::scalar,
        )?;
        let path = self.keep(self.file().join_relative(&file))?;
        let column = self
            .keep(self.project.column(&path, &Selection { at: file.span, sheet, column, range }))?;
        self.spend(column.cells.len() / 100, &node.span);
        let unit =
            match (column.unit.as_ref().map(|header| (header, Unit::parse(&header.text))), given) {
                (Some((_, Some(found))), Some(given)) if found != given.value => {
                    return self.refuse(
                        &given.span,
                        say!(
                            "the file says that the readings are in {found}",
                            "数据文件注明读数的单位是 {found}"
                        ),
                        say!("remove `unit`, or correct the header", "请删去 `unit`，或改正表头"),
                    );
                }
                (Some((header, None)), None) => {
                    let typed = &header.text;
                    return self.refuse(
                        &header.span,
                        say!(
                            "`{typed}` in the header is not a unit",
                            "表头中的 `{typed}` 不是计量单位"
                        ),
                        say!(
                            "correct it, or give `unit` beside `file`",
                            "请改正，或在 `file` 旁写上 `unit`"
                        ),
                    );
                }
                (found, given) => given
                    .map(|given| given.value)
                    .or(found.and_then(|(_, unit)| unit))
                    .unwrap_or_else(Unit::none),
            };
        let amounts = self.amounts(&column.cells)?;
        Some(
            amounts
                .into_iter()
                .map(|amount| Spanned { value: amount.value.or_unit(&unit), ..amount })
                .collect(),
        )
    }
}
