//! Type A evaluation: the readings and their standard deviation.

use super::Composer;
use super::component::Item;
use super::formulas::{Draft, MOST_TERMS, total};
use super::sheet::stating;
use super::tables::{Column, over_unit, without_unit};
use crate::document::math::{Accent, Math};
use crate::document::notation::{equals, joined, shown_digits, squared, sum, unit_inline};
use crate::document::phrases as p;
use crate::document::tree::{Alignment, Inline};
use crate::evaluate::{Detail, Sample, Stated, reserved};
use crate::expr::{Binding, Expr, Operator, Value};
use crate::quantity::{Decimal, Mode, Rule, Unit};

const MOST_LISTED: usize = 500;
const IN_A_ROW: usize = 5;

pub(super) fn mean_of(symbol: Math) -> Math {
    Math::Accent(Accent::Bar, Box::new(symbol))
}

pub(super) fn running(symbol: Math, index: &str) -> Math {
    symbol.subscript(Math::symbol(index))
}

/// Σ over i from 1 to n.
pub(super) fn over_readings(operand: Math) -> Math {
    sum("i", 1, Math::symbol("n"), operand)
}

/// (xᵢ − x̄).
pub(super) fn deviation_of(symbol: &Math) -> Math {
    joined('−', [running(symbol.clone(), "i"), mean_of(symbol.clone())]).fenced('(', ')')
}

/// In full when it ends soon, else two places beyond the readings.
pub(super) fn mean(sample: &Sample) -> Stated {
    let (exact, place) = (sample.mean / sample.unit.factor(), sample.place());
    let digits = Decimal::estimate(exact, place - 2);
    Stated {
        si: sample.mean.float(),
        digits: digits.to_place(digits.last_nonzero_place().min(place), Mode::HalfEven),
        unit: sample.unit.clone(),
    }
}

/// A sum that only a formula shows, to four digits or as many more as the result needs.
pub(super) fn summed(si: f64, unit: &Unit) -> Stated {
    Stated { si, digits: shown_digits(&Decimal::of(unit.express(si)), 4), unit: unit.clone() }
}

