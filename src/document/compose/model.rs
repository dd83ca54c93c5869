//! The model, its legend, the estimate and the sensitivity coefficients.

use std::collections::BTreeSet;

use super::Composer;
use super::formulas::{Draft, value_of};
use super::sheet::Sheet;
use crate::document::math::{Math, Space};
use crate::document::notation::{LINE, joined, unit_inline, width};
use crate::document::phrases as p;
use crate::document::tree::{Block, Formula, Inline};
use crate::evaluate::{Stated, Working};
use crate::expr::Expr;

/// A derivative with more nodes than this is given by its value alone.
const LARGEST_SHOWN: usize = 400;

impl Composer<'_> {
    pub(super) fn model(&mut self, sheet: Sheet<'_>) {
        self.equations(sheet);
        self.example_point(sheet);
        self.estimates(sheet);
        self.sensitivities(sheet);
    }

    pub(super) fn example_point(&mut self, sheet: Sheet<'_>) {
        if sheet.budget.points[0].label.is_some() {
            self.say(p::EXAMPLE_POINT, &[&self.label(&sheet.budget.points[0])]);
        }
    }

    /// The last equation is `model`, and each is also known by its left side.
    pub(super) fn equations(&mut self, sheet: Sheet<'_>) {
        let model = &sheet.budget.model;
        let key = |index: usize| {
            if index + 1 == model.len() { "model" } else { &model[index].left.value }
        };
        match model.as_slice() {
            [] => return,
            [only] => self.say(
                p::MODEL_OF_ONE,
                &[
                    &self
                        .meaning(&only.left.value, &[])
                        .unwrap_or_else(|| self.words(p::MEASURAND)),
                    &self.see("model"),
                ],
            ),
            _ => self.say(p::MODEL_OF_SEVERAL, &[&self.see(key(0)), &self.see("model")]),
        }
        let mut entries = Vec::new();
        for (index, equation) in model.iter().enumerate() {
            self.numbered(
                key(index),
                self.symbols.get(&equation.left.value),
                vec![self.expression(&equation.right.value)],
            );
            for name in
                [equation.left.value.as_str()].into_iter().chain(equation.right.value.names())
            {
                if self.explained.insert(name.to_owned()) {
                    entries.push((self.symbols.get(name), self.explanation(sheet, name)));
                }
            }
        }
        self.legend(entries);
    }

    fn explanation(&self, sheet: Sheet<'_>, name: &str) -> Vec<Inline> {
        let budget = sheet.budget;
        let measurand =
            sheet.case.measurands.iter().find(|measurand| measurand.name.as_deref() == Some(name));
        let role = match measurand {
            Some(_) => p::MEASURAND,
            None if budget.model.iter().any(|equation| equation.left.value == name) => {
                p::INTERMEDIATE
            }
            None if budget.quantity(name).is_some() => p::INPUT_QUANTITY,
            None => p::CONSTANT,
        };
        let meaning = self.meaning(name, &[]).unwrap_or_else(|| self.words(role));
        let is_fixed = role == p::CONSTANT
            && sheet
                .cases
                .iter()
                .all(|case| case.scope.value(name) == sheet.case.scope.value(name));
        if let Some(value) = self.definition(&sheet.case.scope, name, &[]).filter(|_| is_fixed) {
            return self.phrase(p::TAKEN_AS, &[&meaning, &value]);
        }
        let unit = measurand
            .map(|measurand| sheet.value_unit(measurand))
            .or_else(|| Some(sheet.case.scope.value(name)?.unit.clone()));
        unit.filter(|unit| !unit.is_none()).map_or_else(
            || meaning.clone(),
            |unit| self.phrase(p::IN_UNIT, &[&meaning, &unit_inline(&unit)]),
        )
    }

    fn draft(sheet: Sheet<'_>, formula: &Expr) -> Draft {
        Draft::of(&Working::inside(&sheet.case.scope).is(formula.clone()))
    }

    fn estimates(&mut self, sheet: Sheet<'_>) {
        if sheet.case.measurands.iter().all(|measurand| measurand.value.is_none()) {
            return;
        }
        self.say(p::ESTIMATES, &[]);
        for equation in &sheet.budget.model {
            let name = &equation.left.value;
            let estimate = match sheet
                .case
                .measurands
                .iter()
                .find(|measurand| measurand.name.as_ref() == Some(name))
            {
                Some(measurand) => sheet.estimate(measurand),
                None => value_of(&sheet.case.scope, name).map(|amount| Stated {
                    si: amount.si().float(),
                    digits: amount.numeral.decimal(),
                    unit: amount.unit,
                }),
            };
            if let Some(estimate) = estimate {
                let mut steps =
                    self.steps(&Self::draft(sheet, &equation.right.value), &estimate, None);
                // The symbols stand just above.
                steps.drain(
                    ..usize::from(steps.len() > 1 && !equation.right.value.names().is_empty()),
                );
                self.display(self.symbols.get(name), steps);
            }
        }
    }

    fn sensitivities(&mut self, sheet: Sheet<'_>) {
        let mut seen = BTreeSet::new();
        let inputs: Vec<(usize, &String)> = sheet
            .case
            .rows
            .iter()
            .enumerate()
            .filter(|(_, row)| row.size.counts())
            .filter_map(|(index, row)| Some((index, row.of.as_ref()?)))
            .filter(|(_, name)| seen.insert(*name) && sheet.budget.results != [name.as_str()])
            .collect();
        if !inputs.is_empty() {
            self.say(p::SENSITIVITIES, &[]);
        }
        // Short ones share a line.
        let mut line: Vec<Math> = Vec::new();
        for (measurand, (row, input)) in sheet
            .case
            .measurands
            .iter()
            .flat_map(|measurand| inputs.iter().map(move |input| (measurand, input)))
        {
            let (effect, left) =
                (&measurand.effects[*row], self.sensitivity_symbol(sheet, measurand, *row));
            let mut steps =
                vec![self.symbols.derivative(measurand.name.as_deref().unwrap_or_default(), input)];
            if effect.formula.size() <= LARGEST_SHOWN {
                steps.extend(self.steps(
                    &Self::draft(sheet, &effect.formula),
                    &effect.sensitivity,
                    None,
                ));
            } else {
                steps.push(super::sheet::math(&effect.sensitivity));
            }
            let whole = joined('=', [left.clone()].into_iter().chain(steps.clone()));
            let is_short = effect.formula.names().is_empty() && width(&whole) < LINE / 2.5;
            if !is_short
                || line.iter().map(|part| width(part) + 2.0).sum::<f64>() + width(&whole) > LINE
            {
                self.side_by_side(&mut line);
            }
            if is_short { line.push(whole) } else { self.display(left, steps) }
        }
        self.side_by_side(&mut line);
    }

    pub(super) fn side_by_side(&mut self, line: &mut Vec<Math>) {
        if !line.is_empty() {
            let parts = line
                .drain(..)
                .flat_map(|part| [Math::Operator(','), Math::Space(Space::Wide), part])
                .skip(2);
            self.blocks.push(Block::Formula(Formula { math: Math::row(parts), label: None }));
        }
    }
}
