//! Type A and type B evaluation: each way to a size that is not a group.

use std::sync::Arc;

use super::all_of;
use super::fit::Line;
use super::monte_carlo::Variate;
use super::numbers::{Range, fit, number};
use super::quantile::coverage_factor;
use super::sample::{Sample, range_factor};
use super::size::{Detail, Size, Sizer, Task};
use super::spread::{Source, Spread};
use super::stated::{Stated, Working, reserved};
use crate::diagnostic::{Diagnostic, Errors, Spanned, say};
use crate::expr::{Expr, Operator, Scope, Value};
use crate::procedure::{Distribution, Divisor, Estimator, Readings, Typed, Way};
use crate::quantity::{Amount, Unit};

/// One occurrence of a component, before it is rounded.
struct Leaf {
    working: Working,
    /// The unit that its data came in.
    unit: Unit,
    source: Source,
    detail: Detail,
}

fn root(number: i64) -> Expr {
    Expr::whole(number).sqrt()
}

impl Sizer<'_> {
    pub(super) fn leaf(&mut self, task: &Task<'_>) -> Result<Size, Errors> {
        let (component, settings) = (task.component, &self.site.budget.settings);
        let Leaf { working, unit, source, mut detail } = match &component.way {
            Way::Readings { averaged, estimator, .. } => {
                let readings = self.site.point.readings_of(component).ok_or_else(Errors::new)?;
                self.readings(task, readings, averaged, *estimator)?
            }
            Way::Series { series, averaged } => self.series(task, series, averaged)?,
            Way::From(link) => self.upstream(task, *link)?,
            Way::Fit(_) | Way::Negligible(_) | Way::Group(_) | Way::LargerOf(_) => Leaf {
                working: Working::inside(&task.scope),
                unit: task.subject.unit.clone(),
                source: Source::normal(None),
                detail: Detail::Negligible,
            },
            _ => type_b(task)?,
        };
        let place = |fault: crate::expr::Fault| fault.at(&component.span);
        let once = working.exact().map_err(place)?;
        let working = Working { formula: task.times_count(working.formula), ..working };
        let (exact, carried) = (
            working.exact().map_err(place)?,
            working.carried(settings.rounding.carries_stated).map_err(place)?,
        );
        let mut u = Stated::worked(exact, carried, &task.unit(&unit), &settings.component_rule());
        // A figure that is taken over as it is gains no zeros, and one from a table loses none.
        if let Some(given) = working
            .given()
            .filter(|given| given.unit == u.unit)
            .map(|given| given.numeral.decimal())
            && (given == u.digits
                || matches!(detail, Detail::From(_)) && settings.is_limits()
                || matches!(detail, Detail::KnownError))
        {
            u.digits = given;
        }
        let (dof, fresh) = (source.dof, self.keys.fresh());
        let spread = match &mut detail {
            Detail::KnownError | Detail::Negligible => Spread::default(),
            Detail::From(origin) if !settings.is_limits() => {
                let (upstream, mut spread) =
                    (self.site.results.measurand(*origin), Spread::default());
                // The factor is 1, except for a relative result on a quantity with a dimension.
                spread.add(
                    &upstream.spread,
                    if once == 0.0 { 0.0 } else { once / upstream.combined.si },
                );
                if task.is_copy { spread.repeated(1.0, &mut self.keys) } else { spread }
            }
            detail => {
                if let Detail::Readings { key, .. } = detail {
                    *key = fresh;
                }
                Spread::of(fresh, source, vec![once])
            }
        };
        Ok(Size { u, dof, count: task.count, working, detail, spread })
    }

    /// s/√m (GUM 4.2.3), from a standard deviation in the readings' own unit.
    fn of_mean(
        &self,
        task: &Task<'_>,
        deviation: &Stated,
        averaged: &Typed,
    ) -> Result<(Working, Unit, f64), Errors> {
        let (mut working, size, unit) = bound(task, reserved::DEVIATION, deviation)?;
        let (formula, count) = over_root(&mut working, size, averaged, &task.scope)?;
        Ok((working.is(formula), unit, count))
    }

    fn readings(
        &self,
        task: &Task<'_>,
        readings: &Readings,
        averaged: &Typed,
        estimator: Estimator,
    ) -> Result<Leaf, Errors> {
        let sample = Sample::new(readings, &task.subject.bare)?;
        let (mut range, mut deviation, mut dof) = (None, sample.deviation(), sample.size() - 1.0);
        if estimator == Estimator::Range {
            let error = Diagnostic::error(
                &readings.span,
                say!("the range method takes 2 to 9 readings", "极差法适用于 2 至 9 个读数"),
            );
            let (factor, range_dof) = range_factor(sample.readings.len()).ok_or_else(|| {
                error.hint(say!("remove `estimator: range`", "请删去 `estimator: range`"))
            })?;
            let [least, most] = sample.extremes();
            let width = Amount::new(
                crate::quantity::Decimal::estimate(most.number - least.number, sample.place()),
                sample.unit.clone(),
            );
            (deviation, dof) = ((width.si() / factor.real()).float(), range_dof);
            range = Some([
                (reserved::RANGE, width),
                (reserved::RANGE_FACTOR, Amount::new(factor, Unit::none())),
            ]);
        }
        let deviation =
            Stated::new(deviation, &sample.unit, &self.site.budget.settings.component_rule());
        let (mut working, unit, averaged) = self.of_mean(task, &deviation, averaged)?;
        for (name, amount) in range.into_iter().flatten() {
            working.typed(name, &amount.clone().into(), (&amount).into());
        }
        Ok(Leaf {
            working,
            unit,
            source: Source::student(task.dof.unwrap_or(dof)),
            detail: Detail::Readings { sample, deviation, averaged, key: self.keys.0 },
        })
    }

    /// The pooled standard deviation (GUM H.3.6, note).
    fn series(
        &self,
        task: &Task<'_>,
        series: &[Readings],
        averaged: &Typed,
    ) -> Result<Leaf, Errors> {
        let samples =
            all_of(series.iter().map(|readings| Sample::new(readings, &task.subject.bare)))?;
        for (sample, readings) in samples.iter().zip(series) {
            fit(&sample.unit, &samples[0].unit).map_err(|fault| fault.at(&readings.span))?;
        }
        let dof: f64 = samples.iter().map(|sample| sample.size() - 1.0).sum();
        let pooled = (samples.iter().map(Sample::squares).sum::<f64>() / dof).sqrt();
        let deviation =
            Stated::new(pooled, &samples[0].unit, &self.site.budget.settings.component_rule());
        let (working, unit, _) = self.of_mean(task, &deviation, averaged)?;
        Ok(Leaf {
            working,
            unit,
            source: Source::student(task.dof.unwrap_or(dof)),
            detail: Detail::Series { samples, deviation },
        })
    }

    fn upstream(&self, task: &Task<'_>, link: usize) -> Result<Leaf, Errors> {
        let origin = self.site.follow(link)?;
        let upstream = self.site.results.measurand(origin);
        let (figure, dof) = if self.site.budget.settings.is_limits() {
            (
                Stated { si: upstream.expanded.printed_si(), ..upstream.expanded.clone() },
                Some(f64::INFINITY),
            )
        } else if upstream.factor.is_some() {
            (upstream.combined.clone(), upstream.dof)
        } else {
            let error = Diagnostic::error(
                &task.component.span,
                say!(
                    "that budget combines limits and has no standard uncertainty",
                    "所引评定按误差限合成，没有标准不确定度"
                ),
            );
            return Err(error
                .hint(say!(
                    "give its U as a `half_width`, with the distribution that you take it to have",
                    "请把它的 U 写作 `half_width`，并注明所取的分布"
                ))
                .into());
        };
        let (working, size, unit) = bound(task, reserved::SIZE, &figure)?;
        Ok(Leaf {
            working: working.is(size),
            unit,
            source: Source::normal(dof),
            detail: Detail::From(origin),
        })
    }

    /// The intercept's size and the slope's, which share their sources.
    pub(super) fn fit(&mut self, line: Line, units: [Unit; 2], scope: &Arc<Scope>) -> Vec<Size> {
        let (key, source, line) =
            (self.keys.fresh(), Arc::new(Source::student(line.dof())), Arc::new(line));
        let size = |(loadings, unit): (Vec<f64>, Unit)| {
            let spread = Spread::of(key, Arc::clone(&source), loadings);
            let u =
                Stated::new(spread.deviation(), &unit, &self.site.budget.settings.component_rule());
            Size {
                u,
                dof: source.dof,
                count: 1.0,
                working: Working::inside(scope),
                detail: Detail::Fit(Arc::clone(&line)),
                spread,
            }
        };
        line.loadings().into_iter().zip(units).map(size).collect()
    }
}

