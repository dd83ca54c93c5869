//! The law of propagation of uncertainty (GUM 5.1.2 and 5.2.2).

use std::collections::BTreeMap;

use super::case::{Case, Output, Row};
use super::correlation::Pair;
use super::measurand::{Effect, Measurand, SecondOrder};
use super::numbers::{self, lacks_value};
use super::size::{Detail, check_sources, too_large};
use super::spread::{Keys, Source, Spread};
use super::stated::{Stated, Working, reserved};
use super::{Site, all_of, coverage, second_order};
use crate::diagnostic::{Diagnostic, Errors, Span, say};
use crate::expr::{Derivatives, Expr, Fault, Operator};
use crate::quantity::{Decimal, Kind, Mode, Precision, Unit};

/// Σtᵢ² + 2Σrᵢⱼtᵢtⱼ and the second-order terms, from figures that may be rounded.
pub(super) fn variance_from(
    terms: &[f64],
    pairs: &[Pair],
    second_order: &[SecondOrder],
    figure: impl Fn(&Stated) -> f64,
) -> f64 {
    let squares = terms.iter().map(|term| term * term);
    let crossed = pairs
        .iter()
        .map(|pair| 2.0 * figure(&pair.coefficient) * terms[pair.left] * terms[pair.right]);
    let second =
        second_order.iter().map(|term| figure(&term.contribution)).map(|root| root * root.abs());
    squares.chain(crossed).chain(second).fold(0.0, |sum, part| sum + part).max(0.0)
}

pub(super) fn propagate(
    site: Site<'_>,
    case: &Case,
    output: &Output,
    derivatives: &mut Derivatives,
    keys: &mut Keys,
) -> Result<Measurand, Errors> {
    let (budget, (name, unit)) = (site.budget, output);
    let (settings, carries) = (&budget.settings, budget.settings.rounding.carries_stated);
    let mut known = BTreeMap::new();
    let effects =
        all_of(case.rows.iter().map(|row| effect(site, row, output, derivatives, &mut known)))?;
    let (mut spread, mut terms) = (Spread::default(), Vec::new());
    for term in &case.terms {
        let Effect { sensitivity, contribution, .. } = &effects[term.rows[0]];
        spread.add(&term.spread, sensitivity.si);
        let size = if term.rows.len() == 1 {
            contribution.clone()
        } else {
            times(site, sensitivity, &term.u, unit, f64::abs)
        };
        terms.push(if sensitivity.si < 0.0 {
            Stated { si: -size.si, digits: -size.digits, unit: size.unit }
        } else {
            size
        });
    }
    check_sources(&spread, &budget.span)?;
    if spread.hides_correlation() {
        let message = say!(
            "one budget is reached by two routes, and one of them has a given `r` or `order: 2`",
            "同一个评定经两条途径引入，其中一条含给定的 `r` 或 `order: 2`"
        );
        return Err(Diagnostic::error(&budget.span, message)
            .hint(say!(
                "their correlation cannot be followed: write the two as one model",
                "无法追踪它们的相关性，请合写成一个测量模型"
            ))
            .into());
    }
    let second_order = budget
        .second_order
        .as_ref()
        .map(|span| second_order::terms(site, case, output, derivatives, span))
        .transpose()?
        .unwrap_or_default();
    let variance = spread.variance() + variance_of(&second_order);
    if let Some(span) = budget.second_order.as_ref().filter(|_| variance < 0.0) {
        let error = Diagnostic::error(
            span,
            say!("the second-order terms make u_c² negative", "二阶项使 u_c² 为负"),
        );
        return Err(error
            .hint(say!(
                "the model is too curved for the series: use `monte_carlo`",
                "模型的非线性太强，请改用 `monte_carlo`"
            ))
            .into());
    }
    let dof = spread.dof_within(variance).filter(|_| !settings.is_limits());
    if !second_order.is_empty() {
        spread = Spread::of(
            keys.fresh(),
            Source { absorbed: spread.ancestry().collect(), ..Source::normal(dof) },
            vec![variance.sqrt()],
        );
    }
    let worked = if carries {
        variance_from(
            &terms.iter().map(Stated::printed_si).collect::<Vec<f64>>(),
            &case.pairs,
            &second_order,
            Stated::printed_si,
        )
    } else {
        variance
    };
    let combined = Stated::worked(variance.sqrt(), worked.sqrt(), unit, &settings.combined_rule());
    let (factor, expanded) = if settings.is_limits() {
        (None, Stated::worked(variance.sqrt(), worked.sqrt(), unit, &settings.expanded_rule()))
    } else {
        let factor = coverage::factor(site, case, &spread, dof, unit)?;
        let expanded = Stated::worked(
            factor.k.si * combined.si,
            factor.k.carried(carries) * combined.carried(carries),
            unit,
            &settings.expanded_rule(),
        );
        (Some(factor), expanded)
    };
    let value = name
        .as_ref()
        .and_then(|name| case.scope.value(name))
        .filter(|value| value.si.is_some())
        .cloned();
    let known_error = known_error(case, &effects, &expanded);
    let mut measurand = Measurand {
        name: name.clone(),
        unit: unit.clone(),
        value,
        effects,
        terms,
        second_order,
        combined,
        dof,
        factor,
        expanded,
        known_error,
        relative: None,
        second_unit: None,
        verdict: None,
        simulation: None,
        spread,
    };
    let figures = [
        measurand.combined.number(),
        measurand.expanded.number(),
        measurand.number().unwrap_or(0.0),
    ];
    if !figures.iter().all(|figure| figure.is_finite()) {
        return Err(too_large(&budget.span));
    }
    check_intervals(site, unit)?;
    measurand.relative = budget
        .report
        .relative
        .as_ref()
        .map(|span| relative(site, &measurand, span))
        .transpose()?
        .flatten();
    measurand.second_unit = second_unit(site, case, &measurand)?;
    Ok(measurand)
}

