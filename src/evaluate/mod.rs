//! From a checked procedure to its results. No text, disk or clock.

pub mod monte_carlo;
pub mod quantile;
