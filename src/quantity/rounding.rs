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

    /// The interval in `unit`, where it is a short decimal: 6″ is 0.1′, but 5″ is none.
    pub fn step(&self, unit: &Unit) -> Option<Decimal> {
        let Precision::Interval(interval) = &self.precision else { return None };
        let step = Decimal::of(interval.in_unit(unit)?);
        (!step.is_zero() && step.magnitude() - step.last_nonzero_place() < 6).then_some(step)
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
            Precision::Interval(_) => match self.step(unit) {
                Some(step) => return number.to_multiple(&step, self.mode),
                None => 2,
            },
        };
        number.to_digits(digits, self.mode)
    }
}
