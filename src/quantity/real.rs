//! Arithmetic with about 31 digits.
//!
//! Estimates are differences of nearly equal numbers: 100.105 − 100 has to be the tie 0.105, and
//! 10 MHz is measured to 10⁻¹³. A single float gives neither.

use std::iter::Sum;
use std::ops::{Add, Div, Mul, Neg, Sub};

use twofloat::TwoFloat;

#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct Real(TwoFloat);

impl Real {
    pub const ZERO: Self = Self(TwoFloat::from_f64(0.0));
    pub const ONE: Self = Self(TwoFloat::from_f64(1.0));
    pub const PI: Self = Self(twofloat::consts::PI);

    /// `digits` × 10^`exponent`.
    pub fn decimal(digits: i128, exponent: i32) -> Self {
        let digits = Self(TwoFloat::from(digits));
        let scale = Self::from(10.0).power(exponent.saturating_abs());
        if exponent < 0 { digits / scale } else { digits * scale }
    }

    /// The nearest float. Zero has no sign.
    pub fn float(self) -> f64 {
        self.0.hi() + 0.0
    }

    /// Two floats whose exact sum this is.
    pub(super) fn halves(self) -> [f64; 2] {
        [self.0.hi(), self.0.lo()]
    }

    pub fn is_finite(self) -> bool {
        self.0.hi().is_finite() && self.0.lo().is_finite()
    }

    pub fn is_zero(self) -> bool {
        self.0.hi() == 0.0
    }

    pub fn abs(self) -> Self {
        if self.float() < 0.0 { -self } else { self }
    }

    pub fn sqrt(self) -> Self {
        if self.is_zero() {
            return Self::ZERO;
        }
        let first = Self::from(self.float().sqrt());
        (first + self / first) * Self::from(0.5)
    }

    pub fn power(self, exponent: i32) -> Self {
        let (mut result, mut square, mut rest) = (Self::ONE, self, exponent.unsigned_abs());
        while rest > 0 {
            if rest % 2 == 1 {
                result = result * square;
            }
            rest /= 2;
            if rest > 0 {
                square = square * square;
            }
        }
        if exponent < 0 { Self::ONE / result } else { result }
    }

    /// Whole powers and square roots keep all their digits.
    pub fn raised(self, exponent: f64) -> Self {
        if exponent.fract() == 0.0 && exponent.abs() <= 1024.0 {
            self.power(exponent as i32)
        } else if exponent == 0.5 {
            self.sqrt()
        } else {
            libm::pow(self.float(), exponent).into()
        }
    }
}

impl From<f64> for Real {
    fn from(number: f64) -> Self {
        Self(TwoFloat::from_f64(number))
    }
}

impl Add for Real {
    type Output = Self;

    /// What is left of 0.1 + 0.2 − 0.3 is noise, and becomes zero.
    fn add(self, other: Self) -> Self {
        let sum = Self(self.0 + other.0);
        if sum.float().abs() < 1e-28 * self.float().abs() { Self::ZERO } else { sum }
    }
}

impl Sub for Real {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Mul for Real {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        Self(self.0 * other.0)
    }
}

impl Div for Real {
    type Output = Self;

    /// Long division: the library's quotient loses the second half of its digits.
    fn div(self, divisor: Self) -> Self {
        let first = self.0.hi() / divisor.0.hi();
        let rest = self.0 - divisor.0 * first;
        Self(TwoFloat::new_add(first, rest.hi() / divisor.0.hi()))
    }
}

impl Neg for Real {
    type Output = Self;

    fn neg(self) -> Self {
        Self(-self.0)
    }
}

impl Sum for Real {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms.fold(Self::ZERO, Add::add)
    }
}
