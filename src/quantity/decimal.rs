//! Numbers with the digits that a document shows.

use std::fmt;

use bigdecimal::num_bigint::BigInt;
use bigdecimal::{BigDecimal, RoundingMode, Signed, ToPrimitive, Zero};

use super::Real;

/// 0.10 and 0.1 are equal, but print differently. The last significant place may be above the
/// units: 996 at two digits is 1000, with place 2.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Decimal(BigDecimal);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    HalfEven,
    HalfUp,
    /// Away from zero, whatever is dropped.
    Up,
}

impl Decimal {
    /// `digits` × 10^`place`.
    pub fn new(digits: i128, place: i64) -> Self {
        Self(BigDecimal::new(BigInt::from(digits), -place))
    }

    /// An uncertainty without its float noise, which twelve digits leave behind.
    pub fn of(number: f64) -> Self {
        if !number.is_finite() {
            return Self::new(0, 0);
        }
        Self(format!("{number:.11e}").parse().unwrap_or_default()).trimmed()
    }

    /// An estimate, to `digits` significant digits at most.
    pub fn of_real(number: Real, digits: u32) -> Self {
        let exact = number.halves().map(|half| BigDecimal::try_from(half).unwrap_or_default());
        Self(exact.into_iter().sum()).to_digits(digits, Mode::HalfEven).trimmed()
    }

    /// Without trailing zeros after the point.
    pub fn trimmed(&self) -> Self {
        let shortest = self.0.normalized();
        Self(shortest.with_scale(shortest.fractional_digit_count().max(0)))
    }

    /// The power of ten of the last significant digit.
    pub fn place(&self) -> i64 {
        -self.0.fractional_digit_count()
    }

    /// The power of ten of the last digit that is not zero.
    pub fn last_nonzero_place(&self) -> i64 {
        -self.0.normalized().fractional_digit_count()
    }

    /// The power of ten of the first digit.
    pub fn magnitude(&self) -> i64 {
        self.place() + self.0.digits() as i64 - 1
    }

    /// The significant digits, without sign or point.
    pub fn digits(&self) -> String {
        self.0.as_bigint_and_scale().0.abs().to_string()
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_zero()
    }

    pub fn is_negative(&self) -> bool {
        self.0.is_negative()
    }

    pub fn abs(&self) -> Self {
        Self(self.0.abs())
    }

    /// Times 10^`exponent`, with the same digits.
    pub fn shifted(&self, exponent: i64) -> Self {
        let (digits, scale) = self.0.as_bigint_and_exponent();
        Self(BigDecimal::new(digits, scale - exponent))
    }

    pub fn to_place(&self, place: i64, mode: Mode) -> Self {
        let mode = match mode {
            Mode::HalfEven => RoundingMode::HalfEven,
            Mode::HalfUp => RoundingMode::HalfUp,
            Mode::Up => RoundingMode::Up,
        };
        Self(self.0.with_scale_round(-place, mode))
    }

    /// A carry adds no digit: at two digits 0.0996 is 0.10.
    pub fn to_digits(&self, digits: u32, mode: Mode) -> Self {
        if self.is_zero() {
            return Self::new(0, 0);
        }
        let last = |number: &Self| number.magnitude() + 1 - i64::from(digits);
        let rounded = self.to_place(last(self), mode);
        rounded.to_place(last(&rounded), mode)
    }

    /// The nearest multiple of a positive `interval`, significant to the interval's last digit.
    pub fn to_multiple(&self, interval: &Self, mode: Mode) -> Self {
        let count = Self(&self.0 / &interval.0).to_place(0, mode);
        Self(count.0 * &interval.0).to_place(interval.last_nonzero_place(), mode)
    }

    /// An estimate, half to even. Nine more digits are kept first, so that the noise of a sine or
    /// a logarithm cannot break a tie.
    pub fn estimate(number: Real, place: i64) -> Self {
        Self::of_real(number, 28)
            .to_place(place - 9, Mode::HalfEven)
            .to_place(place, Mode::HalfEven)
    }

    pub fn real(&self) -> Real {
        let short = self.to_digits(32.min(self.0.digits() as u32), Mode::HalfEven);
        let digits = short.0.as_bigint_and_scale().0.to_i128().unwrap_or_default();
        Real::decimal(digits, short.place().clamp(-999, 999) as i32)
    }

    pub fn float(&self) -> f64 {
        self.to_string().parse().unwrap_or_default()
    }
}

/// With an ASCII minus, no grouping and no exponent.
impl fmt::Display for Decimal {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_zero() && self.place() >= 0 {
            return formatter.write_str("0");
        }
        self.0.write_plain_string(formatter)
    }
}

impl std::ops::Neg for Decimal {
    type Output = Self;

    fn neg(self) -> Self {
        Self(-self.0)
    }
}
