//! One error in a table of limits.

use super::Composer;
use super::formulas::{Draft, typed, value_of};
use super::limits::Ledger;
use super::sheet::Sheet;
use super::words::lines;
use crate::document::math::Math;
use crate::document::notation::{self, amount_inline, break_row, equals, indexed};
use crate::document::phrases::{self as p, Piece};
use crate::document::tree::{Block, Cell, Inline};
use crate::evaluate::{Case, Detail, Size, Stated, reserved};
use crate::expr::{Expr, Form, Operator};
use crate::procedure::{Component, Constant, Way};

/// The room of the formula, in em.
const CELL: f64 = 13.0;

/// A component or a member, found again at each point.
#[derive(Clone)]
struct Entry<'a> {
    sheet: Sheet<'a>,
    measurand: usize,
    row: usize,
    /// The way down through groups; empty for the component itself.
    path: Vec<usize>,
    component: &'a Component,
    number: String,
    constants: Vec<&'a Constant>,
    is_left_out: bool,
}

impl Entry<'_> {
    fn size<'c>(&self, case: &'c Case) -> &'c Size {
        self.path.iter().fold(&case.rows[self.row].size, |size, index| &size.members()[*index])
    }

    fn result<'c>(&self, case: &'c Case) -> &'c Stated {
        if self.path.is_empty() {
            &case.measurands[self.measurand].effects[self.row].contribution
        } else {
            &self.size(case).u
        }
    }

    /// What the component's size is multiplied by.
    fn factor(&self) -> Option<Expr> {
        let effect = &self.sheet.case.measurands[self.measurand].effects[self.row];
        let is_sign = effect.sensitivity.si < 0.0 && self.size(self.sheet.case).counts();
        let factor = match effect.formula.form() {
            Form::Negate(inner) if is_sign && inner.names().is_empty() => inner.clone(),
            _ if is_sign => effect.formula.clone().call(crate::expr::Function::Abs),
            _ => effect.formula.clone(),
        };
        (self.path.is_empty() && !factor.is_one()).then_some(factor)
    }
}

impl<'a> Composer<'a> {
    /// Gives the row's symbol.
    pub(super) fn limit_rows(
        &mut self,
        ledger: &mut Ledger,
        sheet: Sheet<'a>,
        measurand: usize,
        row: usize,
    ) -> Math {
        let component = sheet.component_of(row);
        let counter = if matches!(component.way, Way::KnownError(_)) {
            &mut ledger.known_errors
        } else {
            &mut ledger.limits
        };
        *counter += 1;
        let entry = Entry {
            sheet,
            measurand,
            row,
            path: Vec::new(),
            component,
            number: counter.to_string(),
            constants: component.constants.iter().collect(),
            is_left_out: false,
        };
        self.entry_rows(ledger, &entry)
    }

    fn entry_rows(&mut self, ledger: &mut Ledger, entry: &Entry<'a>) -> Math {
        let (component, sheet) = (entry.component, entry.sheet);
        let letter = if matches!(component.way, Way::KnownError(_)) { "ε" } else { "Δ" };
        let symbol = component
            .symbol
            .as_ref()
            .and_then(|symbol| self.latex(symbol))
            .unwrap_or_else(|| indexed(letter, &entry.number));
        let size = entry.size(sheet.case);
        self.with_raw_data(component, size, |composer| {
            let mut symbols = Vec::new();
            for (index, member) in component.members().iter().enumerate() {
                let is_left_out = sheet.cases.iter().all(|case| matches!(entry.size(case).detail, Detail::Members { largest: Some(largest), .. } if largest != index));
                let constants = entry.constants.iter().copied().chain(member.constants.iter()).collect();
                let inner = Entry { path: [&entry.path[..], &[index]].concat(), component: member, number: format!("{},{}", entry.number, index + 1), constants, is_left_out, ..entry.clone() };
                symbols.push(composer.entry_rows(ledger, &inner));
            }
            let on = composer.aside(sheet.case.rows[entry.row].of.iter().filter(|_| component.of.len() > 1).map(|name| composer.symbols.get(name)));
            let item = composer.phrase(p::ERROR_ITEM, &[&[composer.inlines(&component.source), on].concat(), &symbol]);
            let remark = composer.remark(component);
            let row = if let Way::Negligible(reason) = &component.way {
                let is_bare = ["略", "忽略", "忽略不计"].contains(&reason.text.trim());
                let content = if is_bare { composer.inlines(reason) } else { composer.phrase(p::OMITTED, &[&composer.inlines(reason)]) };
                vec![item.into(), Cell { content: lines([content, remark]), span: 3 }]
            } else {
                let left_out = composer.aside(entry.is_left_out.then(|| composer.words(p::LEFT_OUT)));
                let result = [composer.by_point(sheet, |case| vec![ledger.figure(entry.result(case))]), left_out].concat();
                let formula = lines([composer.entry_formula(entry, &symbol, symbols), remark]);
                [item, formula, composer.raw_data(entry), result].map(|content| composer.cell(content)).to_vec()
            };
            ledger.rows.push(row);
        });
        symbol
    }

