//! The table of error limits: item and symbol, formula, raw data, result.

use super::Composer;
use super::conclusion::plus_minus;
use super::formulas::{Draft, MOST_TERMS, total};
use super::sheet::{self, Sheet, shown};
use super::tables::{common_unit, over_unit, without_unit};
use super::words::lines;
use crate::document::math::Math;
use crate::document::notation::{amount_inline, break_row, equals, joined, squared, sum};
use crate::document::phrases::{self as p, Piece};
use crate::document::tree::{Alignment, Cell, Inline};
use crate::evaluate::{Case, Detail, Stated};
use crate::expr::Expr;
use crate::procedure::Section;
use crate::quantity::Unit;

/// The room of the formula and the raw data together, in em.
const WIDE_CELL: f64 = 19.0;
/// Beyond this many terms, the symbols are a Σ.
const MOST_NAMED: usize = 3;

/// A table in the making. Budgets that share it number their limits through.
pub(super) struct Ledger {
    /// The unit in the head of the results, when they all have one.
    pub unit: Option<Unit>,
    pub rows: Vec<Vec<Cell>>,
    pub limits: usize,
    pub known_errors: usize,
}

impl Ledger {
    pub fn figure(&self, figure: &Stated) -> Inline {
        if self.unit.as_ref() == Some(&figure.unit) {
            without_unit(&shown(figure))
        } else {
            amount_inline(&shown(figure))
        }
    }
}

impl<'a> Composer<'a> {
    /// `members` are the budgets of the table: the section itself, or its sections.
    pub(super) fn limits(&mut self, section: &'a Section, members: &'a [Section]) {
        let sheets: Vec<(&Section, Sheet)> = members
            .iter()
            .filter_map(|member| Some((member, self.sheet(member.budget?))))
            .collect();
        for (member, sheet) in &sheets {
            self.enter(member);
            self.prose(member.text.as_ref().filter(|_| section.shares_table));
            self.prose(sheet.budget.method.as_ref());
            self.equations(*sheet);
        }
        let measurands =
            || sheets.iter().flat_map(|(_, sheet)| sheet.cases).flat_map(|case| &case.measurands);
        let unit = common_unit(measurands().map(|measurand| &measurand.unit))
            .filter(|_| measurands().all(|measurand| measurand.second_unit.is_none()));
        let mut ledger = Ledger { unit, rows: Vec::new(), limits: 0, known_errors: 0 };
        for (member, sheet) in &sheets {
            self.enter(member);
            let title = member
                .title
                .as_ref()
                .filter(|_| section.shares_table)
                .map(|title| self.inlines(title));
            for index in 0..sheet.case.measurands.len() {
                let symbols: Vec<Math> = (0..sheet.case.rows.len())
                    .map(|row| self.limit_rows(&mut ledger, *sheet, index, row))
                    .collect();
                self.total_rows(&mut ledger, *sheet, index, &symbols, title.as_ref());
            }
            self.aliases.extend(
                ["", "table"]
                    .map(|name| (self.key(name), super::outline::key(section.serial, "table"))),
            );
        }
        self.enter(section);
        let title = section.title.as_ref().map(|title| self.inlines(title));
        let (lead, caption) = if title.is_some() {
            (p::LIMITS_IN, p::LIMITS_CAPTION)
        } else {
            (p::UNTITLED_LIMITS_IN, p::UNTITLED_LIMITS_CAPTION)
        };
        let title = title.unwrap_or_default();
        self.say(lead, &[&title, &self.see("table")]);
        let results =
            over_unit(self.words(p::RESULT_HEAD), &ledger.unit.unwrap_or_else(Unit::none));
        let header = [
            self.words(p::ERROR_HEAD),
            self.words(p::FORMULA_HEAD),
            self.words(p::DATA_HEAD),
            results,
        ]
        .map(Cell::from)
        .to_vec();
        let columns =
            vec![Alignment::Left, Alignment::Centre, Alignment::Centre, Alignment::Centre];
        self.grid("table", self.phrase(caption, &[&title]), columns, header, ledger.rows);
        for (member, sheet) in sheets {
            self.enter(member);
            self.limit_verdicts(
                sheet,
                member
                    .title
                    .as_ref()
                    .filter(|_| section.shares_table)
                    .map(|title| self.inlines(title)),
            );
        }
        self.enter(section);
    }

    /// One line when the points agree, and otherwise a labelled line for each.
    pub(super) fn by_point(
        &self,
        sheet: Sheet<'_>,
        content: impl Fn(&Case) -> Vec<Inline>,
    ) -> Vec<Inline> {
        let all: Vec<Vec<Inline>> = sheet.cases.iter().map(content).collect();
        if all.iter().all(|own| *own == all[0]) {
            return all[0].clone();
        }
        lines(
            sheet
                .budget
                .points
                .iter()
                .zip(all)
                .map(|(point, own)| self.phrase(p::LABELLED, &[&self.label(point), &own])),
        )
    }

    fn total_row(
        &self,
        ledger: &mut Ledger,
        item: Vec<Inline>,
        formula: Vec<Inline>,
        result: Vec<Inline>,
    ) {
        ledger.rows.push(vec![item.into(), Cell { content: formula, span: 2 }, result.into()]);
    }

