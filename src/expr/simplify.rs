//! Arithmetic on expressions that leaves out what a person would: zeros, ones and double signs.

use std::ops::{Add, Div, Mul, Neg, Sub};

use super::{Expr, Form, Operator};
use crate::quantity::{Amount, Decimal, Real, Unit};

/// Nobody reads a larger quotient, and comparing its factors would only cost time.
const LARGEST_CANCELLED: usize = 200;

impl Expr {
    /// The value of a bare number with no power of ten.
    fn bare(&self) -> Option<Real> {
        self.as_amount()
            .filter(|amount| amount.unit.is_none() && amount.numeral.exponent.is_none())
            .map(|amount| amount.number)
    }

    fn from_real(number: Real) -> Self {
        Amount::new(Decimal::of_real(number, 28), Unit::none()).into()
    }

    fn negated(&self) -> Option<Self> {
        match self.form() {
            Form::Negate(inner) => Some(inner.clone()),
            _ => None,
        }
    }

    fn as_quotient(&self) -> Option<(Self, Self)> {
        match self.form() {
            Form::Binary(Operator::Divide, above, below) => Some((above.clone(), below.clone())),
            _ => None,
        }
    }

    fn factors(&self) -> Vec<Self> {
        match self.form() {
            Form::Binary(Operator::Multiply, left, right) => {
                [left.factors(), right.factors()].concat()
            }
            _ => vec![self.clone()],
        }
    }

    /// The quotient, less the factors that stand both above and below.
    fn cancelled(self, divisor: Self) -> Self {
        if self.size() + divisor.size() > LARGEST_CANCELLED {
            return self.binary(Operator::Divide, divisor);
        }
        let (mut above, mut below) = (self.factors(), divisor.factors());
        let count = above.len();
        above.retain(|factor| {
            let twin = below.iter().position(|other| other == factor);
            twin.map(|index| below.remove(index)).is_none()
        });
        if above.len() == count {
            return self.binary(Operator::Divide, divisor);
        }
        let [above, below] =
            [above, below].map(|factors| factors.into_iter().fold(Self::whole(1), Mul::mul));
        above / below
    }

    pub fn is_zero(&self) -> bool {
        self.bare().is_some_and(Real::is_zero)
    }

    pub fn is_one(&self) -> bool {
        self.bare() == Some(Real::ONE)
    }

    pub fn raised(self, exponent: Self) -> Self {
        if exponent.is_zero() {
            Self::whole(1)
        } else if exponent.is_one() {
            self
        } else {
            self.binary(Operator::Power, exponent)
        }
    }
}

impl Neg for Expr {
    type Output = Self;

    fn neg(self) -> Self {
        if self.is_zero() {
            self
        } else {
            self.negated().unwrap_or_else(|| Form::Negate(self).into())
        }
    }
}

impl Add for Expr {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        match (self.bare(), other.bare(), other.negated()) {
            (Some(left), Some(right), _) => Self::from_real(left + right),
            _ if self.is_zero() => other,
            _ if other.is_zero() => self,
            (.., Some(subtracted)) if subtracted == self => Self::whole(0),
            (.., Some(subtracted)) => self.binary(Operator::Subtract, subtracted),
            _ if self.negated().as_ref() == Some(&other) => Self::whole(0),
            _ if self == other => Self::whole(2) * other,
            _ => self.binary(Operator::Add, other),
        }
    }
}

impl Sub for Expr {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Mul for Expr {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        if self.is_zero() || other.is_one() {
            return self;
        }
        if other.is_zero() || self.is_one() {
            return other;
        }
        match (self.negated(), other.negated(), self.as_quotient(), other.as_quotient()) {
            (Some(left), ..) => return -(left * other),
            (_, Some(right), ..) => return -(self * right),
            (.., Some((above, below)), _) if above.is_one() => return other / below,
            (.., Some((above, below))) if above.is_one() => return self / below,
            _ => {}
        }
        match (self.bare(), other.bare(), other.form()) {
            (Some(left), Some(right), _) => Self::from_real(left * right),
            (None, Some(_), _) => other * self,
            // Products lean left, which brings their numbers together at the front.
            (.., Form::Binary(Operator::Multiply, first, second)) if other.size() < 64 => {
                self * first.clone() * second.clone()
            }
            _ => self.binary(Operator::Multiply, other),
        }
    }
}

impl Div for Expr {
    type Output = Self;

    fn div(self, other: Self) -> Self {
        match (self.negated(), self.as_quotient()) {
            _ if self.is_zero() || other.is_one() => self,
            (Some(above), _) => -(above / other),
            (_, Some((above, below))) => above.cancelled(below * other),
            _ => self.cancelled(other),
        }
    }
}
