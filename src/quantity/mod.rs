//! Numbers, units and rounding.

pub mod typed;