fn variance_of(second_order: &[SecondOrder]) -> f64 {
    second_order.iter().map(|term| term.contribution.si * term.contribution.si.abs()).sum()
}

/// c·u, through `finish`. A figure that is only copied keeps its digits.
fn times(
    site: Site<'_>,
    sensitivity: &Stated,
    u: &Stated,
    unit: &Unit,
    finish: fn(f64) -> f64,
) -> Stated {
    let settings = &site.budget.settings;
    let carries = settings.rounding.carries_stated;
    if finish(sensitivity.si) == 1.0 && u.unit == *unit {
        return u.clone();
    }
    Stated::worked(
        finish(sensitivity.si * u.si),
        finish(sensitivity.carried(carries) * u.carried(carries)),
        unit,
        &settings.component_rule(),
    )
}

fn effect(
    site: Site<'_>,
    row: &Row,
    (result, unit): &Output,
    derivatives: &mut Derivatives,
    known: &mut BTreeMap<String, (Expr, f64)>,
) -> Result<Effect, Errors> {
    let component = &site.budget.components[row.component];
    let (formula, coefficient) = match row.of.as_ref().zip(result.as_ref()) {
        Some((input, _)) if known.contains_key(input) => known[input].clone(),
        Some((input, result)) => {
            let equation = site.budget.model.iter().find(|equation| equation.left.value == *result);
            let place = |fault: Fault| {
                fault.at(equation.map_or(&component.span, |equation| &equation.right.span)).hint(
                    say!("this is in the derivative by `{input}`", "这发生在对 `{input}` 求导时"),
                )
            };
            let formula = derivatives.of_name(result, input).map_err(place)?;
            let coefficient = value_of(&formula, derivatives).map_err(place)?;
            known.entry(input.clone()).or_insert((formula, coefficient)).clone()
        }
        None => (
            row.sensitivity.formula.clone(),
            row.sensitivity.exact().map_err(|fault| fault.at(&component.span))?,
        ),
    };
    let from = &row.size.u.unit;
    let is_number =
        unit.same_dimension(from) && (unit.has_dimension() || unit.kind() == from.kind());
    // μm/m is a pure number, and would only clutter a coefficient's unit.
    let plain = |unit: &Unit| {
        if unit.has_dimension() || unit.kind() != Kind::Plain { unit.clone() } else { Unit::none() }
    };
    let own_unit =
        if is_number || coefficient == 0.0 { Unit::none() } else { plain(unit).per(&plain(from)) };
    let mut sensitivity = Stated::coefficient(coefficient, &own_unit, 4);
    if let Some(given) = row.sensitivity.given().filter(|_| component.sensitivity.is_some()) {
        sensitivity = Stated { si: coefficient, digits: given.numeral.decimal(), unit: given.unit };
    }
    let contribution = times(
        site,
        &sensitivity,
        &row.size.u,
        unit,
        if row.size.counts() { f64::abs } else { std::convert::identity },
    );
    if !contribution.number().is_finite()
        || !sensitivity.number().is_finite()
        || !own_unit.is_usable()
    {
        return Err(too_large(&component.span));
    }
    Ok(Effect { formula, sensitivity, contribution })
}