impl Composer<'_> {
    /// Writes what leads to s, and gives the sentence that leads from s to u.
    pub(super) fn type_a(&mut self, item: &Item<'_>, draft: &Draft) -> Vec<Inline> {
        let (symbol, rule) =
            (self.symbols.free("s", &item.number), item.sheet.budget.settings.component_rule());
        let name = format!("readings {} {}", item.number, self.blocks.len());
        let mut known = Vec::new();
        match (
            &item.size.detail,
            self.given(draft, reserved::RANGE).zip(self.given(draft, reserved::RANGE_FACTOR)),
        ) {
            (Detail::Readings { sample, deviation, .. }, Some((range, factor))) => {
                self.readings(&name, sample, self.phrase(p::RANGE, &[&range, &factor]));
                let formula = Expr::name(reserved::RANGE) / Expr::name(reserved::RANGE_FACTOR);
                self.work_out(symbol, &self.size_draft(item).is(formula), deviation, Some(&rule));
            }
            (Detail::Readings { sample, deviation, .. }, None) => {
                self.bessel(&name, sample, symbol, deviation, Some(&rule))
            }
            (Detail::Series { samples, deviation }, _) => {
                self.pooled(&name, samples, symbol, deviation, &rule)
            }
            _ => {
                known = self.phrase(
                    p::KNOWN_DEVIATION,
                    &[&self.list(p::COMMA, self.given(draft, reserved::SIZE))],
                )
            }
        }
        let is_single =
            draft.working.scope.value(reserved::AVERAGED).and_then(Value::float) == Some(1.0);
        let lead = match self.given(draft, reserved::AVERAGED).filter(|_| !is_single) {
            Some(count) => self.phrase(p::MEAN_OF_READINGS, &[&count]),
            None => self.words(p::SINGLE_READING),
        };
        self.list(p::SENTENCE_GAP, [known, lead])
    }

    pub(super) fn listed(&self, sample: &Sample) -> Vec<Inline> {
        if sample.readings.len() > MOST_LISTED {
            Vec::new()
        } else {
            self.list(p::AND, sample.readings.iter().map(without_unit))
        }
    }

    pub(super) fn in_units_of(&self, unit: &Unit) -> Vec<Inline> {
        if unit.is_none() { Vec::new() } else { self.phrase(p::IN_UNITS_OF, &[&unit_inline(unit)]) }
    }

    /// The readings, and then `next`.
    fn readings(&mut self, name: &str, sample: &Sample, next: Vec<Inline>) {
        let (count, unit) = (sample.readings.len(), self.in_units_of(&sample.unit));
        // LibreOffice breaks no line inside a list of numbers that has no spaces.
        if count <= self.language.pick(10, 3) {
            return self.paragraph([
                self.phrase(p::READINGS, &[&count, &unit, &self.listed(sample)]),
                next,
            ]);
        }
        if count > MOST_LISTED {
            return self.paragraph([self.phrase(p::READINGS_UNLISTED, &[&count]), next]);
        }
        self.say(p::READINGS_IN_TABLE, &[&count, &self.see(name)]);
        let in_a_row = if count <= IN_A_ROW + 2 { count } else { IN_A_ROW };
        // A row of numbers, and under it a row of the readings that they number.
        let rows = sample.readings.chunks(in_a_row).enumerate().flat_map(|(index, readings)| {
            let numbers = (1..=readings.len())
                .map(|column| Inline::Text((index * in_a_row + column).to_string()));
            let row = |head: Vec<Inline>, cells: Vec<Inline>| {
                let cells = (0..in_a_row)
                    .map(|column| self.cell(cells.get(column).cloned().into_iter().collect()));
                [head.into()].into_iter().chain(cells).collect()
            };
            [
                row(self.words(p::NUMBER), numbers.collect()),
                row(
                    over_unit(self.words(p::READINGS_HEAD), &sample.unit),
                    readings.iter().map(without_unit).collect(),
                ),
            ]
        });
        let mut rows: Vec<Vec<_>> = rows.collect();
        // A header is repeated on each page, so only a table too short to break can have one.
        let header = if rows.len() <= 6 { rows.remove(0) } else { Vec::new() };
        self.grid(
            name,
            self.words(p::READINGS_CAPTION),
            vec![Alignment::Centre; in_a_row + 1],
            header,
            rows,
        );
        self.paragraph([next]);
    }

    /// GUM 4.2.2.
    pub(super) fn bessel(
        &mut self,
        name: &str,
        sample: &Sample,
        symbol: Math,
        deviation: &Stated,
        rule: Option<&Rule>,
    ) {
        let x = self.symbols.free("x", "");
        let x = if x == Math::symbol("x") { x } else { Math::symbol("q") };
        self.readings(
            name,
            sample,
            self.phrase(p::BESSEL, &[&stating(mean_of(x.clone()), &mean(sample))]),
        );
        let mut draft = Draft::bare();
        let squares = draft.bind(
            over_readings(squared(deviation_of(&x))),
            Binding::computed(Value::number(deviation.unit.raised(2.0).express(sample.squares()))),
        );
        let count = draft.bind(Math::symbol("n"), Binding::computed(Value::number(sample.size())));
        let formula = squares
            .binary(Operator::Divide, count.binary(Operator::Subtract, Expr::whole(1)))
            .sqrt();
        self.work_out(symbol, &draft.is(formula), deviation, rule);
    }

    fn pooled(
        &mut self,
        name: &str,
        samples: &[Sample],
        symbol: Math,
        deviation: &Stated,
        rule: &Rule,
    ) {
        let unit = &deviation.unit;
        let deviations: Vec<Stated> =
            samples.iter().map(|sample| Stated::new(sample.deviation(), unit, rule)).collect();
        let [count, own] = ["n", "s"].map(|letter| running(Math::symbol(letter), "j"));
        let columns = vec![
            Column::new(
                self.phrase(p::ERROR_ITEM, &[&self.words(p::SERIES_HEAD), &Math::symbol("j")]),
                1..=samples.len(),
            ),
            Column::new(
                over_unit(self.words(p::READINGS_HEAD), unit),
                samples.iter().map(|sample| {
                    if sample.unit == *unit {
                        self.listed(sample)
                    } else {
                        [self.listed(sample), self.in_units_of(&sample.unit)].concat()
                    }
                }),
            )
            .left(),
            Column::new(count.clone(), samples.iter().map(|sample| sample.readings.len())),
            Column::of_figures(own.clone(), deviations.iter().map(Some)),
        ];
        self.say(p::SERIES, &[&samples.len(), &self.see(name)]);
        let weight = joined('−', [count, Math::number(1)]).fenced('(', ')');
        let over_series = |operand: Math| sum("j", 1, Math::number(samples.len()), operand);
        let symbols = over_series(Math::row([weight.clone(), squared(own.clone())]))
            .over(over_series(weight))
            .root();
        if samples.len() > MOST_TERMS {
            self.display(equals(symbol, symbols), vec![super::sheet::math(deviation)]);
        } else {
            let mut draft = Draft::bare();
            let weights =
                || samples.iter().map(|sample| Expr::whole(sample.readings.len() as i64 - 1));
            let terms: Vec<Expr> = weights()
                .zip(&deviations)
                .map(|(weight, deviation)| {
                    weight
                        .binary(Operator::Multiply, draft.figure(own.clone(), deviation).squared())
                })
                .collect();
            self.work_out_as(
                symbol,
                symbols,
                &draft.is(total(terms).binary(Operator::Divide, total(weights())).sqrt()),
                deviation,
                Some(rule),
            );
        }
        self.table(name, self.words(p::READINGS_CAPTION), columns);
    }
}
