//! A straight line by least squares (GUM H.3.2).

use super::numbers::{fit, known};
use super::refusal;
use super::sample::Sample;
use crate::diagnostic::{Errors, say};
use crate::expr::{Fault, Scope, Value};
use crate::procedure::{Fit, FitAxis};
use crate::quantity::{Real, Unit};

/// y = intercept + slope·(x − origin). All numbers are in SI.
#[derive(Clone, Debug)]
pub struct Line {
    pub x: Sample,
    pub y: Sample,
    pub origin: Real,
    /// The intercept and the slope.
    pub parameters: [Value; 2],
    pub residuals: Vec<f64>,
    /// The standard deviation about the line.
    pub deviation: f64,
}

impl Line {
    pub(super) fn new(typed: &Fit, scope: &Scope) -> Result<Self, Errors> {
        let sample = |axis: &FitAxis| {
            Sample::new(&axis.readings, axis.unit.as_ref().unwrap_or(&Unit::none()))
        };
        let (x, y) = (sample(&typed.x)?, sample(&typed.y)?);
        let mut origin = Real::from(0.0);
        if let Some(typed) = &typed.origin {
            let (value, _) = known(typed, scope)?;
            fit(&value.unit, &x.unit).map_err(|fault| fault.at(&typed.span))?;
            if value.is_on_other_scale(&x.unit) {
                return Err(Fault::mismatch(&value.unit, &x.unit).at(&typed.span).into());
            }
            origin = value.si.unwrap_or(origin);
        }
        if x.squares() == 0.0 {
            return Err(refusal(
                &typed.x.readings.span,
                say!("all the x are equal", "所有 x 都相等"),
                say!("a slope needs two different x at least", "求斜率至少需要两个不同的 x"),
            ));
        }
        let slope = x.products_with(&y) / x.squares();
        let intercept = y.mean - Real::from(slope) * (x.mean - origin);
        let residuals: Vec<f64> =
            x.deviations.iter().zip(&y.deviations).map(|(x, y)| y - slope * x).collect();
        let squares: f64 = residuals.iter().map(|residual| residual * residual).sum();
        // What is left of a perfect fit is the noise of the arithmetic.
        let deviation =
            if squares > 1e-28 * y.squares() { (squares / (x.size() - 2.0)).sqrt() } else { 0.0 };
        let parameters = [Value::new(intercept, &y.unit), Value::new(slope, &y.unit.per(&x.unit))];
        Ok(Self { x, y, origin, parameters, residuals, deviation })
    }

    pub fn dof(&self) -> f64 {
        self.x.size() - 2.0
    }

    /// The mean of x, from the origin.
    pub fn offset(&self) -> f64 {
        (self.x.mean - self.origin).float()
    }

    /// How the intercept and the slope vary with two independent errors: that of the mean of y,
    /// and that of the slope.
    pub(super) fn loadings(&self) -> [Vec<f64>; 2] {
        let (of_mean, of_slope) =
            (self.deviation / self.x.size().sqrt(), self.deviation / self.x.squares().sqrt());
        [vec![of_mean, -self.offset() * of_slope], vec![0.0, of_slope]]
    }
}
