//! How a procedure asks for an uncertainty to be rounded.

use super::{Amount, Decimal, Mode, Unit};

#[derive(Clone, Debug, PartialEq)]
pub struct Rule {
    pub precision: Precision,
    pub mode: Mode,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Precision {
    /// Two digits, unless the kind of budget has its own custom.
    Default,
    Digits(u32),
    /// Two digits when the first is 1 or 2, else one (JJG(铁道)162—96, 9.3).
    Automatic,
    /// A bare interval is in the unit of whatever is rounded.
    Interval(Amount),
}

impl Rule {
    pub const DEFAULT: Self = Self { precision: Precision::Default, mode: Mode::HalfEven };

    /// For a figure in another unit than the one that an interval was meant for.
    pub fn in_digits(self) -> Self {
        match self.precision {
            Precision::Interval(_) => Self { precision: Precision::Default, ..self },
            _ => self,
        }
    }

    /// Rounds a number that is in `unit`. A figure of another dimension than the interval's, such
    /// as the u of a temperature in a length budget, gets two digits.
    pub fn round(&self, number: f64, unit: &Unit) -> Decimal {
        let number = Decimal::of(number);
        let digits = match &self.precision {
            Precision::Default => 2,
            Precision::Digits(digits) => *digits,
            Precision::Automatic if number.digits().starts_with(['1', '2']) => 2,
            Precision::Automatic => 1,
            Precision::Interval(interval) => match interval.in_unit(unit).map(Decimal::of) {
                Some(step) if !step.is_zero() => return number.to_multiple(&step, self.mode),
                _ => 2,
            },
        };
        number.to_digits(digits, self.mode)
    }
}
