//! One budget at one point, from its estimates to its results.

use std::sync::Arc;

use super::correlation::{self, Pair, Term};
use super::estimates::{Estimates, estimates, inferred_unit};
use super::fit::Line;
use super::measurand::Measurand;
use super::monte_carlo::Progress;
use super::numbers::{self, fit};
use super::relative::Subject;
use super::size::{Size, Sizer};
use super::spread::Keys;
use super::stated::{Stated, Working};
use super::{Site, all_of, propagation, simulation, target};
use crate::diagnostic::{Diagnostic, Errors, say};
use crate::expr::{Binding, Derivatives, Expr, Fault, Scope, Value};
use crate::procedure::{Component, Way};
use crate::quantity::{Kind, Unit};

#[derive(Debug)]
pub struct Case {
    /// Constants, estimates, the left sides of equations, and derivatives that have names.
    pub scope: Arc<Scope>,
    pub rows: Vec<Row>,
    pub terms: Vec<Term>,
    /// The terms that are correlated.
    pub pairs: Vec<Pair>,
    /// One for each result, and one for a budget with no model.
    pub measurands: Vec<Measurand>,
    /// The correlations of the measurands, to first order.
    pub result_pairs: Vec<Pair>,
}

/// A component on one of the quantities that it acts on.
#[derive(Debug)]
pub struct Row {
    pub component: usize,
    /// `None` when it acts on the result.
    pub of: Option<String>,
    /// As typed under `sensitivity`; else 1.
    pub sensitivity: Working,
    pub size: Size,
}

/// A result's name and the unit that its uncertainty is stated in.
pub(super) type Output = (Option<String>, Unit);

pub(super) fn evaluate(site: Site<'_>, progress: Progress) -> Result<Case, Errors> {
    let budget = site.budget;
    let Estimates { scope, bare_units } = estimates(site)?;
    let outputs = outputs(site, &scope)?;
    let mut with_result = Scope::inside(&scope);
    for (name, unit) in outputs.iter().filter_map(|(name, unit)| Some((name.as_ref()?, unit))) {
        // A formula that uses a result shows it in mW, not in the model's V²/Ω.
        let is_derived = |value: &&Value| {
            value.unit.kind() == Kind::Plain && value.unit.layout().concat().len() > 1
        };
        if let Some(value) = scope.value(name).filter(is_derived) {
            with_result
                .bind(name, Binding::computed(Value { unit: unit.clone(), ..value.clone() }));
        }
    }
    let estimates = Estimates { scope: Arc::new(with_result), bare_units };
    let mut sizer = Sizer { site, keys: Keys((site.address, site.point_index, 0)) };
    let rows = all_of(
        budget
            .components
            .iter()
            .enumerate()
            .map(|(index, component)| rows(&mut sizer, index, component, &estimates, &outputs)),
    )?;
    let mut rows: Vec<Row> = rows.into_iter().flatten().collect();
    let (terms, pairs) =
        correlation::correlate(site, &mut rows, &estimates.scope, &mut sizer.keys)?;

    let mut derivatives = Derivatives::new(Scope::inside(&estimates.scope));
    budget
        .model
        .iter()
        .for_each(|equation| derivatives.define(&equation.left.value, &equation.right.value));
    let mut case = Case {
        scope: estimates.scope,
        rows,
        terms,
        pairs,
        measurands: Vec::new(),
        result_pairs: Vec::new(),
    };
    let mut measurands = all_of(outputs.iter().map(|output| {
        propagation::propagate(site, &case, output, &mut derivatives, &mut sizer.keys)
    }))?;
    case.scope = Arc::new(derivatives.scope);
    target::judge(site, &mut measurands, &case.scope)?;
    for measurand in &mut measurands {
        measurand.simulation = budget
            .monte_carlo
            .as_ref()
            .map(|settings| simulation::simulate(site, &case, measurand, settings, progress))
            .transpose()?;
    }
    for (right, second) in measurands.iter().enumerate().filter(|_| budget.second_order.is_none()) {
        let pair = |(left, first): (usize, &Measurand)| Pair {
            left,
            right,
            coefficient: Stated::number_to(first.spread.correlation(&second.spread), -3),
            is_given: false,
        };
        case.result_pairs.extend(measurands[..right].iter().enumerate().map(pair));
    }
    Ok(Case { measurands, ..case })
}