/// A computed figure under a name, as an expression in the subject's dimension.
fn bound(task: &Task<'_>, name: &str, figure: &Stated) -> Result<(Working, Expr, Unit), Errors> {
    let mut own = Working::inside(&task.scope);
    let size = own.stated(name, figure);
    let scope = Arc::new(own.scope);
    let (size, value) =
        task.subject.absolute(&size, &scope).map_err(|fault| fault.at(&task.component.span))?;
    Ok((Working::inside(&scope), size, value.unit))
}

fn over_root(
    working: &mut Working,
    size: Expr,
    averaged: &Typed,
    scope: &Scope,
) -> Result<(Expr, f64), Errors> {
    let count = number(averaged, scope, Range::Count)?;
    let name = working.typed(reserved::AVERAGED, &averaged.value, Value::number(count));
    Ok((if count == 1.0 { size } else { size.binary(Operator::Divide, name.sqrt()) }, count))
}

/// A typed size under a name, with its value in SI and its unit.
fn typed_size(
    task: &Task<'_>,
    working: &mut Working,
    name: &str,
    typed: &Typed,
) -> Result<(Expr, f64, Unit), Errors> {
    let in_own_unit = typed
        .value
        .as_amount()
        .zip(task.component.unit.as_ref())
        .map(|(amount, unit)| Expr::from(amount.or_unit(&unit.value)));
    let (expr, value) = task
        .subject
        .absolute(in_own_unit.as_ref().unwrap_or(&typed.value), &task.scope)
        .map_err(|fault| fault.at(&typed.span))?;
    let (si, unit) = (value.float().unwrap_or_default(), value.unit.clone());
    if si < 0.0 && !matches!(task.component.way, Way::KnownError(_)) {
        let error =
            Diagnostic::error(&typed.span, say!("a size cannot be negative", "分量的大小不能为负"));
        return Err(error
            .hint(say!("leave out the sign, or use `abs(…)`", "请去掉负号，或使用 `abs(…)`"))
            .into());
    }
    Ok((working.typed(name, &expr, value), si, unit))
}