/// A derivative at the estimates, in SI.
pub(super) fn value_of(formula: &Expr, derivatives: &mut Derivatives) -> Result<f64, Fault> {
    derivatives.spend(formula.size())?;
    let value = formula.evaluate_derived(&derivatives.scope)?.float();
    // Adding 0 takes the sign from a zero.
    value.map(|value| value + 0.0).ok_or_else(|| lacks_value(formula, &derivatives.scope))
}

fn known_error(case: &Case, effects: &[Effect], expanded: &Stated) -> Option<Stated> {
    let errors = case
        .rows
        .iter()
        .zip(effects)
        .filter(|(row, _)| matches!(row.size.detail, Detail::KnownError));
    let si = errors.map(|(_, effect)| effect.contribution.si).reduce(|sum, error| sum + error)?;
    let exact = Decimal::of(expanded.unit.express(si));
    let digits = if expanded.si == 0.0 {
        exact
    } else {
        exact.to_place(expanded.digits.place(), Mode::HalfEven)
    };
    Some(Stated { si, digits, unit: expanded.unit.clone() })
}

fn check_intervals(site: Site<'_>, unit: &Unit) -> Result<(), Errors> {
    let rounding = &site.budget.settings.rounding;
    for rule in [&rounding.combined, &rounding.expanded]
        .into_iter()
        .flatten()
        .filter(|_| site.budget.results.len() < 2)
    {
        if let Precision::Interval(interval) = &rule.value.precision
            && interval.in_unit(unit).is_none()
        {
            return Err(Fault::mismatch(&interval.unit, unit).at(&rule.span).into());
        }
    }
    Ok(())
}

/// `None` for a budget with no model whose components are relative already.
fn relative(
    site: Site<'_>,
    measurand: &Measurand,
    span: &Span,
) -> Result<Option<[Stated; 2]>, Errors> {
    if measurand.name.is_none()
        && (measurand.unit.is_none() || measurand.unit.kind() == Kind::Ratio)
    {
        return Ok(None);
    }
    let size = measurand
        .value
        .as_ref()
        .and_then(|value| value.float())
        .map(f64::abs)
        .filter(|size| (measurand.expanded.si / size).is_finite());
    let error = Diagnostic::error(
        span,
        say!(
            "a relative uncertainty needs an estimate other than 0",
            "相对不确定度需要不为 0 的估计值"
        ),
    );
    let size = size.ok_or_else(|| {
        error.hint(say!("give the model's quantities their values", "请给测量模型中的各量写上值"))
    })?;
    let (settings, carries) = (&site.budget.settings, site.budget.settings.rounding.carries_stated);
    let unit = if measurand.expanded.si / size >= 1e-4 { Unit::named("%") } else { Unit::none() };
    let figures = [
        (&measurand.combined, settings.combined_rule()),
        (&measurand.expanded, settings.expanded_rule()),
    ];
    Ok(Some(figures.map(|(figure, rule)| {
        Stated::worked(figure.si / size, figure.carried(carries) / size, &unit, &rule.in_digits())
    })))
}

fn second_unit(
    site: Site<'_>,
    case: &Case,
    measurand: &Measurand,
) -> Result<Option<(Working, Stated)>, Errors> {
    let Some(second) = &site.budget.second_unit else { return Ok(None) };
    let (unit, settings) = (&second.unit.value, &site.budget.settings);
    let mut working = Working::inside(&case.scope);
    let (mut formula, mut found, mut span) = (
        working.stated(reserved::EXPANDED, &measurand.expanded),
        measurand.unit.clone(),
        &second.unit.span,
    );
    if let Some(typed) = &second.factor {
        let (factor, _) = numbers::known(typed, &case.scope)?;
        let divides = !found.times(&factor.unit).same_dimension(unit);
        found = found.times(&factor.unit.raised(if divides { -1.0 } else { 1.0 }));
        formula = formula.binary(
            if divides { Operator::Divide } else { Operator::Multiply },
            typed.value.clone(),
        );
        span = &typed.span;
    }
    numbers::fit(&found, unit).map_err(|fault| fault.at(span))?;
    let working = working.is(formula);
    let [exact, carried] = [false, settings.rounding.carries_stated]
        .map(|carries| working.carried(carries).map(f64::abs).map_err(|fault| fault.at(span)));
    Ok(Some((
        working,
        Stated::worked(exact?, carried?, unit, &settings.expanded_rule().in_digits()),
    )))
}