    fn total_rows(
        &self,
        ledger: &mut Ledger,
        sheet: Sheet<'_>,
        index: usize,
        symbols: &[Math],
        title: Option<&Vec<Inline>>,
    ) {
        let (first, rule) = (&sheet.case.measurands[index], sheet.budget.settings.expanded_rule());
        let symbol = self.expanded_symbol(sheet, first, false);
        let counted: Vec<usize> =
            (0..symbols.len()).filter(|row| sheet.case.rows[*row].size.counts()).collect();
        let steps = |case: &Case| {
            let (mut draft, measurand) = (Draft::bare(), &case.measurands[index]);
            let mut names: Vec<Expr> = counted
                .iter()
                .map(|row| {
                    draft.figure(symbols[*row].clone(), &measurand.effects[*row].contribution)
                })
                .collect();
            let formula = if names.len() == 1 {
                names.remove(0)
            } else {
                total(names.into_iter().map(Expr::squared)).sqrt()
            };
            self.steps(&draft.is(formula), &measurand.expanded, Some(&rule))
        };
        let general = squared(super::readings::running(Math::symbol("Δ"), "i"));
        let general = if counted.len() == symbols.len() {
            sum("i", ledger.limits + 1 - counted.len(), Math::number(ledger.limits), general)
        } else {
            Math::Large { sign: '∑', below: None, above: None, operand: Box::new(general) }
        };
        let named =
            if counted.len() <= MOST_NAMED { steps(sheet.case).remove(0) } else { general.root() };
        let numbers = |case: &Case| {
            lines(break_row(steps(case).swap_remove(1), WIDE_CELL).into_iter().map(|line| {
                if sheet.cases.len() == 1 { Math::row([Math::Operator('='), line]) } else { line }
                    .inlines()
            }))
        };
        let numbers = if (2..=MOST_TERMS).contains(&counted.len()) {
            self.by_point(sheet, numbers)
        } else {
            Vec::new()
        };
        let result = self.by_point(sheet, |case| {
            let measurand = &case.measurands[index];
            [
                vec![ledger.figure(&measurand.expanded)],
                self.aside(measurand.second_unit.iter().map(|(_, figure)| sheet::text(figure))),
            ]
            .concat()
        });
        let conversion =
            first.second_unit.iter().filter(|(working, _)| working.formula.size() > 1).map(
                |(working, figure)| {
                    let draft = Draft::of(working)
                        .naming(crate::evaluate::reserved::EXPANDED, symbol.clone());
                    let steps = self.steps(&draft, figure, Some(&rule.clone().in_digits()));
                    joined('=', steps.into_iter().take(if sheet.cases.len() == 1 { 3 } else { 1 }))
                        .inlines()
                },
            );
        let item = self.phrase(
            if title.is_some() { p::TITLED_UNCERTAINTY_ROW } else { p::UNCERTAINTY_ROW },
            &[&title.cloned().unwrap_or_default(), &symbol],
        );
        self.total_row(
            ledger,
            item,
            lines([equals(symbol.clone(), named).inlines(), numbers].into_iter().chain(conversion)),
            result,
        );

        let known = symbols
            .iter()
            .zip(&sheet.case.rows)
            .filter(|(_, row)| matches!(row.size.detail, Detail::KnownError))
            .map(|(symbol, _)| symbol.clone());
        if first.known_error.is_some() {
            let (e, accuracy) = (Math::symbol("e"), Math::symbol("A"));
            let result = self.by_point(sheet, |case| {
                case.measurands[index]
                    .known_error
                    .iter()
                    .map(|error| ledger.figure(error))
                    .collect()
            });
            self.total_row(
                ledger,
                self.phrase(p::KNOWN_ERROR_ROW, &[&e]),
                equals(e.clone(), joined('+', known)).inlines(),
                result,
            );
            let bare = |figure: &Stated| {
                if ledger.unit.is_some() { figure.bare() } else { figure.clone() }
            };
            let result = self.by_point(sheet, |case| {
                case.measurands[index]
                    .known_error
                    .iter()
                    .map(|error| {
                        Inline::Math(plus_minus(
                            &bare(error),
                            &bare(&case.measurands[index].expanded),
                        ))
                    })
                    .collect()
            });
            self.total_row(
                ledger,
                self.phrase(p::ACCURACY_ROW, &[&accuracy]),
                equals(accuracy, joined('±', [e, symbol])).inlines(),
                result,
            );
        }
    }

    fn limit_verdicts(&mut self, sheet: Sheet<'_>, title: Option<Vec<Inline>>) {
        for (point, case) in sheet.points() {
            for (measurand, verdict) in case
                .measurands
                .iter()
                .filter_map(|measurand| Some((measurand, measurand.verdict.as_ref()?)))
            {
                self.target(point, verdict);
                let label =
                    self.list(p::COMMA, [title.clone().unwrap_or_default(), self.label(point)]);
                let at =
                    if label.is_empty() { label } else { self.phrase(p::SOURCE_LEAD, &[&label]) };
                self.paragraph([
                    at,
                    self.verdict(self.expanded_symbol(sheet, measurand, false), measurand),
                ]);
            }
        }
    }
}