/// `dof` is that of Student's t, when k comes from a probability.
fn divisor(
    task: &Task<'_>,
    working: &mut Working,
    divisor: &Divisor,
    dof: f64,
) -> Result<Expr, Errors> {
    match divisor {
        Divisor::Factor(typed) => Ok(working.typed(
            reserved::FACTOR,
            &typed.value,
            Value::number(number(typed, &task.scope, Range::Positive)?),
        )),
        Divisor::Probability(typed) => {
            let probability = number(typed, &task.scope, Range::Probability)?;
            working.typed(reserved::PROBABILITY, &typed.value, Value::number(probability));
            let factor = coverage_factor(probability, dof);
            if factor.is_finite() {
                Ok(working.stated(reserved::FACTOR, &Stated::coefficient(factor, &Unit::none(), 3)))
            } else {
                Err(super::size::too_large(&typed.span))
            }
        }
    }
}

fn type_b(task: &Task<'_>) -> Result<Leaf, Errors> {
    let (component, dof) = (task.component, task.dof.unwrap_or(f64::INFINITY));
    let mut working = Working::inside(&task.scope);
    let (size, si, unit) = typed_size(
        task,
        &mut working,
        reserved::SIZE,
        component.typed_size().ok_or_else(Errors::new)?,
    )?;
    let (formula, variate) = match &component.way {
        Way::Deviation { averaged, .. } => {
            (over_root(&mut working, size, averaged, &task.scope)?.0, Source::student(dof).variate)
        }
        Way::HalfWidth { divisor: Some(typed), .. } => (
            size.binary(Operator::Divide, divisor(task, &mut working, typed, f64::INFINITY)?),
            Variate::Normal,
        ),
        Way::HalfWidth { distribution, parameter, .. } => {
            bounded(task, &mut working, (size, si), *distribution, parameter.as_ref())?
        }
        Way::Resolution(_) => (size / (Expr::whole(2) * root(3)), Variate::Rectangular),
        Way::Expanded { divisor: typed, distribution, .. } => (
            size.binary(Operator::Divide, divisor(task, &mut working, typed, dof)?),
            described(*distribution, dof),
        ),
        Way::Standard { distribution, .. } => (size, described(*distribution, dof)),
        _ => (size, Variate::Normal),
    };
    // The half-width of each standard form, in standard deviations (GUM 4.3; JCGM 101, 6.4).
    let scale = match variate {
        Variate::Rectangular => 3.0,
        Variate::Triangular => 6.0,
        Variate::Arcsine => 2.0,
        Variate::Trapezoid { beta } => 6.0 / (1.0 + beta * beta),
        Variate::Curvilinear { inexact } => 9.0 / (3.0 + inexact * inexact),
        _ => 1.0,
    };
    let source = Source {
        variate,
        scale: f64::sqrt(scale),
        is_rectangular: component.distribution() == Some(Distribution::Rectangular),
        ..Source::normal(Some(dof))
    };
    let detail = if matches!(component.way, Way::KnownError(_)) {
        Detail::KnownError
    } else {
        Detail::Typed
    };
    Ok(Leaf { working: working.is(formula), unit, source, detail })
}

