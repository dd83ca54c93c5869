//! Numbers, units and rounding.

mod amount;
mod decimal;
mod real;
mod rounding;
#[cfg(test)]
mod tests;
pub mod typed;
mod unit;
mod unit_syntax;
mod unit_table;

pub use amount::{Amount, Numeral};
pub use decimal::{Decimal, Mode};
pub use real::Real;
pub use rounding::{Precision, Rule};
pub use unit::{Kind, Unit};
pub use unit_syntax::{read_exponent, read_unit, superscript};
pub use unit_table::common_symbols;