    /// A component's `text`, which must fit in a cell.
    fn remark(&self, component: &Component) -> Vec<Inline> {
        let paragraph = |block: Block| match (block, &component.text) {
            (Block::Paragraph(inlines), _) => Some(inlines),
            (_, text) => {
                let message = crate::diagnostic::say!(
                    "in a table of limits, a component's `text` can hold only paragraphs",
                    "在误差表中，分量的 `text` 只能包含段落"
                );
                let hint = crate::diagnostic::say!(
                    "move lists, tables, figures and displayed formulas to the section's `text`",
                    "请把列表、表、图和独立公式移到章节的 `text` 中"
                );
                self.keep(Err(
                    crate::diagnostic::Diagnostic::error(&text.as_ref()?.span, message).hint(hint)
                ))
            }
        };
        lines(self.read_prose(component.text.as_ref()).into_iter().filter_map(paragraph))
    }

    /// The limit as typed, times its count and its factor.
    fn entry_draft(entry: &Entry<'_>, case: &Case) -> Draft {
        let draft = Draft::of(&entry.size(case).working).expanding(reserved::SIZE);
        let formula =
            entry.factor().into_iter().fold(draft.working.formula.clone(), |formula, factor| {
                factor.binary(Operator::Multiply, formula)
            });
        draft.is(formula).naming(reserved::SIZE, Math::symbol("U"))
    }

    fn entry_formula(&self, entry: &Entry<'_>, symbol: &Math, members: Vec<Math>) -> Vec<Inline> {
        let (size, draft) =
            (entry.size(entry.sheet.case), Self::entry_draft(entry, entry.sheet.case));
        let formula = &draft.working.formula;
        let right = match &size.detail {
            Detail::Members { .. } => {
                let own = self
                    .group_steps(size, members, &entry.sheet.budget.settings.component_rule())
                    .remove(0);
                Some(notation::joined(
                    '×',
                    entry.factor().map(|factor| self.expression(&factor)).into_iter().chain([own]),
                ))
            }
            Detail::From(_) if formula.size() == 1 => None,
            _ => formula.as_amount().is_none().then(|| self.drafted(&draft, formula)),
        };
        let equation =
            right.map(|right| break_row(equals(symbol.clone(), right), CELL)).unwrap_or_default();
        let origin = self.by_point(entry.sheet, |case| match entry.size(case).detail {
            Detail::From(origin) => {
                self.phrase(p::TAKEN_FROM, &[&Math::symbol("U"), &self.origin(origin)])
            }
            _ => Vec::new(),
        });
        let meanings = formula.names().into_iter().filter_map(|name| {
            Some(self.phrase(
                p::MEANS,
                &[&self.symbols.get(name), &self.meaning(name, &entry.constants)?],
            ))
        });
        lines(equation.into_iter().map(|line| line.inlines()).chain([origin]).chain(meanings))
    }

    /// The values of the formula's names; where it has none, the amounts in it.
    fn raw_data(&self, entry: &Entry<'_>) -> Vec<Inline> {
        let sheet = entry.sheet;
        let formula = Self::entry_draft(entry, sheet.case).working.formula;
        let names = formula.names();
        let own = entry
            .size(sheet.case)
            .working
            .scope
            .get(reserved::SIZE)
            .and_then(typed)
            .filter(|own| own.names().is_empty());
        let amounts = own.iter().flat_map(|own| {
            own.as_amount().map_or_else(
                || {
                    own.leaves()
                        .into_iter()
                        .filter_map(|leaf| {
                            if let Form::Amount(amount) = leaf {
                                Some(amount.clone())
                            } else {
                                None
                            }
                        })
                        .filter(|amount| !amount.unit.is_none())
                        .collect()
                },
                |amount| vec![amount],
            )
        });
        let amounts: Vec<Vec<Inline>> =
            amounts.map(|amount| amount_inline(&amount).inlines()).collect();
        let is_alone = amounts.len() + names.len() == 1;
        let value = |name: &str, case: &Case| match value_of(&entry.size(case).working.scope, name)
        {
            Some(value) if is_alone || name == reserved::SIZE => amount_inline(&value).inlines(),
            Some(value) => {
                equals(self.expression(&Expr::name(name)), notation::amount(&value)).inlines()
            }
            None => Vec::new(),
        };
        lines(
            amounts
                .into_iter()
                .chain(names.iter().map(|name| self.by_point(sheet, |case| value(name, case)))),
        )
    }
}