/// A given u or U is drawn normal, unless it is said to follow t.
fn described(distribution: Option<Distribution>, dof: f64) -> Variate {
    if distribution == Some(Distribution::Student) {
        Source::student(dof).variate
    } else {
        Variate::Normal
    }
}

fn bounded(
    task: &Task<'_>,
    working: &mut Working,
    (size, si): (Expr, f64),
    distribution: Distribution,
    parameter: Option<&Typed>,
) -> Result<(Expr, Variate), Errors> {
    Ok(match (distribution, parameter) {
        (Distribution::Triangular, _) => (size / root(6), Variate::Triangular),
        (Distribution::Arcsine, _) => (size / root(2), Variate::Arcsine),
        (Distribution::TwoPoint, _) => (size, Variate::TwoPoint),
        (Distribution::Trapezoid, Some(typed)) => {
            let beta = number(typed, &task.scope, Range::Fraction)?;
            let name = working.typed(reserved::BETA, &typed.value, Value::number(beta));
            (
                size * ((Expr::whole(1) + name.squared()) / Expr::whole(6)).sqrt(),
                Variate::Trapezoid { beta },
            )
        }
        (Distribution::Curvilinear, Some(typed @ Spanned { span, .. })) => {
            let (name, inexact, _) = typed_size(task, working, reserved::INEXACT, typed)?;
            if inexact > si {
                let error = Diagnostic::error(
                    span,
                    say!("`inexact` is larger than the half-width", "`inexact` 大于半宽度"),
                );
                return Err(error
                    .hint(say!(
                        "it is how far the half-width itself may be off",
                        "它是半宽度本身可能的偏差"
                    ))
                    .into());
            }
            let formula =
                (size.squared() / Expr::whole(3) + name.squared() / Expr::whole(9)).sqrt();
            (formula, Variate::Curvilinear { inexact: if si == 0.0 { 0.0 } else { inexact / si } })
        }
        _ => (size / root(3), Variate::Rectangular),
    })
}
