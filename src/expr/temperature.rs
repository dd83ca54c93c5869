//! Celsius and kelvin.
//!
//! The two are the same size and no offset is ever applied unasked, so a sum of both is right
//! whenever one of them is a difference. Nothing in `20 ℃` says whether it is one, so the sizes
//! decide, and what looks like two points on different scales is refused.

use std::sync::LazyLock;

use super::{Fault, Operator, Value};
use crate::diagnostic::say;
use crate::quantity::{Kind, Real, Unit};

pub static ZERO_CELSIUS: LazyLock<Real> = LazyLock::new(|| Real::decimal(27315, -2));

/// From here up, kelvins beside a Celsius value are taken for a point on their scale.
const SMALLEST_POINT: f64 = 50.0;
/// The same, where they are added to a Celsius value, as a winding's 80 K rise is.
const LARGEST_RISE: f64 = 150.0;
/// The same, in cryogenics or where a Celsius value is taken from them.
const SMALLEST_COLD_POINT: f64 = 2.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scale {
    Kelvin,
    Celsius,
}

impl Scale {
    pub const ALL: [Self; 2] = [Self::Kelvin, Self::Celsius];

    pub fn name(self) -> &'static str {
        match self {
            Self::Kelvin => "kelvin",
            Self::Celsius => "celsius",
        }
    }

    pub fn unit(self) -> Unit {
        Unit::named(if self == Self::Kelvin { "K" } else { "℃" })
    }

    /// What is added to a temperature on the other scale.
    pub fn offset(self) -> Real {
        if self == Self::Kelvin { *ZERO_CELSIUS } else { -*ZERO_CELSIUS }
    }

    pub(super) fn convert(self, value: &Value) -> Result<Value, Fault> {
        let (name, unit) = (self.name(), self.unit());
        if !value.unit.same_dimension(&unit) {
            return Err(Fault::mismatch(&value.unit, &unit));
        }
        if value.scale() == Some(self) {
            return Err(Fault::new(say!(
                "this temperature is in {unit} already",
                "该温度的单位已经是 {unit}"
            ))
            .hint(say!("leave out `{name}(…)`", "请去掉 `{name}(…)`")));
        }
        Ok(Value { si: value.si.map(|si| si + self.offset()), unit, is_difference: false })
    }
}

impl Value {
    fn scale(&self) -> Option<Scale> {
        match self.unit.kind() {
            Kind::Kelvin if !self.is_difference => Some(Scale::Kelvin),
            Kind::Celsius if !self.is_difference => Some(Scale::Celsius),
            // As Pa·L·K/J is, from a gas law.
            Kind::Plain if !self.is_difference && self.unit.is_in_kelvins() => Some(Scale::Kelvin),
            _ => None,
        }
    }

    /// Whether this is a temperature on one scale, and `unit` that of the other.
    pub fn belongs_to_other_scale(&self, unit: &Unit) -> bool {
        self.si.is_some()
            && matches!(
                (self.scale(), unit.kind()),
                (Some(Scale::Celsius), Kind::Kelvin) | (Some(Scale::Kelvin), Kind::Celsius)
            )
    }

    /// Whether these are too many kelvins to be a difference.
    pub fn is_thermodynamic(&self) -> bool {
        self.scale() == Some(Scale::Kelvin)
            && self.float().is_some_and(|kelvins| kelvins >= LARGEST_RISE)
    }

    /// Whether this looks like a point on one scale while `unit` belongs to the other.
    pub fn is_on_other_scale(&self, unit: &Unit) -> bool {
        match (self.scale(), unit.kind()) {
            (Some(Scale::Celsius), Kind::Kelvin) => {
                self.float().is_some_and(|degrees| degrees.abs() >= SMALLEST_COLD_POINT)
            }
            (Some(Scale::Kelvin), Kind::Celsius) => {
                self.float().is_some_and(|kelvins| kelvins >= SMALLEST_POINT)
            }
            _ => false,
        }
    }
}

fn is_offset(value: &Value) -> bool {
    value.si.is_some_and(|si| (si - *ZERO_CELSIUS).is_zero())
}

/// Refuses an operation on a kelvin and a Celsius temperature that both look like points.
pub(super) fn check_scales(operator: Operator, left: &Value, right: &Value) -> Result<(), Fault> {
    let (kelvin, celsius, kelvin_first) = match (left.scale(), right.scale()) {
        (Some(Scale::Kelvin), Some(Scale::Celsius)) => (left, right, true),
        (Some(Scale::Celsius), Some(Scale::Kelvin)) => (right, left, false),
        _ => return Ok(()),
    };
    let (Some(kelvins), Some(degrees)) = (kelvin.float(), celsius.float()) else { return Ok(()) };
    let smallest = match (operator, kelvin_first) {
        (Operator::Multiply | Operator::Power, _) => return Ok(()),
        (Operator::Add, _) if is_offset(kelvin) || (is_offset(celsius) && !kelvin_first) => {
            return Ok(());
        }
        (Operator::Subtract, true) if is_offset(celsius) => return Ok(()),
        _ if degrees < -200.0 => SMALLEST_COLD_POINT,
        (Operator::Subtract, true) => SMALLEST_COLD_POINT,
        (Operator::Add, false) => LARGEST_RISE,
        _ => SMALLEST_POINT,
    };
    if kelvins < smallest {
        return Ok(());
    }
    Err(Fault::new(say!("{kelvins} K and {degrees} ℃ are on different temperature scales", "{kelvins} K 与 {degrees} ℃ 属于不同的温标"))
        .hint(say!(
            "convert a temperature with `kelvin(t)` or `celsius(T)`; write a difference in the unit of the other",
            "温度请用 `kelvin(t)` 或 `celsius(T)` 换算；温差请改用与另一项相同的单位"
        )))
}

/// Gives a sum or difference of temperatures its scale.
pub(super) fn settle_scale(
    operator: Operator,
    left: &Value,
    right: &Value,
    mut result: Value,
) -> Value {
    if left.scale().is_none() && right.scale().is_none() {
        result.is_difference = left.is_difference || right.is_difference;
        return result;
    }
    let size = |value: &Value| value.float().map_or(0.0, f64::abs);
    let is_celsius = |value: &Value| value.scale() == Some(Scale::Celsius);
    let subtracts = operator == Operator::Subtract;
    if operator == Operator::Add
        && (is_celsius(left) && is_offset(right) || is_offset(left) && is_celsius(right))
    {
        result.unit = Scale::Kelvin.unit();
    } else if subtracts && left.scale() == Some(Scale::Kelvin) && is_offset(right) {
        result.unit = Scale::Celsius.unit();
    } else if subtracts && left.scale() == right.scale() && size(right) >= size(left) / 2.0 {
        result.is_difference = true;
    } else if left.scale().is_none()
        || is_celsius(right)
        || (left.unit.kind() == Kind::Plain && right.scale().is_some())
    {
        result.unit = right.unit.clone();
    }
    result
}