fn outputs(site: Site<'_>, scope: &Arc<Scope>) -> Result<Vec<Output>, Errors> {
    let budget = site.budget;
    let wanted = budget.settings.unit.as_ref();
    let Some(last) = budget.results.last() else {
        let plain: Vec<&Component> =
            budget.components.iter().filter(|component| component.sensitivity.is_none()).collect();
        let scaled = || {
            let component =
                budget.components.iter().find(|component| component.sensitivity.is_some())?;
            let factor = component
                .sensitivity
                .as_ref()?
                .value
                .evaluate(site.scope_for(component, scope).ok()?.as_ref())
                .ok()?;
            Some(
                inferred_unit(site, &[component], scope)
                    .unwrap_or_else(Unit::none)
                    .times(&factor.unit),
            )
        };
        let unit = wanted
            .map(|unit| unit.value.clone())
            .or_else(|| inferred_unit(site, &plain, scope))
            .or_else(scaled);
        return Ok(vec![(None, unit.unwrap_or_else(Unit::none))]);
    };
    let own = |name: &String| {
        budget
            .quantity(name)
            .and_then(|quantity| Some(quantity.unit.as_ref()?.value.clone()))
            .or_else(|| Some(scope.value(name)?.unit.clone()))
            .unwrap_or_else(Unit::none)
    };
    let suits = |name: &String| wanted.filter(|unit| unit.value.is_compatible(&own(name)));
    if let Some(unit) = wanted.filter(|_| budget.results.iter().all(|name| suits(name).is_none())) {
        let equation = budget.model.iter().find(|equation| equation.left.value == *last);
        let (at, place) =
            (equation.map_or(&unit.span, |equation| &equation.right.span), &unit.span);
        let mut error = Fault::mismatch(&own(last), &unit.value).at(at);
        let unit = &unit.value;
        error.hints = vec![say!(
            "the budget's `unit` is {unit}, from {place}; check it, the model, and each quantity's unit",
            "本评定的 `unit` 是 {unit}（见 {place}），请检查它、测量模型和各量的单位"
        )];
        if unit.kind() == Kind::Ratio {
            error = error.hint(say!(
                "for a relative uncertainty, write `report: relative`",
                "要给出相对不确定度，请写 `report: relative`"
            ));
        }
        return Err(error.into());
    }
    Ok(budget
        .results
        .iter()
        .map(|name| {
            (Some(name.clone()), suits(name).map_or_else(|| own(name), |unit| unit.value.clone()))
        })
        .collect())
}

fn rows(
    sizer: &mut Sizer<'_>,
    index: usize,
    component: &Component,
    estimates: &Estimates,
    outputs: &[Output],
) -> Result<Vec<Row>, Errors> {
    let (site, scope) = (sizer.site, &estimates.scope);
    let row = |of: Option<&String>, sensitivity: Working, size: Size| Row {
        component: index,
        of: of.cloned(),
        sensitivity,
        size,
    };
    let one = || Working::inside(scope).is(Expr::whole(1));
    if component.of.is_empty() {
        let (subject, sensitivity) = result_subject(site, component, scope, outputs)?;
        return Ok(vec![row(
            None,
            sensitivity.unwrap_or_else(one),
            sizer.size(component, &subject, scope, false)?,
        )]);
    }
    let subjects: Vec<Subject> = component
        .of
        .iter()
        .map(|name| quantity_subject(site, &name.value, estimates, &outputs[0].1))
        .collect();
    let sizes = if let Way::Fit(typed) = &component.way {
        let line = Line::new(typed, site.scope_for(component, scope)?.as_ref())?;
        for ((parameter, subject), name) in line.parameters.iter().zip(&subjects).zip(&component.of)
        {
            fit(&parameter.unit, &subject.unit).map_err(|fault| fault.at(&name.span))?;
        }
        let units = [0, 1].map(|index| subjects[index].unit.clone());
        sizer.fit(line, units, scope)
    } else {
        subjects
            .iter()
            .map(|subject| sizer.size(component, subject, scope, subjects.len() > 1))
            .collect::<Result<_, _>>()?
    };
    Ok(component
        .of
        .iter()
        .zip(sizes)
        .map(|(name, size)| row(Some(&name.value), one(), size))
        .collect())
}

fn quantity_subject(
    site: Site<'_>,
    name: &str,
    estimates: &Estimates,
    result_unit: &Unit,
) -> Subject {
    let unit = estimates.scope.value(name).map_or_else(Unit::none, |value| value.unit.clone());
    let bare = estimates.bare_units.get(name).unwrap_or(&unit).clone();
    let is_like_result = result_unit.same_dimension(&unit)
        && (unit.has_dimension() || unit.kind() == result_unit.kind());
    let declared = || {
        site.budget.quantity(name).and_then(|quantity| Some(quantity.unit.as_ref()?.value.clone()))
    };
    Subject {
        name: Some(name.to_owned()),
        preferred: is_like_result.then(|| result_unit.clone()).or_else(declared),
        unit,
        bare,
    }
}

fn result_subject(
    site: Site<'_>,
    component: &Component,
    scope: &Arc<Scope>,
    outputs: &[Output],
) -> Result<(Subject, Option<Working>), Errors> {
    if outputs.len() > 1 && !matches!(component.way, Way::Negligible(_)) {
        let error = Diagnostic::error(
            &component.source.span,
            say!(
                "the budget has several results, and this component has no `of`",
                "本评定有多个结果，而此分量没有 `of`"
            ),
        );
        return Err(error
            .hint(say!(
                "name the quantity or the result that it acts on",
                "请写明它作用于哪个量或哪个结果"
            ))
            .into());
    }
    let (name, unit) = &outputs[0];
    let subject = Subject {
        name: name.clone(),
        unit: unit.clone(),
        bare: unit.clone(),
        preferred: Some(unit.clone()),
    };
    let Some(typed) = &component.sensitivity else { return Ok((subject, None)) };
    let scope = site.scope_for(component, scope)?;
    let (factor, _) = numbers::known(typed, &scope)?;
    let working = Some(Working::inside(&scope).is(typed.value.clone()));
    if factor.unit.is_none() || factor.unit.kind() == Kind::Ratio {
        return Ok((subject, working));
    }
    Ok((
        Subject {
            name: None,
            unit: unit.times(&factor.unit.raised(-1.0)),
            preferred: None,
            ..subject
        },
        working,
    ))
}
