//! The value of an expression, with its dimensions checked.

use super::temperature::{check_scales, settle_scale};
use super::{Expr, Fault, Form, Function, Operator, Scope, Value, describe};
use crate::diagnostic::say;
use crate::quantity::{Kind, Real, Unit};

impl Expr {
    /// For what the author typed.
    pub fn evaluate(&self, scope: &Scope) -> Result<Value, Fault> {
        Evaluator { scope, is_typed: true }.value(self)
    }

    /// For derivatives and generated formulas, whose terms may meet in ways that would be a slip
    /// if a person wrote them: a kelvin beside a Celsius value, an angle beside a level.
    pub fn evaluate_derived(&self, scope: &Scope) -> Result<Value, Fault> {
        Evaluator { scope, is_typed: false }.value(self)
    }
}

struct Evaluator<'a> {
    scope: &'a Scope,
    is_typed: bool,
}

impl Evaluator<'_> {
    fn value(&self, expr: &Expr) -> Result<Value, Fault> {
        let value = match expr.form() {
            Form::Amount(amount) => amount.into(),
            Form::Pi => Value::new(Real::PI, &Unit::none()),
            Form::Name(name) => match self.scope.value(name) {
                Some(value) => value.clone(),
                None => {
                    return Err(Fault::new(say!(
                        "`{name}` has no value here",
                        "`{name}` 在此处没有值"
                    )));
                }
            },
            Form::Negate(inner) => {
                let value = self.value(inner)?;
                Value { si: value.si.map(|si| -si), ..value }
            }
            Form::Binary(operator, left, right) => {
                self.binary(*operator, &self.value(left)?, &self.value(right)?)?
            }
            Form::Call(function, inner) => call(*function, &self.value(inner)?)?,
            Form::Convert(scale, inner) => scale.convert(&self.value(inner)?)?,
        };
        if value.si.is_some_and(|si| !si.is_finite()) || !value.unit.is_usable() {
            let typed = if expr.size() < 40 { expr.to_string() } else { "…".to_owned() };
            return Err(Fault::new(say!("`{typed}` has no finite value at the estimates", "`{typed}` 在估计值处没有有限的值"))
                .hint(say!(
                    "look for a division by zero, a root or logarithm of a negative number, or an overflow",
                    "请检查是否除以零、对负数开方或取对数，或数值溢出"
                )));
        }
        // 1 + α·(t − t₀) is a pure number, and must not make a difference of what it multiplies.
        let is_difference = value.is_difference && value.unit.involves_temperature();
        Ok(Value { is_difference, ..value })
    }

    fn binary(&self, operator: Operator, left: &Value, right: &Value) -> Result<Value, Fault> {
        if self.is_typed {
            check_scales(operator, left, right)?;
        }
        let both = |combine: fn(Real, Real) -> Real| {
            left.si.zip(right.si).map(|(left, right)| combine(left, right))
        };
        let is_difference = left.is_difference || right.is_difference;
        let si = match operator {
            Operator::Add => both(|left, right| left + right),
            Operator::Subtract => both(|left, right| left - right),
            Operator::Min => both(|left, right| if right < left { right } else { left }),
            Operator::Max => both(|left, right| if right > left { right } else { left }),
            Operator::Multiply => {
                return Ok(Value {
                    si: both(|left, right| left * right),
                    unit: left.unit.times(&right.unit),
                    is_difference,
                });
            }
            Operator::Divide => {
                let si = if right.si.is_some_and(Real::is_zero) {
                    Some(f64::NAN.into())
                } else {
                    both(|left, right| left / right)
                };
                return Ok(Value {
                    si,
                    unit: left.unit.times(&right.unit.raised(-1.0)),
                    is_difference,
                });
            }
            Operator::Power => return power(left, right),
        };
        let sum = Value { si, ..Value::unknown(&self.common_unit(left, right)?) };
        Ok(settle_scale(operator, left, right, sum))
    }

    fn common_unit(&self, left: &Value, right: &Value) -> Result<Unit, Fault> {
        let agree = if self.is_typed { Unit::is_compatible } else { Unit::same_dimension };
        if agree(&left.unit, &right.unit) {
            // 1 + 2 % is a pure number, and 0.1 + 3 dB a level.
            let is_level = right.unit.kind() == Kind::Decibel;
            return Ok(if is_level { &right.unit } else { &left.unit }.clone());
        }
        let [(left_english, left_chinese), (right_english, right_chinese)] =
            [&left.unit, &right.unit].map(describe);
        Err(Fault::new(say!(
            "{left_english} and {right_english} cannot be added or compared",
            "{left_chinese}与{right_chinese}不能相加减或比较"
        ))
        .hint(say!(
            "give every term its unit, and every quantity a `value` or a `unit`",
            "请给每一项写上单位，给每个量写上 `value` 或 `unit`"
        )))
    }
}

fn pure(value: &Value) -> Result<Option<Real>, Fault> {
    if value.unit.has_dimension() {
        Err(Fault::mismatch(&value.unit, &Unit::none()))
    } else {
        Ok(value.si)
    }
}

fn power(base: &Value, exponent: &Value) -> Result<Value, Fault> {
    let Some(exponent) = pure(exponent)?.map(Real::float) else {
        return pure(base).map(|_| Value::unknown(&Unit::none()));
    };
    let keeps_unit =
        base.unit.has_dimension() || (2.0 * exponent).fract() == 0.0 && exponent.abs() <= 4.0;
    let unit = if keeps_unit { base.unit.raised(exponent) } else { Unit::none() };
    Ok(Value { si: base.si.map(|si| si.raised(exponent)), unit, is_difference: base.is_difference })
}

fn call(function: Function, argument: &Value) -> Result<Value, Fault> {
    let unit = match function {
        Function::Sqrt => return power(argument, &Value::number(0.5)),
        Function::Abs => return Ok(Value { si: argument.si.map(Real::abs), ..argument.clone() }),
        Function::Asin | Function::Acos | Function::Atan => Unit::named("rad"),
        _ => Unit::none(),
    };
    let apply =
        |x: Real| at_right_angle(function, x).unwrap_or_else(|| function.apply(x.float())).into();
    Ok(Value { si: pure(argument)?.map(apply), ..Value::unknown(&unit) })
}

/// cos 90° is 0, not 6×10⁻¹⁷, and tan 90° has no value.
fn at_right_angle(function: Function, angle: Real) -> Option<f64> {
    let quarters = angle / Real::PI * Real::from(2.0);
    let whole = quarters.float().round();
    let values = match function {
        Function::Sin => [0.0, 1.0, 0.0, -1.0],
        Function::Cos => [1.0, 0.0, -1.0, 0.0],
        Function::Tan => [0.0, f64::NAN, 0.0, f64::NAN],
        _ => return None,
    };
    (whole.abs() < 1e6 && (quarters - whole.into()).is_zero())
        .then(|| values[whole.rem_euclid(4.0) as usize])
}
